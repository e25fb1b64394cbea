import cython

from gdformat.model.adjacency cimport Adjacency
from gdformat.model.arrays cimport Scratch

cdef Scratch SCRATCH

@cython.final
cdef class Piece:
    cdef readonly int n
    cdef bint directed
    cdef int[::1] names, colours, by_colour, out_start, out_heads, in_start, in_heads

    @cython.locals(n=Py_ssize_t, form="int[::1]", label="int[::1]", free="int[::1]", i=int, v=int, k=int, length=int,
                   row=int)
    cdef object form(self, int[::1] order)

@cython.locals(piece=Piece, v=int, rank="int[::1]", order="int[::1]")
cpdef Piece whole(Adjacency successors, Adjacency predecessors, colours)
