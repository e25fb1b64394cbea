"""Completing another tool's answer with a witness, or refuting it."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

import msgspec
from msgspec import UNSET
from msgspec.structs import replace

from gdformat.algorithms.proofs.cadical import is_installed
from gdformat.check.certificate import check_certificate, verdict_of
from gdformat.engine.catalogue import solver_of
from gdformat.engine.certified import Certified
from gdformat.engine.collector import collector_paused
from gdformat.engine.matching import matched_inputs, renamed
from gdformat.engine.outlines import answer_of, problem_of_outline
from gdformat.engine.question import Question
from gdformat.formats.answers import Outline, matching_note
from gdformat.model.answer import Answer
from gdformat.model.catalogue import Problem
from gdformat.model.certificate import NO_INPUT, Certificate, is_by_digest, problem_answered_by, problem_of
from gdformat.model.document import Document
from gdformat.model.errors import MalformedError, UnsupportedError
from gdformat.model.input import Input
from gdformat.model.limits import Limits
from gdformat.model.messages import Flag, Mention, Message
from gdformat.model.names import show_vertices
from gdformat.model.proofs.proof import Provable
from gdformat.model.renumbering import goes_by_number, numbered_as
from gdformat.model.verdict import Claim, RefutedError
from gdformat.solvers.task import Solution, Task

if TYPE_CHECKING:
    from gdformat.engine.proofs import Log

_FIRST_LOOK = 500_000
_BY_NUMBER = "The tree has no names, so it is matched to the input by number."


def certify_outline(
    outline: Outline, inputs: Sequence[Input], numbering: str | None, settings: Mapping[str, object], limits: Limits
) -> Certified:
    if len(inputs) != 1:
        raise MalformedError(
            "usage", Message("another tool's answer needs the one input that it is about; pass {}", Flag("input"))
        )
    with collector_paused():
        question = _question(problem_of_outline(outline), {}, settings, limits)
        task = question.task_for(inputs)
        answer = answer_of(outline, question.problem, inputs[0].as_document(task.inputs[0]), task, numbering)
        note = matching_note(outline, inputs[0].names, numbering)
        return _complete(question, inputs, task, answer, [note] if note else [])


def certify_document(
    document: Document,
    inputs: Sequence[Input],
    settings: Mapping[str, object],
    limits: Limits,
    strict: bool = False,
    lrat: "Log | None" = None,
) -> Certified:
    """`lrat` refutes the formula that `convert` gives for the certificate."""
    with collector_paused():
        if isinstance(document, Certificate):
            return _certify_certificate(document, inputs, settings, limits, strict, lrat)
        if lrat is not None:
            raise MalformedError("usage", Message("{} goes only with a certificate", Mention("lrat")))
        problem = problem_answered_by(document)
        if problem is None:
            raise MalformedError("usage", f"certify takes a certificate or a tree, not a {document.kind}")
        if len(inputs) != 1:
            raise MalformedError(
                "usage", Message("a bare tree needs the one input that it is about; pass {}", Flag("input"))
            )
        question = _question(problem, {}, settings, limits)
        task = question.task_for(inputs)
        tree = numbered_as(document, task.inputs[0])
        wrap = question.solver.answer_of_tree
        answer_class: Any = question.form.answer
        notes = [_BY_NUMBER] * goes_by_number(document, task.inputs[0])
        return _complete(question, inputs, task, answer_class(tree=tree) if wrap is None else wrap(task, tree), notes)


def _certify_certificate(
    certificate: Certificate,
    inputs: Sequence[Input],
    settings: Mapping[str, object],
    limits: Limits,
    strict: bool,
    lrat: "Log | None",
) -> Certified:
    notes: Sequence[str] = ()
    if inputs:
        matched, notes = matched_inputs(certificate, [each.document for each in inputs], limits, strict)
        inputs = list(map(renamed, matched, inputs))
        certificate = replace(certificate, inputs=list(matched))
    if lrat is not None:
        from gdformat.engine.proofs import with_proof

        certificate = with_proof(certificate, lrat, limits)
    verdict = check_certificate(certificate, (), _for_a_first_look(certificate, limits))
    if any((claim.code or "").startswith("answer.") for claim in verdict.claims) or (
        lrat is not None and verdict.verdict == "invalid"
    ):
        raise RefutedError(verdict_of(certificate, verdict.claims, notes))
    if not inputs and is_by_digest(certificate):
        raise UnsupportedError("unchecked.no-input", NO_INPUT)
    inputs = inputs or [Input(part) for part in certificate.inputs]
    problem = problem_of(certificate.problem, certificate.parameters)
    parameters = {name: getattr(certificate.parameters, name) for name in problem.form.parameters}
    question = _question(problem, parameters, settings, limits)
    if question.problem != problem:
        raise MalformedError(
            "usage",
            Message(
                "{} and {} go with a bare tree; a certificate states its problem",
                Mention("linear", True),
                Flag("objective"),
            ),
        )
    task = question.task_for(inputs)
    falls_short = question.options.proof and any(claim.status == "replayed" for claim in verdict.claims)
    if lrat is not None or (verdict and not falls_short):
        result = question.result_of(inputs, task, Solution(certificate.answer, certificate.witness))
        result.notes = notes
    else:
        result = _complete(question, inputs, task, certificate.answer, notes)
    if certificate.meta:
        result.certificate.meta = certificate.meta | (result.certificate.meta or {})
    return result


def _for_a_first_look(certificate: Certificate, limits: Limits) -> Limits:
    """A bare optimum or "no" gets a short replay before the search for a proof, and a full one after it."""
    witness = certificate.witness
    is_bare = isinstance(witness, Provable) and witness == type(witness)()
    if is_bare and certificate.answer.decision is not True and is_installed():
        return replace(limits, steps=min(limits.steps, _FIRST_LOOK))
    return limits


def _question(
    problem: Problem, parameters: dict[str, object], settings: Mapping[str, object], limits: Limits
) -> Question:
    """One stream may hold many problems, so a search option is passed to those that search."""
    ignored = {"time_limit", "effort", "seed"}.difference(solver_of(problem).options)
    return Question(problem, {name: settings[name] for name in settings.keys() - ignored} | parameters, limits)


def _complete(
    question: Question, inputs: Sequence[Input], task: Task[Document], answer: Answer, notes: Sequence[str] = ()
) -> Certified:
    solution = None if question.solver.complete is None else question.solver.complete(task, answer)
    result = question.result_of(inputs, task, solution or _fill_in(question, inputs, task, answer, notes))
    result.notes = notes
    if any(claim.status == "refuted" for claim in result.claims or ()):
        if not any((claim.code or "").startswith("answer.") for claim in result.claims or ()):
            message = "no witness was found for the answer as given; it may still be right"
            raise UnsupportedError("unchecked.no-witness", message)
        raise RefutedError(result.verdict)
    return result


def _fill_in(
    question: Question, inputs: Sequence[Input], task: Task[Document], answer: Answer, notes: Sequence[str]
) -> Solution:
    """Solve afresh. A valid certificate that says otherwise refutes the answer; one that agrees supplies the rest."""
    own = question.solver.solve(task)
    for name in answer.unique_members():
        given, right = getattr(answer, name), getattr(own.answer, name)
        if given is UNSET or right is UNSET or given == right:
            continue
        counter = question.result_of(inputs, task, own)
        if not counter.verdict:
            message = f"`{name}` differs from gdformat's own answer, which the checker could not confirm either"
            raise UnsupportedError("unchecked.no-witness", message, pointer=f"/answer/{name}")
        vertices = own.answer.obstructing_vertices
        message = f"a valid certificate gives {msgspec.json.encode(right).decode()[:200]}"
        if vertices:
            message += f", with an obstruction on {show_vertices(task.inputs[0], vertices)}"
        claim = Claim(question.form.claims[-1], "refuted", "answer.contradicted", f"/answer/{name}", message, vertices)
        raise RefutedError(verdict_of(replace(counter.certificate, answer=answer), (claim,), notes))
    missing = {name: getattr(own.answer, name) for name in answer.__struct_fields__ if getattr(answer, name) is UNSET}
    return Solution(replace(answer, **missing), own.witness, own.decided, own.advice)
