"""The result of circular-arc graph recognition."""

from collections.abc import Hashable

from msgspec import UNSET

from gdformat.model.caching import cached_property
from gdformat.model.circular_arc import CircularArcAnswer
from gdformat.results.arcs import Model
from gdformat.results.obstruction import Obstruction
from gdformat.results.result import Result, Results, given
from gdformat.results.tables import Rows, of_obstruction

SignedArc = tuple[Hashable, str]


class WalkObstruction(Obstruction, frozen=True):
    """In the subgraph on `vertices`, the `pairs` end reversed, though no step lets one pass the other or the `anchor`.

    A signed arc is a vertex with "+" for its arc, or with "-" for the rest of the circle.
    """

    anchor: SignedArc
    pairs: list[tuple[SignedArc, SignedArc]]


class CircularArcResult(Result):
    """Whether a graph is a circular-arc graph: its vertices are arcs of a circle, adjacent when they meet."""

    _record: CircularArcAnswer

    @property
    def member(self) -> bool | None:
        """Whether the graph is a circular-arc graph; None if that was left open."""
        return given(self._record.member)

    @cached_property
    def model(self) -> Model | None:
        """A member's arcs."""
        return None if self._record.model is UNSET else Model(self._record.model, self._input)

    @cached_property
    def obstruction(self) -> WalkObstruction | None:
        """For any other graph, vertices that induce no circular-arc graph, and the walk that shows it."""
        found = self._record.obstruction
        if found is UNSET:
            return None
        pairs = [(self._signed(x), self._signed(y)) for x, y in found.pairs]
        return WalkObstruction(found.type, self._named(found.vertices), self._signed(found.anchor), pairs)

    def _signed(self, arc: int) -> SignedArc:
        return self._named([arc >> 1])[0], "+-"[arc & 1]

    def _table(self) -> Rows:
        return (
            of_obstruction(found.type, {"vertex": found.vertices}) if (found := self.obstruction) else super()._table()
        )


RESULTS: Results = {"circular-arc": CircularArcResult}
__all__ = ["CircularArcResult"]
