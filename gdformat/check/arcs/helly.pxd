import cython

cdef int _GAP, _INTERVAL, _UNCOVERED

@cython.final
cdef class _Marks:
    cdef int size
    cdef int[::1] first, last, interval, chain

    @cython.locals(node=Py_ssize_t, left=Py_ssize_t, right=Py_ssize_t)
    cdef void put(self, int slot, bint marked)

    @cython.locals(node=Py_ssize_t)
    cdef int first_interval_from(self, int slot) except -1

@cython.locals(suspects=list, start="const int[::1]", length="const int[::1]", starting="int[::1]", ending="int[::1]",
               marks=_Marks, latest_end="int[::1]", uncovered="int[::1]", places=int, v=int, height=int,
               at=int, begin=int)
cpdef list non_helly_arcs(runs)

cdef bint _is_interval(int start, int length, int places) noexcept

cdef bint _has_gap(int start, int length, int places) noexcept

@cython.locals(node=Py_ssize_t)
cdef int _record_end(int[::1] tree, int begin, int end) except -1

@cython.locals(result=int, node=int)
cdef int _latest_end_before(const int[::1] tree, int place) except -2

@cython.locals(start="const int[::1]", length="const int[::1]", ahead="int[::1]", places=cython.longlong, v=int,
               i=cython.longlong, reach=cython.longlong)
cdef list _arcs_in_short_covers(runs)
