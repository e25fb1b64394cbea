"""Sandwich instances, and the answer of the homogeneous set problem."""

from functools import cached_property
from typing import Literal

from msgspec import UNSET, UnsetType

from gdformat.model.adjacency import canonical_pairs
from gdformat.model.answer import Existence
from gdformat.model.document import Count, Index, Labelled, PairText, validate_labels
from gdformat.model.errors import MalformedError
from gdformat.model.form import Form, NoWitness
from gdformat.model.graph import Graph, read_pairs
from gdformat.model.limits import WIDEST_LIMITS, Limits
from gdformat.model.wording import decided


class Sandwich(Labelled, kw_only=True):
    """The graphs on 0..n-1 that have all `required` edges, and no others but `optional` ones. No pair is both."""

    kind: Literal["sandwich"]
    n: Count
    required: PairText
    optional: PairText

    def validate(self, limits: Limits) -> None:
        limits.admit_vertices(self.n)
        self.__dict__["bounds"] = self._read_bounds(limits)
        validate_labels(self.labels, self.n)

    @cached_property
    def bounds(self) -> tuple[Graph, Graph]:
        """The graph of the required edges, and that of all allowed ones."""
        return self._read_bounds(WIDEST_LIMITS)

    def _read_bounds(self, limits: Limits) -> tuple[Graph, Graph]:
        required, self.required = read_pairs(self.required, self.n, False, limits, "/required")
        optional, self.optional = read_pairs(self.optional, self.n, False, limits, "/optional")
        allowed, _, repeats = canonical_pairs(self.n, required + optional, False)
        least = Graph.from_pairs(self.n, required, labels=self.labels)
        if repeats:
            u, v = min(set(least.edges).intersection(zip(optional[::2], optional[1::2], strict=True)))
            raise MalformedError("form.repeated-edge", f"the pair [{u}, {v}] is also required", pointer="/optional")
        return least, Graph.from_pairs(self.n, allowed, labels=self.labels)


class HomogeneousAnswer(Existence):
    """Whether some graph of the sandwich has a homogeneous set; if so, the `set` and such a `graph`."""

    set: list[Index] | UnsetType = UNSET
    graph: Graph | UnsetType = UNSET


def _state_existence(answer: HomogeneousAnswer, *_: object) -> str:
    return decided(answer.exists, *(f"{some} graph of the sandwich has a homogeneous set" for some in ("some", "no")))


FORMS = {"homogeneous-set": Form(HomogeneousAnswer, NoWitness, ("existence",), _state_existence, kinds=("sandwich",))}
