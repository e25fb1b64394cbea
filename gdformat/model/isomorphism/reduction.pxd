import cython

from gdformat.model.arrays cimport Scratch
from gdformat.model.coloured_pairs cimport ColouredPairs
from gdformat.model.sorting cimport sorted_by

cdef Scratch SCRATCH

@cython.final
cdef class Reduction:
    cdef ColouredPairs edges
    cdef const int[::1] places
    cdef int[::1] number
    cdef list unsettled
    cdef readonly tuple layers
    cdef readonly list colours

    @cython.locals(labels="int[::1]", taken="int[::1]", i=Py_ssize_t, v=int)
    cpdef labelling(self, const int[::1] by_label)

    @cython.locals(size="int[::1]", v=int)
    cdef _number_unsettled(self)

    @cython.locals(u=int, v=int)
    cdef bint _is_inner(self, Py_ssize_t edge) except -1

    @cython.locals(edges=ColouredPairs, ties=dict, i=Py_ssize_t, is_incoming=bint, own=int, tie=cython.longlong)
    cdef list _vertex_colours(self)

    @cython.locals(edges=ColouredPairs, inner="int[::1]", first_type="int[::1]", count=Py_ssize_t, i=Py_ssize_t)
    cdef int[::1] _inner_by_type(self, int[::1] types)

    @cython.locals(types="int[::1]", inner="int[::1]", port="int[::1]", port_type="int[::1]", pairs="int[::1]", direct=int,
                   first_colour=Py_ssize_t, filled=Py_ssize_t, i=Py_ssize_t, own_type=int, side=int, v=int)
    cdef _join_by_type(self, list colours)

@cython.locals(count="int[::1]", i=int, best=int)
cdef int _commonest(const int[::1] edges, const int[::1] types) except -1
