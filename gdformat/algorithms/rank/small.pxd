import cython

from gdformat.model.adjacency cimport Adjacency
from gdformat.model.arrays cimport Scratch

cdef Scratch SCRATCH

@cython.locals(rows="int[::1]", width="int[::1]", part="int[::1]", basis="int[::1]", parent="int[::1]", below="int[::1]",
               above="int[::1]", n=int, v=int, others=int, vertices=int, rank=int, rest=int, best=int, chosen=int,
               pending=int, count=int)
cpdef tuple narrowest_tree(Adjacency graph)

@cython.locals(rows="int[::1]", width="int[::1]", last="int[::1]", basis="int[::1]", n=int, v=int, vertices=int, best=int)
cpdef tuple narrowest_order(Adjacency graph)

@cython.locals(rows="int[::1]", v=int, i=int)
cdef int[::1] _rows(Adjacency graph)

@cython.locals(rank=int, v=int, i=int, row=int)
cdef int _rank(int[::1] rows, int vertices, int[::1] basis) noexcept
