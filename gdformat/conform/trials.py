"""The inputs that a solver is asked about, from a seed."""

from collections.abc import Iterator
from functools import cache
from itertools import cycle, islice
from random import Random

import msgspec

from gdformat.conform.families import FAMILIES, MOST_EXHAUSTIVE, all_small
from gdformat.conform.instances import MULTIGRAPHS, Subject, nudged, order_of, relabelled, size_of
from gdformat.engine.question import Question, find_by_word
from gdformat.model.catalogue import GENERAL_CLASSES, Problem
from gdformat.model.decode import decode
from gdformat.model.document import Document
from gdformat.model.errors import MalformedError
from gdformat.model.input import Input
from gdformat.model.limits import DEFAULT_LIMITS, WIDEST_LIMITS
from gdformat.model.messages import Flag, Mention, Message

MOST_LARGEST = 2000  # The families take quadratic time.


class Trial(msgspec.Struct, frozen=True):
    family: str
    inputs: tuple[Subject, ...]


class Plan(msgspec.Struct, frozen=True, kw_only=True):
    kind: str | None = None  # By default, the first that the problem works on.
    exhaustive: int = 6
    samples: int = 500
    smallest: int = 0
    largest: int = 12
    coloured: bool = False
    seed: int = 0


def document_of(item: Subject) -> Document:
    return decode(msgspec.json.encode(item), WIDEST_LIMITS)


def kinds_of(problem: Problem) -> list[str]:
    return [kind for kind in problem.form.kinds if kind in FAMILIES]


def trials_for(problem: Problem, plan: Plan) -> Iterator[Trial]:
    """Small ones first. For isomorphism and codes, they hold a member of the class: nothing else has an answer."""
    kind = plan.kind or kinds_of(problem)[0]
    if kind not in kinds_of(problem):
        raise MalformedError(
            "usage",
            Message("{} is {} for this problem, not {!r}", Mention("kind"), " or ".join(kinds_of(problem)), kind),
        )
    if not 0 <= plan.exhaustive <= MOST_EXHAUSTIVE or not 1 <= plan.largest <= MOST_LARGEST or plan.samples < 0:
        raise MalformedError(
            "usage",
            Message(
                "{} is at most {}, and {} 1 to {}",
                Mention("exhaustive"),
                MOST_EXHAUSTIVE,
                Flag("largest"),
                MOST_LARGEST,
            ),
        )
    if not 0 <= plan.smallest <= plan.largest:
        raise MalformedError(
            "usage",
            Message("{} is from 0 to the value of {}, which is {}", Mention("smallest"), Flag("largest"), plan.largest),
        )
    if plan.coloured and kind not in ("graph", "digraph", *MULTIGRAPHS, "arc-model"):
        raise MalformedError("usage", f"a {kind} has no colours")
    return _trials(problem, plan, kind)


def _trials(problem: Problem, plan: Plan, kind: str) -> Iterator[Trial]:
    rng = Random(plan.seed)
    needs_member = problem.verb in ("iso", "canon") and problem.word not in GENERAL_CLASSES

    def fits(item: Subject) -> bool:
        if order_of(item) < plan.smallest:
            return False
        return not needs_member or _recognition(problem.word).ask([Input(document_of(item))]).outcome == "yes"

    def trial(family: str, item: Subject) -> Trial:
        if plan.coloured and rng.random() < 0.5:
            item = item | {"colours": [rng.randrange(2) for _ in range(size_of(item))]}
        partners = [_partner(item, rng) for _ in range(problem.form.inputs - 1)]
        return Trial(family, tuple(relabelled(each, rng) for each in (item, *partners)))

    def samples() -> Iterator[Trial]:
        for family, make in islice(cycle(FAMILIES[kind].items()), 50 * plan.samples):
            item = make(rng.randint(max((plan.largest + 2) // 3, plan.smallest), plan.largest), rng)
            item = nudged(item, rng) if rng.random() < 0.3 else item
            if fits(item):
                yield trial(family, item)

    if plan.exhaustive:
        yield from (trial("small", item) for item in all_small(kind, plan.exhaustive) if fits(item))
    yield from islice(samples(), plan.samples)


@cache
def _recognition(class_: str) -> Question:
    return Question(find_by_word("recognize", class_), {}, DEFAULT_LIMITS, verify=False)


def _partner(item: Subject, rng: Random) -> Subject:
    """The same input, or one that is hard to tell from it."""
    if "colours" in item and rng.random() < 0.3:
        return item | {"colours": rng.sample(item["colours"], size_of(item))}
    for _ in range(rng.choice([0, 0, 1, 2])):
        item = nudged(item, rng)
    return item
