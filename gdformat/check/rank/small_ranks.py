# cython: wraparound=False, initializedcheck=False
"""The cut-ranks of a tree on at most 62 vertices, where a row is one word. O(n³)."""

from array import array

from gdformat.model.adjacency import Adjacency

MOST_IN_A_WORD = 62


def rows_as_words(layer: Adjacency) -> "array[int]":
    result = array("q", [0]) * layer.n
    rows = result
    one = 1
    for vertex in range(layer.n):
        for i in range(layer.start_view[vertex], layer.start_view[vertex + 1]):
            rows[vertex] |= one << layer.heads_view[i]
    return result


def small_ranks(layer: Adjacency, joins: list[tuple[int, int]]) -> list[int]:
    """For each leaf and then each join, the rank over GF(2) of the cut between the vertices below it and the rest."""
    n = layer.n
    words = rows_as_words(layer) + array("q", [0]) * (2 * n + len(joins))
    rows, basis, below = words[:n], words[n : 2 * n], words[2 * n :]
    ranks = []
    one = 1
    for node in range(len(below)):
        below[node] = one << node if node < n else below[joins[node - n][0]] | below[joins[node - n][1]]
        rank = 0
        for vertex in range(n):
            if below[node] >> vertex & 1:
                row = rows[vertex] & ~below[node]
                for i in range(rank):
                    row = min(row, row ^ basis[i])  # Gaussian elimination: this clears the highest bit of basis[i].
                basis[rank] = row
                rank += row != 0
        ranks.append(rank)
    return ranks
