import cython

ctypedef unsigned long long word_t

cdef word_t _ODD_BITS, _ODD_PAIRS, _ODD_NIBBLES, _BYTES
cdef object _ZERO

cpdef zero_words(Py_ssize_t length)

@cython.locals(one=word_t)
cpdef word_t single(int member) noexcept

cpdef int size_of(word_t bits) noexcept

cpdef int lowest(word_t bits) noexcept

@cython.final
cdef class BitRows:
    cdef Py_ssize_t width
    cdef word_t[::1] words

    cdef bint has(self, int row, int column) noexcept
    cdef void add(self, int row, int column) noexcept

    @cython.locals(i=Py_ssize_t)
    cdef void copy(self, int row, BitRows source, int other) noexcept

    @cython.locals(i=Py_ssize_t, left=word_t)
    cdef bint intersect(self, int row, BitRows source, int other) noexcept

    @cython.locals(i=Py_ssize_t)
    cdef bint is_subset(self, int row, int other) noexcept
