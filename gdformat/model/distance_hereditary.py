"""The answer of distance-hereditary recognition."""

from typing import Literal

from msgspec import UNSET, UnsetType

from gdformat.model.answer import Membership
from gdformat.model.document import Index, Record
from gdformat.model.form import GraphClass, recognition

Step = tuple[Index, Literal["pendant", "true-twin", "false-twin"], Index]


class InducedFan(Record):
    """A vertex, and then an induced path whose two ends it sees. The type says what else of the path it sees."""

    type: Literal["hole", "house", "domino", "gem"]
    vertices: list[Index]


class DistanceHereditaryAnswer(Membership):
    """A member has a pruning sequence, of steps [vertex, how, partner]; any other graph has an obstruction."""

    member: bool
    pruning: list[Step] | UnsetType = UNSET
    obstruction: InducedFan | UnsetType = UNSET


FORMS = {
    "distance-hereditary": recognition(DistanceHereditaryAnswer, GraphClass("is distance-hereditary", ("circle",), 90))
}
