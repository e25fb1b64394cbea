import cython

from gdformat.model.arrays cimport Scratch

cdef Scratch SCRATCH

@cython.locals(ends="int[::1]", heads="int[::1]", row=dict, data=dict, u=int, i=Py_ssize_t, longest=Py_ssize_t,
               least=int, attributes=Py_ssize_t, total=Py_ssize_t, kept=Py_ssize_t, edge=Py_ssize_t, columns=dict)
cpdef tuple pairs_of(list rows, dict number, bint directed)

@cython.locals(values=list, data=dict, i=Py_ssize_t)
cdef bint _enter_alike(dict columns, Py_ssize_t edge, list row, const int[::1] heads, int least,
                       Py_ssize_t attributes) except -1

@cython.locals(values=list)
cdef _enter(dict columns, Py_ssize_t edge, dict data)
