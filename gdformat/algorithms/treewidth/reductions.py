# cython: wraparound=False, initializedcheck=False
"""Safe reductions, after Bodlaender, Koster and van den Eijkhof (2005), and the contraction bound.

A vertex is simplicial if its neighbours are a clique, and almost simplicial if all but one are. To eliminate it is to
delete it or to contract an edge, so what is left is a minor, and no wider. That is safe when its degree is at most a
known lower bound. Testing a vertex of degree d takes O(d²).

A graph's treewidth is at least the least degree of any minor. The search for one contracts a vertex of least degree
into the neighbour with which it shares the fewest (Bodlaender, Koster and Wolle, 2006), in O(d log n) a vertex.
"""

from gdformat.algorithms.treewidth import Sets
from gdformat.algorithms.treewidth.heap import VertexHeap
from gdformat.algorithms.treewidth.meter import Meter
from gdformat.algorithms.treewidth.shrinking import ShrinkingGraph
from gdformat.model.adjacency import Adjacency

_SIMPLICIAL = -1
_UNSAFE = -2
_MOST_PARTNERS = 24


class Reduction:
    """`bound` is the greatest least degree of a minor that was met, and `minor` gives that one."""

    def __init__(self, graph: Adjacency, meter: Meter) -> None:
        self.graph = ShrinkingGraph(graph)
        self.meter = meter
        self.heap = VertexHeap(graph.n)
        self.bound = -1
        self.left_at_bound = 0
        self.clique: list[int] = []  # The minor's vertices, unless they are all that were left.

    def minor(self) -> Sets:
        vertices = self.clique or self.graph.left_when(self.left_at_bound)
        return self.graph.branch_sets(self.left_at_bound, [[vertex] for vertex in vertices])

    def reduce(self, known: int) -> None:
        """Eliminate vertices whose degree is at most `bound`, or the lower bound that is `known`."""
        graph = self.graph
        while graph.left > max(self.bound, known) + 1:
            before = graph.left
            least = graph.n
            for vertex in range(graph.n):
                if graph.degree[vertex] >= 0:
                    least = min(least, graph.degree[vertex])
                    self.heap.put(vertex, graph.degree[vertex])
            self._note(least)
            self.meter.count(graph.n)
            while self.heap.size and graph.left > max(self.bound, known) + 1:
                self._try(self.heap.pop(), max(self.bound, known))
            if 16 * (before - graph.left) < before:
                return

    def contract(self, until: int, at_random: bool) -> None:
        """Until so many vertices are left, or too few to raise the bound."""
        graph = self.graph
        for vertex in range(graph.n):
            self._queue(vertex, at_random)
        while graph.left > max(until, 0 if until else self.bound + 1):
            vertex = self.heap.pop()
            degree = graph.list_neighbours(vertex, 0)
            self._note(degree)
            graph.remove(vertex, self._partner(degree))
            for i in range(degree):
                self._queue(graph.listed[i], at_random)
            self.meter.count(20 + degree * (10 + 2 * min(degree, _MOST_PARTNERS)))

    def _note(self, least_degree: int) -> None:
        if least_degree > self.bound:
            self.bound = least_degree
            self.left_at_bound = self.graph.left
            self.clique = []

    def _try(self, vertex: int, bound: int) -> None:
        graph = self.graph
        degree = graph.list_neighbours(vertex, 0)
        into = self._exception(degree, degree <= bound)
        if into == _UNSAFE:
            return
        if degree > bound:
            self._note(degree)
            self.clique = [vertex] + [graph.listed[i] for i in range(degree)]
        graph.remove(vertex, into)
        for i in range(degree):
            self.heap.put(graph.listed[i], graph.degree[graph.listed[i]])

    def _exception(self, degree: int, allows_one: bool) -> int:
        """The listed vertex without which the others are a clique; else `_SIMPLICIAL` if all are, or `_UNSAFE`."""
        graph = self.graph
        one = other = _SIMPLICIAL  # The ends of the first missing edge, while they are in all missing edges.
        self.meter.count(20 + 4 * degree)
        for i in range(degree):
            self.meter.count(2 * i)
            for j in range(i):
                u = graph.listed[i]
                v = graph.listed[j]
                if graph.has_edge(u, v):
                    continue
                if one == _SIMPLICIAL:
                    one, other = u, v
                else:
                    one = one if one in (u, v) else _UNSAFE
                    other = other if other in (u, v) else _UNSAFE
                if not allows_one or max(one, other) == _UNSAFE:
                    return _UNSAFE
        return max(one, other)

    def _queue(self, vertex: int, at_random: bool) -> None:
        key = self.graph.degree[vertex]
        self.heap.put(vertex, 1024 * key + (self.meter.random.below(1024) if at_random else 0))

    def _partner(self, degree: int) -> int:
        """Of the listed vertices, one that sees the fewest others; among those, one of least degree."""
        graph = self.graph
        best = -1
        fewest = degree
        for i in range(min(degree, _MOST_PARTNERS)):
            partner = graph.listed[i]
            shared = 0
            for j in range(degree):
                shared += graph.has_edge(partner, graph.listed[j])
                if shared > fewest:
                    break
            if shared < fewest or (shared == fewest and graph.degree[partner] < graph.degree[best]):
                best = partner
                fewest = shared
        return best
