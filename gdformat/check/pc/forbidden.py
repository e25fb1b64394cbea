"""Listed rows and columns are one of Tucker's or Safe's minimal forbidden submatrices. O(the ones of those rows)."""

from collections.abc import Callable, Iterable

from gdformat.check.report import Refuted
from gdformat.model.pc import ForbiddenSubmatrix

_FOUR = [{0, 1}, {2, 3}, {4, 5}, {1, 3, 5}]
_FIVE = [{0, 1}, {0, 1, 2, 3}, {2, 3}, {0, 3, 4}]


def pattern_of(type_: str, k: int) -> tuple[int, list[set[int]]] | None:
    """The number of columns and the rows of the type's pattern with k rows, if it has one."""
    if k < 3:
        return None
    path = [{i, i + 1} for i in range(k - 1)]
    if type_ in ("tucker-1", "safe-1"):
        return k + (type_ == "safe-1"), [*path, {0, k - 1}]
    if type_ == "tucker-2":
        return (k, [*path[:-1], set(range(k)) - {k - 2}, set(range(1, k))]) if k >= 4 else None
    if type_ == "tucker-3":
        return k + 1, [*path, {*range(1, k - 1), k}]
    if k != 4:
        return None
    return (5, _FIVE) if type_ == "tucker-5" else (6, _FOUR)


def check_forbidden(
    ones_of_row: Callable[[int], Iterable[int]],
    row_count: int,
    column_count: int,
    obstruction: ForbiddenSubmatrix,
    circular: bool,
    pointer: str,
) -> None:
    rows, columns = obstruction.rows, obstruction.columns
    if obstruction.type.startswith("safe") != circular:
        message = f"the type must be one of {'Safe' if circular else 'Tucker'}'s"
        raise Refuted("answer.obstruction", f"{pointer}/type", message)
    for name, listed, count in ("rows", rows, row_count), ("columns", columns, column_count):
        if len(set(listed)) != len(listed) or max(listed, default=-1) >= count:
            raise Refuted("answer.obstruction", f"{pointer}/{name}", f"these must be distinct {{{name}}} of the matrix")
    pattern = pattern_of(obstruction.type, len(rows))
    if pattern is None or pattern[0] != len(columns):
        message = f"{obstruction.type} has no pattern with {len(rows)} {{rows}} and {len(columns)} {{columns}}"
        raise Refuted("answer.obstruction", pointer, message)
    position = {column: i for i, column in enumerate(columns)}
    for i, (row, expected) in enumerate(zip(rows, pattern[1], strict=True)):
        actual = {position[column] for column in ones_of_row(row) if column in position}
        complemented = circular and len(actual) + len(expected) == len(columns) and actual.isdisjoint(expected)
        if actual != expected and not complemented:
            raise Refuted("answer.obstruction", f"{pointer}/rows/{i}", "{row} {0} does not match the pattern", [row])
