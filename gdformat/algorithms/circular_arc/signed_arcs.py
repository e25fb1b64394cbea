# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""How the arcs of a normalised model, and their complements, must lie: that follows from the graph alone (Hsu, 1995).

The graph has no universal vertex and no true twins. The signed arc 2v is the arc of v, and 2v + 1 is the rest of the
circle, so a ^ 1 is the complement of a. O(n^2) operations on rows of n bits.
"""

from gdformat.algorithms.budget import Budget
from gdformat.algorithms.structures.bit_words import BitRows
from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import SCRATCH


class SignedArcs:
    def __init__(self, graph: Adjacency, budget: Budget) -> None:
        self.n = graph.n
        self.closed = BitRows(graph.n, graph.n)  # The closed neighbourhoods.
        self.around = BitRows(graph.n, graph.n)  # The arcs that contain this one.
        self.covering = BitRows(graph.n, graph.n)  # The arcs that cover the circle with this one.
        self.compare_neighbourhoods(graph, budget)

    def compare_neighbourhoods(self, graph: Adjacency, budget: Budget) -> None:
        for u in range(self.n):
            self.closed.add(u, u)
            for i in range(graph.start_view[u], graph.start_view[u + 1]):
                self.closed.add(u, graph.heads_view[i])
        for u in range(self.n):
            self.around.add(u, u)
            for i in range(graph.start_view[u], graph.start_view[u + 1]):
                if self.closed.is_subset(u, graph.heads_view[i]):
                    self.around.add(u, graph.heads_view[i])
            if u & 63 == 63:
                budget.spend(self.n)
        for u in range(self.n):
            self.covering.copy(u, self.closed, u)
            for w in range(self.n):
                if not self.closed.has(u, w) and not self.covering.intersect(u, self.around, w):
                    break
            if u & 63 == 63:
                budget.spend(self.n)

    def apart(self, a: int, b: int) -> bool:
        """Whether the two signed arcs are disjoint."""
        if a & 1:
            return self.covering.has(a >> 1, b >> 1) if b & 1 else self.around.has(b >> 1, a >> 1)
        return self.around.has(a >> 1, b >> 1) if b & 1 else not self.closed.has(a >> 1, b >> 1)

    def nested(self, a: int, b: int) -> bool:
        return self.apart(a, b ^ 1) or self.apart(a ^ 1, b)

    def beside(self, a: int, b: int) -> bool:
        """Whether they are apart, or each holds just one end of the other."""
        return a == b ^ 1 or not (self.nested(a, b) or self.apart(a ^ 1, b ^ 1))

    def apart_from_most(self) -> int:
        """The first signed arc that is apart from the most others. None lies inside it."""
        best = 0
        most = -1
        for a in range(2 * self.n):
            count = 0
            for b in range(2 * self.n):
                count += self.apart(a, b)
            if count > most:
                best = a
                most = count
        return best

    def is_model(self, endpoints: list[int]) -> bool:
        """Whether the arcs meet as the graph says. The signed arc a runs from the endpoint a to a ^ 1."""
        places = 2 * self.n
        place = SCRATCH.zeros(places)
        for at in range(places):
            place[endpoints[at]] = at
        for u in range(self.n):
            for v in range(u):
                meet = _holds(place[2 * u], place[2 * u + 1], place[2 * v])
                if (meet or _holds(place[2 * v], place[2 * v + 1], place[2 * u])) != self.closed.has(u, v):
                    return False
        return True

    def support(self, anchor: int, pairs: list[tuple[int, int]]) -> list[int]:
        """Few vertices among which the walk still holds.

        Signed arcs that are apart stay so in an induced subgraph. Those that the walk needs to meet get a reason.
        """
        kept = BitRows(1, self.n)
        kept.add(0, anchor >> 1)
        for x, y in pairs:
            kept.add(0, x >> 1)
            kept.add(0, y >> 1)
        last_x, last_y = pairs[0]
        for x, y in pairs:
            self.keep_beside(x, y, kept)
            self.keep_beside(x, anchor, kept)
            self.keep_beside(y, anchor, kept)
            self.keep_meeting(x, last_x, kept)
            self.keep_meeting(y, last_y, kept)
            last_x, last_y = x, y
        found = []
        for v in range(self.n):
            if kept.has(0, v):
                found.append(v)
        return found

    def keep_beside(self, a: int, b: int, kept: BitRows) -> None:
        """Keep vertices that show a and b to be neither nested nor a cover of the circle."""
        if a != b ^ 1:
            self.keep_meeting(a, b ^ 1, kept)
            self.keep_meeting(a ^ 1, b, kept)
            self.keep_meeting(a ^ 1, b ^ 1, kept)

    def keep_meeting(self, a: int, b: int, kept: BitRows) -> None:
        """Keep vertices that show a and b not to be apart, where possible those that are kept already."""
        u = a >> 1
        v = b >> 1
        if a & 1 and b & 1 and self.closed.has(u, v):
            for is_new in range(2):
                for w in range(self.n):
                    if (is_new or kept.has(0, w)) and not self.closed.has(u, w) and not self.around.has(w, v):
                        kept.add(0, w)
                        self.keep_private_neighbour(w, v, kept)
                        return
        elif (a ^ b) & 1 and self.closed.has(u, v):
            self.keep_private_neighbour(v if a & 1 else u, u if a & 1 else v, kept)

    def keep_private_neighbour(self, u: int, v: int, kept: BitRows) -> None:
        """A vertex of N[u] that is not in N[v]."""
        found = u
        for w in range(self.n):
            if self.closed.has(u, w) and not self.closed.has(v, w):
                if kept.has(0, w):
                    return
                found = w
        kept.add(0, found)


def _holds(start: int, end: int, place: int) -> bool:
    return start <= place <= end if start < end else not end < place < start
