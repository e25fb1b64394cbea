"""Running another problem's checker on a part of a witness."""

from collections.abc import Callable

from gdformat.check.report import Refuted, Report, Unchecked
from gdformat.model.document import Document
from gdformat.model.form import Form

Checker = Callable[..., None]  # It takes a Report, each input, the answer and the witness.
Checkers = dict[str, Checker]  # A subject's, by `Problem.key`.


def check_subproblem(
    report: Report, checker: Checker, form: Form, subject: Document, answer: object, witness: object, pointer: str
) -> None:
    """Every claim of the other problem must hold. A failure there says nothing of the answer here."""
    inner = Report(form.claims, [subject], report.parameters, report.limits, report.proofs_only)
    checker(inner, subject, answer, witness or form.witness())
    for claim in sorted(inner.claims(), key=lambda claim: claim.status != "refuted"):
        if claim.status == "refuted":
            message = f"{claim.message} ({claim.code} at {claim.pointer})".replace("{", "{{").replace("}", "}}")
            raise Refuted("witness.evidence", pointer, message)
        if claim.status == "unchecked":
            raise Unchecked(claim.message or "", claim.code or "unchecked.no-witness")
        if claim.status == "replayed":
            report.spend(0)
