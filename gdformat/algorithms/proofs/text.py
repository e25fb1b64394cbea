# cython: wraparound=False
"""LRAT as text, turned into its binary form. Linear."""

from mmap import mmap

from gdformat.model.errors import MalformedError
from gdformat.model.progress import report_progress


def as_binary(text: bytes | mmap) -> bytearray:
    """Deletions and comments are left out. A lemma is its id, its literals, 0, its hints and 0, on one line."""
    binary = binary_array = bytearray(len(text) + 2)  # No line grows.
    source = text
    at = written = 0
    line = 1
    while at < len(source):
        begin = written
        binary[written] = ord("a")
        written += 1
        numbers = zeros = 0  # On this line so far.
        while at < len(source) and source[at] != ord("\n"):
            if source[at] <= ord(" "):
                at += 1
            elif source[at] == (ord("c") if numbers == 0 else ord("d")) and numbers <= 1:  # A comment, or a deletion.
                numbers = 0
                while at < len(source) and source[at] != ord("\n"):
                    at += 1
            else:
                negative = source[at] == ord("-")
                at += negative
                first = at
                number = 0
                while at < len(source) and ord("0") <= source[at] <= ord("9") and at - first < 16:
                    number = 10 * number + source[at] - ord("0")
                    at += 1
                if at == first or (at < len(source) and source[at] > ord(" ")):  # It is no number, or too long.
                    raise _not_a_lemma(line)
                if zeros == 2 or (number == 0 and numbers == 0):  # It follows the lemma's end, or is the id 0.
                    raise _not_a_lemma(line)
                numbers += 1
                zeros += number == 0
                number = 2 * number + negative if number else 0
                while number >= 128:  # Seven bits a byte, the lowest first.
                    binary[written] = number & 127 | 128
                    written += 1
                    number >>= 7
                binary[written] = number
                written += 1
        if numbers == 0:
            written = begin
        elif zeros < 2:
            raise _not_a_lemma(line)
        at += 1
        line += 1
        if line % 65536 == 0:
            report_progress("reading the proof", at, len(source))
    return binary_array[:written]


def _not_a_lemma(line: int) -> MalformedError:
    message = f"line {line:,} is not an id, literals, 0, hints and 0; a DRAT proof has no hints, so ask for LRAT"
    return MalformedError("file.syntax", message)
