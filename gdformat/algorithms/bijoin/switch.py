"""The Seidel switch that isolates a vertex of least degree. It adds at most 2m edges, so it takes O(n + m).

The reduction of de Montgolfier and Rao (2005) from bi-joins to modules.
"""

from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import Ints, unset, zeros


def isolate_lightest(graph: Adjacency) -> tuple[int, Ints, Adjacency]:
    """The first vertex of least degree, a flag on its neighbours, and the graph complemented between them and the rest.

    The new lists are in no order. The graph must have a vertex.
    """
    start = graph.start
    heads = graph.heads
    n = graph.n
    pivot = 0
    for v in range(n):
        if start[v + 1] - start[v] < start[pivot + 1] - start[pivot]:
            pivot = v
    near = near_array = zeros(n)
    for i in range(start[pivot], start[pivot + 1]):
        near[heads[i]] = 1
    new_start = new_start_array = zeros(n + 1)
    new_heads = new_heads_array = zeros(len(heads) + 2 * (start[pivot + 1] - start[pivot]) * n)
    seen_by = unset(n)
    filled = 0
    for v in range(n):
        for i in range(start[v], start[v + 1]):
            if near[heads[i]] == near[v]:
                new_heads[filled] = heads[i]
                filled += 1
            else:
                seen_by[heads[i]] = v
        # The other side: all but the pivot's neighbours, or just those.
        for i in range(n if near[v] else start[pivot + 1] - start[pivot]):
            other = i if near[v] else heads[start[pivot] + i]
            if near[other] != near[v] and seen_by[other] != v:
                new_heads[filled] = other
                filled += 1
        new_start[v + 1] = filled
    return pivot, near_array, Adjacency(n, new_start_array, new_heads_array[:filled])
