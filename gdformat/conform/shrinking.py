"""Making a failing input smaller, until no vertex, row, column, edge or entry can go."""

from collections.abc import Callable, Iterator
from itertools import product

from gdformat.conform.instances import (
    MULTIGRAPHS,
    PAIR_LISTS,
    Subject,
    coloured_edges,
    induced,
    size_of,
    with_coloured_edges,
    with_columns,
)

Inputs = tuple[Subject, ...]


def shrink(inputs: Inputs, fails: Callable[[Inputs], bool | None]) -> tuple[Inputs, bool]:
    """The smallest failing inputs found, and whether they are minimal. `fails` gives None to end the search."""
    while True:
        for smaller in _candidates(inputs):
            failing = fails(smaller)
            if failing is None:
                return inputs, False
            if failing:
                inputs = smaller
                break
        else:
            return inputs, True


def _candidates(inputs: Inputs) -> Iterator[Inputs]:
    """Two inputs that must stay alike can only lose a part each."""
    for step in (_without_blocks, _without_vertex, _without_column, _without_entry):
        if len(inputs) > 1 and step is not _without_blocks:
            yield from product(*map(step, inputs))
        for i, item in enumerate(inputs):
            yield from ((*inputs[:i], smaller, *inputs[i + 1 :]) for smaller in step(item))


def _without_blocks(item: Subject) -> Iterator[Subject]:
    size = size_of(item)
    length = size // 2
    while length > 1:
        for begin in range(0, size, length):
            yield induced(item, [*range(begin), *range(begin + length, size)])
        length //= 2


def _without_vertex(item: Subject) -> Iterator[Subject]:
    for gone in range(size_of(item)):
        yield induced(item, [vertex for vertex in range(size_of(item)) if vertex != gone])


def _without_column(item: Subject) -> Iterator[Subject]:
    if item["kind"] == "matrix":
        for gone in range(item["columns"]):
            yield with_columns(item, [column for column in range(item["columns"]) if column != gone])


def _without_entry(item: Subject) -> Iterator[Subject]:
    for name in ("labels", "column_labels", "colours"):
        if name in item:
            yield {key: value for key, value in item.items() if key != name}
    for name in PAIR_LISTS.get(item["kind"], ()):
        yield from (item | {name: item[name][:i] + item[name][i + 1 :]} for i in range(len(item[name])))
    if item["kind"] in MULTIGRAPHS:
        edges = coloured_edges(item)
        yield from (with_coloured_edges(item, item["n"], edges[:i] + edges[i + 1 :]) for i in range(len(edges)))
    if item["kind"] == "matrix":
        rows = item["rows"]
        for r, row in enumerate(rows):
            yield from (item | {"rows": [*rows[:r], row[:i] + row[i + 1 :], *rows[r + 1 :]]} for i in range(len(row)))
