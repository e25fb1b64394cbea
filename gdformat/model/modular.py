"""Modular trees, and the answers and witnesses of modular decomposition and cograph recognition."""

from array import array
from collections.abc import Sequence
from typing import Annotated, ClassVar, Literal

import msgspec
from msgspec import UNSET, UnsetType

from gdformat.model.adjacency import canonical_pairs
from gdformat.model.answer import Answer, Fact, FactTypes, Membership, count_of
from gdformat.model.arrays import Ints
from gdformat.model.document import Document, Index, PairText, Record
from gdformat.model.errors import MalformedError
from gdformat.model.form import GraphClass, decomposition, recognition
from gdformat.model.graph import Graph, read_pairs
from gdformat.model.limits import Limits
from gdformat.model.tree_document import TreeDocument

Children = Annotated[list[Index], msgspec.Meta(min_length=1)]
ABSENT = msgspec.Raw()


class ModularNode(Record, omit_defaults=True, gc=False):
    """An inner node. Only a prime node may have a quotient: a graph on the positions in `children`."""

    type: Literal["series", "parallel", "prime"]
    children: Children
    quotient: PairText = ABSENT


class ModularTree(TreeDocument, kw_only=True):
    """A rooted tree whose leaves are the vertices 0..n-1. The last node is the root."""

    kind: Literal["modular-tree"]
    nodes: list[ModularNode]

    def validate(self, limits: Limits) -> None:
        super().validate(limits)
        for i, node in enumerate(self.nodes):
            if node.quotient:
                pointer = f"/nodes/{i}/quotient"
                node.quotient = read_pairs(node.quotient, len(node.children), False, limits, pointer)[1]
                if node.type != "prime":
                    raise MalformedError("form.quotient", f"a {node.type} node has no quotient", pointer=pointer)

    def to_kind(self, kind: str, limits: Limits) -> Document:
        if kind != "graph":
            return super().to_kind(kind, limits)
        # Each join is two ranges of the leaf order. All are counted before any edge is built.
        first, size = self.shape.first, self.shape.size
        joins: list[tuple[int, int, int, int]] = []
        for i, node in enumerate(self.nodes):
            if node.type == "series":
                begin = first[self.n + i]
                joins.extend((begin, first[c], first[c], first[c] + size[c]) for c in node.children)
            elif node.type == "prime":
                ranges = [(first[c], first[c] + size[c]) for c in node.children]
                ends = self._quotient(i, limits)
                joins.extend(ranges[a] + ranges[b] for a, b in zip(ends[::2], ends[1::2], strict=True))
        limits.admit_edges(sum((b - a) * (d - c) for a, b, c, d in joins))
        leaves = self.shape.leaves
        pairs = array("i")
        for a, b, c, d in joins:
            if a < b:
                block = array("i", [0]) * (2 * (b - a))
                block[::2] = leaves[a:b]
                for vertex in leaves[c:d]:
                    block[1::2] = array("i", [vertex]) * (b - a)
                    pairs += block
        return Graph.from_pairs(self.n, canonical_pairs(self.n, pairs, False)[0], labels=self.labels)

    def _quotient(self, index: int, limits: Limits) -> Ints:
        node = self.nodes[index]
        pointer = f"/nodes/{index}"
        if not node.quotient:
            message = "the tree does not define a graph: this prime node has no quotient"
            raise MalformedError("form.quotient", message, pointer=pointer)
        return read_pairs(node.quotient, len(node.children), False, limits, f"{pointer}/quotient")[0]


class PrimeProof(Record):
    """Shows that a node's quotient is prime. All numbers but `node` and `cuts` are positions in its `children`."""

    node: Index
    order: Sequence[Index]
    cuts: Sequence[Index]
    splitters: Sequence[Index]
    out_tree: Sequence[Index]
    in_tree: Sequence[Index]


class MissedModule(Record):
    """Shows that a node is not prime: these positions in its `children` form a module together."""

    node: Index
    children: list[Index]


class ModularAnswer(Answer):
    """The modular decomposition of the input."""

    tree: ModularTree

    facts: ClassVar[FactTypes] = dict.fromkeys(("prime", "series", "parallel"), int)

    def fact(self, name: str) -> Fact:
        return count_of(name, self.tree.nodes)


class ModularWitness(Record):
    """A proof for each prime node, or a counterexample to one."""

    primes: list[PrimeProof] | UnsetType = UNSET
    missed: MissedModule | UnsetType = UNSET


class InducedP4(Record):
    """Four vertices that induce a path, in its order."""

    type: Literal["p4"]
    vertices: Annotated[list[Index], msgspec.Meta(min_length=4, max_length=4)]


class CographAnswer(Membership):
    """A member has a cotree; any other graph has an obstruction."""

    member: bool
    tree: ModularTree | UnsetType = UNSET
    obstruction: InducedP4 | UnsetType = UNSET


MODULAR = decomposition(ModularAnswer, ModularWitness, "modular")
COGRAPH = recognition(CographAnswer, GraphClass("is a cograph", ("permutation", "distance-hereditary", "nlc2"), 50))
FORMS = {"modular": MODULAR, "cograph": COGRAPH}
