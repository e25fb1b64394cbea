"""From a text and the flags to its layouts, or to a doubt: the order of all rules, and the last of them."""

from collections.abc import Callable
from contextlib import suppress

from msgspec.structs import replace

from gdformat.formats.deciding.edge_columns import COLUMNS, stated_in_comments, with_presence
from gdformat.formats.deciding.edge_rows import ROWS, second_table
from gdformat.formats.deciding.kinds import delimiter_of_lists, is_located, with_kind
from gdformat.formats.deciding.lookalikes import OF_ANY_LIST, OF_UNNAMED_ENDS, one_row
from gdformat.formats.deciding.rules import applied, doubt, doubt_at, fits, rule, way
from gdformat.formats.faults import FileFault
from gdformat.formats.graphs import neighbour_lists
from gdformat.formats.options import ReadOptions
from gdformat.formats.patterns import pattern
from gdformat.formats.tables.cells import filled, is_entry, named_ends
from gdformat.formats.tables.dialect import BLANKS, TAB
from gdformat.formats.tables.layout import INTERVALS, MATRICES, Layout
from gdformat.model.errors import LimitError
from gdformat.model.messages import Flag, Message, joined

_RELATIONS = pattern(rb"(?i)pp|pd|pr|rc|cr|gl|pm|mp|interacts([-_ ]with)?|controls-[-\w]+|in-complex-with")
_NO_DOUBTS = ("usage", "file.empty", "file.encoding", "file.cut-short")


def decide(text: bytes, options: ReadOptions) -> list[Layout]:
    """One layout for each input. Raises a doubt, which names the flags that settle it."""
    layout = with_kind(Layout.of(text, options, _format_asked(options)))
    if layout.format is None and neighbour_lists.is_from_networkx(text):
        layout = applied([networkx_lists], layout)
    if layout.format in (None, "edgelist"):
        try:
            return [_edge_layout(layout)]
        except FileFault as fault:
            if fault.code in _NO_DOUBTS or not layout.sample:
                raise
            layout = applied([second_title, only_other_format], layout)
            if layout.format in (None, "edgelist"):
                raise _with_more_advice(fault, layout) from None
    if layout.format in MATRICES:
        from gdformat.formats.deciding.matrices import matrix_layouts

        return matrix_layouts(layout)
    if layout.format in INTERVALS:
        from gdformat.formats.deciding.intervals import interval_layout

        return [interval_layout(layout)]
    return [layout]


def _with_more_advice(fault: FileFault, layout: Layout) -> FileFault:
    try:
        applied([odd_first_lines], layout)
    except FileFault as other:
        if fault.code != "file.ambiguous":
            other.message = Message("{}; or else see line {}: {}", other.message, fault.line, fault.message)
            return other
        fault.message = joined([fault.message, other.message], "; or else ")
    return fault


def _format_asked(options: ReadOptions) -> str | None:
    """By a flag, or by the problem."""
    if options.format in ("adjlist", *MATRICES, *INTERVALS):
        return options.format
    is_told = options.format == "edgelist" or options.columns is not None or options.edge_if is not None
    if options.wants_matrix and not is_told:
        return "matrix"
    return "intervals" if options.group is not None else "edgelist" if is_told else None


def _edge_layout(layout: Layout) -> Layout:
    layout = applied([stated_in_comments], layout)
    if layout.sample:
        layout = with_presence(applied(COLUMNS, layout.having(ends=(0, 1), width=len(layout.sample[0]))))
        if layout.format is None:
            layout = applied(OF_ANY_LIST, layout)
        if layout.format is None and not layout.are_ends_named:
            is_header_alone = len(layout.sample) == 1 and layout.header
            layout = applied([one_row] if is_header_alone else OF_UNNAMED_ENDS, layout)
        layout.edges()
        layout = applied(ROWS, layout)
    return layout.having(format="edgelist")


@rule("#x.py\n# GMT Mon\n1 2\n2 1\n", "#x.py\n# GMT Mon\n1 2\n2 3\n")
def networkx_lists(layout: Layout) -> Layout | None:
    """Below networkx's comment with the time, rows in which each name begins just one are lists of neighbours."""
    return _as_lists(layout)


@rule("from,to\na,b\nLater\nfrom,to\nb,c\n", "from,to\na,b\nLater\nb,c\n")
def second_title(layout: Layout) -> None:
    """A lone cell above headings that come again begins a second table."""
    sample = layout.sample
    for i, row in enumerate(sample[:-1]):
        if filled(row) == 1 and named_ends(sample[i + 1]) and sample[i + 1] in sample[:i]:
            raise second_table(layout, layout.table.offset_of(i))


@rule(",a,b\na,0,1\nb,1,0\n", ",x,y\na,0,1\nb,1,1\nc,0,1\n")
def only_other_format(layout: Layout) -> Layout | None:
    """What is in doubt as a list of edges is METIS, lists of neighbours, SIF, BED or an adjacency matrix, if just one
    of those fits as chance would hardly let it."""
    tries: list[Callable[[Layout], Layout | None]] = [_as_metis, _as_lists, _as_sif, _as_bed, _as_adjacency]
    fitting: list[Layout] = []
    for attempt in tries if layout.format is None else ():
        with suppress(FileFault):
            fitting += filter(None, [attempt(layout)])
    if len(fitting) > 1:
        raise doubt("the file can be read in several ways", *(Flag("format", each.format) for each in fitting))
    return next(iter(fitting), None)


def _as_metis(layout: Layout) -> Layout | None:
    """Its counts hold, and its lists are symmetric."""
    with suppress(LimitError):
        return layout.having(format="metis") if layout.header is None and fits("metis", layout) else None
    return None


def _as_lists(layout: Layout) -> Layout | None:
    """Each name begins just one row, and the rows are uneven or symmetric; or they are LAD's, and symmetric."""
    if layout.header is not None or not layout.sample:
        return None
    layout = applied([delimiter_of_lists], layout.having(format="adjlist"))
    rows = layout.table.grid.rows
    if len(rows) > 1 and neighbour_lists.is_lad(rows):
        graph = neighbour_lists.read_lad(layout.table.text, layout.options)[0]
        return layout.having(notation="lad") if graph.kind == "graph" and "dropped" not in (graph.meta or {}) else None
    if (lists := neighbour_lists.closed_lists(rows)) is None:
        return None
    widths = set(map(len, lists.values()))
    is_evident = (len(widths) > 1 and max(widths) > 1) or (any(widths) and neighbour_lists.are_symmetric(lists))
    return layout if is_evident or neighbour_lists.is_from_networkx(layout.table.text) else None


def _as_sif(layout: Layout) -> Layout | None:
    relations = [row[1] for row in layout.sample if len(row) > 1]
    is_sif = layout.table.delimiter in (BLANKS, TAB) and relations and all(map(_RELATIONS.fullmatch, relations))
    return layout.having(format="sif") if is_sif and fits("sif", layout) else None


def _as_bed(layout: Layout) -> Layout | None:
    is_bed = is_located(layout.table) and all((row[1] + row[2]).isdigit() for row in layout.sample[:3])
    return layout.having(format="bed") if is_bed else None


def _as_adjacency(layout: Layout) -> Layout | None:
    """It is symmetric with an empty diagonal; or a graph is asked for, and its rows and columns have the same names."""
    from gdformat.formats.deciding.matrices import matrix_layouts
    from gdformat.formats.tables import matrices

    layout, sample, kinds = layout.having(format="adjacency"), layout.sample, layout.options.kinds
    parts = matrix_layouts(layout)
    if len(parts) == 1 and 1 < len(sample[0]) <= 3 and all(map(bytes.isdigit, sample[0] + sample[-1])):
        return None  # So small a square may well be edges.
    for cells in map(matrices.cells_of, parts):
        if matrices.align(cells) or cells.sizes[0] < 2:
            return None
        value = dict(cells.entries())
        is_simple = all(u != v and value.get((v, u)) == weight for (u, v), weight in value.items())
        rows, columns = (set(names or ()) for names in cells.labels())
        is_named_alike = rows == columns and not all(map(str.isdigit, rows))
        if not is_simple and not (is_named_alike and kinds and "matrix" not in kinds):
            return None
    return layout


@rule("Friends\nann bo\nbo cy\n", "ann bo\nbo cy\ncy\n")
def odd_first_lines(layout: Layout) -> None:
    """If none fits, a lone first number may count the vertices, and first lines unlike the rest may be a title."""
    table, sample, options = layout.table, layout.sample, layout.options
    if len(sample) > 1 and filled(sample[0]) == 1 and sample[0][0].isdigit():
        if not fits("gset", layout):
            return
        raise doubt_at(layout, table.offset_of(0), "may be the number of vertices", way("format", "gset", "if it is"))
    for i, row in enumerate(sample[: min(3, len(sample) - 1)], 1):
        if filled(row) == filled(sample[-1]) or all(map(is_entry, row)) or (filled(row) > 1 and i == len(sample) - 1):
            return
        rest = Layout.of(table.text[table.offset_of(i) :], replace(options, header=bool(options.header)), layout.format)
        try:
            _edge_layout(with_kind(rest))
        except FileFault:
            continue
        lines = table.text.count(b"\n", 0, table.offset_of(i))
        raise doubt_at(layout, table.offset_of(0), "is unlike the rows below", way("skip", lines, "if it is a title"))
