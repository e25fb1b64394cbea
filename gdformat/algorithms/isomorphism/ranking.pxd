import cython

from gdformat.algorithms.isomorphism.words cimport Words, least_rotation
from gdformat.algorithms.structures.permutations cimport gather
from gdformat.algorithms.structures.sorting cimport group_starts, order_by
from gdformat.model.arrays cimport Scratch

cdef Scratch SCRATCH

@cython.locals(sorter=_Sorter)
cpdef arrange(outline)

@cython.final
cdef class _Spans:
    cdef const int[::1] start, length, tag

@cython.locals(child_start="const int[::1]", node="const int[::1]", begin="const int[::1]", length="const int[::1]",
               slot="int[::1]", i=int, degree=int)
cdef _slots_of_spans(outline, bint by_end)

@cython.final
cdef class _Sorter:
    cdef int root, filled
    cdef const int[::1] child_start, given, freedom, mark_start, mark
    cdef int[::1] children, parent, reversed, weight, rank, ahead, behind
    cdef _Spans forward, backward
    cdef Words words

    @cython.locals(size="int[::1]", queue="int[::1]", found=int, i=int, slot=int, node=int)
    cdef weigh(self, arrangement)

    @cython.locals(placed="int[::1]", low=int, high=int, i=int, node=int, same=bint, above=int)
    cdef void rank_all(self, int[::1] by_weight) except *

    @cython.locals(i=int)
    cdef void _write_word(self, int node) except *

    cdef void _emit(self, int token) except *

    @cython.locals(length=int, cyclic=bint, from_ahead=Py_ssize_t, from_behind=Py_ssize_t, reverse=bint, i=int,
                   tokens="int[::1]", offset=Py_ssize_t, turn=int, begin=int, degree=int, position=int)
    cdef void _orient(self, int node) except *

    @cython.locals(length=int, i=int, slot=int, j=int)
    cdef int _read(self, int node, bint reverse, _Spans spans, int[::1] tokens) except -1

    @cython.locals(size="const int[::1]", first="int[::1]", position="int[::1]", leaves="int[::1]",
                   postorder="int[::1]", before="int[::1]", i=int, node=int, place=int, listed=int, slot=int, child=int)
    cdef void lay_out(self, const int[::1] by_weight, arrangement) except *
