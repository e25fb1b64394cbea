"""The progress of a command, on a terminal's standard error."""

from threading import Event, RLock, Thread
from time import monotonic
from typing import TYPE_CHECKING, Never, Self

from gdformat.model import progress

if TYPE_CHECKING:
    from tqdm import tqdm

_QUIET_SECONDS = 0.5
_TICK_SECONDS = 0.25
_COUNTING = "counting"


class ProgressBar:
    """Inside `with`, it shows all reports of progress."""

    def __init__(self) -> None:
        self._began = monotonic()
        self._bar: tqdm[Never] | None = None
        self._bar_began = 0.0
        self._stage = ""
        self._under_way: tuple[str, int, int] | None = None  # The last report, until something is written.
        self._drawing = RLock()
        self._finished = Event()

    def __enter__(self) -> Self:
        self._token = progress.listener.set(self._note_progress)
        Thread(target=self._tick, daemon=True).start()
        return self

    def __exit__(self, *error: object) -> None:
        self._finished.set()
        self.clear()
        progress.listener.reset(self._token)

    def show_count(self, done: int) -> None:
        """The number of a stream's inputs takes the place of each one's stages."""
        progress.listener.set(None)
        with self._drawing:
            self._under_way = None
            if monotonic() - self._began < _QUIET_SECONDS:
                return
            if self._bar is None or self._stage != _COUNTING:
                self._bar = self._opened(_COUNTING, done, 0, "{n:,} inputs, {rate_noinv_fmt}")
            self._bar.update(done - self._bar.n)

    def end_stage(self) -> None:
        """Its clock stops."""
        self._under_way = None

    def clear(self) -> None:
        """Before anything else is written to the terminal."""
        with self._drawing:
            self._under_way = None
            if self._bar is not None:
                self._bar.close()
                self._bar = None
                self._began = monotonic()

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
            self._bar = self._opened(stage, done, total, layout)
        self._bar.update(done - self._bar.n)

    def _opened(self, stage: str, done: int, total: int, layout: str) -> "tqdm[Never]":
        from tqdm import tqdm

        if self._bar is not None:
            self._bar.close()
        self._bar_began = monotonic()
        self._stage = stage
        # With `miniters` at 0, the clock moves on even while the count stands still.
        return tqdm(desc=stage, total=total or None, initial=done, bar_format=layout, unit="", leave=False, miniters=0)
