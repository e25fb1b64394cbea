"""Certificates: a problem, its inputs, an answer and a witness."""

from functools import cache
from typing import Annotated, Any, Literal

import msgspec
from msgspec import UNSET, UnsetType

from gdformat.model.catalogue import PROBLEMS, Problem, find_kind, find_problem
from gdformat.model.document import Document, Record
from gdformat.model.errors import MalformedError, UnsupportedError
from gdformat.model.form import Form, Parameters
from gdformat.model.limits import Limits
from gdformat.model.messages import Flag, Message

NO_INPUT = Message("the input is named by its digest; supply it with {}", Flag("input"))


class Reference(Record):
    """An input named by its digest, and supplied beside the certificate."""

    kind: Literal["reference"]
    digest: Annotated[str, msgspec.Meta(pattern="^sha256:[0-9a-f]{64}$", max_length=71)]


class Certificate(Document, kw_only=True):
    """`answer` and `witness` are the records that the problem's Form names."""

    kind: Literal["certificate"]
    problem: str
    parameters: Parameters | UnsetType = UNSET
    inputs: list[Any]  # Documents and References.
    answer: Any
    witness: Any


_PROBLEM_NAMES = {problem.name for problem in PROBLEMS}


def is_by_digest(certificate: Certificate) -> bool:
    """Whether it names some input by its digest, and does not hold it."""
    return any(isinstance(part, Reference) for part in certificate.inputs)


def require_known_problem(name: str) -> None:
    if name not in _PROBLEM_NAMES:
        message = f"the problem {name!r} is unknown to this version"
        raise UnsupportedError("unsupported.problem", message, pointer="/problem")


def problem_of(name: str, parameters: Parameters | UnsetType) -> Problem:
    """The catalogue's row for a problem, which must have just the parameters that it takes."""
    if parameters is UNSET:
        return _problem_of(name, None, ())
    given = msgspec.to_builtins(parameters)
    return _problem_of(name, given.pop("class", None), tuple(given))


@cache
def _problem_of(name: str, class_: str | None, given: tuple[str, ...]) -> Problem:
    problem = find_problem(name, class_)
    if problem is None:
        require_known_problem(name)
        if class_ is None or find_problem(name, None):
            message = f"{name} {'needs a' if class_ is None else 'takes no'} class"
            raise MalformedError("form.schema", message, pointer="/parameters")
        message = f"{name} of the class {class_!r} is unknown to this version"
        raise UnsupportedError("unsupported.problem", message, pointer="/parameters/class")
    needed = problem.form.parameters
    for key in sorted(set(given) ^ set(needed)):
        message = f"{name} {'needs the' if key in needed else 'takes no'} parameter {key!r}"
        raise MalformedError("form.schema", message, pointer="/parameters")
    return problem


def working_kind(kinds: tuple[str, ...], kind: str) -> str | None:
    """The kind in which a problem that works on these `kinds` takes an input of this kind, if at all."""
    if kind in kinds:
        return kind
    defined = () if kind == "certificate" else find_kind(kind).defines
    return next((wanted for wanted in kinds if wanted in defined), None)


def working_input(kinds: tuple[str, ...], document: Document, limits: Limits) -> Document:
    """The input as the solver and the checker see it: itself, or what it defines."""
    kind = working_kind(kinds, document.kind)
    if kind is None:
        message = f"the problem takes a {' or a '.join(kinds)}, not a {document.kind}"
        raise MalformedError("form.schema", message, pointer="/kind")
    return document if kind == document.kind else document.to_kind(kind, limits)


def form_of(answer: Document) -> Form | None:
    """That of the problem which a certificate, or a bare tree, answers."""
    if isinstance(answer, Certificate):
        return problem_of(answer.problem, answer.parameters).form
    problem = problem_answered_by(answer)
    return None if problem is None else problem.form


def problem_answered_by(tree: Document) -> Problem | None:
    word = find_kind(tree.kind).decomposition
    return next((problem for problem in PROBLEMS if problem.verb == "decompose" and problem.word == word), None)
