"""The candidate labellings of a prime graph, derived from its certified split, co-split and bi-join trees."""

from array import array
from collections.abc import Iterator, Sequence

from gdformat.check.bijoin.decomposition import check_bijoin
from gdformat.check.nlc.forcing import Forcing
from gdformat.check.report import Report
from gdformat.check.split.decomposition import check_split
from gdformat.check.subproblem import check_subproblem
from gdformat.model.adjacency import canonical_pairs
from gdformat.model.arrays import unset, zeros
from gdformat.model.bijoin import BIJOIN
from gdformat.model.bits import members
from gdformat.model.graph import Graph
from gdformat.model.nlc.answers import Bimodules
from gdformat.model.nlc.bit_rows import NeighbourBits
from gdformat.model.split.tree import SPLIT


def subgraph_on(graph: Graph, vertices: Sequence[int]) -> Graph:
    """The graph that distinct vertices induce, numbered by their place in the list."""
    if len(vertices) == graph.n and list(vertices) == list(range(graph.n)):
        return graph
    place = {vertex: i for i, vertex in enumerate(vertices)}
    neighbours = graph.adjacency.neighbours
    ends = [
        end
        for i, vertex in enumerate(vertices)
        for z in neighbours(vertex)
        if place.get(z, -1) > i
        for end in (i, place[z])
    ]
    return Graph.from_pairs(len(vertices), canonical_pairs(len(vertices), array("i", ends), False)[0])


class Candidates:
    """The graph must be known to be prime."""

    def __init__(self, report: Report, graph: Graph, trees: Bimodules, pointer: str) -> None:
        check_subproblem(report, check_split, SPLIT, graph, trees.split, trees.split_witness, f"{pointer}/split")
        check_subproblem(report, check_bijoin, BIJOIN, graph, trees.bijoin, trees.bijoin_witness, f"{pointer}/bijoin")
        report.limits.admit_edges(graph.n * (graph.n - 1) // 2 - graph.m)
        check_subproblem(
            report, check_split, SPLIT, _complement(graph), trees.cosplit, trees.cosplit_witness, f"{pointer}/cosplit"
        )
        self.n = graph.n
        self.everyone = (1 << graph.n) - 1  # Sets of vertices are the bits of integers.
        rows = NeighbourBits(graph.adjacency)
        self.neighbours: list[int] = rows.neighbours
        self.forcing = Forcing(rows)
        self._trees = [trees.split.tree, trees.cosplit.tree, trees.bijoin.tree]

    def __iter__(self) -> Iterator[tuple[int, int]]:
        """One side of each tree edge, leaves once, and the vertices with the label 1."""
        for vertex in range(self.n):
            yield 1 << vertex, self.neighbours[vertex] | 1 << vertex
        for tree in self._trees:
            below = [1 << vertex for vertex in range(self.n)]
            for node in tree.nodes[:-1]:
                side = sum([below[child] for child in node.children])
                below.append(side)
                yield side, self._seen_part(side) | self._seen_part(self.everyone ^ side)

    def _seen_part(self, side: int) -> int:
        """The side is no module, so an outside vertex sees some of it and not all. Returns what the least one sees."""
        for vertex in members(self.everyone ^ side):
            if 0 != self.neighbours[vertex] & side != side:
                return self.neighbours[vertex] & side
        raise AssertionError("the graph is prime")


def _complement(graph: Graph) -> Graph:
    n = graph.n
    start = graph.adjacency.start
    heads = graph.adjacency.heads
    pairs = zeros(graph.n * (graph.n - 1) - 2 * graph.m)
    ends = pairs
    seen_by = unset(n)
    kept = 0
    for u in range(n):
        for i in range(start[u], start[u + 1]):
            seen_by[heads[i]] = u
        for v in range(u + 1, n):
            if seen_by[v] != u:
                ends[kept] = u
                ends[kept + 1] = v
                kept += 2
    return Graph.from_pairs(n, pairs)
