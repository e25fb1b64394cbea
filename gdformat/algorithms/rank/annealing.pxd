import cython

from gdformat.algorithms.structures.bit_words cimport single, word_t, zero_words
from gdformat.algorithms.structures.random_numbers cimport Lehmer

@cython.final
cdef class _RowBasis:
    cdef int width
    cdef word_t[::1] rows, columns, basis, pivot_bit
    cdef int[::1] pivot_word

    @cython.locals(width=int, at=int, word=int, i=int, bits=word_t)
    cdef inline bint extend(self, int rank, int row) noexcept

@cython.final
cdef class Annealer:
    cdef readonly int n, width, overflow
    cdef public long long work
    cdef int words, layers, cap, spare, sides, filled, kept, leaving, coming, staying
    cdef bint linear
    cdef double[::1] powers
    cdef Lehmer random
    cdef _RowBasis basis
    cdef word_t[::1] vertices, present
    cdef int[::1] exponential, spanning, count, rank, leaf, slots, slot_of, order, edges_of_rank
    cdef long long[::1] cost, extra

    @cython.locals(i=int, side=int, best=int, hung=int, above=int, least=cython.longlong, passed=cython.longlong)
    cpdef insert(self, int vertex)

    @cython.locals(_=cython.longlong, side=int, before=int, after=int, allowed=cython.longlong)
    cpdef anneal(self, long long moves, long long temperature, int goal)

    @cython.locals(_=cython.longlong, factors="double[::1]", side=int, before=double, after=double)
    cpdef anneal_cost(self, long long sweeps, double temperature)

    @cython.locals(total=double, slot=int)
    cpdef double total_cost(self)

    @cython.locals(a=int, b=int, c=int)
    cdef double _node_cost(self, int one, int other, int third) noexcept

    @cython.locals(turn=int)
    cdef bint _propose(self, int side) noexcept

    @cython.locals(before=int, after=int, slot=int, word=int, layer=int, source=int, target=int, i=int)
    cdef void _swap(self, int side) noexcept

    cdef void _mark_present(self, int vertex) noexcept

    @cython.locals(side=int, word=int)
    cdef int _new_edge(self, int vertex) noexcept

    cdef void _new_node(self, int first, int second, int third) noexcept
    cdef void _hang(self, int side, int slot) noexcept

    @cython.locals(slot=int)
    cdef int _part(self, int side, int which) noexcept

    @cython.locals(i=int, listed=int)
    cdef void _walk(self) noexcept

    @cython.locals(i=int, rank=int)
    cdef void _refresh(self) noexcept

    @cython.locals(i=int)
    cdef void _recompute(self, int side) noexcept

    @cython.locals(words=int, word=int, inside=word_t, total=int, layer=int, first=int, second=int, result=int,
                   from_first=int, found=int, i=int, vertex=int)
    cdef int _unite(self, int one, int other, int target) noexcept
