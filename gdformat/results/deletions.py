"""The result of `fewest-deletions`."""

from collections.abc import Callable, Hashable

from msgspec import UNSET

from gdformat.engine.certified import Certified
from gdformat.model.caching import cached_property
from gdformat.model.certificate import Certificate, problem_of
from gdformat.model.deletions import DeletionsAnswer, others
from gdformat.model.graph import Graph
from gdformat.model.input import Input
from gdformat.model.matrix import Matrix
from gdformat.model.parts import Parts
from gdformat.results.optimisation import OptimumResult
from gdformat.results.pc import OnesResult
from gdformat.results.reordering import reordered_csv
from gdformat.results.result import Results, SomeResult
from gdformat.results.tables import Rows, in_sets
from gdformat.results.view import View


class DeletionsResult(OptimumResult):
    """The fewest vertices, or rows of a matrix, whose removal leaves a member of a class."""

    _record: DeletionsAnswer

    def __init__(self, certified: Certified, result_of: Callable[[Certified], SomeResult]) -> None:
        super().__init__(certified)
        self._result_of = result_of

    @cached_property
    def removed(self) -> list[Hashable] | None:
        """The best set found."""
        return None if self._record.removed is UNSET else self._named(self._record.removed)

    @cached_property
    def kept(self) -> list[Hashable] | None:
        """All the others, in the input's order. None in a certificate by digest."""
        return None if self._kept is None else self._named(self._kept)

    @cached_property
    def rest(self) -> SomeResult | None:
        """What `recognize` gives for those kept, with its order, model or tree. None in a certificate by digest."""
        whole, certificate = self._input, self._certified.certificate
        if whole is None or self._kept is None or self._record.rest is UNSET:
            return None
        assert isinstance(whole.document, Graph | Matrix)
        part = Parts(whole.document).named(self._kept)
        about_part = Certificate(
            kind="certificate",
            gdformat=1,
            problem="recognition",
            parameters=certificate.parameters,
            inputs=[part],
            answer=self._record.rest,
            witness=problem_of("recognition", certificate.parameters).form.witness(),
        )
        return self._result_of(
            Certified(about_part, self._certified.limits, [Input(part, self.kept, whole.column_names)])
        )

    @cached_property
    def _kept(self) -> list[int] | None:
        if self._input is None or self._record.removed is UNSET:
            return None
        return others(len(self._input.names), self._record.removed)

    def __reduce__(self) -> tuple[object, ...]:
        return self._result_of, (self._certified,)

    def _table(self) -> Rows:
        return in_sets(self._vertices, {"removed": self.removed})

    def _view(self) -> View | None:
        return self.rest._view() if self.rest is not None else None

    def _csv(self) -> bytes | None:
        """Of a matrix, the rows that are kept, in order."""
        if isinstance(self.rest, OnesResult) and self._input is not None:
            return reordered_csv(self.rest.reordered(rows=True), self._input)
        return super()._csv()


RESULTS: Results = {"fewest-deletions": DeletionsResult}
__all__ = ["DeletionsResult"]
