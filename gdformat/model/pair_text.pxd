import cython

@cython.locals(ends="int[::1]", opened=Py_ssize_t, at=Py_ssize_t, count=Py_ssize_t, depth=int, in_pair=int,
               byte=int, value=cython.longlong)
cpdef parse_pairs(const unsigned char[::1] text, long long bound, limits)

cpdef bytearray format_pairs(const int[::1] pairs)

@cython.locals(text="unsigned char[::1]", length=Py_ssize_t, i=Py_ssize_t, at=Py_ssize_t, value=cython.uint)
cdef bytearray _formatted(const int[::1] numbers, bint in_pairs)

cdef int _digits(unsigned int value) noexcept
