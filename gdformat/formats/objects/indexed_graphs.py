"""The graphs of igraph, rustworkx and PyZX, whose vertices go by an index and may have a name beside it."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any

from gdformat.formats import ReadOptions
from gdformat.formats.contents import attributes_of
from gdformat.formats.objects.named_pairs import Taken, graph_input, in_numbering_order, numbered_pairs


def from_igraph(graph: Any, options: ReadOptions) -> Taken:
    """A vertex goes by its attribute `name`, or by the name that it had in networkx, or else by its index."""
    options.limits.admit_vertices(graph.vcount())
    attributes = {key: graph.vs[key] for key in graph.vs.attributes()}
    names = _names(range(graph.vcount()), attributes.get("name") or attributes.get("_nx_name") or ())
    of_vertices = [vertex.attributes() for vertex in graph.vs] if attributes else []
    of_edges = [edge.attributes() for edge in graph.es] if graph.es.attributes() else []
    return _taken(names, graph.get_edgelist(), graph.is_directed(), of_edges, of_vertices, options)


def from_rustworkx(graph: Any, options: ReadOptions) -> Taken:
    """A vertex goes by its payload, or by the `name` in a payload that is a dict, or else by its index."""
    options.limits.admit_vertices(graph.num_nodes())
    payloads = list(graph.nodes())
    rows = [payload if isinstance(payload, Mapping) else {"name": payload} for payload in payloads]
    names = _names(list(graph.node_indices()), [row.get("name", row.get("__networkx_node__")) for row in rows])
    of_edges = [
        data if isinstance(data, Mapping) else {} if data is None else {"weight": data} for data in graph.edges()
    ]
    return _taken(names, graph.edge_list(), hasattr(graph, "in_degree"), of_edges, rows, options)


def from_pyzx(graph: Any, options: ReadOptions) -> Taken:
    """The graph under a ZX diagram. The spiders' types and phases, and the edges' types, are attributes."""
    options.limits.admit_vertices(graph.num_vertices())
    vertices, edges = list(graph.vertices()), list(graph.edges())
    of_vertices = [{"type": graph.type(v), "phase": graph.phase(v)} for v in vertices]
    of_edges = [{"type": graph.edge_type(edge)} for edge in edges]
    return _taken({v: v for v in vertices}, map(graph.edge_st, edges), False, of_edges, of_vertices, options)


def _names(indices: Sequence[int], offered: Sequence[object]) -> dict[int, Hashable]:
    """The offered names serve only if each vertex has its own."""
    try:
        usable = len(set(offered) - {None}) == len(indices)
    except TypeError:
        usable = False
    return dict(zip(indices, offered if usable else indices, strict=True))


def _taken(
    name_of: Mapping[int, Hashable],
    edges: Iterable[tuple[int, int]],
    directed: bool,
    of_edges: Sequence[Mapping[str, object]],
    of_vertices: Sequence[Mapping[str, object]],
    options: ReadOptions,
) -> Taken:
    """The attributes of the vertices come in the order of `name_of`."""
    names = in_numbering_order(name_of.values())
    row_of = dict(zip(name_of.values(), of_vertices, strict=False))
    pairs = numbered_pairs(names, ((name_of[u], name_of[v]) for u, v in edges))
    attributes = attributes_of(of_edges), attributes_of([row_of[name] for name in names] if row_of else ())
    return graph_input(names, pairs, "arcs" if directed else "edges", options, *attributes)
