"""graph6, sparse6 (incremental too) and digraph6: one graph a line, in any mixture. A character is six bits, plus 63.

Old versions of GAP's Digraphs began a digraph6 line with `+`, and wrote the matrix down its columns.
"""

from array import array
from collections.abc import Iterator
from itertools import chain

from gdformat.formats.admission import admit
from gdformat.formats.contents import Contents
from gdformat.formats.faults import FileFault, excerpt
from gdformat.formats.graphs.nauty_bits import count_ones, decode_matrix, decode_sparse, encode_matrix
from gdformat.formats.options import Entry, ReadOptions, Written
from gdformat.formats.pieces import Origin, Pause, Piece, finished
from gdformat.formats.source import Source
from gdformat.model.arrays import Ints
from gdformat.model.errors import GdformatError
from gdformat.model.graph import Digraph, Graph
from gdformat.model.limits import DEFAULT_LIMITS, Limits

_FORMATS = {ord(":"): "sparse6", ord(";"): "sparse6", ord("&"): "digraph6", ord("+"): "digraph6"}
_HEADERS = (b">>graph6<<", b">>sparse6<<", b">>digraph6<<")


def split(source: Source, name: str, options: ReadOptions) -> Iterator[Piece | Pause]:
    """An incremental line needs the graph before it, so it is parsed here."""
    origin = Origin(name, options, parse)
    previous: bytes | tuple[int, Ints] | None = None  # The last graph: its line, or its n and its pairs.
    for block in source.blocks():
        if isinstance(block, Pause):
            yield block
            continue
        for number, text in block:
            line = text.strip()
            if line and line[0] == ord(">") and line.startswith(_HEADERS):
                line = line[line.index(b"<<") + 2 :]
            if not line:
                continue
            if line[0] != ord(";"):
                previous = line
                yield origin, number, line
                continue
            entry = Entry(f"{name}, line {number}", format="sparse6")
            earlier, previous = previous, None
            try:
                previous = _apply(line, _changeable(earlier, options.limits) if isinstance(earlier, bytes) else earlier)
                entry.document, entry.warning = admit(Contents(*previous, "edges"), options)
            except GdformatError as error:
                entry.error = error
            yield finished(entry, options)


def parse(line: bytes, place: str, options: ReadOptions) -> Entry:
    format = _FORMATS.get(line[0], "graph6")
    try:
        n, pairs = _decode(line, format, options.limits)
        has_no_flag = options.colour_attribute is None and options.edge_colour_attribute is None
        if format == "graph6" and has_no_flag:  # Its pairs are in order, and there is nothing to drop or to refuse.
            return Entry(place, Graph.from_pairs(n, pairs), None, None, format, line if options.keeps_text else None)
        graph, warning = admit(Contents(n, pairs, "arcs" if format == "digraph6" else "edges"), options)
    except GdformatError as error:
        return Entry(place, None, error, None, format)
    return Entry(place, graph, None, warning, format, line if options.keeps_text else None)


def _changeable(line: bytes, limits: Limits) -> tuple[int, Ints] | None:
    """The graph of a line, if an incremental line can follow it."""
    format = _FORMATS.get(line[0], "graph6")
    try:
        return None if format == "digraph6" else _decode(line, format, limits)
    except GdformatError:
        return None


def _decode(line: bytes, format: str, limits: Limits) -> tuple[int, Ints]:
    first = 0 if format == "graph6" else 1
    if (ones := count_ones(line, first)) < 0:
        raise _bad_character(line, ones, format)
    has_short_size = first < len(line) and line[first] != ord("~")
    n, begin = (line[first] - 63, first + 1) if has_short_size else _size(line, first)
    limits.admit_vertices(n)
    if format == "sparse6":
        return n, _sparse_edges(line, begin, n)
    length = begin + ((n * n if format == "digraph6" else n * (n - 1) // 2) + 5) // 6
    if len(line) != length:
        message = f"{format} of {n:,} vertices has {length:,} characters, and {excerpt(line)} has {len(line):,}"
        raise FileFault("file.cut-short" if len(line) < length else "file.syntax", message)
    ones -= count_ones(line[:begin], first)
    limits.admit_edges(ones)
    pairs = decode_matrix(line, begin, n, ones, format == "digraph6")
    if len(pairs) != 2 * ones:
        raise FileFault("file.syntax", f"{excerpt(line)} has bits set after the last pair of its {n} vertices")
    if line[0] == ord("+"):
        pairs[::2], pairs[1::2] = pairs[1::2], pairs[::2]
    return n, pairs


def _apply(line: bytes, earlier: tuple[int, Ints] | None) -> tuple[int, Ints]:
    """Each edge of an incremental line is added to the earlier graph, or taken out if it is there."""
    if earlier is None:
        raise FileFault("file.syntax", "an incremental sparse6 line needs a readable graph on the line before it")
    if (ones := count_ones(line, 1)) < 0:
        raise _bad_character(line, ones, "sparse6")
    n, pairs = earlier
    changes = _sparse_edges(line, 1, n)
    edges = set(zip(pairs[::2], pairs[1::2], strict=True))
    for edge in zip(changes[::2], changes[1::2], strict=True):
        edges ^= {edge}
    return n, array("i", chain.from_iterable(sorted(edges)))


def _bad_character(line: bytes, ones: int, format: str) -> FileFault:
    if line.startswith(b"."):
        return FileFault("file.format", f"{excerpt(line)} may be GAP's disparse6, which is not read; write digraph6")
    return FileFault("file.syntax", f"{excerpt(line)} is not {format}: character {-ones} has no place in it")


def _size(line: bytes, at: int) -> tuple[int, int]:
    """The number of vertices, and where the rest begins."""
    skip, digits = (2, 6) if line.startswith(b"~~", at) else (1, 3) if line.startswith(b"~", at) else (0, 1)
    end = at + skip + digits
    if end > len(line):
        raise FileFault("file.cut-short", f"{excerpt(line)} ends inside its number of vertices")
    n = 0
    for byte in line[at + skip : end]:
        n = n << 6 | byte - 63
    return n, end


def _sparse_edges(line: bytes, begin: int, n: int) -> Ints:
    pairs, left = decode_sparse(line, begin, n, max(n - 1, 0).bit_length())
    padding = (1 << max(left - 1, 0)) - 1  # Up to five ones, the first of which may be a zero.
    if left >= 6 or (line[-1] - 63) & padding != padding:
        raise FileFault("file.cut-short", f"{excerpt(line)} is cut short or damaged: it does not end as sparse6 does")
    return pairs


def write_graph6(graph: Graph) -> Written:
    DEFAULT_LIMITS.admit_size(graph.n**2 // 12)
    return _line(graph, b"", encode_matrix(graph.n, graph.pairs, False))


def write_digraph6(digraph: Digraph) -> Written:
    DEFAULT_LIMITS.admit_size(digraph.n**2 // 6)
    return _line(digraph, b"&", encode_matrix(digraph.n, digraph.pairs, True))


def write_sparse6(graph: Graph) -> Written:
    width = max(graph.n - 1, 0).bit_length()
    steps = []
    current = 0
    for v in range(graph.n):
        for u in graph.adjacency.neighbours(v):
            if u > v:
                break
            if v > current + 1:
                steps.append(f"1{v:0{width}b}")
            steps.append(f"{int(v == current + 1)}{u:0{width}b}")
            current = v
    bits = "".join(steps)
    room = -len(bits) % 6
    reads_as_a_loop = room > width and graph.n == 1 << width and current == graph.n - 2
    bits += ("0" + "1" * (room - 1)) if reads_as_a_loop else "1" * room
    return _line(graph, b":", bytes(int(bits[i : i + 6], 2) + 63 for i in range(0, len(bits), 6)))


def _line(graph: Graph | Digraph, mark: bytes, body: bytes) -> Written:
    prefix, digits = (b"", 1) if graph.n < 63 else (b"~", 3) if graph.n < 258048 else (b"~~", 6)
    size = bytes(63 + (graph.n >> 6 * i & 63) for i in reversed(range(digits)))
    return Written(mark + prefix + size + body + b"\n", ["the vertex names"] if graph.labels else [])
