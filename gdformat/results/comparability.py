"""Permutation models, and the results of recognising comparability and permutation graphs."""

from collections.abc import Hashable

from msgspec import UNSET

from gdformat.model.caching import cached_property
from gdformat.model.comparability import model
from gdformat.model.comparability.answers import ComparabilityAnswer, PermutationAnswer
from gdformat.model.errors import MalformedError
from gdformat.model.graph import Graph
from gdformat.results.membership import ClassResult
from gdformat.results.result import Results
from gdformat.results.tables import Rows, in_order
from gdformat.results.view import View, show_names


class PermutationModel(View):
    """Two orders of the vertices. Two vertices are adjacent if the orders disagree on them."""

    document: model.PermutationModel

    @property
    def top(self) -> list[Hashable]:
        """The first order."""
        return self.of(self.document.top)

    @property
    def bottom(self) -> list[Hashable]:
        """The second order."""
        return self.of(self.document.bottom)

    def __str__(self) -> str:
        return f"top: {show_names(self.top)}\nbottom: {show_names(self.bottom)}"

    def _table(self) -> Rows:
        below = {v: i for i, v in enumerate(self.bottom)}
        return [("vertex", "top", "bottom"), *((v, i, below[v]) for i, v in enumerate(self.top))]


class ComparabilityResult(ClassResult):
    """Whether a graph is a comparability graph: its edges can be oriented transitively.

    An `obstruction` is an "odd-walk", whose vertices may repeat.
    """

    _record: ComparabilityAnswer

    @cached_property
    def order(self) -> list[Hashable] | None:
        """For a member, an order of the vertices. With each edge pointing forward, the orientation is transitive."""
        return None if self._record.order is UNSET else self._named(self._record.order)

    @cached_property
    def arcs(self) -> list[tuple[Hashable, Hashable]] | None:
        """That orientation, as a pair for each edge. None also in a certificate by digest, which has no edges."""
        if self._record.order is UNSET or self._input is None:
            return None
        graph, names = self._input.document, self._input.names
        assert isinstance(graph, Graph)
        if sorted(self._record.order) != list(range(graph.n)):
            raise MalformedError("form.range", "the answer's order does not list each vertex once")
        place = {vertex: at for at, vertex in enumerate(self._record.order)}
        return [(names[u], names[v]) if place[u] < place[v] else (names[v], names[u]) for u, v in graph.edges]

    def _table(self) -> Rows:
        return in_order(self.order) or super()._table()


class PermutationResult(ClassResult):
    """Whether a graph is a permutation graph: the pairs on which two orders disagree.

    An `obstruction` is an "odd-walk", or a "co-odd-walk" in the complement. Its vertices may repeat.
    """

    _record: PermutationAnswer

    @cached_property
    def model(self) -> PermutationModel | None:
        """A member's two orders, `top` and `bottom`."""
        return None if self._record.model is UNSET else PermutationModel(self._record.model, self._input)


RESULTS: Results = {"comparability": ComparabilityResult, "permutation": PermutationResult}
__all__ = ["ComparabilityResult", "PermutationResult"]
