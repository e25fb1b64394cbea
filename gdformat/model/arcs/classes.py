"""The answers for interval, circular-arc and round graphs."""

from typing import Literal

from msgspec import UNSET, UnsetType

from gdformat.model.answer import Membership
from gdformat.model.arcs.model import ArcModel
from gdformat.model.document import Index, Record
from gdformat.model.form import GraphClass, NoWitness, recognition
from gdformat.model.pc import SubmatrixType


class ArcObstruction(Record):
    """Why a graph is not in the class. The type says what `vertices` are, and which other members there are."""

    type: Literal[
        "hole",
        "claw",
        "asteroidal-triple",
        "co-asteroidal-triple",
        "hole-beside-clique",
        "too-many-cliques",
        "clique-submatrix",
        "neighbourhood-submatrix",
    ]
    vertices: list[Index]
    cliques: list[list[Index]] | UnsetType = UNSET
    columns: list[Index] | UnsetType = UNSET
    submatrix: SubmatrixType | UnsetType = UNSET


class ModelAnswer(Membership):
    """A member has a model of the class's sort; any other graph has an obstruction."""

    member: bool
    model: ArcModel | UnsetType = UNSET
    obstruction: ArcObstruction | UnsetType = UNSET


class RoundAnswer(Membership):
    """A member has a circular order of its vertices; any other graph has an obstruction."""

    member: bool
    order: list[Index] | UnsetType = UNSET
    obstruction: ArcObstruction | UnsetType = UNSET


class RoundWitness(Record):
    """A proper model whose arcs start in the answer's order, with which no edge need be built."""

    model: ArcModel | UnsetType = UNSET


ARC_INPUTS = ("graph", "arc-model")
MODELLED = {
    "interval": GraphClass("is an interval graph", ("chordal", "helly-circular-arc"), 60),
    "proper-interval": GraphClass("is a proper interval graph", ("interval", "proper-circular-arc"), 70),
    "helly-circular-arc": GraphClass("is a Helly circular-arc graph", ("circular-arc",), 130),
    "proper-circular-arc": GraphClass("is a proper circular-arc graph", ("concave-round", "circle"), 110),
}
ROUND = {
    "concave-round": GraphClass("is concave-round", ("circular-arc",), 100),
    "convex-round": GraphClass("is convex-round", (), 120),
}
FORMS = {word: recognition(ModelAnswer, each, NoWitness, ARC_INPUTS) for word, each in MODELLED.items()}
FORMS |= {word: recognition(RoundAnswer, each, RoundWitness, ARC_INPUTS) for word, each in ROUND.items()}
