"""The results of the problems that a formula states."""

from collections.abc import Hashable

from msgspec import UNSET

from gdformat.model.caching import cached_property
from gdformat.model.decimals import decimal_value
from gdformat.model.logic.answers import MinDegreeAnswer, PartitionAnswer, SatisfiedAnswer
from gdformat.results.optimisation import OptimumResult
from gdformat.results.result import Result, Results, given
from gdformat.results.tables import Rows, in_sets


class FormulaResult(Result):
    """Whether a graph satisfies a formula."""

    _record: SatisfiedAnswer | MinDegreeAnswer

    @property
    def exists(self) -> bool | None:
        """Whether some choice of the free sets satisfies it; None if the search gave up."""
        return given(self._record.exists)

    @cached_property
    def sets(self) -> dict[str, list[Hashable]] | None:
        """The vertices of the formula's free sets and its leading existential ones."""
        sets = self._record.sets
        return None if sets is UNSET else {name: self._named(vertices) for name, vertices in sets.items()}

    def _table(self) -> Rows:
        return in_sets(self._vertices, self.sets)


class MinDegreeResult(OptimumResult, FormulaResult):
    """The least greatest degree within the free sets, among the choices that satisfy a formula."""

    _record: MinDegreeAnswer


class PartitionResult(Result):
    """Into how many parts the vertices can be divided so that each satisfies a formula."""

    _record: PartitionAnswer

    @property
    def values(self) -> list[int] | None:
        """The possible numbers of parts, rising; None if the search gave up."""
        return given(self._record.values)

    @cached_property
    def partitions(self) -> list[list[list[Hashable]]] | None:
        """A partition for each of the values."""
        found = self._record.partitions
        return None if found is UNSET else [list(map(self._named, parts)) for parts in found]

    @cached_property
    def counts(self) -> list[int] | None:
        """With `count=True`, the number of partitions for each of the values."""
        return None if self._record.counts is UNSET else list(map(decimal_value, self._record.counts))

    def _table(self) -> Rows:
        if self.partitions is None:
            return []
        homes = [{v: i for i, part in enumerate(partition) for v in part} for partition in self.partitions]
        headings = ("vertex", *(f"of {len(partition)} parts" for partition in self.partitions))
        return [headings, *((v, *(home[v] for home in homes)) for v in self._vertices)]


RESULTS: Results = {"mso-check": FormulaResult, "mso-partition": PartitionResult, "mso-min-degree": MinDegreeResult}
__all__ = ["FormulaResult", "MinDegreeResult", "PartitionResult"]
