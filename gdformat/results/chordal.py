"""The results of recognising chordal, split, threshold and trivially perfect graphs."""

from collections.abc import Hashable
from typing import NamedTuple

from msgspec import UNSET

from gdformat.model.caching import cached_property
from gdformat.model.chordal import ChordalAnswer, SplitGraphAnswer, ThresholdAnswer, TriviallyPerfectAnswer
from gdformat.results.membership import ClassResult
from gdformat.results.result import Results
from gdformat.results.tables import Rows, by_vertex, in_order, in_sets, in_steps
from gdformat.results.view import show_names


class Partition(NamedTuple):
    """The two sides of a split graph."""

    clique: list[Hashable]
    independent: list[Hashable]

    def __str__(self) -> str:
        return f"clique: {show_names(self.clique)}\nindependent: {show_names(self.independent)}"


class ChordalResult(ClassResult):
    """Whether a graph is chordal: each cycle of four or more vertices has a chord.

    An `obstruction` is a "hole".
    """

    _record: ChordalAnswer

    @cached_property
    def order(self) -> list[Hashable] | None:
        """A member's perfect elimination order, in which the later neighbours of each vertex are a clique."""
        return None if self._record.order is UNSET else self._named(self._record.order)

    def _table(self) -> Rows:
        return in_order(self.order) or super()._table()


class SplitGraphResult(ClassResult):
    """Whether a graph is a split graph. For the split decomposition, see SplitResult.

    An `obstruction` is an induced "2k2", "c4" or "c5".
    """

    _record: SplitGraphAnswer

    @cached_property
    def partition(self) -> Partition | None:
        """A member's vertices, as a `clique` and an `independent` set."""
        sides = self._record.partition
        return None if sides is UNSET else Partition(self._named(sides.clique), self._named(sides.independent))

    def _table(self) -> Rows:
        return in_sets(self._vertices, self.partition._asdict()) if self.partition else super()._table()


class ThresholdResult(ClassResult):
    """Whether a graph is a threshold graph: one that is built by adding isolated and dominating vertices.

    An `obstruction` is an induced "2k2", "c4" or "p4".
    """

    _record: ThresholdAnswer

    @cached_property
    def creation(self) -> list[tuple[Hashable, str]] | None:
        """For a member, the vertices as they are added, each with "isolated" or "dominating"."""
        steps = self._record.creation
        if steps is UNSET:
            return None
        return list(zip(self._named([vertex for vertex, _ in steps]), (how for _, how in steps), strict=True))

    def _table(self) -> Rows:
        return in_steps(self.creation, "step") or super()._table()


class TriviallyPerfectResult(ClassResult):
    """Whether a graph is trivially perfect: its edges join each vertex of a rooted forest to all its ancestors.

    An `obstruction` is an induced "c4" or "p4".
    """

    _record: TriviallyPerfectAnswer

    @cached_property
    def parents(self) -> dict[Hashable, Hashable] | None:
        """For a member, each vertex's parent in the forest. A root is its own parent."""
        return None if self._record.parents is UNSET else self._by_name(self._named(self._record.parents))

    def _table(self) -> Rows:
        return by_vertex("parent", self.parents) or super()._table()


RESULTS: Results = {
    "chordal": ChordalResult,
    "split": SplitGraphResult,
    "threshold": ThresholdResult,
    "trivially-perfect": TriviallyPerfectResult,
}
__all__ = ["ChordalResult", "SplitGraphResult", "ThresholdResult", "TriviallyPerfectResult"]
