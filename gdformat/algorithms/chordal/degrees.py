# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""Split, threshold and trivially perfect graphs, each recognized along the vertices by falling degree. O(n + m).

Hammer and Simeone, "The splittance of a graph" (1981); Chvátal and Hammer, "Aggregation of inequalities in integer
programming" (1977); Wolk, "The comparability graph of a tree" (1962). Nearly every obstruction comes from two vertices
of which the one with more neighbours misses a neighbour of the other.
"""

from gdformat.algorithms.chordal.cliques import cliques_or_hole
from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import SCRATCH, Ints
from gdformat.model.chordal import (
    ForbiddenSubgraph,
    SplitGraphAnswer,
    SplitPartition,
    ThresholdAnswer,
    TriviallyPerfectAnswer,
)


def recognize_split(graph: Adjacency) -> SplitGraphAnswer:
    """The first vertices are a clique and the rest independent just if their degrees add up to that."""
    order = _by_falling_degree(graph)
    size = 0
    while size < graph.n and _degree(graph, order[size]) >= size:
        size += 1
    surplus = 0
    for at in range(graph.n):
        surplus += _degree(graph, order[at]) - (size - 1) if at < size else -_degree(graph, order[at])
    if surplus:
        return SplitGraphAnswer(False, obstruction=_split_obstruction(graph))
    inside = SCRATCH.zeros(graph.n)
    for at in range(size):
        inside[order[at]] = 1
    clique: list[int] = []
    independent: list[int] = []
    for vertex in range(graph.n):
        (clique if inside[vertex] else independent).append(vertex)
    return SplitGraphAnswer(True, SplitPartition(clique, independent))


def recognize_threshold(graph: Adjacency) -> ThresholdAnswer:
    """Take away isolated vertices from the end of the order, and dominating ones from its beginning."""
    order = _by_falling_degree(graph)
    steps: list[tuple[int, str]] = []
    first = 0
    last = graph.n - 1
    while first <= last:
        if _degree(graph, order[last]) == first:
            steps.append((order[last], "isolated"))
            last -= 1
        elif _degree(graph, order[first]) == last:
            steps.append((order[first], "dominating"))
            first += 1
        else:
            return ThresholdAnswer(False, obstruction=_threshold_obstruction(graph, order, first))
    steps.reverse()
    return ThresholdAnswer(True, steps)  # type: ignore[arg-type]


def recognize_trivially_perfect(graph: Adjacency) -> TriviallyPerfectAnswer:
    """A vertex hangs below the last of its earlier neighbours, and these must be just its ancestors."""
    start = graph.start_view
    heads = graph.heads_view
    order = _by_falling_degree(graph)
    place = SCRATCH.zeros(graph.n)
    for at in range(graph.n):
        place[order[at]] = at
    parent = SCRATCH.zeros(graph.n)
    awaited_by = SCRATCH.unset(graph.n)  # Marks the earlier neighbours that are not yet met as ancestors.
    for at in range(graph.n):
        vertex = order[at]
        latest = -1
        awaited = 0
        for i in range(start[vertex], start[vertex + 1]):
            if place[heads[i]] < at:
                awaited_by[heads[i]] = vertex
                awaited += 1
                latest = max(latest, place[heads[i]])
        parent[vertex] = order[latest] if awaited else vertex
        above = vertex
        while parent[above] != above:
            above = parent[above]
            if awaited_by[above] != vertex:
                return TriviallyPerfectAnswer(False, obstruction=_four(graph, vertex, parent[vertex], above))
            awaited_by[above] = -1
            awaited -= 1
        if awaited:
            i = start[vertex]
            while awaited_by[heads[i]] != vertex:
                i += 1
            return TriviallyPerfectAnswer(False, obstruction=_four(graph, heads[i], vertex, parent[vertex]))
    parents = []
    for vertex in range(graph.n):
        parents.append(parent[vertex])
    return TriviallyPerfectAnswer(True, parents)


def _degree(graph: Adjacency, vertex: int) -> int:
    return graph.start_view[vertex + 1] - graph.start_view[vertex]


def _by_falling_degree(graph: Adjacency) -> Ints:
    """A counting sort that reads its keys from the graph, which is quicker than listing them for the shared one."""
    n = graph.n
    free = SCRATCH.zeros(n + 1)  # By the number of non-neighbours.
    for vertex in range(n):
        free[n - _degree(graph, vertex)] += 1
    for missed in range(n):
        free[missed + 1] += free[missed]
    order = SCRATCH.zeros(n)
    for vertex in range(n):
        missed = n - 1 - _degree(graph, vertex)
        order[free[missed]] = vertex
        free[missed] += 1
    return order


def _closed_neighbourhood(graph: Adjacency, vertex: int) -> Ints:
    """1 for the vertex and its neighbours, and 0 for the others."""
    near = SCRATCH.zeros(graph.n)
    near[vertex] = 1
    for i in range(graph.start_view[vertex], graph.start_view[vertex + 1]):
        near[graph.heads_view[i]] = 1
    return near


def _neighbour_outside(graph: Adjacency, vertex: int, inside: Ints) -> int:
    """The first, or -1."""
    for i in range(graph.start_view[vertex], graph.start_view[vertex + 1]):
        if not inside[graph.heads_view[i]]:
            return graph.heads_view[i]
    return -1


def _four(graph: Adjacency, missed: int, lesser: int, greater: int) -> ForbiddenSubgraph:
    """`greater` misses a neighbour of `lesser`, though its degree is no less. So it has a neighbour of its own."""
    near_lesser = _closed_neighbourhood(graph, lesser)
    own = _neighbour_outside(graph, greater, near_lesser)
    ends_meet = _closed_neighbourhood(graph, missed)[own]
    if near_lesser[greater]:
        return ForbiddenSubgraph("c4" if ends_meet else "p4", [missed, lesser, greater, own])
    if ends_meet:
        return ForbiddenSubgraph("p4", [lesser, missed, own, greater])
    return ForbiddenSubgraph("2k2", [missed, lesser, greater, own])


def _threshold_obstruction(graph: Adjacency, order: Ints, first: int) -> ForbiddenSubgraph:
    """Among the vertices left, the first misses one, which is not isolated."""
    near = _closed_neighbourhood(graph, order[first])
    at = first
    while near[order[at]]:
        at += 1
    gone = SCRATCH.zeros(graph.n)
    for i in range(first):
        gone[order[i]] = 1
    return _four(graph, order[at], _neighbour_outside(graph, order[at], gone), order[first])


def _split_obstruction(graph: Adjacency) -> ForbiddenSubgraph:
    found = cliques_or_hole(graph)
    if not isinstance(found, list):
        return _two_edges(graph, _heaviest_clique(graph, found))
    if len(found) > 5:
        return ForbiddenSubgraph("2k2", [found[0], found[1], found[3], found[4]])
    return ForbiddenSubgraph("c4" if len(found) == 4 else "c5", found)


def _heaviest_clique(graph: Adjacency, cliques: Adjacency) -> Ints:
    """Of the largest cliques, one with the greatest sum of degrees."""
    best = 0
    most = -1
    for clique in range(cliques.n):
        weight = 0
        for i in range(cliques.start_view[clique], cliques.start_view[clique + 1]):
            weight += _degree(graph, cliques.heads_view[i])
        larger_by = _degree(cliques, clique) - _degree(cliques, best)
        if larger_by > 0 or (larger_by == 0 and weight > most):
            best = clique
            most = weight
    return cliques.neighbours(best)


def _two_edges(graph: Adjacency, clique: Ints) -> ForbiddenSubgraph:
    """The 2K2 of a chordal graph that is not split, from an edge outside its heaviest clique.

    With no C4, one end of the edge sees all that the other sees of the clique. If it misses just one vertex there, it
    could take that vertex's place, so its degree is no greater.
    """
    inside = SCRATCH.zeros(graph.n)
    for i in range(len(clique)):
        inside[clique[i]] = 1
    one = 0
    while inside[one] or _neighbour_outside(graph, one, inside) < 0:
        one += 1
    other = _neighbour_outside(graph, one, inside)
    missed = _missed_by(graph, one, clique)
    missed_by_other = _missed_by(graph, other, clique)
    if len(missed_by_other) < len(missed):
        one, other, missed = other, one, missed_by_other
    if len(missed) == 1:
        return _four(graph, other, one, missed[0])
    return ForbiddenSubgraph("2k2", [one, other, missed[0], missed[1]])


def _missed_by(graph: Adjacency, vertex: int, clique: Ints) -> list[int]:
    near = _closed_neighbourhood(graph, vertex)
    missed = []
    for i in range(len(clique)):
        if not near[clique[i]]:
            missed.append(clique[i])
    return missed
