# cython: wraparound=False, initializedcheck=False
"""The edges of networkx's dict of dicts as a flat array, with no Python object an edge. O(n + m)."""

from collections.abc import Hashable
from typing import Any

from gdformat.model.arrays import SCRATCH, Ints, zeros


def pairs_of(
    rows: list[dict[Any, dict[str, object]]], number: dict[Hashable, int] | None, directed: bool
) -> tuple[Ints, list[dict[str, object]]]:
    """From each vertex's dict of neighbours: the pairs, and their attributes if any has one.

    `number` is None for 0..n-1.
    """
    longest = total = 0
    for row in rows:
        total += len(row)
        longest = max(longest, len(row))
    result = zeros(2 + (2 * total if directed else total + len(rows)))  # A loop is listed once, other edges twice.
    ends = result
    heads = SCRATCH.zeros(longest)
    kept = 0
    edge_data: list[dict[str, object]] = []
    nothing: dict[str, object] = {}
    for u in range(len(rows)):
        row = rows[u]
        attributes = 0
        for data in row.values():  # Short loops with no branch, so that their cache misses overlap.
            attributes += len(data)
        for i, neighbour in enumerate(row):
            heads[i] = neighbour if number is None else number[neighbour]
        least = 0 if directed else u
        if attributes:
            edge_data += [nothing] * (kept // 2 - len(edge_data))
            for i, data in enumerate(row.values()):
                if heads[i] >= least:
                    edge_data.append(data)
        for i in range(len(row)):
            ends[kept] = u
            ends[kept + 1] = heads[i]
            kept += 2 * (heads[i] >= least)
    if edge_data:
        edge_data += [nothing] * (kept // 2 - len(edge_data))
    return result[:kept], edge_data
