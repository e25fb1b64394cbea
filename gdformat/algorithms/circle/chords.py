# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""Chord diagrams that are joined in constant time, since none has a direction in which it is read.

These are the consistent symmetric cycles of Gioan, Paul, Tedder and Corneil, "Practical and efficient circle graph
recognition" (2014). A *port* is one side of one end of a chord: 4c + 2e + s for the side s of the end e of the chord c.
`link` pairs the ports that face each other along the circle. So a walk that arrives at the port p leaves by p ^ 1.
"""

from gdformat.algorithms.split.forest import grown
from gdformat.model.arrays import SCRATCH, Ints


class Chords:
    def __init__(self, capacity: int) -> None:
        self.link = SCRATCH.zeros(4 * capacity)

    def reserve(self, capacity: int) -> None:
        self.link = grown(self.link, 4 * capacity)

    def connect(self, one: int, other: int) -> None:
        self.link[one] = other
        self.link[other] = one

    def lay_out(self, chords: Ints, count: int, is_star: bool) -> None:
        """A clique a b c a b c, or a star a b c a c b with its centre first."""
        for i in range(1, count):
            self.connect(4 * chords[i - 1] + 1, 4 * chords[i])
        self.connect(4 * chords[count - 1] + 1, 4 * chords[0] + 3)
        leaving = 4 * chords[0] + 2
        for i in range(1, count):
            chord = chords[count - i if is_star else i]
            self.connect(leaving, 4 * chord + 3)
            leaving = 4 * chord + 2
        self.connect(leaving, 4 * chords[0])

    def join(self, one: int, other: int) -> None:
        """Make X Z Y T of the diagrams a X a Y and b Z b T, in which what these ports of a and b face is adjacent."""
        self.connect(self.link[one], self.link[other])
        self.connect(self.link[one ^ 1], self.link[other ^ 2])
        self.connect(self.link[one ^ 2], self.link[other ^ 1])
        self.connect(self.link[one ^ 3], self.link[other ^ 3])

    def rename(self, chord: int, name: int) -> None:
        for port in range(4):
            self.connect(4 * name + port, self.link[4 * chord + port])

    def add(self, chord: int, first: int, last: int) -> None:
        """A new chord round the run of ends whose outermost ports are given."""
        self.connect(4 * chord, self.link[first])
        self.connect(4 * chord + 1, first)
        self.connect(4 * chord + 2, self.link[last])
        self.connect(4 * chord + 3, last)
