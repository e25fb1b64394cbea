"""TSPLIB's Hamiltonian cycle problems (HCP), with edges as pairs or as lists that each end in -1."""

import re
from array import array

from gdformat.formats.admission import admit
from gdformat.formats.contents import Contents
from gdformat.formats.faults import FileFault, filled_lines, line_fault, whole_number
from gdformat.formats.options import Reading, ReadOptions


def read(text: bytes, options: ReadOptions) -> Reading:
    fields, begin = _specification(text)
    n = whole_number(fields.get(b"DIMENSION", b""))
    layout = fields.get(b"EDGE_DATA_FORMAT", b"EDGE_LIST")
    if n is None or layout not in (b"EDGE_LIST", b"ADJ_LIST"):
        raise FileFault("file.syntax", "a TSPLIB HCP file gives its DIMENSION, and has an EDGE_LIST or an ADJ_LIST")
    options.limits.admit_vertices(n)
    pairs = array("i")
    tail = None  # The vertex whose edge or list is being read.
    words = re.compile(rb"\S+").finditer(text, begin)
    for word in words:
        vertex = whole_number(word[0])
        if word[0] in (b"-1", b"EOF") and tail is None:
            break
        if word[0] == b"-1" and layout == b"ADJ_LIST":
            tail = None
        elif vertex is None or not 1 <= vertex <= n:
            raise line_fault(text, word.start(), f"expected a vertex from 1 to {n:,}", "file.range")
        elif tail is None:
            tail = vertex
        else:
            pairs.extend((tail - 1, vertex - 1))
            tail = tail if layout == b"ADJ_LIST" else None
    else:
        raise FileFault("file.cut-short", "the file ends before the -1 that closes its edges")
    after = next((word for word in words if word[0] not in (b"-1", b"EOF")), None)
    if after and not after[0].startswith(b"FIXED_EDGES"):
        raise line_fault(text, after.start(), "expected EOF after the edges")
    return admit(Contents(n, pairs, "neighbours" if layout == b"ADJ_LIST" else "list", range(1, n + 1)), options)


def _specification(text: bytes) -> tuple[dict[bytes, bytes], int]:
    """The lines `KEY : value`, and where the edges begin."""
    fields: dict[bytes, bytes] = {}
    are_fixed_edges = False  # Those are edges already, which a tour must use.
    for line in filled_lines(text):
        key, colon, value = (part.strip() for part in line[0].upper().partition(b":"))
        if key == b"TYPE" and value != b"HCP":
            raise line_fault(text, line.start(), "of TSPLIB's files only those of type HCP are graphs", "file.format")
        if key == b"EDGE_DATA_SECTION":
            return fields, line.end()
        are_fixed_edges = are_fixed_edges or key.startswith(b"FIXED_EDGES")
        if not colon and not (are_fixed_edges and re.fullmatch(rb"FIXED_EDGES\w*|[-\d\s]*", key)):
            raise line_fault(text, line.start(), "expected TSPLIB's 'KEY : value', or EDGE_DATA_SECTION")
        fields[key] = value
    raise FileFault("file.cut-short", "the TSPLIB HCP file ends before EDGE_DATA_SECTION")
