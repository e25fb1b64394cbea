import cython

@cython.final
cdef class NoSplitChecker:
    cdef const int[::1] start, heads
    cdef int[::1] place_of, marker_at, rows, row_start, row_filled, depth, link, branch, lowest, highest
    cdef int[::1] previous_cut, next_cut, parent, climbed_from
    cdef int size

    cpdef check(self, int begin, int end, proof, str pointer)

    @cython.locals(place=int, marker=int, vertex=int, other=int, i=int)
    cdef read_order(self, int begin, list order, str pointer)

    @cython.locals(place=int)
    cdef check_layers(self, str pointer)

    @cython.locals(begin=int, end=int, place=int, i=int, one=int, other=int)
    cdef check_branches(self, str pointer)

    cdef int find(self, int place)

    @cython.locals(needed=int, cut=int, step=int, begin=int, end=int, marker=int, branch=int)
    cdef check_splitting(self, list cuts, list splitters, str pointer)

    cdef bint is_cut_place(self, int cut)

    @cython.locals(middle=int, left=int, right=int)
    cdef bint splits(self, int splitter, int begin, int cut, int end)

    @cython.locals(marker=int, place=int, given=int, above=int, origin=int)
    cdef check_spanning_tree(self, list parents, bint outward, str pointer)

    cdef bint forces(self, int tail, int head)

    @cython.locals(at=int)
    cdef bint adjacent(self, int place, int other)

    @cython.locals(low=int, high=int, middle=int)
    cdef int search_row(self, int place, int bound)
