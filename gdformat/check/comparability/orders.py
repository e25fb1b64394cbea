"""A transitive orientation, a permutation model, and the odd walk that rules them out."""

from gdformat.check.report import Refuted
from gdformat.check.vertex_order import places_in
from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import SCRATCH, Ints
from gdformat.model.progress import report_progress


def check_transitive(graph: Adjacency, order: list[int]) -> None:
    """For each arc uv that no two others imply, u points at all that v does.

    Each step but the last finds a triangle, so this is O(n + m^1.5) at worst.
    """
    start = graph.start_view
    heads = graph.heads_view
    place = places_in(order, graph.n, "answer.order", "/answer/order")
    successors = SCRATCH.zeros(len(heads))  # Those of u, in the order, lie from start[u] to end[u].
    end = SCRATCH.zeros(graph.n)
    for v in order:
        end[v] = start[v]
        for i in range(start[v], start[v + 1]):
            u = heads[i]
            if place[u] < place[v]:
                successors[end[u]] = v
                end[u] += 1
    seen_by = SCRATCH.unset(graph.n)
    implied_for = SCRATCH.unset(graph.n)  # For w, the last u with a path u, v, w.
    for u in range(graph.n):
        if u & 0xFF == 0xFF:
            report_progress("checking", u, graph.n)
        for i in range(start[u], end[u]):
            seen_by[successors[i]] = u
        for i in range(start[u], end[u]):
            v = successors[i]
            if implied_for[v] == u:
                continue
            for j in range(start[v], end[v]):
                w = successors[j]
                if seen_by[w] != u:
                    message = "{0} points at {1} and {1} at {2}, but {0} and {2} are not adjacent"
                    raise Refuted("answer.order", "/answer/order", message, [u, v, w])
                implied_for[w] = u


def check_model(graph: Adjacency, top: list[int], bottom: list[int]) -> None:
    """Reverse the edges in the top order: the number of vertices before each must be its place below. O(n + m)."""
    above = places_in(top, graph.n, "answer.model", "/answer/model/top")
    below = places_in(bottom, graph.n, "answer.model", "/answer/model/bottom")
    for v in range(graph.n):
        before = above[v]
        for i in range(graph.start_view[v], graph.start_view[v + 1]):
            before += 1 if above[graph.heads_view[i]] > above[v] else -1
        if before != below[v]:
            raise _disagreement(graph, v, above, below)


def _disagreement(graph: Adjacency, v: int, above: Ints, below: Ints) -> Refuted:
    crossing = {u for u in range(graph.n) if (above[u] < above[v]) != (below[u] < below[v])}
    u = min(crossing.symmetric_difference(graph.neighbours(v)))
    where = "the model, but not in the graph" if u in crossing else "the graph, but not in the model"
    return Refuted("answer.model", "/answer/model", "{0} and {1} are adjacent in " + where, [v, u])


def check_walk(graph: Adjacency, walk: list[int], complement: bool) -> None:
    """O(k log n) for k steps."""
    pointer = "/answer/obstruction/vertices"
    if len(walk) % 2 == 0 or max(walk) >= graph.n:
        raise Refuted("answer.obstruction", pointer, "the walk must list an odd number of vertices of the graph")
    where = " in the complement" if complement else ""
    for at in range(len(walk)):
        u = walk[at]
        v = walk[(at + 1) % len(walk)]
        w = walk[(at + 2) % len(walk)]
        if not _is_edge(graph, u, v, complement):
            message = "the walk steps from {0} to {1}, which are not adjacent" + where
            raise Refuted("answer.obstruction", f"{pointer}/{at}", message, [u, v])
        if _is_edge(graph, u, w, complement):
            message = "{0} and {1} are two steps apart on the walk, but adjacent" + where
            raise Refuted("answer.obstruction", f"{pointer}/{at}", message, [u, w])


def _is_edge(graph: Adjacency, u: int, v: int, complement: bool) -> bool:
    """In the graph or its complement, by binary search."""
    low = graph.start_view[u]
    high = graph.start_view[u + 1]
    while low < high:
        middle = low + ((high - low) >> 1)
        if graph.heads_view[middle] < v:
            low = middle + 1
        else:
            high = middle
    return u != v and (low < graph.start_view[u + 1] and graph.heads_view[low] == v) != complement
