"""Deciding many classes for one input, each by its own checked certificate or by an inclusion from one."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, partial
from numbers import Real
from typing import TypeVar

import msgspec

from gdformat.algorithms.sharing import sharing
from gdformat.check.catalogue import checker_of
from gdformat.engine.catalogue import solver_of
from gdformat.engine.certified import Certified
from gdformat.engine.collector import collector_paused
from gdformat.engine.deadline import Deadline, TimeIsUp
from gdformat.engine.inclusions import CLASSES, implied_by, superclasses
from gdformat.engine.question import DEFAULT_SECONDS, Question, find_by_word
from gdformat.model.catalogue import Problem
from gdformat.model.certificate import Certificate, working_input, working_kind
from gdformat.model.document import Document
from gdformat.model.errors import LimitError, MalformedError
from gdformat.model.graph import Graph
from gdformat.model.input import Input
from gdformat.model.limits import Limits
from gdformat.model.matrix import Matrix, SuccinctMatrix
from gdformat.model.messages import Flag, Mention, Message
from gdformat.model.provenance import is_transposed

T = TypeVar("T")
_SMALL = 32  # Vertices.


class Classified(msgspec.Struct):
    """A matrix has n columns and m ones. m is None if the input stands for more than the limits allow."""

    n: int
    m: int | None
    classes: dict[str, bool | None]
    rows: int | None = None  # Of a matrix.
    certified: dict[str, Certified] = {}  # The classes that have a certificate of their own.
    implied: dict[str, str] = {}  # For each other decided class, the one of those from which it follows.
    obstacles: dict[str, str] = {}  # Why a class is undecided.
    is_transposed: bool = False

    def to_bytes(self) -> bytes:
        return msgspec.json.encode({"n": self.n, "m": self.m, "classes": self.classes})


class Classifier:
    """With `each`, an inclusion is used only for a class whose own question fails.

    `answers_only` says that nobody looks at which classes have certificates of their own.
    """

    def __init__(
        self,
        classes: Iterable[str] | None,
        time_limit: object,
        limits: Limits,
        each: bool = False,
        answers_only: bool = False,
    ) -> None:
        chosen = CLASSES if classes is None else [find_by_word("recognize", word).word for word in classes]
        if not chosen:
            raise MalformedError("usage", "no class is chosen")
        time_limit = DEFAULT_SECONDS if time_limit is None else time_limit
        if not isinstance(time_limit, Real) or not 0 <= float(time_limit) < 2**63:
            raise MalformedError(
                "usage", Message("{} must be a number from 0 up, not {!r}", Mention("time_limit"), time_limit)
            )
        self.problems = [find_by_word("recognize", word) for word in CLASSES if word in chosen]
        self.seconds = float(time_limit)
        self.limits = limits
        self.each = each
        self.answers_only = answers_only
        self._fitting: dict[str, list[Problem]] = {}
        self._questions: dict[Problem, Question] = {}

    @property
    def kinds(self) -> tuple[str, ...]:
        """What to read a file as: as all the chosen classes would, or else as the plainest kind of any."""
        taken = list(dict.fromkeys(problem.form.kinds for problem in self.problems))
        return taken[0] if len(taken) == 1 else tuple(dict.fromkeys(kinds[0] for kinds in taken))

    def classify(self, given: Input, known: Sequence[Certificate] = ()) -> Classified:
        """`known` are decided certificates about the input, which spare their solvers."""
        problems = self._problems_for(given.document.kind)
        with collector_paused(), Deadline(self.seconds) as deadline:
            expanded = self._expanded(given, problems[0], deadline)
            plain = given.document if isinstance(expanded, str) else expanded.document
            found = _unclassified(plain, [problem.word for problem in problems])
            with sharing(plain.adjacency if isinstance(plain, Graph) else None):
                for problem in self._in_turn(problems, found):
                    if self.each or found.classes[problem.word] is None:
                        subject = given if given.document.kind in problem.form.kinds else expanded
                        outcome = subject if isinstance(subject, str) else self._ask(problem, subject, known, deadline)
                        _enter(found, problem.word, outcome)
        for result in found.certified.values():
            result.certificate.inputs = [given.document]  # As it was given, not as it was expanded.
        return found

    def _in_turn(self, problems: list[Problem], found: Classified) -> Iterator[Problem]:
        """The cheap classes go first. But a small graph outside the first is outside most, and all classes are cheap
        for it: then the widest go first, since each obstruction also rules out all the classes inside."""
        yield problems[0]
        is_typical = found.n <= _SMALL and found.classes[problems[0].word] is False
        yield from _widest_first(tuple(problems[1:])) if is_typical and self.answers_only else problems[1:]

    def _problems_for(self, kind: str) -> list[Problem]:
        if kind not in self._fitting:
            self._fitting[kind] = [problem for problem in self.problems if working_kind(problem.form.kinds, kind)]
        if not self._fitting[kind]:
            which = "no class" if len(self.problems) == len(CLASSES) else "none of the chosen classes"
            raise MalformedError("usage", f"{which} takes a {kind}")
        return self._fitting[kind]

    def _expanded(self, given: Input, problem: Problem, deadline: Deadline) -> Input | str:
        """The graph or the matrix that the input defines, built once for all classes; or why it is not."""
        document = given.document
        if isinstance(document, Graph | Matrix | SuccinctMatrix):
            return given
        if document.kind in problem.form.kinds:
            expand = partial(document.to_kind, "graph", self.limits)
        else:
            expand = partial(working_input, problem.form.kinds, document, self.limits)
        built = _attempt(expand, deadline)
        return built if isinstance(built, str) else given.as_document(built)

    def _ask(
        self, problem: Problem, subject: Input, known: Sequence[Certificate], deadline: Deadline
    ) -> Certified | str:
        """A decided and checked result, or why there is none."""
        if problem not in self._questions:
            checker_of(problem)  # Loading takes none of the class's time.
            settings = {"time_limit": self.seconds} if "time_limit" in solver_of(problem).options else {}
            self._questions[problem] = Question(problem, settings, self.limits)
        question = self._questions[problem]
        result = _attempt(lambda: question.begin([subject], known)(), deadline)
        if isinstance(result, str):
            return result
        if not result.decided or result.outcome not in ("yes", "no"):
            advice = result.advice or Message("{} lets it go on", Flag("time_limit"))
            return Message("the search gave up; {}", advice)
        assert result.claims
        for claim in result.claims:
            if claim.status not in ("proved", "replayed"):
                return Message("its answer is unchecked: {}", claim.message)
        return result


@cache
def _widest_first(problems: tuple[Problem, ...]) -> list[Problem]:
    return sorted(problems, key=lambda problem: len(superclasses(problem.word)))


def _attempt(work: Callable[[], T], deadline: Deadline) -> T | str:
    try:
        return deadline.run(work)
    except TimeIsUp:
        return Message("it takes over {:g} s; {} lets it go on", deadline.seconds, Flag("time_limit"))
    except LimitError as error:
        return error.message
    except MemoryError:
        return "out of memory"


def _unclassified(document: Document, words: list[str]) -> Classified:
    classes: dict[str, bool | None] = dict.fromkeys(words)
    if isinstance(document, Matrix | SuccinctMatrix):
        ones = sum(map(len, document.rows)) if isinstance(document, Matrix) else sum(document.runs.length)
        return Classified(document.columns, ones, classes, len(document.rows), is_transposed=is_transposed(document))
    return Classified(getattr(document, "n", 0), document.m if isinstance(document, Graph) else None, classes)


def _enter(found: Classified, class_: str, outcome: Certified | str) -> None:
    """Record a class's answer with all that follows from it, or else why it has none."""
    if isinstance(outcome, str):
        if found.classes[class_] is None:
            found.obstacles[class_] = outcome
        return
    member = found.classes[class_] = outcome.certificate.answer.member
    found.certified[class_] = outcome
    found.implied.pop(class_, None)
    for other in implied_by(class_, member):
        if found.classes.get(other, member) is None:
            found.classes[other] = member
            found.implied[other] = class_
            found.obstacles.pop(other, None)
