"""Maximal cliques that cover a graph's edges, in a circular order; or why the graph has no Helly model.

Take a maximal clique K at a vertex of least degree, so that |K| · n is O(n + m). If there is a Helly model, the rest H
is an interval graph. Each edge lies in K, in a maximal clique of H, or in a maximal clique of the neighbours in H of
some k in K. Of the last sort at most two for each k are not maximal in H: those at the two ends of k's arc. A third one
leaves the cliques without a circular order. That makes O(n + m) ones in all, for three PC trees.

The method is this project's own. It rests on Gavril (1974): the cliques of a Helly model have a circular order.
"""

from array import array

from gdformat.algorithms.chordal.cliques import cliques_by_vertex, cliques_or_hole
from gdformat.algorithms.pc.forbidden import forbidden_submatrix
from gdformat.algorithms.pc.orders import circular_order, runs_in
from gdformat.algorithms.structures.permutations import gather
from gdformat.algorithms.subgraphs import induced
from gdformat.model.adjacency import Adjacency
from gdformat.model.arcs.classes import ArcObstruction
from gdformat.model.arrays import SCRATCH, Ints, zeros
from gdformat.model.matrix import Runs
from gdformat.model.pc import ForbiddenSubmatrix


def covering_cliques(graph: Adjacency) -> Runs | ArcObstruction:
    """Each vertex's run of the cliques. The graph has a vertex."""
    clique, others = _clique_at_least_degree(graph)
    found = cliques_or_hole(induced(graph, others))
    if isinstance(found, list):
        return ArcObstruction("hole-beside-clique", [others[v] for v in found], cliques=[clique.tolist()])
    # The parts in H of the cliques. The first is that of K, which is empty.
    parts = Adjacency(found.n + 1, zeros(1) + found.start, gather(array("i", others), found.heads))
    rows = cliques_by_vertex(graph.n, parts)
    order = circular_order(parts.n, rows)
    if order is not None:
        more = _with_end_cliques(graph, clique, parts, order, runs_in(order, rows))
        if more.n > parts.n:
            parts = more
            rows = cliques_by_vertex(graph.n, parts)
            order = circular_order(parts.n, rows)
    if order is None:
        pattern = forbidden_submatrix(parts.n, rows, True)
        return as_obstruction(pattern, _completed(graph, clique, parts, array("i", pattern.columns)), False)
    return in_circular_order(graph.n, _completed(graph, clique, parts, order))


def in_circular_order(n: int, cliques: Adjacency) -> Runs | ArcObstruction:
    """Each vertex's run of these maximal cliques."""
    rows = cliques_by_vertex(n, cliques)
    order = circular_order(cliques.n, rows)
    if order is None:
        return as_obstruction(forbidden_submatrix(cliques.n, rows, True), cliques, True)
    return runs_in(order, rows)


def as_obstruction(pattern: ForbiddenSubmatrix, cliques: Adjacency, chosen: bool) -> ArcObstruction:
    """The pattern's columns are `chosen` among the cliques, or else are all of them in turn."""
    listed = [sorted(cliques.neighbours(column)) for column in (pattern.columns if chosen else range(cliques.n))]
    return ArcObstruction("clique-submatrix", pattern.rows, cliques=listed, submatrix=pattern.type)


def _clique_at_least_degree(graph: Adjacency) -> tuple[Ints, list[int]]:
    """A maximal clique, and the other vertices, both rising."""
    start = graph.start_view
    heads = graph.heads_view
    first = 0
    for v in range(graph.n):
        if start[v + 1] - start[v] < start[first + 1] - start[first]:
            first = v
    seen = SCRATCH.zeros(graph.n)  # How many members each vertex sees.
    for i in range(start[first], start[first + 1]):
        seen[heads[i]] = 1
    size = 1
    members = []
    others = []
    for v in range(graph.n):
        if v == first:
            members.append(v)
        elif seen[v] == size:
            members.append(v)
            size += 1
            for i in range(start[v], start[v + 1]):
                seen[heads[i]] += 1
        else:
            others.append(v)
    return array("i", members), others


def _with_end_cliques(graph: Adjacency, clique: Ints, parts: Adjacency, order: Ints, runs: Runs) -> Adjacency:
    """Add, for each k, up to three maximal cliques of its neighbours in H. No run passes place 0, which is K's."""
    start = graph.start_view
    heads = graph.heads_view
    first = runs.start
    length = runs.length
    part_start = parts.start_view
    member = parts.heads_view
    seen_by = SCRATCH.unset(graph.n)
    opening = SCRATCH.zeros(parts.n)  # By place: how many runs of k's neighbours begin there, and how many end.
    closing = SCRATCH.zeros(parts.n)
    starts = parts.start.tolist()
    added = []
    for j in range(len(clique)):
        k = clique[j]
        for i in range(start[k], start[k + 1]):
            v = heads[i]
            seen_by[v] = k
            if length[v]:
                opening[first[v]] += 1
                closing[first[v] + length[v] - 1] += 1
        held = taken = 0  # The neighbours in the clique at this place, and the cliques added for k.
        grown = False
        for at in range(parts.n):
            held += opening[at]
            grown = grown or opening[at] > 0
            if grown and closing[at]:  # A run began since the last ended, so the neighbours here are a maximal clique.
                grown = False
                is_new = held < part_start[order[at] + 1] - part_start[order[at]]  # It is not all of H's clique.
                if taken < 3 and is_new:
                    taken += 1
                    for i in range(part_start[order[at]], part_start[order[at] + 1]):
                        if seen_by[member[i]] == k:
                            added.append(member[i])
                    starts.append(len(member) + len(added))
            held -= closing[at]
            opening[at] = closing[at] = 0
    return Adjacency(len(starts) - 1, array("i", starts), parts.heads + array("i", added))


def _completed(graph: Adjacency, clique: Ints, parts: Adjacency, order: Ints) -> Adjacency:
    """These parts in turn, each with the vertices of K that see all of it. Only changes between parts cost edges."""
    start = graph.start_view
    heads = graph.heads_view
    part_start = parts.start_view
    member = parts.heads_view
    seen = SCRATCH.zeros(graph.n)  # How many of the present part each vertex sees.
    last_in = SCRATCH.zeros(graph.n)  # One more than the last turn at which it was in the part.
    new_start = new_start_array = zeros(len(order) + 1)
    new_member = new_member_array = zeros(len(member) + len(order) * len(clique))
    count = 0
    for turn in range(len(order)):
        for j in range(part_start[order[turn]], part_start[order[turn] + 1]):
            v = member[j]
            if turn == 0 or last_in[v] != turn:
                for i in range(start[v], start[v + 1]):
                    seen[heads[i]] += 1
            last_in[v] = turn + 1
            new_member[count] = v
            count += 1
        if turn:
            for j in range(part_start[order[turn - 1]], part_start[order[turn - 1] + 1]):
                if last_in[member[j]] == turn:
                    for i in range(start[member[j]], start[member[j] + 1]):
                        seen[heads[i]] -= 1
        size = count - new_start[turn]
        for j in range(len(clique)):
            if seen[clique[j]] == size:
                new_member[count] = clique[j]
                count += 1
        new_start[turn + 1] = count
    return Adjacency(len(order), new_start_array, new_member_array[:count])
