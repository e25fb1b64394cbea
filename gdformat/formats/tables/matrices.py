"""Tables of zeros and ones, as spreadsheets, R and pandas save them: as a matrix, a graph or a bipartite graph."""

import re
from array import array

from gdformat.formats.admission import admit, admit_matrix
from gdformat.formats.build import is_symmetric, numbered_from_one
from gdformat.formats.contents import Contents, bipartite, weighted
from gdformat.formats.faults import FileFault
from gdformat.formats.options import Reading, ReadOptions, warned
from gdformat.formats.tables.dialect import Table, table_of
from gdformat.formats.tables.edge_notation import without_brackets
from gdformat.formats.tables.matrix_cells import Cells, matrices_of


def read(text: bytes, options: ReadOptions) -> list[Reading]:
    return [_matrix(cells, options) for cells in matrices_of(_table(text, options), options, False)]


def read_incidence(text: bytes, options: ReadOptions) -> list[Reading]:
    if options.wants_matrix:
        return read(text, options)
    return [_bipartite(cells, options) for cells in matrices_of(_table(text, options), options, False)]


def read_adjacency(text: bytes, options: ReadOptions) -> list[Reading]:
    return [_graph(_aligned(cells), options) for cells in matrices_of(_table(text, options), options, True)]


def read_evident_graphs(text: bytes, options: ReadOptions) -> list[Reading] | None:
    """The table as adjacency matrices, if it can hardly be anything else."""
    table = _table(text, options)
    found = [_aligned(cells) for cells in matrices_of(table, options, True)]
    sample = table.sample()
    may_be_edges = len(found) == 1 and 1 < len(sample[0]) <= 3 and all(map(bytes.isdigit, sample[0] + sample[-1]))
    if may_be_edges or not all(_is_evident(cells, options) for cells in found):
        return None
    return [_graph(cells, options) for cells in found]


def _table(text: bytes, options: ReadOptions) -> Table:
    return table_of(without_brackets(text) or text, options)


def _is_evident(cells: Cells, options: ReadOptions) -> bool:
    rows, columns = cells.row_labels, cells.column_labels
    if cells.rows < 2 or (rows and columns and not _name_the_same(rows, columns)):
        return False
    is_simple = is_symmetric(cells.rows, cells.ones) and all(map(int.__ne__, cells.ones[::2], cells.ones[1::2]))
    if is_simple and cells.weights:  # Counts with no zero but on the diagonal are symmetric only by their values.
        value = dict(zip(zip(cells.ones[::2], cells.ones[1::2], strict=True), cells.values, strict=True))
        is_simple = all(value[v, u] == weight for (u, v), weight in value.items())
    has_own_names = bool(rows and columns) and not all(map(str.isdigit, [*(rows or ()), *(columns or ())]))
    is_square_by_name = has_own_names and set(rows or ()) == set(columns or ())
    return is_simple or (is_square_by_name and bool(options.kinds) and "matrix" not in options.kinds)


def _name_the_same(rows: list[str], columns: list[str]) -> bool:
    """Also when one side is only numbered, or R has made the columns' names fit for variables."""
    return (
        set(rows) == set(columns)
        or any(all(re.fullmatch(r"[VX]?\d+", name) for name in side) for side in (rows, columns))
        or all(re.sub(r"\W", ".", row) in (column, column[1:]) for row, column in zip(rows, columns, strict=True))
    )


def _aligned(cells: Cells) -> Cells:
    """With the columns in the order of the rows."""
    rows, columns = cells.row_labels, cells.column_labels
    if not rows or not columns or rows == columns:
        return cells
    number = {label: i for i, label in enumerate(rows)}
    if number.keys() == set(columns):
        cells.ones[1::2] = array("i", [number[columns[j]] for j in cells.ones[1::2]])
    elif not _name_the_same(rows, columns):
        row, column = next(pair for pair in zip(rows, columns, strict=True) if pair[0] != pair[1])
        message = f"the row {row!r} has the place of the column {column!r}; --from incidence reads a two-mode table"
        if any(number.get(label, j) != j for j, label in enumerate(columns)):
            raise FileFault("file.format", message)
        cells.notes.append(message)
    return cells


def _matrix(cells: Cells, options: ReadOptions) -> Reading:
    labels = cells.row_labels, cells.column_labels
    reading = admit_matrix(cells.rows, cells.columns, cells.ones, labels=labels, weights=cells.weights, options=options)
    vars(reading[0])["as_read"] = (cells.ones, cells.values, cells.corner) if cells.weights else ((), (), cells.corner)
    return warned(reading, *cells.notes)


def _graph(cells: Cells, options: ReadOptions) -> Reading:
    labels = cells.row_labels or cells.column_labels
    reading = admit(Contents(cells.rows, cells.ones, "adjacency", labels, weighted(cells.values)), options)
    return warned(reading, *cells.notes)


def _bipartite(cells: Cells, options: ReadOptions) -> Reading:
    labels = cells.row_labels or numbered_from_one(cells.rows), cells.column_labels or numbered_from_one(cells.columns)
    found = bipartite(cells.ones, *labels, bool(options.directed), weighted(cells.values))
    return warned(admit(found, options), *cells.notes)
