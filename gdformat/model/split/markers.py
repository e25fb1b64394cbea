"""The labels of a graph-labelled tree in flat arrays, and the graph that it defines. Linear in the document."""

from array import array
from collections.abc import Sequence
from typing import Protocol

from msgspec import UNSET, Raw, UnsetType

from gdformat.model.adjacency import Adjacency, adjacency_of
from gdformat.model.arrays import Ints, unset, zeros
from gdformat.model.errors import MalformedError
from gdformat.model.graph import read_pairs
from gdformat.model.limits import Limits
from gdformat.model.split.node_types import CLIQUE, PRIME, STAR
from gdformat.model.tree import TreeShape


class LabelledNode(Protocol):
    edges: Raw

    @property
    def type(self) -> str: ...
    @property
    def centre(self) -> int | UnsetType: ...


class Markers:
    """Indexed like `nodes`. The prime labels lie side by side in `graph`, that of node i on begin[i]..begin[i + 1]."""

    __slots__ = ("begin", "centres", "graph", "types")

    def __init__(self, types: Ints, centres: Ints, begin: Ints, graph: Adjacency) -> None:
        self.types = types
        self.centres = centres
        self.begin = begin
        self.graph = graph


def markers_of(nodes: Sequence[LabelledNode], shape: TreeShape, limits: Limits) -> Markers:
    """Check each node's `centre` and `edges`, and put the latter in canonical order."""
    n = shape.n
    child_start = shape.child_start
    parent = shape.parent
    all_pairs = array("i")
    result = (zeros(len(nodes)), unset(len(nodes)), zeros(len(nodes) + 1))
    types, centres, begin = result
    for i in range(len(nodes)):
        node = nodes[i]
        degree = child_start[n + i + 1] - child_start[n + i] + (parent[n + i] >= 0)
        name = node.type
        types[i] = STAR if name == "star" else CLIQUE if name == "clique" else PRIME
        begin[i + 1] = begin[i]
        centre = node.centre
        if (centre is not UNSET) != (types[i] == STAR):
            raise MalformedError("form.label", "a star has a `centre`, and no other node has", pointer=f"/nodes/{i}")
        if bool(node.edges) != (types[i] == PRIME):
            raise MalformedError("form.label", "a prime node has `edges`, and no other has", pointer=f"/nodes/{i}")
        if centre is not UNSET:
            centres[i] = centre
            if not 0 <= centres[i] < degree:
                message = f"this node's markers are numbered from 0 to {degree - 1}"
                raise MalformedError("form.range", message, pointer=f"/nodes/{i}/centre")
        elif types[i] == PRIME:
            pairs, node.edges = read_pairs(node.edges, degree, False, limits, f"/nodes/{i}/edges")
            limits.admit_edges((len(all_pairs) + len(pairs)) // 2)
            ends = pairs
            for at in range(len(ends)):
                ends[at] += begin[i]
            all_pairs += pairs
            begin[i + 1] += degree
    return Markers(result[0], result[1], result[2], adjacency_of(begin[len(nodes)], all_pairs))


class Accessibility:
    """The accessibility graph as complete joins between ranges of `leaves`. Each edge lies in exactly one join.

    The leaves accessible from above x are `leaves[first[x]:first[x] + reach[x]]`. That is one range, as it is made
    of the ranges of the children that x shows to its parent; any other child starts a fresh range.
    """

    def __init__(self, shape: TreeShape, markers: Markers) -> None:
        self.n = shape.n
        self.child_start = shape.child_start
        self.children = shape.children
        self.parent = shape.parent
        self.types = markers.types
        self.centres = markers.centres
        self.begin = markers.begin
        self.start = markers.graph.start  # With `heads`, the prime labels' adjacency lists.
        self.heads = markers.graph.heads
        self.reach = zeros(shape.count)
        self.first = zeros(shape.count)
        self.leaves = zeros(shape.n)
        # Join j is between the ranges joins[4j]..joins[4j + 1] and joins[4j + 2]..joins[4j + 3], neither empty.
        self.joins = zeros(4 * (shape.count + len(markers.graph.heads) // 2))
        self.join_count = 0
        self.edge_count = 0
        self.lay_out()

    def shows(self, node: int, position: int) -> bool:
        """Whether the label joins this child to the parent. A clique without a parent shows all children too."""
        i = node - self.n
        parent_marker = self.child_start[node + 1] - self.child_start[node]
        if self.types[i] == PRIME:  # The parent's marker is the greatest, so it ends a list.
            end = self.start[self.begin[i] + position + 1]
            return end > self.start[self.begin[i] + position] and self.heads[end - 1] == self.begin[i] + parent_marker
        return self.types[i] == CLIQUE or self.centres[i] == position or self.centres[i] == parent_marker

    def lay_out(self) -> None:
        """Find `reach` from the leaves up, and then `first`, `leaves` and the joins from the roots down."""
        for node in range(len(self.parent)):
            self.reach[node] = 1 if node < self.n else 0
            for c in range(self.child_start[node], self.child_start[node + 1]):
                if self.shows(node, c - self.child_start[node]):
                    self.reach[node] += self.reach[self.children[c]]
        fresh = 0  # Where the next fresh range begins.
        for node in range(len(self.parent) - 1, -1, -1):
            if self.parent[node] < 0:
                self.first[node] = fresh
                fresh += self.reach[node]
            place = self.first[node]
            if node < self.n:
                self.leaves[place] = node
            for c in range(self.child_start[node], self.child_start[node + 1]):
                child = self.children[c]
                if self.shows(node, c - self.child_start[node]):
                    self.first[child] = place
                    place += self.reach[child]
                else:
                    self.first[child] = fresh
                    fresh += self.reach[child]
            if node >= self.n:
                self.join_children(node)

    def join_children(self, node: int) -> None:
        i = node - self.n
        origin = self.child_start[node]
        count = self.child_start[node + 1] - origin
        for position in range(count):
            child = self.children[origin + position]
            if self.types[i] == CLIQUE:  # The children before this one are one range.
                self.join(child, self.first[node], self.first[child] - self.first[node])
            elif self.types[i] == PRIME:
                for at in range(self.start[self.begin[i] + position], self.start[self.begin[i] + position + 1]):
                    if position < self.heads[at] - self.begin[i] < count:
                        other = self.children[origin + self.heads[at] - self.begin[i]]
                        self.join(child, self.first[other], self.reach[other])
            elif position != self.centres[i] and self.centres[i] < count:  # A star whose centre is another child.
                other = self.children[origin + self.centres[i]]
                self.join(child, self.first[other], self.reach[other])

    def join(self, child: int, begin: int, length: int) -> None:
        """Join the child's range to this one."""
        if length > 0 and self.reach[child] > 0:
            at = 4 * self.join_count
            self.joins[at] = self.first[child]
            self.joins[at + 1] = self.first[child] + self.reach[child]
            self.joins[at + 2] = begin
            self.joins[at + 3] = begin + length
            self.join_count += 1
            self.edge_count += length * self.reach[child]

    def pairs(self) -> Ints:
        """All edges, in no particular order. Compare `edge_count` with the limits first."""
        result = zeros(2 * self.edge_count)
        ends = result
        filled = 0
        for at in range(0, 4 * self.join_count, 4):
            for one in range(self.joins[at], self.joins[at + 1]):
                for other in range(self.joins[at + 2], self.joins[at + 3]):
                    ends[filled] = self.leaves[one]
                    ends[filled + 1] = self.leaves[other]
                    filled += 2
        return result
