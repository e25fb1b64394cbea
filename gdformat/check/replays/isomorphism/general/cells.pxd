import cython

from gdformat.model.arrays cimport Scratch

cdef Scratch SCRATCH

@cython.final
cdef class Cells:
    cdef int n, layers, appended, initial_cells, queue_head, queue_tail, split_count, comparison
    cdef Py_ssize_t trace_length, least_trace_length
    cdef long long work
    cdef int[::1] row_start, heads, names, colour, at, place, cell, size, next_in_queue, count, counted
    cdef int[::1] first_with_count, next_with_count, moved, touched, splits, trace, least_trace

    @cython.locals(i=int)
    cdef int append(self, int v, int colour) except -1

    cdef bint is_discrete(self) noexcept

    @cython.locals(c=int)
    cdef int refine_colours(self) except -1

    cdef bint descend(self, int v) except -1

    @cython.locals(c=int, joined=int, i=int)
    cdef int ascend(self, int split_count, Py_ssize_t length) except -1

    @cython.locals(i=Py_ssize_t)
    cdef int keep_trace(self) except -1

    @cython.locals(n=Py_ssize_t, directed=bint, label="int[::1]", numbers="int[::1]", cursor="int[::1]",
                   filled=Py_ssize_t, i=int, v=int, k=int, row=int)
    cdef object form(self, int[::1] by_label)

    @cython.locals(c=int, end=int, layer=int)
    cdef int _refine(self) except -1

    @cython.locals(reached=int, i=int, row=int, k=int, v=int)
    cdef int _count(self, int layer, int begin, int end) except -1

    @cython.locals(greatest=int, touched_count=int, count=int, i=int, v=int, c=int, divided=list)
    cdef int _split_cells(self, int reached) except -1

    @cython.locals(end=int, earlier=int, fragment=int, unqueued=int, i=int)
    cdef int _divide(self, int c) except -1

    cdef inline int _swap(self, int u, int v) except -1

    cdef inline int _enqueue(self, int c) except -1

    @cython.locals(is_longer=bint)
    cdef inline int _extend_trace(self, int number) except -1
