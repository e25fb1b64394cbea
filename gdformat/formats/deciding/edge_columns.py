"""Which columns of a list of edges hold the ends, and whether its first row is a header."""

import re
from itertools import islice

from gdformat.formats.deciding.rules import doubt, passed_over, rule
from gdformat.formats.faults import FileFault
from gdformat.formats.tables.cells import (
    ONES,
    ZEROS,
    Row,
    are_paired,
    cell_at,
    counts_on,
    counts_up,
    filled,
    is_number,
    is_word,
    named_ends,
)
from gdformat.formats.tables.dialect import Table
from gdformat.formats.tables.layout import Layout
from gdformat.model.messages import Flag, Mention, Message


@rule("% asym\n% 2\n1 2\n2 3\n", "% a path\n1 2\n2 3\n")
def stated_in_comments(layout: Layout) -> Layout | None:
    """SNAP's and KONECT's comments say how many edges there are, and whether they are directed or bipartite."""
    comments = layout.table.text[: layout.table.offset_of(0)]
    if konect := re.search(rb"(?m)^%[ \t]*(sym|asym|bip)\b.*+(?:\s*+^%[ \t]*(\d{1,30})\b)?", comments):
        count, directed, two_sided = konect[2], konect[1] == b"asym", konect[1] == b"bip"
    else:
        snap = re.search(rb"(?m)^#\s*Nodes:\s*\d+\s+Edges:\s*(\d{1,30})\b", comments)
        count, directed, two_sided = snap and snap[1], bool(re.search(rb"(?m)^#\s*Directed graph", comments)), False
    if not (count or directed or two_sided):
        return None
    stated = int(count) if count else None
    return layout.having(
        format="edgelist", directed=directed or layout.directed, stated_edges=stated, two_sided=two_sided
    )


@rule("Friends\nsource,target\na,b\n", "source,target\na,b\n")
def title(layout: Layout) -> Layout | None:
    """Lone cells above headings that name the ends are a title."""
    table = layout.table
    count = next((i for i, row in enumerate(table.sample) if filled(row) > 1), 0)
    if layout.header is False or not count or not named_ends(table.sample[count]):
        return None
    below = Table(table.text, table.offset_of(count), table.delimiter, table.comment_marks)
    note = passed_over(layout, table.offset_of(0), "a title")
    return layout.having(note, table=below, width=len(below.sample[0]), skip=table.text.count(b"\n", 0, below.begin))


@rule("a,,b\nb,,c\n", "a,b,\nb,c,\n")
def empty_columns(layout: Layout) -> Layout | None:
    """The ends are the first two columns that are not empty."""
    first, *rest = layout.sample
    used = [i for i in range(len(first)) if any(cell_at(row, i) for row in rest or [first])]
    is_moved = len(used) > 1 and used[:2] != [0, 1] and not all(first[:2])
    return layout.having(ends=(used[0], used[1])) if is_moved else None


@rule('"V1" "V2"\n"7" "a" "b"\n"9" "b" "c"\n', "from to\na b 1\nb c 2\n")
def short_header(layout: Layout) -> Layout | None:
    """Where the headings are one too few, as R writes them, the first column names the rows."""
    first, *rest = layout.sample
    names = [row[0] for row in rest]
    is_short = bool(rest) and all(len(row) == len(first) + 1 for row in rest) and len(set(names)) == len(names)
    are_headings = len(first) > 1 and (counts_up(first, (0,)) or not all(map(is_number, first)))
    if layout.header is False or not is_short or not are_headings:
        return None
    if named_ends(first):  # The last column may be a weight that has no heading.
        are_row_names = all(map(bytes.isdigit, names)) or not all(is_number(row[-1]) for row in rest)
    else:
        are_row_names = counts_up(names) or b" ".join(first[:2]).lower() in (b"v1 v2", b"x1 x2")
    return layout.having(ends=(1, 2), width=len(first) + 1, header=True) if are_row_names else None


@rule(",a,b\n0,ann,bo\n1,bo,cy\n", "a,b,c\nann,bo,1\nbo,cy,2\n")
def numbered_rows(layout: Layout) -> Layout | None:
    """A first column with an empty heading names the rows, and so does one that counts beside pandas's `0,1`."""
    first = layout.sample[0]
    is_unheaded = first[0] in (b"", b"Unnamed: 0") and layout.ends == (0, 1)
    is_beside_pandas = _counts_below_a_word(layout.sample) and counts_up(first[1:], (0,))
    if layout.header is not False and len(first) > 2 and (is_unheaded or is_beside_pandas):
        return layout.having(ends=(1, 2), header=True)
    return None


def _counts_below_a_word(sample: list[Row]) -> bool:
    first, *rest = sample
    return bool(rest) and len(first) > 2 and not is_number(first[0]) and counts_up([row[0] for row in rest])


@rule("id,target,source\n1,a,b\n2,b,c\n", "source target\nsource a\na target\n")
def headings_of_ends(layout: Layout) -> Layout | None:
    """Headings such as `source` and `target`, or `u` and `v` beside others, name the ends, unless they are vertices."""
    first, *rest = layout.sample
    if layout.header is False or not (ends := named_ends(first)):
        return None
    come_again = any(first[end] in row[:2] + row[ends[0] : ends[1] + 1] for end in ends for row in rest)
    if come_again and not layout.header and not layout.table.is_ours:
        return None
    shift = layout.width - len(first)
    return layout.having(ends=(ends[0] + shift, ends[1] + shift), header=True, are_ends_named=True)


@rule("id,person,friend\nx,a,b\ny,b,c\n", "a,b\nb,c\n", columns=("person", "friend"))
def chosen_columns(layout: Layout) -> Layout | None:
    """Flags overrule all that. A column that is chosen by name makes the first row a header."""
    options, decided = layout.options, layout
    if options.ignore_columns:
        ignored = layout.columns("ignore_columns", options.ignore_columns)
        has_row_names = layout.ends == (1, 2)
        left = [i for i in range(has_row_names, layout.width) if i not in ignored]
        ends = layout.ends if set(ignored).isdisjoint(layout.ends) else tuple(left[:2])
        decided = decided.having(ignored=ignored, ends=ends, format="edgelist" if len(left) == 2 else layout.format)
    if options.columns is not None:
        ends = layout.columns("columns", () if isinstance(options.columns, str) else options.columns)
        decided = decided.having(ends=ends, are_ends_named=True)
    if len(set(decided.ends) - set(decided.ignored)) != 2 or len(decided.ends) != 2:
        raise FileFault("usage", Message("{} takes two different columns, one for each end", Mention("columns")))
    if options.edge_if is not None:
        decided = decided.having(presence=layout.columns("edge_if", [options.edge_if])[0])
        if decided.presence in decided.ends:
            raise FileFault("usage", Message("{} takes another column than those of the ends", Mention("edge_if")))
    colours = str(options.edge_colour_attribute or "").lower().encode(errors="replace")
    heads_colours = bool(colours) and not colours.isdigit() and colours in map(bytes.lower, layout.sample[0][2:])
    if colours.isdigit() or heads_colours:
        decided = decided.having(format="edgelist")
    given = options.ignore_columns or (), options.columns or (), [] if options.edge_if is None else [options.edge_if]
    if layout.header is None and (heads_colours or any(map(layout.names_any, given))):
        decided = decided.having(header=True)
    return None if decided is layout else decided


@rule("gene,other,score\na,b,900\nc,d,150\n", "a,b,900\nb,c,150\n")
def word_above_numbers(layout: Layout) -> Layout | None:
    """A word above a further column of numbers is a heading, and so is one above the rows' numbers."""
    first, *rest = layout.sample
    words = [i for i, cell in enumerate(first) if i not in layout.ends and is_word(cell)]
    is_headed = bool(rest) and any(all(is_number(cell_at(row, i)) for row in rest) for i in words)
    if layout.header is None and (is_headed or _counts_below_a_word(layout.sample)):
        return layout.having(header=True)
    return None


@rule("0,1\nann,bo\nbo,cy\n", "0,1\n1,2\n2,0\n")
def pandas_header(layout: Layout) -> Layout | None:
    """`0,1` is pandas's header above a column of names, of decimals, or of quoted cells."""
    first, *rest = layout.sample
    is_even = bool(rest) and all(len(row) == len(first) for row in rest)
    if layout.header is not None or len(first) < 2 or not counts_up(first, (0,)) or not is_even:
        return None
    columns = list(zip(*rest, strict=True))
    has_names = any(not any(map(is_number, column)) for column in columns[:2])
    has_decimals = any(all(b"." in cell for cell in column) for column in columns[2:])
    has_quotes = re.compile(rb'0[,;\t ]1\n"').match(layout.table.text, layout.table.begin)
    return layout.having(header=True) if has_names or has_decimals or has_quotes else None


@rule("Source,Target,Type\nb,a,Directed\n", "Source,Target,Type\nb,a,Undirected\n")
def gephi_types(layout: Layout) -> Layout | None:
    """A column `Type` that is `Directed` in every row makes the edges arcs. If only in some, ask."""
    headings = [cell.lower() for cell in layout.headings]
    if b"type" not in headings or layout.options.directed is not None:
        return None
    place = headings.index(b"type")
    if not all(cell_at(row, place).lower() in (b"directed", b"undirected") for row in layout.sample[1:]):
        return None
    types = {row[place].lower() for row in islice(iter(layout.table.rows().next_row, None), 1, None) if row[place:]}
    if b"directed" in types and len(types) > 1 and not layout.options.drops_directions:
        raise doubt("only some edges have the type Directed", Flag("directed", True), Flag("directed", False))
    return layout.having(directed=True) if types == {b"directed"} else None


def are_ends_paired(layout: Layout) -> bool:
    """Whether their headings belong together, as `gene1` and `gene2` do."""
    headings = layout.headings[layout.ends[0] :]
    return bool(layout.header) and are_paired(headings[:2]) and not counts_on(headings)


def with_presence(layout: Layout) -> Layout:
    """A third column of zeros and ones is watched as the edges are read, for the rule on absent edges."""
    third = max(layout.ends) + 1
    cells = {cell_at(row, third) for row in layout.sample[1:] or layout.sample}
    is_binary = cells <= ONES | ZEROS and third not in layout.ignored
    return layout.having(presence=third) if is_binary and layout.presence < 0 else layout


COLUMNS = (
    title,
    empty_columns,
    short_header,
    numbered_rows,
    headings_of_ends,
    chosen_columns,
    word_above_numbers,
    pandas_header,
    gephi_types,
)
