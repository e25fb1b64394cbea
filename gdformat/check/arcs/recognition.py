"""Membership of the interval, circular-arc and round classes: a model or an order proves it, an obstruction not."""

from gdformat.check.arcs.helly import non_helly_arcs
from gdformat.check.arcs.intersections import pair_against_graph, pair_between
from gdformat.check.arcs.obstructions import check_obstruction
from gdformat.check.arcs.shapes import broken_neighbourhood, nested_arcs, wrapping_arc
from gdformat.check.report import Refuted, Report, Unchecked
from gdformat.check.subproblem import Checkers
from gdformat.model.arcs.classes import MODELLED, ROUND, ModelAnswer, RoundAnswer, RoundWitness
from gdformat.model.arcs.model import ArcModel, graph_of
from gdformat.model.form import NoWitness
from gdformat.model.graph import Graph

Subject = Graph | ArcModel


def check_modelled(report: Report, subject: Subject, answer: ModelAnswer, witness: NoWitness) -> None:
    class_ = report.parameters.class_
    with report.claim("membership"):
        if _is_obstructed(report, subject, answer, bool(answer.model)) or not answer.model:
            return
        runs = answer.model.runs
        if pair := _disagreement(subject, answer.model, "answer.size", "/answer/model/n"):
            message = "the model and the input disagree on whether {0} and {1} are adjacent"
            raise Refuted("answer.model", "/answer/model", message, pair)
        if class_ in ("interval", "proper-interval") and (arc := wrapping_arc(runs)):
            raise Refuted("answer.not-interval", "/answer/model", "the arc of {0} ends before it starts", arc)
        if class_ in ("proper-interval", "proper-circular-arc") and (pair := nested_arcs(runs)):
            raise Refuted("answer.not-proper", "/answer/model", "the arc of {0} contains that of {1}", pair)
        if class_ == "helly-circular-arc" and (stuck := non_helly_arcs(runs)):
            message = "some of the arcs of {all} meet pairwise and have no point in common"
            raise Refuted("answer.not-helly", "/answer/model", message, stuck)


def check_round(report: Report, subject: Subject, answer: RoundAnswer, witness: RoundWitness) -> None:
    closed = report.parameters.class_ == "concave-round"
    with report.claim("membership"):
        if _is_obstructed(report, subject, answer, isinstance(answer.order, list)):
            return
        order = answer.order or []
        if len(order) != subject.n or len(set(order)) != subject.n or max(order, default=-1) >= subject.n:
            raise Refuted("answer.order", "/answer/order", "the order must list each vertex once")
        if witness.model:
            starts = [endpoint >> 1 for endpoint in witness.model.endpoints if endpoint & 1 == 0]
            other = _disagreement(subject, witness.model, "witness.model", "/witness/model/n")
            if not closed or other or starts != order or nested_arcs(witness.model.runs):
                message = "for a concave-round order, give a proper model of the input whose arcs start in that order"
                raise Refuted("witness.model", "/witness/model", message)
        elif vertex := broken_neighbourhood(graph_of(subject, report.limits).adjacency, order, closed):
            message = f"the {'closed' if closed else 'open'} neighbourhood of {{0}} is not consecutive in the order"
            raise Refuted("answer.order", "/answer/order", message, vertex)


def _is_obstructed(report: Report, subject: Subject, answer: ModelAnswer | RoundAnswer, has_model: bool) -> bool:
    """Deal with all but a member's model or order, which is then known to be there."""
    if answer.obstruction if answer.member else has_model:
        raise Refuted("answer.inconsistent", "/answer/member", "the answer carries evidence of the opposite")
    if answer.obstruction:
        check_obstruction(subject, answer.obstruction, report.parameters.class_ or "", report.limits)
        return True
    if not has_model:
        raise Unchecked("the answer has no model, order or obstruction; `certify` adds one")
    return False


def _disagreement(subject: Subject, model: ArcModel, code: str, pointer: str) -> tuple[int, int] | None:
    if model.n != subject.n:
        raise Refuted(code, pointer, f"the model has {model.n} arcs and the input {subject.n} vertices")
    if isinstance(subject, Graph):
        return pair_against_graph(subject, model.runs)
    return None if model.endpoints == subject.endpoints else pair_between(subject.runs, model.runs)


CHECKERS: Checkers = {**dict.fromkeys(MODELLED, check_modelled), **dict.fromkeys(ROUND, check_round)}
