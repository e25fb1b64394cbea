"""Modular trees, whose nodes give their quotient graphs."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from itertools import combinations
from typing import TYPE_CHECKING

from msgspec import UNSET

from gdformat.model.caching import cached_property
from gdformat.model.errors import MalformedError
from gdformat.model.graph import Graph, read_pairs
from gdformat.model.limits import WIDEST_LIMITS
from gdformat.model.modular import CographAnswer, ModularAnswer
from gdformat.results.branches import Branch, children_of, counts_below, unions_of_children
from gdformat.results.membership import ClassResult
from gdformat.results.result import Result, Results
from gdformat.results.tree import Node, Tree

if TYPE_CHECKING:
    import networkx


class ModularNode(Node):
    __slots__ = ()
    tree: "ModularTree"

    def quotient(self) -> "networkx.Graph[Hashable]":
        """The networkx graph on the children. Each goes by its first vertex, with itself as the attribute `child`."""
        import networkx

        children = self.children
        shape = self.tree._shape
        names: list[Hashable] = self.tree.of([shape.leaves[shape.first[child.id]] for child in children])
        graph: networkx.Graph[Hashable] = networkx.Graph()
        graph.add_nodes_from((name, {"child": child}) for name, child in zip(names, children, strict=True))
        if self.type == "series":
            graph.add_edges_from(combinations(names, 2))
        elif self.type == "prime":
            graph.add_edges_from((names[i], names[j]) for i, j in self._prime_edges())
        return graph

    def _content(self, branches: Sequence[Branch]) -> Hashable:
        stated = self._prime_edges() if not self.is_leaf and self._record.quotient else ()
        return self.type, frozenset(branches), frozenset(frozenset((branches[i], branches[j])) for i, j in stated)

    def _prime_edges(self) -> list[tuple[int, int]]:
        children = self._record.children
        if self._record.quotient:
            ends = read_pairs(self._record.quotient, len(children), False, WIDEST_LIMITS, "")[0]
            return list(zip(ends[::2], ends[1::2], strict=True))
        shape = self.tree._shape
        position = {shape.leaves[shape.first[child]]: i for i, child in enumerate(children)}
        neighbours = self.tree._graph.adjacency.neighbours
        return [(i, position[z]) for vertex, i in position.items() for z in neighbours(vertex) if z in position]


class ModularTree(Tree[ModularNode]):
    """A tree whose nodes are the strong modules. A module is a set that each other vertex sees wholly or not at all."""

    _node_class = ModularNode

    def modules(self, *, strong: bool = False) -> Iterator[list[Hashable]]:
        """Each module but the single vertices and the whole, one at a time. A `strong` one overlaps no other."""
        for node in self.nodes:
            if node.parent is not None:
                yield node.vertices
            if not strong and node.type != "prime":
                children = children_of(self._shape, node.id)
                yield from map(self.of, unions_of_children(self._shape, children, len(children) - 1))

    def count_modules(self) -> int:
        """How many `modules` there are. None is listed."""
        degrees = [len(node.children) for node in self.document.nodes if node.type != "prime"]
        return max(len(self.document.nodes) - 1, 0) + sum((1 << degree) - degree - 2 for degree in degrees)

    def is_module(self, vertices: Iterable[Hashable]) -> bool:
        """Whether the vertices are a module, which no vertex, one and all of them are too. O(n)."""
        leaves, shape = self._numbered(vertices), self._shape
        if len(leaves) < 2:
            return True
        counts = counts_below(shape, leaves)
        lowest = counts.index(len(leaves))
        if self.document.nodes[lowest - shape.n].type == "prime":
            return len(leaves) == shape.size[lowest]
        return all(counts[child] in (0, shape.size[child]) for child in children_of(shape, lowest))

    @cached_property
    def _graph(self) -> Graph:
        if self.about is None or not isinstance(self.about.document, Graph):
            raise MalformedError("form.quotient", "the tree has neither this node's quotient nor its graph")
        return self.about.document


class ModularResult(Result):
    """The modular decomposition of a graph."""

    _record: ModularAnswer

    @cached_property
    def tree(self) -> ModularTree:
        """The tree of the strong modules, with series, parallel and prime nodes."""
        return ModularTree(self._record.tree, self._input)


class CographResult(ClassResult):
    """Whether a graph is a cograph: built from single vertices by unions and joins.

    An `obstruction` is an induced path on four vertices.
    """

    _record: CographAnswer

    @cached_property
    def tree(self) -> ModularTree | None:
        """A member's cotree."""
        return None if self._record.tree is UNSET else ModularTree(self._record.tree, self._input)


RESULTS: Results = {"modular": ModularResult, "cograph": CographResult}
__all__ = ["CographResult", "ModularResult"]
