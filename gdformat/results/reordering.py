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


def reordered_csv(moved: Matrix, given: Input) -> bytes:
    """With the table's own cells, and its own way up."""
    from gdformat.formats.tables.writers import write_table

    assert isinstance(moved.document, model.Matrix)
    turned = is_transposed(given.document)
    row_of, column_of = ({name: i for i, name in enumerate(names)} for names in (given.names, given.column_names))
    values, corner = given.document.as_read if isinstance(given.document, model.Matrix) else ({}, "")
    cells = [["0"] * len(column_of) for _ in moved.names]
    for line, name, ones in zip(cells, moved.names, moved.document.rows, strict=True):
        for one in ones:
            row, column = row_of[name], column_of[moved.column_names[one]]
            line[one] = str(values.get((column, row) if turned else (row, column), 1)).removesuffix(".0")
    rows, columns = list(map(str, moved.names)), list(map(str, moved.column_names))
    if turned:
        rows, columns, cells = columns, rows, [[line[j] for line in cells] for j in range(len(columns))]
    return write_table(rows, columns, cells, corner=corner)


def _start_of(ones: list[int], places: int) -> int:
    """Of a run that may wrap round. An empty row goes last."""
    return next((one for i, one in enumerate(ones) if i and one != ones[i - 1] + 1), ones[0] if ones else places)


def _taken(table: Any, rows: list[int], columns: list[int]) -> Any:
    if hasattr(table, "iloc"):
        return table.iloc[rows, columns]
    if hasattr(table, "tocsr"):
        return table.tocsr()[rows][:, columns].asformat(table.format)
    return table[rows][:, columns]
