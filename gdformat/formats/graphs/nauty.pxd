import cython

cdef dict _FORMATS

@cython.locals(first=Py_ssize_t, ones=Py_ssize_t, begin=Py_ssize_t, has_short_size=bint)
cdef tuple _decode(bytes line, str format, limits)
