"""Whether a model is of intervals or proper, and whether an order is round. Each gives the vertices at fault.

The runs are those of a model, so no two endpoints coincide.
"""

from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import unset, zeros
from gdformat.model.matrix import Runs


def wrapping_arc(runs: Runs) -> tuple[int] | None:
    places = runs.places
    start = runs.start
    length = runs.length
    for v in range(len(start)):
        if length[v] > places - start[v]:
            return (v,)
    return None


def nested_arcs(runs: Runs) -> tuple[int, int] | None:
    """If no arc ends after the one that starts next, none contains another. O(n)."""
    places = runs.places
    start = runs.start
    length = runs.length
    starting = unset(places)
    for v in range(len(start)):
        starting[start[v]] = v
    for v in range(len(start)):
        step = 1
        while starting[(start[v] + step) % places] < 0:
            step += 1
        following = starting[(start[v] + step) % places]
        if step + length[following] < length[v]:
            return v, following
    return None


def broken_neighbourhood(graph: Adjacency, order: list[int], closed: bool) -> tuple[int] | None:
    """A set is consecutive round the circle when at most one of its members follows a non-member. O(n + m)."""
    begin = graph.start
    heads = graph.heads
    previous = zeros(graph.n)
    for i in range(len(order)):
        v = order[i]
        previous[v] = order[i - 1]
    held_by = unset(graph.n)  # The last vertex whose neighbourhood has each.
    for v in range(len(previous)):
        if closed:
            held_by[v] = v
        for i in range(begin[v], begin[v + 1]):
            held_by[heads[i]] = v
        runs = int(closed and held_by[previous[v]] != v)
        for i in range(begin[v], begin[v + 1]):
            runs += held_by[previous[heads[i]]] != v
        if runs > 1:
            return (v,)
    return None
