# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""The pieces into which an equitable partition cuts a graph.

Between two cells, the links are the arcs or the missing arcs, whichever are fewer. A piece is a component of the links.
So components, twins and pendant trees all come apart. This is the flipped graph of Kiefer, Schweitzer and Selman,
"Graphs identified by logics with counting" (2015). O(n + m) unions, as missing arcs are listed only where they are few.

The *core* is the piece that is larger than all others, if there is one with two or more vertices.
"""

from gdformat.algorithms.isomorphism.general.partition import Partition
from gdformat.algorithms.isomorphism.general.piece import Piece
from gdformat.algorithms.structures.union_find import UnionFind
from gdformat.model.arrays import SCRATCH, Ints
from gdformat.model.sorting import indices


class Links:
    """After `find`, `leader[v]` stands for the piece of v, which has `size[leader[v]]` vertices."""

    def __init__(self, partition: Partition, pieces: UnionFind) -> None:
        self.partition = partition
        n = self.partition.piece.n
        self.vertices = indices(n)  # Each core on the path is a beginning of this.
        self.pieces = pieces  # Means nothing between calls of `find`, so one serves a whole input.
        self.leader = SCRATCH.zeros(n)
        self.size = SCRATCH.zeros(n)
        self.tally = SCRATCH.zeros(n)  # A count for each cell; all 0 between calls.
        self.seen_from = SCRATCH.unset(n)  # The last vertex whose arc to this one was read.
        self.local = SCRATCH.zeros(n)  # Each vertex's number in the piece that is being cut out.

    def find(self, count: int) -> None:
        """For the first `count` vertices, which no link leaves."""
        partition = self.partition
        self.pieces.separate(self.vertices, count)
        for i in range(count):
            v = self.vertices[i]
            self.size[v] = 0
            if partition.end[partition.cell[v]] - partition.cell[v] > 1:
                self._link(v)
        for i in range(count):
            v = self.vertices[i]
            self.leader[v] = self.pieces.find(v)
            self.size[self.leader[v]] += 1
        partition.work += count

    def narrow(self, count: int) -> int:
        """Bring the core among the first `count` vertices to the front, and return its size; 0 at a leaf."""
        if self.partition.cells == self.partition.piece.n:
            return 0
        self.find(count)
        largest = -1
        most = 1
        for i in range(count):
            v = self.vertices[i]
            if self.leader[v] == v and self.size[v] >= most:
                largest = v if self.size[v] > most else -1
                most = self.size[v]
        kept = 0
        for i in range(count):
            v = self.vertices[i]
            if self.leader[v] == largest:
                self.vertices[i] = self.vertices[kept]
                self.vertices[kept] = v
                kept += 1
        return kept

    def target(self, count: int) -> list[int]:
        """The core's vertices in the first cell that has most of them, in rising order."""
        cell = self.partition.cell
        best = cell[self.vertices[0]]
        for i in range(count):
            c = cell[self.vertices[i]]
            self.tally[c] += 1
            if self.tally[c] > self.tally[best] or (self.tally[c] == self.tally[best] and c < best):
                best = c
        members = []
        for i in range(count):
            v = self.vertices[i]
            self.tally[cell[v]] = 0
            if cell[v] == best:
                members.append(v)
        members.sort()
        return members

    def cut_out(self, members: list[int]) -> Piece:
        """The piece with these vertices, given by rising place; its colours are their cells. Sorts `members`."""
        outer = self.partition.piece
        piece = Piece(len(members), outer.directed)
        for i in range(piece.n):
            piece.by_colour[i] = members[i]
        members.sort()
        for i in range(piece.n):
            v = members[i]
            self.local[v] = i
            piece.names[i] = outer.names[v]
            piece.colours[i] = self.partition.cell[v]
        for i in range(piece.n):
            piece.by_colour[i] = self.local[piece.by_colour[i]]
        piece.out_start = piece.in_start = SCRATCH.zeros(piece.n + 1)
        piece.out_heads = piece.in_heads = self._restrict(members, outer.out_start, outer.out_heads, piece.out_start)
        if outer.directed:
            piece.in_start = SCRATCH.zeros(piece.n + 1)
            piece.in_heads = self._restrict(members, outer.in_start, outer.in_heads, piece.in_start)
        return piece

    def _restrict(self, members: list[int], start: Ints, heads: Ints, new_start: Ints) -> Ints:
        filled = 0
        for v in members:
            filled += start[v + 1] - start[v]
        new_heads = SCRATCH.zeros(filled)
        filled = 0
        for v in members:
            for k in range(start[v], start[v + 1]):
                if self.leader[heads[k]] == self.leader[v]:
                    new_heads[filled] = self.local[heads[k]]
                    filled += 1
            new_start[self.local[v] + 1] = filled
        return new_heads

    def _link(self, v: int) -> None:
        """Unite a vertex with the heads of its links."""
        partition = self.partition
        piece = partition.piece
        partition.work += 2 * (piece.out_start[v + 1] - piece.out_start[v])
        for k in range(piece.out_start[v], piece.out_start[v + 1]):
            self.tally[partition.cell[piece.out_heads[k]]] += 1
            self.seen_from[piece.out_heads[k]] = v
        for k in range(piece.out_start[v], piece.out_start[v + 1]):
            c = partition.cell[piece.out_heads[k]]
            if self.tally[c] < 0:  # The missing arcs into this cell are done.
                continue
            possible_arcs = partition.end[c] - c - (c == partition.cell[v])
            if 2 * self.tally[c] <= possible_arcs:
                self.pieces.unite(v, piece.out_heads[k])
                continue
            self.tally[c] = -1
            for i in range(c, partition.end[c]):
                if self.seen_from[partition.order[i]] != v:
                    self.pieces.unite(v, partition.order[i])
        for k in range(piece.out_start[v], piece.out_start[v + 1]):
            self.tally[partition.cell[piece.out_heads[k]]] = 0
