"""Graph-labelled trees, and the answer and witness of split decomposition."""

from functools import cached_property
from typing import Annotated, ClassVar, Literal

import msgspec
from msgspec import UNSET, UnsetType

from gdformat.model.adjacency import canonical_pairs
from gdformat.model.answer import Answer, Fact, FactTypes, count_of
from gdformat.model.arrays import Ints
from gdformat.model.document import Document, Index, PairText, Record
from gdformat.model.form import decomposition
from gdformat.model.graph import Graph, read_pairs
from gdformat.model.limits import WIDEST_LIMITS, Limits
from gdformat.model.split.markers import Accessibility, Markers, markers_of
from gdformat.model.tree_document import TreeDocument

ABSENT = msgspec.Raw()


class GltNode(Record, omit_defaults=True, gc=False):
    """An inner node, labelled by a graph on its markers: the positions in `children`, then one more for a parent.

    A star has a `centre`. A prime node lists its label's `edges`, which can be any graph.
    """

    type: Literal["clique", "star", "prime"]
    children: Annotated[list[Index], msgspec.Meta(min_length=1)]
    centre: Index | UnsetType = UNSET
    edges: PairText = ABSENT


class Glt(TreeDocument, kw_only=True):
    """A forest of graph-labelled trees whose leaves are the vertices 0..n-1."""

    kind: Literal["glt"]
    nodes: list[GltNode]

    is_forest: ClassVar[bool] = True

    def validate(self, limits: Limits) -> None:
        super().validate(limits)
        self.__dict__["markers"] = markers_of(self.nodes, self.shape, limits)

    @cached_property
    def markers(self) -> Markers:
        return markers_of(self.nodes, self.shape, WIDEST_LIMITS)

    def degree(self, index: int) -> int:
        """The number of markers of `nodes[index]`."""
        return len(self.nodes[index].children) + (self.shape.parent[self.n + index] >= 0)

    def label_pairs(self, index: int) -> Ints:
        """The label's edges, flat and in canonical order, if `nodes[index]` is prime."""
        return read_pairs(self.nodes[index].edges, self.degree(index), False, WIDEST_LIMITS, "")[0]

    def to_kind(self, kind: str, limits: Limits) -> Document:
        if kind != "graph":
            return super().to_kind(kind, limits)
        accessibility = Accessibility(self.shape, self.markers)
        limits.admit_edges(accessibility.edge_count)
        return Graph.from_pairs(self.n, canonical_pairs(self.n, accessibility.pairs(), False)[0], labels=self.labels)


class NoSplitProof(Record):
    """Shows that a node's label has no split. All numbers but `node` and `cuts` are its markers."""

    node: Index
    order: list[Index]
    cuts: list[Index]
    splitters: list[Index]
    out_tree: list[Index]
    in_tree: list[Index]


class MissedSplit(Record):
    """Shows that a node is not prime: these markers are one side of a split of its label."""

    node: Index
    markers: list[Index]


class SplitAnswer(Answer):
    """The split tree of each component of the input."""

    tree: Glt

    facts: ClassVar[FactTypes] = dict.fromkeys(("prime", "star", "clique"), int)

    def fact(self, name: str) -> Fact:
        return count_of(name, self.tree.nodes)


class SplitWitness(Record):
    """A proof for each prime node, or a counterexample to one."""

    primes: list[NoSplitProof] | UnsetType = UNSET
    missed: MissedSplit | UnsetType = UNSET


SPLIT = decomposition(SplitAnswer, SplitWitness, "split")
FORMS = {"split": SPLIT}
