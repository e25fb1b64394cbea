"""Rank decompositions, and the answer and witness of rank-width."""

from functools import partial
from typing import Annotated, ClassVar, Literal

import msgspec
from msgspec import UNSET, UnsetType

from gdformat.model.answer import Answer, Fact, FactTypes, WidthAnswer
from gdformat.model.decimals import decimal_value
from gdformat.model.document import Count, Index, Record
from gdformat.model.errors import MalformedError
from gdformat.model.form import Form, Parameters
from gdformat.model.limits import Limits
from gdformat.model.tree_document import TreeDocument
from gdformat.model.wording import between, listed


class RankNode(Record, gc=False):
    """Two children; the root may have three."""

    children: Annotated[list[Index], msgspec.Meta(min_length=2, max_length=3)]


class RankDecomposition(TreeDocument, kw_only=True):
    """A tree of degree at most 3 whose leaves are the vertices 0..n-1."""

    kind: Literal["rank-decomposition"]
    nodes: list[RankNode]

    def validate(self, limits: Limits) -> None:
        super().validate(limits)
        for i, node in enumerate(self.nodes[:-1]):
            if len(node.children) > 2:
                raise MalformedError("form.degree", "only the root may have three children", pointer=f"/nodes/{i}")

    @property
    def joins(self) -> list[tuple[int, int]]:
        """The children of each node of the binary tree in which a root with three children is two nodes."""
        joins = [(node.children[0], node.children[1]) for node in self.nodes]
        if self.nodes and len(self.nodes[-1].children) == 3:
            joins.append((self.n + len(joins) - 1, self.nodes[-1].children[2]))
        return joins


class RankAnswer(WidthAnswer):
    """A tree, its width, and a number that the width of no tree is below."""

    tree: RankDecomposition
    width: Count
    lower_bound: Count


class CostAnswer(RankAnswer):
    """Also the tree's cost: the sum over its nodes of 2^(r1 + r2 + r3 - max(r1, r2, r3)), in decimal."""

    cost: Annotated[str, msgspec.Meta(pattern="^(0|[1-9][0-9]*)(?![\\s\\S])")]

    facts: ClassVar[FactTypes] = {**RankAnswer.facts, "cost": int}

    @property
    def outcome(self) -> str:
        return "done"

    def fact(self, name: str) -> Fact | UnsetType:
        """No least width is sought."""
        return decimal_value(self.cost) if name == "cost" else Answer.fact(self, name)


class VertexMinor(Record):
    """What is left on `vertices` after a local complementation at each of `complemented`, in order."""

    vertices: list[Index]
    complemented: list[Index] | UnsetType = UNSET


class RankWitness(Record):
    """A vertex-minor that is as wide as the lower bound, or a tree that refutes the bound."""

    minor: VertexMinor | UnsetType = UNSET
    narrower: RankDecomposition | UnsetType = UNSET


def _state_width(linear: str, answer: RankAnswer, noun: str, _: Parameters) -> str:
    cost = f" and cost {listed([answer.cost])}" if isinstance(answer, CostAnswer) else ""
    bounds = between(answer.lower_bound, answer.width)
    return f"The {linear}tree has width {answer.width}{cost}, and the {linear}rank-width of the {noun} is {bounds}"


def _form(answer: type[RankAnswer], linear: str, *more_claims: str) -> Form:
    claims = ("width", "lower-bound", *more_claims)
    return Form(answer, RankWitness, claims, partial(_state_width, linear), kinds=("graph", "digraph"))


RANK = _form(RankAnswer, "")
FORMS = {
    "rank": RANK,
    "linear-rank": _form(RankAnswer, "linear "),
    "rank-cost": _form(CostAnswer, "", "cost"),
    "linear-rank-cost": _form(CostAnswer, "linear ", "cost"),
}
