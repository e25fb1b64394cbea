"""The result of distance-hereditary recognition."""

from collections.abc import Hashable

from msgspec import UNSET

from gdformat.model.caching import cached_property
from gdformat.model.distance_hereditary import DistanceHereditaryAnswer
from gdformat.results.membership import ClassResult
from gdformat.results.result import Results
from gdformat.results.tables import Rows, in_steps


class DistanceHereditaryResult(ClassResult):
    """Whether a graph is distance-hereditary: its induced paths are all shortest paths.

    An `obstruction` is an induced house, hole, domino or gem.
    """

    _record: DistanceHereditaryAnswer

    @cached_property
    def pruning(self) -> list[tuple[Hashable, str, Hashable]] | None:
        """For a member, the removals in order: a vertex, "pendant", "true-twin" or "false-twin", and its partner."""
        steps = self._record.pruning
        if steps is UNSET:
            return None
        vertices, partners = (self._named(ends) for ends in ([s[0] for s in steps], [s[2] for s in steps]))
        return list(zip(vertices, (how for _, how, _ in steps), partners, strict=True))

    def _table(self) -> Rows:
        return in_steps(self.pruning, "step", "partner") or super()._table()


RESULTS: Results = {"distance-hereditary": DistanceHereditaryResult}
__all__ = ["DistanceHereditaryResult"]
