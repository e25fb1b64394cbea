# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""Sets of up to 64 members as machine words, and matrices of bits as rows of such words."""

from array import array

_ODD_BITS = 0x5555555555555555
_ODD_PAIRS = 0x3333333333333333
_ODD_NIBBLES = 0x0F0F0F0F0F0F0F0F
_BYTES = 0x0101010101010101
_ZERO = array("Q", [0])


def zero_words(length: int) -> "array[int]":
    return _ZERO * length


def single(member: int) -> int:
    one = 1  # Typed as a word, since C would shift a literal 1 within 32 bits.
    return one << member


def size_of(bits: int) -> int:
    """The bits are added in pairs, then nibbles, then bytes."""
    bits -= bits >> 1 & _ODD_BITS
    bits = (bits & _ODD_PAIRS) + (bits >> 2 & _ODD_PAIRS)
    return ((bits + (bits >> 4)) & _ODD_NIBBLES) * _BYTES >> 56 & 255


def lowest(bits: int) -> int:
    """The least member of a set that has one."""
    return size_of(~bits & (bits - 1))


class BitRows:
    """The row r is the `width` words from `words[r * width]` on."""

    def __init__(self, rows: int, columns: int) -> None:
        self.width = (columns + 63) >> 6
        self.words = zero_words(rows * self.width + 1)

    def has(self, row: int, column: int) -> bool:
        return self.words[row * self.width + (column >> 6)] >> (column & 63) & 1 != 0

    def add(self, row: int, column: int) -> None:
        self.words[row * self.width + (column >> 6)] |= single(column & 63)

    def copy(self, row: int, source: "BitRows", other: int) -> None:
        for i in range(self.width):
            self.words[row * self.width + i] = source.words[other * self.width + i]

    def intersect(self, row: int, source: "BitRows", other: int) -> bool:
        """Keep what a row of `source` has too. Returns whether anything is left."""
        left = 0
        for i in range(self.width):
            self.words[row * self.width + i] &= source.words[other * self.width + i]
            left |= self.words[row * self.width + i]
        return left != 0

    def is_subset(self, row: int, other: int) -> bool:
        for i in range(self.width):
            if self.words[row * self.width + i] & ~self.words[other * self.width + i]:
                return False
        return True
