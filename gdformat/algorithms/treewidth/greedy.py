# cython: wraparound=False, initializedcheck=False, cdivision=True
"""Greedy elimination orders: next comes a vertex with the least degree, the least fill, or the least mean fill.

Bodlaender and Koster (2010) survey them. The *fill* of a vertex is the number of edges that its neighbours lack, and
its *mean fill* is that divided by one more than its degree.

The fill is kept up to date edge by edge: a new edge lowers that of each common neighbour of its ends. The graph is in a
hash table while it is sparse, where a vertex of degree d costs O(d²) and a new edge O(the smaller degree), and then in
a matrix of bits, where each neighbour and each new edge costs O(n / 64).
"""

from array import array

from gdformat.algorithms.structures.bit_words import lowest, single, size_of, zero_words
from gdformat.algorithms.treewidth.heap import VertexHeap
from gdformat.algorithms.treewidth.meter import Meter
from gdformat.algorithms.treewidth.shrinking import ShrinkingGraph
from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import SCRATCH

MIN_DEGREE, MIN_FILL, MIN_MEAN_FILL = range(3)
_MOST_NEW_EDGES = 8_000_000  # In the hash table.
_MOST_ENTRIES = 30_000_000  # In all bags together, beside the graph's own edges.
_POSTPONED = 1 << 62  # The score of a vertex whose degree is above the ceiling.
_MOST_FILL = 1 << 36
_PLANES = 48
_ZERO = array("q", [0])


class Greedy:
    """One order. It is cut short where each vertex has a degree above `ceiling`, or where memory would run out.

    Each vertex's score is raised by a random part of itself, up to `noise` in 1024.
    """

    def __init__(self, rule: int, noise: int, ceiling: int, meter: Meter) -> None:
        self.order: list[int] = []
        self.counts_fill = rule != MIN_DEGREE
        self.takes_mean = rule == MIN_MEAN_FILL
        self.noise = noise
        self.ceiling = ceiling
        self.meter = meter
        self.greatest_degree = -1
        self.left = 0  # The vertices that are not eliminated.
        self.room = _MOST_ENTRIES  # How many more entries the bags may get.

    @property
    def width(self) -> int:
        """Also of an order that the budget cut short."""
        return max(self.greatest_degree, self.left - 1)

    def run(self, graph: Adjacency) -> None:
        self.left = graph.n
        self.room += len(graph.heads_view)
        names = list(range(graph.n))
        if not _is_dense(graph.n, len(graph.heads_view) // 2):
            sparse = ShrinkingGraph(graph)
            self._begin(names)
            if not _SparseElimination(sparse, self).run():
                return
            graph, names = sparse.remainder(), sparse.left_when(sparse.left)
        self._begin(names)
        _DenseElimination(graph, self).run()

    def _begin(self, names: list[int]) -> None:
        self.names = names  # The vertices' numbers in the input.
        self.heap = VertexHeap(len(names))
        self.fill = _ZERO * len(names)
        self.weight = SCRATCH.zeros(len(names))  # The noise of each vertex, in 65536ths.
        for vertex in range(len(names) if self.noise else 0):
            self.weight[vertex] = self.meter.random.below(64 * self.noise)

    def _score(self, vertex: int, degree: int) -> None:
        score = min(self.fill[vertex], _MOST_FILL) if self.counts_fill else degree
        score *= 65536 + self.weight[vertex]
        if self.takes_mean:
            score //= degree + 1
        self.heap.put(vertex, _POSTPONED if degree > self.ceiling else 256 * score + degree)

    def _goes_on(self) -> bool:
        return self.left > self.greatest_degree + 1 and self.heap.keys[0] < _POSTPONED and self.room > 0

    def _record(self, vertex: int, degree: int) -> None:
        self.order.append(self.names[vertex])
        self.greatest_degree = max(self.greatest_degree, degree)
        self.left -= 1
        self.room -= degree


def _is_dense(n: int, m: int) -> bool:
    """Whether a row of the matrix has at most about twice as many words as a vertex has neighbours."""
    return n * (n // 64 - 8) <= 4 * m


class _SparseElimination:
    def __init__(self, graph: ShrinkingGraph, greedy: Greedy) -> None:
        self.graph = graph
        self.greedy = greedy

    def run(self) -> bool:
        """Whether it stopped since the graph had become dense."""
        graph = self.graph
        greedy = self.greedy
        most_edges = graph.m + _MOST_NEW_EDGES
        for vertex in range(graph.n):
            if greedy.counts_fill:
                self._count_fill(vertex)
        for vertex in range(graph.n):
            greedy._score(vertex, graph.degree[vertex])
        while greedy._goes_on() and graph.m < most_edges:
            if _is_dense(graph.left, graph.m):
                return True
            self._eliminate(greedy.heap.pop())
        return False

    def _count_fill(self, vertex: int) -> None:
        """A triangle is found from its vertex of least degree."""
        graph = self.graph
        fill = self.greedy.fill
        degree = graph.list_neighbours(vertex, 0)
        fill[vertex] += degree * (degree - 1) // 2
        higher = 0
        for i in range(degree):
            u = graph.listed[i]
            if graph.degree[u] > degree or (graph.degree[u] == degree and u > vertex):
                for j in range(higher):
                    if graph.has_edge(u, graph.listed[j]):
                        fill[vertex] -= 1
                        fill[u] -= 1
                        fill[graph.listed[j]] -= 1
                graph.listed[higher] = u
                higher += 1
        self.greedy.meter.count(10 + 4 * degree + higher * higher)

    def _eliminate(self, vertex: int) -> None:
        graph = self.graph
        greedy = self.greedy
        degree = graph.list_neighbours(vertex, 0)
        greedy._record(vertex, degree)
        graph.remove(vertex, -1)
        for i in range(degree):
            greedy.meter.count(20 + 2 * i)
            for j in range(i):
                if not graph.has_edge(graph.listed[i], graph.listed[j]):
                    if greedy.counts_fill:
                        self._count_new_edge(graph.listed[i], graph.listed[j])
                    graph.add_edge(graph.listed[i], graph.listed[j])
        for i in range(degree):
            u = graph.listed[i]
            greedy.fill[u] -= graph.degree[u] - (degree - 1)  # Its other neighbours did not see the vertex.
            greedy._score(u, graph.degree[u])

    def _count_new_edge(self, u: int, v: int) -> None:
        graph = self.graph
        greedy = self.greedy
        if graph.degree[u] > graph.degree[v]:
            u, v = v, u
        shared = 0
        for i in range(graph.n, graph.list_neighbours(u, graph.n)):
            other = graph.listed[i]
            if graph.has_edge(other, v):
                shared += 1
                greedy.fill[other] -= 1
                greedy._score(other, graph.degree[other])
        greedy.fill[u] += graph.degree[u] - shared
        greedy.fill[v] += graph.degree[v] - shared
        greedy.meter.count(10 + 4 * graph.degree[u])


class _DenseElimination:
    """A step's new edges are counted for 64 common neighbours at once: `planes` has a word for each binary digit."""

    def __init__(self, graph: Adjacency, greedy: Greedy) -> None:
        self.graph = graph
        self.greedy = greedy
        self.span = (graph.n + 63) // 64  # The words in a row.
        self.rows = zero_words(graph.n * self.span)
        self.planes = zero_words(_PLANES * self.span)
        self.degree = SCRATCH.zeros(graph.n)
        self.listed = SCRATCH.zeros(graph.n)  # The neighbours of the vertex that is being eliminated.

    def run(self) -> None:
        graph = self.graph
        greedy = self.greedy
        for u in range(graph.n):
            greedy.meter.count(10 + graph.start_view[u + 1] - graph.start_view[u])
            for i in range(graph.start_view[u], graph.start_view[u + 1]):
                if u < graph.heads_view[i]:
                    self._add_edge(u, graph.heads_view[i])
        self._apply_planes()
        for u in range(graph.n):
            greedy._score(u, self.degree[u])
        while greedy._goes_on():
            self._eliminate(greedy.heap.pop())

    def _eliminate(self, vertex: int) -> None:
        greedy = self.greedy
        span = self.span
        degree = 0
        for at in range(span):
            bits = self.rows[vertex * span + at]
            while bits:
                u = 64 * at + lowest(bits)
                bits &= bits - 1
                self.listed[degree] = u
                self.rows[u * span + vertex // 64] ^= single(vertex % 64)
                self.degree[u] -= 1
                degree += 1
        greedy._record(vertex, degree)
        for i in range(degree):
            u = self.listed[i]
            greedy.meter.count(6 + span // 8)
            self.rows[vertex * span + u // 64] ^= single(u % 64)
            for at in range(u // 64, span):
                bits = self.rows[vertex * span + at] & ~self.rows[u * span + at]
                while bits:
                    self._add_edge(u, 64 * at + lowest(bits))
                    bits &= bits - 1
        self._apply_planes()
        for i in range(degree):
            u = self.listed[i]
            greedy.fill[u] -= self.degree[u] - (degree - 1)  # Its other neighbours did not see the vertex.
            greedy._score(u, self.degree[u])

    def _add_edge(self, u: int, v: int) -> None:
        span = self.span
        if self.greedy.counts_fill:
            shared = 0
            for at in range(span):
                carry = self.rows[u * span + at] & self.rows[v * span + at]
                if carry:
                    shared += size_of(carry)
                    plane = _PLANES * at
                    while carry:  # Add 1 to each of these vertices' counts, digit by digit.
                        self.planes[plane] ^= carry
                        carry &= ~self.planes[plane]
                        plane += 1
            self.greedy.fill[u] += self.degree[u] - shared
            self.greedy.fill[v] += self.degree[v] - shared
            self.greedy.meter.count(3 + span // 4 + min(span, shared))
        self.rows[u * span + v // 64] |= single(v % 64)
        self.rows[v * span + u // 64] |= single(u % 64)
        self.degree[u] += 1
        self.degree[v] += 1

    def _apply_planes(self) -> None:
        """Lower each vertex's fill by its count in `planes`, and clear those."""
        greedy = self.greedy
        for at in range(self.span if greedy.counts_fill else 0):
            changed = 0
            for digit in range(_PLANES):
                bits = self.planes[_PLANES * at + digit]
                self.planes[_PLANES * at + digit] = 0
                changed |= bits
                while bits:
                    greedy.fill[64 * at + lowest(bits)] -= single(digit)
                    bits &= bits - 1
            greedy.meter.count(4 + 4 * size_of(changed))
            while changed:
                vertex = 64 * at + lowest(changed)
                changed &= changed - 1
                greedy._score(vertex, self.degree[vertex])
