import cython

from gdformat.algorithms.structures.permutations cimport identity
from gdformat.algorithms.structures.sorting cimport greatest
from gdformat.model.arrays cimport Scratch

cdef Scratch SCRATCH

@cython.locals(ends=_Ends)
cpdef tuple sort_columns(shape, node_of, quotients, rows, columns)

@cython.final
cdef class _Ends:
    cdef int[::1] first, last, outside

    @cython.locals(child_start="const int[::1]", children="const int[::1]", turned="const int[::1]", freedom="int[::1]",
                   old_start="const int[::1]", old_length="const int[::1]", root=int, marks=int, spans=int, row=int,
                   node=int, begin=int, count=int, degree=int, start=int, length=int, outside=bint, first=int, last=int,
                   halves=int, tag=int, mark_node="int[::1]", mark_tag="int[::1]", span_node="int[::1]",
                   span_start="int[::1]", span_length="int[::1]", span_tag="int[::1]", misses_one_child=bint,
                   holds_parent=bint)
    cdef void find(self, outline, const int[::1] node_of, quotients, const int[::1] colour, int palette) except *

    @cython.locals(places=int, place="const int[::1]", size="const int[::1]", parent="const int[::1]",
                   turned_round="const int[::1]", start="int[::1]", length="int[::1]", row=int, first=int, last=int,
                   begin=int, end=int)
    cdef in_places(self, arrangement, const int[::1] old_length)
