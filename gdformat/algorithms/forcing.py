# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""Breadth-first search in a forcing digraph, which is never built.

The digraph has the arc u → w when adj(u, w) ≠ (tail[u] and head[w]): the graph, complemented between two vertex
sets. Swapping `tail` and `head` reverses it. Non-edges are handled as in the search of a complement graph: a vertex
that is tested and stays unreached is paid for by an edge, so one search is linear in its vertices and their edges.

The digraphs are those of Ehrenfeucht, Gabow, McConnell and Sullivan (1994), and of Cunningham (1982).
"""

from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import SCRATCH, Ints


class ForcingSearch:
    """After `run`, `parent[w]` is the vertex from which w was reached, or -1."""

    def __init__(self, graph: Adjacency) -> None:
        self.set_up(graph)

    def set_up(self, graph: Adjacency) -> None:
        self.start = graph.start_view
        self.heads = graph.heads_view
        self.parent = SCRATCH.unset(graph.n)
        self.seen_by = SCRATCH.unset(graph.n)  # The last tail whose edge to this head took the arc away.
        self.queue = SCRATCH.zeros(graph.n)
        self.waiting = SCRATCH.zeros(graph.n)  # The heads that may still be unreached.

    def run(self, begin: int, end: int, root: int, skip: int, skip_too: int, tail: Ints, head: Ints) -> bool:
        """Search begin..end-1, which no edge leaves, less two vertices (maybe one twice). True if all are reached.

        The root and the skipped vertices are their own parents.
        """
        waiting_count = 0
        for w in range(begin, end):
            self.parent[w] = -1
            if head[w]:
                self.waiting[waiting_count] = w
                waiting_count += 1
        self.parent[skip] = skip
        self.parent[skip_too] = skip_too
        self.parent[root] = root
        goal = end - begin - 1 - (skip != skip_too)
        self.queue[0] = root
        reached = 1
        done = 0
        while done < reached < goal:
            u = self.queue[done]
            done += 1
            for i in range(self.start[u], self.start[u + 1]):
                w = self.heads[i]
                if tail[u] and head[w]:
                    self.seen_by[w] = u
                elif self.parent[w] < 0:
                    self.parent[w] = u
                    self.queue[reached] = w
                    reached += 1
            if tail[u]:
                kept = 0
                for i in range(waiting_count):
                    w = self.waiting[i]
                    if self.parent[w] >= 0:
                        continue
                    if self.seen_by[w] == u:
                        self.waiting[kept] = w
                        kept += 1
                    else:
                        self.parent[w] = u
                        self.queue[reached] = w
                        reached += 1
                waiting_count = kept
        return reached == goal
