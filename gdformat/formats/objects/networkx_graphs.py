"""Between graph documents and networkx graphs. Colours are the attribute `colour`, of nodes and of edges."""

from collections.abc import Hashable
from contextlib import suppress
from typing import TYPE_CHECKING, Any

from gdformat.formats import ReadOptions
from gdformat.formats.colours import colour_texts
from gdformat.formats.contents import Attribute, Attributes, Listing, attributes_of, is_weight
from gdformat.formats.objects.dict_of_dicts import pairs_of
from gdformat.formats.objects.named_pairs import (
    Taken,
    graph_input,
    in_numbering_order,
    keys_as_attribute,
    numbered_pairs,
)
from gdformat.model.arrays import Ints
from gdformat.model.input import Input, is_numbered

if TYPE_CHECKING:
    import networkx

    from gdformat.model.multigraph import AnyGraph


def to_networkx(document: "AnyGraph", about: Input | None = None) -> "networkx.Graph[Hashable]":
    """A MultiGraph or a MultiDiGraph only where two edges have the same ends."""
    import networkx

    names = (about or Input(document)).names
    ends = [names[end] for end in document.pairs]
    edges = list(zip(ends[::2], ends[1::2], strict=True))
    kind = "DiGraph" if document.kind.endswith("digraph") else "Graph"
    has_repeats = document.kind.startswith("multi") and len(set(edges)) < len(edges)
    graph: networkx.Graph[Hashable] = getattr(networkx, "Multi" * has_repeats + kind)()
    graph.add_nodes_from(names)
    if texts := colour_texts(document, "edge_colours"):
        colours = zip(texts, getattr(document, "edge_colours", ()), strict=True)
        data = [{"colour": colour if text == str(colour) else text} if text else {} for text, colour in colours]
        graph.add_edges_from((*edge, each) for edge, each in zip(edges, data, strict=True))
    else:
        graph.add_edges_from(edges)
    if document.colours:
        networkx.set_node_attributes(graph, dict(zip(names, document.colours, strict=True)), "colour")
    # networkx's writers refuse a dict here, so it stays away unless something was dropped or the like.
    if meta := {key: value for key, value in (document.meta or {}).items() if key not in ("ignored", "edge_colours")}:
        graph.graph["meta"] = meta
    return graph


def from_networkx(graph: "networkx.Graph[Hashable]", options: ReadOptions) -> Taken:
    options.limits.admit_vertices(len(graph))
    names = in_numbering_order(graph)
    nodes: dict[Hashable, dict[str, object]] = {name: data for name, data in graph.nodes(data=True) if data}
    pairs, of_edges = _edges(graph, names)
    of_vertices = attributes_of([nodes.get(name, {}) for name in names]) if nodes else {}
    listing: Listing = "arcs" if graph.is_directed() else "edges"
    return graph_input(names, pairs, listing, options, of_edges, of_vertices)


def _edges(graph: "networkx.Graph[Hashable]", names: list[Hashable]) -> tuple[Ints, Attributes]:
    """The pairs, and their attributes."""
    if not graph.is_multigraph():
        rows: list[Any] = list(map(dict(graph.adjacency()).__getitem__, names))
        number = None if is_numbered(names) else dict(zip(names, range(len(names)), strict=True))
        with suppress(TypeError):  # A view or a subclass has other mappings than dicts.
            pairs, columns = pairs_of(rows, number, graph.is_directed())
            by_name = {str(key): columns[key] for key in sorted(columns, key=str)}
            return pairs, {name: _attribute(name, column, len(pairs) // 2) for name, column in by_name.items()}
    edges = list(graph.edges(data=True))
    attributes = attributes_of([edge[2] for edge in edges])
    if graph.is_multigraph():
        keyed: Any = graph
        attributes = keys_as_attribute([key for _, _, key in keyed.edges(keys=True)]) | attributes
    return numbered_pairs(names, (edge[:2] for edge in edges)), attributes


def _attribute(name: str, column: dict[int, object] | list[object], m: int) -> Attribute:
    def values() -> list[object]:
        if isinstance(column, list):
            return column if len(column) == m else column + [None] * (m - len(column))
        return list(map(column.get, range(m)))

    return Attribute(values, sum([value is not None for value in values()]) if is_weight(name) else 0)
