"""Node-link JSON, as networkx and d3 have it, with its edges under `edges` or `links`."""

import json
from collections.abc import Hashable
from typing import Any

from gdformat.formats.faults import FileFault
from gdformat.formats.graphs.named_graph import NamedGraph
from gdformat.formats.options import Reading, ReadOptions, warned


def reading_of(data: Any, options: ReadOptions) -> Reading:
    nodes, edges = _lists(data)
    graph = NamedGraph(options, bool(data.get("directed")))
    nodes = [node if isinstance(node, dict) else {"id": node} for node in nodes]
    ids = [_id(node.get("id", i)) for i, node in enumerate(nodes)]
    names = [_name(node) for node in nodes]
    for node, id, name in zip(nodes, ids, names, strict=True):
        graph.add_vertex(id, None if "id" in node else name, 0, without(node, "id"))
    ends = [end for i, edge in enumerate(edges) for end in _ends(edge, i)]
    ends, warning = _as_ids(ends, ids, names)
    for tail, head, edge in zip(ends[::2], ends[1::2], edges, strict=True):
        graph.add_edge(tail, head, None, 0, _edge_attributes(edge))
    return warned(graph.build(), warning)


def without(members: dict[str, Any], *keys: str) -> dict[str, Any]:
    return {key: value for key, value in members.items() if key not in keys}


def _edge_attributes(edge: object) -> dict[str, Any]:
    """Some libraries keep them in an object of their own."""
    if not isinstance(edge, dict):
        return {}
    own = without(edge, *(("source", "target") if "source" in edge and "target" in edge else ("from", "to")))
    for holder in ("attributes", "data", "metadata"):
        if isinstance(own.get(holder), dict) and own[holder].keys().isdisjoint(own):
            own |= own.pop(holder)
    return own


def _lists(data: Any) -> list[list[Any]]:
    lists = [data[key] for key in ("nodes", "edges", "links") if key in data] if isinstance(data, dict) else []
    if len(lists) != 2 or "nodes" not in data or not all(isinstance(part, list) for part in lists):
        message = 'expected a document with "gdformat": 1, or node-link data with "nodes" and either "edges" or "links"'
        raise FileFault("file.format", message)
    return lists


def _name(node: dict[str, object]) -> str | None:
    name = node.get("name")
    return spellable(name) if isinstance(name, str) else None


def _ends(edge: object, i: int) -> list[Hashable]:
    if isinstance(edge, list) and len(edge) == 2:
        return [_id(end) for end in edge]
    for keys in (("source", "target"), ("from", "to")):
        if isinstance(edge, dict) and keys[0] in edge and keys[1] in edge:
            ends = [edge[key] for key in keys]  # d3 puts the nodes themselves there.
            return [_id(end.get("id", end.get("name", end)) if isinstance(end, dict) else end) for end in ends]
    raise FileFault("file.syntax", f'edge {i} is not an object with a "source" and a "target"')


def _as_ids(ends: list[Hashable], ids: list[Hashable], names: list[str | None]) -> tuple[list[Hashable], str | None]:
    """Links go by id. Where they cannot, all of them may go by name, or by position."""
    used = set(ends)
    if used <= set(ids):
        return ends, None
    if len(set(names)) == len(names) and used <= set(names):
        by_name: dict[Hashable, Hashable] = dict(zip(names, ids, strict=True))
        return [by_name[end] for end in ends], None
    if all(type(end) is int and 0 <= end < len(ids) for end in used):
        by_position: dict[Hashable, Hashable] = dict(enumerate(ids))
        if not {str(end) for end in used} & {str(id) for id in ids}:
            return [by_position[end] for end in ends], None
        if not {str(end) for end in used} <= {str(id) for id in ids}:
            return [by_position[end] for end in ends], "some links end at no id, so all are taken as positions, from 0"
        if all(str(id) == str(position) for position, id in by_position.items()):
            return [by_position[end] for end in ends], None
    return ends, None


def _id(value: object) -> Hashable:
    """A tuple was saved as an array; it goes by its JSON text."""
    if isinstance(value, str):
        return spellable(value)
    return value if type(value) in (int, float) else _Compound(json.dumps(value))


def spellable(name: str) -> str:
    return name.encode(errors="backslashreplace").decode()


class _Compound(str):
    """Equal to no id that is a string."""

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Compound) and str(self) == str(other)

    def __hash__(self) -> int:
        return hash(str(self))

    def __repr__(self) -> str:
        return str(self)
