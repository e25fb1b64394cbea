# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""Gaussian elimination over GF(2), for rows that are one machine word, or integers of any length.

Each row is reduced by the basis so far, and joins it if anything is left: O(rank) additions for a row.
"""

from collections.abc import Sequence

from gdformat.algorithms.structures.bit_words import single, zero_words
from gdformat.model.adjacency import Adjacency


class SmallCuts:
    """The cuts of a graph on at most 64 vertices, given by its adjacency or by its successors and predecessors.

    A rank is the sum over these layers, and is counted only up to `cap`.
    """

    def __init__(self, layers: Sequence[Adjacency], cap: int) -> None:
        self.n = layers[0].n
        self.layers = len(layers)
        self.cap = cap
        self.rows = zero_words(self.layers * self.n + cap + 1)
        self.basis = self.rows[self.layers * self.n :]  # One array serves both, which is quicker for a small graph.
        for layer in range(self.layers):
            self._read(layers[layer], layer * self.n)

    def _read(self, graph: Adjacency, first_row: int) -> None:
        for v in range(self.n):
            for i in range(graph.start_view[v], graph.start_view[v + 1]):
                self.rows[first_row + v] |= single(graph.heads_view[i])

    def rank(self, side: int, other: int) -> int:
        """Of the rows in `side` on the columns in `other`."""
        rank = 0
        for layer in range(self.layers):
            first = rank
            at = layer * self.n
            unread = side
            while unread:
                if unread & 1:
                    row = self.rows[at] & other
                    for i in range(first, rank):
                        row = min(row, row ^ self.basis[i])  # Clears the highest bit of the basis row.
                    self.basis[rank] = row
                    rank += row != 0
                    if rank >= self.cap:
                        return self.cap
                unread >>= 1
                at += 1
        return rank


def reduced(row: int, basis: dict[int, int], columns: int) -> int:
    """A row on these columns, reduced until its highest bit has no pivot; so 0 if the basis spans it.

    `basis` maps the highest bit of each of its rows to that row.
    """
    row &= columns
    while (other := basis.get(row.bit_length() - 1)) is not None:
        row = (row ^ other) & columns
    return row


def canonical_basis(vectors: list[int]) -> tuple[int, ...]:
    """The reduced echelon form, rising. It depends on the span alone."""
    basis: list[int] = []
    for vector in vectors:
        for other in basis:
            vector = min(vector, vector ^ other)
        if vector:
            basis = [min(other, other ^ vector) for other in basis] + [vector]
    return tuple(sorted(basis))
