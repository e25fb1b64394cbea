# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""The terminal path of a row: the edges with its ones and its zeros on both sides. O(ones + the path's length).

Hsu and McConnell (2003). A half-edge is *full* if all the leaves beyond it are ones, and *empty* if it is neither full
nor on the path. Each row is a *round*.
"""

from gdformat.algorithms.pc.half_edges import HalfEdges
from gdformat.model.arrays import SCRATCH, Ints


class TerminalPath(HalfEdges):
    """Finding the path leaves the tree as it is. A node's entries hold only if its `seen_in` is this round."""

    def __init__(self, n: int) -> None:
        super().__init__(n)
        nodes = len(self.up)
        halves = len(self.owner)
        self.apex = -1  # The highest node of the path.
        self.next_full = SCRATCH.unset(halves)  # The full half-edges of a node, as a list from `first_full`.
        self.full_in = SCRATCH.zeros(halves)  # The round in which a half-edge last led to ones alone.
        self.round = 0
        self.seen_in = SCRATCH.zeros(nodes)
        self.fulls = SCRATCH.zeros(nodes)  # How many full half-edges it has.
        self.first_full = SCRATCH.zeros(nodes)
        self.others = SCRATCH.zeros(nodes)  # The XOR of the half-edges that are not full.
        self.below = SCRATCH.zeros(2 * nodes)  # At 2x and 2x + 1, the half-edges of x that lead down the path, or -1.
        self.queue = SCRATCH.zeros(n + 2)  # The partial nodes, and then the heads of the walks up from them.
        self.path = SCRATCH.zeros(n + 2)
        self.exit = SCRATCH.zeros(n + 2)  # The half-edge from each node of the path to the next, or -1.
        # For a C node at place i of the path, from 4i on: its first and last full half-edge, then its empty ones'.
        self.ends = SCRATCH.zeros(4 * n + 8)

    def _visit(self, node: int) -> bool:
        """Whether this round meets the node for the first time."""
        if self.seen_in[node] == self.round:
            return False
        self.seen_in[node] = self.round
        self.fulls[node] = 0
        self.first_full[node] = self.below[2 * node] = self.below[2 * node + 1] = -1
        self.others[node] = self.incident[node]
        return True

    def _label(self, columns: Ints, begin: int, end: int) -> int:
        """A node is full when all its half-edges but one are. Queue the *partial* nodes, which have fewer but some."""
        met = 0
        for i in range(begin, end):
            if not 0 <= columns[i] < self.n:
                raise IndexError("no such column")
            half = self.incident[columns[i]] ^ 1
            while True:
                node = self._node(half)
                if self._visit(node):
                    self.queue[met] = node
                    met += 1
                self.full_in[half] = self.round
                self.next_full[half] = self.first_full[node]
                self.first_full[node] = half
                self.others[node] ^= half
                self.fulls[node] += 1
                if self.fulls[node] < self.degree[node] - 1:
                    break
                half = self.others[node] ^ 1
        partial = 0
        for i in range(met):
            if self.fulls[self.queue[i]] < self.degree[self.queue[i]] - 1:
                self.queue[partial] = self.queue[i]
                partial += 1
        return partial

    def _climb(self, walkers: int) -> int:
        """Climb from the partial nodes in turn until the walks have met. The top of what joins them, or -1."""
        top = -1
        while walkers > (1 if top < 0 else 0):  # Once a walk has stopped at `top`, all others must reach it.
            alive = 0
            for i in range(walkers):
                node = self.queue[i]
                half = self.up[node] ^ 1
                above = self._node(half)
                is_highest = above < self.n or self.full_in[self.up[node]] == self.round
                if is_highest:  # Above it is the root leaf, or ones alone.
                    top = node
                    continue
                if self._visit(above):
                    self.queue[alive] = above
                    alive += 1
                if self.below[2 * above + 1] >= 0:  # A third branch: this is no path.
                    return -1
                self.below[2 * above + (self.below[2 * above] >= 0)] = half
            walkers = alive
        node = top if top >= 0 else self.queue[0]
        while self.fulls[node] == 0 and self.below[2 * node + 1] < 0:  # The walks may have gone on past where they met.
            node = self._node(self.below[2 * node] ^ 1)
        return node

    def _trace(self, apex: int) -> int:
        """List the terminal path from end to end. Its length, or 0 if it forks."""
        if apex < 0:
            return 0
        self.apex = node = apex
        while self.below[2 * node] >= 0:
            node = self._node(self.below[2 * node] ^ 1)
        length = 0
        rising = True
        while True:
            if node != apex and self.below[2 * node + 1] >= 0:
                return 0
            if node == apex:
                half = self.below[2 * node + 1]
                rising = False
            else:
                half = self.up[node] if rising else self.below[2 * node]
            self.path[length] = node
            self.exit[length] = half
            length += 1
            if half < 0:
                return length
            node = self._node(half ^ 1)

    def _cut_ring(self, i: int) -> bool:
        """A C node's full half-edges must fill one side of the path. Note both sides in `ends`, in its direction."""
        node = self.path[i]
        # The path's half-edges here. At its ends there is only this one.
        near = self.exit[i - 1] ^ 1 if i else self.exit[i]
        far = self.exit[i] if i else -1
        first = self.links[2 * near]
        # The full side begins at one of the two neighbours of `near`. If it has nothing, `far` follows at once.
        begins_full_side = self.full_in[first] == self.round if self.fulls[node] else first == far
        if not begins_full_side:
            first = self.links[2 * near + 1]
        last = near
        half = first
        for _ in range(self.fulls[node]):
            if self.full_in[half] != self.round:
                return False
            last, half = half, self._beyond(half, last)
        if far >= 0 and half != far:
            return False
        flip = i == 0  # The first node was read from its exit.
        self.ends[4 * i + flip] = first if self.fulls[node] else -1
        self.ends[4 * i + 1 - flip] = last
        first = self._beyond(near, first)
        self.ends[4 * i + 2 + flip] = first if first != far else -1
        self.ends[4 * i + 3 - flip] = half if far < 0 else self._beyond(far, last)
        return True
