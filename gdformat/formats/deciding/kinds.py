"""Which kind of text it is, and what separates its cells. These come before all other rules."""

import re

from gdformat.formats.deciding.edge_rows import comment_cells, comment_doubt
from gdformat.formats.deciding.rules import applied, doubt, fits, rule
from gdformat.formats.detect import TGF_SEPARATOR
from gdformat.formats.faults import FileFault, excerpt, filled_lines, whole_number
from gdformat.formats.graphs import neighbour_lists, printed
from gdformat.formats.graphs.neighbour_lists import is_from_networkx
from gdformat.formats.tables.cells import CHROMOSOME, is_number
from gdformat.formats.tables.dialect import BLANKS, SAMPLE, TAB, Table
from gdformat.formats.tables.layout import MATRICES, Layout
from gdformat.model.messages import Flag, Message


def _may_be(layout: Layout, format: str) -> bool:
    """Whether the flags leave the text free to be that."""
    is_table = layout.options.delimiter is not None or layout.options.columns is not None
    return layout.format == format or (layout.format is None and not is_table)


def _rewritten(layout: Layout, text: bytes, delimiter: int, notation: str) -> Layout:
    return layout.having(table=Table(text, 0, delimiter, layout.table.comment_marks), notation=notation)


@rule("[[0 1]\n [1 2]]", "0 1\n1 2\n")
def nested_lists(layout: Layout) -> Layout | None:
    """Lists of numbers in a list, as Python and JSON print them, are the rows of a table."""
    if layout.format in (None, "edgelist", *MATRICES) and (text := printed.without_brackets(layout.table.text)):
        header = layout.header if layout.format in MATRICES else bool(layout.header)
        return _rewritten(layout, text, BLANKS, "brackets").having(header=header)
    return None


@rule("{0: [1, 2], 1: [0]}", "0 1\n0 2\n")
def dict_of_lists(layout: Layout) -> Layout | None:
    """A dict of lists, as Python prints it, gives each vertex's neighbours."""
    if _may_be(layout, "adjlist") and (text := printed.without_braces(layout.table.text)):
        return _rewritten(layout, text, TAB, "braces").having(format="adjlist", header=False)
    return None


@rule("1: 2 3\n2: 1\n", "1:a 2:b\n2:b 3:c\n")
def marked_lists(layout: Layout) -> Layout | None:
    """Lists of neighbours are known by colons, by LGL's lines `# vertex`, or by networkx's counts and dictionaries."""
    table, is_told = layout.table, layout.format is not None
    notation = _may_be(layout, "adjlist") and neighbour_lists.notation_of(table.text, table.lines, is_told)
    return layout.having(format="adjlist", notation=notation) if notation else None


@rule("1 Ann\n2 Bo\n#\n1 2\n", "1 2\n#\n2 3\n4 5\n")
def trivial_graph_format(layout: Layout) -> Layout | None:
    """Vertices above a line `#`, and edges between them below it, are TGF. If those above may be edges, ask."""
    text = layout.table.text
    is_free = _may_be(layout, "tgf") and b"#" in text
    above, *below = re.split(TGF_SEPARATOR, text, maxsplit=1) if is_free else [text]
    if not below or re.match(rb"\s*+[#%]", text) or not fits("tgf", layout):
        return None
    vertices = [line[0].split() for line in filled_lines(above)]
    ids = {words[0] for words in vertices}
    if not below[0].strip() and not all(map(bytes.isdigit, ids)):
        return None
    if all(len(words) == 2 for words in vertices) and any(words[1] in ids - {words[0]} for words in vertices):
        raise doubt(
            "the lines above '#' may be TGF's vertices or edges", Flag("format", "tgf"), Flag("format", "edgelist")
        )
    return layout.having(format="tgf", notation="tgf")


@rule("a -> b\nb -> c\n", "a--b,c\nc,d\n")
def printed_edges(layout: Layout) -> Layout | None:
    """Edges may be printed as `a -- b`, `a -> b`, `a-b` or `(a, b)`, and names as tuples, if all lines are so."""
    table, options = layout.table, layout.options
    is_free = layout.format in (None, "edgelist") and options.delimiter is None and options.columns is None
    if not is_free or not (found := printed.as_table(table.text, table.lines, table.comment_marks)):
        return None
    header = layout.header if found.may_have_header else bool(layout.header)
    directed = layout.directed or found.is_directed
    return _rewritten(layout, found.text, TAB, "edges").having(format="edgelist", header=header, directed=directed)


@rule("from  to\n----  --\na     b\n", "from  to\n-  -\na  b\n")
def ruled_header(layout: Layout) -> Layout | None:
    """A second line of dashes, as in Markdown and SQL's tables, is passed over, and the first is a header."""
    table, line = layout.table, b"".join(layout.table.lines[1:2])
    if layout.header is False or b"---" not in line or line.strip(b"-:+| \t"):
        return None
    text = re.sub(rb"(?m)^ *+%s *+$" % re.escape(line), b"", table.text, count=1)
    return layout.having(table=Table(text, table.begin, table.delimiter, table.comment_marks), header=True)


@rule("a;b;0,5\nb;c;1,5\n", "a b\nb c\n")
def delimiter(layout: Layout) -> Layout | None:
    """The delimiter is the tab, semicolon, comma or bar that most lines have, or else blanks. Of two, the one that
    comes first in every line; otherwise, ask."""
    if layout.options.delimiter is not None:
        return None
    lines = [re.sub(rb'"[^"]*"|\([^()\t;]*+\)', b"q", line) for line in layout.table.lines]
    lines = [line.partition(b" {")[0] + b"q" if line.endswith(b"}") and b" {" in line else line for line in lines]
    begin_with_numbers = all(re.match(rb"\d+[ \t]+\d+( |$)", line) for line in lines[1:] or lines)
    if not lines or (begin_with_numbers and any(b" " in line for line in lines)):
        return None
    everywhere = [mark for mark in b"\t;,|" if all(mark in line for line in lines)]
    mostly = [mark for mark in b"\t;,|" if 2 * sum(mark in line for line in lines) >= len(lines) + (mark == TAB)]
    candidates = everywhere or mostly
    if not candidates or (not everywhere and all(len(line.split()) == 2 for line in lines)):
        return None
    for mark in candidates:
        ends = b"".join(cell for line in lines for cell in line.split(bytes([mark]))[:2])
        if mark == TAB or not any(other in ends for other in candidates):
            return layout.having(table=layout.table.with_delimiter(mark))
    ways = [Flag("delimiter", chr(mark)) for mark in candidates]
    raise doubt(f"it is not clear what separates the columns of {excerpt(lines[0])}", *ways)


@rule("a,b,c\nb\nc\nd\n", "a b c\nb\nc\n", format="adjlist")
def delimiter_of_lists(layout: Layout) -> Layout | None:
    """Many lists of neighbours are a lone name, so there a delimiter counts if any line has it."""
    table = layout.table
    if layout.options.delimiter is not None or table.delimiter != BLANKS:
        return None
    lines = [re.sub(rb'"[^"]*"', b"q", line) for line in table.lines]
    has_words = re.search(rb"[^\d\s]", b"".join(lines))  # Between numbers, a tab is as good as a space.
    for mark in b"\t;,"[not has_words :]:
        if marked := [line for line in lines if mark in line]:
            if mark != TAB and all(b" " in line for line in marked) and is_from_networkx(table.text):
                raise doubt(
                    "it is not clear what separates the names", *(Flag("delimiter", c) for c in ("space", chr(mark)))
                )
            return layout.having(table=table.with_delimiter(mark))
    return None


@rule("3\n1 1\n1 2\n1 0\n", "3\n1 2\n2 3\n", format="adjlist")
def counted_lists(layout: Layout) -> Layout | None:
    """The number of vertices above lists that each begin with their length, some with the same, is LAD."""
    if [len(row) for row in layout.sample[:1]] != [1]:
        return None
    rows = layout.table.grid.rows
    repeats_a_head = len({row[0] for row in rows}) < len(rows)
    return layout.having(notation="lad") if repeats_a_head and neighbour_lists.is_lad(rows) else None


@rule("#tag ann\nann #tag bo\nbo ann\n", "#friends\nann bo\nbo ann\n", format="adjlist")
def comment_or_list(layout: Layout) -> None:
    """A comment that begins with a vertex's name may be that vertex's list."""
    if layout.options.comments is None and layout.sample:
        rows, _, comments = layout.table.grid
        names = {cell for row in rows for cell in row} if comments else set()
        for at in comments:
            if not names.isdisjoint(comment_cells(layout, at)[:1]):
                raise comment_doubt(layout, at)


@rule("name,first,second\nash,elm,fir\nelm,ash\n", "ash,elm,fir\nelm,ash\n", format="adjlist")
def header_of_lists(layout: Layout) -> Layout | None:
    """A first list of words that no other has is read as a list, with a warning."""
    first = layout.sample[0] if len(layout.sample) > 1 else []
    if layout.header is not None or len(first) < 2:
        return None
    if any(map(is_number, first)) or not all(map(set(filter(None, first)).isdisjoint, layout.table.grid.rows[1:])):
        return None
    return layout.having(
        Message("the first row is read as a list; {} skips it", Flag("header", True), code="first-row")
    )


@rule("5 2\n1 2 7\n2 3 1\n", "5 2 1\n1 2 7\n2 3 1\n")
def counts_above_edges(layout: Layout) -> Layout | None:
    """`n m` above m weighted edges, or `n n m` above m edges, is Gset's format."""
    if layout.format not in (None, "edgelist") or layout.header is not None or layout.options.columns is not None:
        return None
    first, *rest = layout.sample or [[]]
    are_counts = len(first) == 2 and all(len(row) == 3 for row in rest)
    are_sizes = len(first) == 3 and first[0] == first[1] and len(rest) > 1
    is_gset = bool(rest) and (are_counts or are_sizes) and all(map(bytes.isdigit, first)) and fits("gset", layout)
    return layout.having(format="gset") if is_gset else None


@rule("chr1\t10\t40\nchr1\t20\t50\n", "day1\t10\t40\nday2\t20\t50\n", format="intervals")
def chromosomes(layout: Layout) -> Layout | None:
    """Intervals between tabs or blanks that begin with a chromosome, or with a line `track`, are BED."""
    options, table = layout.options, layout.table
    if layout.format != "intervals":
        return None
    is_free = options.columns is None and options.row_names is None
    is_marked = re.match(rb"\s*+(track\s+\w+=|browser\s)", table.text)
    return layout.having(format="bed") if is_marked or (is_free and is_located(table)) else None


def is_located(table: Table) -> bool:
    """Whether its rows begin as BED's do."""
    begin_so = (len(row) > 2 and CHROMOSOME.fullmatch(row[0]) for row in table.sample[:3])
    return table.delimiter in (BLANKS, TAB) and bool(table.sample) and all(begin_so)


@rule("2 3\nfox 110\nowl 011\n", "2 3\n7 110\n8 101\n")
def phylip(layout: Layout) -> None:
    """`n c` above n names that each have c characters is PHYLIP, which is refused."""
    first, *rest = (line.split() for line in layout.table.lines or [b""])
    n, count = map(whole_number, first) if len(first) == 2 else (None, None)
    if n and count and rest and layout.options.format != "edgelist":
        named, further = rest[:n], sum(len(word) for row in rest[n:] for word in row)  # The rest is interleaved.
        lengths = {len(b"".join(row[1:])) for row in named}
        is_whole = n * min(lengths) + further == n * count and len(named) == n
        is_long = len(rest) >= SAMPLE - 1 and count >= min(lengths) >= 10
        if len(lengths) == 1 < min(lengths) and (is_whole or is_long) and not all(row[0].isdigit() for row in named):
            raise FileFault("file.format", "the file is a PHYLIP alignment, which is not read; write CSV")


@rule("2\n0 7\n1 7\n1\n0 1\n0\n", "2\n0 1\n1 0\n")
def vf(layout: Layout) -> None:
    """`n`, perhaps n vertices, and for each a count above that many edges, is VF, which is refused."""
    if layout.format is not None or [len(row) for row in layout.sample[:1]] != [1]:
        return
    rows = layout.table.grid.rows
    n = whole_number(rows[0][0]) or 0
    has_vertex_lines = n < len(rows) and all(row[0] == b"%d" % v for v, row in enumerate(rows[1 : n + 1]))
    at = 1 + n * has_vertex_lines
    for vertex in range(n):
        count = whole_number(b" ".join(rows[at])) if at < len(rows) else None
        if count is None or any(row[0] != b"%d" % vertex or len(row) < 2 for row in rows[at + 1 : at + 1 + count]):
            return
        at += 1 + count
    if at == len(rows) > 2:
        raise FileFault("file.format", "the file is a VF graph, which is not read; write LAD or DIMACS")


NOTATIONS = (nested_lists, dict_of_lists, marked_lists, trivial_graph_format, printed_edges)
OF_TABLES = (phylip, ruled_header, delimiter, vf, counts_above_edges, chromosomes)
OF_LISTS = (delimiter_of_lists, counted_lists, comment_or_list, header_of_lists)


def with_kind(layout: Layout) -> Layout:
    """A notation settles it, and no later rule is asked."""
    for each in NOTATIONS + OF_TABLES + (OF_LISTS if layout.format == "adjlist" else ()):
        if not layout.notation:
            layout = applied([each], layout)
    return layout
