"""Adjacency lists: networkx's two kinds, Gephi's, those of House of Graphs and nauty (`1: 2 3`), LAD and LGL."""

import re
from array import array
from collections.abc import Iterator
from itertools import islice, pairwise

from msgspec.structs import replace

from gdformat.formats.admission import admit
from gdformat.formats.build import is_symmetric
from gdformat.formats.colours import typed
from gdformat.formats.contents import Contents
from gdformat.formats.faults import FileFault, filled_lines, line_fault, require_count, whole_number
from gdformat.formats.names import Names
from gdformat.formats.options import Reading, ReadOptions
from gdformat.formats.tables.cells import Row
from gdformat.formats.tables.dialect import BLANKS, Table, comment_marks, first_lines, is_number, table_of
from gdformat.formats.tables.edge_data import dictionary_in
from gdformat.formats.tables.edge_notation import without_braces

_HEADED = re.compile(rb"([^\s:,;\"][^:,;\t\"{]*+):(?=[\s;]|$|\d++\s)(.*)")
_NO_NAME = re.compile(rb"(?:^|[\s,])[(\[{]|-[->](?:$|\s)")  # What a weight or an arrow would leave.
_TITLE = re.compile(rb"Graph \d+, order \d+\.\s*")


def read(text: bytes, options: ReadOptions) -> list[Reading]:
    if rows_of_dict := without_braces(text):
        text, options = rows_of_dict, replace(options, delimiter="tab", header=False)
    elif has_colons(text, options):
        return _read_headed(text, options)
    elif is_multiline(text, options):
        return [_read_multiline(text, options)]
    elif is_lgl(text, 1):
        return [read_lgl(text, options)]
    table = _table(text, options)
    rows = list(_rows(table))[bool(options.header) :]
    if not rows_of_dict and _is_lad(rows) and len({row[0] for row in rows}) < len(rows):
        return [read_lad(text, options)]
    names = Names(text, options)
    for row in rows:
        names.add_edges(row[0], row[1:])
    return [names.build(bool(options.directed))]


def read_evident(text: bytes, options: ReadOptions) -> list[Reading] | None:
    """The text as adjacency lists, if it can hardly be anything else."""
    table = _table(text, options)
    if [len(row) for row in table.sample()[:1]] == [1] and _is_lad(list(_rows(table))):
        reading = read_lad(text, options)
        return (
            [reading]
            if reading[0].kind == "graph" and len(table.sample()) > 1 and "dropped" not in (reading[0].meta or {})
            else None
        )
    lists = closed_lists(table)
    if lists is None:
        return None
    widths = {len(row) for row in lists.values()}
    if is_from_networkx(text) or (len(widths) > 1 and max(widths) > 1) or (any(widths) and are_symmetric(lists)):
        return read(text, options)
    return None


def closed_lists(table: Table) -> dict[bytes, Row] | None:
    """Each vertex's neighbours, if every name begins just one row, and no row repeats a neighbour."""
    lists: dict[bytes, Row] = {}
    for head, *others in _rows(table):
        if head in lists or len(set(others)) < len(others):
            return None
        lists[head] = others
    return lists if all(name in lists for row in lists.values() for name in row) else None


def are_symmetric(lists: dict[bytes, Row]) -> bool:
    number = {name: i for i, name in enumerate(lists)}
    arcs = array("i", [number[end] for head, row in lists.items() for name in row for end in (head, name)])
    return is_symmetric(len(lists), arcs) and not any(head in row for head, row in lists.items())


def is_from_networkx(text: bytes) -> bool:
    return re.match(rb"\s*+#.*\n# GMT ", text) is not None


def has_colons(text: bytes, options: ReadOptions) -> bool:
    lines = [line for line in first_lines(text, 0, comment_marks(options)) if not _TITLE.fullmatch(line)]
    is_showg = len(lines) > 1 and _TITLE.match(text[:200].lstrip()) and _HEADED.match(lines[0])
    return bool(is_showg) or (bool(lines) and all(_HEADED.match(line.lstrip()) for line in lines))


def is_multiline(text: bytes, options: ReadOptions) -> bool:
    """networkx's: a line with a vertex and its count of neighbours, then a line for each, with a dictionary."""
    lines = first_lines(text, 0, comment_marks(options))
    words = [line.split(None, 1) for line in lines]
    if not lines or any(len(pair) != 2 or not (pair[1].isdigit() or pair[1].startswith(b"{")) for pair in words):
        return False
    has_neighbours = any(a[1].isdigit() and b[1].startswith(b"{") for a, b in pairwise(words))
    return has_neighbours or (is_from_networkx(text) and all(pair[1] == b"0" for pair in words) and _lacks_zero(words))


def _lacks_zero(words: list[Row]) -> bool:
    """Whether 0 cannot be a neighbour in these lines."""
    return [b"0", b"0"] in words or all(pair[0] != b"0" for pair in words)


def is_lgl(text: bytes, least_heads: int = 2) -> bool:
    """A line `# vertex`, then a line for each neighbour, maybe with a weight."""
    if not re.match(rb"\s*+# \S++[ \t]*+\n", text):
        return False
    rows = [line[0].split() for line in islice(filled_lines(text), 1000)]
    heads = {row[1] for row in rows if row[0] == b"#" and len(row) == 2}
    others = [row for row in rows if row[0] != b"#" or len(row) != 2]
    if all(len(row) == 1 for row in others):
        return bool(others) and len(heads) >= least_heads
    are_weighted = all(len(row) == 2 and is_number(row[1]) for row in others)
    return are_weighted and len(heads) > 1 and any(row[0] in heads for row in others)


def read_lgl(text: bytes, options: ReadOptions) -> Reading:
    names = Names(text, options)
    head = None
    for line in filled_lines(text):
        words = line[0].split()
        if words[0] == b"#" and len(words) == 2:
            names.add_edges(head := words[1], [])
        elif head is None or len(words) > 2 or not all(map(is_number, words[1:])):
            raise line_fault(text, line.start(), "expected '# VERTEX', or below it a neighbour and maybe a weight")
        else:
            names.add_edges(head, words[:1], {"weight": typed(words[1].decode(), "double")} if words[1:] else {})
    return names.build(bool(options.directed))


def read_lad(text: bytes, options: ReadOptions) -> Reading:
    """The number of vertices, then for each its number of successors and those, from 0."""
    lines = filled_lines(text)
    first = next(lines, None)
    if first is None or (n := whole_number(first[0].rstrip())) is None:
        raise line_fault(text, first.start() if first else 0, "a LAD file begins with its number of vertices")
    options.limits.admit_vertices(n)
    arcs = array("i")
    count = 0
    for count, line in enumerate(lines, 1):
        degree, *heads = map(whole_number, line[0].split())
        if degree != len(heads) or any(head is None or head >= n for head in heads):
            raise line_fault(text, line.start(), f"expected a count, and that many vertices from 0 to {n - 1:,}")
        arcs.extend([end for head in heads for end in (count - 1, head or 0)])
    require_count(count, n, "vertices")
    return admit(Contents(n, arcs, "adjacency"), options)


def _is_lad(rows: list[Row]) -> bool:
    is_counted = bool(rows) and rows[0] == [b"%d" % (len(rows) - 1)]
    return is_counted and all(row[0] == b"%d" % (len(row) - 1) and b"".join(row).isdigit() for row in rows[1:])


def _table(text: bytes, options: ReadOptions) -> Table:
    """Many rows may be a lone name, so the delimiter is that of the others."""
    table = table_of(text, options)
    if options.delimiter is None and table.delimiter == BLANKS:
        lines = [re.sub(rb'"[^"]*"', b"q", line) for line in first_lines(text, table.begin, table.comment_marks)]
        for mark in b"\t;,":
            if any(mark in line for line in lines) and (mark != 9 or re.search(rb"[^\d\s]", b"".join(lines))):
                if mark != 9 and all(b" " in line for line in lines if mark in line) and is_from_networkx(text):
                    message = "it is not clear what separates the names; pass --delimiter"
                    raise FileFault("file.ambiguous", message)
                return Table(text, table.begin, mark, table.comment_marks)
    return table


def _rows(table: Table) -> Iterator[Row]:
    rows = table.rows()
    while (row := rows.next_row()) is not None:
        if not row[0]:
            raise line_fault(table.text, rows.row_begin, "a list begins with its vertex")
        yield [cell for cell in row if cell]


def _read_headed(text: bytes, options: ReadOptions) -> list[Reading]:
    """A blank line and a vertex that had its line already begin the next graph."""
    graphs = [Names(text, options)]
    heads: set[bytes] = set()
    marks, head, end = comment_marks(options), None, 0
    for line in filled_lines(text):
        follows_gap, end = text.count(b"\n", end, line.start()) > 1, line.end()
        if line[0][0] in marks:
            continue
        found = _HEADED.match(line[0])
        is_title = _TITLE.fullmatch(line[0])
        if heads and (is_title or (found and follows_gap and _unquoted(found[1].strip()) in heads)):
            graphs.append(Names(text, options))
            heads, head = set(), None
        if found:
            heads.add(head := _unquoted(found[1].strip()))
        elif is_title:
            continue
        if head is None or (not found and text[line.start() - 1] != 32):  # showg indents what runs on.
            raise line_fault(text, line.start(), "expected a vertex, a colon and its neighbours")
        listed = (found[2] if found else line[0]).strip().rstrip(b";")
        if listed.startswith((b"[", b"{")) and listed.endswith((b"]", b"],", b"}", b"},")):
            listed = listed.rstrip(b",")[1:-1]
        neighbours = listed.split(b"," if b"," in listed or b" " in head else None)
        neighbours = [_unquoted(name) for name in map(bytes.strip, neighbours) if name]
        if _NO_NAME.search(listed) and any(map(_NO_NAME.search, neighbours)):
            raise line_fault(text, line.start(), "expected only the names of neighbours after the colon")
        graphs[-1].add_edges(head, neighbours)
    return [names.build(bool(options.directed)) for names in graphs]


def _unquoted(name: bytes) -> bytes:
    return name[1:-1] if len(name) > 2 and name[0] == name[-1] and name[0] in b"'\"" else name


def _read_multiline(text: bytes, options: ReadOptions) -> Reading:
    names = Names(text, options)
    head, left = b"", 0
    marks = comment_marks(options)
    for line in filled_lines(text):
        name, *rest = line[0].rstrip().split(None, 1)
        if name[0] in marks:
            continue
        if left and rest and rest[0].startswith(b"{"):
            attributes = dictionary_in(rest[0])
            names.add_edges(head, [name], {"value": rest[0]} if attributes is None else attributes)
            left -= 1
        elif not left and rest and (count := whole_number(rest[0])) is not None:
            head, left = name, count
            names.add_edges(head, [])
        else:
            expected = "a neighbour and a dictionary" if left else "a vertex and its number of neighbours"
            raise line_fault(text, line.start(), f"expected {expected}")
    if left:
        raise FileFault("file.cut-short", "the file ends before the last vertex has all its neighbours")
    return names.build(bool(options.directed))
