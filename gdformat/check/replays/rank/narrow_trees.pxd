import cython

from gdformat.check.replays.rank.cut cimport Cut

@cython.locals(vertex=int)
cdef _narrow_cuts(report, Cut cut, int k, int small)

@cython.locals(one=cython.longlong, to_come=int, room=int, kept=Py_ssize_t, i=Py_ssize_t, side=cython.longlong,
               rest=cython.longlong, size=int, is_near=bint, rest_may_grow=bint, side_may_grow=bint)
cdef Py_ssize_t _place_vertex(report, Cut cut, int vertex, int k, int small, long long[::1] earlier,
                              long long[::1] sides) except -1

@cython.locals(size=int)
cdef int _size(long long side) noexcept

@cython.locals(i=Py_ssize_t)
cdef list _subsets(long long[::1] sets, long long whole)
