import cython

from gdformat.algorithms.pc.terminal cimport TerminalPath
from gdformat.model.arrays cimport Scratch

cdef Scratch SCRATCH

@cython.final
cdef class GrowingTree(TerminalPath):
    cdef int[::1] chains

    @cython.locals(partial=int, length=int, i=int)
    cpdef bint add(self, const int[::1] columns, int begin, int end) except -1

    @cython.locals(borders=int, half=int)
    cdef bint _gather(self, int node) except -1

    @cython.locals(centre=int, i=int, node=int)
    cdef void _rebuild(self, int length) except *

    @cython.locals(node=int, side=int)
    cdef void _absorb(self, int i, int centre) except *

    @cython.locals(upper_side=int, side=int, count=int, half=int)
    cdef void _dissolve(self, int node, int centre) except *

    @cython.locals(group=int, loose=int, half=int)
    cdef int _split_off_fulls(self, int node) except -1

    cdef void _drop(self, int half, int node) except *
    cdef void _extend(self, int side, int first, int last) except *
