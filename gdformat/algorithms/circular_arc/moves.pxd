import cython

from gdformat.algorithms.circular_arc.signed_arcs cimport SignedArcs
from gdformat.algorithms.structures.bit_words cimport BitRows, lowest, single, word_t
from gdformat.model.arrays cimport Scratch

cdef Scratch SCRATCH

@cython.final
cdef class Moves:
    cdef readonly int anchor, count
    cdef int live_count, fixed
    cdef int[::1] arc, number, live, queue, parent
    cdef BitRows apart, nested, beside, steps, unseen

    @cython.locals(sign=int, a=int)
    cdef void choose(self, SignedArcs arcs) noexcept

    @cython.locals(p=int, q=int, a=int, b=int, is_clear=bint)
    cdef void tabulate(self, SignedArcs arcs) noexcept

    @cython.locals(i=int)
    cdef void fix(self, int fixed) noexcept

    @cython.locals(size=int, done=int, p=int, is_clear=bint, at=int, i=int, reached=word_t)
    cdef int search(self, int start) noexcept

    cdef inline int next_hit(self, int p, bint is_clear, int at) noexcept

    @cython.locals(width=Py_ssize_t, found=word_t)
    cdef inline word_t reached(self, int p, bint is_clear, int i) noexcept

    cdef list path(self, int fixed, int start, int goal)
