import cython

ctypedef unsigned long long word

cdef word _ODD_BITS, _ODD_PAIRS, _ODD_NIBBLES, _BYTES

@cython.locals(n=object, clique_size=object)  # Shifts by them must not overflow.
cpdef bint has_order(report, list neighbours, k)

@cython.final
cdef class _Blocks:
    cdef object report
    cdef word[::1] rows, bundles
    cdef word outside_clique, uncovered
    cdef int k
    cdef Py_ssize_t filled
    cdef set known
    cdef list blocks

    @cython.locals(done=Py_ssize_t, earlier=Py_ssize_t, i=Py_ssize_t, block=word, border=word, hubs=word,
                   joint_border=word)
    cpdef bint cover(self)

    @cython.locals(hub=word, beyond=word)
    cdef void _add_bundle(self, word bundle, word border, word hubs)

    @cython.locals(untried=word, vertex=word)
    cdef void _add_block(self, word block, word border)

cdef int _bit_count(word bits) noexcept
