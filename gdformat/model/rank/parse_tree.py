"""Labelling parse trees over GF(2), for graphs and for digraphs."""

from array import array
from collections.abc import Iterator
from typing import Annotated, Literal

import msgspec

from gdformat.model.adjacency import canonical_pairs
from gdformat.model.arrays import Ints
from gdformat.model.document import Document, Index, Record
from gdformat.model.errors import MalformedError
from gdformat.model.graph import Digraph, Graph
from gdformat.model.limits import MAX_INDEX, Limits
from gdformat.model.rank.decomposition import RankDecomposition, RankNode
from gdformat.model.tree_document import TreeDocument

TwoChildren = Annotated[list[Index], msgspec.Meta(min_length=2, max_length=2)]
Rows = list[list[Index]]  # Row i lists the labels that the label i goes to. Missing rows are empty.
_Classes = dict[frozenset[int], Ints]


class ParseNode(Record, gc=False):
    """Joins u on the left to v on the right if `join` takes u's labels to a set that shares an odd number with v's.

    Then `left` and `right` relabel the two sides.
    """

    children: TwoChildren
    join: Rows
    left: Rows
    right: Rows

    @property
    def matrices(self) -> dict[str, Rows]:
        return {"join": self.join, "left": self.left, "right": self.right}


class BiParseNode(Record, gc=False):
    """Like a parse tree's node, with `forward` for the arcs from left to right and `backward` for those back."""

    children: TwoChildren
    forward: Rows
    backward: Rows
    left: Rows
    right: Rows

    @property
    def matrices(self) -> dict[str, Rows]:
        return {"forward": self.forward, "backward": self.backward, "left": self.left, "right": self.right}


class _AnyParseTree(TreeDocument, kw_only=True):
    width: Annotated[int, msgspec.Meta(ge=1, le=MAX_INDEX)]

    def validate(self, limits: Limits) -> None:
        super().validate(limits)
        for i, node in enumerate(self.nodes):
            for name, rows in node.matrices.items():
                if len(rows) > self.width or any(len(set(r)) < len(r) or max(r) >= self.width for r in rows if r):
                    message = f"give at most {self.width} rows, each of distinct labels below {self.width}"
                    raise MalformedError("form.matrix", message, pointer=f"/nodes/{i}/{name}")

    def to_kind(self, kind: str, limits: Limits) -> Document:
        if kind == "rank-decomposition":
            nodes = [RankNode(node.children) for node in self.nodes]
            return RankDecomposition(kind="rank-decomposition", n=self.n, nodes=nodes, labels=self.labels)
        directed = isinstance(self, BiParseTree)
        if kind != ("digraph" if directed else "graph"):
            return super().to_kind(kind, limits)
        limits.admit_edges(sum(len(tails) * len(heads) for tails, heads in self._bicliques(limits)))
        pairs = array("i")
        for tails, heads in self._bicliques(limits):
            block = heads * 2
            block[1::2] = heads
            for tail in tails:
                block[::2] = array("i", [tail]) * len(heads)
                pairs += block
        ordered = canonical_pairs(self.n, pairs, directed)[0]
        return (Digraph if directed else Graph).from_pairs(self.n, ordered, labels=self.labels)

    def _bicliques(self, limits: Limits) -> Iterator[tuple[Ints, Ints]]:
        """Vertices with equal labels go together. Each pair of such classes that is looked at counts as an edge."""
        below: dict[int, _Classes] = {}
        work = 0
        for node_id, node in enumerate(self.nodes, self.n):
            left, right = (
                below.pop(child) if child >= self.n else {frozenset([0]): array("i", [child])}
                for child in node.children
            )
            work += len(left) * len(right) + len(left) + len(right)
            limits.admit_edges(work - 8 * self.n)
            joins = [node.forward, node.backward] if isinstance(node, BiParseNode) else [node.join]
            for backward, rows in enumerate(joins):
                for labels, ours in left.items():
                    image = _image(labels, rows)
                    for theirs in (right[other] for other in right if len(image & other) % 2):
                        yield (theirs, ours) if backward else (ours, theirs)
            merged = below[node_id] = {}
            for classes, rows in ((left, node.left), (right, node.right)):
                for labels, vertices in classes.items():
                    if image := _image(labels, rows):
                        shorter, longer = sorted((merged.get(image, array("i")), vertices), key=len)
                        longer += shorter
                        merged[image] = longer


def _image(labels: frozenset[int], rows: Rows) -> frozenset[int]:
    image: set[int] = set()
    for label in labels:
        if label < len(rows):
            image.symmetric_difference_update(rows[label])
    return frozenset(image)


class ParseTree(_AnyParseTree, kw_only=True):
    """A binary tree that builds a graph. A vertex has a set of the labels 0..width-1, at first just 0."""

    kind: Literal["parse-tree"]
    nodes: list[ParseNode]


class BiParseTree(_AnyParseTree, kw_only=True):
    """A binary tree that builds a digraph. A vertex has a set of the labels 0..width-1, at first just 0."""

    kind: Literal["bi-parse-tree"]
    nodes: list[BiParseNode]
