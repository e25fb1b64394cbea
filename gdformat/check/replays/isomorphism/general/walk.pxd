import cython

from gdformat.check.replays.isomorphism.general.cells cimport Cells
from gdformat.check.replays.isomorphism.general.pieces cimport Pieces
from gdformat.model.adjacency cimport Adjacency
from gdformat.model.arrays cimport Scratch

cdef Scratch SCRATCH
cdef long long _READS_PER_STEP
cdef object _BY_FORM

@cython.final
cdef class Permutation:
    cdef int[::1] sources, images

@cython.final
cdef class Branching:
    cdef int[::1] core
    cdef list children, permutations
    cdef int split_count
    cdef Py_ssize_t trace_length

@cython.final
cdef class Walk:
    cdef object report
    cdef long long reads
    cdef dict automorphisms
    cdef Cells root
    cdef int[::1] number

    cpdef spend(self, long long reads)

    @cython.locals(i=Py_ssize_t, moves=list)
    cpdef admit(self, list vertices, list images)

    @cython.locals(cells=Cells, c=int, v=int, k=int)
    cpdef list refinement(self)

    @cython.locals(by_label="int[::1]")
    cpdef int[::1] canonical_order(self)

    cpdef tuple canonical_rows(self)

    @cython.locals(by_label="int[::1]", taken="int[::1]", solved=list, members=list, i=int, p=int, v=int, c=int)
    cdef int[::1] _label_leaf(self, Cells cells, Pieces pieces)

    @cython.locals(pieces=Pieces, path=list, least=tuple, core="int[::1]", by_label="int[::1]", node=Branching, i=int,
                   has_lesser_trace=bint)
    cdef tuple _least_leaf(self, Cells cells, list members)

    @cython.locals(node=Branching)
    cdef bint _advance(self, Cells cells, list path) except -1

    @cython.locals(node=Branching, target=list, lesser="int[::1]", permutation=Permutation, c=int, i=int, u=int, v=int)
    cdef Branching _branch(self, Cells cells, Pieces pieces, int[::1] core, list usable)

    @cython.locals(vertices=list, images=list, permutation=Permutation, is_inside=bint, v=int, i=int, source=int,
                   image=int)
    cdef list _permutations_of(self, Cells cells)

    cdef _spend_work(self, Cells cells)

@cython.locals(i=int)
cdef bint _keeps_cells(Cells cells, Permutation permutation) except -1

cdef int _least_in_orbit(int[::1] lesser, int v) except -1

@cython.locals(successors=Adjacency, cells=Cells, v=int, rank="int[::1]", order="int[::1]")
cdef Cells _coloured(tuple layers, list colours)
