"""The results about colourings, cuts, paths and outbranchings."""

from collections.abc import Hashable

from msgspec import UNSET

from gdformat.model.caching import cached_property
from gdformat.model.decimals import decimal_value
from gdformat.model.optimisation import (
    Bounded,
    BranchingAnswer,
    ColouringAnswer,
    CutAnswer,
    PathAnswer,
    PolynomialAnswer,
)
from gdformat.results.result import Result, Results, given
from gdformat.results.tables import Rows, by_vertex, in_order, in_sets


class OptimumResult(Result):
    """An optimum, or bounds on it where the search gave up."""

    _record: Bounded

    @property
    def value(self) -> int | None:
        """The optimum; None unless the bounds meet."""
        return given(self._record.value)

    @property
    def lower_bound(self) -> int | None:
        """The optimum is at least this."""
        return given(self._record.lower_bound)

    @property
    def upper_bound(self) -> int | None:
        """The optimum is at most this."""
        return given(self._record.upper_bound)


class ColouringResult(OptimumResult):
    """The chromatic number; or the least defect, which is the most neighbours of its own colour that a vertex has."""

    _record: ColouringAnswer

    @cached_property
    def colouring(self) -> dict[Hashable, int] | None:
        """The best colouring found: a colour for each vertex."""
        return None if self._record.colouring is UNSET else self._by_name(self._record.colouring)

    @property
    def coloring(self) -> dict[Hashable, int] | None:
        """The same as `colouring`."""
        return self.colouring

    def _table(self) -> Rows:
        return by_vertex("colour", self.colouring)


class PolynomialResult(Result):
    """The chromatic polynomial, whose value at k is the number of proper colourings with k colours."""

    _record: PolynomialAnswer

    @cached_property
    def coefficients(self) -> list[int] | None:
        """The constant term first; None if the search gave up."""
        return None if self._record.coefficients is UNSET else list(map(decimal_value, self._record.coefficients))

    def _table(self) -> Rows:
        return [("power", "coefficient"), *enumerate(self.coefficients)] if self.coefficients else []


class CutResult(OptimumResult):
    """The most edges that run between a set of vertices and the rest."""

    _record: CutAnswer

    @cached_property
    def side(self) -> list[Hashable] | None:
        """One side of the best cut found. In a digraph, the arcs that leave it count."""
        return None if self._record.side is UNSET else self._named(self._record.side)

    def _table(self) -> Rows:
        return in_sets(self._vertices, {"side": self.side})


class PathResult(Result):
    """Whether there is a Hamiltonian path."""

    _record: PathAnswer

    @property
    def exists(self) -> bool | None:
        """Whether there is one; None if the search gave up."""
        return given(self._record.exists)

    @cached_property
    def path(self) -> list[Hashable] | None:
        """Its vertices, in order."""
        return None if self._record.path is UNSET else self._named(self._record.path)

    def _table(self) -> Rows:
        return in_order(self.path)


class BranchingResult(Result):
    """Whether a spanning tree, directed away from its root, has few enough leaves."""

    _record: BranchingAnswer

    @property
    def exists(self) -> bool | None:
        """Whether there is one; None if the search gave up."""
        return given(self._record.exists)

    @cached_property
    def parents(self) -> dict[Hashable, Hashable] | None:
        """Each vertex's parent. The root is its own."""
        return None if self._record.parents is UNSET else self._by_name(self._named(self._record.parents))

    def _table(self) -> Rows:
        return by_vertex("parent", self.parents)


RESULTS: Results = {
    "chromatic-number": ColouringResult,
    "defective-colouring": ColouringResult,
    "chromatic-polynomial": PolynomialResult,
    "max-cut": CutResult,
    "hamiltonian-path": PathResult,
    "min-leaf-outbranching": BranchingResult,
}
__all__ = ["BranchingResult", "ColouringResult", "CutResult", "PathResult", "PolynomialResult"]
