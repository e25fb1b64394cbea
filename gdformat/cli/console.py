"""A command's output, messages, progress bar and exit status."""

import sys
from argparse import Namespace
from contextlib import ExitStack, suppress
from threading import Event, RLock, Thread
from time import monotonic
from types import TracebackType
from typing import TYPE_CHECKING, BinaryIO, Never

from gdformat.cli.output import Output, Style
from gdformat.cli.result_file import ResultFile
from gdformat.cli.standard_streams import flush_or_drop
from gdformat.model import progress
from gdformat.model.printable import printable, without_controls

if TYPE_CHECKING:
    from tqdm import tqdm

_QUIET_SECONDS = 0.5
_TICK_SECONDS = 0.25
_COUNTING = "counting"


class Console(Output):
    def __init__(self, options: Namespace) -> None:
        is_to_file = getattr(options, "output", None) not in (None, "-")
        self._file = ResultFile(options, "output", self) if is_to_file else None
        on_terminal = not is_to_file and sys.stdout.isatty()
        asks_for_json = getattr(options, "json", False) or getattr(options, "to", None) == "json"
        readable = getattr(options, "text", False) or (on_terminal and not asks_for_json)
        super().__init__(Style(readable, "utf-8" if is_to_file else sys.stdout.encoding))
        self._output: BinaryIO | None = None
        self._to_terminal = False
        self._cleanup = ExitStack()
        self._began = monotonic()
        self._bar: tqdm[Never] | None = None
        self._bar_began = 0.0
        self._stage = ""
        self._under_way: tuple[str, int, int] | None = None  # The last report, until something is written.
        self._drawing = RLock()
        self._finished = Event()

    def write(self, *chunks: bytes) -> None:
        if self._output is None:
            self._output = self._file.opened if self._file else sys.stdout.buffer
            self._to_terminal = self._output.isatty()
        self._under_way = None
        if self._to_terminal:
            self._close_bar()
            text = b"".join(chunks).decode(self.style.encoding, "backslashreplace")
            chunks = (without_controls(text).encode(self.style.encoding),)
        for chunk in chunks:
            self._output.write(chunk)
        if self._file is None:
            self._output.flush()  # The other end of a pipe may be waiting for this line to send the next.

    def say(self, message: str) -> None:
        self._close_bar()
        with suppress(OSError):  # The results matter more than a message that nobody can read.
            print(f"gdformat: {printable(message)}", file=sys.stderr)
        flush_or_drop(sys.stderr)

    def show_count(self, done: int) -> None:
        """From the hundredth input of a stream on, their number takes the place of each one's stages."""
        if done < 100 or not sys.stderr.isatty():
            return
        progress.listener.set(None)
        with self._drawing:
            self._under_way = None
            if monotonic() - self._began < _QUIET_SECONDS:
                return
            if self._bar is None or self._stage != _COUNTING:
                self._bar = self._open_bar(_COUNTING, done, 0, "{n:,} inputs, {rate_noinv_fmt}")
            self._bar.update(done - self._bar.n)

    def __enter__(self) -> None:
        if self._file is not None:
            self._cleanup.enter_context(self._file)
        if sys.stderr.isatty():
            self._cleanup.callback(progress.listener.reset, progress.listener.set(self._note_progress))
            Thread(target=self._tick, daemon=True).start()

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, trace: TracebackType | None
    ) -> None:
        self._finished.set()
        self._close_bar()
        self._cleanup.__exit__(kind, error, trace)

    def _note_progress(self, stage: str, done: int, total: int) -> None:
        with self._drawing:
            self._under_way = None if stage == "reading" else (stage, done, total)  # The user may be typing.
            self._show_progress(stage, done, total)

    def _tick(self) -> None:
        """A stage that reports only its beginning is shown too, with a clock that runs."""
        while not self._finished.wait(_TICK_SECONDS):
            with self._drawing:
                if (report := self._under_way) is not None:
                    self._show_progress(*report)

    def _show_progress(self, stage: str, done: int, total: int) -> None:
        now = monotonic()
        if now - self._began < _QUIET_SECONDS:
            return
        if self._bar is None or stage != self._stage:
            if self._bar is not None and now - self._bar_began < 0.1:
                return  # Many small inputs pass through their stages faster than anyone reads.
            layout = "{desc}: {percentage:3.0f}%|{bar}| {elapsed}" if total else "{desc}… {elapsed}"
            self._bar = self._open_bar(stage, done, total, layout)
        self._bar.update(done - self._bar.n)

    def _open_bar(self, stage: str, done: int, total: int, layout: str) -> "tqdm[Never]":
        from tqdm import tqdm

        if self._bar is not None:
            self._bar.close()
        self._bar_began = monotonic()
        self._stage = stage
        # With `miniters` at 0, the clock moves on even while the count stands still.
        return tqdm(desc=stage, total=total or None, initial=done, bar_format=layout, unit="", leave=False, miniters=0)

    def _close_bar(self) -> None:
        with self._drawing:
            self._under_way = None
            if self._bar is not None:
                self._bar.close()
                self._bar = None
                self._began = monotonic()
