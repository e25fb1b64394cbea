import cython

@cython.locals(depth=Py_ssize_t, deepest=Py_ssize_t, at=Py_ssize_t, quoted=bint, byte=int)
cpdef tuple json_depths(bytes text)

@cython.locals(i=Py_ssize_t)
cpdef renumber(int[::1] pairs, const int[::1] number)

@cython.locals(number=dict, places="int[::1]", i=Py_ssize_t)
cpdef tuple numbered(list values)

@cython.final
cdef class NumberLines:
    cdef bytes text
    cdef Py_ssize_t at
    cdef readonly Py_ssize_t rows, weights
    cdef readonly int lowest, highest
    cdef readonly bint has_arcs
    cdef readonly object values, imaginary_parts, leading

    @cython.locals(ends="int[::1]", values="double[::1]", mark=int, i=Py_ssize_t, end=int)
    cpdef read_edges(self, int n, bytes comment_marks)

    @cython.locals(ends="int[::1]", reals="double[::1]", kept=Py_ssize_t, weighted=bint, real=double, imaginary=double)
    cpdef read_entries(self, int rows, int columns, int values)

    @cython.locals(ends="int[::1]", kept=Py_ssize_t)
    cpdef read_lists(self, int n, int leading, bint weighted)

    @cython.locals(byte=int)
    cdef int peek(self) except -1

    cdef void next_line(self)

    cdef void require_line_end(self)

    @cython.locals(begin=Py_ssize_t, value=cython.longlong)
    cdef int integer(self, int least, int most) except -1

    @cython.locals(begin=Py_ssize_t)
    cdef double real(self) except? -1
