import cython

@cython.locals(items="int[::1]", i=int)
cpdef identity(int count)

@cython.locals(place="int[::1]", i=int)
cpdef inverse(const int[::1] permutation)

@cython.locals(gathered="int[::1]", i=int)
cpdef gather(const int[::1] values, const int[::1] items)
