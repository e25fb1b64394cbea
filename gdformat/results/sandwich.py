"""Sandwich instances, and the result of the homogeneous set problem."""

from collections.abc import Hashable
from typing import TYPE_CHECKING

from msgspec import UNSET

from gdformat.formats.objects.networkx_graphs import to_networkx
from gdformat.model import sandwich
from gdformat.model.caching import cached_property
from gdformat.results.result import Result, Results, given
from gdformat.results.tables import Rows, in_sets
from gdformat.results.view import View

if TYPE_CHECKING:
    import networkx


class Sandwich(View):
    """The graphs that have all the required edges, and no edge that is not allowed."""

    document: sandwich.Sandwich

    @property
    def required(self) -> "networkx.Graph[Hashable]":
        """The networkx graph of the required edges."""
        return to_networkx(self.document.bounds[0], self)

    @property
    def allowed(self) -> "networkx.Graph[Hashable]":
        """The networkx graph of the required and the optional edges."""
        return to_networkx(self.document.bounds[1], self)

    def bias_graph(self) -> "networkx.DiGraph[tuple[Hashable, ...]]":
        """The networkx digraph in which a pair (u, v) points to (u, w) and (v, w) for each of its bias vertices w."""
        from itertools import combinations

        import networkx

        from gdformat.algorithms.sandwich.homogeneous import Envelopes

        graph: networkx.DiGraph[tuple[Hashable, ...]] = networkx.DiGraph()
        graph.add_nodes_from(combinations(self.names, 2))
        graph.add_edges_from((tuple(self.of(a)), tuple(self.of(b))) for a, b in Envelopes(self.document).bias_arcs())
        return graph


class HomogeneousSetResult(Result):
    """Whether some graph of a sandwich has a module with two or more vertices, but not all."""

    _record: sandwich.HomogeneousAnswer

    @property
    def exists(self) -> bool | None:
        """None if the search gave up."""
        return given(self._record.exists)

    @cached_property
    def set(self) -> list[Hashable] | None:
        """Such a module."""
        return None if self._record.set is UNSET else self._named(self._record.set)

    @cached_property
    def graph(self) -> "networkx.Graph[Hashable] | None":
        """A graph of the sandwich in which the set is a module."""
        return None if self._record.graph is UNSET else to_networkx(self._record.graph, self._input)

    def _table(self) -> Rows:
        return in_sets(self._vertices, {"set": self.set})


RESULTS: Results = {"homogeneous-set": HomogeneousSetResult}
__all__ = ["HomogeneousSetResult"]
