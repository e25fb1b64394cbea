"""A file that a command writes, as -o names one. It is never half written, and never lost to a run that failed."""

import os
import sys
from argparse import Namespace
from contextlib import ExitStack, suppress
from types import TracebackType
from typing import BinaryIO

from gdformat.cli.output import Output
from gdformat.formats.output import atomic_output, partial_name, require_writable
from gdformat.model.caching import cached_property
from gdformat.model.errors import GdformatError

_INCOMPLETE = (2, 4)  # The exit statuses of a run that could not read all its input, or broke off.


class ResultFile:
    """`flag` is the option that names it."""

    def __init__(self, options: Namespace, flag: str, output: Output) -> None:
        self.path: str = getattr(options, flag)
        self._others = [value for name, value in vars(options).items() if name != flag]
        self._output = output
        self._cleanup = ExitStack()
        self._broke_off = False
        self._kept_in: str | None = None

    @cached_property
    def opened(self) -> BinaryIO:
        """On first use, so that a run with no result leaves it untouched."""
        return self._cleanup.enter_context(atomic_output(self.path, self._destination))

    def __enter__(self) -> "ResultFile":
        require_writable(self.path)  # Before the work, and not after it.
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, trace: TracebackType | None
    ) -> None:
        self._broke_off = isinstance(error, GdformatError) and error.code != "file.unwritable"
        if self._broke_off:
            self._cleanup.close()
        else:
            self._cleanup.__exit__(kind, error, trace)
        if self._kept_in is not None:
            self._output.say(f"{self.path} is left as it was; what was computed is in {self._kept_in}")

    def _destination(self) -> str | None:
        """Where the results go if they are not to take the place of the file that was named."""
        status = self._output.exit_status
        at_risk = os.path.exists(self.path) and status != 0
        if self._broke_off or (at_risk and (status in _INCOMPLETE or self._is_input())):
            self._kept_in = partial_name(self.path)
        return self._kept_in

    def _is_input(self) -> bool:
        """Whether another argument names the same file, by any path or as standard input."""
        for word in (word for value in self._others for word in (value if isinstance(value, list) else [value])):
            with suppress(OSError, ValueError):
                if isinstance(word, str) and os.path.samefile(sys.stdin.fileno() if word == "-" else word, self.path):
                    return True
        return False
