import cython

from gdformat.algorithms.structures.permutations cimport inverse

@cython.locals(start="const int[::1]", length="const int[::1]", ahead="const int[::1]", places=int, at=int, one=int)
cpdef intervals_of(cliques)

@cython.locals(start="int[::1]", length="const int[::1]", places=int, v=int)
cdef _turned(runs, int first)

@cython.locals(start="const int[::1]", length="const int[::1]", places=int, v=int)
cdef int _widest_around(runs, int arc) except -1

@cython.locals(start="const int[::1]", length="const int[::1]", place="const int[::1]", new_start="int[::1]",
               from_left="int[::1]", from_right="int[::1]", joining="int[::1]",
               places=int, v=int, end=int, leaves_left=bint, leaves_right=bint, low=int, high=int, zone=int, turn=int,
               first=int, last=int, at=int)
cdef _folded(runs, const int[::1] zones)

@cython.locals(start="const int[::1]", length="const int[::1]", reach="int[::1]", part="int[::1]", places=int, v=int,
               first=int, count=int, covered=int, at=int)
cdef _parts_without(runs, int clique)

@cython.locals(start="const int[::1]", length="const int[::1]", places=int, v=int, behind=int, last=int)
cdef int _arc_away(runs, int clique, const int[::1] part, int other) except -1

@cython.locals(depth="int[::1]", places=int, total=int, at=int)
cdef _depths(const int[::1] steps)
