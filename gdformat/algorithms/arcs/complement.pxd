import cython

from gdformat.algorithms.structures.permutations cimport gather
from gdformat.algorithms.structures.sorting cimport order_by

cdef int _NEVER

@cython.final
cdef class Complement:
    cdef readonly int n, places
    cdef readonly object bodies, reaches
    cdef int[::1] begin, end, gap_begin, gap_end, by_begin, by_gap

    @cython.locals(v=int)
    cdef void _measure(self, const int[::1] length, const int[::1] reach_start, const int[::1] reach_length)

    cpdef bint misses(self, int v, int u) except -1

    @cython.locals(flag="int[::1]", u=int)
    cpdef missed_by(self, int v)

    @cython.locals(before="int[::1]", start="const int[::1]", length="const int[::1]", v=int)
    cpdef Complement among(self, vertices)

    cpdef total(self, const int[::1] weight)
    cpdef greatest(self, const int[::1] weight)

    @cython.locals(tree="int[::1]", found="int[::1]", u=int, v=int, waiting=int, i=int, node=Py_ssize_t)
    cdef _gathered(self, const int[::1] weight, bint adding)

    @cython.locals(soonest="int[::1]", leaf="int[::1]", first="int[::1]", order="int[::1]", depth="int[::1]", size=int,
                   i=int, v=int, count=int, done=int, node=int)
    cpdef tuple search(self, const int[::1] roots, const int[::1] avoided, bint together)

@cython.locals(start="int[::1]", length="int[::1]", places=int, kept=int, v=int, end=cython.longlong)
cdef _compressed(runs, const int[::1] before)

cdef void _include(int[::1] tree, Py_ssize_t node, int weight, bint adding)

cdef void _remove(int[::1] tree, int node)

cdef int _first_at_most(int[::1] tree, Py_ssize_t node, int bound) except -1
