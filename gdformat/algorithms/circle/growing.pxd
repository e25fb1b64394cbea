import cython

from gdformat.algorithms.circle.chords cimport Chords
from gdformat.algorithms.split.forest cimport Forest
from gdformat.algorithms.split.growing cimport Grower
from gdformat.model.arrays cimport Scratch

cdef Scratch SCRATCH
cdef int PRIME, STAR, _MOST_MARKERS

cdef class ChordGrower(Grower):
    cdef bint is_stuck
    cdef int first, last
    cdef Chords chords
    cdef int[::1] mixed, inward, in_run, row

    @cython.locals(capacity=int)
    cdef void make_room(self)

    @cython.locals(f=Forest, mixed_count=int, marker=int, type=int, count=int, seed=int)
    cdef void prepare(self, int node)

    @cython.locals(f=Forest, centre=int, begin=int, count=int)
    cdef void lay_out_cleaned(self, bint is_star) noexcept

    @cython.locals(f=Forest, marker=int, is_mixed=bint, is_perfect=bint)
    cdef int list_kept(self, int at, int but, bint mixed, bint perfect) noexcept

    @cython.locals(f=Forest, upper=int, lower=int, centre=int)
    cdef int join(self, int child)

    @cython.locals(f=Forest, marker=int)
    cdef void attach(self, int node)

    cdef bint is_seen(self, int marker) noexcept
    cdef bint find_run(self, int seed, int count, int mixed_count) noexcept

    @cython.locals(chords=Chords, steps=int, size=int, found=bint, outermost=int, _=int)
    cdef bint slide(self, int port, int count, int mixed_count) noexcept
