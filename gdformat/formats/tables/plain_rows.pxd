import cython

from gdformat.model.arrays cimport Scratch

ctypedef unsigned long long word_t

cdef Scratch SCRATCH
cdef Py_ssize_t _BATCH

@cython.final
cdef class _NameTable:
    cdef bytes data
    cdef const unsigned char[::1] text
    cdef list names
    cdef word_t multiplier, all_ones
    cdef int bits
    cdef word_t[::1] slots
    cdef long long[::1] starts

    @cython.locals(key=word_t, length=word_t, at=Py_ssize_t)
    cdef inline word_t key_of(self, Py_ssize_t begin, Py_ssize_t end) noexcept

    @cython.locals(earlier="unsigned long long[::1]", starts="long long[::1]", i=Py_ssize_t, slot=Py_ssize_t)
    cdef make_room(self, count)

    @cython.locals(slot=Py_ssize_t)
    cdef inline int number_of(self, word_t key, Py_ssize_t begin, Py_ssize_t end) except -1

    cdef inline Py_ssize_t _first_slot(self, word_t key) noexcept

    @cython.locals(start=Py_ssize_t, i=Py_ssize_t, differences=int)
    cdef bint _spells(self, Py_ssize_t number, Py_ssize_t begin, Py_ssize_t end) except -1

@cython.final
cdef class PlainRows:
    cdef bytes data
    cdef const unsigned char[::1] text, is_plain
    cdef Py_ssize_t begin, rows, width
    cdef int delimiter, other_delimiter
    cdef readonly Py_ssize_t weights
    cdef readonly bint ends_in_words

    @cython.locals(ends="int[::1]", text="const unsigned char[::1]", at=Py_ssize_t, begin=Py_ssize_t, i=Py_ssize_t,
                   value=int, greatest=int, byte=int)
    cpdef numbers(self)

    @cython.locals(ends="int[::1]", text="const unsigned char[::1]", is_plain="const unsigned char[::1]",
                   keys="unsigned long long[::1]", spans="long long[::1]",
                   table=_NameTable, at=Py_ssize_t, begin=Py_ssize_t, batch=Py_ssize_t, count=Py_ssize_t, i=Py_ssize_t)
    cpdef names(self)

    @cython.locals(further=Py_ssize_t, byte=int)
    cdef inline Py_ssize_t _pass_field_end(self, Py_ssize_t at, Py_ssize_t field) except -2

@cython.locals(number="int[::1]", i=Py_ssize_t, value=int, count=int, labels=list)
cpdef ranked(int[::1] pairs, int greatest)
