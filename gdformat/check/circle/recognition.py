"""Membership of the circle graphs: a chord diagram, in O(n + m), or a forbidden vertex-minor (Bouchet, 1994)."""

from itertools import combinations

from gdformat.check.membership import require_evidence
from gdformat.check.report import Refuted, Report
from gdformat.check.subproblem import Checkers
from gdformat.model.adjacency import canonical_pairs
from gdformat.model.circle.answers import CircleAnswer, ForbiddenVertexMinor
from gdformat.model.circle.crossings import first_crossings
from gdformat.model.circle.diagram import ChordDiagram
from gdformat.model.form import NoWitness
from gdformat.model.graph import Graph

_WHEELS = {"w5": (5, 1), "bw3": (6, 2), "w7": (7, 1)}  # The length of the rim, and the distance between spokes.


def check_circle(report: Report, graph: Graph, answer: CircleAnswer, witness: NoWitness) -> None:
    with report.claim("membership"):
        require_evidence(answer.member, answer.diagram, answer.obstruction, "a diagram")
        if answer.diagram:
            _check_diagram(graph, answer.diagram)
        if answer.obstruction:
            _check_minor(report, graph, answer.obstruction)


def _check_diagram(graph: Graph, diagram: ChordDiagram) -> None:
    """Of m + 1 crossings one is no edge, so no more are listed."""
    if diagram.n != graph.n:
        message = f"the diagram has {diagram.n} chords and the input {graph.n} vertices"
        raise Refuted("answer.size", "/answer/diagram/n", message)
    pairs = canonical_pairs(graph.n, first_crossings(diagram.ends, graph.m + 1), False)[0]
    if pairs != graph.pairs:
        crossings, edges = set(zip(pairs[::2], pairs[1::2], strict=True)), set(graph.edges)
        message = "the diagram and the input disagree on whether {0} and {1} are adjacent"
        raise Refuted("answer.model", "/answer/diagram", message, min(crossings - edges or edges - crossings))


def _check_minor(report: Report, graph: Graph, minor: ForbiddenVertexMinor) -> None:
    rim, spacing = _WHEELS[minor.type]
    inside, wheel = set(minor.vertices), minor.vertices[: rim + 1]
    if len(inside) != len(minor.vertices) or len(inside) <= rim or max(inside) >= graph.n:
        message = f"the obstruction must list {rim + 1} or more distinct vertices of the graph"
        raise Refuted("answer.obstruction", "/answer/obstruction/vertices", message)
    if not inside.issuperset(minor.complementations):
        message = "each complementation must be at one of the obstruction's vertices"
        raise Refuted("answer.obstruction", "/answer/obstruction/complementations", message)
    neighbours = _complemented(report, graph, minor.complementations, wheel)
    for i, j in combinations(range(rim + 1), 2):
        is_edge = j - i in (1, rim - 1) if i else (j - 1) % spacing == 0
        if (wheel[j] in neighbours[wheel[i]]) != is_edge:
            wanted = "adjacent" if is_edge else "non-adjacent"
            message = f"after the complementations, the obstruction needs {{0}} and {{1}} to be {wanted}"
            raise Refuted("answer.obstruction", "/answer/obstruction", message, [wheel[i], wheel[j]])


def _complemented(report: Report, graph: Graph, steps: list[int], kept: list[int]) -> dict[int, set[int]]:
    """The neighbourhoods among `kept`. Any other vertex goes after its last step, which keeps the graph sparse."""
    last_step = {vertex: i for i, vertex in enumerate(steps)} | dict.fromkeys(kept, len(steps))
    used, adjacency = set(last_step), graph.adjacency
    neighbours = {vertex: used.intersection(adjacency.neighbours(vertex)) for vertex in used}
    for i, vertex in enumerate(steps):
        around = neighbours[vertex]
        report.charge(len(around) ** 2)
        for other in around:
            neighbours[other] ^= around
            neighbours[other].remove(other)
            if last_step[vertex] == i:
                neighbours[other].remove(vertex)
    return neighbours


CHECKERS: Checkers = {"circle": check_circle}
