"""An adjacency matrix in 64-bit words. Outside the loops over those, a set of vertices is the bits of an integer."""

from array import array

from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import Ints


class NeighbourBits:
    """The neighbours of v are the bits of `neighbours[v]`, and of the `width` words from `rows[v * width]`."""

    def __init__(self, graph: Adjacency) -> None:
        self.n = graph.n
        self.width = graph.n // 64 + 1
        self.rows = self.blank(graph.n)
        self.neighbours: list[int] = []
        self._fill(graph)

    def _fill(self, graph: Adjacency) -> None:
        for v in range(self.n):
            self.neighbours.append(self.bits(graph.heads_view, graph.start_view[v], graph.start_view[v + 1]))
            self.load(self.neighbours[v], self.rows, v * self.width)

    def blank(self, sets: int) -> "array[int]":
        """The words for so many empty sets."""
        return array("Q", bytes(8 * self.width * sets))

    def bits(self, vertices: Ints, begin: int, end: int) -> int:
        """The set of `vertices[begin:end]`."""
        if self.width == 1:
            word = 0
            one = 1
            for i in range(begin, end):
                word |= one << vertices[i]
            return word
        if end - begin == 1:
            vertex = vertices[begin]
            return 1 << vertex
        octets = bytearray(8 * self.width)
        for i in range(begin, end):
            octets[vertices[i] >> 3] |= 1 << (vertices[i] & 7)
        return int.from_bytes(octets, "little")

    def load(self, bits: int, words: "array[int]", at: int) -> None:
        """Write a set into the words from `at` on."""
        if self.width == 1:
            words[at] = bits
            return
        octets = bits.to_bytes(8 * self.width, "little")
        for i in range(self.width):
            word = 0
            for j in range(8 * i + 7, 8 * i - 1, -1):
                word = word << 8 | octets[j]
            words[at + i] = word

    def highest_bit(self, word: int) -> int:
        """Of a word that is not 0, by binary search."""
        at = 0
        step = 32 if word >> 16 else 8
        while step:
            at += step * (word >> (at + step) != 0)
            step >>= 1
        return at
