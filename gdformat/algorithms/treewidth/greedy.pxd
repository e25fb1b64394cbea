import cython

from gdformat.algorithms.structures.bit_words cimport lowest, single, size_of, word_t, zero_words
from gdformat.algorithms.treewidth.heap cimport VertexHeap
from gdformat.algorithms.treewidth.meter cimport Meter
from gdformat.algorithms.treewidth.shrinking cimport ShrinkingGraph
from gdformat.model.adjacency cimport Adjacency
from gdformat.model.arrays cimport Scratch

cdef Scratch SCRATCH
cdef long long _MOST_NEW_EDGES, _MOST_ENTRIES, _POSTPONED, _MOST_FILL
cdef int _PLANES
cdef object _ZERO

@cython.final
cdef class Greedy:
    cdef readonly list order
    cdef list names
    cdef bint counts_fill, takes_mean
    cdef int noise, ceiling, greatest_degree, left
    cdef long long room
    cdef Meter meter
    cdef VertexHeap heap
    cdef long long[::1] fill
    cdef int[::1] weight

    @cython.locals(sparse=ShrinkingGraph)
    cpdef run(self, Adjacency graph)

    @cython.locals(vertex=int)
    cdef void _begin(self, list names)

    @cython.locals(score=cython.longlong)
    cdef void _score(self, int vertex, int degree) noexcept

    cdef bint _goes_on(self) noexcept

    cdef void _record(self, int vertex, int degree)

cdef bint _is_dense(long long n, long long m) noexcept

@cython.final
cdef class _SparseElimination:
    cdef ShrinkingGraph graph
    cdef Greedy greedy

    @cython.locals(graph=ShrinkingGraph, greedy=Greedy, most_edges=cython.longlong, vertex=int)
    cpdef bint run(self)

    @cython.locals(graph=ShrinkingGraph, fill="long long[::1]", degree=cython.longlong, higher=cython.longlong,
                   i=Py_ssize_t, j=Py_ssize_t, u=int)
    cdef void _count_fill(self, int vertex)

    @cython.locals(graph=ShrinkingGraph, greedy=Greedy, degree=int, i=int, j=int, u=int)
    cdef void _eliminate(self, int vertex)

    @cython.locals(graph=ShrinkingGraph, greedy=Greedy, shared=int, i=int, other=int)
    cdef void _count_new_edge(self, int u, int v)

@cython.final
cdef class _DenseElimination:
    cdef Adjacency graph
    cdef Greedy greedy
    cdef Py_ssize_t span
    cdef word_t[::1] rows, planes
    cdef int[::1] degree, listed

    @cython.locals(graph=Adjacency, greedy=Greedy, u=int, i=int)
    cpdef run(self)

    @cython.locals(greedy=Greedy, span=Py_ssize_t, degree=int, at=Py_ssize_t, bits=word_t, u=int, i=int)
    cdef void _eliminate(self, int vertex)

    @cython.locals(span=Py_ssize_t, shared=int, at=Py_ssize_t, carry=word_t, plane=Py_ssize_t)
    cdef void _add_edge(self, int u, int v)

    @cython.locals(greedy=Greedy, at=Py_ssize_t, changed=word_t, digit=int, bits=word_t, vertex=int)
    cdef void _apply_planes(self)
