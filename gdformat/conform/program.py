"""A program under test. Whatever it does, reading from it ends on time and in bounded memory."""

import os
import queue
import signal
import subprocess
from collections.abc import Iterator, Sequence
from contextlib import suppress
from threading import Event, Thread
from time import monotonic
from typing import IO

from gdformat.model.errors import MalformedError
from gdformat.model.messages import Mention, Message

LONGEST_LINE = 1 << 26
_GRACE_SECONDS = 2.0
_POLL_SECONDS = 0.2  # On Windows, Ctrl-C does not end a wait.


class TimedOut(Exception):
    pass


class Program:
    """One that is `prompted` gets SIGTERM when its time is up, and a little longer to answer."""

    def __init__(self, command: Sequence[str], prompted: bool = False) -> None:
        pipe = subprocess.PIPE
        try:
            self._process = subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=pipe, start_new_session=True)
        except (OSError, ValueError) as error:
            reason = getattr(error, "strerror", error)
            raise MalformedError("usage", f"cannot run {command[0]!r}: {reason}") from None
        self.ended = False  # Whether its output has ended.
        self._stopped = False
        self._prompted = prompted and os.name == "posix"
        self._deadline = 0.0
        self._complaints = b""
        self._to_send: queue.Queue[bytes | None] = queue.Queue()
        self._received: queue.Queue[bytes] = queue.Queue(4)
        work = (self._write, self._process.stdin), (self._read, self._process.stdout), (self._log, self._process.stderr)
        self._threads = [Thread(target=task, args=[stream], daemon=True) for task, stream in work]
        for thread in self._threads:
            thread.start()

    def send(self, text: bytes, seconds: float, last: bool = False) -> None:
        """The answer is due within so many seconds. After the `last` text, the program's input ends."""
        self._deadline = monotonic() + seconds
        self._to_send.put(text)
        if last:
            self._to_send.put(None)

    def lines(self, cancelled: Event | None = None) -> Iterator[bytes]:
        while not self.ended:
            if self._prompted and monotonic() > self._deadline:
                self._prompted, self._deadline = False, monotonic() + _GRACE_SECONDS
                with suppress(OSError):
                    os.killpg(self._process.pid, signal.SIGTERM)
            if monotonic() > self._deadline or (cancelled is not None and cancelled.is_set()):
                raise TimedOut
            with suppress(queue.Empty):
                line = self._received.get(timeout=min(max(self._deadline - monotonic(), 0), _POLL_SECONDS))
                self.ended = not line
                if line:
                    yield line

    def stop(self, patient: bool = True) -> int:
        """End the program and all that it started. Returns its exit status, which is negative for a signal."""
        if not self._stopped:
            self._stopped = True
            self._to_send.put(None)
            with suppress(queue.Empty):
                self._received.get_nowait()  # The reader may be waiting for room.
            try:
                with suppress(subprocess.TimeoutExpired):
                    self._process.wait(_GRACE_SECONDS if patient else 0)
            finally:
                with suppress(OSError):
                    os.killpg(self._process.pid, signal.SIGKILL) if os.name == "posix" else self._process.kill()
            for thread in self._threads:
                thread.join(_GRACE_SECONDS)
        return self._process.wait()

    def last_words(self) -> str:
        """How it ended, with the end of its standard error."""
        status = self.stop()
        how = f"exited with status {status}" if status >= 0 else f"was killed by signal {-status}"
        said = self._complaints.decode(errors="replace").strip().splitlines()[-3:]
        return how + (f": {' | '.join(line.strip() for line in said)[-500:]}" if said else "")

    def _write(self, stream: IO[bytes]) -> None:
        with suppress(OSError), stream:
            while (text := self._to_send.get()) is not None:
                stream.write(text)
                stream.flush()

    def _read(self, stream: IO[bytes]) -> None:
        with stream:
            while line := stream.readline(LONGEST_LINE):
                if not self._stopped:
                    self._received.put(line)
        if not self._stopped:
            self._received.put(b"")

    def _log(self, stream: IO[bytes]) -> None:
        with stream:
            while chunk := os.read(stream.fileno(), 1 << 16):
                self._complaints = (self._complaints + chunk)[-4000:]


def checked_command(command: object, timeout: float) -> list[str]:
    if not timeout > 0:
        raise MalformedError("usage", Message("{} must be more than 0, not {}", Mention("timeout"), timeout))
    if isinstance(command, str | bytes) or not isinstance(command, Sequence):
        raise TypeError(f"expected a function, or a command as a list of words, not {type(command).__name__}")
    if not command:
        raise MalformedError("usage", "name the program to test after --")
    return [os.fspath(word) for word in command]
