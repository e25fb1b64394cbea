"""Adding a vertex with any neighbours to a linked split tree (Gioan, Paul, Tedder and Corneil, section 4).

A marker is perfect if the vertex sees just the accessible leaves behind it, empty if it sees no leaf behind it, and
mixed otherwise. The cost is the size of the subtree that spans the neighbours, plus that of the prime label that gets
the vertex or is searched for its twin; when components are united, plus the paths to their roots.
"""

from collections import deque
from collections.abc import Sequence

from gdformat.algorithms.split.linked import (
    NOWHERE,
    LinkedNode,
    Marker,
    bypass,
    link,
    node_join,
    node_split,
    turn_towards,
)
from gdformat.model.split.node_types import CLIQUE, PRIME, STAR


def insert_leaf(neighbours: Sequence[Marker]) -> Marker:
    """Takes distinct leaves, and returns the new one.

    Each component that the vertex sees gets a marker for it, and a star with the vertex at its centre unites them.
    """
    leaf = Marker()
    if not neighbours:
        return leaf
    lone = [other for other in neighbours if other.opposite is other]
    states = _States([other.opposite for other in neighbours if other.opposite is not other])
    lone_edges = [apex for apex in states.apexes if len(apex.markers) == 2]
    star = LinkedNode(STAR)
    star.centre = star.add(Marker())
    link(leaf, star.centre)
    for end in [*map(states.make_room, states.apexes), *lone]:
        link(end, star.add(Marker()))
        if star.top is None and end.node is not NOWHERE:
            star.top = end.opposite
        else:
            turn_towards(end)
    for node in (star, *lone_edges):
        if len(node.markers) == 2:
            bypass(node)
    return leaf


class _States:
    """`marked` lists each node's markers that are known not to be empty; `apexes` has a node of each component."""

    def __init__(self, to_neighbours: list[Marker]) -> None:
        self.perfect = set(to_neighbours)
        self.marked: dict[LinkedNode, list[Marker]] = {}
        self.apexes: list[LinkedNode] = []
        climbing: deque[LinkedNode] = deque()
        for marker in to_neighbours:
            self.mark(marker, climbing)
        while climbing:
            node = climbing.popleft()
            if node.top is None or not (climbing or self.apexes):
                self.apexes.append(node)
            else:
                self.mark(node.top.opposite, climbing)

    def mark(self, marker: Marker, climbing: deque[LinkedNode]) -> None:
        if marker.node not in self.marked:
            climbing.append(marker.node)
        self.marked.setdefault(marker.node, []).append(marker)

    def mixed(self, node: LinkedNode) -> list[Marker]:
        return [marker for marker in self.marked[node] if marker not in self.perfect]

    def opposite_is_perfect(self, marker: Marker) -> bool:
        node = marker.node
        if abs(len(self.marked[node]) - node.degree(marker)) > 1:
            return False
        others = set(self.marked[node]) - {marker}
        return others <= self.perfect and others == node.neighbours(marker)

    def make_room(self, node: LinkedNode) -> Marker:
        """Apply Theorem 4.14 below an apex. Returns the marker that is to lead to the vertex."""
        while len(self.marked[node]) == 1:
            marker = self.marked[node][0]
            if marker in self.perfect:
                return _at_edge(marker, True, False)
            node = marker.opposite.node
        for marker in reversed(self.mixed_below(node)):
            if self.opposite_is_perfect(marker.opposite):
                self.perfect.add(marker)
        while len(mixed := self.mixed(node)) == 1 and self.opposite_is_perfect(mixed[0]):
            top = mixed[0].opposite
            node = top.node
            self.perfect.add(top)
            self.marked[node].append(top)
        if mixed:
            return self.contract(node)
        return self.at_prime(node) if node.type == PRIME else self.at_degenerate(node)

    def mixed_below(self, node: LinkedNode) -> list[Marker]:
        """The markers not known to be perfect that lead down from the node, parents first."""
        found = self.mixed(node)
        for marker in found:
            found.extend(self.mixed(marker.opposite.node))
        return found

    def at_prime(self, node: LinkedNode) -> Marker:
        """A twin of the vertex is any one of its neighbours, or a neighbour of that one."""
        seen = self.marked[node]
        quietest = min(seen, key=node.degree)
        for marker in (quietest, *node.edges[quietest]):
            if self.opposite_is_perfect(marker):
                return _at_edge(marker, marker in self.perfect, True)
        return node.add(Marker(), seen)

    def at_degenerate(self, node: LinkedNode) -> Marker:
        side = [marker for marker in self.marked[node] if marker is not node.centre]
        if len(side) == len(node.markers):
            return node.add(Marker())
        if len(side) == len(node.markers) - 1:
            twin = next(iter(node.markers.keys() - side))
            return _at_edge(twin, twin in self.perfect, True)
        sees_centre = node.centre in self.perfect
        return _at_edge(side[0] if len(side) == 1 else node_split(node, side), True, sees_centre)

    def contract(self, apex: LinkedNode) -> Marker:
        """Clean the fully-mixed subtree, and join it into one prime node (Proposition 4.20)."""
        edges = self.mixed_below(apex)
        for marker in edges:
            self.marked[marker.opposite.node].append(marker.opposite)
        nodes = [apex, *(marker.opposite.node for marker in edges)]
        seen = [marker for node in nodes for marker in self.clean(node)]
        for marker in edges:
            joined = node_join(marker)
        return joined.add(Marker(), seen)

    def clean(self, node: LinkedNode) -> list[Marker]:
        """Split the paper's P* and E* off a clique or star. Returns the perfect markers of what stays mixed."""
        side = [marker for marker in self.marked[node] if marker in self.perfect and marker is not node.centre]
        if node.type == PRIME:
            return side
        centre = [node.centre] if node.centre is not None and node.centre in self.perfect else []
        if len(side) > 1:
            side = [node_split(node, side)]
        kept = side + self.mixed(node)
        if len(node.markers) - len(kept) > 1:
            to_rest = node_split(node, kept).opposite
            centre = [to_rest] if centre else []
        return side + centre


def _at_edge(marker: Marker, ahead: bool, behind: bool) -> Marker:
    """The vertex sees all that is accessible where the marker leads, or on its own side, or both; and nothing else."""
    opposite = marker.opposite
    type = CLIQUE if ahead and behind else STAR
    for end, perfect in ((marker, ahead), (opposite, behind)):
        if end.node.type == type and (type == CLIQUE or (end is end.node.centre) == perfect):
            return end.node.add(Marker())
    node = LinkedNode(type)
    backward, forward = node.add(Marker()), node.add(Marker())
    node.top = forward if marker.node.top is marker else backward
    link(marker, backward)
    link(opposite, forward)
    if type == STAR:
        node.centre = forward if ahead else backward
    return node.add(Marker())
