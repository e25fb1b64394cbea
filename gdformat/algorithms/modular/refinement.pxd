import cython

from gdformat.model.adjacency cimport Adjacency
from gdformat.model.arrays cimport Scratch

cdef Scratch SCRATCH

@cython.final
cdef class Refinement:
    cdef const int[::1] start, heads
    cdef int[::1] order, place, part, part_begin, part_end
    cdef int[::1] split_begin, split_end, cuts, splitters
    cdef int[::1] moved, touched, outsiders, first_link, next_link, link_end
    cdef unsigned char[::1] alone
    cdef int part_count, boundary, split_count, touched_count
    cdef bint orients, complement

    @cython.locals(n=int, vertex=int)
    cdef set_up(self, Adjacency graph)

    @cython.locals(at=int)
    cdef void add_part(self, int begin, int end) noexcept

    cdef void shrink_part(self, int part, int begin, int end) noexcept

    @cython.locals(vertex=int)
    cdef void restart(self, int begin, int end, int pivot) noexcept

    cdef bint all_alone(self, int begin, int end) noexcept

    cdef inline int end_of_part(self, int at) noexcept

    @cython.locals(pivot=int, done=int, all_singletons=int, neighbours=int, i=int, cut=int)
    cdef void refine(self, int begin, int end)

    @cython.locals(links=int, outsider_count=int, at=int, x=int, y=int, i=int, link=int, splittable=bint)
    cdef void refine_halves(self, int small_begin, int small_end, int large_begin, int large_end) noexcept

    @cython.locals(splitter_is_later=bint)
    cdef bint neighbours_go_first(self, int part, int splitter_place) noexcept

    @cython.locals(part=int, moved=int, target=int, other=int)
    cdef void move(self, int vertex, int splitter_place) noexcept

    @cython.locals(i=int, part=int, moved=int, begin=int, end=int, cut=int)
    cdef void split_touched(self, int splitter) noexcept
