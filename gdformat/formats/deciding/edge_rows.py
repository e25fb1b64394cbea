"""What only the whole of a list of edges can tell: whether its first row is an edge, and whether all its rows are."""

import re
from codecs import BOM_UTF8
from collections import Counter
from collections.abc import Iterator
from itertools import chain, islice, pairwise

from gdformat.formats.deciding.rules import doubt_at, passed_over, rule, way
from gdformat.formats.faults import FileFault, excerpt, fault_at, filled_lines
from gdformat.formats.tables.cells import (
    ONES,
    ZEROS,
    Row,
    cell_at,
    counts_up,
    filled,
    is_number,
    is_word,
    may_be_entry,
    named_ends,
    spellings,
)
from gdformat.formats.tables.dialect import BLANKS, TAB
from gdformat.formats.tables.fields import Rows
from gdformat.formats.tables.layout import Layout
from gdformat.model.messages import Flag, Message, either

_HEADINGS = [(b"source", b"target"), (b"from", b"to"), (b"src", b"dst")]
_TITLES = spellings("graph", "network", "table", "year", "nodes", "vertices", "edges", "nodes:", "vertices:", "edges:")
_AS_ONE = way("format", "edgelist", "if it is one list")
_SKIP, _KEEP = way("header", True, "to skip it"), Flag("header", False)


def _is_open(layout: Layout) -> bool:
    """Whether the first row may still be a header."""
    rows = len(layout.edges().pairs) // 2
    return layout.header is None and rows > 1 and rows != layout.stated_edges


@rule("4 3\n1 2\n2 3\n3 4\n", "4 2\n1 2\n2 3\n3 4\n")
def counts_or_edge(layout: Layout) -> None:
    """A first row `n m` may be counts, if m edges follow, among at most n vertices that are numbered up to n."""
    first = layout.ends_of(layout.sample[0])
    if not _is_open(layout) or not all(cell.isdigit() and len(cell) < 12 for cell in first):
        return
    n, m = map(int, first)
    if m == len(layout.edges().pairs) // 2 - 1 > 1:
        edges = layout.edges(by_name=True)
        others = (edges.names or [])[edges.pairs[1] + 1 :]
        used = len(set(edges.pairs[2:]))
        if used <= n and all(name.isdigit() and len(name) < 12 and int(name) <= n for name in others):
            as_counts = _SKIP if used == n else way("format", "gset", "if they are")
            what = "may be an edge, or the numbers of vertices and edges"
            raise doubt_at(layout, layout.table.offset_of(0), what, as_counts, _KEEP)


@rule("u,v\n1,2\n2,3\n", "u,v\nv,w\n")
def first_row(layout: Layout) -> Layout | None:
    """A first row whose names come again is an edge, and words above numbers are a header. Otherwise ask, unless all
    names have one shape."""
    first = layout.ends_of(layout.sample[0])
    are_numbers = all(map(is_number, first))
    is_pandas = first == (b"0", b"1") and layout.table.delimiter != BLANKS
    if not _is_open(layout) or (layout.edges().names is None and not is_pandas):
        return None
    edges = layout.edges(by_name=True)
    names, pairs = edges.names or [], edges.pairs
    others = names[pairs[1] + 1 :]
    if 0 in islice(pairs, 1, None) or 1 in islice(pairs, 2, None):
        is_unclear = named_ends(list(first)) == (0, 1) and b"".join(first).isalpha()
    elif are_numbers:
        is_unclear = (is_pandas and b"2" not in others) or not any(map(is_number, others))
    elif all(map(is_number, others)):
        return layout.having(header=True)
    else:
        have_one_shape = len({re.sub(rb"\d+", b"0", name) for name in names}) == 1 or max(map(len, names)) == 1
        is_matching = len(names) == len(pairs) and layout.table.delimiter == BLANKS
        is_unclear = not (have_one_shape or is_matching) or (first == (b"u", b"v") and not {b"t", b"w"} & set(others))
    if is_unclear:
        raise doubt_at(layout, layout.table.offset_of(0), "may be an edge or a header", _SKIP, _KEEP)
    return None


def second_table(layout: Layout, at: int, way_on: Message | None = None) -> FileFault:
    text = layout.table.text
    ways = either(way("skip", text.count(b"\n", 0, at), "to read from there"), way_on)
    message = Message("{} seems to begin a second table; save each by itself, or pass {}", excerpt(text, at), ways)
    return fault_at(text, at, message, "file.ambiguous")


def _may_be_stacked(layout: Layout) -> bool:
    """A long list of integers, or a notation, has no room for a header."""
    return layout.edges().names is not None and not layout.notation


def _lone_rows(layout: Layout) -> Iterator[tuple[int, tuple[bytes, ...]]]:
    """The later rows whose ends are words that no other edge has."""
    pairs = list(map(layout.ends_of, layout.table.grid.rows))
    uses, rows_with = Counter(chain.from_iterable(pairs)), Counter(pairs)
    for i, pair in enumerate(pairs[1:], 1):
        if all(uses[name] == rows_with[pair] and not is_number(name) for name in pair):
            yield i, pair


@rule("from,to\na,b\nfrom,to\nb,c\n", "from,to\na,b\n\nb,c\n")
def second_header(layout: Layout) -> None:
    """A later row begins a second table if it has a byte-order mark, or if its ends are headings that no edge has."""
    table = layout.table
    if not _may_be_stacked(layout) or table.is_ours or layout.options.header is False:
        return
    if not table.text.isascii() and (mark := table.text.find(b"\n" + BOM_UTF8)) >= 0:
        raise second_table(layout, mark + 1)
    known = {tuple(map(spell, pair)) for pair in _HEADINGS for spell in (bytes.lower, bytes.title, bytes.upper)}
    known.add(layout.ends_of(layout.headings))
    used = set(chain.from_iterable(known)).intersection(layout.edges().names or ())
    known = set(filter(used.issuperset, known))
    for i, pair in _lone_rows(layout) if known else ():
        if pair in known:
            raise second_table(layout, table.grid.offsets[i], way("header", False, "if all rows are edges"))


@rule("Graph 1\na b\nb c\n", "Graph a\na 1\n")
def numbered_title(layout: Layout) -> None:
    """A row such as `Graph 2` or `nodes 4`, whose word stands only before integers, may be a title or a count."""
    table = layout.table
    words = _TITLES.intersection(layout.edges().names or ())
    if not words or not _may_be_stacked(layout) or layout.format == "edgelist" or layout.options.header is False:
        return
    pairs = list(map(layout.ends_of, table.grid.rows))
    titles = [i for i, pair in enumerate(pairs) if not words.isdisjoint(pair)]
    if not all(pairs[i][1].isdigit() for i in titles) or len(titles) == len(pairs):
        return
    if (later := next((i for place, i in enumerate(titles) if i > place + bool(layout.header)), None)) is not None:
        raise second_table(layout, table.grid.offsets[later], _AS_ONE)
    lines = table.text.count(b"\n", 0, table.offset_of(titles[-1] + 1))
    raise doubt_at(
        layout, table.grid.offsets[titles[0]], "may be no edge", way("skip", lines, "if it is none"), _AS_ONE
    )


@rule("a,b\nb,c\nSource: a survey,2020\n", "a,b\nb,c\nSource,d\n")
def last_note(layout: Layout) -> Layout | None:
    """A last row that begins as a note or as totals do is an edge, with a warning."""
    last = layout.table.text[-200:].rstrip().rpartition(b"\n")[2]
    if not re.match(rb'(?i)"?((sources?|notes?):|totals?\b)', last):
        return None
    return layout.having(Message("the last row, {}, is read as an edge", excerpt(last), code="last-row"))


@rule("1,2\n2,3\nman,wife\n4,5\n", "1,2\n2,3\nman,3\n4,5\n")
def stray_words(layout: Layout) -> None:
    """An inner row whose ends are words that no other edge has begins a second table, if it repeats the first row or
    has a word in a column of numbers. `--from edgelist` reads one list."""
    table, first, options = layout.table, layout.sample[0], layout.options
    if not _may_be_stacked(layout) or table.is_ours or options.header is False or options.format == "edgelist":
        return
    top, line = layout.ends_of(first), table.text[table.offset_of(0) : table.offset_of(1)].partition(b"\n")[0]
    may_be_headings = layout.header is None and all(len(name) > 1 and not is_number(name) for name in top)
    has_others = any(row != first and not set(top).isdisjoint(row) for row in layout.sample)
    comes_again = may_be_headings and not has_others and table.text.find(b"\n%s\n" % line, table.offset_of(1)) > 0
    numeric = _numeric_columns_with_words(layout)
    for i, pair in _lone_rows(layout) if comes_again or numeric else ():
        has_word = not all(may_be_entry(cell_at(table.grid.rows[i], j)) for j in numeric)
        if 1 < i < len(table.grid.rows) - 1 and (has_word or (comes_again and pair == top)):
            raise second_table(layout, table.grid.offsets[i], _AS_ONE)


def _numeric_columns_with_words(layout: Layout) -> list[int]:
    """The first and the last, if they are mostly numbers in the sample, and may have a word further down."""
    body, edges, last = layout.sample[1:], layout.edges(), layout.width - 1
    numeric = [i for i in (0, last) if 2 * sum(is_number(cell_at(row, i)) for row in body) > len(body)]
    may_be_colours = layout.options.edge_colour_attribute or layout.headings[-1].lower() == b"colour"
    if last in numeric and edges.ends_in_words and not may_be_colours:
        return numeric
    ends = [i for i in numeric if i in layout.ends]
    return ends if ends and not b"".join(edges.names or ()).isdigit() else []


@rule("1 2\n2 3\n\n1 2\n1 3\n", "1 2\n1 3\n\n2 1\n2 3\n")
def second_block(layout: Layout) -> None:
    """A second table may begin where a comment from above comes again, but for its digits; or after a blank line, if
    the rows repeat an edge, or begin with two new words in a table with a header. `--from edgelist` reads one list."""
    table, edges = layout.table, layout.edges()
    if not _may_be_stacked(layout) or layout.options.format == "edgelist":
        return
    top = table.offset_of(0)
    above = {_wording(table.text, line.start()) for line in islice(filled_lines(table.text[:top]), 100)} - {b""}
    for at in edges.comments:
        if at > top and _wording(table.text, at) in above:
            raise second_table(layout, at, _AS_ONE)
    if edges.is_plain or not re.compile(rb"\n[ \t,;]*+\n\s*+[^\s,;]").search(table.text, top):
        return
    pairs = list(map(layout.ends_of, table.grid.rows))
    gaps = [i for i in range(1 + bool(layout.header), len(pairs)) if table.follows_blank_line(table.grid.offsets[i])]
    is_double_spaced = 2 * len(gaps) > len(pairs)
    uses, seen = Counter(chain.from_iterable(pairs)), set(pairs[: min(gaps, default=0)])
    for begin, end in pairwise([*gaps, len(pairs)]) if not is_double_spaced else ():
        are_new_words = end - begin > 1 and all(uses[name] == 1 and not is_number(name) for name in pairs[begin])
        if (layout.header and are_new_words) or not seen.isdisjoint(pairs[begin:end]):
            raise second_table(layout, table.grid.offsets[begin], _AS_ONE)
        seen.update(pairs[begin:end])


def _wording(text: bytes, at: int) -> bytes:
    return re.sub(rb"[^A-Za-z]", b"", text[at : at + 200].split(b"\n")[0])


@rule("ann,#tag\n#tag,bo\n", "# friends\nann,bo\nbo,cy\n")
def comment_or_edge(layout: Layout) -> Layout | None:
    """A comment with as many cells as an edge may be one: among names if no space follows its mark, and between the
    rows of a table with delimiters if it has a word. Ask, unless it reads as a remark; that gets a warning."""
    table, edges = layout.table, layout.edges()
    if layout.options.comments is not None or not edges.comments:
        return None
    names = set(edges.names or ())
    top, are_numbers, note = table.offset_of(0), bool(names) and all(map(is_number, names)), None
    for at in edges.comments:
        cells, is_glued = comment_cells(layout, at), table.text[at + 1 : at + 2] > b"%"
        if filled(cells) < 2 or len(cells) != len(layout.sample[-1]):
            continue
        has_word = not are_numbers or not all(is_number(cell.lstrip(b"#% ")) for cell in layout.ends_of(cells))
        is_between_rows = table.delimiter != BLANKS and at > top and has_word
        is_remark = not is_glued and names.isdisjoint(cells) and table.delimiter != TAB
        if (is_glued and not are_numbers) or (is_between_rows and not is_remark):
            raise comment_doubt(layout, at)
        if is_between_rows and not note:
            note = passed_over(layout, at, "a comment") + Message("; {} reads it as a row", Flag("comments", ""))
    return layout.having(note) if note else None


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
    words = [cell for cell in sample[0][2:] if is_word(cell)]
    has_headings = bool(words) and not any(cell in row for cell in words for row in sample[1:])
    if not _is_open(layout) or not counts_up(sample[0][: 2 if has_headings else None], (0,)):
        return None
    pairs = layout.edges().pairs
    goes_on = any(cell in (b"0", b"1", b"2") for row in sample[1:] for cell in row[:2])
    if table.delimiter == TAB and table.text.startswith(b"0"):  # pandas writes no comment above.
        goes_on = goes_on and not {b"0", b"1"}.isdisjoint(sample[1][:2]) and pairs.count(0) > 1
    is_spreadsheet = table.text.startswith(b'"') or table.delimiter in b",;" or layout.options.delimiter == "tab"
    is_plain = goes_on and not has_headings and not is_spreadsheet
    if is_plain or (0, 1) in zip(pairs[2::2], pairs[3::2], strict=True):
        return None
    template = "the first row is read as an edge; pass {} if pandas wrote it, or else {}"
    return layout.having(Message(template, Flag("header", True), _KEEP, code="first-row"))


@rule("1 2 5\n2 3 7\n3 4 2\n", "1 2 5\n1 3 7\n3 4 2\n")
def path_or_row_numbers(layout: Layout) -> Layout | None:
    """A first column that counts, before two of integers, is read as a weighted path, with a warning."""
    sample = layout.sample
    if layout.format or layout.header or len(sample) < 2 or not all(cell_at(row, 2).isdigit() for row in sample):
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
    second_header,
    numbered_title,
    stray_words,
    second_block,
    first_row,
    comment_or_edge,
    last_note,
    edge_or_pandas_header,
    path_or_row_numbers,
    absent_edges,
)
