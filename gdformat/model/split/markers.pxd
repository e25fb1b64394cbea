import cython

cdef int CLIQUE, STAR, PRIME

@cython.locals(n=int, child_start="const int[::1]", parent="const int[::1]", types="int[::1]", centres="int[::1]",
               begin="int[::1]", ends="int[::1]", i=int, degree=int, at=Py_ssize_t, name=str)
cpdef markers_of(nodes, shape, limits)

@cython.final
cdef class Accessibility:
    cdef int n
    cdef const int[::1] child_start, children, parent, types, centres, begin, start, heads
    cdef int[::1] reach, first
    cdef readonly int[::1] leaves, joins
    cdef readonly long long join_count, edge_count

    @cython.locals(i=int, parent_marker=int, end=int)
    cdef bint shows(self, int node, int position)

    @cython.locals(node=int, c=int, fresh=int, place=int, child=int)
    cdef lay_out(self)

    @cython.locals(i=int, origin=int, count=int, position=int, child=int, at=int, other=int)
    cdef join_children(self, int node)

    @cython.locals(at=Py_ssize_t)
    cdef join(self, int child, int begin, long long length)

    @cython.locals(ends="int[::1]", filled=Py_ssize_t, at=Py_ssize_t, one=int, other=int)
    cpdef pairs(self)
