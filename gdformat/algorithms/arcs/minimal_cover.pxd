import cython

from gdformat.algorithms.structures.union_find cimport root_of
from gdformat.model.arrays cimport Scratch

cdef Scratch SCRATCH

cdef int _GAP, _INTERVAL, _BARE

@cython.final
cdef class _SlotList:
    cdef int[::1] before, after
    cdef int last
    cdef list chains

    cdef void append(self, int slot)
    cdef void remove(self, int slot)

    @cython.locals(slot=int)
    cdef int last_chain(self) except -2

    cdef void _link(self, int one, int other)

@cython.locals(start="const int[::1]", length="const int[::1]", left="int[::1]", right="int[::1]", kind="int[::1]",
               places=int, v=int)
cpdef non_helly_family(runs)

@cython.locals(first_closing="int[::1]", next_closing="int[::1]", count="int[::1]", listed=_SlotList, onward="int[::1]",
               ended_last="int[::1]", bare="int[::1]", bare_count=int, v=int, at=int, slot=int, begin=int,
               node=Py_ssize_t)
cdef _covered_pair(int places, const int[::1] left, const int[::1] right, const int[::1] kind)

@cython.locals(v=int)
cdef int _open_interval(const int[::1] left, const int[::1] right, const int[::1] kind, int begin, int held) except -1

@cython.locals(farthest="int[::1]", v=int, gaps=list, best=int, uncovered=int, at=int)
cdef list _family(int places, const int[::1] left, const int[::1] right, const int[::1] kind, int earlier, int later)
