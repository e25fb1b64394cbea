"""Text that is taken a line at a time, so that an answer on a pipe is read without waiting for the next."""

from collections.abc import Iterator

from gdformat.formats.faults import FileFault, excerpt
from gdformat.model.limits import Limits
from gdformat.model.messages import Flag, Message


class Lines:
    def __init__(self, lines: Iterator[bytes], limits: Limits) -> None:
        self.limits = limits
        self.number = 0  # Of the last line taken.
        self.first = 0  # Of the first line of the current answer.
        self._lines = lines
        self._size = 0
        self._last = b""
        self._ahead: list[bytes] = []

    def begin_answer(self) -> None:
        self.first = self._size = 0

    def take(self) -> str | None:
        """The next line that is not blank, without the white space at its end."""
        ahead, self._ahead = self._ahead, []
        for self._last in ahead or self._lines:  # noqa: B020
            self.number += 1
            self._size += len(self._last)
            self.limits.admit_size(self._size)
            try:
                line = self._last.decode().rstrip()
            except UnicodeDecodeError:
                raise self.fault(
                    Message("{} is not UTF-8; pass {}", excerpt(self._last), Flag("encoding")), "file.encoding"
                ) from None
            if line:
                self.first = self.first or self.number
                return line
        return None

    def take_until(self, mark: bytes) -> bytes:
        """The text before the next line that begins with the mark, or before the end."""
        text = bytearray()
        room = self.limits.size - self._size
        for line in self._lines:
            if line.startswith(mark):
                self._ahead = [line]
                break
            text += line if line.endswith(b"\n") else line + b"\n"
            if len(text) > room:
                break
        self.number += text.count(b"\n")
        self._size += len(text)
        self.limits.admit_size(self._size)
        return bytes(text[:-1])

    def require(self, wanted: str) -> str:
        line = self.take()
        if line is None:
            raise self.fault(f"the answer ends before {wanted}", "file.cut-short")
        return line

    def fault(self, message: str, code: str = "file.syntax") -> FileFault:
        return FileFault(code, message, self.number)

    def unexpected(self, wanted: str) -> FileFault:
        return self.fault(f"expected {wanted}, and found {excerpt(self._last)}")

    def fault_in(self, text: str, offset: int, wanted: str) -> FileFault:
        """A fault in text made of the last lines taken."""
        found = repr(text[offset : offset + 30].partition("\n")[0]) if offset < len(text) else "the end"
        column = offset - text.rfind("\n", 0, offset)
        message = f"column {column}: expected {wanted}, and found {found}"
        return FileFault("file.syntax", message, self.number - text.count("\n", offset))
