import cython

from gdformat.algorithms.structures.union_find cimport root_of
from gdformat.model.arrays cimport Scratch

cdef Scratch SCRATCH

cdef int _GAP, _INTERVAL, _UNCOVERED

@cython.final
cdef class _ClosedIntervals:
    cdef int[::1] tree

    @cython.locals(node=Py_ssize_t)
    cdef void add(self, int interval, int left)

    @cython.locals(node=Py_ssize_t)
    cdef int spanning(self, int before, int reached, const int[::1] right) except -2

@cython.final
cdef class _SlotList:
    cdef int[::1] count, before, after, uncovered
    cdef int last, uncovered_count
    cdef list chains

    @cython.locals(slot=int)
    cdef void enter(self, int place)

    cdef bint close(self, int slot) except -1
    cdef void cover_from(self, int place)

    @cython.locals(slot=int)
    cdef int last_chain(self) except -2

    cdef void _remove(self, int slot)
    cdef void _link(self, int one, int other)

@cython.locals(start="const int[::1]", length="const int[::1]", left="int[::1]", right="int[::1]", kind="int[::1]",
               places=int, v=int)
cpdef non_helly_family(runs)

@cython.locals(first_closing="int[::1]", next_closing="int[::1]", v=int, at=int, begin=int, slots=_SlotList,
               next_open="int[::1]", closed=_ClosedIntervals, earlier=int)
cdef _covered_pair(int places, const int[::1] left, const int[::1] right, const int[::1] kind)

@cython.locals(v=int)
cdef int _open_interval(const int[::1] left, const int[::1] right, const int[::1] kind, int begin, int held) except -1

@cython.locals(farthest="int[::1]", v=int, gaps=list, best=int, uncovered=int, at=int, holds_earlier=bint,
               holds_later=bint)
cdef list _family(int places, const int[::1] left, const int[::1] right, const int[::1] kind, int earlier, int later)
