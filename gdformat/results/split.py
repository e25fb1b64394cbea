"""Graph-labelled trees, whose nodes give their labels and can be joined and split."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from itertools import combinations
from typing import TYPE_CHECKING

from gdformat.algorithms.split.linked import Marker, is_reducible, is_split, node_join, node_split
from gdformat.algorithms.split.linking import document_of, linked
from gdformat.algorithms.split.reduction import reduce_forest
from gdformat.algorithms.split.splits import count_splits, each_split
from gdformat.algorithms.split.witness import split_witness
from gdformat.check.report import Refuted, Unchecked
from gdformat.check.split.decomposition import check_canonical
from gdformat.model.caching import cached_property
from gdformat.model.errors import MalformedError
from gdformat.model.input import Input
from gdformat.model.limits import DEFAULT_LIMITS, Limits
from gdformat.model.names import show_text
from gdformat.model.split.node_types import CLIQUE, PRIME
from gdformat.model.split.tree import Glt, SplitAnswer
from gdformat.results.branches import Branch, is_side
from gdformat.results.result import Result, Results
from gdformat.results.tree import Node, Tree

if TYPE_CHECKING:
    import networkx


class LabelledNode(Node):
    """Each marker of a node goes by the neighbour that it leads to: a child, or the parent."""

    __slots__ = ()
    tree: "GraphLabelledTree"

    @property
    def neighbours(self) -> list["LabelledNode"]:
        """The children, and then the parent if there is one."""
        parent = self.parent
        return [*self.children] if parent is None else [*self.children, parent]

    @property
    def centre(self) -> "LabelledNode | None":
        """The neighbour that a star's centre leads to."""
        return self.neighbours[self._record.centre] if self.type == "star" else None

    neighbors = neighbours
    center = centre

    def label(self) -> "networkx.Graph[LabelledNode]":
        """The networkx graph on `neighbours`."""
        import networkx

        markers = self.neighbours
        graph: networkx.Graph[LabelledNode] = networkx.empty_graph(markers)
        if self.type == "clique":
            graph.add_edges_from(combinations(markers, 2))
        elif self.type == "star":
            centre = markers[self._record.centre]
            graph.add_edges_from((centre, marker) for marker in markers if marker != centre)
        elif self.type == "prime":
            ends = [markers[end] for end in self.tree.document.label_pairs(self.id - self.tree.document.n)]
            graph.add_edges_from(zip(ends[::2], ends[1::2], strict=True))
        return graph

    def _content(self, branches: Sequence[Branch]) -> Hashable:
        label: Hashable = branches[self._record.centre] if self.type == "star" and len(branches) > 2 else None
        if self.type == "prime":
            ends = [branches[end] for end in self.tree.document.label_pairs(self.id - self.tree.document.n)]
            label = frozenset(map(frozenset, zip(ends[::2], ends[1::2], strict=True)))
        return self.type, frozenset(branches), label

    def _caption(self) -> str:
        centre = self.centre
        if centre is None:
            return self.type
        if centre.is_leaf:
            return f"star (centre {show_text(str(centre.vertex))})"
        if centre == self.parent:
            return "star (centre above)"
        return f"star (centre in branch {sum(not node.is_leaf for node in self.children[: self._record.centre + 1])})"


class GraphLabelledTree(Tree[LabelledNode]):
    """`join`, `split` and `reduced` each return a new tree with the same accessibility graph."""

    _node_class = LabelledNode
    _is_rooted = False
    document: Glt

    def join(
        self, one: LabelledNode, other: LabelledNode, /, *, limits: Limits = DEFAULT_LIMITS
    ) -> "GraphLabelledTree":
        """The node-join of two adjacent inner nodes."""
        self._require_inner(one)
        self._require_inner(other)
        if one.parent != other and other.parent != one:
            raise MalformedError("usage", f"nodes {one.id} and {other.id} are not adjacent")
        leaves, nodes = linked(self.document)
        top = nodes[min(one.id, other.id) - len(leaves)].top
        assert top is not None
        if not is_reducible(top):
            cliques = [len(end.node.markers) - 1 for end in (top, top.opposite) if end.node.type == CLIQUE]
            between = top.node.degree(top) * top.opposite.node.degree(top.opposite)
            limits.admit_edges(between + sum(size * (size - 1) // 2 for size in cliques))
        node_join(top)
        return self._with_leaves(leaves)

    def split(self, node: LabelledNode, side: Iterable[LabelledNode], /) -> "GraphLabelledTree":
        """The node-split of an inner node. `side` is those of its `neighbours` that are one side of a split."""
        self._require_inner(node)
        leaves, nodes = linked(self.document)
        target = nodes[node.id - len(leaves)]
        marker_to = dict(zip(node.neighbours, target.markers, strict=True))
        chosen = set(side)
        if not chosen <= marker_to.keys():
            raise MalformedError("usage", f"the side must be among the neighbours of node {node.id}")
        markers = {marker_to[neighbour] for neighbour in chosen}
        if not is_split(target, markers):
            raise MalformedError("usage", f"these neighbours are not one side of a split of node {node.id}")
        new = node_split(target, markers).opposite.node
        if target.type == PRIME:
            target.drop_edges_if_degenerate()
            new.drop_edges_if_degenerate()
        return self._with_leaves(leaves)

    def reduced(self) -> "GraphLabelledTree":
        """The split tree of the accessibility graph, which is not built."""
        leaves, nodes = linked(self.document)
        reduce_forest(nodes)
        return self._with_leaves(leaves)

    def splits(self) -> Iterator[tuple[list[Hashable], list[Hashable]]]:
        """The two sides of each split of each component of the accessibility graph, one at a time."""
        return ((self.of(one), self.of(other)) for one, other in each_split(self._split_tree))

    def count_splits(self) -> int:
        """How many `splits` there are. None is listed."""
        return count_splits(self._split_tree)

    def is_split(self, vertices: Iterable[Hashable]) -> bool:
        """Whether the vertices are one side of one of the `splits`. O(n) on a split tree."""
        tree = self._split_tree
        return is_side(tree.shape, self._numbered(vertices), lambda node: tree.nodes[node - tree.n].type != "prime")

    @cached_property
    def _split_tree(self) -> Glt:
        try:
            check_canonical(self.document, split_witness(self.document))
        except (Refuted, Unchecked):
            return self.reduced().document
        return self.document

    def _require_inner(self, node: LabelledNode) -> None:
        if not isinstance(node, LabelledNode) or node.tree is not self or node.is_leaf:
            raise MalformedError("usage", f"expected an inner node of this tree, not {node!r}")

    def _with_leaves(self, leaves: list[Marker]) -> "GraphLabelledTree":
        document = document_of(leaves)
        document.labels = self.document.labels
        return GraphLabelledTree(document, self.about or Input(document, self.names))


class SplitResult(Result):
    """The split decomposition of a graph."""

    _record: SplitAnswer

    @cached_property
    def tree(self) -> GraphLabelledTree:
        """A split tree for each component, with clique, star and prime nodes."""
        return GraphLabelledTree(self._record.tree, self._input)


RESULTS: Results = {"split": SplitResult}
__all__ = ["SplitResult"]
