"""numpy arrays and scipy sparse matrices as inputs."""

from array import array
from collections.abc import Hashable
from typing import Any

from gdformat.formats import ReadOptions
from gdformat.formats.contents import Attribute, note_on_negatives
from gdformat.formats.objects import intervals
from gdformat.formats.objects.containers import from_pairs, refuse_column_keywords, table_input
from gdformat.formats.objects.named_pairs import Taken, graph_input
from gdformat.model.errors import MalformedError
from gdformat.model.messages import Flag, Mention, Message, joined


def from_array(
    matrix: Any, options: ReadOptions, rows: list[Hashable] | None = None, columns: list[Hashable] | None = None
) -> Taken:
    """A matrix where the problem asks for one. Else an adjacency matrix: of a digraph, unless it is symmetric."""
    import numpy

    refuse_column_keywords(options, "an array")
    if options.format in ("edgelist", *intervals.FORMATS):
        if matrix.shape[1:] != (2,) or hasattr(matrix, "tocoo"):
            message = Message(
                "{} takes a numpy array of two columns, and this one is {}",
                Mention("format", options.format),
                matrix.shape,
            )
            raise MalformedError("usage", message)
        return from_pairs(matrix.tolist(), options)
    if len(matrix.shape) != 2 or matrix.dtype.kind not in "biuf":
        raise MalformedError("usage", f"expected a matrix of numbers, not an array {matrix.shape} of {matrix.dtype}")
    n, width = matrix.shape
    options.limits.admit_vertices(max(n, width))
    tails, heads, values = _non_zero(matrix)
    pairs = array("i", numpy.column_stack((tails, heads)).astype(numpy.intc).tobytes())
    weights = {"weight": Attribute(values.tolist, len(values) * bool((values != 1).any()))}
    note = note_on_negatives([values.min(initial=0).item()])
    is_table = n != width and options.kinds != ("graph",) and options.format != "adjacency"
    if options.wants_matrix or options.format in ("matrix", "incidence") or is_table:
        taken, warning = table_input(rows or range(n), columns or range(width), pairs, weights, options)
        taken.original = matrix
        return taken, joined([warning, note]) or None
    if n != width:
        advice = Message("; {} reads each row as an edge", Flag("format", "edgelist")) if width == 2 else ""
        raise MalformedError(
            "usage", Message("an adjacency matrix is square, and this is {:,} × {:,}{}", n, width, advice)
        )
    taken, warning = graph_input(rows or range(n), pairs, "adjacency", options, weights)
    return taken, joined([warning, note]) or None


def _non_zero(matrix: Any) -> tuple[Any, Any, Any]:
    import numpy

    if hasattr(matrix, "tocoo"):
        sparse = matrix.tocoo(copy=True)
        sparse.sum_duplicates()
        sparse.eliminate_zeros()
        rows, columns, values = sparse.row, sparse.col, sparse.data
    else:
        dense = numpy.asarray(matrix)
        rows, columns = dense.nonzero()
        values = dense[rows, columns]
    if (missing := numpy.flatnonzero(values != values)).size:
        raise MalformedError("usage", f"the entry in row {rows[missing[0]]}, column {columns[missing[0]]} is NaN")
    return rows, columns, values
