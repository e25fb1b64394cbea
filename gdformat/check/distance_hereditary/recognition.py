"""Membership of the distance-hereditary graphs: a pruning sequence, or a house, hole, domino or gem. O(n + m log n)."""

from itertools import pairwise

from gdformat.check.induced import check_induces
from gdformat.check.report import Refuted, Report, Unchecked
from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import Ints, zeros
from gdformat.model.distance_hereditary import DistanceHereditaryAnswer, InducedFan, Step
from gdformat.model.form import NoWitness
from gdformat.model.graph import Graph

_SEEN = {"house": (1, 2, 4), "domino": (1, 3, 5), "gem": (1, 2, 3, 4)}  # The positions that the first vertex sees.


def check_distance_hereditary(
    report: Report, graph: Graph, answer: DistanceHereditaryAnswer, witness: NoWitness
) -> None:
    with report.claim("membership"):
        if answer.obstruction if answer.member else isinstance(answer.pruning, list):
            raise Refuted("answer.inconsistent", "/answer/member", "the answer carries evidence of the opposite")
        if isinstance(answer.pruning, list):
            _check_pruning(graph.adjacency, answer.pruning)
        elif answer.obstruction:
            _check_fan(graph, answer.obstruction)
        else:
            raise Unchecked("the answer has neither a pruning sequence nor an obstruction; `certify` adds one")


def _check_fan(graph: Graph, fan: InducedFan) -> None:
    """Each obstruction is a path and a first vertex that sees some of it. That of a hole sees its two ends."""
    pointer = "/answer/obstruction/vertices"
    seen = _SEEN.get(fan.type, (1, max(len(fan.vertices) - 1, 4)))
    if len(fan.vertices) != seen[-1] + 1:
        raise Refuted("answer.obstruction", pointer, f"a {fan.type} does not have {len(fan.vertices)} vertices")
    edges = [*pairwise(range(1, len(fan.vertices))), *((0, position) for position in seen)]
    check_induces(graph, fan.vertices, edges, pointer)


def _check_pruning(graph: Adjacency, steps: list[Step]) -> None:
    """Only the list of the vertex that goes is read. With equal degrees, its partner has no further neighbour."""
    n = graph.n
    start = graph.start
    heads = graph.heads
    if len(steps) != max(n - 1, 0):
        raise Refuted("answer.pruning", "/answer/pruning", "the sequence must remove all vertices but one")
    degree = zeros(n)  # Among the vertices left; -1 for one that is gone.
    for vertex in range(n):
        degree[vertex] = start[vertex + 1] - start[vertex]
    for step in range(len(steps)):
        vertex, how, partner = steps[step]
        if not (0 <= vertex < n and 0 <= partner < n) or vertex == partner or degree[vertex] < 0 or degree[partner] < 0:
            raise Refuted("answer.pruning", f"/answer/pruning/{step}", "a step names two vertices that are still there")
        pendant = how == "pendant"
        holds = degree[vertex] == (1 if pendant else degree[partner])
        holds = holds and _adjacent(start, heads, vertex, partner) == (how != "false-twin")
        for i in range(start[vertex], start[vertex + 1]):
            if degree[heads[i]] >= 0:
                degree[heads[i]] -= 1
                holds = holds and (heads[i] == partner or _adjacent(start, heads, heads[i], partner))
        if not holds:
            message = f"at this step {{0}} is not a {how} of {{1}}"
            raise Refuted("answer.pruning", f"/answer/pruning/{step}", message, [vertex, partner])
        degree[vertex] = -1


def _adjacent(start: Ints, heads: Ints, u: int, v: int) -> bool:
    """By binary search in the list of v."""
    low = start[v]
    high = start[v + 1]
    while low < high:
        middle = low + ((high - low) >> 1)
        if heads[middle] < u:
            low = middle + 1
        else:
            high = middle
    return low < start[v + 1] and heads[low] == u
