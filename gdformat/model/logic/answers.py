"""The answers of the problems that a formula states."""

import re
from collections.abc import Mapping
from functools import partial
from typing import ClassVar

from msgspec import UNSET, UnsetType

from gdformat.model.answer import Answer, Existence, Fact, FactTypes
from gdformat.model.decimals import LongInteger
from gdformat.model.document import Count, Index, Record
from gdformat.model.errors import MalformedError
from gdformat.model.form import Form, Parameters
from gdformat.model.logic.formula import parse_formula
from gdformat.model.optimisation import EITHER, EXISTENCE, OPTIMUM, Bounded
from gdformat.model.proofs.proof import Proof, Provable
from gdformat.model.rank.decomposition import RankDecomposition
from gdformat.model.wording import decided, listed


class SatisfiedAnswer(Existence):
    """Whether the formula can be satisfied; if so, the vertices of its free and leading existential sets."""

    sets: dict[str, list[Index]] | UnsetType = UNSET


class PartitionAnswer(Answer):
    """The possible numbers of parts, rising, with a partition for each and perhaps the number of such partitions."""

    values: list[Count] | UnsetType = UNSET
    partitions: list[list[list[Index]]] | UnsetType = UNSET
    counts: list[LongInteger] | UnsetType = UNSET

    essential: ClassVar[tuple[str, ...]] = ("values",)
    facts: ClassVar[FactTypes] = {"values": int}
    example: ClassVar[str] = '{"values": [1, 0]}'

    def fact(self, name: str) -> Fact | UnsetType:
        return UNSET if self.values is UNSET else frozenset(self.values)


class MinDegreeAnswer(Bounded):
    """Whether the formula can be satisfied; if so, the best sets found and the bounds on their greatest degree."""

    exists: bool | UnsetType = UNSET
    sets: dict[str, list[Index]] | UnsetType = UNSET

    decided_by: ClassVar[str | None] = "exists"


class FormulaWitness(Record):
    """A tree for the replay, where plain evaluation would take too long."""

    tree: RankDecomposition | UnsetType = UNSET

    since: ClassVar[Mapping[str, int]] = {"tree": 2}


class SatisfiedWitness(FormulaWitness, Provable):
    """A tree for the replay, or a proof that the formula cannot be satisfied."""

    proof: Proof | UnsetType = UNSET

    since: ClassVar[Mapping[str, int]] = {"tree": 2, "proof": 2}


def _any_formula(parameters: Parameters) -> None:
    text = parameters.formula or ""
    if not text.isascii() and re.search("[\ud800-\udfff]", text):
        raise MalformedError("form.formula", "the formula is not valid Unicode")
    parse_formula(text)


def _one_free_set(parameters: Parameters) -> None:
    _any_formula(parameters)
    if len(free := parse_formula(parameters.formula or "").free) != 1:
        found = ", ".join(sorted(free)) or "none"
        raise MalformedError("form.formula", f"the formula needs one free set, which stands for a part; it has {found}")


def _state_satisfaction(answer: SatisfiedAnswer | MinDegreeAnswer, noun: str, _: Parameters) -> str:
    return decided(answer.exists, f"the {noun} satisfies the formula", f"the {noun} does not satisfy the formula")


def _state_parts(answer: PartitionAnswer, noun: str, _: Parameters) -> str:
    values = "left open" if answer.values is UNSET else listed(answer.values)
    return f"The numbers of parts, each satisfying the formula, into which the {noun} divides are {values}"


def _state_degree(answer: MinDegreeAnswer, noun: str, parameters: Parameters) -> str:
    if answer.exists is False:
        return _state_satisfaction(answer, noun, parameters)
    return f"The least degree of sets that satisfy the formula in the {noun} is {answer.in_words}"


_form = partial(Form, kinds=EITHER, parameters=("formula",), validate=_any_formula)
FORMS = {
    "mso-check": _form(SatisfiedAnswer, SatisfiedWitness, EXISTENCE, _state_satisfaction),
    "mso-partition": _form(
        PartitionAnswer, FormulaWitness, ("feasible", "complete"), _state_parts, validate=_one_free_set
    ),
    "mso-min-degree": _form(MinDegreeAnswer, FormulaWitness, OPTIMUM, _state_degree),
}
