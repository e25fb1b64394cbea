"""Graphs in other programs' JSON: JSON Graph Format, Cytoscape.js, graphology and Gephi, and node-link data."""

import json
import re
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from gdformat.formats.faults import FileFault, decoded
from gdformat.formats.graphs import node_link
from gdformat.formats.graphs.named_graph import NamedGraph
from gdformat.formats.options import Reading, ReadOptions
from gdformat.formats.scanning import json_depths
from gdformat.model.messages import Flag, Message, either

_Members = dict[str, Any]


def read(text: bytes, options: ReadOptions) -> list[Reading]:
    """`options.format` is one of these four."""
    return [each for data in parsed(text, options) for each in readings_of(data, options.format or "", options)]


def parsed(text: bytes, options: ReadOptions) -> list[Any]:
    """One value, or several after one another."""
    options.limits.admit_nesting(json_depths(text)[1])
    source, at = decoded(text, text), 0
    values: list[Any] = []
    try:
        while (start := re.compile(r"\S").search(source, at)) or not values:
            value, at = json.JSONDecoder().raw_decode(source, start.start() if start else at)
            values.append(value)
        return values
    except json.JSONDecodeError as error:
        raise FileFault("json.syntax", f"not JSON: {error}") from None
    except ValueError:
        raise FileFault("json.number", "a number is too long") from None


def format_of(data: object) -> str:
    if isinstance(data, list) or (isinstance(data, dict) and "elements" in data and "nodes" not in data):
        return "cytoscape"
    if not isinstance(data, dict) or "nodes" not in data:
        return "jgf" if isinstance(data, dict) and ("graph" in data or "graphs" in data) else "node-link"
    nodes, edges = data["nodes"], data.get("edges", [])
    are_objects = all(
        isinstance(part, list) and all(isinstance(item, dict) for item in part) for part in (nodes, edges)
    )
    if not are_objects or not data.keys().isdisjoint(("links", "directed")) or any("id" in node for node in nodes):
        return "node-link"
    if nodes and all(isinstance(item.get("data"), dict) and "source" not in item for item in nodes + edges):
        return "cytoscape"
    ends = [edge.get(end) for edge in edges for end in ("source", "target")]
    keys = [str(node.get("key")) for node in nodes]
    if not all("key" in node for node in nodes) or not (set(keys).issuperset(map(str, ends)) or "options" in data):
        return "node-link"
    may_be_positions = "options" not in data and ends and all(type(end) is int and end < len(keys) for end in ends)
    if may_be_positions and keys != list(map(str, range(len(keys)))):
        ways = either(Flag("format", "graphology"), Flag("format", "node-link"))
        raise FileFault("file.ambiguous", Message("the edges may go by the nodes' keys or positions; pass {}", ways))
    return "node-link" if may_be_positions else "graphology"


def readings_of(data: object, format: str, options: ReadOptions) -> list[Reading]:
    if format == "node-link":
        return [node_link.reading_of(data, options)]
    readers: dict[str, Callable[[object, ReadOptions], Iterable[NamedGraph]]]
    readers = {"jgf": _jgf, "cytoscape": _cytoscape, "graphology": _graphology}
    return [graph.build() for graph in readers[format](data, options)]


def _jgf(data: Any, options: ReadOptions) -> Iterator[NamedGraph]:
    """Version 1 lists the nodes, and version 2 has them by id. A graph is directed unless it says otherwise."""
    data = _object(data, "JSON Graph Format")
    for members in _objects(data.get("graphs", [data.get("graph")]), "graphs"):
        if members.get("hyperedges"):
            raise FileFault("file.format", "the file has hyperedges, so it is not a graph")
        if "nodes" not in members and ("edges" in members or "links" in members or "directed" not in members):
            raise FileFault("file.syntax", 'a graph of JSON Graph Format has "nodes"')
        nodes = members.get("nodes", [])
        if isinstance(nodes, dict):
            nodes = [_object(node, "a node") | {"id": id} for id, node in nodes.items()]
        graph = NamedGraph(options, _flag(members, "directed") is not False)
        for node in _objects(nodes, "nodes"):
            _add_vertex(graph, _flattened(node, "metadata"), "id")
        for edge in _edges(members, data):
            directed = _flag(edge, "directed")
            _add_edge(graph, _flattened(node_link.without(edge, "directed"), "metadata"), directed)
        yield graph


def _cytoscape(data: Any, options: ReadOptions) -> Iterator[NamedGraph]:
    """It has no word for directions; networkx adds one."""
    elements = data.get("elements", data) if isinstance(data, dict) else data
    if isinstance(elements, dict) and "nodes" in elements:
        groups = ("nodes", _objects(elements["nodes"], "nodes")), ("edges", _edges(elements, data))
        elements = [{"group": group} | element for group, listed in groups for element in listed]
    stated = _flag(data, "directed") if isinstance(data, dict) else None
    graph = NamedGraph(options, bool(options.directed if stated is None else stated))
    for element in _objects(elements, "elements"):
        members = _object(element.get("data"), 'an element\'s "data"')
        if element.get("group", "edges" if "source" in members or "target" in members else "nodes") == "edges":
            _add_edge(graph, members, _flag(members, "directed"))
        else:
            _add_vertex(graph, members, "id")
    yield graph


def _graphology(data: Any, options: ReadOptions) -> Iterator[NamedGraph]:
    """In a mixed graph, which is the default, an edge is directed unless it says otherwise."""
    data = _object(data, "graphology's data")
    kind = _object(data.get("options", {}), '"options"').get("type", "mixed")
    if kind not in ("directed", "undirected", "mixed"):
        raise FileFault("file.syntax", 'the "type" of the graph is "directed", "undirected" or "mixed"')
    graph = NamedGraph(options, kind == "directed")
    for node in _objects(data.get("nodes"), "nodes"):
        _add_vertex(graph, _flattened(node, "attributes"), "key")
    for edge in _edges(data, data):
        directed = kind == "directed" or (kind != "undirected" and not _flag(edge, "undirected"))
        _add_edge(graph, _flattened(node_link.without(edge, "undirected"), "attributes"), directed)
    yield graph


def _object(value: object, what: str) -> _Members:
    if not isinstance(value, dict):
        raise FileFault("file.syntax", f"expected an object for {what}")
    return value


def _objects(value: object, what: str) -> list[_Members]:
    if not isinstance(value, list) or not all(isinstance(item, dict) for item in value):
        raise FileFault("file.syntax", f"expected a list of objects for the {what}")
    return value


def _edges(graph: _Members, document: _Members) -> list[_Members]:
    """They may be left out only where no other list could hold them."""
    for name, value in (*graph.items(), *document.items()) if "edges" not in graph else ():
        if value and isinstance(value, list) and name not in ("nodes", "graphs", "style"):
            raise FileFault("file.syntax", f'expected "edges" beside the "nodes", and found {name[:40]!r}')
    return _objects(graph.get("edges", []), "edges")


def _flag(members: _Members, name: str) -> bool | None:
    if (value := members.get(name)) not in (None, True, False):
        raise FileFault("file.syntax", f'"{name}" is true or false')
    return None if value is None else bool(value)


def _flattened(members: _Members, holder: str) -> _Members:
    """With the attributes that a member holds. One that has the name of another member gets the holder's before it."""
    held = _object(members.get(holder) or {}, f'"{holder}"')
    own = node_link.without(members, holder)
    return own | {f"{holder}.{name}" if name in own else name: value for name, value in held.items()}


def _id(members: _Members, key: str) -> str:
    if not isinstance(members.get(key), str | int | float | list):
        raise FileFault("file.syntax", f'expected a string for "{key}" in {json.dumps(members)[:80]}')
    value = members[key]
    return node_link.spellable(str(tuple(value) if isinstance(value, list) else value))


def _add_vertex(graph: NamedGraph, members: _Members, key: str) -> None:
    """It goes by its label or its name, or else its id."""
    name = next(
        (members[word] for word in ("label", "name") if members.get(word) and isinstance(members[word], str)), None
    )
    graph.add_vertex(_id(members, key), name and node_link.spellable(name), 0, node_link.without(members, key))


def _add_edge(graph: NamedGraph, members: _Members, directed: bool | None) -> None:
    ends = _id(members, "source"), _id(members, "target")
    graph.add_edge(*ends, directed, 0, node_link.without(members, "source", "target"))
