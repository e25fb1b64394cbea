"""Gephi's GEXF. A vertex goes by its label, or else its id. Nested nodes are flattened."""

from gdformat.formats.colours import typed, untyped
from gdformat.formats.faults import FileFault
from gdformat.formats.graphs.named_graph import NamedGraph
from gdformat.formats.options import Reading, ReadOptions, warned
from gdformat.formats.xml_walk import XmlWalk

_TIMES = frozenset(("start", "end", "timestamp", "timestamps", "intervals"))
_STRUCTURE = ("source", "target", "type")


def read(text: bytes, options: ReadOptions) -> list[Reading]:
    reader = _Reader(options)
    reader.walk(text)
    if not reader.readings:
        raise FileFault("file.syntax", "expected GEXF, with a <graph> element")
    return reader.readings


class _Reader(XmlWalk):
    def __init__(self, options: ReadOptions) -> None:
        super().__init__(options)
        self.readings: list[Reading] = []
        self._graph = NamedGraph(options)
        self._class = ""  # That of the open <attributes>: "node" or "edge".
        self._keys: dict[tuple[str, str], tuple[str, str]] = {}  # By class and id, each attribute's title and type.
        self._key = ("", "")
        self._owners: list[tuple[str, dict[str, object]]] = []  # Each open node or edge, with its attributes.
        self._has_times = False

    def opened(self, tag: str, attributes: dict[str, str]) -> None:
        if not self.path and tag != "gexf":
            raise FileFault("file.format", f"the file is XML but not GEXF: it starts with <{tag}>", self.line)
        if tag in ("node", "edge", "spell", "attvalue"):
            if self.path[1:2] != ["graph"] and tag != "attvalue":
                raise FileFault("file.syntax", f"<{tag}> belongs inside <graph>", self.line)
            self._has_times = self._has_times or not _TIMES.isdisjoint(attributes)
        if tag in ("node", "edge"):
            self._open_owner(tag, attributes)
        elif self._owners:
            self._describe_owner(tag, attributes)
        elif tag == "attributes":
            self._class = attributes.get("class", "")
        elif tag == "attribute":
            title = attributes.get("title", attributes["id"])
            is_gephis_weight = self._class == "edge" and attributes["id"] == "weight"
            self._key = "weight" if is_gephis_weight else title, attributes.get("type", "")
            self._keys[self._class, attributes["id"]] = self._key
        elif tag == "graph" and len(self.path) == 1:
            self._graph = NamedGraph(self.options, attributes.get("defaultedgetype") == "directed")

    def _open_owner(self, tag: str, attributes: dict[str, str]) -> None:
        own: dict[str, object] = {name: untyped(text) for name, text in attributes.items() if name not in _STRUCTURE}
        self._owners.append((tag, own))
        if tag == "node":
            own |= {"label": attributes["label"]} if "label" in own else {}  # As it is written, since it is the name.
            self._graph.add_vertex(attributes["id"], attributes.get("label") or None, self.line, own)
            del own["id"]
            return
        if "weight" in own:  # Gephi writes the default, 1, on every edge.
            self._graph.edge_defaults.setdefault("weight", 1)
            if (weight := typed(str(own.pop("weight")), "double")) != self._graph.edge_defaults["weight"]:
                own["weight"] = weight
        directed = attributes["type"] == "directed" if "type" in attributes else None
        self._graph.add_edge(attributes["source"], attributes["target"], directed, self.line, own)

    def _describe_owner(self, tag: str, attributes: dict[str, str]) -> None:
        class_, own = self._owners[-1]
        if tag == "attvalue":
            key = attributes.get("for") or attributes["id"]
            title, type_name = self._keys.get((class_, key), (key, ""))
            own[title] = typed(attributes["value"], type_name)
        elif tag == "color":  # That of the drawing.
            own.setdefault(tag, attributes.get("hex", ",".join(attributes.get(channel, "") for channel in "rgb")))
        elif attributes and tag not in ("nodes", "edges"):
            own.setdefault(tag, attributes)

    def closed(self, tag: str) -> None:
        if tag in ("node", "edge"):
            self._owners.pop()
        elif tag == "graph" and len(self.path) == 1:
            note = "the graph changes over time, and all its times are taken together" if self._has_times else None
            self.readings.append(warned(self._graph.build(), note))

    def characters(self, text: str) -> None:
        if self.path[-1] == "default":
            title, type_name = self._key
            defaults = self._graph.vertex_defaults if self._class == "node" else self._graph.edge_defaults
            defaults[title] = typed(text, type_name)
