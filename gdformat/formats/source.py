"""A file as UTF-8 text with plain line ends, whatever its compression and encoding. It is read only as needed."""

import codecs
import io
import os
import re
import select
import stat
import sys
from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager, nullcontext
from importlib import import_module
from itertools import chain
from typing import TYPE_CHECKING, BinaryIO

from gdformat.formats.faults import FileFault
from gdformat.formats.options import ReadOptions
from gdformat.formats.pieces import Pause
from gdformat.formats.uncompiled import LARGE_FILE, tell_if_uncompiled
from gdformat.model.messages import Flag, Mention, Message
from gdformat.model.progress import report_progress

if TYPE_CHECKING:
    from _typeshed import WriteableBuffer

PathOrFile = str | os.PathLike[str] | BinaryIO  # "-" is standard input.

_CHUNK = 1 << 18
_MARKS = {  # Longer marks first.
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_UNREAD = {
    b"\xd0\xcf\x11\xe0": "an .xls workbook, or an encrypted one, which is not read; save it as .xlsx or CSV",
    b"7z\xbc\xaf": "a 7z archive; unpack it first",
    b"Rar!\x1a": "a RAR archive; unpack it first",
    b"%PDF-": "a PDF document, not a graph",
    b"\x89PNG": "a PNG picture, not a graph",
    b"\xff\xd8\xff": "a JPEG picture, not a graph",
    b"\x93NUMPY": "a numpy array; load it in Python, or write it with numpy.savetxt",
    b"\x80\x04\x95": "a Python pickle, which is never loaded; write GraphML",
    b"\x80\x05\x95": "a Python pickle, which is never loaded; write GraphML",
    b"\x89HDF": "an HDF5 file; write Matrix Market or CSV",
    b"MATLAB 5.0": "a MATLAB file; write Matrix Market or CSV",
    b"PAR1\x15": "a Parquet table; save it as CSV",
    b"\x28\xb5\x2f\xfd": "compressed by zstd; unpack it first",
}
_FILLED = re.compile(rb"\S")
_BLANK_RUN = re.compile(rb"(\n\s{62,}\n)")


def opened(source: PathOrFile) -> AbstractContextManager[BinaryIO]:
    """Only a file that this opens is closed afterwards."""
    if source == "-":
        return nullcontext(sys.stdin.buffer)
    return open(source, "rb") if isinstance(source, str | os.PathLike) else nullcontext(source)


def name_of(source: PathOrFile) -> str | None:
    """None for a file that is open already."""
    if source == "-":
        return "standard input"
    return os.fspath(source) if isinstance(source, str | os.PathLike) else None


class Source:
    def __init__(self, file: BinaryIO, options: ReadOptions) -> None:
        self.transcoded = False
        self._compressed = False
        self._file = file
        self._limits = options.limits
        self._note = options.note
        self._chunks = self._text(_minding_size(self._decompressed(_chunks_of(file))), options)
        self._binary: str | None = None
        self._passed_lines = 0  # Blank ones at the start, which are counted and not kept.
        self._since_pause = 0
        self._buffer = bytearray()

    def binary_format(self) -> str | None:
        """ "zip" or "dimacs" if the file is no text. Then `rest` gives its bytes as they are."""
        if not self._buffer:
            self._fill()
        return self._binary

    def peek_lines(self) -> Iterator[bytes]:
        """The start of each coming line that is not blank, without taking it."""
        self._pass_blank_start()
        begin = 0
        while True:
            while (filled := _FILLED.search(self._buffer, begin)) is None:
                begin = len(self._buffer)
                self._limits.admit_size(begin)
                if not self._fill():
                    return
            begin = filled.start()
            end = self._line_end(begin)
            yield bytes(self._buffer[begin : min(end, begin + 4096)]).rstrip()
            begin = end

    def _pass_blank_start(self) -> None:
        size = 0
        while not self._buffer or self._buffer.isspace():
            end = self._buffer.rfind(b"\n") + 1
            self._passed_lines += self._buffer.count(b"\n")
            del self._buffer[:end]
            size += end
            self._limits.admit_size(size)
            if len(self._buffer) > _CHUNK or not self._fill():
                return

    def lines(self) -> Iterator[bytes]:
        return (line for block in self.blocks() if not isinstance(block, Pause) for _, line in block)

    def blocks(self) -> Iterator[Iterable[tuple[int, bytes]] | Pause]:
        """The numbered lines that have come, and a pause before each further read."""
        number, self._passed_lines = 1 + self._passed_lines, 0
        searched = 0
        parts: list[bytes]
        while True:
            if end := self._buffer.rfind(b"\n", searched) + 1:
                with memoryview(self._buffer) as view:
                    text = bytes(view[:end])
                del self._buffer[:end]
                if text.find(b"\n") == end - 1 and b"\r" not in text:  # One line, which may be very long.
                    parts, lines = [], [text]
                    del text
                    yield enumerate(lines, number)
                    lines.clear()
                    number += 1
                else:
                    parts = [text, b""] if text.isspace() else _BLANK_RUN.split(text)[::-1]
                    del text
                while parts:  # Of a long run of blank lines, one is given.
                    part, run = parts.pop(), parts.pop() if parts else b""
                    lines = (part + (b"\n\n" if part and run else b"\n" if run else b"")).splitlines(keepends=True)
                    first, number = number, number + (len(lines) if not run else part.count(b"\n") + run.count(b"\n"))
                    del part
                    yield enumerate(lines, first)
                    lines.clear()
            searched = len(self._buffer)
            self._limits.admit_size(searched)
            yield self.pause()
            if not self._fill():
                break
        if self._buffer:
            yield [(number, self.rest())]

    def pause(self) -> Pause:
        size, self._since_pause = self._since_pause, 0
        return Pause(self._is_ready, size)

    def _is_ready(self) -> bool:
        """Whether more text, or the end, comes without waiting. False where that cannot be known."""
        try:
            descriptor = self._file.fileno()
        except (OSError, AttributeError, ValueError):
            return True  # It is in memory.
        if stat.S_ISREG(os.fstat(descriptor).st_mode):
            return True
        try:
            return not self._compressed and not self.transcoded and bool(select.select([descriptor], [], [], 0)[0])
        except (OSError, ValueError):
            return False

    def rest(self) -> bytes:
        size = self._passed_lines + len(self._buffer)
        self._limits.admit_size(size)
        text = io.BytesIO()  # It grows in place, and hands its bytes over with no copy.
        text.writelines([b"\n" * self._passed_lines, self._buffer])
        self._buffer = bytearray()
        for chunk in self._chunks:
            text.write(chunk)
            size += len(chunk)
            self._since_pause += len(chunk)
            self._limits.admit_size(size)
        return text.getvalue()

    def _line_end(self, begin: int) -> int:
        searched = begin
        while (found := self._buffer.find(b"\n", searched)) < 0:
            searched = len(self._buffer)
            self._limits.admit_size(searched)
            if not self._fill():
                return searched
        return found + 1

    def _fill(self) -> bool:
        chunk = next(self._chunks, None)
        self._buffer += chunk or b""
        self._since_pause += len(chunk or b"")
        return chunk is not None

    def _text(self, chunks: Iterator[bytes], options: ReadOptions) -> Iterator[bytes]:
        head = _head(chunks, 4)
        if head[257:262] == b"ustar" and 0 in head[:257]:
            raise FileFault("file.format", "the file is a tar archive; unpack it first")
        if head.startswith((b"PK\x03\x04", b"PK\x05\x06")):
            self._binary = "zip"
        elif (length := re.match(rb"(\d{1,7})\n(?=[cp]\s)", head)) and re.search(
            rb"(?m)^p[ \t]+[a-z]+[ \t]+\d+[ \t]+\d+", head[length.end() : length.end() + int(length[1])]
        ):
            self._binary = "dimacs"
        chunks = chain([head], chunks)
        if not self._binary:
            chunks = _emptied_lines(_plain_line_ends(self._as_utf8(chunks, options.encoding)), options.skip)
        yield from chunks

    def _decompressed(self, chunks: Iterator[bytes]) -> Iterator[bytes]:
        head = _head(chunks, 10)
        for magic, what in _UNREAD.items():
            if head.startswith(magic):
                raise FileFault("file.format", f"the file is {what}")
        bzip = head.startswith(b"BZh") and head[4:10] in (b"1AY&SY", b"\x17rE8P\x90")
        module = "gzip" if head.startswith(b"\x1f\x8b") else "lzma" if head.startswith(b"\xfd7zXZ") else bzip and "bz2"
        if not module:
            yield head
            yield from chunks
            return
        self._compressed = True
        library = import_module(module)
        damage = import_module("zlib").error if module == "gzip" else getattr(library, "LZMAError", OSError)
        try:
            with library.open(io.BufferedReader(_Rejoined(head, chunks))) as file:
                while chunk := file.read1(_CHUNK):
                    yield chunk
        except EOFError:
            raise FileFault("file.cut-short", "the compressed file is cut short") from None
        except (OSError, damage) as error:
            raise FileFault("file.compression", f"the compressed file is damaged: {error}") from None

    def _as_utf8(self, chunks: Iterator[bytes], encoding: str | None) -> Iterator[bytes]:
        head = _head(chunks, 4)
        marked = next((name for mark, name in _MARKS.items() if head.startswith(mark)), None)
        if head.startswith(codecs.BOM_UTF8):
            head, marked = head[3:], "utf-8"
        elif not marked and not encoding and len(head) >= 4 and head[:4].count(0) == 2:
            marked = "utf-16-le" if head[1] == head[3] == 0 else "utf-16-be" if head[0] == head[2] == 0 else None
        encoding = marked or encoding
        self.transcoded = encoding is not None
        self._note("encoding", encoding or "utf-8")
        if encoding in (None, "utf-8"):
            yield head
            yield from chunks
            return
        assert encoding is not None
        try:
            "".encode(encoding)  # Refuses the codecs that are not for text.
            decoder = codecs.getincrementaldecoder(encoding)()
        except (LookupError, ValueError):
            raise FileFault(
                "usage", Message("{}: {!r} is not a known encoding", Mention("encoding"), encoding)
            ) from None
        try:
            yield decoder.decode(head).encode()
            yield from (decoder.decode(chunk).encode() for chunk in chunks)
            yield decoder.decode(b"", True).encode()
        except UnicodeError as error:
            reason = str(getattr(error, "reason", error))
            raise FileFault(
                "file.encoding", Message("the file is not {} ({}); pass {}", encoding, reason, Flag("encoding"))
            ) from None


def _chunks_of(file: BinaryIO) -> Iterator[bytes]:
    """Each piece as soon as it is there, so that a line on a pipe is answered before the next is sent."""
    read = getattr(file, "read1", file.read)
    try:
        total = os.fstat(file.fileno()).st_size
    except (OSError, AttributeError, ValueError):
        total = 0
    done = 0
    while chunk := read(_CHUNK):
        done += len(chunk)
        report_progress("reading", done, total)
        yield chunk


def _minding_size(chunks: Iterator[bytes]) -> Iterator[bytes]:
    size = 0
    for chunk in chunks:
        size += len(chunk)
        if size >= LARGE_FILE:
            tell_if_uncompiled()
        yield chunk


def _head(chunks: Iterator[bytes], length: int) -> bytes:
    head = b""
    while len(head) < length and not (head.endswith(b"\n") and head.isascii() and 0 not in head):
        chunk = next(chunks, None)
        if chunk is None:
            break
        head += chunk
    return head


class _Rejoined(io.RawIOBase):
    """The bytes that were looked at, and then the rest."""

    def __init__(self, head: bytes, chunks: Iterator[bytes]) -> None:
        self._pending = memoryview(head)
        self._chunks = chunks

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: "WriteableBuffer") -> int:
        target = memoryview(buffer)
        self._pending = self._pending or memoryview(next(self._chunks, b""))
        count = min(len(target), len(self._pending))
        target[:count] = self._pending[:count]
        self._pending = self._pending[count:]
        return count


def _emptied_lines(chunks: Iterator[bytes], count: int) -> Iterator[bytes]:
    """The first lines lose their text and keep their ends, so that the others keep their numbers."""
    while count and (chunk := next(chunks, None)) is not None:
        *passed, rest = chunk.split(b"\n", min(count, len(chunk)))
        count -= len(passed)
        yield b"\n" * len(passed) + (b"" if count else rest)
    yield from chunks


def _plain_line_ends(chunks: Iterator[bytes]) -> Iterator[bytes]:
    after_return = False
    for chunk in filter(None, chunks):
        if after_return and chunk.startswith(b"\n"):
            chunk = chunk[1:]
        after_return = chunk.endswith(b"\r")
        if b"\r" in chunk:  # CR CR LF is what a CSV writer leaves in a file opened as text on Windows.
            chunk = chunk.replace(b"\r\r\n", b"\n").replace(b"\r\n", b"\n").replace(b"\r", b"\n")
        yield chunk
