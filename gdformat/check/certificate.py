"""The verdict on one certificate: settle its inputs, then hand it to its problem's checker."""

from collections.abc import Sequence

from msgspec import UNSET
from msgspec.structs import astuple

from gdformat.check.catalogue import checker_of
from gdformat.check.omissions import notes_on
from gdformat.check.report import Refuted, Report
from gdformat.check.statement import statement_of
from gdformat.model.canonical import input_digest
from gdformat.model.catalogue import Problem
from gdformat.model.certificate import NO_INPUT, Certificate, Reference, problem_of, working_input
from gdformat.model.document import Document
from gdformat.model.errors import GdformatError, MalformedError
from gdformat.model.form import Parameters
from gdformat.model.limits import DEFAULT_LIMITS, Limits
from gdformat.model.verdict import Claim, OpenVerdict, Status, Verdict


def check_certificate(
    certificate: Document, supplied: Sequence[Document] = (), limits: Limits = DEFAULT_LIMITS, strict: bool = False
) -> Verdict:
    """All documents must have been validated. If inputs are `supplied`, the certificate must be about just those."""
    return check_with_inputs(certificate, supplied, limits, strict)[0]


def check_with_inputs(
    certificate: Document, supplied: Sequence[Document], limits: Limits, strict: bool = False
) -> tuple[Verdict, Sequence[Document]]:
    """Also gives the inputs that the claims were decided on, numbered as the answer is; none if there were none."""
    if not isinstance(certificate, Certificate):
        message = f"a {certificate.kind} document claims nothing; only a certificate can be verified"
        return Verdict.of_error(MalformedError("form.not-certificate", message, pointer="/kind")), ()
    try:
        inputs: Sequence[Document] = certificate.inputs
        notes: Sequence[str] = ()
        if supplied or len(inputs) == 2:
            from gdformat.check.inputs import match_inputs

            inputs, notes = match_inputs(certificate, supplied, limits, strict)
        for i, part in enumerate(inputs):
            if isinstance(part, Reference):
                return _alike(certificate, "unchecked", "unchecked.no-input", f"/inputs/{i}", NO_INPUT), ()
        claims = check_claims(certificate, _working_inputs(certificate, inputs, limits), limits)
        return verdict_of(certificate, claims, notes, inputs), inputs
    except Refuted as other:
        return refutation_of(certificate, other), ()
    except GdformatError as error:
        return Verdict.of_error(error), ()


def check_claims(certificate: Certificate, inputs: Sequence[Document], limits: Limits) -> tuple[Claim, ...]:
    """Decide the claims on inputs that are already of the kinds that the problem works on."""
    return report_on(problem_of(certificate.problem, certificate.parameters), certificate, inputs, limits).claims()


def report_on(
    problem: Problem, certificate: Certificate, inputs: Sequence[Document], limits: Limits, proofs_only: bool = False
) -> Report:
    """`problem` is the certificate's own."""
    report = Report(problem.form.claims, inputs, certificate.parameters or Parameters(), limits, proofs_only)
    checker_of(problem)(report, *inputs, certificate.answer, certificate.witness)
    return report


def verdict_of(
    certificate: Certificate, claims: tuple[Claim, ...], notes: Sequence[str] = (), inputs: Sequence[Document] = ()
) -> Verdict:
    """`inputs` are those that were supplied, if any."""
    statuses = {claim.status for claim in claims}
    inputs = inputs or certificate.inputs
    is_open = all(member is UNSET for member in astuple(certificate.answer))
    return (OpenVerdict if is_open else Verdict)(
        "invalid" if "refuted" in statuses else "undecided" if "unchecked" in statuses else "valid",
        claims,
        certificate.problem,
        certificate.parameters or None,
        tuple(part.digest if isinstance(part, Reference) else input_digest(part) for part in certificate.inputs),
        statement=statement_of(problem_of(certificate.problem, certificate.parameters), certificate, inputs),
        notes=(*notes, *notes_on(certificate, inputs)),
    )


def refutation_of(certificate: Certificate, other: Refuted) -> Verdict:
    """The verdict on a certificate that is about other inputs."""
    return _alike(certificate, "refuted", other.code, other.pointer, other.message)


def _alike(certificate: Certificate, status: Status, code: str, pointer: str, message: str) -> Verdict:
    names = problem_of(certificate.problem, certificate.parameters).form.claims
    return verdict_of(certificate, tuple(Claim(name, status, code, pointer, message) for name in names))


def _working_inputs(certificate: Certificate, inputs: Sequence[Document], limits: Limits) -> list[Document]:
    form = problem_of(certificate.problem, certificate.parameters).form
    working = []
    for i, document in enumerate(inputs):
        try:
            working.append(working_input(form.kinds, document, limits))
        except GdformatError as error:
            raise error.inside(f"/inputs/{i}") from None
    return working
