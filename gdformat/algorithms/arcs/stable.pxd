import cython

from gdformat.algorithms.structures.permutations cimport inverse
from gdformat.model.arrays cimport Scratch

cdef Scratch SCRATCH

@cython.locals(start="const int[::1]", length="const int[::1]", shortest="int[::1]", first_gap="int[::1]",
               next_gap="int[::1]", new_start="int[::1]", new_length="int[::1]", begins="int[::1]", places=int, v=int,
               at=cython.longlong, count=int, low=int, high=int, middle=int)
cdef _stretched(runs)

@cython.locals(n=int, v=int, place="const int[::1]", start="int[::1]", length="int[::1]")
cdef _mirrored_apart(runs)

@cython.locals(start="const int[::1]", length="const int[::1]", places=int, first=int, last=int, nearest_first=int,
               nearest_last=int, v=int, ahead=int, behind=int)
cpdef list between_gaps(runs, int ending, int starting)

@cython.locals(start="const int[::1]", length="const int[::1]", soonest="int[::1]", places=int, v=int, behind=int,
               blocked=bint, found=list)
cpdef list maximal_clique(runs, list members)

cdef void _record(int[::1] tree, Py_ssize_t at, int value)

@cython.locals(result=int)
cdef int _least(int[::1] tree, int at)
