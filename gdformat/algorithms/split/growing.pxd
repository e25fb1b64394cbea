import cython

from gdformat.algorithms.split.forest cimport Forest
from gdformat.model.arrays cimport Scratch

cdef Scratch SCRATCH
cdef int CLIQUE, STAR, PRIME

cdef class Grower:
    cdef Forest forest
    cdef int n, vertex, round, chosen_count, moved, moved_count, kept
    cdef int[::1] chosen, tops, phase

    @cython.locals(f=Forest, parent=int, type=int, node=int)
    cdef void at_edge(self, int child, bint lower, bint upper)

    @cython.locals(f=Forest)
    cdef bint can_take(self, int node, int marker, int type, bint is_perfect) noexcept

    @cython.locals(f=Forest)
    cdef void as_twin(self, int node, int marker)

    @cython.locals(f=Forest, rest=bint, lower=int)
    cdef void at_degenerate(self, int node)

    cdef void at_prime(self, int node)

    @cython.locals(f=Forest, count=int, done=int, node=int, centre_on_top=bint, marker=int, phase=int, i=int)
    cdef void at_mixed_subtree(self, int apex)

    cdef void prepare(self, int node)
    cdef int join(self, int child)

    @cython.locals(f=Forest, marker=int, following=int)
    cdef void gather(self, int node) noexcept

    cdef void keep(self, int marker) noexcept

    @cython.locals(missing=int)
    cdef int missing_from(self, int node, int marker) noexcept

    @cython.locals(f=Forest, others=int, marker=int, centre_is_perfect=bint)
    cdef int clean(self, int node)

    @cython.locals(f=Forest, marker=int, other=int)
    cdef void list_edges(self, int node)

    cdef void choose_perfect(self, int marker) noexcept

    @cython.locals(f=Forest, marker=int, i=int)
    cdef void attach(self, int node)
