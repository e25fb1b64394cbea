"""An input as its user knows it: a document, with the user's own names for what it numbers."""

from collections.abc import Hashable, Iterable, Sequence
from operator import eq
from typing import TypeVar

from msgspec import UNSET
from msgspec.structs import replace

from gdformat.model.caching import cached_property
from gdformat.model.document import Document

D = TypeVar("D", bound=Document)


class Input:
    """`names` are those of the vertices, the rows of a matrix, or the leaves of a tree. They may be of any type."""

    original: object = None  # The user's array or frame, if the document was made of one.

    def __init__(
        self,
        document: Document,
        names: Sequence[Hashable] | None = None,
        column_names: Sequence[Hashable] | None = None,
    ) -> None:
        self.document = document
        self._names = names
        self._column_names = column_names

    @cached_property
    def names(self) -> Sequence[Hashable]:
        """Unless given: the labels, or else the numbers."""
        if self._names is not None:
            return self._names
        count = getattr(self.document, "n", None)
        count = len(getattr(self.document, "rows", ())) if count is None else count
        return names_from_labels(getattr(self.document, "labels", None) or None, count)

    @cached_property
    def column_names(self) -> Sequence[Hashable]:
        if self._column_names is not None:
            return self._column_names
        labels = getattr(self.document, "column_labels", None) or None
        return names_from_labels(labels, getattr(self.document, "columns", 0))

    def as_document(self, document: Document) -> "Input":
        """The same names on what this document defines."""
        if document is self.document:
            return self
        if self.document.kind == "pc-tree":  # Its leaves are columns.
            return Input(document, None, self._names)
        return Input(document, self._names, self._column_names)

    def of(self, vertices: Iterable[int]) -> list[Hashable]:
        return list(map(self.names.__getitem__, vertices))

    def of_columns(self, columns: Iterable[int]) -> list[Hashable]:
        return list(map(self.column_names.__getitem__, columns))

    def labelled(self) -> Document:
        """The document with the names as its labels: a tree taken out of a result has none of its own."""
        return with_labels(self.document, labels=self._names, column_labels=self._column_names)


def with_labels(document: D, **names: Sequence[Hashable] | None) -> D:
    """Fill in those of the document's lists of labels that it lacks."""
    missing = {
        field: labels_for(given) or UNSET
        for field, given in names.items()
        if given and getattr(document, field, None) is UNSET
    }
    return replace(document, **missing) if missing else document


def names_from_labels(labels: Sequence[str] | None, count: int) -> Sequence[Hashable]:
    """Labels that all spell integers become integers."""
    if labels is None:
        return range(count)
    try:
        numbers = [int(label) for label in labels]
    except ValueError:
        return labels
    return numbers if list(map(str, numbers)) == labels else labels


def is_numbered(names: Sequence[Hashable]) -> bool:
    """Whether they are Python's integers 0..n-1, in order."""
    if isinstance(names, range):
        return names == range(len(names))
    return set(map(type, names)) <= {int} and all(map(eq, names, range(len(names))))


def labels_for(names: Sequence[Hashable]) -> list[str] | None:
    """Distinct strings for distinct names, or None for the names 0..n-1."""
    if is_numbered(names):
        return None
    for spell in (str, repr):
        labels = list(map(spell, names))
        if not all(map(str.isascii, labels)):
            labels = [label.encode(errors="backslashreplace").decode() for label in labels]
        if len(set(labels)) == len(labels):
            return None if all(label == str(i) for i, label in enumerate(labels)) else labels
    return [f"{label} #{i}" for i, label in enumerate(labels)]
