import cython

from gdformat.check.replays.isomorphism.general.cells cimport Cells
from gdformat.model.arrays cimport Scratch

cdef Scratch SCRATCH

@cython.final
cdef class Pieces:
    cdef Cells cells
    cdef int filled
    cdef int[::1] found, begin, piece_of, tally, is_in_row, number

    @cython.locals(cells=Cells, count=int, done=int, layer=int, i=int)
    cdef int search(self, int[::1] within) except -1

    @cython.locals(largest=int, size=int, is_unique=bint, p=int, i=int, result="int[::1]")
    cdef int[::1] core(self, int[::1] within)

    @cython.locals(cell="int[::1]", most=int, chosen=int, c=int, i=int)
    cdef list target(self, int[::1] core)

    @cython.locals(i=int)
    cdef list members(self, int p)

    @cython.locals(outer=Cells, inner=Cells, entries=int, keys=list, i=int, v=int, k=int, layer=int)
    cdef Cells induced(self, list members)

    @cython.locals(cells=Cells, low=int, high=int, k=int, c=int, i=int, links_are_non_arcs=bint)
    cdef int _follow_links(self, int v, int layer, int piece) except -1

    cdef inline int _reach(self, int v, int piece) except -1
