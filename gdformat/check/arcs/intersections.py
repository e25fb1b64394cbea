"""Whether a family of arcs has the same intersection graph as a graph, or as another family. No edge is built.

No arc is empty, so two meet exactly when one of them holds the first point of the other.
"""

from array import array

from gdformat.model.arrays import Ints, unset, zeros
from gdformat.model.graph import Graph
from gdformat.model.matrix import Runs


def taken(arcs: Runs, indices: Ints) -> Runs:
    """The family whose arc v is `arcs`' number `indices[v]`."""
    start = arcs.start
    length = arcs.length
    result = Runs(arcs.places, zeros(len(indices)), zeros(len(indices)))
    new_start = result.start
    new_length = result.length
    for v in range(len(indices)):
        new_start[v] = start[indices[v]]
        new_length[v] = length[indices[v]]
    return result


def _meet(points: int, start: Ints, length: Ints, u: int, v: int) -> bool:
    return (start[v] - start[u]) % points < length[u] or (start[u] - start[v]) % points < length[v]


def _by_start(arcs: Runs) -> tuple[Ints, Ints]:
    """The arcs in the order of their starts, and the number that start before each point. A counting sort."""
    start = arcs.start
    result = zeros(len(start)), zeros(arcs.places + 2)
    order, before = result
    for v in range(len(start)):
        before[start[v] + 2] += 1
    for i in range(2, len(before)):
        before[i] += before[i - 1]
    for v in range(len(start)):  # Until all arcs at point p are placed, before[p + 1] is the next free place.
        order[before[start[v] + 1]] = v
        before[start[v] + 1] += 1
    return result


def pair_against_graph(graph: Graph, arcs: Runs) -> tuple[int, int] | None:
    """Two vertices that are adjacent while their arcs do not meet, or the other way round. O(n + m + points)."""
    points = arcs.places
    start = arcs.start
    length = arcs.length
    begin = graph.adjacency.start
    heads = graph.adjacency.heads
    n = len(start)
    by_start, before = _by_start(arcs)
    seen_from = unset(n)  # The last u that is each vertex or its neighbour.
    for u in range(n):
        seen_from[u] = u
        for i in range(begin[u], begin[u + 1]):
            seen_from[heads[i]] = u
            if not _meet(points, start, length, u, heads[i]):
                return u, heads[i]
        end = start[u] + length[u]
        # The arcs that start within u. Past the last point, they count on from n.
        for i in range(before[start[u]], before[end] if end <= points else n + before[end - points]):
            v = by_start[i if i < n else i - n]
            if seen_from[v] != u:
                return u, v
    return None


def pair_between(one: Runs, other: Runs) -> tuple[int, int] | None:
    """Two arcs that meet in only one of the families. O((n + points) log points)."""
    order = _by_start(one)[0]  # Only so that the sweeps read memory in order.
    one, other = taken(one, order), taken(other, order)
    pair = _meeting_only_in(one, other) or _meeting_only_in(other, one)
    return pair and (order[pair[0]], order[pair[1]])


def _meeting_only_in(one: Runs, other: Runs) -> tuple[int, int] | None:
    """Look for u and v such that v starts within u in `one`, and lies in the gap of u in `other`.

    Sweep the circle of `other` backwards. A tree of minima holds, at the start of v in `one`, where v ends in `other`
    when it is next met going forwards from the sweep. Where the gap of u begins, ask for the least end within u.
    """
    size = one.places  # Also the number of leaves, and the first leaf.
    start = one.start
    length = one.length
    points = other.places
    other_start = other.start
    other_length = other.length
    n = len(start)
    least = array("q", [3 * points]) * (2 * size)  # Beyond every end. The values only fall.
    first_event = unset(points)  # Lists of events by point: v for an arc's start, then n + u for a gap's.
    next_event = unset(2 * n)
    for event in range(2 * n - 1, -1, -1):
        point = other_start[event] if event < n else (other_start[event - n] + other_length[event - n]) % points
        next_event[event] = first_event[point]
        first_event[point] = event
    for v in range(n):
        _lower(least, size + start[v], points + other_start[v] + other_length[v])
    for point in range(points - 1, -1, -1):
        event = first_event[point]
        while 0 <= event < n:
            _lower(least, size + start[event], point + other_length[event])
            event = next_event[event]
        while event >= 0:
            u = event - n
            end = min(
                _minimum(least, size + start[u], size + min(start[u] + length[u], size)),
                _minimum(least, size, start[u] + length[u]),  # The part of u that wraps round, if any.
            )
            if end <= point + points - other_length[u]:  # That end is in the gap, so there is such a v.
                for v in range(n):
                    if _meet(size, start, length, u, v) and not _meet(points, other_start, other_length, u, v):
                        return u, v
            event = next_event[event]
    return None


def _lower(least: Ints, node: int, value: int) -> None:
    """Lower a leaf to the value, and with it the minima above."""
    while node > 0 and least[node] > value:
        least[node] = value
        node >>= 1


def _minimum(least: Ints, low: int, high: int) -> int:
    """Over the leaves from `low` up to `high`."""
    result = 0x7FFFFFFFFFFFFFFF
    while low < high:
        if low & 1:
            result = min(result, least[low])
        if high & 1:
            result = min(result, least[high - 1])
        low = (low + 1) >> 1
        high >>= 1
    return result
