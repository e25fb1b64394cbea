"""The answers and witnesses of the problems that are solved on parse trees.

A witness's `tree` only guides the checker's replay: any tree gives the same verdict, and a narrow one gives it sooner.
"""

from collections.abc import Mapping
from typing import Annotated, ClassVar, Self

import msgspec
from msgspec import UNSET, UnsetType
from msgspec.structs import replace

from gdformat.model.answer import UNDECIDED, Answer, Existence, Fact, FactTypes
from gdformat.model.decimals import LongInteger
from gdformat.model.document import Count, Index, Record
from gdformat.model.form import Form, Parameters
from gdformat.model.limits import MAX_INDEX
from gdformat.model.proofs.proof import Proof, Provable
from gdformat.model.rank.decomposition import RankDecomposition
from gdformat.model.wording import between, counted, decided, listed

EITHER = ("graph", "digraph")


class Bounded(Answer):
    """The optimum is `value`, which is there only when the bounds meet."""

    value: Count | UnsetType = UNSET
    lower_bound: Count | UnsetType = UNSET
    upper_bound: Count | UnsetType = UNSET

    unique: ClassVar[tuple[str, ...]] = ("value",)
    facts: ClassVar[FactTypes] = dict.fromkeys(("value", "lower_bound", "upper_bound"), int)
    example: ClassVar[str] = '{"value": 3}'

    @property
    def attained(self) -> int | UnsetType:
        """The bound that the best solution gives."""
        return self.upper_bound

    @property
    def outcome(self) -> str:
        return "no" if self.decision is False else UNDECIDED if self.value is UNSET else str(self.value)

    @property
    def bounds_met(self) -> list[str]:
        return [name for name in ("lower_bound", "upper_bound") if getattr(self, name) == self.value]

    @property
    def in_words(self) -> str:
        return between(self.lower_bound, self.upper_bound) if self.value is UNSET else str(self.value)

    def as_decided(self) -> Self:
        if self.value is UNSET and self.attained is not UNSET:
            return replace(self, value=self.attained, lower_bound=self.attained, upper_bound=self.attained)
        return super().as_decided()

    def fact(self, name: str) -> Fact | UnsetType:
        if name == "value" and self.value is UNSET and self.lower_bound is not UNSET and self.upper_bound is not UNSET:
            return range(self.lower_bound, self.upper_bound + 1)
        return super().fact(name)


class ColouringAnswer(Bounded):
    """The best colouring found, with a colour for each vertex, and the bounds on the optimum."""

    colouring: list[Index] | UnsetType = UNSET


class ColouringWitness(Provable):
    """A clique that gives the lower bound, or a tree for the replay."""

    clique: list[Index] | UnsetType = UNSET
    tree: RankDecomposition | UnsetType = UNSET
    proof: Proof | UnsetType = UNSET

    since: ClassVar[Mapping[str, int]] = {"proof": 2}


class PolynomialAnswer(Answer):
    """The n + 1 coefficients, the constant term first."""

    coefficients: list[LongInteger] | UnsetType = UNSET

    unique: ClassVar[tuple[str, ...]] = ("coefficients",)
    facts: ClassVar[FactTypes] = {"coefficients": str}
    example: ClassVar[str] = '{"coefficients": ["0", "-1", "1"]}'

    def fact(self, name: str) -> Fact | UnsetType:
        return UNSET if self.coefficients is UNSET else ",".join(self.coefficients)


class TreeWitness(Record):
    """A tree for the replay."""

    tree: RankDecomposition | UnsetType = UNSET


class CutAnswer(Bounded):
    """The vertices of one `side` of the best cut found, and the bounds. In a digraph, the arcs that leave it count."""

    side: list[Index] | UnsetType = UNSET

    @property
    def attained(self) -> int | UnsetType:
        return self.lower_bound


class CutWitness(Provable):
    """Edge-disjoint walks of which no cut has every edge, or a tree for the replay."""

    walks: list[list[Index]] | UnsetType = UNSET
    tree: RankDecomposition | UnsetType = UNSET
    proof: Proof | UnsetType = UNSET

    since: ClassVar[Mapping[str, int]] = {"proof": 2}


class PathAnswer(Existence):
    """Whether there is a Hamiltonian path; if so, its vertices in order."""

    path: list[Index] | UnsetType = UNSET


class BranchingAnswer(Existence):
    """Whether there is an outbranching with few enough leaves; if so, each vertex's parent. The root is its own."""

    parents: list[Index] | UnsetType = UNSET


class BranchingWitness(Provable):
    """Two vertices with no common ancestor, vertices with too few successors, or a tree for the replay."""

    apart: tuple[Index, Index] | UnsetType = UNSET
    crowded: list[Index] | UnsetType = UNSET
    tree: RankDecomposition | UnsetType = UNSET
    separator: list[Index] | UnsetType = UNSET
    proof: Proof | UnsetType = UNSET
    moduli: list[Annotated[int, msgspec.Meta(ge=2, le=MAX_INDEX)]] | UnsetType = UNSET  # Of the proof's formula.
    cuts: list[list[Index]] | UnsetType = UNSET  # Likewise.

    since: ClassVar[Mapping[str, int]] = dict.fromkeys(("separator", "proof", "moduli", "cuts"), 2)

    def awaiting_proof(self, n: int) -> Self:
        """No solver elsewhere can add cuts, so it gets moduli that need none."""
        from gdformat.model.encodings.branching import sufficient_moduli

        is_bare = not (self.proof or self.moduli or self.cuts)
        return replace(super().awaiting_proof(n), moduli=sufficient_moduli(n) if is_bare else self.moduli)


def _state_number(answer: ColouringAnswer, noun: str, _: Parameters) -> str:
    return f"The chromatic number of the {noun} is {answer.in_words}"


def _state_polynomial(answer: PolynomialAnswer, noun: str, _: Parameters) -> str:
    if answer.coefficients is UNSET:
        return f"The chromatic polynomial of the {noun} is left open"
    coefficients = listed(answer.coefficients)
    return f"The coefficients of the {noun}'s chromatic polynomial, from the constant term up, are {coefficients}"


def _state_defect(answer: ColouringAnswer, noun: str, parameters: Parameters) -> str:
    colours = counted(parameters.colours, "colour", "colours")
    return f"The least defect of the {noun} with {colours} is {answer.in_words}"


def _state_cut(answer: CutAnswer, noun: str, _: Parameters) -> str:
    return f"The size of a maximum cut of the {noun} is {answer.in_words}"


def _state_path(answer: PathAnswer, noun: str, _: Parameters) -> str:
    return decided(answer.exists, *(f"the {noun} has {some} Hamiltonian path" for some in ("a", "no")))


def _state_branching(answer: BranchingAnswer, noun: str, parameters: Parameters) -> str:
    sought = f"outbranching with at most {counted(parameters.leaves, 'leaf', 'leaves')}"
    return decided(answer.exists, f"the {noun} has an {sought}", f"the {noun} has no {sought}")


OPTIMUM, EXISTENCE = ("feasible", "optimal"), ("existence",)
FORMS = {
    "chromatic-number": Form(ColouringAnswer, ColouringWitness, ("proper", "optimal"), _state_number),
    "chromatic-polynomial": Form(PolynomialAnswer, TreeWitness, ("polynomial",), _state_polynomial),
    "defective-colouring": Form(ColouringAnswer, ColouringWitness, OPTIMUM, _state_defect, parameters=("colours",)),
    "max-cut": Form(CutAnswer, CutWitness, OPTIMUM, _state_cut, kinds=EITHER, depends_on=("weights",)),
    "hamiltonian-path": Form(PathAnswer, BranchingWitness, EXISTENCE, _state_path, kinds=EITHER),
    "min-leaf-outbranching": Form(
        BranchingAnswer, BranchingWitness, EXISTENCE, _state_branching, kinds=EITHER, parameters=("leaves",)
    ),
}
