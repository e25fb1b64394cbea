# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""Orienting a prime graph, or its complement, by ordered vertex partitioning. O(n + m log n).

McConnell and Spinrad, "Modular decomposition and transitive orientation" (1999). Refine from any vertex; the last one
is then a source of some transitive orientation, if there is any. Refine again from that: the edges point forward.

Each split orients the edges between its halves as an edge at the splitter forces them to be. So where the result is not
transitive, the log of splits leads from an arc to its own reverse, in O(n) and without building the complement.
"""

from gdformat.algorithms.comparability.walks import Arc, odd_walk
from gdformat.algorithms.modular.refinement import Refinement
from gdformat.model.adjacency import Adjacency


class Orientation:
    """For prime graphs that lie side by side, each on a range of vertices. `parts.order` has the result."""

    def __init__(self, primes: Adjacency) -> None:
        self.parts = Refinement(primes)
        self.parts.orients = True

    def orient(self, begin: int, end: int, complement: bool) -> None:
        self.parts.complement = complement
        self.refine_from(begin, end, begin)
        self.refine_from(begin, end, self.parts.order[end - 1])

    def refine_from(self, begin: int, end: int, pivot: int) -> None:
        self.parts.restart(begin, end, pivot)
        self.parts.refine(begin, end)

    def walk_through(self, begin: int, end: int, one: int, middle: int, other: int) -> list[int]:
        """An odd walk, if the last orientation passes through `middle` between two vertices that are not adjacent."""
        if self.parts.place[one] > self.parts.place[other]:
            one, other = other, one
        into = self.forcing_chain(one, middle)
        out_of = self.forcing_chain(middle, other)
        chain = into[::-1] + _reversed_arcs(out_of)  # From an arc out of the source to an arc into it.
        walk = odd_walk(chain)
        if walk is None:  # The first refinement shows that all edges at the source point the same way.
            source = self.parts.order[begin]
            self.refine_from(begin, end, begin)
            chain += self.forcing_chain(chain[len(chain) - 1][0], source)
            chain += self.forcing_chain(chain[0][1], source)[::-1]
            walk = odd_walk(chain)
        assert walk is not None
        return walk

    def forcing_chain(self, tail: int, head: int) -> list[Arc]:
        """A forward arc, the arc that forced it, and so on back to an arc out of the pivot."""
        place = self.parts.place
        chain = [(tail, head)]
        for i in range(self.parts.split_count - 1, -1, -1):
            # The split that parted the two.
            if self.parts.split_begin[i] <= place[tail] < self.parts.cuts[i] <= place[head] < self.parts.split_end[i]:
                if place[self.parts.splitters[i]] < place[tail]:
                    tail = self.parts.splitters[i]
                else:
                    head = self.parts.splitters[i]
                chain.append((tail, head))
        return chain


def _reversed_arcs(arcs: list[Arc]) -> list[Arc]:
    return [(head, tail) for tail, head in arcs]
