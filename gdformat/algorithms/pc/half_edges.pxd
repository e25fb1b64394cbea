import cython

from gdformat.algorithms.structures.union_find cimport UnionFind
from gdformat.model.arrays cimport Scratch

cdef Scratch SCRATCH

cdef class HalfEdges:
    cdef int n, node_count, half_count, nodes_spare, edges_spare
    cdef UnionFind merged
    cdef int[::1] owner, links, cyclic, degree, incident, up, spare_nodes, spare_edges

    @cython.locals(leaves="int[::1]", first="int[::1]", following="int[::1]", stack="int[::1]", half=int, node=int,
                   height=int, placed=int, entry=int, last=int, _=int)
    cpdef order(self)

    cdef int _node(self, int half) except -1
    cdef int _beyond(self, int half, int last) except? -1
    cdef void _join(self, int half, int other) except *
    cdef void _part(self, int half, int other) except *
    cdef void _attach(self, int half, int node) except *
    cdef void _detach(self, int half, int node) except *
    @cython.locals(n=int, leaf=int)
    cdef void _make_star(self) except *
    cdef int _new_node(self) except -1
    cdef int _new_edge(self) except -1
