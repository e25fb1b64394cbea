"""Bi-join trees, whose nodes give the classes at the edge above them."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from itertools import chain

from gdformat.model import bijoin
from gdformat.model.caching import cached_property
from gdformat.results.branches import children_of, is_side, unions_of_children
from gdformat.results.result import Result, Results
from gdformat.results.tree import Node, Tree


class BijoinNode(Node):
    __slots__ = ()
    tree: "BijoinTree"

    @property
    def classes(self) -> tuple[list[Hashable], list[Hashable]] | None:
        """The vertices below in two classes; any other vertex sees just one of them, wholly. None for the root."""
        if self.parent is None:
            return None
        below, classes = self.tree._shape.leaves_below(self.id), self.tree.document.classes
        return self.tree.of([v for v in below if not classes[v]]), self.tree.of([v for v in below if classes[v]])


class BijoinTree(Tree[BijoinNode]):
    """In a bi-join, the vertices of each side fall into two classes, and each class sees just one class across.

    Equal trees have the same shape and types. Their `classes` belong to the graph and the root, and are not compared.
    """

    _node_class = BijoinNode
    _is_rooted = False
    document: bijoin.BijoinTree

    def bijoins(self) -> Iterator[tuple[list[Hashable], list[Hashable]]]:
        """The two sides of each bi-join that has two or more vertices on each, one at a time."""
        shape = self._shape
        for node in self.nodes:
            children = children_of(shape, node.id)
            sides: Iterable[Sequence[int]] = [] if node.parent is None else [shape.leaves_below(node.id)]
            if node.type == "degenerate":
                children = children[node.parent is None :]  # One neighbour is always on the other side.
                sides = chain(sides, unions_of_children(shape, children, len(children) - 1))
            for side in sides:
                yield self.of(side), self.of(sorted(set(range(shape.n)).difference(side)))

    def is_bijoin(self, vertices: Iterable[Hashable]) -> bool:
        """Whether the vertices are one side of one of the `bijoins`. O(n)."""
        n, nodes = self.document.n, self.document.nodes
        return is_side(self._shape, self._numbered(vertices), lambda node: nodes[node - n].type == "degenerate")

    def count_bijoins(self) -> int:
        """How many `bijoins` there are. None is listed."""
        nodes = self.document.nodes
        count = max(len(nodes) - 1, 0)
        for i, node in enumerate(nodes):
            degree = len(node.children) + (i < len(nodes) - 1)
            if node.type == "degenerate" and degree > 3:
                count += (1 << degree - 1) - degree - 1
        return count


class BijoinResult(Result):
    """The bi-join decomposition of a graph."""

    _record: bijoin.BijoinAnswer

    @cached_property
    def tree(self) -> BijoinTree:
        """The tree of the strong bi-joins, with degenerate and prime nodes."""
        return BijoinTree(self._record.tree, self._input)


RESULTS: Results = {"bijoin": BijoinResult}
__all__ = ["BijoinResult"]
