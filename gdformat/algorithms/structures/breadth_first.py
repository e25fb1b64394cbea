# cython: wraparound=False, initializedcheck=False
"""Breadth-first search, in O(n) plus the edges read. Neighbours are taken in the order of their lists."""

from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import Ints, unset, zeros


class BreadthFirst:
    """`order[:count]` are the vertices as they were reached, and `parent[v]` is the one from which v was, or -1.

    A root is its own parent, and so is a vertex that is avoided.
    """

    def __init__(self, graph: Adjacency) -> None:
        self.graph = graph
        self.order = self.order_array = zeros(graph.n)
        self.parent = self.parent_array = unset(graph.n)
        self.count = 0
        self.done = 0  # How many of them have had their edges read.

    def avoid(self, vertex: int) -> None:
        self.parent[vertex] = vertex

    def add_root(self, vertex: int) -> None:
        """It may be one that was avoided, but none that was reached."""
        self.parent[vertex] = vertex
        self.order[self.count] = vertex
        self.count += 1

    def run(self, goal: int = -1) -> None:
        """Go on from all the roots together, until the goal is reached or nothing else is."""
        count = self.count
        done = self.done
        while done < count and (goal < 0 or self.parent[goal] < 0):
            vertex = self.order[done]
            done += 1
            for i in range(self.graph.start_view[vertex], self.graph.start_view[vertex + 1]):
                neighbour = self.graph.heads_view[i]
                if self.parent[neighbour] < 0:
                    self.parent[neighbour] = vertex
                    self.order[count] = neighbour
                    count += 1
        self.count = count
        self.done = done

    def reach_all(self) -> None:
        """One component after another, each from its least vertex."""
        for vertex in range(self.graph.n):
            if self.parent[vertex] < 0:
                self.add_root(vertex)
                self.run()


def breadth_first(graph: Adjacency, root: int, avoided: int) -> tuple[Ints, Ints]:
    """The vertices reached without passing `avoided`, which may be -1, and each one's parent; -1 for the others."""
    search = BreadthFirst(graph)
    if avoided >= 0:
        search.avoid(avoided)
    search.add_root(root)
    search.run()
    if avoided >= 0 and avoided != root:
        search.parent[avoided] = -1
    return search.order_array[: search.count], search.parent_array
