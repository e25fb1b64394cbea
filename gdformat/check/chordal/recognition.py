"""Membership of the chordal, split, threshold and trivially perfect graphs. O(n + m)."""

from itertools import pairwise

from msgspec import UNSET

from gdformat.check.chordal.members import check_creation, check_elimination, check_forest, check_partition
from gdformat.check.induced import check_induces
from gdformat.check.membership import require_evidence
from gdformat.check.report import Refuted, Report
from gdformat.check.subproblem import Checkers
from gdformat.model.chordal import (
    ChordalAnswer,
    ForbiddenSubgraph,
    SplitGraphAnswer,
    ThresholdAnswer,
    TriviallyPerfectAnswer,
)
from gdformat.model.form import NoWitness
from gdformat.model.graph import Graph

_OPEN_SHAPES = {"p4": [(0, 1), (1, 2), (2, 3)], "2k2": [(0, 1), (2, 3)]}  # The others are cycles.


def check_chordal(report: Report, graph: Graph, answer: ChordalAnswer, witness: NoWitness) -> None:
    with report.claim("membership"):
        require_evidence(answer.member, answer.order, answer.obstruction, "an elimination order")
        if answer.order is not UNSET:
            check_elimination(graph.adjacency, answer.order)
        if answer.obstruction:
            _check_forbidden(graph, answer.obstruction, ("hole",))


def check_split_graph(report: Report, graph: Graph, answer: SplitGraphAnswer, witness: NoWitness) -> None:
    with report.claim("membership"):
        require_evidence(answer.member, answer.partition, answer.obstruction, "a partition")
        if answer.partition:
            check_partition(graph.adjacency, answer.partition.clique, answer.partition.independent)
        if answer.obstruction:
            _check_forbidden(graph, answer.obstruction, ("2k2", "c4", "c5"))


def check_threshold(report: Report, graph: Graph, answer: ThresholdAnswer, witness: NoWitness) -> None:
    with report.claim("membership"):
        require_evidence(answer.member, answer.creation, answer.obstruction, "a creation sequence")
        if answer.creation is not UNSET:
            check_creation(graph.adjacency, answer.creation)
        if answer.obstruction:
            _check_forbidden(graph, answer.obstruction, ("2k2", "c4", "p4"))


def check_trivially_perfect(report: Report, graph: Graph, answer: TriviallyPerfectAnswer, witness: NoWitness) -> None:
    with report.claim("membership"):
        require_evidence(answer.member, answer.parents, answer.obstruction, "a forest")
        if answer.parents is not UNSET:
            check_forest(graph.adjacency, answer.parents)
        if answer.obstruction:
            _check_forbidden(graph, answer.obstruction, ("c4", "p4"))


def _check_forbidden(graph: Graph, found: ForbiddenSubgraph, types: tuple[str, ...]) -> None:
    if found.type not in types:
        message = f"an obstruction to this class is a {' or a '.join(types)}, not a {found.type}"
        raise Refuted("answer.obstruction", "/answer/obstruction/type", message)
    count, pointer = len(found.vertices), "/answer/obstruction/vertices"
    if count != {"hole": max(count, 4), "c5": 5}.get(found.type, 4):
        raise Refuted("answer.obstruction", pointer, f"a {found.type} does not have {count} vertices")
    check_induces(graph, found.vertices, _OPEN_SHAPES.get(found.type) or pairwise([*range(count), 0]), pointer)


CHECKERS: Checkers = {
    "chordal": check_chordal,
    "split": check_split_graph,
    "threshold": check_threshold,
    "trivially-perfect": check_trivially_perfect,
}
