# cython: wraparound=False, initializedcheck=False
"""From an elimination order to its tree decomposition, and from a part of that to a graph. Linear but for sorting."""

from array import array

from gdformat.algorithms.structures.breadth_first import BreadthFirst
from gdformat.algorithms.treewidth import Sets
from gdformat.model.adjacency import Adjacency, adjacency_of
from gdformat.model.arrays import SCRATCH, zeros


def bags_of(graph: Adjacency, order: list[int]) -> tuple[Sets, list[int]]:
    """Sorted bags, none within another, and the later bag that each but the last hangs from.

    A step's bag is its vertex and that one's later neighbours, with the later vertices of its children's bags. Its
    parent is the first of their steps. One last step takes the vertices that the order leaves out.
    """
    steps = len(order) + (len(order) < graph.n)
    step_of = SCRATCH.zeros(graph.n)
    for vertex in range(graph.n):
        step_of[vertex] = len(order)
    for step in range(len(order)):
        step_of[order[step]] = step
    names = list(range(graph.n))  # All bags share these objects.
    seen_at = SCRATCH.unset(graph.n)
    first_child = SCRATCH.unset(steps)
    sibling = SCRATCH.zeros(steps)
    parent = SCRATCH.zeros(steps)
    shared = SCRATCH.zeros(steps)  # With the parent's bag; -1 once the parent has taken the bag for its own.
    bags: Sets = []
    for step in range(steps):
        if step < len(order):
            vertex = order[step]
            found = [names[vertex]]
            seen_at[vertex] = step
            for i in range(graph.start_view[vertex], graph.start_view[vertex + 1]):
                other = graph.heads_view[i]
                if step_of[other] > step:
                    seen_at[other] = step
                    found.append(names[other])
        else:
            found = [names[vertex] for vertex in range(graph.n) if step_of[vertex] == step]
        heir = child = first_child[step]  # The child that shares most. If that is all of this bag, its own serves.
        while child >= 0:
            for other in bags[child]:
                if step_of[other] > step and seen_at[other] != step:
                    seen_at[other] = step
                    found.append(names[other])
            if shared[child] > shared[heir]:
                heir = child
            child = sibling[child]
        above = steps - 1
        for other in found:
            if step < step_of[other] < above:
                above = step_of[other]
        parent[step] = above
        shared[step] = len(found) - 1
        if above > step:
            sibling[step] = first_child[above]
            first_child[above] = step
        if heir >= 0 and shared[heir] == len(found):
            found = bags[heir]
            shared[heir] = -1
        else:
            found.sort()
        bags.append(found)

    number = SCRATCH.zeros(steps)
    count = 0
    for step in range(steps):
        number[step] = count
        count += shared[step] >= 0
    for step in range(steps - 1, -1, -1):
        if shared[step] < 0:
            number[step] = number[parent[step]]
    parents = [number[parent[step]] for step in range(steps - 1) if shared[step] >= 0]
    return [bags[step] for step in range(steps) if shared[step] >= 0], parents


def torso_of(graph: Adjacency, number: dict[int, int], cliques: Sets) -> Adjacency:
    """The subgraph on the vertices that have a number, with the edges of each clique. The lists are not sorted."""
    count = len(number)
    memberships = array("i", [x for i in range(len(cliques)) for name in cliques[i] for x in (number[name], count + i)])
    incidence = adjacency_of(count + len(cliques), memberships)
    start = zeros(count + 1)
    heads = array("i")
    seen_from = SCRATCH.unset(count)
    for name, u in number.items():
        vertex = name
        seen_from[u] = u
        found = []
        for i in range(graph.start_view[vertex], graph.start_view[vertex + 1]):
            v = number.get(graph.heads_view[i], -1)
            if v >= 0:
                seen_from[v] = u
                found.append(v)
        for i in range(incidence.start_view[u], incidence.start_view[u + 1]):
            clique = incidence.heads_view[i]
            for j in range(incidence.start_view[clique], incidence.start_view[clique + 1]):
                v = incidence.heads_view[j]
                if seen_from[v] != u:
                    seen_from[v] = u
                    found.append(v)
        heads.fromlist(found)
        start[u + 1] = len(heads)
    return Adjacency(count, start, heads)


def minor_around(graph: Adjacency, centres: list[int]) -> tuple[Adjacency, Sets]:
    """The minor, and its branch sets, in which each vertex is contracted into the nearest centre."""
    owner = SCRATCH.unset(graph.n)
    sets = [[centre] for centre in centres]
    search = BreadthFirst(graph)
    for i in range(len(centres)):
        owner[centres[i]] = i
        search.add_root(centres[i])
    search.run()
    for i in range(len(centres), search.count):
        vertex = search.order[i]
        owner[vertex] = owner[search.parent[vertex]]
        sets[owner[vertex]].append(vertex)
    start = zeros(len(sets) + 1)
    heads = array("i")
    seen_from = SCRATCH.unset(len(sets))
    for u in range(len(sets)):
        seen_from[u] = u
        for vertex in sets[u]:
            for i in range(graph.start_view[vertex], graph.start_view[vertex + 1]):
                other = owner[graph.heads_view[i]]
                if seen_from[other] != u:
                    seen_from[other] = u
                    heads.append(other)
        start[u + 1] = len(heads)
    return Adjacency(len(sets), start, heads), sets
