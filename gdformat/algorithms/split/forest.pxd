import cython

from gdformat.algorithms.structures.union_find cimport UnionFind
from gdformat.model.arrays cimport Scratch

cdef Scratch SCRATCH
cdef int STAR, GONE

@cython.final
cdef class Forest:
    cdef int count, marker_count, arc_count
    cdef UnionFind joined
    cdef int[::1] up, type, top, size, hub, last, visited, first_marked, perfect_count, mixed_count
    cdef int[::1] owner, below, perfect, following, degree, first_arc, head, next_arc, neighbours

    cdef void grow_nodes(self, int capacity)
    cdef void grow_markers(self, int capacity)
    cdef int new_node(self, int type)

    @cython.locals(marker=int)
    cdef int new_marker(self, int node)

    cdef void hang(self, int child, int marker) noexcept

    cdef int node_of(self, int marker) noexcept

    @cython.locals(arc=int)
    cdef int add_edge(self, int one, int other) except -1

    @cython.locals(arc=int, following=int)
    cdef int list_neighbours(self, int marker, int at) noexcept

    @cython.locals(other=int, inner=int, outer=int, marker=int)
    cdef int split_off(self, int node, int first)

    @cython.locals(upper=int, lower=int, middle=int, centre=int, end=int, i=int, j=int)
    cdef int join_to_parent(self, int child)

    @cython.locals(node=int)
    cdef void unite(self, int parent, int child) noexcept

@cython.locals(target="int[::1]", i=Py_ssize_t)
cpdef grown(const int[::1] values, Py_ssize_t capacity)

cdef int _more(int count)
