"""The words of NLC-2 codes as bytes. Each pair is one number, and bytes compare as the lists of pairs do."""

import struct
from collections.abc import Sequence

# Two or more vertices and those of them with the label 1, as bit sets; or twice one vertex plus its label.
LabelledSet = tuple[int, int] | int
_SHORT_LETTERS = [number.to_bytes(2) for number in range(256)]


class Alphabet:
    """For one graph. A vertex is the rank of its colour; the other pairs come after those."""

    def __init__(self, colours: Sequence[int]) -> None:
        self.palette = sorted(set(colours))
        self.size = 2 if len(self.palette) + 16 * len(colours) + 32 < 2**16 else 4  # The bytes of a letter.
        letters = {colour: rank.to_bytes(self.size) for rank, colour in enumerate(self.palette)}
        self.vertices = [letters[colour] for colour in colours]  # Each vertex's letter.
        self.labels = self.letter(1, 0), self.letter(1, 1)

    def letter(self, arity: int, value: int) -> bytes:
        number = len(self.palette) + 16 * arity + value
        return _SHORT_LETTERS[number] if self.size == 2 and number < len(_SHORT_LETTERS) else number.to_bytes(self.size)

    def labelled(self, children: list[bytes]) -> dict[LabelledSet, bytes]:
        """The words of the single vertices of a quotient."""
        return dict(enumerate([word + label for word in children for label in self.labels]))

    def joined(self, parts: list[bytes], relation: int) -> bytes:
        ordered = sorted(parts) if is_symmetric(relation) else parts[:]
        ordered.append(self.letter(len(parts), relation))
        return b"".join(ordered)

    def spelt_out(self, word: bytes) -> tuple[list[int], list[int]]:
        """The pairs, flat, with (0, 0) for a vertex; and the colours of the vertices."""
        pairs: list[int] = []
        colours = []
        for number in struct.unpack(f">{len(word) // self.size}{'H' if self.size == 2 else 'I'}", word):
            if number < len(self.palette):
                colours.append(self.palette[number])
            pair = max(number - len(self.palette), 0)
            pairs += pair >> 4, pair & 15
        return pairs, colours


def is_symmetric(relation: int) -> bool:
    """Whether the bits 1 and 2, for the labels (0, 1) and (1, 0), are equal."""
    return relation & 6 in (0, 6)
