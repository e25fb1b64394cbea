import cython

from gdformat.algorithms.pc.half_edges cimport HalfEdges
from gdformat.model.arrays cimport Scratch

cdef Scratch SCRATCH

cdef class TerminalPath(HalfEdges):
    cdef int round, apex
    cdef int[::1] next_full, full_in, seen_in, fulls, first_full, others, below, queue, path, exit, ends

    cdef bint _visit(self, int node) except -1

    @cython.locals(met=int, i=int, half=int, node=int, partial=int)
    cdef int _label(self, const int[::1] columns, int begin, int end) except -1

    @cython.locals(top=int, alive=int, i=int, node=int, half=int, above=int, is_highest=bint)
    cdef int _climb(self, int walkers) except -2

    @cython.locals(node=int, length=int, rising=bint, half=int)
    cdef int _trace(self, int apex) except -1

    @cython.locals(node=int, near=int, far=int, first=int, last=int, half=int, flip=int, _=int, begins_full_side=bint)
    cdef bint _cut_ring(self, int i) except -1
