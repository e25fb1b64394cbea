"""Rank decompositions and parse trees."""

from collections.abc import Hashable, Sequence
from typing import Any

from gdformat.model.caching import cached_property
from gdformat.model.decimals import decimal_value
from gdformat.model.graph import Digraph, Graph
from gdformat.model.rank import decomposition as rank, parse_tree
from gdformat.results.branches import Branch
from gdformat.results.result import Result, Results
from gdformat.results.tree import Node, Tree


class RankNode(Node):
    __slots__ = ()
    tree: "RankDecomposition"

    @property
    def rank(self) -> int | None:
        """That of the cut around the node's vertices. None for a tree that came without its graph."""
        ranks = self.tree._ranks
        return None if ranks is None else ranks[self.id] if self.parent else 0

    def _content(self, branches: Sequence[Branch]) -> Hashable:
        return None if len(branches) == 2 else frozenset(branches)  # Such a root only marks an edge.

    def _caption(self) -> str:
        return "root" if self.parent is None else "node" if self.rank is None else f"rank {self.rank}"


class RankDecomposition(Tree[RankNode]):
    """A tree of degree 3 over the vertices. Each of its edges cuts them in two, and has the rank of that cut."""

    _node_class = RankNode
    _is_rooted = False
    document: rank.RankDecomposition

    def to_nested_list(self) -> Any:
        """The tree as PyZX takes it: a vertex, or a list of two such trees. None without vertices."""
        made: list[Any] = list(self.names)
        for one, other in self.document.joins:
            made.append([made[one], made[other]])
        return made[-1] if made else None

    @cached_property
    def _ranks(self) -> list[int] | None:
        from gdformat.algorithms.rank.cuts import cut_ranks

        graph = self.about and self.about.document
        if not isinstance(graph, Graph | Digraph) or graph.n != self.document.n:
            return None
        return cut_ranks(graph.layers, self.document.joins)


class ParseNode(Node):
    __slots__ = ()
    tree: "ParseTree"

    @property
    def matrices(self) -> dict[str, list[list[int]]]:
        """`join`, or `forward` and `backward`; then `left` and `right`. Row i lists the labels that label i goes to."""
        return {} if self.is_leaf else dict(self._record.matrices)

    def _content(self, branches: Sequence[Branch]) -> Hashable:
        entries = ((name, i, j) for name, rows in self.matrices.items() for i, row in enumerate(rows) for j in row)
        return tuple(branches), frozenset(entries)

    @property
    def _is_ordered(self) -> bool:
        return True

    def _caption(self) -> str:
        return " ".join(f"{name} {rows}".replace(", ", ",") for name, rows in self.matrices.items())


class ParseTree(Tree[ParseNode]):
    """A tree that builds a graph or a digraph, with labels that are vectors over GF(2)."""

    _node_class = ParseNode
    document: parse_tree.ParseTree | parse_tree.BiParseTree

    @property
    def width(self) -> int:
        """The number of labels."""
        return self.document.width


class RankResult(Result):
    """A rank decomposition. Its width is the rank-width, or the linear one, when it meets the lower bound."""

    _record: rank.RankAnswer

    @cached_property
    def tree(self) -> RankDecomposition:
        """The best tree that was found. The `vertices` of a linear one's root are in its order."""
        return RankDecomposition(self._record.tree, self._input)

    @property
    def width(self) -> int:
        """The greatest rank of a cut of the tree."""
        return self._record.width

    @property
    def lower_bound(self) -> int:
        """No tree is narrower than this."""
        return self._record.lower_bound


class RankCostResult(RankResult):
    """A rank decomposition that was chosen for its cost. No optimality is claimed."""

    _record: rank.CostAnswer

    @cached_property
    def cost(self) -> int:
        """The sum over the nodes of 2^(r1 + r2 + r3 - max(r1, r2, r3)), for the ranks of a node's three cuts."""
        return decimal_value(self._record.cost)


RESULTS: Results = {
    "rank": RankResult,
    "linear-rank": RankResult,
    "rank-cost": RankCostResult,
    "linear-rank-cost": RankCostResult,
}
__all__ = ["RankCostResult", "RankResult"]
