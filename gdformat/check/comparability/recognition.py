"""Membership of the comparability and the permutation graphs."""

from msgspec import UNSET

from gdformat.check.comparability.orders import check_model, check_transitive, check_walk
from gdformat.check.membership import require_evidence
from gdformat.check.report import Refuted, Report
from gdformat.check.subproblem import Checkers
from gdformat.model.comparability.answers import ComparabilityAnswer, PermutationAnswer
from gdformat.model.form import NoWitness
from gdformat.model.graph import Graph


def check_comparability(report: Report, graph: Graph, answer: ComparabilityAnswer, witness: NoWitness) -> None:
    with report.claim("membership"):
        require_evidence(answer.member, answer.order, answer.obstruction, "an order")
        if answer.order is not UNSET:
            check_transitive(graph.adjacency, answer.order)
        if answer.obstruction:
            if answer.obstruction.type != "odd-walk":
                message = "a walk in the complement is no obstruction to this class"
                raise Refuted("answer.obstruction", "/answer/obstruction/type", message)
            check_walk(graph.adjacency, answer.obstruction.vertices, False)


def check_permutation(report: Report, graph: Graph, answer: PermutationAnswer, witness: NoWitness) -> None:
    with report.claim("membership"):
        require_evidence(answer.member, answer.model, answer.obstruction, "a model")
        if answer.model:
            if answer.model.n != graph.n:
                message = f"the model has {answer.model.n} vertices, and the graph has {graph.n}"
                raise Refuted("answer.size", "/answer/model/n", message)
            check_model(graph.adjacency, answer.model.top, answer.model.bottom)
        if answer.obstruction:
            check_walk(graph.adjacency, answer.obstruction.vertices, answer.obstruction.type == "co-odd-walk")


CHECKERS: Checkers = {"comparability": check_comparability, "permutation": check_permutation}
