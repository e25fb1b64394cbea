"""How a table is written: its delimiter and its comments, found from its first rows."""

import re
from itertools import islice

import msgspec

from gdformat.formats.faults import FileFault, excerpt, fault_at
from gdformat.formats.options import ReadOptions
from gdformat.formats.tables.fields import Rows

BLANKS = ord(" ")
SAMPLE = 100
_NUMBER = re.compile(rb"(?i)[-+]?((\d++([.,]\d*+)?|[.,]\d++)(e[-+]?\d++)?|nan?|inf)")
_FILLED = re.compile(rb"[^\s,;]")
_NAMED = {"tab": "\t", "\\t": "\t", "space": " "}


class Table(msgspec.Struct, frozen=True):
    text: bytes
    begin: int
    delimiter: int
    comment_marks: bytes

    @property
    def is_ours(self) -> bool:
        """Whether it is an edge list that our writer marked, as it put an apostrophe before some names."""
        return re.match(rb'\s*+"source"[,\t]target([,\t]colour)?[ \t]*\n', self.text) is not None

    def rows(self, at: int | None = None) -> Rows:
        return Rows(self.text, self.begin if at is None else at, self.delimiter, self.comment_marks)

    def all_rows(self) -> tuple[list[list[bytes]], list[int]]:
        """The rows without the columns at their ends that are empty throughout, and where each row begins."""
        reader = self.rows()
        rows, offsets = [], []
        while (row := reader.next_row()) is not None:
            rows.append(row)
            offsets.append(reader.row_begin)
        if not rows:
            raise FileFault("file.empty", "the table has no rows")
        spare = min(next(i for i, cell in enumerate(reversed(row)) if cell) for row in rows)
        for row in rows if spare else ():
            del row[-spare:]
        return rows, offsets

    def sample(self) -> list[list[bytes]]:
        return list(islice(iter(self.rows().next_row, None), SAMPLE))


def table_of(text: bytes, options: ReadOptions) -> Table:
    if (zero := text.find(0)) >= 0:
        raise fault_at(text, zero, "this is binary data, or text that needs --encoding", "file.format")
    marks = comment_marks(options)
    stated = re.match(rb'\n*+"?sep=([ -~\t])"?[,; \t]*+\n', text)  # What Excel reads and writes.
    begin = stated.end() if stated else 0
    if options.delimiter is not None:
        given = _NAMED.get(options.delimiter, options.delimiter)
        if len(given) != 1 or not given.isascii() or given in '"\n':
            raise FileFault("usage", f"--delimiter takes one ASCII character, 'tab' or 'space'; not {given!r}")
        return Table(text, begin, ord(given), marks)
    return Table(text, begin, stated[1][0] if stated else _delimiter(text, begin, marks), marks)


def comment_marks(options: ReadOptions) -> bytes:
    return b"#%" if options.comments is None else options.comments.encode(errors="replace")


def is_number(field: bytes) -> bool:
    return _NUMBER.fullmatch(field) is not None


def first_lines(text: bytes, begin: int, marks: bytes) -> list[bytes]:
    """A sample of the lines that are neither comments nor empty rows, each cut to a megabyte."""
    lines: list[bytes] = []
    size = 0
    while len(lines) < SAMPLE and size < 1 << 20 and (filled := _FILLED.search(text, begin)):
        start = max(text.rfind(b"\n", begin, filled.start()) + 1, begin)
        begin = text.find(b"\n", filled.start()) + 1 or len(text)
        line = text[start : min(begin, start + (1 << 20))].rstrip(b"\n").strip(b" ")
        if line.strip() and line.lstrip()[0] not in marks:
            lines.append(line)
            size += len(line)
    return lines


def _delimiter(text: bytes, begin: int, marks: bytes) -> int:
    lines = [re.sub(rb'"[^"]*"|\([^()\t;]*+\)', b"q", line) for line in first_lines(text, begin, marks)]
    lines = [line.partition(b" {")[0] + b"q" if line.endswith(b"}") and b" {" in line else line for line in lines]
    if all(re.match(rb"\d+[ \t]+\d+( |$)", line) for line in lines[1:] or lines) and any(b" " in x for x in lines):
        return BLANKS
    everywhere = [mark for mark in b"\t;,|" if all(mark in line for line in lines)]
    mostly = [mark for mark in b"\t;,|" if 2 * sum(mark in line for line in lines) >= len(lines) + (mark == 9)]
    candidates = everywhere or mostly
    if not lines or not candidates:
        return BLANKS
    if len(candidates) == 1 or candidates[0] == ord("\t"):
        if not everywhere and all(len(line.split()) == 2 for line in lines):
            return BLANKS
        return candidates[0]
    for mark in candidates:  # The one that comes before all others, as in "a;b;0,5".
        ends = [b"".join(line.split(bytes([mark]))[:2]) for line in lines]
        if not any(other in end for end in ends for other in candidates):
            return mark
    message = f"it is not clear what separates the columns of {excerpt(lines[0])}; pass --delimiter"
    raise FileFault("file.ambiguous", message)
