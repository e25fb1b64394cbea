# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""The edges and nodes of a PC tree that changes.

An edge is two ports, p and p ^ 1, one at each end. The ports of a C node form a ring whose links have no direction.
Those of a P node are in no order, so it keeps only their number and their XOR. C nodes merge by union-find.
"""

from gdformat.algorithms.structures.union_find import UnionFind
from gdformat.model.arrays import SCRATCH, Ints, zeros


class Ports:
    """The leaves are the nodes 0..n-1. The tree hangs from leaf 0, and `up[x]` is the port of x towards it."""

    def __init__(self, n: int) -> None:
        self.n = n
        nodes = 4 * n + 8  # C nodes are never reused, but at most n / 2 are ever made.
        ports = 6 * n + 16
        self.owner = SCRATCH.unset(ports)  # Through `merged`.
        self.links = SCRATCH.unset(2 * ports)
        self.merged = UnionFind(nodes)
        self.cyclic = SCRATCH.zeros(nodes)
        self.degree = SCRATCH.zeros(nodes)
        self.ports = SCRATCH.zeros(nodes)
        self.up = SCRATCH.unset(nodes)
        self.spare_nodes = SCRATCH.zeros(nodes)
        self.spare_edges = SCRATCH.zeros(ports // 2)
        self.node_count = n + 1
        self.port_count = 2 * n
        self.nodes_spare = 0
        self.edges_spare = 0

        self._make_star()

    def _make_star(self) -> None:
        n = self.n
        for leaf in range(n):
            self.owner[2 * leaf] = leaf
            self.ports[leaf] = 2 * leaf
            self._attach(2 * leaf + 1, n)
        self.up[n] = 1

    def order(self) -> Ints:
        """One of the circular orders, from leaf 0."""
        result = zeros(self.n)
        leaves = result
        first = SCRATCH.unset(self.node_count)
        following = SCRATCH.unset(self.port_count)
        for port in range(self.port_count):
            if self.owner[port] >= 0:
                node = self._node(port)
                following[port] = first[node]
                first[node] = port
        stack = SCRATCH.zeros(self.n + 1)
        stack[0] = self.ports[0] if self.n else 0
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
            port = self.links[2 * entry] if self.cyclic[node] else first[node]
            for _ in range(self.degree[node]):
                if port != entry:
                    stack[height] = port
                    height += 1
                last, port = port, (self._beyond(port, last) if self.cyclic[node] else following[port])
        return result

    def _node(self, port: int) -> int:
        if self.merged.link[self.owner[port]] > 0:  # Most owners are roots, and need no call.
            self.owner[port] = self.merged.find(self.owner[port])
        return self.owner[port]

    def _beyond(self, port: int, last: int) -> int:
        """The next port of a ring."""
        return self.links[2 * port] ^ self.links[2 * port + 1] ^ last

    def _join(self, port: int, other: int) -> None:
        self.links[2 * port + (self.links[2 * port] >= 0)] = other
        self.links[2 * other + (self.links[2 * other] >= 0)] = port

    def _part(self, port: int, other: int) -> None:
        self.links[2 * port + (self.links[2 * port] != other)] = -1
        self.links[2 * other + (self.links[2 * other] != port)] = -1

    def _attach(self, port: int, node: int) -> None:
        self.owner[port] = node
        self.degree[node] += 1
        self.ports[node] ^= port

    def _detach(self, port: int, node: int) -> None:
        self.owner[port] = -1
        self.degree[node] -= 1
        self.ports[node] ^= port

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
        self.port_count += 2
        return self.port_count - 2
