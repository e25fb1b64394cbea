"""The answer of circular-arc graph recognition."""

from typing import Literal

from msgspec import UNSET, UnsetType

from gdformat.model.answer import Membership
from gdformat.model.arcs.classes import ARC_INPUTS
from gdformat.model.arcs.model import ArcModel
from gdformat.model.document import Index, Record
from gdformat.model.form import GraphClass, recognition


class ReversingWalk(Record):
    """Two signed arcs of the subgraph on `vertices` trade places, and never pass each other or the `anchor`.

    The signed arc 2v is the arc of the vertex v, and 2v + 1 is the rest of the circle.
    """

    type: Literal["reversing-walk"]
    vertices: list[Index]
    anchor: Index
    pairs: list[tuple[Index, Index]]


class CircularArcAnswer(Membership):
    """A member has a model, and any other graph an obstruction. Without `member`, the question is left open."""

    member: bool | UnsetType = UNSET
    model: ArcModel | UnsetType = UNSET
    obstruction: ReversingWalk | UnsetType = UNSET


FORMS = {
    "circular-arc": recognition(CircularArcAnswer, GraphClass("is a circular-arc graph", (), 170), kinds=ARC_INPUTS)
}
