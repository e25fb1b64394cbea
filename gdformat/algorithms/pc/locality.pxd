import cython

from gdformat.algorithms.structures.sorting cimport group_starts
from gdformat.model.arrays cimport Scratch

cdef Scratch SCRATCH

@cython.locals(start="const int[::1]", heads="const int[::1]", column_start="const int[::1]", rows_of="int[::1]",
               filled="int[::1]", new_start="int[::1]", new_heads="int[::1]", old_row="int[::1]", old_column="int[::1]",
               new_column="int[::1]", taken="int[::1]", row=int, i=int, rows=int, found=int, seed=int, turn=int, slot=int)
cpdef tuple in_search_order(int columns, ones)
