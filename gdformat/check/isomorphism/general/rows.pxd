import cython

from gdformat.model.adjacency cimport Adjacency
from gdformat.model.arrays cimport Scratch

cdef Scratch SCRATCH

@cython.locals(n=int, pairs="int[::1]", at=Py_ssize_t, label=int, previous="long long", head="long long",
               length=Py_ssize_t, _=Py_ssize_t)
cdef int[::1] read_rows(list lengths, list heads, bint directed)

@cython.locals(pairs="int[::1]", n=int, start="int[::1]", ends="int[::1]", label_of="int[::1]", vertex_of="int[::1]",
               unlisted="int[::1]", at=Py_ssize_t, label=int, v=int, w=int, k=int)
cpdef misspelt_pair(Adjacency successors, list labelling, list lengths, list heads, bint directed)

@cython.final
cdef class Symmetries:
    cdef tuple layers
    cdef list colours
    cdef int n
    cdef int[::1] image, in_image_row

    @cython.locals(i=Py_ssize_t, v=int, w=int, work="long long", layer=Adjacency)
    cpdef check(self, list vertices, list images, str pointer)

    @cython.locals(target=int, low=int, high=int, kept=int, k=int, w=int)
    cdef bint _keeps_row(self, Adjacency layer, int v) except -1
