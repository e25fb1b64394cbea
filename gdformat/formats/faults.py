"""The errors that readers share."""

import re
from collections.abc import Iterator

from gdformat.model.errors import MalformedError
from gdformat.model.messages import Flag, Message


class FileFault(MalformedError):
    """A fault on a line of a file whose name the reader does not know."""

    def __init__(self, code: str, message: str, line: int = 0) -> None:
        super().__init__(code, message)
        self.line = line
        self.rule: str | None = None  # The rule of reading that raised it.


def fault_at(text: bytes, offset: int, message: str, code: str = "file.syntax") -> FileFault:
    return FileFault(code, message, text.count(b"\n", 0, offset) + 1)


def excerpt(text: bytes, offset: int = 0) -> str:
    """The start of the line at an offset, quoted."""
    begin = text.rfind(b"\n", 0, offset) + 1
    line = text[begin : begin + 60].split(b"\n")[0]
    return repr(line.decode(errors="replace").rstrip("\t") + ("…" if len(line) == 60 else ""))


def decoded(part: bytes, text: bytes) -> str:
    """A part of the text as a string. Only what becomes a name has to be UTF-8."""
    try:
        return part.decode()
    except UnicodeDecodeError as error:
        offset = text.find(part) + error.start
        message = Message(
            "{} is not UTF-8; name the encoding, as in {}", excerpt(text, offset), Flag("encoding", "cp1252")
        )
        raise fault_at(text, offset, message, "file.encoding") from None


def require_count(found: int, declared: int, noun: str) -> None:
    if found < declared:
        raise FileFault("file.cut-short", f"the file declares {declared:,} {noun} and ends after {found:,}")
    if found > declared:
        raise FileFault("file.count", f"the file declares {declared:,} {noun} and holds {found:,}")


def line_fault(text: bytes, offset: int, message: str, code: str = "file.syntax") -> FileFault:
    """A fault that quotes its line."""
    return fault_at(text, offset, Message("{}: {}", excerpt(text, offset), message), code)


def filled_lines(text: bytes, begin: int = 0) -> Iterator[re.Match[bytes]]:
    """The lines that are not blank, each from its first mark on."""
    return re.compile(rb"\S.*").finditer(text, begin)


def is_decimal(word: bytes) -> bool:
    return re.fullmatch(rb"[-+]?(\d++\.?\d*+|\.\d++)([eE][-+]?\d++)?", word) is not None


def whole_number(word: bytes | str) -> int | None:
    return int(word) if word.isascii() and word.isdigit() and len(word) <= 40 else None
