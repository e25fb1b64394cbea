"""The answer of circle graph recognition."""

from typing import Literal

from msgspec import UNSET, UnsetType

from gdformat.model.answer import Membership
from gdformat.model.circle.diagram import ChordDiagram
from gdformat.model.document import Index, Record
from gdformat.model.form import GraphClass, recognition

MinorType = Literal["w5", "bw3", "w7"]


class ForbiddenVertexMinor(Record):
    """In the subgraph on `vertices`, complement the neighbourhood of each of `complementations` in turn.

    The first six, seven or eight of `vertices` then induce the graph that `type` names: its hub, and then its rim.
    """

    type: MinorType
    vertices: list[Index]
    complementations: list[Index]


class CircleAnswer(Membership):
    """A member has a chord diagram; any other graph has an obstruction."""

    member: bool
    diagram: ChordDiagram | UnsetType = UNSET
    obstruction: ForbiddenVertexMinor | UnsetType = UNSET


FORMS = {"circle": recognition(CircleAnswer, GraphClass("is a circle graph", (), 160))}
