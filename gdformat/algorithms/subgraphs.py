"""Induced subgraphs, in O(n) plus the edges read, and the complement."""

from array import array
from collections.abc import Sequence

from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import unset, zeros


def induced(graph: Adjacency, vertices: list[int]) -> Adjacency:
    """The subgraph on distinct vertices, numbered by their place in the list, with rising lists. Arcs turn round."""
    start = graph.start
    heads = graph.heads
    chosen = array("i", vertices)
    place = unset(graph.n)
    for u in range(len(chosen)):
        place[chosen[u]] = u
    free = free_array = zeros(len(chosen) + 2)
    for u in range(len(chosen)):
        for i in range(start[chosen[u]], start[chosen[u] + 1]):
            if place[heads[i]] >= 0:
                free[place[heads[i]] + 2] += 1
    for u in range(len(chosen)):
        free[u + 2] += free[u + 1]
    new_heads = new_heads_array = zeros(free[len(chosen) + 1])
    for u in range(len(chosen)):
        for i in range(start[chosen[u]], start[chosen[u] + 1]):
            other = place[heads[i]]
            if other >= 0:
                new_heads[free[other + 1]] = u
                free[other + 1] += 1
    return Adjacency(len(chosen), free_array[: len(chosen) + 1], new_heads_array)


def induced_layers(layers: Sequence[Adjacency], vertices: list[int]) -> list[Adjacency]:
    """From a graph's adjacency, or a digraph's successors and predecessors, the same of a subgraph."""
    return [induced(layer, vertices) for layer in reversed(layers)]


def induced_range(graph: Adjacency, begin: int, end: int) -> Adjacency:
    """The subgraph on a range of vertices that no edge leaves, with rising lists, in time linear in its own size."""
    starts = graph.start[begin : end + 1]
    heads = graph.heads[starts[0] : starts[-1]]
    for i in range(len(heads)):
        heads[i] -= begin
    part = Adjacency(end - begin, array("i", [at - starts[0] for at in starts]), heads)
    return induced(part, list(range(end - begin)))


def complement(graph: Adjacency) -> Adjacency:
    """Of a graph with rising lists, in O(n²)."""
    n = graph.n
    start = graph.start
    heads = graph.heads
    new_start = new_start_array = zeros(n + 1)
    new_heads = new_heads_array = zeros(graph.n * (graph.n - 1) - len(heads))
    count = 0
    for u in range(n):
        i = start[u]
        for v in range(n):
            if i < start[u + 1] and heads[i] == v:
                i += 1
            elif v != u:
                new_heads[count] = v
                count += 1
        new_start[u + 1] = count
    return Adjacency(n, new_start_array, new_heads_array)
