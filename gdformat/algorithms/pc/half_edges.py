# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""The edges and nodes of a PC tree that changes, in O(1) an operation beside the union-find that merges C nodes.

An edge is two half-edges, h and h ^ 1, one at each end. Those of a C node form a ring whose links have no direction.
Those of a P node are in no order, so it keeps only their number and their XOR, which is the half-edge if one is left.
"""

from gdformat.algorithms.structures.union_find import UnionFind
from gdformat.model.arrays import SCRATCH, Ints, zeros


class HalfEdges:
    """The leaves are the nodes 0..n-1. The tree hangs from leaf 0, and `up[x]` is the half-edge of x towards it."""

    def __init__(self, n: int) -> None:
        self.n = n
        nodes = 4 * n + 8  # C nodes are never reused, but at most n / 2 are ever made.
        halves = 6 * n + 16
        self.owner = SCRATCH.unset(halves)  # Its node, or one that has since been merged into that.
        self.links = SCRATCH.unset(2 * halves)  # At 2h and 2h + 1, the neighbours of h in its ring, or -1.
        self.merged = UnionFind(nodes)
        self.cyclic = SCRATCH.zeros(nodes)  # Whether it is a C node.
        self.degree = SCRATCH.zeros(nodes)
        self.incident = SCRATCH.zeros(nodes)  # The XOR of its half-edges.
        self.up = SCRATCH.unset(nodes)
        self.spare_nodes = SCRATCH.zeros(nodes)  # Stacks of the numbers that can be used again.
        self.spare_edges = SCRATCH.zeros(halves // 2)
        self.node_count = n + 1
        self.half_count = 2 * n
        self.nodes_spare = 0  # Their heights.
        self.edges_spare = 0

        self._make_star()

    def _make_star(self) -> None:
        n = self.n
        for leaf in range(n):
            self.owner[2 * leaf] = leaf
            self.incident[leaf] = 2 * leaf
            self._attach(2 * leaf + 1, n)
        self.up[n] = 1

    def order(self) -> Ints:
        """One of the circular orders, from leaf 0."""
        leaves = leaves_array = zeros(self.n)
        first = SCRATCH.unset(self.node_count)
        following = SCRATCH.unset(self.half_count)
        for half in range(self.half_count):
            if self.owner[half] >= 0:
                node = self._node(half)
                following[half] = first[node]
                first[node] = half
        stack = SCRATCH.zeros(self.n + 1)
        stack[0] = self.incident[0] if self.n else 0
        height = 1 if self.n > 1 else 0
        placed = 1
        while height:
            height -= 1
            entry = stack[height] ^ 1
            node = self._node(entry)
            if node < self.n:
                leaves[placed] = node
                placed += 1
                continue
            last = entry
            half = self.links[2 * entry] if self.cyclic[node] else first[node]
            for _ in range(self.degree[node]):
                if half != entry:
                    stack[height] = half
                    height += 1
                last, half = half, (self._beyond(half, last) if self.cyclic[node] else following[half])
        return leaves_array

    def _node(self, half: int) -> int:
        if self.merged.link[self.owner[half]] > 0:  # Most owners are roots, and need no call.
            self.owner[half] = self.merged.find(self.owner[half])
        return self.owner[half]

    def _beyond(self, half: int, last: int) -> int:
        """The next half-edge of a ring, for a walk that came from `last`."""
        return self.links[2 * half] ^ self.links[2 * half + 1] ^ last

    def _join(self, half: int, other: int) -> None:
        """Make them neighbours in a ring. `_part` undoes that."""
        self.links[2 * half + (self.links[2 * half] >= 0)] = other
        self.links[2 * other + (self.links[2 * other] >= 0)] = half

    def _part(self, half: int, other: int) -> None:
        self.links[2 * half + (self.links[2 * half] != other)] = -1
        self.links[2 * other + (self.links[2 * other] != half)] = -1

    def _attach(self, half: int, node: int) -> None:
        self.owner[half] = node
        self.degree[node] += 1
        self.incident[node] ^= half

    def _detach(self, half: int, node: int) -> None:
        self.owner[half] = -1
        self.degree[node] -= 1
        self.incident[node] ^= half

    def _new_node(self) -> int:
        if self.nodes_spare:
            self.nodes_spare -= 1
            return self.spare_nodes[self.nodes_spare]
        self.node_count += 1
        return self.node_count - 1

    def _new_edge(self) -> int:
        if self.edges_spare:
            self.edges_spare -= 1
            return self.spare_edges[self.edges_spare]
        self.half_count += 2
        return self.half_count - 2
