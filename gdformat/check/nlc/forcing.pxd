import cython

from gdformat.model.nlc.bit_rows cimport NeighbourBits, word_t
from gdformat.model.arrays cimport Scratch

cdef Scratch SCRATCH
cdef int _RELATIONS, _ZERO_SEES_ONE, _ONE_SEES_ZERO

@cython.final
cdef class Forcing:
    cdef NeighbourBits graph
    cdef int width, size, finished_count
    cdef readonly long long reads, steps
    cdef word_t[::1] rows, labelled, asked, unreached
    cdef int[::1] stack, finished

    @cython.locals(root=int, relation=int)
    cpdef bint is_uncut(self, within, ones) except -1

    @cython.locals(root=int, relation=int, tried=cython.long)
    cpdef tuple first_cut(self, within, ones)

    @cython.locals(mixed=int, is_symmetric=bint)
    cdef bint _has_no_cut(self, int root, int relation) except -1

    cdef int _load(self, within, ones) except -2

    @cython.locals(width=int, i=int, own=int, other=int)
    cdef void _begin(self, int relation, bint from_left)

    @cython.locals(width=int, waiting=int, reached=int, vertex=Py_ssize_t, asked=int, i=int, forced=word_t)
    cdef bint _forces_all(self, int root, int relation, bint from_left) except -1

    @cython.locals(i=int, root=int, begin=int, parts=list)
    cdef list _parts(self, int relation, ones)

    @cython.locals(width=int, depth=int, vertex=Py_ssize_t, asked=int, i=int, forced=word_t)
    cdef void _search(self, int root)

    cdef inline int _label(self, Py_ssize_t vertex) except -1

    @cython.locals(one=word_t)
    cdef void _reach(self, int vertex)
