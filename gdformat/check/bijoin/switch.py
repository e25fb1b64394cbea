"""The graph in which the sides of bi-joins are modules. O(n + m), as the pivot has least degree."""

from gdformat.model.arrays import unset, zeros
from gdformat.model.graph import Graph


def switched_at(graph: Graph, pivot: int) -> Graph:
    """Just the pairs with one end among the pivot's neighbours change from edge to non-edge, or back."""
    n = graph.n
    start = graph.adjacency.start
    heads = graph.adjacency.heads
    near = zeros(n)  # 1 for the pivot's neighbours.
    for i in range(start[pivot], start[pivot + 1]):
        near[heads[i]] = 1
    result = zeros(len(heads) + 2 * n * (start[pivot + 1] - start[pivot]))
    pairs = result
    filled = 0
    next_near = unset(n + 1)  # The first of the pivot's neighbours from each vertex on, or n.
    next_near[n] = n
    for u in range(n - 1, -1, -1):
        next_near[u] = u if near[u] else next_near[u + 1]
    for u in range(n):
        i = start[u]
        w = u
        while True:  # Visit in order each later w that is u's neighbour or lies on the other side.
            while i < start[u + 1] and heads[i] <= w:
                i += 1
            neighbour = heads[i] if i < start[u + 1] else n
            w = min(neighbour, w + 1 if near[u] else next_near[w + 1])
            if w == n:
                break
            was_edge = w == neighbour
            is_switched = near[u] != near[w]
            if was_edge != is_switched:
                pairs[filled] = u
                pairs[filled + 1] = w
                filled += 2
    return Graph.from_pairs(n, result[:filled])
