"""A text as a table: its delimiter and its comments, its first rows, and on demand all of them."""

import re
from functools import cached_property
from itertools import islice
from typing import NamedTuple

import msgspec

from gdformat.formats.faults import FileFault
from gdformat.formats.tables.cells import Row
from gdformat.formats.tables.fields import Rows
from gdformat.model.arrays import Ints

BLANKS = ord(" ")
TAB = ord("\t")
SAMPLE = 100


class Grid(NamedTuple):
    rows: list[Row]
    offsets: list[int]  # Where each row begins.
    comments: list[int]  # Where each of the first comments does.


class Edges(msgspec.Struct, frozen=True):
    """Two columns of a table."""

    pairs: Ints
    names: Row | None  # None if the pairs are the integers that the file has.
    greatest: int  # Of those integers.
    with_data: int  # How many rows have a further cell after an end.
    watched: Row
    comments: list[int]
    ends_in_words: bool = False
    is_plain: bool = True  # Whether the quick reader took it, so that it has no blank line.


class Table:
    def __init__(self, text: bytes, begin: int, delimiter: int, comment_marks: bytes) -> None:
        self.text = text
        self.begin = begin
        self.delimiter = delimiter
        self.comment_marks = comment_marks
        self.edges: dict[tuple[object, ...], Edges] = {}  # What a rule has parsed, the parser need not parse again.

    def rows(self, at: int | None = None) -> Rows:
        return Rows(self.text, self.begin if at is None else at, self.delimiter, self.comment_marks)

    def with_delimiter(self, delimiter: int) -> "Table":
        return Table(self.text, self.begin, delimiter, self.comment_marks)

    def offset_of(self, index: int) -> int:
        """Where a row begins; for one past the last, where the text ends."""
        rows = self.rows()
        return rows.row_begin if all(rows.next_row() for _ in range(index + 1)) else len(self.text)

    @cached_property
    def sample(self) -> list[Row]:
        return list(islice(iter(self.rows().next_row, None), SAMPLE))

    @cached_property
    def grid(self) -> Grid:
        reader = self.rows()
        found = Grid(*reader.all_rows(), reader.comments)
        if not found.rows:
            raise FileFault("file.empty", "the table has no rows")
        return found

    @cached_property
    def lines(self) -> list[bytes]:
        """A sample of those that are neither comments nor empty rows, each cut to a megabyte."""
        text, begin, size = self.text, self.begin, 0
        lines: list[bytes] = []
        while len(lines) < SAMPLE and size < 1 << 20 and (filled := re.compile(rb"[^\s,;]").search(text, begin)):
            start = max(text.rfind(b"\n", begin, filled.start()) + 1, begin)
            begin = text.find(b"\n", filled.start()) + 1 or len(text)
            line = text[start : min(begin, start + (1 << 20))].rstrip(b"\n").strip(b" ")
            if line.strip() and line.lstrip()[0] not in self.comment_marks:
                lines.append(line)
                size += len(line)
        return lines

    @property
    def is_ours(self) -> bool:
        """Whether it is an edge list that our writer marked, as it put an apostrophe before some names."""
        return re.match(rb'\s*+"source"[,\t]target([,\t]colour)?[ \t]*\n', self.text) is not None

    def follows_blank_line(self, offset: int) -> bool:
        return not self.text[self.text.rfind(b"\n", 0, offset - 1) + 1 : offset].strip(b" \t\n,;")
