import cython

from gdformat.algorithms.structures.elimination cimport SmallCuts

@cython.final
cdef class Exact:
    cdef int n, k, small
    cdef long long steps
    cdef object budget
    cdef SmallCuts cuts
    cdef long long[::1] kept
    cdef int[::1] begin
    cdef dict parts

    @cython.locals(n=object, size=int, filled=int, i=int)  # Shifts by it must not overflow.
    cpdef tree(self)

    @cython.locals(n=int, listed=int, size=int, depth=int, fewer=int, narrow=bint, one=cython.longlong,
                   inside=cython.longlong, outside=cython.longlong, smaller=cython.longlong, larger=cython.longlong,
                   may_matter=bint)
    cdef list _narrow_sets(self)

    @cython.locals(part_size=int, i=int, part=cython.longlong)
    cdef long long _part_of(self, long long vertices, int size, int largest)

    cdef void _count(self, long long steps)
