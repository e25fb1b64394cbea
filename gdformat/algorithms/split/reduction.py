"""Turning a linked tree into the split tree of its accessibility graph, and deleting a vertex.

The graph is never built. Only the nodes that are named, or that lose a marker, are decomposed again; the cost is that
of decomposing their prime labels, and of moving the smaller node at each join of two cliques or stars.
"""

from collections.abc import Iterable

from gdformat.algorithms.split.decompose import split_tree
from gdformat.algorithms.split.linked import NOWHERE, LinkedNode, Marker, bypass, is_reducible, node_join, turn_towards
from gdformat.algorithms.split.linking import build_nodes
from gdformat.model.graph import Graph
from gdformat.model.split.node_types import PRIME


def reduce_forest(nodes: list[LinkedNode]) -> None:
    """Takes all nodes of any forest: labels may be small, not connected or not prime."""
    markers = [marker for node in nodes for marker in node.markers]
    _cut([marker for marker in markers if not marker.node.degree(marker)])
    _repair(nodes, markers)


def delete_leaf(leaf: Marker) -> None:
    """Keeps a reduced forest reduced. A cut vertex takes a marker from one node of each component that it leaves."""
    _repair(_cut([leaf.opposite]), [])


def _cut(doomed: list[Marker]) -> Iterable[LinkedNode]:
    """Remove these markers' tree-edges, and then those of markers left with no neighbour. Returns the nodes hit."""
    hit: dict[LinkedNode, None] = {}
    while doomed:
        end = doomed.pop()
        for marker in (end, end.opposite):
            marker.opposite = marker
            node = marker.node
            if node is not NOWHERE:
                at_risk = node.neighbours(marker) if _may_isolate(node, marker) else ()
                node.remove(marker)
                doomed.extend(other for other in at_risk if not node.degree(other))
                hit[node] = None
    return hit


def _may_isolate(node: LinkedNode, marker: Marker) -> bool:
    return node.type == PRIME or marker is node.centre or len(node.markers) == 2


def _repair(nodes: Iterable[LinkedNode], suspects: list[Marker]) -> None:
    """Every marker has a neighbour. `suspects` gathers the tree-edges at which a join may be due."""
    for node in nodes:
        parts = [node]
        if node.type == PRIME and node.markers:
            suspects.extend(node.markers)
            parts = _decompose_label(node)
        suspects.extend(bypass(part) for part in parts if len(part.markers) == 2)
    for marker in suspects:
        if is_reducible(marker):
            node_join(marker)


def _decompose_label(node: LinkedNode) -> list[LinkedNode]:
    number = {marker: i for i, marker in enumerate(node.markers)}
    edges = ((i, number[other]) for marker, i in number.items() for other in node.edges[marker] if i < number[other])
    parts = build_nodes(split_tree(Graph.from_edges(len(number), edges).adjacency), list(number))
    if node.top is not None:
        turn_towards(node.top)
    return parts
