import cython

@cython.final
cdef class Cut:
    cdef int n, layers
    cdef long long far
    cdef long long[::1] rows, echelon, pivot, independent
    cdef int[::1] begin

    @cython.locals(rank=int, layer=int, vertex=int, row=cython.longlong, independent=cython.longlong, first=int,
                   seen=cython.longlong)
    cpdef int place(self, long long near, long long far) noexcept

    @cython.locals(gain=int, layer=int)
    cpdef int gain_near(self, int vertex) noexcept

    @cython.locals(gain=int, layer=int)
    cpdef int gain_far(self, int vertex) noexcept

    @cython.locals(gain=int, layer=int, one=cython.longlong, unit=cython.longlong, row=cython.longlong)
    cpdef int gain_crossing(self, int vertex) noexcept

    cdef inline long long _beyond_span(self, int layer, long long row) noexcept

    @cython.locals(i=int, if_pivot=cython.longlong)
    cdef inline long long _remainder(self, long long row, int begin, int end) noexcept
