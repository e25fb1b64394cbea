"""nauty's texts: dreadnaut's commands, as the nauty User's Guide defines them, and what listg and showg print."""

import re
from array import array
from collections.abc import Iterator
from itertools import chain

from gdformat.formats.admission import admit
from gdformat.formats.build import require_room
from gdformat.formats.contents import Attribute, Contents, Listing
from gdformat.formats.faults import FileFault, filled_lines, line_fault, require_count, whole_number
from gdformat.formats.options import Reading, ReadOptions

_SPACE = rb"(?:[\s,]++|!.*)*+"
# Those that change neither the graph nor its partition are the last two kinds.
_COMMAND = re.compile(
    _SPACE + rb"(?:(?P<name>[n$])\s*+=?\s*+(?P<value>\d{1,30})|f\s*+=?\s*+(?P<cells>\[[^]]*+\]|\d++)"
    rb'|(?P<word>\$\$|[-+]?d|-f|[gqx]|\Z)|"[^"]*+"|[-+]?[acmp]|A[dnst]\+?|[lwy*]\s*+=?\s*+\d++|k\s*+=?\s*+\d++\s++\d++|[;.@#bozt?&])'
)
_IN_GRAPH = re.compile(_SPACE + rb"(?:(-?)\s*+(\d{1,30})(\s*+:)?|([;.]))")
_TITLE = re.compile(rb"Graph \d+, order (\d{1,30})\.\s*")
_Pairs = dict[tuple[int, int], None]


def read(text: bytes, options: ReadOptions) -> list[Reading]:
    is_listing = re.match(rb"\s*+(Graph |\d)", text)
    readings, earlier = [], 0
    for found in (_listings if is_listing else _sessions)(text, options):
        require_room(earlier, len(text))
        readings.append(admit(found, options))
        earlier += found.n
    if not readings:
        raise FileFault("file.syntax", "expected dreadnaut's 'n=N g' and a graph")
    return readings


def _contents(n: int, origin: int, pairs: _Pairs | list[tuple[int, int]], listing: Listing) -> Contents:
    return Contents(n, array("i", chain.from_iterable(pairs)), listing, range(origin, origin + n) if origin else None)


def _sessions(text: bytes, options: ReadOptions) -> Iterator[Contents]:
    """A graph's colours are the cells of the partition `f` when `x` is run on it, or else when it is replaced."""
    n = graph = cells = None
    at = origin = 0
    directed = False
    while True:
        if (command := _COMMAND.match(text, at)) is None:
            offset = next(filled_lines(text, at)).start()
            raise line_fault(text, offset, "expected one of dreadnaut's commands that give a graph, such as n, g and f")
        at, word = command.end(), command["word"]
        if graph is not None and (word in (b"g", b"q", b"x", b"") or command["name"] == b"n"):
            graph.vertex_attributes = {} if cells is None else {"colour": _colours(cells, graph.n)}
            yield graph
            graph = None
        if word in (b"q", b""):
            return
        if command["name"] == b"n":
            n, cells = int(command["value"]), None
            options.limits.admit_vertices(n)
        elif command["name"] == b"$" or word == b"$$":
            origin = int(command["value"] or 0)
        elif word in (b"d", b"+d", b"-d"):
            directed = word != b"-d"
        elif word == b"-f":
            cells = None
        elif (word == b"g" or command["cells"]) and n is None:
            raise line_fault(text, at - 1, "expected 'n=N' before this")
        elif command["cells"]:
            cells = _cells(text, command, n or 0, origin)
        elif word == b"g":
            pairs, at = _graph(text, at, n or 0, origin, directed)
            graph = _contents(n or 0, origin, pairs, "arcs" if directed else "edges")


def _vertex(word: bytes, n: int, origin: int, text: bytes, offset: int) -> int:
    number = whole_number(word)
    if number is None or not origin <= number < origin + n:
        raise line_fault(text, offset, f"expected a vertex from {origin} to {origin + n - 1:,}", "file.range")
    return number - origin


def _graph(text: bytes, at: int, n: int, origin: int, directed: bool) -> tuple[_Pairs, int]:
    """`w` joins the present vertex to w and `-w` parts them, `v:` goes to v, `;` to the next, and `.` ends."""
    pairs: _Pairs = {}
    present = 0
    while present < n:
        if (token := _IN_GRAPH.match(text, at)) is None:
            if rest := next(filled_lines(text, at), None):
                raise line_fault(text, rest.start(), "expected a vertex, ';', or the '.' that ends the graph")
            raise FileFault("file.cut-short", "the file ends before the '.' or the last ';' of its graph")
        at = token.end()
        if token[4]:
            present = n if token[4] == b"." else present + 1
            continue
        vertex = _vertex(token[2], n, origin, text, at - 1)
        pair = (present, vertex) if directed or present < vertex else (vertex, present)
        if token[3]:
            present = vertex
        elif token[1]:
            pairs.pop(pair, None)
        else:
            pairs[pair] = None
    return pairs, at


def _cells(text: bytes, command: re.Match[bytes], n: int, origin: int) -> list[list[range]]:
    """`[0:2|5,7]`: cells of vertices and of ranges of them."""

    def span(low: bytes, high: bytes) -> range:
        first, last = (_vertex(word, n, origin, text, command.end() - 1) for word in (low, high or low))
        return range(first, last + 1)

    cells = command["cells"].strip(b"[]").split(b"|")
    return [[span(*ends) for ends in re.findall(rb"([^\s,:]++)(?:\s*+:\s*+([^\s,]*+))?", cell)] for cell in cells]


def _colours(cells: list[list[range]], n: int) -> Attribute:
    """The vertices that no cell has make the last one."""
    colours = array("i", [len(cells)]) * n
    for colour, spans in enumerate(cells):
        for span in spans:
            if colours[span.start : span.stop].count(len(cells)) < len(span):
                raise FileFault("file.syntax", "the partition f has a vertex twice")
            colours[span.start : span.stop] = array("i", [colour]) * len(span)
    return Attribute(lambda: colours)


def _listings(text: bytes, options: ReadOptions) -> Iterator[Contents]:
    """Each graph is its order, and then lists, `n m` and edges, or a matrix or its upper triangle."""
    lines = list(filled_lines(text))[::-1]  # The next is last.
    while lines:
        line = lines.pop()
        title = _TITLE.fullmatch(line[0])
        n = whole_number(title[1] if title else line[0].split()[0])
        if n is None:
            raise line_fault(text, line.start(), "expected 'Graph K, order N.', or the number of vertices")
        options.limits.admit_vertices(n)
        below = lines[-1][0] if lines else b""
        if title and len(below.split()) > 1 and below.split()[0] == title[1] and b":" not in below:
            line, title = lines.pop(), None
        if not title and len(line[0].split()) > 1:
            words = _words(lines, 2 * (whole_number(line[0].split()[1]) or 0), rb"\S++")
            origin = int(any(word == b"%d" % n for word, _ in words))
            ends = [_vertex(word, n, origin, text, offset) for word, offset in words]
            pairs = list(zip(ends[::2], ends[1::2], strict=True))
        elif b":" in below:
            origin = whole_number(below.partition(b":")[0].strip()) or 0
            pairs = _listed_pairs(text, lines, n, origin)
        else:
            origin, pairs = 0, _matrix_pairs(text, lines, n)
        is_upper = all(u <= v for u, v in pairs) and not options.directed  # Nothing else tells a graph from a digraph.
        yield _contents(n, origin, pairs, "edges" if is_upper else "adjacency")


def _words(lines: list[re.Match[bytes]], count: int, pattern: bytes) -> list[tuple[bytes, int]]:
    """So many, from whole lines, each with its line's offset."""
    words: list[tuple[bytes, int]] = []
    while lines and len(words) < count and not _TITLE.fullmatch(lines[-1][0]):
        line = lines.pop()
        words += [(word, line.start()) for word in re.findall(pattern, line[0])]
    require_count(len(words), count, "numbers for a graph")
    return words


def _listed_pairs(text: bytes, lines: list[re.Match[bytes]], n: int, origin: int) -> list[tuple[int, int]]:
    pairs = []
    for vertex in range(n):
        parts: list[re.Match[bytes]] = []
        while lines and not (parts and b";" in parts[-1][0]):
            parts.append(lines.pop())
        if not parts or not (found := re.fullmatch(rb"(\d++) *+:([^;]*+);\s*+", b" ".join(part[0] for part in parts))):
            raise FileFault("file.cut-short", f"the list of vertex {origin + vertex:,} is missing, or has no ';'")
        tail, *heads = (_vertex(word, n, origin, text, parts[0].start()) for word in (found[1], *found[2].split()))
        pairs += [(tail, head) for head in heads]
    return pairs


def _matrix_pairs(text: bytes, lines: list[re.Match[bytes]], n: int) -> list[tuple[int, int]]:
    is_triangle = n > 0 and (not lines or len(b"".join(lines[-1][0].split())) != n)
    digits = _words(lines, n * (n - 1) // 2 if is_triangle else n * n, rb"\S")
    if stray := next((offset for digit, offset in digits if digit not in b"01"), None):
        raise line_fault(text, stray, "expected zeros and ones")
    places = ((i, j) for i in range(n) for j in range(i + 1 if is_triangle else 0, n))
    return [place for place, (digit, _) in zip(places, digits, strict=True) if digit == b"1"]
