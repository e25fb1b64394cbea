"""Matrices and their forbidden submatrices, in the caller's names."""

from collections.abc import Hashable
from functools import cached_property

import msgspec

from gdformat.model import matrix as model
from gdformat.model.document import Document
from gdformat.model.input import Input
from gdformat.model.limits import DEFAULT_LIMITS
from gdformat.results.view import View, show_names


class Matrix(View):
    """A matrix or a succinct matrix. `names` are those of the rows."""

    document: model.Matrix | model.SuccinctMatrix

    def __init__(self, document: Document, about: Input | None = None) -> None:
        super().__init__(document)  # Its columns may have been moved, so only its own labels can name them.

    @cached_property
    def rows(self) -> dict[Hashable, list[Hashable]]:
        """For each row, the columns of its ones."""
        matrix = self.document if self.document.kind == "matrix" else self.document.to_kind("matrix", DEFAULT_LIMITS)
        assert isinstance(matrix, model.Matrix)
        return {name: self.of_columns(row) for name, row in zip(self.names, matrix.rows, strict=True)}

    def __str__(self) -> str:
        axes = (("rows", self.names), ("columns", self.column_names))
        return "\n".join(f"{len(names):,} {noun}: {show_names(names)}" for noun, names in axes)


class Submatrix(msgspec.Struct, frozen=True):
    """A forbidden submatrix, with its rows and columns in the order of its type's pattern."""

    type: str
    rows: list[Hashable]
    columns: list[Hashable]

    def __str__(self) -> str:
        return f"{self.type} in the rows {show_names(self.rows)} and the columns {show_names(self.columns)}"


class TransposedSubmatrix(Submatrix, frozen=True):
    """Of a table that was transposed: `rows` are the user's columns, and its text calls them so."""

    def __str__(self) -> str:
        return f"{self.type} in the columns {show_names(self.rows)} and the rows {show_names(self.columns)}"
