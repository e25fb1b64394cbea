"""Tables that would read as lists of edges with no error, and give the wrong graph. Each rule raises a doubt."""

import re
from collections.abc import Callable
from itertools import combinations

from gdformat.formats.deciding.edge_columns import are_ends_paired
from gdformat.formats.deciding.rules import doubt, rule, way
from gdformat.formats.faults import FileFault, excerpt
from gdformat.formats.graphs.neighbour_lists import are_symmetric, closed_lists
from gdformat.formats.tables.cells import (
    BOUNDS_OF_ANY_KIND,
    CHROMOSOME,
    MISSING,
    ONES,
    SYMBOLS,
    Row,
    cell_at,
    counts_up,
    is_binary,
    is_entry,
    is_fraction,
    is_number,
    is_word,
    may_be_entry,
    names_rows,
    names_weights,
    value_of,
)
from gdformat.formats.tables.dialect import BLANKS, SAMPLE
from gdformat.formats.tables.layout import Layout
from gdformat.model.messages import Flag

_BOUNDS = set.union(*BOUNDS_OF_ANY_KIND) - {b"from", b"to", b"lo", b"hi"}  # Those head edges, or are names.
_AS_LISTS = way("format", "adjlist", "if each row is a vertex and its neighbours")


def _body(layout: Layout, whole: bool = False) -> list[Row]:
    """The rows below what is or may be a header: those of the sample, or to confirm what it suggests, all."""
    sample = layout.sample
    is_word_above_entry = (not is_entry(above) and is_entry(below) for above, below in zip(*sample[:2], strict=False))
    first = bool(layout.header or (len(sample) > 1 and any(is_word_above_entry)))
    if whole and len(sample) == SAMPLE:
        return [row for row in layout.table.grid.rows[first:] if len(row) == len(sample[first])]
    return sample[first:]


def _is_data_explained(layout: Layout) -> bool:
    """Whether the headings after the ends are those of an edge's data, such as `weight` and `year`."""
    rest = [cell for cell in layout.headings[layout.ends[1] + 1 :] if cell]
    return bool(rest) and all(map(names_weights, rest))


@rule("a,1,5\nb,2,7\n", "a,b,5\nb,c,7\n")
def ranges(layout: Layout) -> None:
    """A name before two numbers that rise may be an interval. Where intervals are an input, so may fractions, or
    columns with headings such as `start`."""
    body = _body(layout)
    bounds = sum(cell.lower() in _BOUNDS for cell in layout.sample[0])
    rise = bool(body) and all(
        row[2:] and all(map(is_number, row[1:3])) and value_of(row[1]) <= value_of(row[2]) for row in body
    )
    are_located = rise and all(CHROMOSOME.fullmatch(row[0]) for row in body[:3])
    are_named = rise and not layout.are_ends_named and not any(is_number(row[0]) for row in body)
    are_named = are_named and not names_weights(layout.headings[-1])
    if are_named and not all(is_binary(cell) for row in body for cell in row[1:3]):
        are_ranges = layout.width == 3 or bounds > 0
    else:
        has_fractions = any(is_fraction(end) for row in layout.sample for end in layout.ends_of(row))
        are_ranges = "arc-model" in layout.options.kinds and (has_fractions or bounds > (layout.width > 4))
    if are_located or are_ranges:
        raise doubt(
            "the table may hold intervals or edges", *(Flag("format", f) for f in ("intervals", "arcs", "edgelist"))
        )


@rule("f(a b) c\nf(a b) d\n", "f(a) c\nf(a) d\n")
def split_brackets(layout: Layout) -> None:
    """A bracket that opens in an end's cell and closes in a later one may be part of one name."""
    table = layout.table
    for row in layout.sample if layout.options.delimiter is None and not table.is_ours else ():
        for opening, closing in (b"()", b"[]", b"{}", b"<>"):
            opened = [i for i, cell in enumerate(row[: layout.ends[1] + 1]) if opening in cell and closing not in cell]
            is_split = opened and any(closing in cell and opening not in cell for cell in row[opened[0] + 1 :])
            if is_split and b'"' + row[opened[0]] + b'"' not in table.text[: 1 << 20]:
                what = f"{excerpt(bytes([table.delimiter]).join(row))} may have names with spaces or commas: quote them"
                delimiter = "space" if table.delimiter == BLANKS else chr(table.delimiter)
                raise doubt(what, way("delimiter", delimiter, "if it has not"))


@rule("ann,bo,cy,dee\n", "ann,bo,1,2\n")
def one_row(layout: Layout) -> None:
    """A lone row of four names or more is not taken for an edge."""
    if len(layout.sample) == 1 and sum(not is_entry(cell) for cell in layout.sample[0]) > 3:
        raise doubt("the table is one row of names", _AS_LISTS, Flag("columns", (1, 2)))


def _matrix_doubt(layout: Layout) -> FileFault:
    height, width = len(layout.sample), len(layout.sample[-1])
    may_be_square = height == SAMPLE or height >= width - 1
    is_numbered = layout.ends[0] == 0 and width > 2 and counts_up([row[0] for row in _body(layout)])
    as_edges = [Flag("columns", (1, 2)), Flag("columns", (2, 3))] if is_numbered else [Flag("format", "edgelist")]
    as_graph = way("format", "adjacency", "for a graph's") if may_be_square else None
    as_two_modes = way("format", "incidence", "for a bipartite graph")
    return doubt("the table looks like a matrix", as_graph, Flag("format", "matrix"), as_two_modes, *as_edges)


@rule("0 1 1\n1 1 0\n0 0 1\n", "1 0 1\n2 0 1\n3 0 1\n4 0 1\n")
def zeros_and_ones(layout: Layout) -> None:
    """A table of zeros and ones may be a matrix; so may a wide or square one that is mostly those after its first
    column."""
    body, width, (tail, head) = _body(layout), layout.width, layout.ends
    inner = [is_binary(cell) or cell in MISSING for row in body for cell in row[1:]]
    heads = [is_binary(cell) for row in body for cell in row[head : head + 1]]
    is_binary_throughout = len(body) > 1 and all(is_binary(cell) for row in body for cell in row)
    if width > 3:
        is_matrix = all(inner) or (len(body) > 1 and all(3 * sum(each) >= 2 * len(each) for each in (inner, heads)))
    elif width == 3:
        is_below_names = len(layout.sample) > 2 and all(is_binary(cell) for row in layout.sample[1:] for cell in row)
        has_shape = is_binary_throughout or len(layout.sample) == 3 or (len(body) > 1 and tail > 0)
        is_matrix = is_below_names or (all(inner) and has_shape)
    else:
        is_one_edge = len(body) == 2 and all(sorted(row) == [b"0", b"1"] for row in body)
        is_matrix = is_binary_throughout and not is_one_edge and not all(row[-1] in (b"x", b"X") for row in body)
    if is_matrix:
        raise _matrix_doubt(layout)


def _is_numeric(layout: Layout) -> bool:
    """Whether all but the first column could be a matrix's entries, and no heading says otherwise."""
    are_entries = all(may_be_entry(cell) for row in _body(layout) for cell in row[1:])
    return layout.width > 2 and are_entries and not _is_data_explained(layout)


@rule("name,club,ann,bo\nann,red,0,1\nbo,red,1,1\n", "name,club,age,rank\nann,red,30,1\nbo,red,41,2\n")
def names_as_headings(layout: Layout) -> None:
    """A table may be a matrix if two headings of its further columns are names of its rows."""
    names = {cell for row in _body(layout) for cell in row[:2] if not is_entry(cell)}
    if len(names.intersection(layout.headings[2:])) > 1:
        raise _matrix_doubt(layout)


@rule("0 2 3\n4 0 5\n6 7 0\n", "0 2 3\n4 1 5\n6 7 1\n")
def empty_diagonal(layout: Layout) -> None:
    """A square of numbers with zeros or gaps on its diagonal may be a matrix."""
    sample, width = layout.sample, layout.width
    square = sample[-width:] if len(sample) - width in (0, 1) and _is_numeric(layout) else []
    diagonal = [row[i] if len(row) == width else b"1" for i, row in enumerate(square)]
    if square and all(
        value_of(cell) == 0 if is_number(cell) else cell in (SYMBOLS - ONES) | MISSING for cell in diagonal
    ):
        raise _matrix_doubt(layout)


@rule("1 2 3 4 5 6\n2 3 4 5 6 7\n", "1 2 3 4\n2 3 4 5\n")
def many_numbers(layout: Layout) -> None:
    """Numbers may be a matrix if they fill six columns, or if the ends would be fractions or signs. From four
    columns on, they also may if the table is square, has row names, or would have many loops."""
    if not _is_numeric(layout):
        return
    body, width, (tail, head) = _body(layout), layout.width, layout.ends
    pairs = [(row[tail], row[head]) for row in body if len(row) > head]
    has_signs = any(not is_number(end) and end.lower() not in (b"x", b"") for _, end in pairs)
    has_fractions = bool(pairs) and all(any(map(is_fraction, ends)) for ends in zip(*pairs, strict=True))
    loops = sum(u == v for u, v in pairs)
    if tail > 0:
        are_headings_numbered = all(re.fullmatch(rb"[VX]?\d+", cell) for cell in layout.headings[-3:])
        has_shape = loops > 0 or width > 4 or not (are_headings_numbered or are_ends_paired(layout))
    else:
        has_shape = not are_ends_paired(layout) and (width in (len(body), len(layout.sample)) or 4 * loops >= len(body))
    if width > 5 or has_signs or has_fractions or (width > 3 and has_shape):
        raise _matrix_doubt(layout)


@rule("p,7,3,2\nq,5,1,2\n", "p,7,3,2\np,5,1,2\n")
def named_rows(layout: Layout) -> None:
    """Rows that each have a name of their own, and then only numbers, may be a matrix."""

    def are_named(rows: list[Row]) -> bool:
        names = {row[0] for row in rows}
        if len(names) < max(len(rows), 2) or any(map(is_number, names)):
            return False
        if layout.width < 3:
            return all(len(row) > 1 and is_binary(row[1]) and row[1] not in names for row in rows)
        return all(may_be_entry(cell) for row in rows for cell in row[1:])

    if not _is_data_explained(layout) and are_named(_body(layout)) and are_named(_body(layout, whole=True)):
        raise _matrix_doubt(layout)


@rule("1 2 3 4\n2 3 4 1\n3 4 1 5\n4 1 2 5\n5 1 2 3\n", "1 2 3 4\n2 3 4 1\n3 4 1 9\n")
def closed_rows(layout: Layout) -> None:
    """If each name begins just one row, the rows may be lists of neighbours; with three columns, if they are
    symmetric too."""
    seen = {row[0]: set(row[1:]) for row in layout.sample}
    if layout.header or not _is_even(layout) or len(seen) < len(layout.sample) or not all(map(all, layout.sample)):
        return
    is_narrow = layout.width == 3
    if is_narrow and any(head not in seen[name] for head, row in seen.items() for name in row if name in seen):
        return  # The sample is enough to tell.
    if (lists := closed_lists(layout.table.grid.rows)) is not None and (not is_narrow or are_symmetric(lists)):
        raise doubt("the rows may be adjacency lists", _AS_LISTS, way("columns", (1, 2), "if they are edges with data"))


def _is_even(layout: Layout) -> bool:
    body = _body(layout)
    return layout.width > 2 and all(len(row) == len(body[0]) > layout.ends[1] for row in body)


def _doubt_the_ends(layout: Layout, rivals_in: Callable[[list[Row]], tuple[int, int] | None]) -> None:
    """`rivals_in` is given the first columns: of the sample, and to confirm what that suggests, of the table."""

    def columns(body: list[Row]) -> list[Row]:
        width = min(len(body[0]), max(8, layout.ends[1] + 1))
        return [[b"" if i in layout.ignored else row[i] for row in body] for i in range(width)]

    is_spaced = layout.table.delimiter == BLANKS
    if (is_spaced and layout.options.delimiter is not None) or are_ends_paired(layout) or not _is_even(layout):
        return
    if rivals_in(columns(_body(layout))) and (rivals := rivals_in(columns(_body(layout, whole=True)))):
        raise doubt(
            "it is not clear which columns hold the ends",
            *(Flag("columns", (tail + 1, head + 1)) for tail, head in (rivals, layout.ends)),
            way("format", "sif", "if the second is a relation") if rivals == (0, 2) else None,
            _AS_LISTS if rivals[0] == 0 else None,
            way("delimiter", "space", "unless names hold spaces and need quotes") if is_spaced else None,
        )


def _is_text(column: Row) -> bool:
    return any(is_word(cell) and not may_be_entry(cell) for cell in set(column))


def _names(column: Row) -> set[bytes]:
    return set(column) - {b""}


def _with_third(layout: Layout, columns: list[Row]) -> list[Row]:
    """The ends' columns and the next; or none, if that is empty or has a heading such as `weight`."""
    tail, head = layout.ends
    heading = cell_at(layout.sample[0], head + 1) if len(_body(layout)) < len(layout.sample) else b""
    is_third = len(columns) > head + 1 and any(columns[head + 1]) and not names_weights(heading)
    return [columns[tail], columns[head], columns[head + 1]] if is_third else []


@rule("ann,knows,bo\nbo,likes,cy\n", "ann,bo,friend\nbo,cy,kin\n")
def shared_names(layout: Layout) -> None:
    """Two other columns of words may be the ends if they share a name. This and the next two rules spare ends whose
    headings are a pair, as `gene1,gene2`."""
    tail, head = layout.ends

    def rivals(columns: list[Row]) -> tuple[int, int] | None:
        names = {i: _names(column) for i, column in enumerate(columns) if i >= tail and _is_text(column)}
        are_ends_weak = _names(columns[tail]).isdisjoint(columns[head]) or counts_up(columns[tail])
        pairs = (pair for pair in combinations(names, 2) if pair != (tail, head) and (are_ends_weak or pair[0] <= head))
        return next(((i, j) for i, j in pairs if not names[i].isdisjoint(names[j])), None)

    _doubt_the_ends(layout, rivals)


@rule("ann,knows,bo\ncy,knows,dee\n", "ann,bo,friend\ncy,dee,friend\n")
def relation_between(layout: Layout) -> None:
    """The ends may be the words on either side of a column that has few, as a relation does."""

    def rivals(columns: list[Row]) -> tuple[int, int] | None:
        first, second, third = _with_third(layout, columns) or ([], [], [])
        is_relation = _names(first).isdisjoint(second) and 2 * len(_names(second)) <= len(_names(third))
        return (layout.ends[0], layout.ends[1] + 1) if is_relation and _is_text(first) and _is_text(third) else None

    _doubt_the_ends(layout, rivals)


@rule("1,7,9\n2,9,8\n3,8,7\n", "1,2,9\n2,3,8\n3,4,7\n")
def ids_before_ends(layout: Layout) -> None:
    """The ends may be two like columns after a first one of fractions, of numbers before words, or of ids. Ids are
    distinct, and have a heading such as `id`, or count the rows, or rise and are no vertices."""
    heading = layout.sample[0][0] if len(_body(layout)) < len(layout.sample) else b""

    def rivals(columns: list[Row]) -> tuple[int, int] | None:
        if not (found := _with_third(layout, columns)):
            return None
        first, second, third = found
        are_alike = _is_text(third) if _is_text(second) else all(map(bytes.isdigit, _names(third)))
        is_weight = any(map(is_fraction, first[:SAMPLE])) and not any(map(is_fraction, second[:SAMPLE]))
        is_id = (_is_text(second) and not _is_text(first)) or _may_be_ids(first, second, third, heading)
        return (layout.ends[1], layout.ends[1] + 1) if are_alike and (is_weight or is_id) else None

    _doubt_the_ends(layout, rivals)


def _may_be_ids(first: Row, second: Row, third: Row, heading: bytes) -> bool:
    if len(set(first)) < len(first):
        return False
    if heading and names_rows(heading):
        return True
    if len(first) < 2 or set(third) <= {b"0", b"1"}:
        return False
    if counts_up(first):
        return second[:-1] != first[1:]  # A path or a cycle counts up too.
    are_alike = len({re.sub(rb"\d+", b"", cell) for cell in first}) == 1 and len(first) > 2
    rises = first == sorted(first, key=lambda cell: (len(cell), cell))
    return are_alike and rises and set(first).isdisjoint(second) and not set(second).isdisjoint(third)


@rule("Rome San Marino\nOslo Bern\n", "Rome Oslo 5\nRome Bern 7\n")
def spaces_in_names(layout: Layout) -> None:
    """Between blanks and with no header, a third word may be the rest of a name."""
    if layout.table.delimiter != BLANKS or layout.options.delimiter is not None or layout.header:
        return
    for row in layout.sample:
        rest = [cell for cell in row[2:] if not cell.startswith(b"{")]
        has_word = bool(rest) and (not is_number(rest[0]) or (not all(map(is_number, rest)) and is_number(row[1])))
        if has_word and not all(map(is_number, row[:2])):
            what = f"{excerpt(b' '.join(row))} may have names with spaces: quote them"
            raise doubt(what, way("delimiter", "space", "if the first two words are the ends"))


@rule("ash;elm;fir\nelm;oak\nfir;oak\n", "ash;elm;old\nelm;oak\nfir;oak\n")
def vertex_beside_edge(layout: Layout) -> None:
    """With no header, a vertex's name in a further cell may be a neighbour. A number is one only in uneven rows."""
    if layout.header or layout.width < 3:
        return
    edges, third = layout.edges(), layout.ends[1] + 1
    is_uneven = 0 < edges.with_data < len(edges.pairs) // 2
    has_words = any(is_word(cell) for row in layout.sample for cell in row[third:])
    if is_uneven or has_words:
        rows = layout.table.grid.rows
        further = {cell for row in rows for i, cell in enumerate(row) if i >= third and i not in layout.ignored} - {b""}
        vertices = further.intersection(layout.edges(by_name=True).names or ())
        if vertices and (not all(map(is_number, vertices)) or (is_uneven and vertices == further)):
            what = f"{min(vertices)[:40].decode(errors='replace')!r} is a vertex, and stands beside an edge"
            raise doubt(what, _AS_LISTS, way("columns", (third - 1, third), "if it is the edge's data"))


OF_ANY_LIST = (ranges, split_brackets)
OF_UNNAMED_ENDS = (
    one_row,
    zeros_and_ones,
    names_as_headings,
    empty_diagonal,
    many_numbers,
    named_rows,
    closed_rows,
    shared_names,
    relation_between,
    ids_before_ends,
    spaces_in_names,
    vertex_beside_edge,
)
