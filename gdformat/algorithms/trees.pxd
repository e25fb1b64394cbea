import cython

from gdformat.model.arrays cimport Scratch
from gdformat.model.sorting cimport counting_sort, indices

cdef Scratch SCRATCH

@cython.locals(first_child="int[::1]", last_child="int[::1]", sibling="int[::1]", new_id="int[::1]", old_id="int[::1]",
               listed=int, leaf=int, node=int, above=int, i=int, descend=bint, at=int,
               start="int[::1]", flat="int[::1]", above_of="int[::1]")
cpdef tuple normal_nodes(int n, const int[::1] parent, int count)
