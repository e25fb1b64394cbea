"""Splitting a table's rows into fields, quoted as in CSV, and numbering the names in two of its columns. O(length)."""

from gdformat.formats.faults import line_fault
from gdformat.formats.tables.plain_rows import PlainRows
from gdformat.model.arrays import Ints, zeros
from gdformat.model.messages import Flag, Message
from gdformat.model.progress import report_progress

SHORTEST_PLAIN = 1 << 14  # The fewest bytes for which `PlainRows` is tried.
_QUOTE_NAMES = Message("; quote names that hold the delimiter, or pass {}", Flag("delimiter"))
_AS_LISTS = Message("; if each row is a vertex and its neighbours, pass {}", Flag("format", "adjlist"))
_AS_EDGES = Message("; if it is an edge and its data, {}", Flag("format", "edgelist"))


class Rows:
    """A space as the delimiter stands for any run of blanks. Rows with nothing in them are passed over."""

    def __init__(self, text: bytes, at: int, delimiter: int, comment_marks: bytes) -> None:
        self.text = text
        self.at = at
        self.delimiter = delimiter
        is_mark = bytearray(256)
        for mark in comment_marks:
            is_mark[mark] = 1
        self.is_mark = bytes(is_mark)  # By byte: whether it begins a comment.
        self.row_begin = at
        self.ended = True  # Whether the last field read was the last of its row.
        self.comments: list[int] = []  # Where the first comments begin.
        self.names: list[bytes] = []  # In the order of their numbers.
        self.weights = 0  # The edges whose rows have further data.
        self.ends_in_words = False  # Whether a last field after the ends begins with a letter.
        self.watched_column = -1  # One whose cells the caller wants, or -1.
        self.watched: list[bytes] = []  # That column's cell in each edge's row.

    def next_row(self) -> list[bytes] | None:
        while self.find_row():
            row = []
            while not self.ended:
                row.append(self.field())
            if any(row):
                return row
        return None

    def all_rows(self) -> tuple[list[list[bytes]], list[int]]:
        """And where each begins."""
        rows, offsets = [], []
        while (row := self.next_row()) is not None:
            rows.append(row)
            offsets.append(self.row_begin)
        return rows, offsets

    def read_pairs(self, first: int, second: int, width: int, exact: bool, plain: PlainRows | None) -> Ints:
        """Number the names in two columns as they come. No row is wider than `width`; if `exact`, none narrower."""
        if plain is not None and (found := plain.names()) is not None:
            self.names, self.weights = found[1], plain.weights
            self.ends_in_words = plain.ends_in_words
            return found[0]
        result = zeros(2 * (self.text.count(b"\n", self.at) + 1))
        ends = result
        number: dict[bytes, int] = {}
        kept = 0
        while self.find_row():
            tail = head = watched = b""
            column = 0
            filled = 0  # The fields up to the last that is not empty.
            weighted = False
            while not self.ended:
                field = self.field()
                if len(field):
                    filled = column + 1
                if column == self.watched_column:
                    watched = field
                if column == first:
                    tail = field
                elif column == second:
                    head = field
                elif len(field) and column > min(first, second) and field != b"{}":
                    weighted = True
                    if self.ended and field[0] >= ord("A"):
                        self.ends_in_words = True
                column += 1
            if filled == 0:
                continue
            if not len(tail) or not len(head):
                raise self.fault("an edge needs two ends" + _AS_LISTS, "file.syntax")
            if filled > width or (exact and filled < width):
                advice = _QUOTE_NAMES + _AS_LISTS + (_AS_EDGES if self.delimiter == ord(" ") else "")
                raise self.fault(f"{filled} fields, where the first row has {width}" + advice, "file.ragged")
            ends[kept] = number.setdefault(tail, len(number))
            ends[kept + 1] = number.setdefault(head, len(number))
            self.weights += weighted
            if self.watched_column >= 0:
                self.watched.append(watched)
            kept += 2
            if kept & 0x7FFFF == 0:
                report_progress("parsing", self.at, len(self.text))
        self.names = list(number)
        return result[:kept]

    def plain(self, first: int, second: int, width: int) -> PlainRows | None:
        """The quicker reader of the rest, where that may serve. Leading comments are passed over."""
        is_long = len(self.text) - self.at >= SHORTEST_PLAIN
        if not is_long or (first, second) != (0, 1) or width > 64 or self.watched_column >= 0 or not self.find_row():
            return None
        self.at = self.row_begin
        marks = bytes([byte for byte in range(256) if self.is_mark[byte]])
        return PlainRows(self.text, self.at, self.delimiter, marks, width)

    def fault(self, message: object, code: str) -> Exception:
        return line_fault(self.text, self.row_begin, Message("{}", message), code)

    def find_row(self) -> bool:
        while self.at < len(self.text):
            self.row_begin = self.at
            byte = self.skip_blanks()
            if byte != ord("\n") and not self.is_mark[byte]:
                self.ended = False
                return True
            if byte != ord("\n") and len(self.comments) < 10_000:
                self.comments.append(self.at)
            self.skip_line()
            self.at += 1
        return False

    def field(self) -> bytes:
        text = self.text
        byte = self.skip_blanks()
        begin = self.at
        if byte == ord('"'):
            field = self.quoted()
        elif byte == ord("{") and self.delimiter == ord(" ") and begin > self.row_begin:
            self.skip_line()  # networkx ends a row with a dict.
            field = text[begin : self.at].rstrip()
        else:
            at = begin
            while at < len(text):
                byte = text[at]
                if byte == self.delimiter or byte == ord("\n") or (byte == ord("\t") and self.delimiter == ord(" ")):
                    break
                at += 1
            self.at = at
            while at > begin and text[at - 1] <= ord(" "):
                at -= 1
            field = text[begin:at]
        byte = self.skip_blanks()
        # Among blanks, a comment mark that stands by itself ends the row.
        if self.delimiter == ord(" ") and self.is_mark[byte] and self.text[self.at + 1 : self.at + 2] <= b" ":
            self.skip_line()
            byte = ord("\n")
        if byte == ord("\n") or byte == self.delimiter:
            self.ended = byte == ord("\n")
            self.at += 1
        elif self.delimiter != ord(" "):
            raise self.fault("text follows a closing quote", "file.syntax")
        return field

    def quoted(self) -> bytes:
        begin = self.at + 1
        end = self.text.find(b'"', begin)
        while end >= 0 and self.text[end + 1 : end + 2] == b'"':
            end = self.text.find(b'"', end + 2)
        if end < 0:
            raise self.fault("a quote is never closed", "file.cut-short")
        self.at = end + 1
        return self.text[begin:end].replace(b'""', b'"')

    def skip_blanks(self) -> int:
        """Give the next byte that is no blank; the end of the text counts as the end of a line."""
        while self.at < len(self.text):
            byte = self.text[self.at]
            if byte != ord(" ") and (byte != ord("\t") or self.delimiter == ord("\t")):
                return byte
            self.at += 1
        return ord("\n")

    def skip_line(self) -> None:
        while self.at < len(self.text) and self.text[self.at] != ord("\n"):
            self.at += 1
