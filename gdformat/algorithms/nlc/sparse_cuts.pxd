import cython

from gdformat.algorithms.structures.permutations cimport identity
from gdformat.algorithms.structures.union_find cimport root_of
from gdformat.model.sorting cimport counting_sort

@cython.final
cdef class _SparseCutter:
    cdef int n, first_one, begin, middle, end
    cdef int[::1] start, stop, heads, order, place, unseen, part, stack, finished, next_edge, next_place

    @cython.locals(nodes=list, pending=list, children=list, count=int, relation=int, at=int, i=int,
                   part_start="int[::1]")
    cpdef tuple decompose(self)

    @cython.locals(backward=int, done=int, at=int, count=int, v=int)
    cdef int _find_parts(self, int relation) except -1

    @cython.locals(at=int)
    cdef void _reset(self)

    @cython.locals(depth=int, u=int, v=int)
    cdef int _search(self, int root, int relation, int part, int done) except -1

    @cython.locals(edge=int, v=int, at=int, end=int)
    cdef int _next_forced(self, int u, int asked) except -2

    @cython.locals(i=int, at=int, v=int, kept=int, keys="int[::1]", ordered="int[::1]", part_start="int[::1]")
    cdef int[::1] _separate(self, int count)
