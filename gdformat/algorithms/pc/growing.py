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
        self.chains = SCRATCH.unset(4)  # The two sides of the new C node so far, laid out as in `ends`.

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
        """The only partial node: its full half-edges must come together."""
        if self.fulls[node] == 1:
            return True
        if self.cyclic[node]:
            borders = 0  # Between a full half-edge and another. One run has two.
            half = self.first_full[node]
            while half >= 0:
                borders += self.full_in[self.links[2 * half]] != self.round
                borders += self.full_in[self.links[2 * half + 1]] != self.round
                half = self.next_full[half]
            return borders == 2
        half = self._split_off_fulls(node)
        self._attach(half, node)
        if self.full_in[self.up[node]] == self.round:
            self.up[node] = half
        return True

    def _rebuild(self, length: int) -> None:
        """Replace the path by one C node, with the full half-edges on one side and the empty ones on the other."""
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
        """Merge the C node at place i of the path into the centre."""
        node = self.path[i]
        if i == 0 or self.exit[i] < 0:  # At an end of the path, the two sides touch.
            self._part(self.ends[4 * i + (i > 0)], self.ends[4 * i + 2 + (i > 0)])
        for side in range(2):
            if self.ends[4 * i + 2 * side] >= 0:
                self._extend(side, self.ends[4 * i + 2 * side], self.ends[4 * i + 2 * side + 1])
        if node != centre:
            self.merged.unite(centre, node)  # No node of the path outranks the centre, so it stays the root.
            self.degree[centre] += self.degree[node]
            self.incident[centre] ^= self.incident[node]

    def _dissolve(self, node: int, centre: int) -> None:
        """Each side of a P node gives the centre one half-edge: its only one, or one to a P node with them all."""
        upper_side = -1  # The side with the way to the root, which only the apex has: 0 is full, and 1 empty.
        if node == self.apex:
            upper_side = 0 if self.full_in[self.up[node]] == self.round else 1
        for side in range(2):
            count = self.degree[node] if side else self.fulls[node]
            if count == 0:
                continue
            if count == 1:
                half = self.incident[node] if side else self.first_full[node]
                self._detach(half, node)
            elif side == 0:
                half = self._split_off_fulls(node)
            else:
                half = self._new_edge()
                self._attach(half ^ 1, node)
                if upper_side != 1:
                    self.up[node] = half ^ 1
            if upper_side == side:
                self.up[centre] = half
            self._attach(half, centre)
            self.links[2 * half] = self.links[2 * half + 1] = -1
            self._extend(side, half, half)
        if self.degree[node] == 0:
            self.spare_nodes[self.nodes_spare] = node
            self.nodes_spare += 1

    def _split_off_fulls(self, node: int) -> int:
        """Move the full half-edges to a new P node. Returns the loose half-edge that leads to it."""
        group = self._new_node()
        loose = self._new_edge()
        self._attach(loose ^ 1, group)
        self.up[group] = loose ^ 1
        half = self.first_full[node]
        while half >= 0:
            self._detach(half, node)
            self._attach(half, group)
            if half == self.up[node]:
                self.up[group] = half
            half = self.next_full[half]
        return loose

    def _drop(self, half: int, node: int) -> None:
        """Take a half-edge of the path out of its node."""
        self._detach(half, node)
        if self.cyclic[node]:
            while max(self.links[2 * half], self.links[2 * half + 1]) >= 0:
                self._part(half, max(self.links[2 * half], self.links[2 * half + 1]))

    def _extend(self, side: int, first: int, last: int) -> None:
        """Append a stretch of a ring to the full (0) or the empty (1) side of the new node."""
        if self.chains[2 * side] < 0:
            self.chains[2 * side] = first
        else:
            self._join(self.chains[2 * side + 1], first)
        self.chains[2 * side + 1] = last
