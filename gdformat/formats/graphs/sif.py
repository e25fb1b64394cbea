"""Cytoscape's SIF: a vertex, a kind of relation, and the vertices that it has it with. Or a vertex alone."""

from functools import lru_cache

from gdformat.formats.colours import untyped
from gdformat.formats.faults import filled_lines, line_fault
from gdformat.formats.names import Names
from gdformat.formats.options import Reading, ReadOptions


def read(text: bytes, options: ReadOptions) -> Reading:
    """If the file has a tab, only tabs separate, and names may hold spaces."""
    delimiter = b"\t" if any(b"\t" in line[0].rstrip() for line in filled_lines(text)) else None
    names = Names(text, options)
    marks = b"#" if options.comments is None else options.comments.encode(errors="replace")
    for line in filled_lines(text):
        if line[0][0] in marks and (options.comments is not None or line[0][1:2] in b" #"):
            continue
        words = [word for word in map(bytes.strip, line[0].split(delimiter)) if word]
        if len(words) == 2:
            raise line_fault(text, line.start(), "a SIF line has a vertex, a relation and other vertices, or one name")
        is_header = not names.number and [word.lower() for word in words[::2]] == [b"source", b"target"]
        if not is_header or len(words) > 3 or options.header is False:
            names.add_edges(words[0], words[2:], _relation(b"".join(words[1:2])))
    return names.build(directed=bool(options.directed))


@lru_cache(256)
def _relation(word: bytes) -> dict[str, object]:
    return {"relation": untyped(word.decode(errors="backslashreplace"))}
