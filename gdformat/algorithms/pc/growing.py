# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""A PC tree that takes rows one at a time.

Hsu and McConnell, "PC trees and circular-ones arrangements" (2003), with union-find for the C nodes. All rows together
take O((columns + ones) α(columns)).
"""

from gdformat.algorithms.pc.terminal import TerminalPath
from gdformat.model.arrays import SCRATCH, Ints


class GrowingTree(TerminalPath):
    def __init__(self, n: int) -> None:
        super().__init__(n)
        self.chains = SCRATCH.unset(4)  # The ends of the full and of the empty ports of the new C node.

    def add(self, columns: Ints, begin: int, end: int) -> bool:
        """Add the row of the distinct `columns[begin:end]`, if some order suits it. If none does, nothing changes."""
        if end - begin < 2 or end - begin > self.n - 2:
            return True
        self.round += 1
        partial = self._label(columns, begin, end)
        if partial == 1:
            return self._gather(self.queue[0])
        length = self._trace(self._climb(partial))
        for i in range(length):
            if self.cyclic[self.path[i]] and not self._cut_ring(i):
                return False
        if length:
            self._rebuild(length)
        return length > 0

    def _gather(self, node: int) -> bool:
        """The only partial node: its full ports must come together."""
        if self.fulls[node] == 1:
            return True
        if self.cyclic[node]:
            borders = 0
            port = self.first_full[node]
            while port >= 0:
                borders += self.full_in[self.links[2 * port]] != self.round
                borders += self.full_in[self.links[2 * port + 1]] != self.round
                port = self.next_full[port]
            return borders == 2
        port = self._split_off_fulls(node)
        self._attach(port, node)
        if self.full_in[self.up[node]] == self.round:
            self.up[node] = port
        return True

    def _rebuild(self, length: int) -> None:
        """Replace the path by one C node, with the full ports on one side and the empty ones on the other."""
        centre = -1
        for i in range(length):
            if self.cyclic[self.path[i]] and (centre < 0 or self.merged.outranks(self.path[i], centre)):
                centre = self.path[i]
        if centre < 0:
            centre = self._new_node()
            self.cyclic[centre] = True
        self.up[centre] = self.up[self.apex]
        for i in range(4):
            self.chains[i] = -1
        for i in range(length):
            node = self.path[i]
            if i:
                self._drop(self.exit[i - 1] ^ 1, node)
                self.spare_edges[self.edges_spare] = self.exit[i - 1] & ~1
                self.edges_spare += 1
            if self.exit[i] >= 0:
                self._drop(self.exit[i], node)
            if self.cyclic[node]:
                self._absorb(i, centre)
            else:
                self._dissolve(node, centre)
        self._join(self.chains[0], self.chains[2])
        self._join(self.chains[1], self.chains[3])

    def _absorb(self, i: int, centre: int) -> None:
        node = self.path[i]
        if i == 0 or self.exit[i] < 0:  # At an end of the path, the two sides touch.
            self._part(self.ends[4 * i + (i > 0)], self.ends[4 * i + 2 + (i > 0)])
        for side in range(2):
            if self.ends[4 * i + 2 * side] >= 0:
                self._extend(side, self.ends[4 * i + 2 * side], self.ends[4 * i + 2 * side + 1])
        if node != centre:
            self.merged.unite(centre, node)  # No node of the path outranks the centre, so it stays the root.
            self.degree[centre] += self.degree[node]
            self.ports[centre] ^= self.ports[node]

    def _dissolve(self, node: int, centre: int) -> None:
        """Each side of a P node becomes one port of the centre: its only port, or one to a P node with them all."""
        rises = -1 if node != self.apex else 0 if self.full_in[self.up[node]] == self.round else 1
        for side in range(2):
            count = self.degree[node] if side else self.fulls[node]
            if count == 0:
                continue
            if count == 1:
                port = self.ports[node] if side else self.first_full[node]
                self._detach(port, node)
            elif side == 0:
                port = self._split_off_fulls(node)
            else:
                port = self._new_edge()
                self._attach(port ^ 1, node)
                if rises != 1:
                    self.up[node] = port ^ 1
            if rises == side:
                self.up[centre] = port
            self._attach(port, centre)
            self.links[2 * port] = self.links[2 * port + 1] = -1
            self._extend(side, port, port)
        if self.degree[node] == 0:
            self.spare_nodes[self.nodes_spare] = node
            self.nodes_spare += 1

    def _split_off_fulls(self, node: int) -> int:
        """Move the full ports to a new P node. Returns the loose port that leads to it."""
        group = self._new_node()
        loose = self._new_edge()
        self._attach(loose ^ 1, group)
        self.up[group] = loose ^ 1
        port = self.first_full[node]
        while port >= 0:
            self._detach(port, node)
            self._attach(port, group)
            if port == self.up[node]:
                self.up[group] = port
            port = self.next_full[port]
        return loose

    def _drop(self, port: int, node: int) -> None:
        self._detach(port, node)
        if self.cyclic[node]:
            while max(self.links[2 * port], self.links[2 * port + 1]) >= 0:
                self._part(port, max(self.links[2 * port], self.links[2 * port + 1]))

    def _extend(self, side: int, first: int, last: int) -> None:
        if self.chains[2 * side] < 0:
            self.chains[2 * side] = first
        else:
            self._join(self.chains[2 * side + 1], first)
        self.chains[2 * side + 1] = last
