"""METIS graph files: a line of neighbours for each vertex, so a blank line is a vertex with none."""

import re
from array import array
from functools import partial

from gdformat.formats.admission import admit
from gdformat.formats.contents import Attribute, Contents, weighted
from gdformat.formats.faults import FileFault, fault_at, require_count
from gdformat.formats.options import Reading, ReadOptions
from gdformat.formats.scanning import NumberLines
from gdformat.model.adjacency import canonical_pairs
from gdformat.model.arrays import Ints
from gdformat.model.messages import Flag, Message


def read(text: bytes, options: ReadOptions) -> Reading:
    start = re.search(rb"(?m)^[ \t]*[^\s%].*\n?", text)
    header = start and re.fullmatch(rb"\s*(\d{1,40})\s+(\d{1,40})(?:\s+([01]{1,3})(?:\s+(\d{1,4}))?)?\s*", start[0])
    if not start or not header:
        message = Message("expected a METIS header, 'N M [FORMAT]'; {} names another format", Flag("format"))
        raise fault_at(text, start.start() if start else 0, message)
    n, m = int(header[1]), int(header[2])
    options.limits.admit_vertices(n)
    options.limits.admit_edges(m)
    sizes, vertex_weights, edge_weights = (digit == ord("1") for digit in (header[3] or b"").rjust(3, b"0"))
    lines = NumberLines(text, start.end())
    leading = sizes + vertex_weights * int(header[4] or 1)
    arcs = lines.read_lists(n, leading, edge_weights)
    # Editors strip blank lines from the end. If the edges are all there, those were vertices with no neighbours.
    if len(arcs) < 4 * m:
        require_count(lines.rows, n, "vertices")
    distinct, loops, repeats = canonical_pairs(n, arcs, True)
    pairs = canonical_pairs(n, distinct, False)[0]
    if len(distinct) != 2 * len(pairs):
        raise _one_sided(distinct)
    if 2 * m not in (len(arcs) // 2 - loops, len(arcs) // 2, len(arcs) // 2 + loops):
        require_count(len(arcs) // 4, m, "edges")
    found = Contents(n, pairs, "edges", range(1, n + 1))
    if loops or repeats or edge_weights:
        found.pairs, found.listing, found.edge_attributes = arcs, "neighbours", weighted(lines.values, len(arcs))
    if leading:
        found.vertex_attributes = {"weight": Attribute(partial(_vertex_weights, lines.leading, leading, n))}
    return admit(found, options)


def _vertex_weights(numbers: "array[float]", count: int, n: int) -> list[object]:
    """Each vertex's number, or the list of its several."""
    rows = [numbers[v * count : (v + 1) * count].tolist() for v in range(n)]
    return [row[0] if len(row) == 1 else row or None for row in rows]


def _one_sided(arcs: Ints) -> FileFault:
    listed = set(zip(arcs[::2], arcs[1::2], strict=True))
    u, v = min((u, v) for u, v in listed if (v, u) not in listed)
    return FileFault("file.syntax", f"vertex {u + 1} lists {v + 1}, which does not list it")
