import cython

from gdformat.algorithms.isomorphism.general.partition cimport Partition
from gdformat.algorithms.isomorphism.general.piece cimport Piece
from gdformat.algorithms.structures.union_find cimport UnionFind
from gdformat.model.arrays cimport Scratch
from gdformat.model.sorting cimport indices

cdef Scratch SCRATCH

@cython.final
cdef class Links:
    cdef Partition partition
    cdef UnionFind pieces
    cdef int[::1] vertices, leader, size, tally, seen_from, local

    @cython.locals(partition=Partition, i=int, v=int)
    cdef void find(self, int count) noexcept

    @cython.locals(largest=int, most=int, kept=int, i=int, v=int)
    cdef int narrow(self, int count) noexcept

    @cython.locals(cell="int[::1]", best=int, c=int, i=int, v=int, members=list)
    cdef list target(self, int count)

    @cython.locals(outer=Piece, piece=Piece, i=int, v=int)
    cdef Piece cut_out(self, list members)

    @cython.locals(filled=int, v=int, k=int, new_heads="int[::1]")
    cdef int[::1] _restrict(self, list members, int[::1] start, int[::1] heads, int[::1] new_start)

    @cython.locals(partition=Partition, piece=Piece, k=int, c=int, i=int, possible_arcs=int)
    cdef void _link(self, int v) noexcept
