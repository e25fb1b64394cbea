import cython

from gdformat.algorithms.structures.bit_words cimport lowest, size_of
from gdformat.model.adjacency cimport Adjacency
from gdformat.model.arrays cimport Scratch

cdef Scratch SCRATCH

@cython.final
cdef class SmallMinor:
    cdef int n, alive
    cdef int[::1] rows
    cdef list names
    cdef readonly list complementations

    @cython.locals(bit="int[::1]", v=int, name=int, i=int)
    cdef void read(self, Adjacency graph)

    @cython.locals(v=int, depth=int)
    cpdef list find(self)

    @cython.locals(rest=int)
    cdef bint delete(self, int v)

    @cython.locals(w=int)
    cdef void eliminate(self, int v)

    @cython.locals(around=int, u=int)
    cdef void complement(self, int v)

    @cython.locals(count=int, place="int[::1]", filled=int, v=int, u=int, graph=Adjacency)
    cdef bint is_circle(self, int among)

    @cython.locals(before=int, v=int)
    cdef int pruned(self, int among)

    @cython.locals(u=int)
    cdef bint is_pendant_or_twin(self, int v, int among)

    @cython.locals(v=int)
    cdef bint reaches_wheel(self, int depth, int last)

    @cython.locals(count=int, hub=int, spokes=int, rim=int, fits=bint, v=int, spokes_touch=bint)
    cdef int hub(self)

    @cython.locals(v=int, left=int)
    cdef list wheel(self)
