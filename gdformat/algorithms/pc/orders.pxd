import cython

from gdformat.algorithms.pc.growing cimport GrowingTree
from gdformat.algorithms.structures.permutations cimport gather, identity, inverse
from gdformat.model.arrays cimport Scratch

cdef Scratch SCRATCH

@cython.locals(start="const int[::1]", heads="const int[::1]", i=int)
cpdef int add_rows(GrowingTree tree, ones, const int[::1] rows) except -1

@cython.locals(places=int, place="const int[::1]", begin="const int[::1]", heads="const int[::1]", start="int[::1]",
               length="int[::1]", held_by="int[::1]", row=int, i=int)
cpdef runs_in(order, ones)
