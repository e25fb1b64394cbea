"""What only the whole of a list of edges can tell: whether its first row is an edge, and whether all its rows are."""

import re
from collections import Counter
from itertools import pairwise

from gdformat.formats.deciding.rules import doubt_at, rule, way
from gdformat.formats.faults import FileFault, excerpt, fault_at
from gdformat.formats.tables.cells import ONES, ZEROS, Row, counts_up, filled, is_number, name_vertices, named_ends
from gdformat.formats.tables.dialect import BLANKS, TAB
from gdformat.formats.tables.fields import Rows
from gdformat.formats.tables.layout import Layout
from gdformat.model.messages import Flag, Message

_HEADINGS = [(b"source", b"target"), (b"from", b"to"), (b"src", b"dst"), (b"node1", b"node2")]
_SKIP, _KEEP = way("header", True, "to skip it"), Flag("header", False)


def _is_open(layout: Layout) -> bool:
    """Whether the first row may still be a header."""
    return layout.header is None and layout.stated_edges != len(layout.edges().pairs) // 2 > 1


def _ends_of(layout: Layout, row: Row) -> Row:
    return [b"".join(row[end : end + 1]) for end in layout.ends or ()]


@rule("4 3\n1 2\n2 3\n3 4\n", "4 2\n1 2\n2 3\n3 4\n")
def counts_or_edge(layout: Layout) -> None:
    """A first row `n m` may be counts, if m edges follow, among at most n vertices that are numbered up to n."""
    first = _ends_of(layout, layout.sample[0])
    if not _is_open(layout) or not all(cell.isdigit() and len(cell) < 12 for cell in first):
        return
    n, m = map(int, first)
    if m == len(layout.edges().pairs) // 2 - 1 > 1:
        edges = layout.edges(by_name=True)
        others = list(edges.names or ())[edges.pairs[1] + 1 :]
        used = len(set(edges.pairs[2:]))
        if used <= n and all(name.isdigit() and len(name) < 12 and int(name) <= n for name in others):
            as_counts = _SKIP if used == n else way("format", "gset", "if they are")
            what = "may be an edge, or the numbers of vertices and edges"
            raise doubt_at(layout, layout.table.offset_of(0), what, as_counts, _KEEP)


@rule("u,v\n1,2\n2,3\n", "u,v\nv,w\n")
def first_row(layout: Layout) -> Layout | None:
    """A first row whose names come again is an edge, and words above numbers are a header. Otherwise ask, unless all
    names have one shape."""
    first = _ends_of(layout, layout.sample[0])
    are_numbers = all(map(is_number, first))
    is_pandas = first == [b"0", b"1"] and layout.table.delimiter != BLANKS
    if not _is_open(layout) or (layout.edges().names is None and not is_pandas):
        return None
    edges = layout.edges(by_name=True)
    names, pairs = list(edges.names or ()), edges.pairs
    others = names[pairs[1] + 1 :]
    if 0 in pairs[1:] or 1 in pairs[2:]:
        is_unclear = named_ends(first) == (0, 1) and b"".join(first).isalpha()
    elif are_numbers:
        is_unclear = (is_pandas and b"2" not in others) or not any(map(is_number, others))
    elif all(map(is_number, others)):
        return layout.having(header=True)
    else:
        have_one_shape = len({re.sub(rb"\d+", b"0", name) for name in names}) == 1 or max(map(len, names)) == 1
        is_matching = len(names) == len(pairs) and layout.table.delimiter == BLANKS
        is_unclear = not (have_one_shape or is_matching) or (first == [b"u", b"v"] and not {b"t", b"w"} & set(others))
    if is_unclear:
        raise doubt_at(layout, layout.table.offset_of(0), "may be an edge or a header", _SKIP, _KEEP)
    return None


@rule("from,to\na,b\nfrom,to\nb,c\n", "from,to\na,b\n\nb,c\n")
def stacked_tables(layout: Layout) -> None:
    """A second table begins at headings or SNAP's counts that come again, or after a blank line at a row like
    headings, or at rows that repeat an edge. It is never read as more of the first."""
    edges, table = layout.edges(), layout.table
    if edges.names is None or table.is_ours or layout.notation:
        return
    headings = _possible_headings(layout, edges.names)
    top = table.offset_of(0)
    starts = [at for at in edges.comments if at > top and re.compile(rb"#\s*Nodes:").match(table.text, at)]
    if headings or re.compile(rb"\n[ \t,;]*+\n\s*+[^\s,;]").search(table.text, top):
        offsets = table.grid.offsets
        pairs = [tuple(_ends_of(layout, row)) for row in table.grid.rows]
        gaps = [i for i in range(1 + bool(layout.header), len(pairs)) if table.follows_blank_line(offsets[i])]
        starts += [offsets[i] for i in range(1, len(pairs)) if pairs[i] in headings]
        starts += [offsets[i] for i in _parted(layout, pairs, gaps)]
    if starts:
        text, at = table.text, min(starts)
        template = "{} seems to begin a second table; save each by itself, or pass {} to read from there"
        message = Message(template, excerpt(text, at), Flag("skip", text.count(b"\n", 0, at)))
        message += Message(", or {} if all rows are edges", _KEEP) if layout.header is None else ""
        raise fault_at(text, at, message, "file.ambiguous")


def _possible_headings(layout: Layout, names: dict[bytes, int]) -> set[tuple[bytes, ...]]:
    """The usual ones and the table's own, if they are read as vertices. A first row that may be an edge is taken for
    headings only if it comes again, and its words nowhere else."""
    found = {tuple(map(spell, pair)) for pair in _HEADINGS for spell in (bytes.lower, bytes.title, bytes.upper)}
    own, pairs = tuple(_ends_of(layout, layout.sample[0])), layout.edges().pairs
    if not any(is_number(cell) or len(cell) < 2 for cell in own) or name_vertices(list(own)):
        count = 0 if layout.header else pairs.count(0)
        is_repeated = 1 < count == pairs.count(1) <= len(pairs) // 4 and pairs[2] != 0
        is_repeated = is_repeated and count == sum(pair == (0, 1) for pair in zip(pairs[::2], pairs[1::2], strict=True))
        found |= {tuple(_ends_of(layout, layout.headings))} if layout.header else {own} if is_repeated else set()
    return {pair for pair in found if layout.options.header is not False and set(pair) <= names.keys()}


def _parted(layout: Layout, pairs: list[tuple[bytes, ...]], gaps: list[int]) -> list[int]:
    """Those of the rows after a blank line that begin a table. Where most rows follow one, it means nothing."""
    if (
        not gaps
        or 2 * len(gaps) > len(pairs)
        or layout.options.header is False
        or (layout.options.columns and layout.options.header)
    ):
        return []
    uses = Counter(name for pair in pairs for name in pair)
    seen = set(pairs[: gaps[0]])
    for begin, end in pairwise([*gaps, len(pairs)]):
        are_new_words = end - begin > 1 and all(uses[name] == 1 and not is_number(name) for name in pairs[begin])
        is_headed = are_new_words and (layout.header or all(map(is_number, pairs[begin + 1])))
        if is_headed or not seen.isdisjoint(pairs[begin:end]):
            return [begin]
        seen.update(pairs[begin:end])
    return []


@rule("ann,#tag\n#tag,bo\n", "# friends\nann,bo\nbo,cy\n")
def comment_or_edge(layout: Layout) -> None:
    """Among names, a comment with as many cells as an edge may be one, if no space follows its mark or if it stands
    between the rows of a table with delimiters."""
    table, edges = layout.table, layout.edges()
    if layout.options.comments is not None or not edges.comments or all(map(is_number, edges.names or ())):
        return
    top = table.offset_of(0)
    for at in edges.comments:
        is_glued = table.text[at + 1 : at + 2] > b"%"
        cells = comment_cells(layout, at)
        is_like = filled(cells) > 1 and len(cells) == len(layout.sample[-1])
        if is_like and (is_glued or (table.delimiter != BLANKS and at > top)):
            raise comment_doubt(layout, at)


def comment_cells(layout: Layout, at: int) -> Row:
    line = layout.table.text[at : at + (1 << 16)].split(b"\n")[0].replace(b'"', b"")
    return Rows(line, 0, layout.table.delimiter, b"").next_row() or []


def comment_doubt(layout: Layout, at: int) -> FileFault:
    return doubt_at(layout, at, "may be a row or a comment", Flag("comments", ""), Flag("comments", "#%"))


@rule("0,1\n1,2\n2,3\n", "0 1\n1 2\n2 3\n")
def edge_or_pandas_header(layout: Layout) -> Layout | None:
    """Any other first row `0,1` is an edge, with a warning unless it comes again or the list is plain: unquoted,
    between blanks or tabs, and going on from those vertices."""
    table, sample = layout.table, layout.sample
    words = [cell for cell in sample[0][2:] if not is_number(cell) and not cell.startswith(b"{")]
    has_headings = bool(words) and not any(cell in row for cell in words for row in sample[1:])
    if not _is_open(layout) or not counts_up(sample[0][: 2 if has_headings else None], (0,)):
        return None
    pairs = layout.edges().pairs
    goes_on = any(cell in (b"0", b"1", b"2") for row in sample[1:] for cell in row[:2])
    if table.delimiter == TAB and table.text.startswith(b"0"):  # pandas writes no comment above.
        goes_on = goes_on and not {b"0", b"1"}.isdisjoint(sample[1][:2]) and pairs.count(0) > 1
    goes_on = goes_on and not has_headings
    is_plain = (
        goes_on
        and not table.text.startswith(b'"')
        and table.delimiter not in b",;"
        and layout.options.delimiter != "tab"
    )
    if is_plain or (0, 1) in zip(pairs[2::2], pairs[3::2], strict=True):
        return None
    template = "the first row is read as an edge; pass {} if pandas wrote it, or else {}"
    return layout.having(Message(template, Flag("header", True), _KEEP, code="first-row"))


@rule("1 2 5\n2 3 7\n3 4 2\n", "1 2 5\n1 3 7\n3 4 2\n")
def path_or_row_numbers(layout: Layout) -> Layout | None:
    """A first column that counts, before two of integers, is read as a weighted path, with a warning."""
    sample = layout.sample
    if layout.format or layout.header or len(sample) < 2 or not all(row[2:] and row[2].isdigit() for row in sample):
        return None
    if counts_up([row[0] for row in sample]) and any(row[2] not in (b"0", b"1") for row in sample):
        template = "the first column counts the rows; if the ends follow it, pass {}"
        return layout.having(Message(template, Flag("columns", (2, 3)), code="row-numbers"))
    return None


@rule("source,target,tie\na,b,1\nb,c,0\n", "source,target,tie\na,b,1\nb,c,1\n")
def absent_edges(layout: Layout) -> Layout | None:
    """Where the column after the ends is 0 and 1, every row is an edge, with a warning."""
    cells = set(layout.edges().watched)
    if layout.options.edge_if is not None or ZEROS.isdisjoint(cells) or not cells <= ZEROS | ONES:
        return None
    template = "column {} is only 0 or 1, and every row is read as an edge; {} keeps the ones"
    return layout.having(Message(template, layout.presence + 1, Flag("edge_if", layout.presence + 1), code="absent"))


ROWS = (
    counts_or_edge,
    stacked_tables,
    first_row,
    comment_or_edge,
    edge_or_pandas_header,
    path_or_row_numbers,
    absent_edges,
)
