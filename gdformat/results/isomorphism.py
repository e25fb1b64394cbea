"""The results of isomorphism and canonical form."""

from collections.abc import Hashable
from typing import Any

from msgspec import UNSET

from gdformat.model.caching import cached_property
from gdformat.model.isomorphism.answers import (
    CanonicalAnswer,
    IsomorphismAnswer,
    MatrixCanonicalAnswer,
    MatrixIsomorphismAnswer,
    MatrixMapping,
)
from gdformat.model.provenance import axis_words
from gdformat.results.result import Result, Results, given
from gdformat.results.tables import Rows, by_vertex


class IsomorphismResult(Result):
    """Whether two inputs are isomorphic, with their colours kept."""

    _record: IsomorphismAnswer | MatrixIsomorphismAnswer

    @property
    def isomorphic(self) -> bool | None:
        """None if the question was left open."""
        return given(self._record.isomorphic)

    @cached_property
    def mapping(self) -> dict[Hashable, Any] | None:
        """From the first's names to the second's. For matrices, one such dict each for "rows" and "columns"."""
        found = self._record.mapping
        if not isinstance(found, MatrixMapping):
            return None if found is UNSET else self._by_name(self._named(found, 1))
        columns = self._named(found.columns, 1, columns=True)
        return {"rows": self._by_name(self._named(found.rows, 1)), "columns": self._by_name(columns, columns=True)}

    def _table(self) -> Rows:
        return _table_of(self, "image", self.mapping, self._record.mapping)


class CanonicalResult(Result):
    """The canonical form of an input within a class."""

    _record: CanonicalAnswer | MatrixCanonicalAnswer

    @property
    def code(self) -> str | None:
        """What just the isomorphic members of the class share; None outside it, or if the search gave up."""
        return given(self._record.code)

    @cached_property
    def labelling(self) -> dict[Hashable, Any] | None:
        """From names to the numbers in the code. For a matrix, one such dict each for "rows" and "columns"."""
        found = self._record.labelling
        if not isinstance(found, MatrixMapping):
            return None if found is UNSET else self._by_name(found)
        return {"rows": self._by_name(found.rows), "columns": self._by_name(found.columns, columns=True)}

    @property
    def labeling(self) -> dict[Hashable, Any] | None:
        """The same as `labelling`."""
        return self.labelling

    def _table(self) -> Rows:
        return _table_of(self, "number", self.labelling, self._record.labelling)


def _table_of(result: Result, heading: str, named: dict[Hashable, Any] | None, stored: object) -> Rows:
    if named is None or not isinstance(stored, MatrixMapping):
        return by_vertex(heading, named)
    words = axis_words(result._is_transposed)
    pairs = [(words[axis], *pair) for axis in ("row", "column") for pair in named[f"{axis}s"].items()]
    return [("axis", "name", heading), *pairs]


RESULTS: Results = {"iso": IsomorphismResult, "canon": CanonicalResult}  # The same for all classes.
__all__ = ["CanonicalResult", "IsomorphismResult"]
