import cython

from gdformat.algorithms.structures.random_numbers cimport Lehmer

cdef long long _TICKS_A_STEP, _BATCH

@cython.final
cdef class Meter:
    cdef readonly long long ticks
    cdef long long charged
    cdef readonly Lehmer random
    cdef object budget

    cpdef void count(self, long long ticks)
