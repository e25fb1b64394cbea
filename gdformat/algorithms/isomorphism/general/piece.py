# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""A coloured graph or digraph in flat arrays: the whole input, or a part that is labelled by itself."""

from collections.abc import Sequence

from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import SCRATCH, Ints, zeros
from gdformat.model.coloured_pairs import by_colour


class Piece:
    """`names` are the vertices' numbers in the input, and rise. `by_colour` lists the vertices by rising colour."""

    out_start: Ints
    out_heads: Ints
    in_start: Ints  # In a graph, these two are the two above.
    in_heads: Ints

    def __init__(self, n: int, directed: bool) -> None:
        self.n = n
        self.directed = directed
        self.names = SCRATCH.zeros(n)
        self.colours = SCRATCH.zeros(n)
        self.by_colour = SCRATCH.zeros(n)

    def form(self, order: Ints) -> Ints:
        """n, the colours, the lengths of the rows, and the rows, when `order[i]` has the label i. O(n + m)."""
        n = self.n
        form = form_array = zeros(1 + 2 * n + (self.out_start[n] if self.directed else self.out_start[n] // 2))
        label = SCRATCH.zeros(n)
        free = SCRATCH.zeros(n)
        form[0] = n
        for i in range(n):
            label[order[i]] = i
            form[1 + i] = self.colours[order[i]]
        for v in range(n):
            length = 0
            for k in range(self.out_start[v], self.out_start[v + 1]):
                length += self.directed or label[self.out_heads[k]] > label[v]
            form[1 + n + label[v]] = length
        length = 1 + 2 * n
        for i in range(n):
            free[i] = length
            length += form[1 + n + i]
        for i in range(n):
            v = order[i]
            for k in range(self.in_start[v], self.in_start[v + 1]):
                row = label[self.in_heads[k]]
                if self.directed or row < i:
                    form[free[row]] = i
                    free[row] += 1
        return form_array


def whole(successors: Adjacency, predecessors: Adjacency, colours: Sequence[int]) -> Piece:
    """The input, with each colour replaced by its rank. A graph gives the same lists twice; `colours` may be empty."""
    piece = Piece(successors.n, successors is not predecessors)
    piece.out_start = successors.start_view
    piece.out_heads = successors.heads_view
    piece.in_start = predecessors.start_view
    piece.in_heads = predecessors.heads_view
    for v in range(piece.n):
        piece.names[v] = v
        piece.by_colour[v] = v
    if colours:
        rank, order = by_colour(list(colours))
        for v in range(piece.n):
            piece.by_colour[v] = order[v]
            piece.colours[v] = rank[v]
    return piece
