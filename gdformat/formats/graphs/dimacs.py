"""DIMACS graph files, as text or binary, and PACE's .gr, which leaves out the `e` before an edge."""

import re
from array import array

from gdformat.formats.admission import admit
from gdformat.formats.build import numbered_from_one, spelled
from gdformat.formats.colours import colour_texts, typed
from gdformat.formats.contents import Attribute, Contents, weighted
from gdformat.formats.faults import FileFault, decoded, excerpt, fault_at, filled_lines, line_fault, require_count
from gdformat.formats.options import Reading, ReadOptions, Written
from gdformat.formats.scanning import NumberLines, renumber
from gdformat.model.adjacency import canonical_pairs
from gdformat.model.arrays import Ints
from gdformat.model.graph import Graph
from gdformat.model.messages import Flag, Message
from gdformat.model.renumbering import numbers_from_one

_OTHER_LINES = b"c#%nxdv"  # Comments, vertex weights and generators' parameters.
_NO_GRAPHS = {
    b"hs": "a hypergraph (a hitting set instance)",
    b"htd": "a hypergraph",
    b"hgr": "a hypergraph",
    b"sc": "a hypergraph (a set cover instance)",
    b"cnf": "a CNF formula",
    b"wcnf": "a weighted CNF formula",
    b"dnf": "a DNF formula",
}


def read(text: bytes, options: ReadOptions) -> Reading:
    return _read(text, options, False)


def read_dgf(text: bytes, options: ReadOptions) -> Reading:
    """In TreewidthLIB's files any word is a name, also a number past the count of vertices."""
    return _read(text, options, True)


def read_binary(data: bytes, options: ReadOptions) -> Reading:
    """The length of a preamble, the preamble, and the lower triangle: each row in whole bytes, highest bit first."""
    length, _, rest = data.partition(b"\n")
    preamble, bits = rest[: int(length)], rest[int(length) :]
    n, m, _ = _header(preamble, options)
    require_count(len(bits), (n // 8 + 1) * (4 * (n // 8) + n % 8), "bytes of matrix")
    options.limits.admit_edges(int.from_bytes(bits).bit_count())
    set_bits = {byte: [bit for bit in range(8) if byte & 128 >> bit] for byte in set(bits)}
    pairs = array("i")
    at = 0
    for u in range(n):
        row = [8 * i + bit for i, byte in enumerate(bits[at : at + u // 8 + 1]) if byte for bit in set_bits[byte]]
        if row and row[-1] > u:
            raise FileFault("file.range", f"row {u + 1} of the binary matrix has a bit past the diagonal")
        pairs.extend([end for v in row for end in (v, u)])
        at += u // 8 + 1
    if len(pairs) != m:  # Some count each edge both ways.
        require_count(len(pairs) // 2, m, "edges")
    return admit(_with_values(Contents(n, pairs, "edges", range(1, n + 1)), preamble), options)


def _header(text: bytes, options: ReadOptions) -> tuple[int, int, int]:
    """The numbers of vertices and edges, and where the edges begin."""
    start = re.search(rb"(?m)^[ \t]*+[^\sc#%xdv].*", text)
    words = start[0].split() if start else []
    if start and len(words) > 1 and words[0] == b"p" and (what := _NO_GRAPHS.get(words[1].lower())):
        raise line_fault(text, start.start(), f"'p {words[1].decode()}' is {what}, not a graph", "file.format")
    sizes = [int(word) for word in words[2:] if word.isdigit() and len(word) <= 40]
    is_two_sided = words[1:2] == [b"ocr"]  # PACE 2024: the sizes of two sides, and maybe a cutwidth.
    if not start or words[0] != b"p" or len(sizes) != len(words) - 2 or len(sizes) - is_two_sided not in (2, 3):
        found = f", and found {excerpt(text, start.start())}" if start else ""
        message = Message("expected a line such as 'p edge N M'{}; {} names another format", found, Flag("format"))
        raise fault_at(text, start.start() if start else len(text), message)
    n, m = (sizes[0] + sizes[1], sizes[2]) if is_two_sided else sizes[:2]
    options.limits.admit_vertices(n)
    options.limits.admit_edges(m)
    begin = start.end()
    if len(sizes) == 4:  # An order of the vertices that has that cutwidth.
        order = (line for line in filled_lines(text, begin) if not line[0].startswith(b"c"))
        for _, line in zip(range(n), order, strict=False):
            if not line[0].rstrip().isdigit():
                raise line_fault(text, line.start(), "expected one vertex of the order that comes before the edges")
            begin = line.end()
    return n, m, begin


def _read(text: bytes, options: ReadOptions, is_dgf: bool) -> Reading:
    n, m, begin = _header(text, options)
    lines = NumberLines(text, begin)
    try:
        pairs = lines.read_edges(n, _OTHER_LINES)
    except FileFault:
        named = _named_edges(text, begin, n, is_dgf)
        if named is None:
            raise
        found = Contents(n, named[1], "list", named[0])
    else:
        if lines.rows != 2 * m:
            require_count(lines.rows, m, "edges")
        found = _numbered(n, pairs, lines)
    rows = len(found.pairs) // 2
    # Twice the lines are right only if they list each edge both ways.
    if rows != m and (rows != 2 * m or len(canonical_pairs(n, found.pairs, found.listing == "arcs")[0]) > 2 * m):
        require_count(rows, m, "edges")
    return admit(_with_values(found, text), options)


def _with_values(found: Contents, text: bytes) -> Contents:
    if re.search(rb"\n[ \t]*+n[ \t]++\S++[ \t]++\S", text):
        found.doubtful_colours = "'n' lines"
        found.vertex_attributes = {found.doubtful_colours: Attribute(lambda: _values(found, text))}
    return found


def _named_edges(text: bytes, begin: int, n: int, is_dgf: bool) -> tuple[list[str], Ints] | None:
    """The names as they come, then one for each vertex that is only counted; and the edges."""
    number: dict[bytes, int] = {}
    pairs = array("i")
    for line in filled_lines(text, begin):
        mark, *words = line[0].split()
        if mark == b"e" and len(words) == 2:
            pairs.extend([number.setdefault(word, len(number)) for word in words])
        elif mark == b"n" and words:
            number.setdefault(words[0], len(number))
        elif mark[0] not in _OTHER_LINES:
            return None
    if len(number) > n or (any(map(bytes.isdigit, number)) and not (is_dgf and len(number) == n)):
        return None
    unnamed = spelled(range(len(number) + 1, n + 1), len(text))
    return [decoded(name, text) for name in number] + [f"vertex {place}" for place in unnamed], pairs


def _values(found: Contents, text: bytes) -> list[object]:
    """By the lines `n VERTEX COLOUR`. A vertex that has none has the colour 0."""
    lines = list(re.finditer(rb"(?m)^[ \t]*+n[ \t].*", text))
    number = {label: v for v, label in enumerate(spelled(found.labels or range(found.n), len(text)))}
    colours: dict[int, object] = {}
    for line in lines:
        words = decoded(line[0], text).split()
        if len(words) == 2 and words[1] in number:
            continue
        if len(words) != 3 or words[1] not in number:
            raise line_fault(text, line.start(), "expected 'n VERTEX COLOUR', with a vertex of the graph")
        colour = typed(words[2], "double")
        if str(colours.setdefault(number[words[1]], colour)) != str(colour):
            raise line_fault(text, line.start(), "this vertex has another colour already")
    return [colours.get(vertex, 0) for vertex in range(found.n)]


def _numbered(n: int, pairs: Ints, lines: NumberLines) -> Contents:
    labels: list[str] | range | None = None
    if lines.lowest > 0:
        renumber(pairs, array("i", range(-1, lines.highest)))
        labels = range(1, n + 1)
    elif lines.highest == n:
        raise FileFault("file.range", f"the file declares {n:,} vertices and uses both 0 and {n}")
    return Contents(n, pairs, "arcs" if lines.has_arcs else "list", labels, weighted(lines.values, lines.weights))


def write(graph: Graph) -> Written:
    """Other programs take only integers in `n` lines, so a colour that has a name is written as its number."""
    colours = graph.colours or []
    text, lost, _ = _write(graph, "edge", "e ", "".join([f"n {v} {colour}\n" for v, colour in enumerate(colours, 1)]))
    is_named = colour_texts(graph) != list(map(str, colours))
    return Written(text, [*lost, "the names of the colours"] if is_named else lost)


def write_pace(graph: Graph) -> Written:
    """Vertices that are named 1 to n keep their names, as they do in a .td file."""
    numbers = numbers_from_one(graph.labels or ())
    if numbers and numbers != sorted(numbers):
        graph = Graph.from_edges(graph.n, ((numbers[u] - 1, numbers[v] - 1) for u, v in graph.edges))
    return _write(graph, "tw", "", "")


def _write(graph: Graph, problem: str, mark: str, colours: str) -> Written:
    ends = iter(graph.pairs)
    lines = "".join([f"{mark}{u + 1} {v + 1}\n" for u, v in zip(ends, ends, strict=True)])
    named = graph.labels and graph.labels != numbered_from_one(graph.n)
    text = f"p {problem} {graph.n} {graph.m}\n{colours}{lines}"
    return Written(text.encode(), ["the vertex names"] if named else [])
