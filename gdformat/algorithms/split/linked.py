"""Graph-labelled trees as linked objects, which can be changed in place in any order.

Node-join and node-split are Definitions 2.11 and 2.12 of Gioan, Paul, Tedder and Corneil.
"""

from collections.abc import Collection

from gdformat.model.split.node_types import CLIQUE, PRIME, STAR


class Marker:
    """One end of a tree-edge: a vertex of a node's label, or a leaf, whose `node` is NOWHERE."""

    __slots__ = ("node", "opposite")

    def __init__(self) -> None:
        self.node = NOWHERE
        self.opposite = self  # Until it is linked.


class LinkedNode:
    """`markers` is a set with an order. Only a prime node, which may have any label, keeps `edges`."""

    __slots__ = ("centre", "edges", "markers", "top", "type")

    def __init__(self, type: int) -> None:
        self.type = type
        self.markers: dict[Marker, None] = {}
        self.edges: dict[Marker, set[Marker]] = {}
        self.centre: Marker | None = None
        self.top: Marker | None = None  # Leads to the parent, which is never a leaf.

    def add(self, marker: Marker, neighbours: Collection[Marker] = ()) -> Marker:
        """Only a prime node is told the neighbours."""
        marker.node = self
        self.markers[marker] = None
        if self.type == PRIME:
            self.edges[marker] = set(neighbours)
            for other in neighbours:
                self.edges[other].add(marker)
        return marker

    def remove(self, marker: Marker) -> None:
        del self.markers[marker]
        marker.node = NOWHERE
        for other in self.edges.pop(marker, ()):
            self.edges[other].remove(marker)
        if self.top is marker:
            self.top = None

    def degree(self, marker: Marker) -> int:
        if self.type == PRIME:
            return len(self.edges[marker])
        if self.type == CLIQUE or marker is self.centre:
            return len(self.markers) - 1
        return int(self.centre in self.markers)

    def neighbours(self, marker: Marker) -> set[Marker]:
        """A new set."""
        if self.type == PRIME:
            return set(self.edges[marker])
        if self.type == CLIQUE or marker is self.centre:
            return self.markers.keys() - {marker}
        return {self.centre} if self.centre is not None and self.centre in self.markers else set()

    def list_edges(self) -> None:
        if self.type != PRIME:
            self.edges = {marker: self.neighbours(marker) for marker in self.markers}
            self.type, self.centre = PRIME, None

    def drop_edges_if_degenerate(self) -> None:
        others = len(self.markers) - 1
        hubs = [marker for marker, seen in self.edges.items() if len(seen) == others]
        if len(hubs) == len(self.markers):
            self.type, self.edges = CLIQUE, {}
        elif hubs and sum(map(len, self.edges.values())) == 2 * others:
            self.type, self.centre, self.edges = STAR, hubs[0], {}


NOWHERE = LinkedNode(-1)


def link(one: Marker, other: Marker) -> None:
    one.opposite, other.opposite = other, one


def turn_towards(marker: Marker) -> None:
    """Make the marker the top of its node, reversing the path to the old root."""
    while marker.node is not NOWHERE:
        old, marker.node.top = marker.node.top, marker
        if old is None:
            return
        marker = old.opposite


def is_reducible(marker: Marker) -> bool:
    """Whether the nodes at the marker's tree-edge make one clique or one star."""
    one, other = marker.node, marker.opposite.node
    if one.type == other.type == STAR:
        return (marker is one.centre) != (marker.opposite is other.centre)
    return one.type == other.type == CLIQUE


def node_join(marker: Marker) -> LinkedNode:
    """Contract the marker's tree-edge. The node with fewer markers moves into the other."""
    if len(marker.node.markers) < len(marker.opposite.node.markers):
        marker = marker.opposite
    opposite = marker.opposite
    kept, moved = marker.node, opposite.node
    top = moved.top if kept.top is marker else kept.top
    frontier: set[Marker] = set()
    other_frontier: set[Marker] = set()
    if not is_reducible(marker):
        kept.list_edges()
        moved.list_edges()
        frontier, other_frontier = kept.edges[marker], moved.edges[opposite]
    elif kept.centre is marker:
        kept.centre = moved.centre
    kept.remove(marker)
    moved.remove(opposite)
    for other in moved.markers:
        other.node = kept
    kept.markers.update(moved.markers)
    kept.edges.update(moved.edges)
    for other in frontier:
        kept.edges[other] |= other_frontier
    for other in other_frontier:
        kept.edges[other] |= frontier
    kept.top = top
    return kept


def is_split(node: LinkedNode, side: set[Marker]) -> bool:
    if not 2 <= len(side) <= len(node.markers) - 2:
        return False
    return node.type != PRIME or len({frozenset(node.edges[marker] - side) for marker in side} - {frozenset()}) <= 1


def node_split(node: LinkedNode, side: Collection[Marker]) -> Marker:
    """Move one side of a split to a new node, reading no other marker. Returns the marker that leads to it."""
    new = LinkedNode(node.type)
    top = node.top
    frontier: list[Marker] = []
    other_frontier: set[Marker] = set()
    if node.type == PRIME:
        inside = set(side)
        frontier = [marker for marker in side if not node.edges[marker] <= inside]
        other_frontier = node.edges[frontier[0]] - inside if frontier else set()
        new.edges = {marker: node.edges[marker] & inside for marker in side}
    for marker in side:
        node.remove(marker)
        marker.node = new
    new.markers = dict.fromkeys(side)
    inner, outer = new.add(Marker(), frontier), node.add(Marker(), other_frontier)
    link(inner, outer)
    if node.type == STAR:
        new.centre, node.centre = (node.centre, outer) if node.centre in new.markers else (inner, node.centre)
    new.top, node.top = (top, outer) if top in new.markers else (inner, top)
    return outer


def bypass(node: LinkedNode) -> Marker:
    """Take out a node of two adjacent markers, unless it links two leaves. Returns an end of the edge that is left."""
    one, other = (marker.opposite for marker in node.markers)
    if one.node is NOWHERE:
        one, other = other, one
    if one.node is NOWHERE:
        node.type, node.centre, node.edges = CLIQUE, None, {}
        return one
    if node.top is None:
        one.node.top = None
    for marker in list(node.markers):
        node.remove(marker)
    link(one, other)
    return one
