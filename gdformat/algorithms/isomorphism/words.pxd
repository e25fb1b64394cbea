import cython

@cython.locals(one=Py_ssize_t, other=Py_ssize_t, matched=Py_ssize_t, a=int, b=int)
cpdef int least_rotation(const int[::1] tokens, int length) except -1

@cython.final
cdef class Words:
    cdef int[::1] tokens, begin, end, spare

    @cython.locals(i=int, j=int)
    cdef int compare(self, int one, int other) except? -2147483647

    @cython.locals(width=Py_ssize_t, left=int, middle=int, right=int)
    cdef void sort(self, int[::1] words, int low, int high) except *

    @cython.locals(i=int, j=int)
    cdef void _merge(self, int[::1] words, int left, int middle, int right) except *
