"""A command's output, messages, progress bar and exit status."""

import sys
from argparse import Namespace
from contextlib import ExitStack, suppress
from types import TracebackType
from typing import TYPE_CHECKING, BinaryIO

from gdformat.cli.output import Output, Style
from gdformat.cli.standard_streams import flush_or_drop
from gdformat.formats.uncompiled import tell_if_uncompiled
from gdformat.model.printable import printable, without_controls

if TYPE_CHECKING:
    from gdformat.cli.progress_bar import ProgressBar
    from gdformat.cli.result_file import ResultFile

_MANY_INPUTS = 100  # From so many on, they are counted.
_VERY_MANY_INPUTS = 2000


class Console(Output):
    def __init__(self, options: Namespace) -> None:
        is_to_file = getattr(options, "output", None) not in (None, "-")
        self._file: ResultFile | None = None
        if is_to_file:
            from gdformat.cli import result_file

            self._file = result_file.ResultFile(options, "output", self)
        on_terminal = not is_to_file and sys.stdout.isatty()
        asks_for_json = getattr(options, "json", False) or getattr(options, "to", None) == "json"
        readable = getattr(options, "text", False) or (on_terminal and not asks_for_json)
        super().__init__(Style(readable, "utf-8" if is_to_file else sys.stdout.encoding))
        self._output: BinaryIO | None = None
        self._to_terminal = False
        self._cleanup = ExitStack()
        self._bar: ProgressBar | None = None

    def write(self, *chunks: bytes) -> None:
        if self._output is None:
            self._output = self._file.opened if self._file else sys.stdout.buffer
            self._to_terminal = self._output.isatty()
        if self._bar is not None:
            self._bar.end_stage()
        if self._to_terminal:
            self._clear_bar()
            text = b"".join(chunks).decode(self.style.encoding, "backslashreplace")
            chunks = (without_controls(text).encode(self.style.encoding),)
        for chunk in chunks:
            self._output.write(chunk)
        if self._file is None:
            self._output.flush()  # The other end of a pipe may be waiting for this line to send the next.

    def say(self, message: str) -> None:
        self._clear_bar()
        with suppress(OSError):  # The results matter more than a message that nobody can read.
            print(f"gdformat: {printable(message)}", file=sys.stderr)
        flush_or_drop(sys.stderr)

    def show_count(self, done: int) -> None:
        if done >= _VERY_MANY_INPUTS:
            tell_if_uncompiled()
        if done >= _MANY_INPUTS and self._bar is not None:
            self._bar.show_count(done)

    def __enter__(self) -> None:
        if self._file is not None:
            self._cleanup.enter_context(self._file)
        if sys.stderr.isatty():
            from gdformat.cli.progress_bar import ProgressBar

            self._bar = self._cleanup.enter_context(ProgressBar())

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, trace: TracebackType | None
    ) -> None:
        self._cleanup.__exit__(kind, error, trace)

    def _clear_bar(self) -> None:
        if self._bar is not None:
            self._bar.clear()
