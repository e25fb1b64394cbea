# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""Breadth-first layers, and the branches that hang from them. O((n + m) α(n)).

The branch of a vertex is its component among the layers from its own on. It hangs from the layer before.
"""

from gdformat.algorithms.lexbfs import renumbered
from gdformat.algorithms.structures.union_find import UnionFind
from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import Ints, unset, zeros


class Layers:
    """Each component is searched from its least vertex. All but `order` name a vertex by its place in `order`."""

    def __init__(self, graph: Adjacency) -> None:
        n = graph.n
        self.order = zeros(n)
        self.depth = zeros(n)
        self.search(graph.start, graph.heads)
        self.graph = renumbered(graph, self.order)
        self.components = UnionFind(n)  # Of the layers that have been read, from the last.
        self.name = unset(n)  # By set: the latest branch that it was.
        self.branch = zeros(n)  # A branch goes by one of its vertices in its first layer,
        self.next_member = unset(n)  # which heads the list of them all,
        self.hanging = zeros(n)  # and holds the number of edges that the branch hangs by.
        self.find_branches(self.graph.start, self.graph.heads)

    def search(self, start: Ints, heads: Ints) -> None:
        """Quicker than `BreadthFirst` on a large graph, since it keeps a byte for each vertex and no parent."""
        seen = bytearray(len(self.order))
        reached = 0
        least = 0
        for at in range(len(self.order)):
            if at == reached:
                while seen[least]:
                    least += 1
                seen[least] = 1
                self.order[at] = least
                reached += 1
            for i in range(start[self.order[at]], start[self.order[at] + 1]):
                if not seen[heads[i]]:
                    seen[heads[i]] = 1
                    self.order[reached] = heads[i]
                    self.depth[reached] = self.depth[at] + 1
                    reached += 1

    def find_branches(self, start: Ints, heads: Ints) -> None:
        layer_end = len(self.order)
        for vertex in range(len(self.order) - 1, 0, -1):
            for i in range(start[vertex], start[vertex + 1]):
                if heads[i] > vertex:
                    self.components.unite(vertex, heads[i])
                else:
                    self.hanging[vertex] += self.depth[heads[i]] < self.depth[vertex]
            if self.depth[vertex - 1] != self.depth[vertex]:
                for i in range(vertex, layer_end):
                    self.enlist(i)
                layer_end = vertex

    def enlist(self, vertex: int) -> None:
        """Put a vertex of the layer that was just read into the list of its branch."""
        component = self.components.find(vertex)
        name = self.name[component]
        if name < 0 or self.depth[name] != self.depth[vertex]:
            self.name[component] = vertex
        else:
            self.next_member[vertex] = self.next_member[name]
            self.next_member[name] = vertex
            self.hanging[name] += self.hanging[vertex]
        self.branch[vertex] = self.name[component]
