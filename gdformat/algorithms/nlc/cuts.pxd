import cython

from gdformat.model.nlc.bit_rows cimport NeighbourBits, word_t
from gdformat.model.arrays cimport Scratch

cdef Scratch SCRATCH
cdef int _VERTICES, _ONES, _UNSEEN, _ASKED

@cython.final
cdef class Cutter:
    cdef NeighbourBits graph
    cdef readonly list neighbours
    cdef int width, size
    cdef word_t[::1] rows, sets
    cdef int[::1] queue, finished

    @cython.locals(root=int, relation=int)
    cpdef cut(self, vertices, ones)

    @cython.locals(sets=list, nodes=list, pending=list, children=list, inner=list)
    cpdef decompose(self, vertices, ones)

    cdef void _load(self, vertices, ones)

    @cython.locals(width=int, i=int, own=int, vertices=word_t, ones=word_t, asked=word_t)
    cdef void _begin(self, int relation, bint left)

    cdef bint _holds(self, int which, int vertex) except -1

    @cython.locals(one=word_t)
    cdef void _see(self, int vertex)

    @cython.locals(is_symmetric=bint)
    cdef bint _has_cut(self, int relation, int root) except -1

    @cython.locals(width=int, count=int, row=Py_ssize_t, asked=int, i=int, forced=word_t)
    cdef int _reach(self, int root, int done) except -1

    @cython.locals(found=list, done=int, i=int, count=int)
    cdef list _parts(self, int relation, ones)

    @cython.locals(width=int, count=int, root=int, depth=int, row=Py_ssize_t, asked=int, i=int, forced=word_t)
    cdef void _finish_all(self)
