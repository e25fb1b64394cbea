import cython

from gdformat.algorithms.structures.union_find cimport UnionFind
from gdformat.model.arrays cimport Scratch

cdef Scratch SCRATCH

cdef class Ports:
    cdef int n, node_count, port_count, nodes_spare, edges_spare
    cdef UnionFind merged
    cdef int[::1] owner, links, cyclic, degree, ports, up, spare_nodes, spare_edges

    @cython.locals(leaves="int[::1]", first="int[::1]", following="int[::1]", stack="int[::1]", port=int, node=int,
                   height=int, placed=int, entry=int, last=int, _=int)
    cpdef order(self)

    cdef int _node(self, int port) except -1
    cdef int _beyond(self, int port, int last) except? -1
    cdef void _join(self, int port, int other) except *
    cdef void _part(self, int port, int other) except *
    cdef void _attach(self, int port, int node) except *
    cdef void _detach(self, int port, int node) except *
    @cython.locals(n=int, leaf=int)
    cdef void _make_star(self) except *
    cdef int _new_node(self) except -1
    cdef int _new_edge(self) except -1
