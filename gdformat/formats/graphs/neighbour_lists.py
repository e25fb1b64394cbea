"""Adjacency lists: networkx's two kinds, Gephi's, those of House of Graphs and nauty (`1: 2 3`), LAD and LGL."""

import re
from array import array
from itertools import islice, pairwise

from gdformat.formats.admission import admit
from gdformat.formats.build import is_symmetric
from gdformat.formats.colours import typed
from gdformat.formats.contents import Contents
from gdformat.formats.faults import FileFault, filled_lines, line_fault, require_count, whole_number
from gdformat.formats.names import Names
from gdformat.formats.options import Reading, ReadOptions
from gdformat.formats.patterns import pattern
from gdformat.formats.tables.cells import Row, is_number
from gdformat.formats.tables.edge_data import dictionary_in

NOTATIONS = ("colons", "multiline", "lgl", "lad")

_HEADED = pattern(rb"([^\s:,;\"][^:,;\t\"{]*+):(?=[\s;]|$|\d++\s)(.*)")
_NO_NAME = pattern(rb"(?:^|[\s,])[(\[{]|-[->](?:$|\s)")  # What a weight or an arrow would leave.
_TITLE = pattern(rb"Graph \d+, order \d+\.\s*")


def read(text: bytes, options: ReadOptions, notation: str, marks: bytes) -> list[Reading]:
    if notation == "colons":
        return _read_headed(text, options, marks)
    if notation == "multiline":
        return [_read_multiline(text, options, marks)]
    return [read_lgl(text, options) if notation == "lgl" else read_lad(text, options)]


def of_rows(text: bytes, rows: list[Row], offsets: list[int], options: ReadOptions) -> Reading:
    names = Names(text, options)
    for row, offset in zip(rows, offsets, strict=True):
        if not row[0]:
            raise line_fault(text, offset, "a list begins with its vertex")
        names.add_edges(row[0], filter(None, row[1:]))
    return names.build(bool(options.directed))


def notation_of(text: bytes, lines: list[bytes], is_told: bool) -> str | None:
    """By its first lines that are no comments. `is_told` if it is known to be lists of neighbours."""
    if _has_colons(text, lines):
        return "colons"
    return "multiline" if _is_multiline(text, lines) else "lgl" if _is_lgl(text, 1 if is_told else 2) else None


def closed_lists(rows: list[Row]) -> dict[bytes, Row] | None:
    """Each vertex's neighbours, if every name begins just one row, and no row repeats a neighbour."""
    lists = {row[0]: [cell for cell in row[1:] if cell] for row in rows}
    is_closed = all(len(set(row)) == len(row) and lists.keys() >= set(row) for row in lists.values())
    return lists if is_closed and len(lists) == len(rows) and b"" not in lists else None


def are_symmetric(lists: dict[bytes, Row]) -> bool:
    number = {name: i for i, name in enumerate(lists)}
    arcs = array("i", [number[end] for head, row in lists.items() for name in row for end in (head, name)])
    return is_symmetric(len(lists), arcs) and not any(head in row for head, row in lists.items())


def is_from_networkx(text: bytes) -> bool:
    return re.match(rb"\s*+#.*\n# GMT ", text) is not None


def _has_colons(text: bytes, lines: list[bytes]) -> bool:
    lines = [line for line in lines if not _TITLE.fullmatch(line)]
    is_showg = len(lines) > 1 and _TITLE.match(text[:200].lstrip()) and _HEADED.match(lines[0])
    return bool(is_showg) or (bool(lines) and all(_HEADED.match(line.lstrip()) for line in lines))


def _is_multiline(text: bytes, lines: list[bytes]) -> bool:
    """networkx's: a line with a vertex and its count of neighbours, then a line for each, with a dictionary."""
    words = [line.split(None, 1) for line in lines]
    if not lines or any(len(pair) != 2 or not (pair[1].isdigit() or pair[1].startswith(b"{")) for pair in words):
        return False
    has_neighbours = any(a[1].isdigit() and b[1].startswith(b"{") for a, b in pairwise(words))
    return has_neighbours or (is_from_networkx(text) and all(pair[1] == b"0" for pair in words) and _lacks_zero(words))


def _lacks_zero(words: list[Row]) -> bool:
    """Whether 0 cannot be a neighbour in these lines."""
    return [b"0", b"0"] in words or all(pair[0] != b"0" for pair in words)


def _is_lgl(text: bytes, least_heads: int) -> bool:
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


def is_lad(rows: list[Row]) -> bool:
    is_counted = bool(rows) and rows[0] == [b"%d" % (len(rows) - 1)]
    return is_counted and all(row[0] == b"%d" % (len(row) - 1) and b"".join(row).isdigit() for row in rows[1:])


def _read_headed(text: bytes, options: ReadOptions, marks: bytes) -> list[Reading]:
    """A blank line and a vertex that had its line already begin the next graph."""
    graphs = [Names(text, options)]
    heads: set[bytes] = set()
    head, end = None, 0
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


def _read_multiline(text: bytes, options: ReadOptions, marks: bytes) -> Reading:
    names = Names(text, options)
    head, left = b"", 0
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
