"""Tree decompositions, and the answer and witness of treewidth."""

from typing import Annotated, ClassVar, Literal

import msgspec
from msgspec import UNSET, UnsetType

from gdformat.model.adjacency import Adjacency
from gdformat.model.answer import WidthAnswer
from gdformat.model.caching import cached_property
from gdformat.model.document import MAX_INTEGER, Count, Index, Labelled, Record, validate_labels
from gdformat.model.form import Form
from gdformat.model.limits import Limits
from gdformat.model.treewidth.bags import flat_bags, validate_parents
from gdformat.model.wording import between

Width = Annotated[int, msgspec.Meta(ge=-1, le=MAX_INTEGER)]


class TreeDecomposition(Labelled, kw_only=True):
    """Bags of the vertices 0..n-1. The last is the root, and any other, `bags[i]`, hangs from a later, `parents[i]`."""

    kind: Literal["tree-decomposition"]
    n: Count
    bags: list[list[Index]]
    parents: list[Index]

    example: ClassVar[str] = '"bags": [[0]], "parents": []'

    def validate(self, limits: Limits) -> None:
        limits.admit_vertices(self.n)
        validate_labels(self.labels, self.n)
        validate_parents(len(self.bags), self.parents)
        self.__dict__["contents"] = flat_bags(self.n, self.bags)

    @cached_property
    def contents(self) -> Adjacency:
        """The vertices of each bag, in no order."""
        return flat_bags(self.n, self.bags)

    @property
    def width(self) -> int:
        return max(map(len, self.bags), default=0) - 1


class TreewidthAnswer(WidthAnswer):
    """A tree decomposition, its width, and a number that the width of none is below."""

    tree: TreeDecomposition
    width: Width
    lower_bound: Width


class TreewidthWitness(Record):
    """The branch sets of a minor that is as wide as the lower bound, or a tree decomposition that refutes the bound."""

    minor: list[Annotated[list[Index], msgspec.Meta(min_length=1)]] | UnsetType = UNSET
    narrower: TreeDecomposition | UnsetType = UNSET


def _state_width(answer: TreewidthAnswer, *_: object) -> str:
    bounds = between(answer.lower_bound, answer.width)
    return f"The tree decomposition has width {answer.width}, and the treewidth of the graph is {bounds}"


FORMS = {"tree": Form(TreewidthAnswer, TreewidthWitness, ("decomposes", "width", "lower-bound"), _state_width)}
