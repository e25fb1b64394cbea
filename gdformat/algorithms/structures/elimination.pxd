import cython

from gdformat.algorithms.structures.bit_words cimport single, word_t, zero_words
from gdformat.model.adjacency cimport Adjacency

@cython.final
cdef class SmallCuts:
    cdef int n, layers, cap
    cdef word_t[::1] rows, basis

    @cython.locals(v=int, i=int)
    cdef void _read(self, Adjacency graph, int first_row)

    @cython.locals(rank=int, layer=int, first=int, at=int, i=int, unread=word_t, row=word_t)
    cpdef int rank(self, word_t side, word_t other) noexcept

cpdef reduced(row, dict basis, columns)
