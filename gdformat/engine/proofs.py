"""Proofs from elsewhere: a claim's formula as DIMACS CNF, and another solver's LRAT as its witness.

The formula is the very one that the checker builds, and so its hints have been checked.
"""

from os import PathLike, fsdecode
from pathlib import Path

from msgspec.structs import replace

from gdformat.algorithms.proofs.text import as_binary
from gdformat.algorithms.proofs.trimming import trimmed
from gdformat.check.certificate import report_on, verdict_of
from gdformat.engine.matching import matched_inputs
from gdformat.model.certificate import NO_INPUT, Certificate, is_by_digest, problem_of, working_input
from gdformat.model.document import Document
from gdformat.model.errors import GdformatError, MalformedError, UnsupportedError
from gdformat.model.limits import Limits
from gdformat.model.messages import Flag, Message
from gdformat.model.proofs.cnf import Cnf
from gdformat.model.proofs.proof import Provable
from gdformat.model.verdict import RefutedError

Log = str | PathLike[str] | bytes  # A file, or what it holds.


def dimacs_of(document: Document, about: Document | None, limits: Limits, strict: bool = False) -> bytes:
    """`about` is the input, for a certificate that names it by its digest."""
    if not isinstance(document, Certificate):
        raise MalformedError("usage", f"a {document.kind} claims nothing; a formula is that of a certificate's claim")
    if about is not None:
        document = replace(document, inputs=list(matched_inputs(document, [about], limits, strict).inputs))
    claimed, formula = _formula_of(document, limits)
    lines = [
        f"c {claimed.problem}: a proof that this is unsatisfiable goes to `gdformat certify --lrat`",
        f"p cnf {formula.variables} {formula.clauses}",
        *(" ".join(map(str, [*clause, 0])) for clause in formula.each_clause()),
    ]
    return "\n".join([*lines, ""]).encode()


def with_proof(certificate: Certificate, log: Log, limits: Limits) -> Certificate:
    """With the claim of its exported formula, and the proof in a text or binary LRAT log, yet to be checked."""
    claimed, formula = _formula_of(certificate, limits)
    try:
        text = log if isinstance(log, bytes) else _read(Path(log), limits)
        proof = trimmed(text if text[:1] in (b"a", b"d") else as_binary(text), formula.clauses)
    except GdformatError as error:
        raise error.at("the LRAT proof" if isinstance(log, bytes) else fsdecode(log)) from None
    return replace(claimed, witness=replace(claimed.witness, proof=proof))


def _read(path: Path, limits: Limits) -> bytes:
    try:
        limits.admit_size(path.stat().st_size)
        return path.read_bytes()
    except OSError as error:
        raise MalformedError("file.unreadable", f"cannot read it: {error.strerror}") from None


def _formula_of(certificate: Certificate, limits: Limits) -> tuple[Certificate, Cnf]:
    """The checker builds it for a proof with no lemmas."""
    if not isinstance(certificate.witness, Provable):
        raise MalformedError("usage", f"no claim of {certificate.problem} has a formula")
    if is_by_digest(certificate):
        raise UnsupportedError("unchecked.no-input", NO_INPUT)
    problem = problem_of(certificate.problem, certificate.parameters)
    inputs = [working_input(problem.form.kinds, part, limits) for part in certificate.inputs]
    witness = certificate.witness.awaiting_proof(getattr(inputs[0], "n", 0))
    claimed = replace(certificate, answer=certificate.answer.as_decided(), witness=witness)
    report = report_on(problem, claimed, inputs, limits, proofs_only=True)
    claims = report.claims()
    if faults := tuple(claim for claim in claims if claim.status == "refuted" and claim.code != "witness.proof"):
        raise RefutedError(verdict_of(claimed, faults))
    if report.formula is None:
        if claims[-1].code == "unchecked.budget":
            raise UnsupportedError(
                "unchecked.budget", Message("the formula is too large; {} raises the limit", Flag("max_steps"))
            )
        reason = claims[-1].message or "the answer is proved without one"
        raise MalformedError("usage", f"there is no formula to refute: {reason}")
    return claimed, report.formula
