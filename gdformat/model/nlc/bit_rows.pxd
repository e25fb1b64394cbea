import cython

from gdformat.model.adjacency cimport Adjacency

ctypedef unsigned long long word_t

@cython.final
cdef class NeighbourBits:
    cdef readonly int n, width
    cdef readonly list neighbours
    cdef word_t[::1] rows

    @cython.locals(v=Py_ssize_t)
    cdef void _fill(self, Adjacency graph)

    cdef blank(self, Py_ssize_t sets)

    @cython.locals(word=word_t, one=word_t, i=int, vertex=object, octets=bytearray)
    cdef bits(self, const int[::1] vertices, int begin, int end)

    @cython.locals(octets=bytes, i=int, j=int, word=word_t)
    cdef void load(self, bits, word_t[::1] words, Py_ssize_t at)

    @cython.locals(at=int, step=int)
    cdef int highest_bit(self, word_t word) noexcept
