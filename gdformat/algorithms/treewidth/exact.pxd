import cython

from gdformat.algorithms.structures.bit_words cimport lowest, single, size_of, word_t, zero_words
from gdformat.algorithms.treewidth.meter cimport Meter
from gdformat.model.adjacency cimport Adjacency

cdef long long _MOST_REPLAY_STEPS

@cython.final
cdef class Exact:
    cdef readonly list order
    cdef readonly bint is_wider
    cdef int n, k, largest
    cdef Py_ssize_t filled
    cdef Meter meter
    cdef word_t[::1] rows, bundles
    cdef word_t free, uncovered
    cdef dict made_of
    cdef list waiting

    @cython.locals(deadline=cython.longlong, replay_steps=cython.longlong)
    cpdef run(self, long long ticks)

    @cython.locals(vertex=int)
    cpdef list clique_first(self)

    @cython.locals(everyone=word_t, largest=word_t, clique=word_t, vertex=int, i=int)
    cdef void _read(self, Adjacency graph)

    @cython.locals(clique=word_t, common=word_t, untried=word_t, most=int, other=int)
    cdef word_t _clique_around(self, int vertex) noexcept

    @cython.locals(earlier=Py_ssize_t, i=Py_ssize_t, hubs=word_t)
    cdef void _combine(self, word_t block, word_t border)

    @cython.locals(longer="unsigned long long[::1]", hub=int, beyond=word_t)
    cdef void _add_bundle(self, word_t bundle, word_t border, word_t hubs)

    @cython.locals(block=word_t, untried=word_t, vertex=int)
    cdef void _add_block(self, word_t bundle, int hub, word_t border)

    @cython.locals(block=word_t, bundle=word_t, taken_in=word_t, hub=int, vertex=int)
    cdef list _order_of(self, word_t vertices)

    @cython.locals(component=word_t, reached=word_t, vertex=int)
    cdef word_t _component(self, word_t vertices) noexcept
