"""Isomorphism and canonical form without a given class: each is tried in turn."""

from collections.abc import Mapping, Sequence

from gdformat.algorithms.sharing import sharing
from gdformat.engine.certified import Certified
from gdformat.engine.class_samples import Samples
from gdformat.engine.collector import collector_paused
from gdformat.engine.question import Question, find_by_word
from gdformat.model.answer import UNDECIDED
from gdformat.model.catalogue import GENERAL_CLASSES, PROBLEMS, Problem, find_kind
from gdformat.model.certificate import Certificate, working_kind
from gdformat.model.errors import LimitError, MalformedError
from gdformat.model.graph import Graph
from gdformat.model.input import Input
from gdformat.model.limits import Limits
from gdformat.model.messages import Flag, Message
from gdformat.model.provenance import clashing_texts
from gdformat.model.verdict import Claim
from gdformat.solvers.task import SEARCH, OutsideClass

# Stored codes depend on this order, so a new class can only go last. Those that work on an arc model come first.
CLASS_ORDER = (
    "interval",
    "proper-circular-arc",
    "helly-circular-arc",
    "concave-round",
    "convex-round",
    "cograph",
    "distance-hereditary",
    "nlc2",
    "circular-ones",
    "graph",
    "digraph",
)


class ClassTrial:
    """One question for each class to try, in order."""

    def __init__(
        self, verb: str, class_: str | None, settings: Mapping[str, object], limits: Limits, verify: bool
    ) -> None:
        known = {problem.word for problem in PROBLEMS if problem.verb == verb}
        classes = [each for each in CLASS_ORDER if each in known] if class_ is None else [class_]
        problems = [find_by_word(verb, each) for each in classes]
        self.questions = [
            Question(problem, settings if class_ else _settings_taken_by(problem, settings), limits, verify)
            for problem in problems
        ]
        self.depends_on = self.questions[0].form.depends_on
        self._fitting: dict[tuple[str, ...], list[Question]] = {}
        self.kinds = tuple(dict.fromkeys(kind for question in self.questions for kind in question.form.kinds))
        if "graph" in self.kinds and "digraph" not in self.kinds:
            self.kinds += ("digraph",)  # Read as such, so that it is refused instead of losing its directions.

    def ask(self, inputs: Sequence[Input], known: Sequence[Certificate] = ()) -> Certified:
        if len(inputs) == 2 and (texts := clashing_texts(inputs[0].document, inputs[1].document)):
            message = f"{texts[0]!r:.60} and {texts[1]!r:.60} would get the same colour; rename one, or give integers"
            raise MalformedError("form.colours", message)
        questions = self._questions_for(tuple([named.document.kind for named in inputs]))
        if len(questions) > 1:
            first = inputs[0].document
            with collector_paused(), sharing(first.adjacency if isinstance(first, Graph) else None):
                if (result := _first_answer(questions[:-1], inputs, known)) is not None:
                    return result
        question = questions[-1]
        result = question.ask(inputs, known)
        if result.outcome != UNDECIDED or question.problem.word in GENERAL_CLASSES:
            return result
        subject = "the input is" if len(inputs) == 1 else "both inputs are"
        reason = f"{subject} outside the class {question.problem.word}"
        claim, *others = question.form.claims
        result.claims = (
            Claim(claim, "unchecked", "unchecked.no-witness", None, reason),
            *(Claim(name, "unchecked", "unchecked.depends", None, "there is no code") for name in others),
        )
        return result

    def _questions_for(self, kinds: tuple[str, ...]) -> list[Question]:
        if kinds not in self._fitting:
            fitting = [each for each in self.questions if all(working_kind(each.form.kinds, kind) for kind in kinds)]
            if not fitting:
                raise MalformedError("usage", self._misfit(kinds))
            self._fitting[kinds] = fitting
        return self._fitting[kinds]

    def _misfit(self, kinds: tuple[str, ...]) -> str:
        class_ = self.questions[0].problem.word if len(self.questions) == 1 else None
        defined = {each for kind in kinds for each in (kind, *find_kind(kind).defines)}
        defined |= {kind.removeprefix("multi") for kind in kinds}
        if "digraph" in defined and class_ not in (None, "digraph") and "graph" in self.kinds:
            return Message(
                "the input is directed, and the class {} would ignore that; {} allows it",
                class_,
                Flag("directed", False),
            )
        if "multigraph" in defined and class_ not in (None, "digraph") and "graph" in self.kinds:
            lost = "edge colours, loops or repeated edges"
            return Message(
                "the input has {}, and the class {} would ignore those; {} takes them",
                lost,
                class_,
                Flag("class_", "graph"),
            )
        taker = "no class takes" if class_ is None else f"{class_} does not take"
        message = f"{taker} a {' and a '.join(dict.fromkeys(kinds))}"
        if "graph" in defined and class_ == "digraph":
            return Message("{}; {} reads a list of pairs as arcs", message, Flag("directed", True))
        if {"graph", "digraph"} <= defined:
            return Message("{}; {} drops the directions", message, Flag("directed", False))
        return message


def _settings_taken_by(problem: Problem, settings: Mapping[str, object]) -> Mapping[str, object]:
    """The limits of a search are for the classes that search."""
    if problem.word in GENERAL_CLASSES:
        return settings
    return {name: value for name, value in settings.items() if name not in SEARCH}


def _first_answer(
    questions: Sequence[Question], inputs: Sequence[Input], known: Sequence[Certificate]
) -> Certified | None:
    """That of the first class that holds an input. The very first is quick to refuse one, so it needs no samples."""
    samples = [Samples(each.document) for each in inputs]
    for question in questions:
        word, limits = question.problem.word, question.limits
        if question is not questions[0] and all(each.rule_out(word, limits) for each in samples):
            continue
        try:
            return question.begin(inputs, known, members_only=True)()
        except OutsideClass:
            continue
        except LimitError as error:
            if question.problem.verb == "iso":
                continue
            message = Message(
                "whether the class {} holds the input is open: {}; or give {}",
                word,
                error.message,
                Flag("class_", "graph"),
            )
            raise LimitError(error.code, message) from None
    return None
