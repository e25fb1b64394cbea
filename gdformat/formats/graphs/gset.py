"""Gset and its like: the numbers of vertices and edges, then a line `u v [weight]` for each edge."""

import re
from array import array

from gdformat.formats.admission import admit
from gdformat.formats.contents import Contents, weighted
from gdformat.formats.faults import FileFault, fault_at, require_count
from gdformat.formats.options import Reading, ReadOptions
from gdformat.formats.scanning import NumberLines, renumber


def read(text: bytes, options: ReadOptions) -> Reading:
    """The counts are `n m`, `n n m` or `n`. Vertices count from 1, or from 0 if a 0 occurs."""
    start = re.search(rb"(?m)^[ \t]*+[^\s#%].*", text)
    if b"," in text or b";" in text:
        text = text.translate(bytes.maketrans(b",;", b"  "))
    header = start and re.fullmatch(
        rb"\s*+(\d{1,40})(?:(?:\s++\1)?\s++(\d{1,40}))?\s*+", text[start.start() : start.end()]
    )
    if not start or not header:
        raise fault_at(text, start.start() if start else 0, "expected the numbers of vertices and edges")
    n = int(header[1])
    options.limits.admit_vertices(n)
    lines = NumberLines(text, start.end())
    pairs = lines.read_edges(n, b"#%")
    if header[2]:
        require_count(lines.rows, int(header[2]), "edges")
    if lines.lowest > 0:
        renumber(pairs, array("i", range(-1, lines.highest)))
    elif lines.highest == n:
        raise FileFault("file.range", f"the file declares {n:,} vertices and uses both 0 and {n}")
    labels = range(1, n + 1) if lines.lowest > 0 else None
    attributes = weighted(lines.values, lines.weights if set(lines.values) - {1} else 0)
    return admit(Contents(n, pairs, "arcs" if options.directed else "list", labels, attributes), options)
