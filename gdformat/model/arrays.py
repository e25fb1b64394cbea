"""Flat arrays of C ints, which compiled modules see as `int[::1]`."""

import sys
from array import array
from contextlib import suppress
from typing import TYPE_CHECKING, TypeAlias, cast

if TYPE_CHECKING:
    Ints: TypeAlias = array[int]
else:
    Ints = array

_ZERO = array("i", [0])
_MINUS_ONE = array("i", [-1])
_BLOCK = 4096  # The entries of a block for short arrays, which have at most an eighth of that.
_LONG = 1 << 15  # The least length of a long array.
_LONG_BLOCK = 1 << 21


def zeros(length: int) -> Ints:
    return _ZERO * length


def unset(length: int) -> Ints:
    """An array filled with -1, which stands for "none" throughout."""
    return _MINUS_ONE * length


class Scratch:
    """Arrays that are only ever indexed. Short ones are cut from a common block, and no part is handed out twice.

    Compiled code takes longer to get hold of a new array than to decompose a small graph with it. A slice costs next
    to nothing, and has its own bounds. Uncompiled, a slice is a copy, which serves as well.

    Long ones are cut from blocks of huge pages where the system has them, which spares most page faults and TLB misses.
    """

    def __init__(self) -> None:
        self.block = zeros(_BLOCK)
        self.used = 0  # The entries of `block` that are handed out.
        self.long_block = self.block[:0]  # What is left of it.

    def zeros(self, length: int) -> Ints:
        if length >= _LONG:
            if length > len(self.long_block):
                if length > _LONG_BLOCK // 4:
                    return _huge_pages(length)
                self.long_block = _huge_pages(_LONG_BLOCK)
            result = self.long_block[:length]
            self.long_block = self.long_block[length:]
            return result
        if not 0 < length <= _BLOCK // 8:
            return zeros(length)
        begin = self.used
        if begin + length > _BLOCK:
            self.block = zeros(_BLOCK)
            begin = 0
        self.used = begin + length
        return self.block[begin : begin + length]

    def unset(self, length: int) -> Ints:
        if _BLOCK // 8 < length < _LONG:
            return unset(length)
        result = self.zeros(length)
        for i in range(length):
            result[i] = -1
        return result


def _huge_pages(length: int) -> Ints:
    """Zeros, in whole pages of 2^21 bytes, which is 2^19 entries."""
    import mmap

    if sys.platform != "linux":
        return cast(Ints, memoryview(zeros(length)))
    try:
        pages = mmap.mmap(-1, (length // (1 << 19) + 1) << 21, mmap.MAP_PRIVATE)
    except OSError:
        raise MemoryError from None
    with suppress(OSError, AttributeError):
        pages.madvise(mmap.MADV_HUGEPAGE)
    return cast(Ints, memoryview(pages).cast("i")[:length])


SCRATCH = Scratch()
