"""Which rows and columns of a table hold a matrix's entries, and which its title, names, remarks and totals."""

import re
from collections.abc import Collection
from contextlib import suppress
from itertools import pairwise
from math import isclose

from gdformat.formats.cautions import listed
from gdformat.formats.deciding.edge_rows import comment_cells, comment_doubt, second_table
from gdformat.formats.deciding.rules import applied, doubt, passed_over, rule
from gdformat.formats.faults import FileFault
from gdformat.formats.tables.cells import (
    DASHES,
    GUARD,
    MISSING,
    SYMBOLS,
    TOTAL,
    ZEROS,
    Row,
    counts_up,
    filled,
    is_binary,
    is_entry,
    is_number,
    may_be_entry,
    names_rows,
    value_of,
)
from gdformat.formats.tables.dialect import BLANKS
from gdformat.formats.tables.layout import Layout
from gdformat.formats.tables.matrices import Cells, cells_of
from gdformat.model.messages import Flag, Message

_SIGNS = re.compile(rb"[^A-Za-z\x80-\xff]*+|[A-Za-z]")  # Such as ? and y, which are entries that we do not know.


def with_rows(layout: Layout, rows: list[Row], offsets: list[int]) -> Layout:
    """Without the columns at either side that are empty throughout."""
    left = min(next(i for i, cell in enumerate(row) if cell) for row in rows)
    right = min(next(i for i, cell in enumerate(reversed(row)) if cell) for row in rows)
    rows = [row[left : len(row) - right] for row in rows] if left or right else rows
    left += layout.places[0] if layout.places else 0
    width = len(rows[-1])
    return layout.having(rows=rows, offsets=offsets, width=width, places=list(range(left, left + width)))


def without_columns(layout: Layout, gone: Collection[int], note: str | None = None) -> Layout:
    def kept(row: Row, shift: int = 0) -> Row:
        return [cell for i, cell in enumerate(row, shift) if i not in gone]

    rows = [kept(layout.rows[0], max(layout.width - len(layout.rows[0]), 0)), *map(kept, layout.rows[1:])]
    places = [place for i, place in enumerate(layout.places) if i not in gone]
    if not all(rows):
        raise FileFault("file.empty", "no column of the table is left")
    ignored = (*layout.ignored, *sorted(set(layout.places) - set(places)))
    names = (*layout.ignored_names, *(_heading_above(layout, i) for i in sorted(gone)))
    return layout.having(note, rows=rows, places=places, width=len(places), ignored=ignored, ignored_names=names)


def _heading_above(layout: Layout, place: int) -> str:
    """Before it is known whether there is a header, one word above entries is enough."""
    is_headed = layout.header or (layout.header is None and not any(map(is_number, layout.rows[0][1:])))
    return layout.having(header=is_headed).heading(place)


def _is_ours(layout: Layout) -> bool:
    return layout.rows[0][0] == GUARD


@rule("p,1,0\n#q,0,1\nr,1,1\n", "# finds\np,1,0\nr,1,1\n", format="matrix")
def comment_or_row(layout: Layout) -> None:
    """A comment may be a row if it has as many cells, of which most are entries; but not in a table with no text."""
    rows = layout.table.grid.rows
    has_text = not all(map(is_entry, rows[0] + rows[-1]))
    for at in layout.table.grid.comments if layout.options.comments is None else ():
        name, *cells = comment_cells(layout, at) or [b""]
        is_like = len(cells) + 1 in (len(rows[0]), len(rows[-1])) and 2 * sum(map(is_entry, cells)) > len(cells)
        if is_like and any(cells) and len(name) > 1 and (has_text or not is_entry(name[1:].strip())):
            raise comment_doubt(layout, at)


@rule("101\n011\n", "101 1\n011 0\n", format="matrix")
def digits_with_no_delimiter(layout: Layout) -> Layout | None:
    """Rows that are each one word of zeros and ones have an entry for each digit."""
    rows = layout.rows
    are_digits = [len(row) == 1 and not row[0].strip(b"01") for row in rows]
    is_below_title = len(rows) > 1 and len(rows[-1][0]) > 1 and (len(rows[0]) == 1 or not is_entry(rows[0][0]))
    if not all(are_digits[1:]) or not (are_digits[0] or is_below_title):
        return None
    split = [[bytes([digit]) for digit in row[0]] if each else row for row, each in zip(rows, are_digits, strict=True)]
    return with_rows(layout, split, layout.offsets)


@rule("Finds by pit\np,1,0\nq,0,1\nSource: the dig\n", "site,a,b\np,x,\nq,,\n", format="matrix")
def titles_and_notes(layout: Layout) -> Layout | None:
    """Lone texts above and below the table are passed over, unless they could be rows whose entries are all blank."""
    rows = layout.rows
    full = [row for row in rows if filled(row) > 1]
    spells_zeros = not any(b"" in row[1:] for row in full) and any(not (ZEROS | DASHES).isdisjoint(row) for row in full)

    def is_lone_text(row: Row) -> bool:
        return filled(row) == 1 and not is_entry(row[0])

    def is_title(row: Row, below: Row) -> bool:
        is_above_header = 2 * sum(map(is_entry, below[1:])) < len(below) - 1 or (not below[0] and filled(below) > 1)
        if is_lone_text(row):
            if len(row) == 1 and len(below) == 2 and not is_above_header:  # R's header over one column.
                return is_entry(below[0])
            return bool(full) and (is_above_header or spells_zeros or (len(row) == 1 and len(below) > 2))
        is_prose = layout.table.delimiter == BLANKS and 2 * sum(map(is_entry, row)) <= len(row) and not is_entry(row[0])
        is_misfit = len(below) - len(row) not in (0, 1) and len(below) > 1
        return is_prose and is_misfit and (is_above_header or all(map(is_entry, below)))

    def is_note(row: Row) -> bool:
        return is_lone_text(row) and (spells_zeros if len(row) > 1 else b" " in row[0] and len(rows[begin]) > 2)

    begin, end = 0, len(rows)
    first_full = next((i for i, row in enumerate(rows) if not is_lone_text(row)), 0)
    is_first_row_told = layout.header is False and len(rows[0]) == len(rows[-1])
    while not is_first_row_told and begin < end - 1 and is_title(rows[begin], rows[max(begin + 1, first_full)]):
        begin += 1
    while full and end - 1 > begin and is_note(rows[end - 1]):
        end -= 1
    if end - begin == len(rows) or _is_ours(layout):
        return None
    for offset in [*layout.offsets[:begin], *layout.offsets[end:]][:3]:
        layout = layout.having(passed_over(layout, offset, "a title or a note"))
    skip = layout.table.text.count(b"\n", 0, layout.offsets[begin]) if begin else layout.skip
    return with_rows(layout, rows[begin:end], layout.offsets[begin:end]).having(skip=skip)


@rule("site,depth,a,b\np,7,1,0\nq,9,0,1\n", "site,a,b\np,1,0\nq,0,1\n", format="matrix", ignore_columns=("depth",))
def ignored_columns(layout: Layout) -> Layout | None:
    """The columns of `--ignore-columns` are left out. One that is given by name makes the first row a header."""
    if not (given := layout.options.ignore_columns):
        return None
    is_headed = layout.header is None and layout.names_any(given)
    return without_columns(layout.having(header=True) if is_headed else layout, layout.columns("ignore_columns", given))


@rule("site,valley,a,b\np,north,1,0\nq,south,0,1\n", "site,a,b\np,1,0\nq,0,1\n", format="matrix")
def columns_of_text(layout: Layout) -> Layout | None:
    """Columns of words on either side of the entries are passed over. The first on the left that tells the rows apart
    names them."""
    body, width = layout.rows[1:], layout.width
    if not body or any(len(row) != width for row in body) or _is_ours(layout):
        return None

    def is_text(place: int) -> bool:
        cells = [row[place] for row in body if row[place]]
        words = [cell for cell in cells if not may_be_entry(cell)]
        are_names = len(set(cells)) == len(cells) > 1 and all(map(bytes.isalpha, words))
        return 2 * sum(are_names or not _SIGNS.fullmatch(cell) for cell in words) > len(cells)

    left = next((i for i in range(1, width) if not is_text(i)), width)
    right = next((i for i in range(width, left, -1) if not is_text(i - 1)), left)
    names = next((i for i in range(left) if len({row[i] for row in body}) == len(body)), None)
    count = right - left + (left == 1 and not is_text(0))
    if count < 2 or (left, right) == (1, width) or (left > 1 and (names is None or layout.row_names is False)):
        return None
    gone = [i for i in (*range(left), *range(right, width)) if i != (names or 0)]
    headings = listed([_heading_above(layout, i) for i in gone])
    note = Message("ignored {}, as text beside the matrix", headings, code="ignored-columns")
    return without_columns(layout, gone, note).having(row_names=True if left > 1 else layout.row_names)


@rule(",1,0\n1,,1\n0,1,\n", ",a\nb,1\n", format="matrix")
def gap_in_the_corner(layout: Layout) -> Layout | None:
    """A square of numbers with gaps all along its diagonal has no names, though its corner is empty."""
    rows, gaps = layout.rows, MISSING | DASHES | {b""}
    is_square = len(rows) > 1 and all(len(row) == len(rows) for row in rows)
    if layout.header or layout.row_names or not is_square or (counts_up(rows[0][1:]) and len(rows) > 3):
        return None
    if all(cell in gaps if i == j else is_number(cell) for i, row in enumerate(rows) for j, cell in enumerate(row)):
        return layout.having(rows=[[*row[:i], b"0", *row[i + 1 :]] for i, row in enumerate(rows)])
    return None


@rule(",0,1\n0,1,0\n1,0,1\n", "a,b\n1,0\n0,1\n", format="matrix")
def corner(layout: Layout) -> Layout | None:
    """With an empty or missing corner, or the same names along both, the first row and the first column are names."""
    first, *rest = layout.rows
    is_mirrored = bool(rest) and not is_entry(first[0]) and first[1:] == [row[0] for row in rest]
    is_short = bool(rest) and len(first) == len(rest[0]) - 1
    if layout.header is False or not (first[0] in (b"", GUARD) or is_mirrored or is_short):
        return None
    return layout.having(header=True, row_names=layout.row_names is not False)


@rule("a,b\n1,0\n0,1\n", "1,1\n1,0\n0,1\n", format="matrix")
def names_of_columns(layout: Layout) -> Layout | None:
    """The first row is names if it is mostly text, or distinct with some text; if it counts above zeros and ones; or if
    a square is left without it."""
    first, *rest = layout.rows
    if layout.header is not None:
        return None
    is_spare = layout.format == "adjacency" and len(rest) == len(first) == len(set(first)) > 1
    is_spare = is_spare and (counts_up(first) or not all(map(is_binary, first)))
    is_above_words = bool(rest) and counts_up(first[-2:], (0,)) and not any(is_number(row[-1]) for row in rest)
    are_names = is_spare or is_above_words or _are_names(layout, first[1:] or first, first)
    return layout.having(header=True) if are_names else None


@rule("id,a,b\n7,1,0\n3,0,2\n", "c,a,b\n7,9,0\n3,0,2\n", format="matrix")
def names_of_rows(layout: Layout) -> Layout | None:
    """The same holds of the first column, which is also names under a heading such as `id` or `year`."""
    first, column = layout.rows[0], [row[0] for row in layout.rows[bool(layout.header) :]]
    if layout.row_names is not None or len(first) < 2:
        return None
    is_spare = layout.format == "adjacency" and layout.width == len(column) + 1
    is_headed = bool(layout.header) and names_rows(first[0]) and not is_entry(first[0])
    tells_apart = len(set(column)) == len(column) and not all(map(is_binary, column))
    are_names = (tells_apart and (is_spare or is_headed)) or _are_names(layout, column, column)
    return layout.having(row_names=True) if are_names else None


def _are_names(layout: Layout, telling: Row, cells: Row) -> bool:
    """`telling` are those of the cells that lie in no corner."""
    entries, are_distinct = sum(map(may_be_entry, telling)), len(set(cells)) == len(cells)
    if entries < len(telling):
        return 2 * entries <= len(telling) or are_distinct
    are_counted = are_distinct and len(cells) > 1 and counts_up(telling, (0, 1, 2)) and not all(map(is_binary, telling))
    return are_counted and all(is_binary(cell) or cell in MISSING for cell in _inner(layout))


def _inner(layout: Layout) -> set[bytes]:
    return {cell for row in layout.rows[1:] for cell in row[1:]}


@rule("5,9,7\n1,0,1\n0,1,1\n", "5,9,5\n1,0,1\n0,1,1\n", format="matrix")
def numbers_above_entries(layout: Layout) -> None:
    """A first row of distinct numbers may be names, if the rest is zeros and ones, or if they are integers that exceed
    the rest, are evenly spaced, or only rise or fall."""
    first = layout.rows[0]
    if layout.header is None and _may_be_names(layout, first[1:] or first, first):
        raise doubt("the first row may hold entries or names", Flag("header", True), Flag("header", False))


@rule("5,1,0\n9,0,1\n7,1,1\n", "5,1,0\n9,0,1\n5,1,1\n", format="matrix", header=False)
def numbers_beside_entries(layout: Layout) -> None:
    """So may such a first column."""
    column = [row[0] for row in layout.rows[bool(layout.header) :]]
    if layout.row_names is None and len(layout.rows[0]) > 1 and _may_be_names(layout, column, column):
        raise doubt("the first column may hold entries or names", Flag("row_names", True), Flag("row_names", False))


def _may_be_names(layout: Layout, telling: Row, cells: Row) -> bool:
    if not all(map(may_be_entry, telling)) or all(map(is_binary, telling)) or len(set(cells)) < len(cells):
        return False
    inner = _inner(layout)
    if all(is_binary(cell) or cell in MISSING for cell in inner):
        return True
    if len(telling) < 2 or not all(map(bytes.isdigit, telling)):
        return False
    values = list(map(value_of, telling))
    greatest = max((value_of(cell) for cell in inner if is_number(cell) and cell not in SYMBOLS), default=1)
    steps = {after - before for before, after in pairwise(values)}
    is_monotone = (len(values) > 2 and min(steps) > 0) or (len(values) > 3 and max(steps) < 0)
    is_ranking = is_monotone and (max(values) > greatest or len(values) > 4)
    is_evenly_spaced = len(values) > 2 and len(steps) == 1 and 0 not in values[1:]
    is_counted = counts_up(telling, (0, 1, 2)) and len(cells) > 2
    return min(values) > greatest or is_ranking or is_evenly_spaced or is_counted


@rule(",0,1\n0,1,0\n,0,1\n0,1,1\n", ",0,1\n0,1,0\n1,0,1\n", format="matrix")
def header_again(layout: Layout) -> None:
    """Among named rows, the header begins a second table where it comes again."""
    if layout.header and layout.row_names and layout.rows[0] in layout.rows[1:]:
        raise second_table(layout, layout.offsets[layout.rows.index(layout.rows[0], 1)])


@rule(",a,b,Sum\np,1,1,2\nq,0,1,1\n", ",a,total\np,1,0\nq,0,1\n", format="matrix")
def totals(layout: Layout) -> Layout | None:
    """A last row or column is totals, and is passed over, on two of three signs: a name such as `Total`, that it
    holds the sums, and entries over 1 beside zeros and ones."""
    rims = {*layout.rows[-1], *(row[-1] for row in layout.rows)}
    is_plain = all(
        is_binary(cell) or not (is_number(cell) or TOTAL.fullmatch(cell.decode(errors="replace"))) for cell in rims
    )
    if is_plain or _is_ours(layout) or min((cells := cells_of(layout)).sizes) < 2:
        return None
    last = [names[-1] if names else None for names in cells.names]
    are_named = [name is not None and TOTAL.fullmatch(name) is not None for name in last]
    has_free_corner = all(is_named or name == "" for is_named, name in zip(are_named, last, strict=True))
    sums, stated = zip(*(_sums(cells, axis, has_free_corner) for axis in (0, 1)), strict=True)
    agrees = [all(map(isclose, sums[axis], stated[axis])) for axis in (0, 1)]
    exceeds = [any(value > 1 for value in (stated[i] if last[i] == "" else stated[i][:-1])) for i in (0, 1)]
    if cells.names[0] == cells.names[1] and not any(exceeds) and not all(agrees):
        return None  # A vertex may be called Total.
    bottom, right = cells.sizes[0] - 1, cells.sizes[1] - 1
    is_inner_binary = all(value == 1 for (i, j), value in cells.entries() if i < bottom and j < right)
    is_large = min(cells.sizes) > 2
    stand_out = [exceeds[i] and is_large and (is_inner_binary or last[i] == "" or all(agrees)) for i in (0, 1)]
    row, column = (are_named[i] + agrees[i] + stand_out[i] > 1 for i in (0, 1))
    if not row and not column:
        return None
    which = " and ".join(["row"] * row + ["column"] * column)
    rows = [cells[: len(cells) - column] for cells in layout.rows[: len(layout.rows) - row]]
    note = Message("passed over the last {} as totals", which, code="passed-over")
    return layout.having(note, rows=rows, width=layout.width - column)


def _sums(cells: Cells, axis: int, has_free_corner: bool) -> tuple[list[float], list[float]]:
    """Those of all rows but the last, and the last row; on axis 1, the same of columns. A free corner may be empty."""
    sums, stated = [0.0] * cells.sizes[1 - axis], [0.0] * cells.sizes[1 - axis]
    for place, value in cells.entries():
        (stated if place[axis] == cells.sizes[axis] - 1 else sums)[place[1 - axis]] += value
    if has_free_corner and not stated[-1]:
        sums[-1] = 0
    return sums, stated


OF_ONE_MATRIX = (
    digits_with_no_delimiter,
    titles_and_notes,
    ignored_columns,
    columns_of_text,
    gap_in_the_corner,
    corner,
    names_of_columns,
    numbers_above_entries,
    names_of_rows,
    numbers_beside_entries,
    header_again,
    totals,
)


@rule("1 0\n0 1\n\n1 1 0\n0 1 1\n", "1 0\n0 1\n1 1\n", format="matrix")
def several_matrices(layout: Layout) -> Layout | None:
    """Blank lines part several matrices if the rows do not make one, or if each part is a square of three rows or
    more. Otherwise the rows are one matrix, with a warning."""

    def checked(begin: int, end: int) -> Layout | None:
        with suppress(FileFault):
            part = applied(OF_ONE_MATRIX, with_rows(layout, layout.rows[begin:end], layout.offsets[begin:end]))
            rows, columns = sizes[begin] = cells_of(part).sizes
            return part.having(skip=layout.skip) if rows == columns or (rows > 1 and not is_graph) else None
        return None

    is_graph = layout.format == "adjacency"
    sizes: dict[int, tuple[int, int]] = {}
    gaps = [i for i in range(1, len(layout.rows)) if layout.table.follows_blank_line(layout.offsets[i])]
    is_one = not gaps or checked(0, len(layout.rows)) is not None
    if not gaps or (is_one and is_graph):
        return None
    parts = [checked(begin, end) for begin, end in pairwise([0, *gaps, len(layout.rows)])]
    if not all(parts) or (not is_graph and min(sizes.values())[0] < 2):
        return None
    if is_one and not all(rows == columns > 2 for rows, columns in sizes.values()):
        return layout.having(Message("blank lines part the rows, which are read as one matrix", code="one-matrix"))
    return layout.having(parts=tuple(parts))


OF_MATRICES = (comment_or_row, several_matrices)


def matrix_layouts(layout: Layout) -> list[Layout]:
    layout = applied(OF_MATRICES, with_rows(layout, *layout.table.grid[:2]))
    parts = [
        part.having(parts=layout.parts, rules=tuple(dict.fromkeys(layout.rules + part.rules))) for part in layout.parts
    ]
    return parts or [applied(OF_ONE_MATRIX, layout)]
