# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""Lexicographic breadth-first search (Rose, Tarjan and Lueker, 1976), by partition refinement. O(n + m)."""

from array import array

from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import SCRATCH, Ints, zeros


def lexbfs(graph: Adjacency, preference: Ints | None = None) -> Ints:
    """The vertices in the order visited, one component after another.

    A tie goes to the vertex that comes first in `preference`, a permutation; without one, to the least vertex,
    provided that the adjacency lists rise. An earlier result, reversed, as the preference gives LexBFS+.
    """
    if preference is None:
        return _search(graph.n, graph.start, graph.heads)
    renamed = renumbered(graph, preference)
    return array("i", [preference[place] for place in _search(graph.n, renamed.start, renamed.heads)])


def renumbered(graph: Adjacency, order: Ints) -> Adjacency:
    """The graph with `order[i]` renamed to i, and rising adjacency lists. `order` must be a permutation."""
    n = graph.n
    start = graph.start
    heads = graph.heads
    result = Adjacency(n, zeros(n + 1), zeros(len(heads)))
    new_start = result.start
    new_heads = result.heads
    filled = zeros(n)  # By old name: where the vertex's next neighbour goes.
    for place in range(n):
        vertex = order[place]
        filled[vertex] = new_start[place]
        new_start[place + 1] = new_start[place] + start[vertex + 1] - start[vertex]
    for place in range(n):
        vertex = order[place]
        for i in range(start[vertex], start[vertex + 1]):
            new_heads[filled[heads[i]]] = place
            filled[heads[i]] += 1
    return result


def _search(n: int, start: Ints, heads: Ints) -> Ints:
    """The unvisited vertices are one circular list through the sentinel n, in which each part is a run."""
    order = order_array = zeros(n)
    after = SCRATCH.zeros(n + 1)
    before = SCRATCH.zeros(n + 1)
    part = SCRATCH.zeros(n + 1)  # -1 once visited.
    leader = SCRATCH.zeros(n + 1)  # A part's first vertex. For a part out of use, the next such part.
    split_by = SCRATCH.unset(n + 1)  # The last pivot that split each part.
    offshoot = SCRATCH.zeros(n + 1)  # The part, just ahead, that takes the neighbours of `split_by`.
    for vertex in range(n + 1):
        after[vertex] = vertex + 1 if vertex < n else 0
        before[vertex] = vertex - 1 if vertex > 0 else n
        leader[vertex] = vertex + 1
    part[n] = -1
    leader[0] = 0
    spare = 1  # The first part out of use.

    for place in range(n):
        pivot = after[n]
        order[place] = pivot
        after[n] = after[pivot]
        before[after[pivot]] = n
        old = part[pivot]
        part[pivot] = -1
        if part[after[pivot]] == old:
            leader[old] = after[pivot]
        else:
            leader[old] = spare
            spare = old
        for i in range(start[pivot], start[pivot + 1]):
            vertex = heads[i]
            old = part[vertex]
            if old < 0:
                continue
            if split_by[old] != pivot:
                split_by[old] = pivot
                offshoot[old] = spare
                spare = leader[spare]
                leader[offshoot[old]] = vertex
            part[vertex] = offshoot[old]
            first = leader[old]
            if vertex != first:
                after[before[vertex]] = after[vertex]
                before[after[vertex]] = before[vertex]
                after[before[first]] = vertex
                before[vertex] = before[first]
                after[vertex] = first
                before[first] = vertex
            elif part[after[vertex]] == old:
                leader[old] = after[vertex]
            else:
                leader[old] = spare
                spare = old
    return order_array
