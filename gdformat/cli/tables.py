"""One answer as a table, in the user's names."""

from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from typing import Any

from gdformat.formats.tables.writers import inert, quoted, write_table
from gdformat.model.matrix import Matrix
from gdformat.model.provenance import axis_words, is_transposed
from gdformat.results.result import Result
from gdformat.results.tree import Tree

Rows = Iterable[Sequence[object]]
_BY_VERTEX = {"colouring": "colour", "parents": "parent", "labelling": "number", "mapping": "image"}
_IN_ORDER = {"order": (), "path": (), "creation": ("step",), "pruning": ("step", "partner")}


def csv_of(rows: Rows) -> bytes:
    cells = ((quoted(inert(text)) if (text := _text(cell)) else "" for cell in row) for row in rows)
    return "".join(",".join(row) + "\n" for row in cells).encode(errors="backslashreplace")


def _text(cell: object) -> str:
    return str(Decimal(cell) if type(cell) is int else cell)  # `str` refuses long integers.


def table_of(result: Any) -> bytes | None:
    """None if the answer is only facts. A matrix keeps its own cells and its own way up."""
    answer = {name: value for name, value in result.answer.items() if value is not None}
    ordered = getattr(result, "rest", result)  # After deletions, the rows that are kept.
    if ordered is not None and hasattr(ordered, "_column_order") and ordered.member:
        return _reordered(ordered.reordered(rows=True), result._input)
    rows = next(filter(None, (_rows_of(result, name, value) for name, value in answer.items())), None)
    return csv_of(rows) if rows else None


def _reordered(moved: Any, given: Any) -> bytes:
    turned = is_transposed(given.document)
    row_of, column_of = ({name: i for i, name in enumerate(names)} for names in (given.names, given.column_names))
    values, corner = given.document.as_read if isinstance(given.document, Matrix) else ({}, "")
    cells = [["0"] * len(column_of) for _ in moved.names]
    for line, name, ones in zip(cells, moved.names, moved.document.rows, strict=True):
        for one in ones:
            place = row_of[name], column_of[moved.column_names[one]]
            line[one] = str(values.get(place[::-1] if turned else place, 1)).removesuffix(".0")
    rows, columns = list(map(str, moved.names)), list(map(str, moved.column_names))
    if turned:
        rows, columns, cells = columns, rows, [[line[j] for line in cells] for j in range(len(columns))]
    return write_table(rows, columns, cells, corner=corner)


def _rows_of(result: Result, name: str, value: Any) -> list[Sequence[object]]:
    vertices = result._input.names if result._input else ()
    words = axis_words(bool(result._input and is_transposed(result._input.document)))
    if isinstance(value, Tree):
        return [("node", "parent", "type", "vertex"), *_nodes(value)]
    if name in ("labelling", "mapping") and isinstance(value.get("rows"), dict):
        pairs = [(words[axis[:-1]], *pair) for axis in ("rows", "columns") for pair in value[axis].items()]
        return [("axis", "name", _BY_VERTEX[name]), *pairs]
    if name in _BY_VERTEX:
        return [("vertex", _BY_VERTEX[name]), *value.items()]
    if name in _IN_ORDER:
        steps = [(i, *step) if _IN_ORDER[name] else (i, step) for i, step in enumerate(value, 1)]
        return [("position", "vertex", *_IN_ORDER[name]), *steps]
    if name in ("side", "set", "removed", "sets", "partition"):
        parts = value if name == "sets" else value._asdict() if name == "partition" else {name: value}
        sets = list(map(set, parts.values()))
        return [("vertex", *parts), *((v, *(int(v in each) for each in sets)) for v in vertices)]
    if name == "partitions":
        parts = [{v: i for i, part in enumerate(partition) for v in part} for partition in value]
        return [
            ("vertex", *(f"of {len(each)} parts" for each in value)),
            *((v, *(p[v] for p in parts)) for v in vertices),
        ]
    if name == "coefficients":
        return [("power", "coefficient"), *enumerate(value)]
    if name == "obstruction":
        axes = (
            {"vertex": "vertices"} if hasattr(value, "vertices") else {words["row"]: "rows", words["column"]: "columns"}
        )
        members = [(value.type, noun, each) for noun, field in axes.items() for each in getattr(value, field)]
        return [("obstruction", "part", "name"), *members]
    return _rows_of_model(value)


def _rows_of_model(model: Any) -> list[Sequence[object]]:
    if ends := getattr(model, "arcs", None) or getattr(model, "chords", None):
        return [("vertex", "start", "end"), *((v, *pair) for v, pair in ends.items())]
    if hasattr(model, "bottom"):
        below = {v: i for i, v in enumerate(model.bottom)}
        return [("vertex", "top", "bottom"), *((v, i, below[v]) for i, v in enumerate(model.top))]
    if hasattr(model, "bags"):
        parents = [*model.document.parents, ""]
        bags = [(i, parents[i], v) for i, bag in enumerate(model.document.bags) for v in model.of(bag) or [""]]
        return [("bag", "parent", "vertex"), *bags]
    return []


def _nodes(tree: Tree[Any]) -> Iterator[Sequence[object]]:
    for node in tree.walk():
        yield node.id, node.parent.id if node.parent else "", node.type, node.vertex if node.is_leaf else ""
