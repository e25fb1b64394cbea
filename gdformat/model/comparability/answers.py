"""The answers for comparability and permutation graphs."""

from typing import Literal

from msgspec import UNSET, UnsetType

from gdformat.model.answer import Membership
from gdformat.model.comparability.model import PermutationModel
from gdformat.model.document import Index, Record
from gdformat.model.form import GraphClass, recognition


class OddWalk(Record):
    """A closed walk of odd length with no edge between vertices two steps apart. Vertices may repeat.

    A `co-odd-walk` is one in the complement.
    """

    type: Literal["odd-walk", "co-odd-walk"]
    vertices: list[Index]


class ComparabilityAnswer(Membership):
    """A member has an order along which its edges point transitively; any other graph has an odd walk."""

    member: bool
    order: list[Index] | UnsetType = UNSET
    obstruction: OddWalk | UnsetType = UNSET


class PermutationAnswer(Membership):
    """A member has a model; any other graph has an odd walk, or its complement has."""

    member: bool
    model: PermutationModel | UnsetType = UNSET
    obstruction: OddWalk | UnsetType = UNSET


FORMS = {
    "comparability": recognition(ComparabilityAnswer, GraphClass("is a comparability graph", (), 140)),
    "permutation": recognition(
        PermutationAnswer, GraphClass("is a permutation graph", ("comparability", "circle"), 80)
    ),
}
