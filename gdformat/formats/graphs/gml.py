"""GML: nested lists of keys and values. A vertex goes by its `label`, its `name`, or else its `id`."""

import re
from html import unescape

from gdformat.formats.colours import typed
from gdformat.formats.faults import FileFault, decoded, excerpt, fault_at
from gdformat.formats.graphs.named_graph import NamedGraph
from gdformat.formats.options import Reading, ReadOptions
from gdformat.model.messages import Flag, Message

_TOKEN = re.compile(rb'#.*|"[^"]*"?|[\[\]]|[^\s\[\]"]+')
_Item = list[tuple[bytes, bytes]]  # The keys and values of a node or an edge. A nested key has those above it too.


def read(text: bytes, options: ReadOptions) -> list[Reading]:
    readings = []
    graph = NamedGraph(options)
    path: list[bytes] = []  # The keys of the open lists.
    item: _Item = []
    key = None
    line, counted = 1, 0  # The line of the open node or edge, and its offset.
    for match in _TOKEN.finditer(text):
        token = match[0]
        if token[0] == 35:  # #
            continue
        if key is None and token == b"]" and path:
            closed = path.pop()
            if path == [b"graph"]:
                _add(graph, closed, item, line, text)
            elif not path and closed == b"graph":
                readings.append(graph.build(_attribute))
        elif key is None and (token[:1].isalpha() or token[0] == 95):  # _
            key = token
        elif key is None or token == b"]":
            expected = "a key" if key is None else "a value"
            raise fault_at(text, match.start(), f"expected {expected} in {excerpt(text, match.start())}")
        elif token == b"[":
            path.append(key.lower())
            options.limits.admit_nesting(len(path))
            if path == [b"graph"]:
                graph = NamedGraph(options)
            elif len(path) == 2:
                item, line, counted = [], line + text.count(b"\n", counted, match.start()), match.start()
            key = None
        else:
            if len(path) >= 2:
                item.append((key if len(path) == 2 else b".".join([path[2][:100], *path[3:][-1:], key]), token))
            elif path == [b"graph"] and key.lower() == b"directed":
                graph.directed = token.strip(b'"').lower() not in (b"0", b"false")
            key = None
    if path or key is not None:
        raise fault_at(text, len(text), "the file ends before its brackets close", "file.cut-short")
    if not readings:
        raise FileFault("file.syntax", Message("expected 'graph [ ... ]'; {} names another format", Flag("format")))
    return readings


def _attribute(tokens: list[bytes] | None) -> object:
    """A key that is repeated has a list."""
    texts = [(_unescaped(token.strip(b'"').decode(errors="backslashreplace")), token) for token in tokens or ()]
    values = [typed(text, "" if token.startswith(b'"') else "double") for text, token in texts]
    return values[0] if len(values) == 1 else values or None


def _unescaped(value: str) -> str:
    if "&" not in value:
        return value
    return re.sub(r"&(#[0-9]{1,7}|#x[0-9a-fA-F]{1,6}|\w+);", lambda entity: unescape(entity[0]), value)


def _add(graph: NamedGraph, key: bytes, item: _Item, line: int, text: bytes) -> None:
    structure = (b"id",) if key == b"node" else (b"source", b"target")
    needs = (*structure, b"label", b"name") if key == b"node" else structure
    used = {name.lower(): _unescaped(decoded(token.strip(b'"'), text)) for name, token in item if name.lower() in needs}
    attributes: dict[str, list[bytes]] = {}
    for name, token in item:
        if name.lower() not in structure:
            attributes.setdefault(name.decode(errors="replace"), []).append(token)
    if key == b"node":
        label = used.get(b"label") or used.get(b"name") or None
        graph.add_vertex(used[b"id"] if b"id" in used else _NoId(graph.n), label, line, attributes)
    elif key == b"edge":
        for needed in structure:
            if needed not in used:
                raise FileFault("file.syntax", f"this edge has no {needed.decode()}", line)
        graph.add_edge(used[b"source"], used[b"target"], None, line, attributes)


class _NoId:
    """Stands for the id that an isolated node may leave out. No edge can name it."""

    def __init__(self, vertex: int) -> None:
        self._vertex = vertex

    def __repr__(self) -> str:
        return f"node {self._vertex + 1}"
