import cython

from gdformat.algorithms.structures.bit_words cimport word_t, zero_words

@cython.final
cdef class GreedyOrder:
    cdef object layers
    cdef int n, words, each
    cdef readonly double cost
    cdef word_t[::1] first, vectors, pivot
    cdef int[::1] left

    @cython.locals(merit="long long[::1]", placed=int, coming=int, ageing=int, rank=int, at=int, count=int, vertex=int,
                   v=int, i=Py_ssize_t, least=int, gain=int)
    cpdef list order(self, int start, rng)

    @cython.locals(words=int, gain=int, layer=int, at=int, word=int, unit=word_t, row=word_t, difference=word_t)
    cdef int _gain(self, int vertex) noexcept

    @cython.locals(words=int, lead=int, word=int, bit=word_t, i=int, at=int, _=int)
    cdef void _eliminate(self, int vertex, int which, int count) noexcept
