"""What the results of recognising a class of graphs share."""

from collections.abc import Sequence
from typing import Protocol

from msgspec import UNSET, UnsetType

from gdformat.model.answer import Typed
from gdformat.model.caching import cached_property
from gdformat.results.obstruction import Obstruction
from gdformat.results.result import Result
from gdformat.results.tables import Rows, of_obstruction


class _OnVertices(Typed, Protocol):
    @property
    def vertices(self) -> Sequence[int]: ...


class _Recognition(Protocol):
    @property
    def member(self) -> bool: ...

    @property
    def obstruction(self) -> _OnVertices | UnsetType: ...


class ClassResult(Result):
    """Whether a graph is in a class."""

    _record: _Recognition

    @property
    def member(self) -> bool:
        """Whether the graph is in the class."""
        return self._record.member

    @cached_property
    def obstruction(self) -> Obstruction | None:
        """For a graph outside the class, the `type` and the `vertices` of what keeps it out."""
        found = self._record.obstruction
        return None if found is UNSET else Obstruction(found.type, self._named(found.vertices))

    def _table(self) -> Rows:
        found = self.obstruction
        return of_obstruction(found.type, {"vertex": found.vertices}) if found else super()._table()
