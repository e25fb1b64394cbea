"""GraphML. A vertex goes by its `name` or `label` attribute, yEd's label, or its id. Nested graphs are flattened."""

import re

from gdformat.formats.colours import colour_texts, typed, untyped
from gdformat.formats.faults import FileFault
from gdformat.formats.graphs.named_graph import NamedGraph
from gdformat.formats.options import Reading, ReadOptions, Written
from gdformat.formats.xml_walk import XmlWalk
from gdformat.model.multigraph import AnyGraph

_ESCAPES = {ord(char): f"&#{ord(char)};" for char in "&<>\"'\t\n\r"}
_UNSPELLABLE = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def read(text: bytes, options: ReadOptions) -> list[Reading]:
    reader = _Reader(options)
    reader.walk(text)
    if not reader.readings:
        raise FileFault("file.syntax", "expected GraphML, with a <graph> element")
    return reader.readings


class _Vertex:
    def __init__(self, id: str, line: int, attributes: dict[str, object]) -> None:
        self.id = id
        self.line = line
        self.attributes = attributes
        self.name = ""
        self.drawn_name = ""


class _Reader(XmlWalk):
    def __init__(self, options: ReadOptions) -> None:
        super().__init__(options)
        self.readings: list[Reading] = []
        self._graph = NamedGraph(options)
        self._directed: list[bool] = []  # The default of each open graph.
        self._keys: dict[str, tuple[str, str]] = {}  # The name and type of each attribute.
        self._key = ("", "")  # That of the open <key> or <data>.
        self._is_declared = False
        self._domain = ""  # What the open <key> is for.
        self._defaults: dict[str, dict[str, object]] = {"node": {}, "edge": {}}
        self._edge: dict[str, object] = {}  # The attributes of the last edge.
        self._vertex: _Vertex | None = None  # The open node, until its attributes are known.
        self._value_depth = 0  # That of the open <data> or <default>, in which tags are not GraphML's.
        self._value: list[str] = []

    def opened(self, tag: str, attributes: dict[str, str]) -> None:
        above = self.path[-1] if self.path else None
        if self._value_depth:
            if tag == "Label" and self._vertex and not self._vertex.drawn_name:
                self._vertex.drawn_name = attributes.get("Text", "")
        elif above is None and tag != "graphml":
            raise FileFault("file.format", f"the file is XML but not GraphML: it starts with <{tag}>", self.line)
        elif tag in ("node", "edge") and above != "graph":
            raise FileFault("file.syntax", f"<{tag}> belongs inside <graph>", self.line)
        elif tag == "edge":
            stated = attributes.get("directed", attributes.get("isDirect"))  # The second is Graph Online's.
            directed = self._directed[-1] if stated is None else stated in ("true", "1")
            self._edge = _own(attributes, "source", "target", "directed", "isDirect")
            self._graph.add_edge(attributes["source"], attributes["target"], directed, self.line, self._edge)
        elif tag == "node":
            self._vertex = _Vertex(attributes["id"], self.line, _own(attributes, "id"))
        elif tag == "data" or (tag == "default" and above == "key"):
            if tag == "data":
                key = attributes.get("key", "")
                self._is_declared = key in self._keys
                self._key = self._keys.get(key, (key, ""))
            self._value_depth, self._value = len(self.path), []
        elif tag == "key":
            name = attributes.get("attr.name") or attributes.get("yfiles.type") or attributes["id"]
            self._key = self._keys[attributes["id"]] = name, attributes.get("attr.type", "")
            self._domain = attributes.get("for", "all")
        elif tag == "graph":
            self._add_vertex()
            self._directed.append(attributes.get("edgedefault") == "directed")
            if len(self._directed) == 1:
                self._graph = NamedGraph(self.options, self._directed[0])
                self._graph.vertex_defaults, self._graph.edge_defaults = self._defaults.values()
        elif tag == "hyperedge":
            raise FileFault("file.format", "the file has a hyperedge, so it is not a graph", self.line)

    def closed(self, tag: str) -> None:
        if self._value_depth:
            if len(self.path) == self._value_depth:
                self._value_depth = 0
                self._take_value("".join(self._value))
        elif tag == "node":
            self._add_vertex()
        elif tag == "graph":
            self._directed.pop()
            if not self._directed:
                self.readings.append(self._graph.build())

    def characters(self, text: str) -> None:
        if self._value_depth:
            self._value.append(text)
            if self.path[-1] in ("NodeLabel", "Label.Text") and self._vertex and not self._vertex.drawn_name:
                self._vertex.drawn_name = text.strip()

    def _take_value(self, text: str) -> None:
        name, type_name = self._key
        if self.path[-1] == "key":
            for domain, defaults in self._defaults.items():
                if self._domain in (domain, "all") and (text or name == "colour"):
                    defaults[name] = typed(text, type_name)
        elif self.path[-1] == "edge":
            self._edge[name] = text.strip() if name == "edgegraphics" else typed(text, type_name)
        elif self.path[-1] == "node" and self._vertex:
            self._vertex.attributes[name] = typed(text, type_name)
            if name.lower() in ("name", "label") and self._is_declared and not self._vertex.name:
                self._vertex.name = text

    def _add_vertex(self) -> None:
        if vertex := self._vertex:
            name = vertex.name.strip() or vertex.drawn_name or None
            self._graph.add_vertex(vertex.id, name, vertex.line, vertex.attributes)
        self._vertex = None


def _own(attributes: dict[str, str], *known: str) -> dict[str, object]:
    """What a tag has beside GraphML's own, as Gephi's `label` and `weight`."""
    return {name: untyped(text) for name, text in attributes.items() if name not in known and ":" not in name}


def write(graph: AnyGraph) -> Written:
    labels, lost = graph.labels or [], []
    if any(map(_UNSPELLABLE.search, labels)):
        labels = []
        lost.append("the vertex names, one of which XML cannot spell")
    ids = [label.translate(_ESCAPES) for label in labels] or list(map(str, range(graph.n)))
    keys, endings = [], {"node": ["/>"] * graph.n, "edge": ["/>"] * graph.m}
    for tag, member, key in ("node", "colours", "colour"), ("edge", "edge_colours", "edge_colour"):
        texts, numbers = colour_texts(graph, member), list(map(str, getattr(graph, member, None) or ()))
        if any(map(_UNSPELLABLE.search, texts)):
            texts = numbers
            lost.append(f"the names of the {member.replace('_', ' ')}, one of which XML cannot spell")
        if texts:
            type_name = "long" if texts == numbers else "string"
            keys.append(f'  <key id="{key}" for="{tag}" attr.name="colour" attr.type="{type_name}"/>')
            endings[tag] = [f'><data key="{key}">{text.translate(_ESCAPES)}</data></{tag}>' for text in texts]
    edges = zip(graph.pairs[::2], graph.pairs[1::2], endings["edge"], strict=True)
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
        *keys,
        f'  <graph edgedefault="{"directed" if graph.kind.endswith("digraph") else "undirected"}">',
        *(f'    <node id="{id}"{ending}' for id, ending in zip(ids, endings["node"], strict=True)),
        *(f'    <edge source="{ids[u]}" target="{ids[v]}"{ending}' for u, v, ending in edges),
        "  </graph>",
        "</graphml>\n",
    ]
    return Written("\n".join(lines).encode(), lost)
