"""A matrix, or the user's own frame or array, with its columns and rows in another order."""

from collections.abc import Sequence
from typing import Any

from msgspec import UNSET

from gdformat.model import matrix as model
from gdformat.model.errors import MalformedError
from gdformat.model.input import Input, labels_for
from gdformat.model.limits import Limits
from gdformat.model.provenance import is_transposed
from gdformat.results.matrix import Matrix


def reordered(given: Input, columns: Sequence[int], sorts_rows: bool, limits: Limits) -> Any:
    matrix = given.document if given.document.kind == "matrix" else given.document.to_kind("matrix", limits)
    assert isinstance(matrix, model.Matrix)
    if sorted(columns) != list(range(matrix.columns)):
        raise MalformedError("form.range", "the answer does not list each column once")
    place = {column: i for i, column in enumerate(columns)}
    moved = [sorted(map(place.__getitem__, row)) for row in matrix.rows]
    rows = list(range(len(moved)))
    if sorts_rows:
        rows.sort(key=lambda row: (_start_of(moved[row], matrix.columns), len(moved[row])))
    if given.original is not None:
        return _taken(given.original, *((list(columns), rows) if is_transposed(matrix) else (rows, list(columns))))
    names, column_names = given.of(rows), given.of_columns(columns)
    view = Matrix(
        model.Matrix(
            kind="matrix",
            columns=matrix.columns,
            rows=[moved[row] for row in rows],
            labels=labels_for(names) or UNSET,
            column_labels=labels_for(column_names) or UNSET,
        )
    )
    view.names, view.column_names = names, column_names
    return view


def _start_of(ones: list[int], places: int) -> int:
    """Of a run that may wrap round. An empty row goes last."""
    return next((one for i, one in enumerate(ones) if i and one != ones[i - 1] + 1), ones[0] if ones else places)


def _taken(table: Any, rows: list[int], columns: list[int]) -> Any:
    if hasattr(table, "iloc"):
        return table.iloc[rows, columns]
    if hasattr(table, "tocsr"):
        return table.tocsr()[rows][:, columns].asformat(table.format)
    return table[rows][:, columns]
