"""Whether one answer is right for the inputs and the problem that were asked about."""

from collections.abc import Sequence

import msgspec

from gdformat.check.certificate import check_certificate
from gdformat.conform.instances import Subject
from gdformat.conform.report import Finding
from gdformat.conform.trials import document_of
from gdformat.engine.certification import certify_document, certify_outline
from gdformat.engine.outlines import problem_of_outline
from gdformat.engine.question import Question
from gdformat.formats.answers import Outline
from gdformat.model.catalogue import KINDS
from gdformat.model.certificate import Certificate, problem_answered_by
from gdformat.model.decode import decode
from gdformat.model.errors import GdformatError, MalformedError, UnsupportedError
from gdformat.model.form import Parameters
from gdformat.model.input import Input
from gdformat.model.lexical import check_lexical_rules
from gdformat.model.renumbering import with_names_of
from gdformat.model.verdict import RefutedError, Verdict

_SEARCH = {"effort": 10**7}  # Steps, so that an outcome is the same on every machine.
_DECISION_WORDS = {b"true": True, b"yes": True, b"false": False, b"no": False}


def judge(question: Question, inputs: Sequence[Subject], answer: bytes | Outline, numbering: str | None) -> Finding:
    named = [Input(document_of(item)) for item in inputs]
    try:
        if isinstance(answer, bytes):
            return _judge_json(question, inputs, named, answer)
        if problem_of_outline(answer) != question.problem:
            return Finding("wrong-answer", f"it is a {answer.kind}, which answers another problem")
        return _finding(certify_outline(answer, named, numbering, _SEARCH, question.limits).verdict)
    except (RefutedError, MalformedError, UnsupportedError) as error:
        return finding_of_error(error)


def finding_of_error(error: GdformatError) -> Finding:
    reason = f"{error} [{error.code}]"
    if isinstance(error, RefutedError):
        return Finding("wrong-answer", reason)
    return Finding("undecided" if error.code.startswith(("unchecked.", "limit.")) else "malformed", reason)


def _judge_json(question: Question, inputs: Sequence[Subject], named: list[Input], text: bytes) -> Finding:
    limits = question.limits
    document = decode(_as_document(question, inputs, text), limits, bare=True)
    if not isinstance(document, Certificate):
        if problem_answered_by(document) != question.problem:
            return Finding("malformed", f"a bare {document.kind} is no answer to this problem")
        document = with_names_of(document, named[0].document)  # A solver answers by position.
        return _finding(certify_document(document, named, _SEARCH, limits).verdict)
    if (document.problem, document.parameters or Parameters()) != (question.problem.name, question.parameters):
        return Finding("wrong-answer", "the certificate is about another problem, or has other parameters")
    verdict = check_certificate(document, [each.document for each in named], limits)
    if verdict.error:
        return _finding(verdict)
    refuted = _finding(verdict) if verdict.verdict == "invalid" else None
    if not verdict:
        try:
            verdict = certify_document(document, named, _SEARCH, limits).verdict  # Raises if the answer is wrong.
        except UnsupportedError:
            if refuted is None:
                raise
    if refuted is None and (left_open := document.answer.left_open()):  # What completing adds is no merit of its.
        return Finding("undecided", f"the answer has no `{left_open}`")
    return refuted or _finding(verdict)


def _as_document(question: Question, inputs: Sequence[Subject], text: bytes) -> bytes:
    """An object without a kind is the `answer` alone, and so is a word for yes or no."""
    decision = question.form.answer.decided_by
    if decision and (said := _DECISION_WORDS.get(text.strip().lower())) is not None:
        text = msgspec.json.encode({decision: said})
    check_lexical_rules(text, question.limits)
    try:
        members = msgspec.json.decode(text, type=dict[str, msgspec.Raw])
    except (msgspec.DecodeError, UnicodeError):
        raise MalformedError("json.syntax", "the line is no JSON object") from None
    if "kind" in members:
        return text
    asked = {"problem": question.problem.name, "parameters": question.parameters, "inputs": inputs}
    return msgspec.json.encode({"gdformat": 1, "kind": "certificate", "answer": members} | asked)


def example_line(question: Question) -> str:
    """The shortest kind of line that answers the question."""
    problem, answer = question.problem, question.form.answer
    for kind in KINDS:
        if problem.verb == "decompose" and kind.decomposition == problem.word:
            return f'{{"kind": "{kind.name}", "n": 1, {kind.model.example}}}'
    return answer.example or f'{{"{answer.decided_by}": true}}, or yes or no'


def _finding(verdict: Verdict) -> Finding:
    reason = "" if verdict else f"{verdict.reason} [{verdict.code}]"
    if verdict.verdict == "invalid":
        return Finding("bad-witness" if (verdict.code or "").startswith("witness.") else "wrong-answer", reason)
    return Finding("passed" if verdict else "malformed" if verdict.verdict == "malformed" else "undecided", reason)
