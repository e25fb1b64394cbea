import cython

@cython.final
cdef class Rows:
    cdef bytes text, is_mark
    cdef int delimiter
    cdef bint ended
    cdef readonly bint ends_in_words
    cdef readonly Py_ssize_t at, row_begin, weights
    cdef public Py_ssize_t watched_column
    cdef readonly list comments, watched, names

    @cython.locals(row=list)
    cpdef next_row(self)

    @cython.locals(ends="int[::1]", kept=Py_ssize_t, tail=bytes, head=bytes, watched=bytes, field=bytes, column=Py_ssize_t,
                   filled=Py_ssize_t, weighted=bint, number=dict)
    cpdef read_pairs(self, Py_ssize_t first, Py_ssize_t second, Py_ssize_t width, bint exact, plain)

    @cython.locals(byte=int)
    cdef bint find_row(self) except -1

    @cython.locals(text=bytes, byte=int, begin=Py_ssize_t, at=Py_ssize_t, field=bytes)
    cdef bytes field(self)

    @cython.locals(begin=Py_ssize_t, end=Py_ssize_t)
    cdef bytes quoted(self)

    @cython.locals(byte=int)
    cdef int skip_blanks(self) except -1

    cdef void skip_line(self)
