"""The Trivial Graph Format: lines `id label`, a line `#`, and lines `id id label`."""

import re

from gdformat.formats.admission import admit
from gdformat.formats.colours import untyped
from gdformat.formats.detect import TGF_SEPARATOR
from gdformat.formats.faults import FileFault, decoded, filled_lines, line_fault
from gdformat.formats.graphs.named_graph import NamedGraph
from gdformat.formats.options import Reading, ReadOptions


def read(text: bytes, options: ReadOptions) -> Reading:
    separator = re.search(TGF_SEPARATOR, text)
    if separator is None:
        raise FileFault("file.cut-short", "a TGF file has a line '#' after its vertices, and this has none")
    graph = NamedGraph(options, bool(options.directed))
    ids: dict[bytes, str] = {}
    labelled = 0  # A label may be a weight.
    for line in filled_lines(text):
        words = line[0].split(None, 1 if line.start() < separator.start() else 2)
        if line.start() < separator.start():
            if words[0] in ids:
                raise line_fault(text, line.start(), "another vertex has this id")
            ids[words[0]] = decoded(words[0], text)
            label = decoded(words[1].strip(), text) if len(words) > 1 else None
            graph.add_vertex(ids[words[0]], label, 0, {} if label is None else {"label": label})
        elif line.start() >= separator.end():
            if len(words) < 2 or words[0] not in ids or words[1] not in ids:
                raise line_fault(text, line.start(), "expected the ids of two vertices", "file.range")
            attributes = {"label": untyped(words[2].strip().decode(errors="backslashreplace"))} if words[2:] else {}
            graph.add_edge(ids[words[0]], ids[words[1]], None, 0, attributes)
            labelled += len(attributes)
    found = graph.contents()
    found.edge_attributes = {name: each._replace(weights=labelled) for name, each in found.edge_attributes.items()}
    return admit(found, options)
