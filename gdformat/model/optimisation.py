"""The answers and witnesses of the problems that are solved on parse trees.

A witness's `tree` only guides the checker's replay: any tree gives the same verdict, and a narrow one gives it sooner.
"""

from collections.abc import Mapping
from decimal import Decimal
from typing import Annotated, ClassVar

import msgspec
from msgspec import UNSET, UnsetType

from gdformat.model.document import Count, Index, Record
from gdformat.model.form import Form
from gdformat.model.limits import MAX_INDEX
from gdformat.model.proofs.proof import Proof
from gdformat.model.rank.decomposition import RankDecomposition

LongInteger = Annotated[str, msgspec.Meta(pattern="^(0|-?[1-9][0-9]*)(?![\\s\\S])")]
EITHER = ("graph", "digraph")


def decimal_text(number: int) -> str:
    """Unlike `str`, for any number of digits."""
    return str(Decimal(number))


def decimal_value(text: str) -> int:
    return int(Decimal(text))


class Bounded(Record):
    """The optimum is `value`, which is there only when the bounds meet."""

    value: Count | UnsetType = UNSET
    lower_bound: Count | UnsetType = UNSET
    upper_bound: Count | UnsetType = UNSET


class ColouringAnswer(Bounded):
    """The best colouring found, with a colour for each vertex, and the bounds on the optimum."""

    colouring: list[Index] | UnsetType = UNSET


class ColouringWitness(Record):
    """A clique that gives the lower bound, or a tree for the replay."""

    clique: list[Index] | UnsetType = UNSET
    tree: RankDecomposition | UnsetType = UNSET
    proof: Proof | UnsetType = UNSET

    since: ClassVar[Mapping[str, int]] = {"proof": 2}


class PolynomialAnswer(Record):
    """The n + 1 coefficients, the constant term first."""

    coefficients: list[LongInteger] | UnsetType = UNSET


class TreeWitness(Record):
    """A tree for the replay."""

    tree: RankDecomposition | UnsetType = UNSET


class CutAnswer(Bounded):
    """The vertices of one `side` of the best cut found, and the bounds. In a digraph, the arcs that leave it count."""

    side: list[Index] | UnsetType = UNSET


class CutWitness(Record):
    """Edge-disjoint walks of which no cut has every edge, or a tree for the replay."""

    walks: list[list[Index]] | UnsetType = UNSET
    tree: RankDecomposition | UnsetType = UNSET
    proof: Proof | UnsetType = UNSET

    since: ClassVar[Mapping[str, int]] = {"proof": 2}


class PathAnswer(Record):
    """Whether there is a Hamiltonian path; if so, its vertices in order."""

    exists: bool | UnsetType = UNSET
    path: list[Index] | UnsetType = UNSET


class BranchingAnswer(Record):
    """Whether there is an outbranching with few enough leaves; if so, each vertex's parent. The root is its own."""

    exists: bool | UnsetType = UNSET
    parents: list[Index] | UnsetType = UNSET


class BranchingWitness(Record):
    """Two vertices with no common ancestor, vertices with too few successors, or a tree for the replay."""

    apart: tuple[Index, Index] | UnsetType = UNSET
    crowded: list[Index] | UnsetType = UNSET
    tree: RankDecomposition | UnsetType = UNSET
    separator: list[Index] | UnsetType = UNSET
    proof: Proof | UnsetType = UNSET
    moduli: list[Annotated[int, msgspec.Meta(ge=2, le=MAX_INDEX)]] | UnsetType = UNSET  # Of the proof's formula.
    cuts: list[list[Index]] | UnsetType = UNSET  # Likewise.

    since: ClassVar[Mapping[str, int]] = dict.fromkeys(("separator", "proof", "moduli", "cuts"), 2)


CHROMATIC_NUMBER = Form(ColouringAnswer, ColouringWitness, ("proper", "optimal"))
CHROMATIC_POLYNOMIAL = Form(PolynomialAnswer, TreeWitness, ("polynomial",))
DEFECTIVE_COLOURING = Form(ColouringAnswer, ColouringWitness, ("feasible", "optimal"), parameters=("colours",))
MAX_CUT = Form(CutAnswer, CutWitness, ("feasible", "optimal"), kinds=EITHER, depends_on=("weights",))
HAMILTONIAN_PATH = Form(PathAnswer, BranchingWitness, ("existence",), kinds=EITHER)
MIN_LEAF_OUTBRANCHING = Form(BranchingAnswer, BranchingWitness, ("existence",), kinds=EITHER, parameters=("leaves",))
