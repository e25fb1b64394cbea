import cython

@cython.final
cdef class Lehmer:
    cdef long long state

    cpdef int below(self, int bound) noexcept
    cpdef int scaled_below(self, int bound) noexcept
    cdef long long _advance(self) noexcept
