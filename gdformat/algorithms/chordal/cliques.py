"""The maximal cliques of a chordal graph, or a hole. O(n + m).

Rose, Tarjan and Lueker, "Algorithmic aspects of vertex elimination on graphs" (1976): a graph is chordal exactly when
each vertex's earlier neighbours in a LexBFS order are a clique.
"""

from gdformat.algorithms.lexbfs import lexbfs, renumbered
from gdformat.algorithms.sharing import shared
from gdformat.algorithms.structures.breadth_first import BreadthFirst
from gdformat.model.adjacency import Adjacency, adjacency_of
from gdformat.model.arrays import Ints, unset, zeros


def cliques_or_hole(graph: Adjacency) -> Adjacency | list[int]:
    """The vertices of each maximal clique, in no order, as one list of an Adjacency; or a hole, in its order."""
    return shared(_cliques_or_hole, graph)[1]


def elimination_or_hole(graph: Adjacency) -> tuple[bool, list[int]]:
    """Whether the graph is chordal, with a perfect elimination order or a hole."""
    order, found = shared(_cliques_or_hole, graph)
    return (False, found) if isinstance(found, list) else (True, order[::-1].tolist())


def _cliques_or_hole(graph: Adjacency) -> tuple[Ints, Adjacency | list[int]]:
    order = lexbfs(graph)
    return order, _cliques_along(graph, order)


def _cliques_along(graph: Adjacency, order: Ints) -> Adjacency | list[int]:
    ordered = renumbered(graph, order)
    start = ordered.start
    heads = ordered.heads
    n = graph.n
    earlier = zeros(n)  # How many neighbours come before each vertex. The last of them is its parent.
    first_child = unset(n)
    sibling = unset(n)
    for v in range(n):
        while start[v] + earlier[v] < start[v + 1] and heads[start[v] + earlier[v]] < v:
            earlier[v] += 1
        if earlier[v]:
            parent = heads[start[v] + earlier[v] - 1]
            sibling[v] = first_child[parent]
            first_child[parent] = v

    seen_by = unset(n)
    clique_start = clique_start_array = zeros(n + 1)
    member = member_array = zeros(n + len(heads) // 2)
    count = 0
    for parent in range(n):
        # Each child's other earlier neighbours must be the parent's. If they are all of those, its clique is larger.
        for i in range(start[parent], start[parent] + earlier[parent]):
            seen_by[heads[i]] = parent
        maximal = True
        v = first_child[parent]
        while v >= 0:
            for i in range(start[v], start[v] + earlier[v] - 1):
                if seen_by[heads[i]] != parent:
                    return [order[x] for x in _hole(ordered, v, parent, heads[i])]
            maximal = maximal and earlier[v] <= earlier[parent]
            v = sibling[v]
        if maximal:
            at = clique_start[count]
            for i in range(earlier[parent]):
                member[at + i] = order[heads[start[parent] + i]]
            member[at + earlier[parent]] = order[parent]
            count += 1
            clique_start[count] = at + earlier[parent] + 1
    return Adjacency(count, clique_start_array[: count + 1], member_array[: clique_start[count]])


def cliques_by_vertex(n: int, cliques: Adjacency) -> Adjacency:
    """The clique matrix: for each vertex, the numbers of its cliques, rising."""
    start = cliques.start
    heads = cliques.heads
    pairs = pairs_array = zeros(2 * len(heads))
    for v in range(len(start) - 1):
        for i in range(start[v], start[v + 1]):
            pairs[2 * i] = heads[i]
            pairs[2 * i + 1] = v
    return adjacency_of(n, pairs_array, True, False)


def components_without(graph: Adjacency, removed: Ints) -> Ints:
    """For each vertex the least vertex of its component once some are removed, and -2 for those."""
    search = BreadthFirst(graph)
    component = component_array = zeros(graph.n)
    for i in range(len(removed)):
        search.avoid(removed[i])
        component[removed[i]] = -2
    search.reach_all()
    for i in range(search.count):
        v = search.order[i]
        component[v] = v if search.parent[v] == v else component[search.order[i - 1]]
    return component_array


def _hole(graph: Adjacency, apex: int, one: int, other: int) -> list[int]:
    """Close a shortest path between two non-adjacent neighbours of the apex that avoids its other neighbours."""
    search = BreadthFirst(graph)
    search.avoid(apex)
    for v in graph.neighbours(apex):
        if v != other:
            search.avoid(v)
    search.add_root(one)
    search.run(other)
    assert search.parent[other] >= 0
    hole = [other]
    while other != one:
        other = search.parent[other]
        hole.append(other)
    return [*hole, apex]
