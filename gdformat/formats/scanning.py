"""The loops that read large files byte by byte, into flat arrays. All O(length)."""

from array import array

from gdformat.formats.faults import excerpt, fault_at
from gdformat.model.arrays import Ints, zeros
from gdformat.model.progress import report_progress


def json_depths(text: bytes) -> tuple[int, int]:
    """How many more brackets are open at the end of the text, and the most that ever were."""
    depth = 0
    deepest = 0
    quoted = False
    at = 0
    while at < len(text):
        byte = text[at]
        at += 1
        if quoted:
            at += byte == ord("\\")
            quoted = byte != ord('"')
        elif byte == ord('"'):
            quoted = True
        elif byte == ord("[") or byte == ord("{"):
            depth += 1
            deepest = max(deepest, depth)
        elif byte == ord("]") or byte == ord("}"):
            depth -= 1
    return depth, deepest


def renumber(pairs: Ints, number: Ints) -> None:
    for i in range(len(pairs)):
        pairs[i] = number[pairs[i]]


def numbered(values: list[object]) -> tuple[Ints, list[object]]:
    """Each value's place among the distinct ones, and those as they first come."""
    number: dict[object, int] = {}
    result = zeros(len(values))
    places = result
    for i, value in enumerate(values):
        place = number.get(value)
        if place is None:
            place = number[value] = len(number)
        places[i] = place
    return result, list(number)


class NumberLines:
    """Lines of numbers between blanks, from an offset on. A blank is any byte up to a space, but a newline."""

    def __init__(self, text: bytes, at: int) -> None:
        self.text = text
        self.at = at
        self.rows = 0  # The lines of numbers that have been read.
        self.weights = 0  # How many of the pairs count as weighted.
        self.lowest = 1  # With `highest`, the range of the ends in `read_edges`.
        self.highest = 0
        self.has_arcs = False  # Whether a line began with `a`.
        self.values = array("d")  # The weight of each pair read, 1 if it has none; empty if none has one.
        self.imaginary_parts = array("d")
        self.leading = array("d")  # The numbers before each vertex's neighbours.

    def read_edges(self, n: int, comment_marks: bytes) -> Ints:
        """Lines `[e|a] u v [weight]` with ends from 0 to n, as they are."""
        result = zeros(2 * (self.text.count(b"\n", self.at) + 1))
        ends = result
        values = self.values
        while self.at < len(self.text):
            mark = self.peek()
            if mark != ord("\n") and (ord("0") <= mark <= ord("9") or mark not in comment_marks):
                if mark == ord("e") or mark == ord("a"):
                    self.has_arcs = self.has_arcs or mark == ord("a")
                    self.at += 1
                for i in range(2 * self.rows, 2 * self.rows + 2):
                    end = self.integer(0, n)
                    self.lowest = min(self.lowest, end)
                    self.highest = max(self.highest, end)
                    ends[i] = end
                if self.peek() != ord("\n"):
                    if self.weights == 0:
                        values = self.values = array("d", [1]) * (len(ends) // 2)
                    values[self.rows] = self.real()
                    self.weights += 1
                    self.require_line_end()
                self.rows += 1
            self.next_line()
        self.values = self.values[: self.rows]
        return result[: 2 * self.rows]

    def read_entries(self, rows: int, columns: int, values: int) -> Ints:
        """Lines `row column`, from 1, and then 0, 1 or 2 `values`. Gives those that are not zero, from 0."""
        result = zeros(2 * (self.text.count(b"\n", self.at) + 1))
        ends = result
        kept = 0
        reals = self.values = array("d", [1]) * (len(ends) // 2)
        weighted = False
        while self.at < len(self.text):
            if self.peek() != ord("\n") and self.peek() != ord("%"):
                ends[kept] = self.integer(1, rows) - 1
                ends[kept + 1] = self.integer(1, columns) - 1
                real = self.real() if values > 0 else 1.0
                imaginary = self.real() if values > 1 else 0.0
                self.require_line_end()
                self.rows += 1
                if real != 0 or imaginary != 0:
                    reals[kept // 2] = real
                    if values > 1:
                        self.imaginary_parts.append(imaginary)
                    kept += 2
                    weighted = weighted or real != 1 or imaginary != 0
            self.next_line()
        self.weights = kept // 2 if weighted else 0
        self.values = self.values[: kept // 2]
        return result[:kept]

    def read_lists(self, n: int, leading: int, weighted: bool) -> Ints:
        """A line for each of n vertices: `leading` numbers, then its neighbours from 1. Gives the arcs, from 0."""
        text = self.text
        result = zeros(2 * (text.count(b" ") + text.count(b"\t") + text.count(b"\n") + 1))
        ends = result
        kept = 0
        while self.at < len(text):
            if self.peek() != ord("%") and (self.rows < n or self.peek() != ord("\n")):
                if self.rows == n:
                    raise fault_at(text, self.at, f"the file declares {n:,} vertices and has more lines", "file.count")
                for _ in range(leading):
                    self.leading.append(self.real())
                while self.peek() != ord("\n"):
                    ends[kept + 1] = self.integer(1, n) - 1
                    ends[kept] = self.rows
                    kept += 2
                    if weighted:
                        self.values.append(self.real())
                self.rows += 1
            self.next_line()
        return result[:kept]

    def peek(self) -> int:
        """Pass blanks and give the next byte; the end of the text counts as the end of a line."""
        while self.at < len(self.text):
            byte = self.text[self.at]
            if byte > ord(" ") or byte == ord("\n"):
                return byte
            self.at += 1
        return ord("\n")

    def next_line(self) -> None:
        while self.at < len(self.text) and self.text[self.at] != ord("\n"):
            self.at += 1
        self.at += 1
        if self.rows & 0x3FFFF == 0x3FFFF:
            report_progress("parsing", self.at, len(self.text))

    def require_line_end(self) -> None:
        if self.peek() != ord("\n"):
            raise fault_at(self.text, self.at, f"too many numbers in {excerpt(self.text, self.at)}")

    def integer(self, least: int, most: int) -> int:
        self.peek()
        begin = self.at
        value = 0
        while self.at < len(self.text) and ord("0") <= self.text[self.at] <= ord("9"):
            value = min(10 * value + self.text[self.at] - ord("0"), 4000000000)  # Beyond any range, and no overflow.
            self.at += 1
        if self.at == begin or (self.at < len(self.text) and self.text[self.at] > ord(" ")):
            raise fault_at(self.text, begin, f"expected a whole number in {excerpt(self.text, begin)}")
        if not least <= value <= most:
            message = f"{excerpt(self.text, begin)} has a number outside the declared range, 1 to {most:,}"
            raise fault_at(self.text, begin, message, "file.range")
        return value

    def real(self) -> float:
        self.peek()
        begin = self.at
        while self.at < len(self.text) and self.text[self.at] > ord(" "):
            self.at += 1
        try:
            return float(self.text[begin : self.at])
        except ValueError:
            raise fault_at(self.text, begin, f"expected another number in {excerpt(self.text, begin)}") from None
