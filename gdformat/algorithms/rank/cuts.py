"""The rank of each cut of a tree, by Gaussian elimination from the leaves up.

The larger child keeps its echelon basis, and takes in that of the smaller: O(n log n) insertions of a row, each of at
most w additions at width w. Rows are sets while they are short or few beside n, and bit sets otherwise.

The method is this project's own. Cut-rank is that of Oum and Seymour (2006).
"""

from collections.abc import Callable, Iterator
from typing import TypeVar

import msgspec

from gdformat.algorithms.rank import Joins, Layers
from gdformat.algorithms.structures.elimination import reduced
from gdformat.model.bits import bits_of
from gdformat.model.limits import MAX_INDEX
from gdformat.model.progress import report_progress

Row = TypeVar("Row")
_BITS_FOR_ONE_MEMBER = 1024


class Layout:
    """The leaves in a row, the larger child first. Those below x have the places from first[x] to before end[x]."""

    def __init__(self, n: int, joins: Joins) -> None:
        size = [1] * n
        self.joins = []
        for one, other in joins:
            size.append(size[one] + size[other])
            self.joins.append((one, other) if size[one] >= size[other] else (other, one))
        self.first = first = [0] * len(size)
        for node in reversed(range(n, len(size))):
            larger, smaller = self.joins[node - n]
            first[larger], first[smaller] = first[node], first[node] + size[larger]
        self.end = [begin + length for begin, length in zip(first, size, strict=True)]

    def columns(self, layers: Layers, vertex: int) -> list[int]:
        """The vertex's row, with the layers interleaved."""
        first, stride = self.first, len(layers)
        return [stride * first[z] + i for i, layer in enumerate(layers) for z in layer.neighbours(vertex)]


class RankedCuts(msgspec.Struct, frozen=True):
    """A tree with the rank of each cut, on the rows of all layers side by side."""

    layers: Layers
    layout: Layout
    ranks: list[int]

    @property
    def width(self) -> int:
        return max(self.ranks, default=0)


def ranked_cuts(layers: Layers, joins: Joins, ceiling: int = MAX_INDEX) -> RankedCuts:
    """The ranks end with the first that reaches the ceiling."""
    layout = Layout(layers[0].n, joins)
    return RankedCuts(layers, layout, row_ranks(layers, layout, ceiling))


def width_of(layers: Layers, joins: Joins, ceiling: int = MAX_INDEX) -> int:
    """Or `ceiling`, if that is less, which is found out sooner."""
    layout = Layout(layers[0].n, joins)
    ranks = [row_ranks([layer], layout, ceiling) for layer in layers]
    if any(each and each[-1] >= ceiling for each in ranks):
        return ceiling
    return min(max(map(sum, zip(*ranks, strict=True)), default=0), ceiling)


def cut_ranks(layers: Layers, joins: Joins) -> list[int]:
    """By the id of the node below the cut."""
    layout = Layout(layers[0].n, joins)
    return list(map(sum, zip(*(row_ranks([layer], layout) for layer in layers), strict=True)))


def row_ranks(layers: Layers, layout: Layout, ceiling: int = MAX_INDEX) -> list[int]:
    """The ranks of the layers' rows put side by side, up to the first node's that reaches the ceiling."""
    n = layers[0].n
    leaves = [int(any(ends)) for ends in zip(*(map(layer.degree, range(n)) for layer in layers), strict=True)]
    ranks = _with_sets(layers, layout, ceiling) if n > _BITS_FOR_ONE_MEMBER else None
    return leaves + (_with_bits(layers, layout, ceiling) if ranks is None else ranks)


def _taken_in(
    layers: Layers, layout: Layout, row_of: Callable[[list[int]], Row]
) -> Iterator[tuple[dict[int, Row], list[Row], int, int]]:
    """For each node: its basis so far, the rows still to go into it, and the range of the columns inside.

    A basis has each row under its last column. Columns inside are cleared when the row is read.
    """
    n, stride = layers[0].n, len(layers)
    bases: dict[int, dict[int, Row]] = {}
    for node, (larger, smaller) in enumerate(layout.joins, n):
        if node % 1024 == 0:
            report_progress("ranking the cuts", node - n, n)
        end = stride * layout.end[node]
        basis = bases[node] = bases.pop(larger, {})
        rows = [basis.pop(column) for column in range(stride * layout.end[larger], end) if column in basis]
        rows += bases.pop(smaller, {}).values()
        rows += [row_of(layout.columns(layers, leaf)) for leaf in (larger, smaller) if leaf < n]
        yield basis, rows, stride * layout.first[node], end


def _with_sets(layers: Layers, layout: Layout, ceiling: int) -> list[int] | None:
    """None, if sets turn out to be the wrong choice."""
    n = layers[0].n
    ranks = []
    excess = 0  # Of the rows' lengths over the cost of as many bit sets.
    for basis, rows, begin, end in _taken_in(layers, layout, set[int]):
        for row in rows:
            while row := {column for column in row if not begin <= column < end}:
                excess += len(row) - 2 * n // _BITS_FOR_ONE_MEMBER
                last = max(row)
                if last not in basis:
                    basis[last] = row
                    break
                row ^= basis[last]
            if excess > 0 and len(basis) * _BITS_FOR_ONE_MEMBER > n:
                return None
        ranks.append(len(basis))
        if len(basis) >= ceiling:
            break
    return ranks


def _with_bits(layers: Layers, layout: Layout, ceiling: int) -> list[int]:
    columns = len(layers) * layers[0].n
    ranks = []
    for basis, rows, begin, end in _taken_in(layers, layout, lambda row: bits_of(row, columns)):
        outside = ~((1 << end) - (1 << begin))
        for row in rows:
            if row := reduced(row, basis, outside):
                basis[row.bit_length() - 1] = row
        ranks.append(len(basis))
        if len(basis) >= ceiling:
            break
    return ranks
