import cython

from gdformat.model.arrays cimport Scratch

cdef Scratch SCRATCH

@cython.locals(start="int[::1]", i=Py_ssize_t)
cpdef int[::1] counting_sort(const int[::1] items, const int[::1] keys, Py_ssize_t bound, int[::1] ordered)

@cython.locals(keys="int[::1]", ordered="int[::1]", i=Py_ssize_t)
cpdef int[::1] sorted_by(const int[::1] items, const int[::1] key, Py_ssize_t bound)

@cython.locals(items="int[::1]", i=int)
cpdef int[::1] indices(int count)
