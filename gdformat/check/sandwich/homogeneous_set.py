"""Whether a sandwich has a homogeneous set: a set with its graph proves it, and "no" is replayed."""

from collections import Counter

from msgspec import UNSET

from gdformat.check.replays.sandwich.pairs import homogeneous_set
from gdformat.check.report import Refuted, Report, Unchecked
from gdformat.check.subproblem import Checkers
from gdformat.model.form import NoWitness
from gdformat.model.graph import Graph
from gdformat.model.sandwich import HomogeneousAnswer, Sandwich


def check_homogeneous_set(report: Report, sandwich: Sandwich, answer: HomogeneousAnswer, witness: NoWitness) -> None:
    with report.claim("existence"):
        if answer.exists is not True and (answer.set is not UNSET or answer.graph is not UNSET):
            raise Refuted("answer.inconsistent", "/answer", "a set and a graph go only with `exists`: true")
        if answer.exists is UNSET:
            raise Unchecked("the answer is left open")
        if not answer.exists:
            if found := homogeneous_set(report, sandwich):
                message = "the set {{{all}}} is homogeneous in a graph of the sandwich"
                raise Refuted("answer.exists", "/answer/exists", message, found)
            return
        if answer.set is not UNSET:
            _check_set(sandwich, answer.set)
        if answer.graph:
            _check_between(sandwich, answer.graph)
        if answer.set is UNSET or not answer.graph:
            raise Unchecked("the answer lacks the set or the graph; `certify` adds them")
        _check_homogeneous(answer.graph, answer.graph, answer.set, "in the graph, {0} sees {1} and not {2}")


def _check_set(sandwich: Sandwich, vertices: list[int]) -> None:
    if not 2 <= len(set(vertices)) == len(vertices) < sandwich.n or max(vertices) >= sandwich.n:
        raise Refuted("answer.set", "/answer/set", "a homogeneous set is two or more distinct vertices, and not all")
    _check_homogeneous(*sandwich.bounds, vertices, "{0}, outside the set, must see {1} and may not see {2}")


def _check_homogeneous(least: Graph, most: Graph, vertices: list[int], message: str) -> None:
    """An outsider that sees a member in the least graph sees all in the greatest."""
    inside = set(vertices)
    allowed = Counter(z for vertex in vertices for z in most.adjacency.neighbours(vertex))
    for vertex in vertices:
        for z in least.adjacency.neighbours(vertex):
            if z not in inside and allowed[z] != len(inside):
                unseen = min(inside.difference(most.adjacency.neighbours(z)))
                raise Refuted("answer.not-module", "/answer/set", message, [z, vertex, unseen])


def _check_between(sandwich: Sandwich, graph: Graph) -> None:
    if graph.n != sandwich.n:
        raise Refuted(
            "answer.size", "/answer/graph/n", f"the graph has {graph.n} vertices, and the sandwich {sandwich.n}"
        )
    required, allowed = sandwich.bounds
    for smaller, larger, code, message in [
        (required, graph, "answer.missing-edge", "the graph lacks the required edge between {0} and {1}"),
        (graph, allowed, "answer.extra-edge", "the graph joins {0} and {1}, which is not allowed"),
    ]:
        for vertex in range(graph.n):
            if extra := set(smaller.adjacency.neighbours(vertex)).difference(larger.adjacency.neighbours(vertex)):
                raise Refuted(code, "/answer/graph/edges", message, [vertex, min(extra)])


CHECKERS: Checkers = {"homogeneous-set": check_homogeneous_set}
