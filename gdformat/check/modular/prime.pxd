import cython

from gdformat.model.adjacency cimport Adjacency
from gdformat.model.arrays cimport Scratch

cdef Scratch SCRATCH

@cython.final
cdef class PrimeChecker:
    cdef const int[::1] start, heads
    cdef int[::1] rows, row_start, row_end, vertex_at, place_of_vertex, position_at, place_of
    cdef int[::1] previous_cut, next_cut, named, walk
    cdef int size

    cdef set_up(self, Adjacency graph)

    cpdef check(self, vertices, proof, str pointer)

    @cython.locals(place=int, position=int)
    cdef read_order(self, int[::1] vertices, int[::1] order, str pointer)

    @cython.locals(place=int, vertex=int, other=int, i=int)
    cdef list_neighbours(self)

    cdef int place_at(self, int position) except -2

    @cython.locals(cut=int, step=int, begin=int, end=int)
    cdef check_splitting(self, int[::1] cuts, int[::1] splitters, str pointer)

    @cython.locals(middle=int, left=int, right=int)
    cdef bint splits(self, int splitter, int begin, int cut, int end) except -1

    @cython.locals(place=int, above=int, faulty=int, is_arc=bint, origin=int)
    cdef check_spanning_tree(self, int[::1] parents, bint outward, str pointer, str name)

    cdef bad_parent(self, int place, str pointer)

    @cython.locals(at=int, sees_tail=bint, sees_pivot=bint)
    cdef bint forces(self, int tail, int head) except -1

    @cython.locals(low=int, count=int, half=int)
    cdef int search_row(self, int place, int bound) except -1

@cython.locals(listed=list, flat="int[::1]", i=Py_ssize_t)
cdef int[::1] _flat(numbers)
