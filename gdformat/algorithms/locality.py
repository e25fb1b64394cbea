# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""Renumbering a large sparse graph so that neighbours lie together in memory. O(n + m).

One breadth-first search pays the cache misses that each later pass over a shuffled graph would pay again.
"""

from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import SCRATCH

LEAST_VERTICES = 1 << 17  # Fewer fit in the cache as they are.
_MOST_DEGREE = 8  # A denser graph is most often an expander, which no order helps.


class Renumbered:
    """If `is_moved`, `graph` has the vertex i for `old[i]`, and `number` is the inverse. Else it is the graph as given.

    The components are taken by their least vertices, so a range that no edge leaves keeps its place and its first.
    """

    def __init__(self, graph: Adjacency, may_move: bool = True) -> None:
        self.graph = graph
        self.is_moved = may_move and self.is_worth_moving()
        if self.is_moved:
            self.search(graph)

    def is_worth_moving(self) -> bool:
        return self.graph.n >= LEAST_VERTICES and len(self.graph.heads_view) <= _MOST_DEGREE * self.graph.n

    def search(self, graph: Adjacency) -> None:
        """Not `BreadthFirst`, since the new lists are written in the same pass, while the old are in the cache."""
        n = graph.n
        start = graph.start_view
        heads = graph.heads_view
        old = self.old = SCRATCH.zeros(n)
        number = self.number = SCRATCH.unset(n)
        new_start = SCRATCH.zeros(n + 1)
        new_heads = SCRATCH.zeros(len(heads))
        reached = 0
        root = 0
        filled = 0
        for done in range(n):
            if done == reached:
                while number[root] >= 0:
                    root += 1
                old[reached] = root
                number[root] = reached
                reached += 1
            for i in range(start[old[done]], start[old[done] + 1]):
                neighbour = heads[i]
                if number[neighbour] < 0:
                    old[reached] = neighbour
                    number[neighbour] = reached
                    reached += 1
                new_heads[filled] = number[neighbour]
                filled += 1
            new_start[done + 1] = filled
        self.graph = Adjacency(n, new_start, new_heads)
