import cython

from gdformat.algorithms.structures.sorting cimport counted_back, order_by
from gdformat.model.arrays cimport Scratch
from gdformat.model.sorting cimport counting_sort, indices, sorted_by

cdef Scratch SCRATCH

@cython.locals(begin="const int[::1]", heads="const int[::1]", start="int[::1]", ones="int[::1]", v=int, at=int, i=int)
cpdef closed_neighbourhoods(graph)

@cython.locals(start="const int[::1]", length="const int[::1]", by_length="int[::1]", ending="int[::1]",
               endpoints="int[::1]", slot="int[::1]", points=int, i=int)
cpdef endpoint_order(runs, bint longer_end_first)

@cython.locals(start="const int[::1]", length="const int[::1]", order="const int[::1]", n=int, i=int, outer=int, inner=int)
cpdef nested_pair(runs)

@cython.locals(start="const int[::1]", length="const int[::1]", best="int[::1]", ahead="int[::1]",
               points=int, v=int, at=int, before=int)
cpdef tuple farthest_arcs(runs)

@cython.locals(ahead="const int[::1]", points=cython.longlong, at=cython.longlong, reach=cython.longlong)
cpdef bint three_arcs_cover(runs) except -1

@cython.locals(endpoints="const int[::1]", order="int[::1]", place="int[::1]", start="int[::1]", length="int[::1]",
               n=int, count=int, last_ended=int, at=int, v=int)
cpdef tuple neighbourhood_runs(model)

@cython.locals(first="const int[::1]", size="const int[::1]", start="int[::1]", length="int[::1]", n=int, at=int, v=int)
cpdef forward_runs(neighbourhoods, const int[::1] order)

@cython.locals(start="int[::1]", length="int[::1]", places=int, v=int)
cpdef complemented(runs, int shared)
