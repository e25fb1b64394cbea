"""Membership of the circular-arc graphs: a model, in O(n + m), or a reversing walk."""

from gdformat.check.arcs.recognition import check_modelled
from gdformat.check.circular_arc.walk import check_walk
from gdformat.check.report import Refuted, Report, Unchecked
from gdformat.check.subproblem import Checkers
from gdformat.model.arcs.classes import ModelAnswer
from gdformat.model.arcs.model import ArcModel
from gdformat.model.circular_arc import CircularArcAnswer
from gdformat.model.form import NoWitness
from gdformat.model.graph import Graph


def check_circular_arc(
    report: Report, subject: Graph | ArcModel, answer: CircularArcAnswer, witness: NoWitness
) -> None:
    if answer.member is True and not answer.obstruction:
        check_modelled(report, subject, ModelAnswer(True, answer.model), witness)
        return
    with report.claim("membership"):
        if answer.model or (answer.obstruction and answer.member is not False):
            raise Refuted("answer.inconsistent", "/answer/member", "the evidence is not for what `member` says")
        if not answer.obstruction:
            raise Unchecked("the answer has neither a model nor an obstruction; `certify` adds one")
        check_walk(report, subject, answer.obstruction)


CHECKERS: Checkers = {"circular-arc": check_circular_arc}
