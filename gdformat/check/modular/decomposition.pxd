import cython

@cython.locals(unproved=dict, i=Py_ssize_t, children=list, pointer=str)
cpdef check_primes(graph, tree, speaker_of, witness, dict primes)

cdef _take(dict unproved, node, str pointer)

@cython.locals(speakers="int[::1]", known="const int[::1]", i=Py_ssize_t)
cdef _speakers(speaker_of, list children)
