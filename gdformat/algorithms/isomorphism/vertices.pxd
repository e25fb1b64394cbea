import cython

from gdformat.algorithms.structures.permutations cimport gather, inverse
from gdformat.algorithms.structures.sorting cimport order_by

@cython.locals(column="const int[::1]", start="int[::1]", length="int[::1]", count=int, n=int, v=int)
cpdef tuple concave_form(place, closed, colour)

@cython.locals(places=int, start="int[::1]", length="int[::1]", v=int)
cdef _complement(runs)

@cython.locals(n=int, start="const int[::1]", length="const int[::1]", cover="int[::1]", piece="int[::1]",
               before="int[::1]", column="int[::1]", new_start="int[::1]", new_length="int[::1]", v=int, i=int, cut=int,
               pieces=int)
cdef tuple _one_copy(const int[::1] place, neighbours)
