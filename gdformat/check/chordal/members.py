"""The evidence of a chordal, split, threshold or trivially perfect graph. Each check is O(n + m)."""

from gdformat.check.report import Refuted
from gdformat.check.vertex_order import places_in
from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import SCRATCH, Ints
from gdformat.model.chordal import Creation


def check_elimination(graph: Adjacency, order: list[int]) -> None:
    """The first of a vertex's later neighbours, its follower, sees the others (Tarjan and Yannakakis, 1984)."""
    start = graph.start_view
    heads = graph.heads_view
    place = places_in(order, graph.n, "answer.order", "/answer/order")
    follower = SCRATCH.unset(graph.n)
    seen_by = SCRATCH.unset(graph.n)
    for vertex in order:
        seen_by[vertex] = vertex
        for i in range(start[vertex], start[vertex + 1]):
            seen_by[heads[i]] = vertex
        for i in range(start[vertex], start[vertex + 1]):
            earlier = heads[i]
            if place[earlier] < place[vertex]:
                if follower[earlier] < 0:
                    follower[earlier] = vertex
                if seen_by[follower[earlier]] != vertex:
                    message = "{0} comes before its neighbours {1} and {2}, which are not adjacent"
                    raise Refuted("answer.order", "/answer/order", message, [earlier, follower[earlier], vertex])


def check_partition(graph: Adjacency, clique: list[int], independent: list[int]) -> None:
    place = places_in(clique + independent, graph.n, "answer.partition", "/answer/partition")
    for vertex in clique:
        if _count_between(graph, vertex, place, 0, len(clique)) != len(clique) - 1:
            other = min(set(clique).difference([vertex], graph.neighbours(vertex)))
            message = "{0} and {1} are in the clique, but not adjacent"
            raise Refuted("answer.partition", "/answer/partition/clique", message, [vertex, other])
    for vertex in independent:
        if _count_between(graph, vertex, place, len(clique), graph.n):
            other = min(set(independent).intersection(graph.neighbours(vertex)))
            message = "{0} and {1} are in the independent set, but adjacent"
            raise Refuted("answer.partition", "/answer/partition/independent", message, [vertex, other])


def check_creation(graph: Adjacency, steps: list[Creation]) -> None:
    order = [step[0] for step in steps]
    place = places_in(order, graph.n, "answer.creation", "/answer/creation")
    for at in range(graph.n):
        vertex, how = steps[at]
        dominates = how == "dominating"
        if _count_between(graph, vertex, place, 0, at) != (at if dominates else 0):
            earlier, near = set(order[:at]), set(graph.neighbours(vertex))
            other = min(earlier - near if dominates else earlier & near)
            message = f"{{0}} is added as {how}, but is {'not ' * dominates}adjacent to the earlier {{1}}"
            raise Refuted("answer.creation", f"/answer/creation/{at}", message, [vertex, other])


def _count_between(graph: Adjacency, vertex: int, place: Ints, begin: int, end: int) -> int:
    """The vertex's neighbours in a range of places."""
    count = 0
    for i in range(graph.start_view[vertex], graph.start_view[vertex + 1]):
        count += begin <= place[graph.heads_view[i]] < end
    return count


def check_forest(graph: Adjacency, parents: list[int]) -> None:
    """Each vertex sees all its ancestors, and no other vertex that is as near to a root as itself."""
    if len(parents) != graph.n or max(parents, default=-1) >= graph.n:
        raise Refuted("answer.forest", "/answer/parents", "each vertex needs a parent that is a vertex")
    parent = SCRATCH.zeros(graph.n)
    for vertex in range(graph.n):
        parent[vertex] = parents[vertex]
    depth = SCRATCH.zeros(graph.n)
    awaited_by = SCRATCH.unset(graph.n)  # Marks a vertex's neighbours until its climb passes them, so a cycle ends it.
    for vertex in range(graph.n):
        for i in range(graph.start_view[vertex], graph.start_view[vertex + 1]):
            awaited_by[graph.heads_view[i]] = vertex
        above = vertex
        while parent[above] != above:
            above = parent[above]
            if awaited_by[above] != vertex:
                on_cycle = above == vertex or above in graph.neighbours(vertex)
                message = "{1} is its own ancestor" if on_cycle else "{0} is not adjacent to its ancestor {1}"
                raise Refuted("answer.forest", f"/answer/parents/{vertex}", message, [vertex, above])
            awaited_by[above] = -1
            depth[vertex] += 1
    for vertex in range(graph.n):
        if _count_between(graph, vertex, depth, 0, depth[vertex] + 1) != depth[vertex]:
            message = "{0} and {1} are adjacent, but neither is an ancestor of the other"
            pair = [vertex, _unrelated_neighbour(graph, vertex, parent, depth)]
            raise Refuted("answer.forest", f"/answer/parents/{vertex}", message, pair)


def _unrelated_neighbour(graph: Adjacency, vertex: int, parent: Ints, depth: Ints) -> int:
    no_deeper = {other for other in graph.neighbours(vertex) if depth[other] <= depth[vertex]}
    while parent[vertex] != vertex:
        vertex = parent[vertex]
        no_deeper.remove(vertex)
    return min(no_deeper)
