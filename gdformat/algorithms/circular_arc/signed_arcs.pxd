import cython

from gdformat.algorithms.structures.bit_words cimport BitRows
from gdformat.model.adjacency cimport Adjacency
from gdformat.model.arrays cimport Scratch

cdef Scratch SCRATCH

@cython.final
cdef class SignedArcs:
    cdef readonly int n
    cdef BitRows closed, around, covering

    @cython.locals(u=int, w=int, i=int)
    cdef void compare_neighbourhoods(self, Adjacency graph, budget)

    cdef bint apart(self, int a, int b) noexcept
    cdef bint nested(self, int a, int b) noexcept
    cdef bint beside(self, int a, int b) noexcept

    @cython.locals(best=int, most=int, count=int, a=int, b=int)
    cpdef int apart_from_most(self)

    @cython.locals(places=int, place="int[::1]", at=int, u=int, v=int, meet=bint)
    cdef bint is_model(self, list endpoints)

    @cython.locals(kept=BitRows, x=int, y=int, last_x=int, last_y=int, v=int)
    cpdef list support(self, int anchor, list pairs)

    cdef void keep_beside(self, int a, int b, BitRows kept) noexcept

    @cython.locals(u=int, v=int, w=int, is_new=int)
    cdef void keep_meeting(self, int a, int b, BitRows kept) noexcept

    @cython.locals(found=int, w=int)
    cdef void keep_private_neighbour(self, int u, int v, BitRows kept) noexcept

cdef bint _holds(int start, int end, int place) noexcept
