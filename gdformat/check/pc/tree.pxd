import cython

@cython.locals(n=int, root=int, child_start="const int[::1]", children="const int[::1]", first="const int[::1]",
               size="const int[::1]", owner="int[::1]", position="int[::1]", is_p_node="int[::1]", node=int, slot=int,
               node_of="int[::1]", start="int[::1]", length="int[::1]", given="const int[::1]", row=int, wraps=bint,
               low=int, high=int, count=int, degree=int, begin=int, held=int)
cpdef project_rows(tree, runs)

@cython.locals(n=int, root=int, child_start="const int[::1]", children="const int[::1]", node_of="const int[::1]",
               start="const int[::1]", length="const int[::1]", forced="int[::1]", row=int, node=int, count=int,
               degree=int, end=int, alone=int, i=int, above=int, chord="long long")
cpdef check_complete(tree, projections)

@cython.locals(count=int, low="int[::1]", ended="int[::1]", last_closing="int[::1]", earlier="int[::1]", i=int, high=int,
               firsts="int[::1]", still_open="int[::1]", height=int, opened=int, closed=int, gap=int)
cdef bint _fix_the_order(list chords, int degree) except -1
