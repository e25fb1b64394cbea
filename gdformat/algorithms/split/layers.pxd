import cython

from gdformat.algorithms.structures.union_find cimport UnionFind

@cython.final
cdef class Layers:
    cdef readonly object graph
    cdef readonly int[::1] order, depth, branch, next_member, hanging
    cdef int[::1] name
    cdef UnionFind components

    @cython.locals(seen="unsigned char[::1]", reached=int, least=int, at=int, i=int)
    cdef void search(self, const int[::1] start, const int[::1] heads)

    @cython.locals(layer_end=int, vertex=int, i=int)
    cdef void find_branches(self, const int[::1] start, const int[::1] heads) noexcept

    @cython.locals(component=int, name=int)
    cdef void enlist(self, int vertex) noexcept
