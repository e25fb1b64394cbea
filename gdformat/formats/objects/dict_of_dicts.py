# cython: wraparound=False, initializedcheck=False
"""The edges of networkx's dict of dicts as a flat array, with no Python object an edge. O(n + m)."""

from collections.abc import Hashable
from typing import Any

from gdformat.model.arrays import SCRATCH, Ints, zeros

# The values of one attribute: a list for the first edges, or by edge if one of those lacks it.
Column = list[object] | dict[int, object]


def pairs_of(
    rows: list[dict[Any, dict[object, object]]], number: dict[Hashable, int] | None, directed: bool
) -> tuple[Ints, dict[object, Column]]:
    """From each vertex's dict of neighbours: the pairs, and each attribute's values. `number` is None for 0..n-1."""
    longest = total = 0
    for row in rows:
        total += len(row)
        longest = max(longest, len(row))
    result = zeros(2 + (2 * total if directed else total + len(rows)))  # A loop is listed once, other edges twice.
    ends = result
    heads = SCRATCH.zeros(longest)
    kept = 0
    columns: dict[object, Column] = {}
    for u in range(len(rows)):
        row = rows[u]
        attributes = 0
        for data in row.values():  # Short loops with no branch, so that their cache misses overlap.
            attributes += len(data)
        for i, neighbour in enumerate(row):
            heads[i] = neighbour if number is None else number[neighbour]
        least = 0 if directed else u  # An undirected edge is taken at its lesser end.
        edge = kept // 2
        if attributes and not _enter_alike(columns, edge, list(row.values()), heads, least, attributes):
            for i, data in enumerate(row.values()):
                if heads[i] >= least:
                    _enter(columns, edge, data)
                    edge += 1
        for i in range(len(row)):
            ends[kept] = u
            ends[kept + 1] = heads[i]
            kept += 2 * (heads[i] >= least)  # A pair that is not kept is overwritten by the next.
    return result[:kept], columns


def _enter_alike(
    columns: dict[object, Column], edge: int, row: list[dict[object, object]], heads: Ints, least: int, attributes: int
) -> bool:
    """The usual case, in a short loop: each edge so far, and each of this row, has the same one attribute."""
    if len(columns) != 1 or attributes != len(row):
        return False
    ((key, column),) = columns.items()
    if type(column) is not list or len(column) != edge:
        return False
    values = column
    for i in range(len(row)):
        if heads[i] >= least:
            data = row[i]
            if len(data) != 1 or (value := data.get(key)) is None:
                del values[edge:]
                return False
            values.append(value)
    return True


def _enter(columns: dict[object, Column], edge: int, data: dict[object, object]) -> None:
    for key, value in data.items():
        column = columns.get(key)
        if column is None:
            column = columns[key] = []
        if type(column) is not list:
            column[edge] = value
            continue
        values = column
        if len(values) == edge:
            values.append(value)
        else:
            columns[key] = dict(enumerate(values)) | {edge: value}
