"""What is left is a member, and no fewer vertices hit all the obstructions.

Every class is hereditary, so a part of the input that is no member loses a vertex in any solution.
"""

from collections.abc import Callable
from itertools import pairwise

from msgspec import UNSET

from gdformat.check.optimisation.bounds import Bounds
from gdformat.check.proofs.lrat import check_proof
from gdformat.check.report import Refuted, Report, Unchecked
from gdformat.check.subproblem import check_subproblem
from gdformat.model.answer import Membership
from gdformat.model.deletions import DeletionsAnswer, DeletionsWitness, NonMember, others
from gdformat.model.encodings.hitting_set import disjoint_among, encode_hitting_set
from gdformat.model.form import Form
from gdformat.model.graph import Graph
from gdformat.model.matrix import Matrix
from gdformat.model.parts import Parts
from gdformat.model.proofs.cnf import Cnf


class DeletionsChecker:
    """For the class that has this form and this checker of its recognition."""

    def __init__(self, form: Form, check_recognition: Callable[..., None]) -> None:
        self.form = form
        self.check_recognition = check_recognition

    def __call__(
        self, report: Report, subject: Graph | Matrix, answer: DeletionsAnswer, witness: DeletionsWitness
    ) -> None:
        bounds, parts, obstructions = Bounds(answer), Parts(subject), witness.obstructions or []
        with report.claim("feasible"):
            bounds.check_order()
            if answer.removed is UNSET:
                raise Unchecked("the answer has no `removed`; `certify` adds it")
            removed = set(answer.removed)
            if len(removed) < len(answer.removed) or max(removed, default=-1) >= parts.count:
                raise Refuted("answer.set", "/answer/removed", "list distinct vertices, or {rows}, of the input")
            if answer.rest is UNSET:
                self._check_none_is_left(report, parts, obstructions, removed)
                raise Unchecked("the answer has no `rest`; `certify` adds it")
            self._check_rest(report, parts, others(parts.count, removed), answer.rest)
            bounds.attained_by(len(removed))
        with report.claim("optimal"):
            least = bounds.limit_to_prove()
            for i, obstruction in enumerate(obstructions):
                self._check_obstruction(report, parts, obstruction, i)
            sets = [obstruction.vertices for obstruction in obstructions]
            if (disjoint := len(disjoint_among(sets))) < least:
                if not witness.proof:
                    raise Unchecked(f"only {disjoint} obstructions are disjoint, and there is no proof of {least}")
                check_proof(report, encode_hitting_set(Cnf(report.charge), sets, least - 1), witness.proof)
            bounds.require_met()

    def _check_rest(self, report: Report, parts: Parts, kept: list[int], rest: Membership) -> None:
        """A fault in it is one of the answer, and is told in the vertices of the whole."""
        if rest.decision is not True:
            raise Refuted("answer.inconsistent", "/answer/rest", "`rest` must say that what is left is a member")
        part = parts.named(kept)
        inner = Report(self.form.claims, [part], report.parameters, report.limits, report.proofs_only)
        self.check_recognition(inner, part, rest, self.form.witness())
        (claim,) = inner.claims()
        message, code = claim.message or "", claim.code or ""
        if claim.status == "refuted":
            pointer = "/answer/rest" + (claim.pointer or "").removeprefix("/answer")
            at_fault = [kept[vertex] for vertex in claim.vertices if vertex < len(kept)]
            raise Refuted(code, pointer, message.replace("{", "{{").replace("}", "}}"), at_fault)
        if claim.status == "unchecked":
            raise Unchecked(message, code)

    def _check_none_is_left(self, report: Report, parts: Parts, found: list[NonMember], removed: set[int]) -> None:
        for i, obstruction in enumerate(found):
            if removed.isdisjoint(obstruction.vertices):
                self._check_obstruction(report, parts, obstruction, i)
                message = "what is left is no member: it has an obstruction on {all}"
                raise Refuted("answer.not-member", "/answer/removed", message, obstruction.vertices)

    def _check_obstruction(self, report: Report, parts: Parts, obstruction: NonMember, index: int) -> None:
        vertices, pointer = obstruction.vertices, f"/witness/obstructions/{index}"
        if any(a >= b for a, b in pairwise([*vertices, parts.count])):
            raise Refuted("witness.obstruction", pointer, "list vertices, or {rows}, of the input in rising order")
        if obstruction.answer.member is not False:
            raise Refuted("witness.obstruction", pointer, "its answer must say that the part is no member")
        report.charge(parts.steps(vertices))
        part = parts.named(vertices)
        check_subproblem(
            report, self.check_recognition, self.form, part, obstruction.answer, obstruction.witness, pointer
        )
