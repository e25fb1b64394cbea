"""Arc models, the obstructions to their classes, and the results of recognition."""

from collections.abc import Hashable

from msgspec import UNSET

from gdformat.model.arcs.classes import MODELLED, ROUND, ModelAnswer, RoundAnswer
from gdformat.model.arcs.model import ArcModel
from gdformat.model.caching import cached_property
from gdformat.model.names import show_text
from gdformat.results.membership import ClassResult
from gdformat.results.obstruction import Obstruction
from gdformat.results.result import Results
from gdformat.results.tables import Rows, in_order, of_spans
from gdformat.results.view import View

_MOST_SHOWN = 30


class Model(View):
    """Arcs of a circle, or intervals of a line, one for each vertex. Two vertices are adjacent if theirs meet."""

    document: ArcModel

    @property
    def arcs(self) -> dict[Hashable, tuple[int, int]]:
        """Each vertex's start and end, as places from 0 to 2n - 1. An arc whose end is the lesser wraps round."""
        runs = self.document.runs
        return {
            name: (start, (start + length - 1) % runs.places)
            for name, start, length in zip(self.names, runs.start, runs.length, strict=True)
        }

    def __str__(self) -> str:
        runs = self.document.runs
        lines = [
            f"{show_text(str(name))}: {start} to {(start + length - 1) % runs.places}"
            for name, start, length in zip(self.names[:_MOST_SHOWN], runs.start, runs.length, strict=False)
        ]
        if self.document.n > _MOST_SHOWN:
            lines.append(f"… and {self.document.n - _MOST_SHOWN:,} more arcs")
        return "\n".join(lines) or "(no arcs)"

    def _table(self) -> Rows:
        return of_spans(self.arcs)


class ClassObstruction(Obstruction, frozen=True):
    """`cliques`, `columns` and `submatrix` are None unless the type has them."""

    cliques: list[list[Hashable]] | None
    columns: list[Hashable] | None
    submatrix: str | None

    def __str__(self) -> str:
        parts = [super().__str__() if self.vertices else self.type]
        if self.columns:
            parts.append(str(Obstruction("columns", self.columns)))
        if self.cliques:
            parts.append(f"{len(self.cliques):,} maximal clique{'s' * (len(self.cliques) > 1)}")
        return "; ".join(parts) + (f" ({self.submatrix})" if self.submatrix else "")


class _ArcClassResult(ClassResult):
    """What the results about these classes share."""

    _record: ModelAnswer | RoundAnswer

    @cached_property
    def obstruction(self) -> ClassObstruction | None:
        """For a graph outside the class, what keeps it out."""
        found = self._record.obstruction
        if found is UNSET:
            return None
        cliques = list(map(self._named, found.cliques)) if found.cliques else None
        columns = self._named(found.columns) if found.columns else None
        return ClassObstruction(found.type, self._named(found.vertices), cliques, columns, found.submatrix or None)


class ModelResult(_ArcClassResult):
    """Whether a graph is an interval, proper interval, Helly circular-arc or proper circular-arc graph."""

    _record: ModelAnswer

    @cached_property
    def model(self) -> Model | None:
        """A member's model, which is of the class's sort."""
        return None if self._record.model is UNSET else Model(self._record.model, self._input)


class RoundResult(_ArcClassResult):
    """Whether a graph is concave-round, or convex-round."""

    _record: RoundAnswer

    @cached_property
    def order(self) -> list[Hashable] | None:
        """A member's circular order, in which each closed (or, if convex, open) neighbourhood is a run."""
        return None if self._record.order is UNSET else self._named(self._record.order)

    def _table(self) -> Rows:
        return in_order(self.order) or super()._table()


RESULTS: Results = {**dict.fromkeys(MODELLED, ModelResult), **dict.fromkeys(ROUND, RoundResult)}
__all__ = ["ModelResult", "RoundResult"]
