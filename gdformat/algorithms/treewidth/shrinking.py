# cython: wraparound=False, initializedcheck=False
"""A graph that loses vertices and gains edges, each in expected constant time an edge, and remembers how."""

from gdformat.algorithms.treewidth import Sets
from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import SCRATCH, zeros


class ShrinkingGraph:
    """The edges lie in a hash table. Slot s has its ends at 2s and 2s + 1, each in the linked list of the other.

    A removed vertex has the degree -1, and leaves its neighbours' lists when these are next read.
    """

    def __init__(self, graph: Adjacency) -> None:
        self.n = self.left = graph.n
        self.m = 0
        self.degree = SCRATCH.zeros(graph.n)
        self.order = SCRATCH.zeros(graph.n)  # The removed vertices.
        self.into = SCRATCH.unset(graph.n)  # What each was contracted into.
        self.listed = SCRATCH.zeros(2 * graph.n)  # Room for two neighbourhoods.
        self._copy(graph)

    def has_edge(self, u: int, v: int) -> bool:
        return self.ends[self._slot(u, v)] >= 0

    def add_edge(self, u: int, v: int) -> None:
        """It must be new."""
        if 3 * self.used > len(self.ends):
            ends = self.ends
            self._allocate(self.m + self.m // 2 + self.n // 4)
            for i in range(0, len(ends), 2):
                if ends[i] >= 0 and self.degree[ends[i]] >= 0 and self.degree[ends[i + 1]] >= 0:
                    self._insert(ends[i], ends[i + 1])
        self._insert(u, v)
        self.degree[u] += 1
        self.degree[v] += 1
        self.m += 1

    def list_neighbours(self, vertex: int, at: int) -> int:
        """Write them to `listed` from `at` on, and return their end."""
        before = -1
        entry = self.first[vertex]
        while entry >= 0:
            if self.degree[self.ends[entry]] >= 0:
                self.listed[at] = self.ends[entry]
                at += 1
                before = entry
            elif before < 0:
                self.first[vertex] = self.following[entry]
            else:
                self.following[before] = self.following[entry]
            entry = self.following[entry]
        return at

    def remove(self, vertex: int, into: int) -> None:
        """Delete it, or contract it `into` a neighbour unless that is -1. Its neighbours must begin `listed`."""
        count = self.degree[vertex]
        self.degree[vertex] = -1
        self.into[vertex] = into
        self.order[self.n - self.left] = vertex
        self.left -= 1
        self.m -= count
        for i in range(count):
            other = self.listed[i]
            self.degree[other] -= 1
            if into >= 0 and other != into and not self.has_edge(into, other):
                self.add_edge(into, other)

    def removed(self) -> list[int]:
        return [self.order[i] for i in range(self.n - self.left)]

    def left_when(self, left: int) -> list[int]:
        """The vertices that were there when so many were left."""
        vertices = [self.order[i] for i in range(self.n - left, self.n - self.left)]
        return vertices + [vertex for vertex in range(self.n) if self.degree[vertex] >= 0]

    def remainder(self) -> Adjacency:
        """What is left, numbered in rising order. The lists are not sorted."""
        number = SCRATCH.zeros(self.n)
        count = 0
        for vertex in range(self.n):
            number[vertex] = count
            count += self.degree[vertex] >= 0
        graph = Adjacency(count, zeros(count + 1), zeros(2 * self.m))
        filled = 0
        for vertex in range(self.n):
            if self.degree[vertex] >= 0:
                for i in range(self.list_neighbours(vertex, 0)):
                    graph.heads_view[filled] = number[self.listed[i]]
                    filled += 1
                graph.start_view[number[vertex] + 1] = filled
        return graph

    def branch_sets(self, left: int, groups: Sets) -> Sets:
        """Sets of the vertices that were there when so many were left, with all that had been contracted into them."""
        owner = SCRATCH.unset(self.n)
        for i in range(len(groups)):
            for vertex in groups[i]:
                owner[vertex] = i
        for i in range(self.n - left - 1, -1, -1):
            vertex = self.order[i]
            if self.into[vertex] >= 0:
                owner[vertex] = owner[self.into[vertex]]
        sets: Sets = [[] for _ in groups]
        for vertex in range(self.n):
            if owner[vertex] >= 0:
                sets[owner[vertex]].append(vertex)
        return sets

    def _copy(self, graph: Adjacency) -> None:
        self._allocate(len(graph.heads_view) // 2)
        for u in range(graph.n):
            for i in range(graph.start_view[u], graph.start_view[u + 1]):
                if u < graph.heads_view[i]:
                    self.add_edge(u, graph.heads_view[i])

    def _allocate(self, edges: int) -> None:
        length = 16
        while length < 4 * edges:
            length *= 2
        self.used = 0  # The slots that were ever filled, with those of removed vertices.
        self.ends = SCRATCH.unset(length)
        self.following = SCRATCH.zeros(length)
        self.first = SCRATCH.unset(self.n)

    def _slot(self, u: int, v: int) -> int:
        """Twice the slot that the edge has, or would get."""
        if u > v:
            u, v = v, u
        mask = len(self.ends) - 2
        mixed = u * 1640531527 + v * 1013904223
        at = (mixed ^ mixed >> 17) & mask
        while self.ends[at] >= 0 and (self.ends[at] != u or self.ends[at + 1] != v):
            at = (at + 2) & mask
        return at

    def _insert(self, u: int, v: int) -> None:
        if u > v:
            u, v = v, u
        at = self._slot(u, v)
        self.ends[at] = u
        self.ends[at + 1] = v
        self.following[at] = self.first[v]
        self.following[at + 1] = self.first[u]
        self.first[v] = at
        self.first[u] = at + 1
        self.used += 1
