import cython

from gdformat.algorithms.structures.permutations cimport gather, identity
from gdformat.model.sorting cimport counting_sort

@cython.locals(level=int, key="const int[::1]", bound=Py_ssize_t)
cpdef order_by(list keys)

@cython.locals(back="int[::1]", i=int)
cpdef counted_back(const int[::1] key, int top)

@cython.locals(result=int, i=int)
cpdef int greatest(const int[::1] values) except -1

@cython.locals(start="int[::1]", i=int)
cpdef group_starts(const int[::1] key, int bound)
