import cython

from gdformat.model.arrays cimport Scratch
from gdformat.model.sorting cimport indices, sorted_by

cdef Scratch SCRATCH

@cython.final
cdef class ColouredPairs:
    cdef readonly int n
    cdef readonly Py_ssize_t m
    cdef readonly bint directed
    cdef readonly list palette
    cdef readonly object pairs, ranks
    cdef int[::1] ends, rank

    @cython.locals(i=Py_ssize_t)
    cdef _copy(self, const int[::1] pairs, const int[::1] ranks)

    @cython.locals(i=Py_ssize_t)
    cdef _sort(self, const int[::1] pairs, const int[::1] ranks)

    @cython.locals(ends="int[::1]", rank="int[::1]")
    cdef _sort_by_ends(self)

    @cython.locals(ends="int[::1]", rank="int[::1]")
    cdef _sort_by_colours(self)

    @cython.locals(i=Py_ssize_t)
    cpdef list colours(self)

    @cython.locals(pairs="int[::1]", i=Py_ssize_t)
    cpdef ColouredPairs relabelled(self, const int[::1] labelling)

    @cython.locals(lengths="int[::1]", i=Py_ssize_t)
    cpdef row_lengths(self)

    @cython.locals(loads="long long[::1]", second="long long[::1]", term=cython.longlong, i=Py_ssize_t)
    cpdef list loads(self)

    @cython.locals(digit="int[::1]", order="int[::1]", rank="int[::1]", i=Py_ssize_t, u=int, v=int, bits=int, place=int)
    cdef list _ranks(self, const int[::1] first, const long long[::1] second)

    cpdef bint repeats_previous(self, Py_ssize_t i) except -1

    @cython.locals(i=Py_ssize_t)
    cpdef differing_pair(self, ColouredPairs other)

    cdef bint _has_edge_of(self, ColouredPairs other, Py_ssize_t i) except -1

@cython.locals(free="int[::1]", i=Py_ssize_t, key=int, place=Py_ssize_t)
cdef _distribute(const int[::1] ends, const int[::1] rank, int field, Py_ssize_t bound, int[::1] sorted_ends,
                 int[::1] sorted_rank)

@cython.locals(ranks="int[::1]", rank_of=dict, i=Py_ssize_t)
cpdef tuple ranked_colours(list colours)

cpdef tuple by_colour(list colours)
