import cython

from gdformat.algorithms.structures.permutations cimport gather, identity, inverse

@cython.locals(places=int, far=int, next_marked="int[::1]", next_unmarked="int[::1]", soonest="int[::1]",
               whose="int[::1]", place=int, side=int, begin=int, end=int, turn=int)
cdef _separated_pair(const int[::1] low, const int[::1] high, const int[::1] leader, int wanted, const int[::1] held,
                     int value)
