"""The answers for chordal, split, threshold and trivially perfect graphs."""

from typing import Literal

from msgspec import UNSET, UnsetType

from gdformat.model.answer import Membership
from gdformat.model.document import Index, Record
from gdformat.model.form import GraphClass, recognition

Creation = tuple[Index, Literal["isolated", "dominating"]]


class ForbiddenSubgraph(Record):
    """Vertices that induce a cycle or a path, in its order; or two edges, one after the other."""

    type: Literal["hole", "c4", "c5", "p4", "2k2"]
    vertices: list[Index]


class ChordalAnswer(Membership):
    """A member has a perfect elimination order; any other graph has a hole."""

    member: bool
    order: list[Index] | UnsetType = UNSET
    obstruction: ForbiddenSubgraph | UnsetType = UNSET


class SplitPartition(Record):
    """Each vertex is in one of the two lists."""

    clique: list[Index]
    independent: list[Index]


class SplitGraphAnswer(Membership):
    """A member divides into a clique and an independent set; any other graph has a 2K2, a C4 or a C5."""

    member: bool
    partition: SplitPartition | UnsetType = UNSET
    obstruction: ForbiddenSubgraph | UnsetType = UNSET


class ThresholdAnswer(Membership):
    """A member has a creation sequence, of steps [vertex, how]; any other graph has a 2K2, a C4 or a P4."""

    member: bool
    creation: list[Creation] | UnsetType = UNSET
    obstruction: ForbiddenSubgraph | UnsetType = UNSET


class TriviallyPerfectAnswer(Membership):
    """A member has a rooted forest, in which a root is its own parent; any other graph has a C4 or a P4."""

    member: bool
    parents: list[Index] | UnsetType = UNSET
    obstruction: ForbiddenSubgraph | UnsetType = UNSET


FORMS = {
    "chordal": recognition(ChordalAnswer, GraphClass("is chordal", (), 10)),
    "split": recognition(SplitGraphAnswer, GraphClass("is a split graph", ("chordal",), 20)),
    "threshold": recognition(ThresholdAnswer, GraphClass("is a threshold graph", ("split", "trivially-perfect"), 40)),
    "trivially-perfect": recognition(
        TriviallyPerfectAnswer, GraphClass("is trivially perfect", ("cograph", "interval"), 30)
    ),
}
