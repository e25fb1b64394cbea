import cython

from gdformat.algorithms.structures.sorting cimport counted_back, order_by

@cython.locals(n=int, by_start="int[::1]", low="const int[::1]", high="const int[::1]", is_plain="const int[::1]",
               distinct=int, i=int, last=int, cyclic="int[::1]", child_start="int[::1]", children="int[::1]",
               parent="int[::1]", first="int[::1]", size="int[::1]", leaves="int[::1]", waiting="int[::1]",
               unfinished="int[::1]", waited=int, height=int, opened=int, node=int, place=int, begin=int)
cpdef tuple pc_shape(const int[::1] order, runs)

@cython.locals(n=int, count=int, leader="const int[::1]", end="const int[::1]", by_place="const int[::1]",
               last_end="int[::1]", members="int[::1]", found=list, i=int, component=int, place=int, whole=bint)
cdef tuple _subtrees(runs)

@cython.locals(n=int, root=int, child_start="const int[::1]", children="const int[::1]", parent="const int[::1]",
               first="const int[::1]", position="int[::1]", after_gap="int[::1]", node=int, slot=int,
               row_start="const int[::1]", row_length="const int[::1]", node_of="int[::1]", start="int[::1]",
               length="int[::1]", row=int, wraps=bint, low=int, high=int, left=int, right=int, count=int, degree=int,
               begin=int, size=int, other=int)
cpdef tuple project(shape, runs)
