"""Tables of zeros and ones: as a matrix, a graph, or the bipartite graph of the rows and columns. O(cells)."""

import re
from array import array
from collections.abc import Iterator
from typing import NamedTuple

from gdformat.formats.admission import admit, admit_matrix
from gdformat.formats.build import distinct_labels, numbered_from_one
from gdformat.formats.contents import Contents, bipartite, note_on_negatives, weighted
from gdformat.formats.faults import FileFault, decoded, fault_at
from gdformat.formats.options import Reading, warned
from gdformat.formats.tables.cells import (
    CROSSES,
    DASHES,
    GUARD,
    MISSING,
    ONES,
    PLUSES,
    ZEROS,
    Row,
    is_entry,
    is_number,
    value_of,
)
from gdformat.formats.tables.layout import Layout
from gdformat.model.arrays import Ints
from gdformat.model.messages import Flag, Message

_AS_TWO_MODES = Message("{} reads a two-mode table", Flag("format", "incidence"))


class Cells(NamedTuple):
    sizes: tuple[int, int]
    ones: Ints  # The rows and columns of the entries that are not zero.
    values: "array[float]"
    names: tuple[list[str] | None, list[str] | None]  # Of the rows and of the columns, as they stand.
    corner: str

    def entries(self) -> Iterator[tuple[tuple[int, int], float]]:
        return zip(zip(self.ones[::2], self.ones[1::2], strict=True), self.values, strict=True)

    def labels(self) -> list[list[str] | None]:
        return [
            names and distinct_labels([name or None for name in names], numbered_from_one(len(names)))
            for names in self.names
        ]


def parse(layout: Layout) -> Reading:
    cells, options = cells_of(layout), layout.options
    rows, columns = cells.labels()
    notes = [_note_on_gaps(layout), note_on_negatives(cells.values)]
    if layout.format == "adjacency":
        notes.append(align(cells))
        reading = admit(
            Contents(cells.sizes[0], cells.ones, "adjacency", rows or columns, weighted(cells.values)), options
        )
    elif layout.format == "incidence" and not options.wants_matrix:
        names = rows or numbered_from_one(cells.sizes[0]), columns or numbered_from_one(cells.sizes[1])
        reading = admit(bipartite(cells.ones, *names, layout.directed, weighted(cells.values)), options)
    else:
        weights = len(cells.values) * (cells.values.count(1) < len(cells.values))
        reading = admit_matrix(
            *cells.sizes,
            cells.ones,
            labels=(rows, columns),
            weights=weights,
            options=options,
            ignored=layout.ignored_names,
        )
        vars(reading[0])["as_read"] = (cells.ones, cells.values, cells.corner) if weights else ((), (), cells.corner)
    return warned(reading, *notes)


def cells_of(layout: Layout) -> Cells:
    has_header, has_names = bool(layout.header), bool(layout.row_names)
    header, body = layout.rows[0] if has_header else [], layout.rows[has_header:]
    is_ours = layout.rows[0][0] == GUARD
    corner = b""
    if has_header and has_names and (not body or len(header) != len(body[0]) - 1):
        corner, header = header[0] * (not is_ours), header[1:]
    columns = len(header) if has_header else len(body[0]) - has_names

    def texts(cells: Row) -> list[str] | None:
        return [decoded(cell.removeprefix(GUARD) if is_ours else cell, layout.table.text) for cell in cells] or None

    ones, values = _entries(layout, body, columns)
    names = texts([row[0] for row in body if has_names]), texts(header)
    return Cells((len(body), columns), ones, values, names, corner.decode(errors="replace"))


def _entries(layout: Layout, body: list[Row], columns: int) -> tuple[Ints, "array[float]"]:
    skip = bool(layout.row_names)
    known = _values({cell for row in body for cell in row[skip:]}, skip)
    on_diagonal = _diagonal_gaps(body, columns, skip)
    ones, values = array("i"), array("d")
    for i, (row, offset) in enumerate(zip(body, layout.offsets[bool(layout.header) :], strict=False)):
        if len(row) - skip != columns:
            message = f"this row has {len(row) - skip} entries, and the table {columns} columns"
            if i < 2 and not is_entry(body[0][-1]):
                message += Message("; if the first line is a title, pass {}", Flag("skip", 1))
            raise fault_at(layout.table.text, offset, message, "file.ragged")
        for j, cell in enumerate(row[skip:]):
            value = known.get(cell)
            if value is None and not (i == j and cell in on_diagonal):
                number = layout.number(j + skip)
                message = f"column {number} holds {cell[:40].decode(errors='replace')!r}, not 0 or 1"
                if not (i and j):
                    template = "; {} and {} say which cells are names, and {} leaves the column out"
                    message += Message(
                        template, Flag("header", True), Flag("row_names", True), Flag("ignore_columns", (number,))
                    )
                raise fault_at(layout.table.text, offset, message)
            if value:
                ones.extend((i, j))
                values.append(value)
    return ones, values


def _values(used: set[bytes], has_names: bool) -> dict[bytes, float]:
    known = {cell: value_of(cell) for cell in used if is_number(cell) and value_of(cell) == value_of(cell)}
    if 0 not in known.values() and used.isdisjoint(ZEROS):  # Beside zeros, a dash may mean "unknown" or -1.
        known |= dict.fromkeys(DASHES, 0.0)
    if has_names:  # Without them, a row of blanks would be lost.
        known |= dict.fromkeys(CROSSES, 1.0) | {b"": 0.0}
    return known | dict.fromkeys(ONES | PLUSES, 1.0) | dict.fromkeys(ZEROS, 0.0)


def _diagonal_gaps(body: list[Row], columns: int, skip: int) -> set[bytes]:
    """What may stand for 0 on the diagonal. NA does only if it is the rule there; the last line may be totals."""
    gaps = DASHES | MISSING | {b""}
    diagonal = [row[skip + i] for i, row in enumerate(body) if skip + i < len(row)]
    if abs(len(body) - columns) <= 1 and len(diagonal) > 1 and gaps.issuperset(diagonal[: max(len(diagonal) - 1, 2)]):
        return gaps
    return gaps - MISSING if len(body) == columns else set()


def _note_on_gaps(layout: Layout) -> str | None:
    body = [row[1:] for row in layout.rows[bool(layout.header) :]] if layout.row_names else []
    has_gaps = any(not cell and i != j for i, row in enumerate(body) if b"" in row for j, cell in enumerate(row))
    if has_gaps and not all(map(ZEROS.isdisjoint, body)):
        return Message("some cells are empty where others are 0, and they are read as 0", code="empty-cells")
    return None


def name_the_same(rows: list[str], columns: list[str]) -> bool:
    """Also when one side is only numbered, or R has made the columns' names fit for variables."""
    return (
        set(rows) == set(columns)
        or any(all(re.fullmatch(r"[VX]?\d+", name) for name in side) for side in (rows, columns))
        or all(re.sub(r"\W", ".", row) in (column, column[1:]) for row, column in zip(rows, columns, strict=True))
    )


def align(cells: Cells) -> str | None:
    """Put an adjacency matrix's columns in the order of its rows. Gives a warning if their names differ."""
    if cells.sizes[0] != cells.sizes[1]:
        template = "the table is {:,} × {:,}; an adjacency matrix is square, and {}"
        raise FileFault("file.format", Message(template, *cells.sizes, _AS_TWO_MODES))
    rows, columns = cells.labels()
    if not rows or not columns or rows == columns:
        return None
    number = {label: i for i, label in enumerate(rows)}
    if number.keys() == set(columns):
        cells.ones[1::2] = array("i", [number[columns[j]] for j in cells.ones[1::2]])
    if name_the_same(rows, columns):
        return None
    row, column = next(pair for pair in zip(rows, columns, strict=True) if pair[0] != pair[1])
    message = Message(
        "the row {!r} has the place of the column {!r}; {}", row, column, _AS_TWO_MODES, code="other-names"
    )
    if any(number.get(label, j) != j for j, label in enumerate(columns)):
        raise FileFault("file.format", message)
    return message
