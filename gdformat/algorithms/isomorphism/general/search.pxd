import cython

from gdformat.algorithms.isomorphism.general.links cimport Links
from gdformat.algorithms.isomorphism.general.partition cimport Partition
from gdformat.algorithms.isomorphism.general.piece cimport Piece
from gdformat.algorithms.structures.random_numbers cimport Lehmer
from gdformat.algorithms.structures.union_find cimport UnionFind
from gdformat.model.arrays cimport Scratch

cdef Scratch SCRATCH
cdef long long _WORK_PER_STEP, _BATCH, _REMEMBERED_BYTES
cdef object _FORM

@cython.final
cdef class Labeller:
    cdef readonly Partition partition
    cdef readonly list automorphisms
    cdef object budget
    cdef long long unpaid
    cdef Lehmer random
    cdef UnionFind pieces

    @cython.locals(piece=Piece, order="int[::1]", labelling=list, i=int)
    cpdef tuple label(self)

    cdef void pay(self, Partition partition) except *

    @cython.locals(n=int, order="int[::1]", used="int[::1]", i=int, j=int, v=int, groups=dict, labelled=list,
                   members=list, search=Search)
    cdef int[::1] assemble(self, Partition partition, Links links)

@cython.final
cdef class PathNode:
    cdef list children
    cdef dict lesser
    cdef int core, cells, tried, applied
    cdef Py_ssize_t traced

    @cython.locals(root=int, above=int)
    cdef int least(self, int child) except -1

@cython.final
cdef class Search:
    cdef Labeller labeller
    cdef Piece piece
    cdef Partition partition
    cdef Links links
    cdef list nodes, path, generators
    cdef dict leaves
    cdef bytes best_key
    cdef long long remembered
    cdef int[::1] order
    cdef object form

    @cython.locals(partition=Partition, node=PathNode, depth=int, child=int, first=bint, behind=bint)
    cdef run(self)

    @cython.locals(core=int)
    cdef bint _open(self, int within) except -1

    cdef int _next_child(self, PathNode node) except -2

    @cython.locals(v=int, one=int, other=int)
    cdef _join_orbits(self, PathNode node, int[::1] image)

    @cython.locals(partition=Partition, found=list, order="int[::1]", kept="int[::1]", is_best=bint, i=int)
    cdef _visit_leaf(self)

    @cython.locals(image="int[::1]", i=int, depth=int, moved=list, images=list)
    cdef _jump_back(self, int[::1] order, int[::1] earlier_order, list earlier_path)
