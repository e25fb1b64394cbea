import cython

from gdformat.algorithms.structures.permutations cimport identity, inverse
from gdformat.algorithms.structures.sorting cimport counted_back, group_starts, order_by

@cython.locals(places=int, start="const int[::1]", length="const int[::1]", rows="int[::1]", low="int[::1]",
               high="int[::1]", count=int, row=int, end=int, holds_cut=bint)
cpdef tuple as_intervals(runs)

@cython.locals(count=int, low="const int[::1]", high="const int[::1]", opening="const int[::1]", turn="int[::1]",
               closing="const int[::1]", leader="int[::1]", stack="int[::1]", still_open="int[::1]", height=int,
               opened=int, i=int)
cpdef components(low_array, high_array, int places)

@cython.final
cdef class _Reach:
    cdef const int[::1] low, high, order, before
    cdef int[::1] reach

    @cython.locals(count=int, node=int)
    cdef void _fill(self) except *

    cdef int _of_children(self, int node) except -1

    @cython.locals(left=int, right=int)
    cpdef list take_crossing(self, int interval)

    @cython.locals(node=int)
    cdef void _take_below(self, int top, int bound, list taken) except *
