"""What the documents of all trees share."""

from collections.abc import Sequence
from typing import Any, ClassVar

from gdformat.model.caching import cached_property
from gdformat.model.document import Count, Labelled, validate_labels
from gdformat.model.limits import Limits
from gdformat.model.tree import TreeShape, shape_of


class TreeDocument(Labelled, kw_only=True):
    """A tree over the leaves 0..n-1. A subclass narrows `nodes` to its own record, which has `children`."""

    n: Count
    nodes: Sequence[Any]

    is_forest: ClassVar[bool] = False
    example: ClassVar[str] = '"nodes": []'

    def validate(self, limits: Limits) -> None:
        limits.admit_vertices(self.n)
        validate_labels(self.labels, self.n)
        self.__dict__["shape"] = shape_of(self.n, self.nodes, self.is_forest)

    @cached_property
    def shape(self) -> TreeShape:
        return shape_of(self.n, self.nodes, self.is_forest)
