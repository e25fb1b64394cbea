import cython

from gdformat.model.arrays cimport Scratch

cdef Scratch SCRATCH

@cython.final
cdef class UnionFind:
    cdef int[::1] link

    cpdef int find(self, int item) noexcept
    cpdef int unite(self, int one, int other) noexcept
    cpdef bint outranks(self, int root, int other_root) noexcept
    cpdef bint is_root(self, int item) noexcept

    @cython.locals(i=int)
    cpdef void separate(self, const int[::1] items, int count) noexcept

cpdef int root_of(int[::1] parent, int item) noexcept
