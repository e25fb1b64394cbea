"""Telling someone whose installation is uncompiled, once an input is large enough for that to cost them."""

import sys
from contextlib import suppress
from functools import cache

from gdformat.model import progress

IS_COMPILED = not str(progress.__file__).endswith(".py")
LARGE_FILE = 200_000  # Bytes, after decompression.
LARGE_INPUT = 20_000  # Vertices and edges together, or rows.

_NOTE = (
    "gdformat: note: this installation is uncompiled, and so about 50 times slower on large inputs; install a C "
    "compiler and Python's headers, and in gdformat's folder run `pip install --force-reinstall --no-deps .`"
)


@cache
def tell_if_uncompiled() -> None:
    """Once, and only on a terminal. The return goes back over any progress bar."""
    with suppress(OSError, ValueError):
        if not IS_COMPILED and sys.stderr is not None and sys.stderr.isatty():
            print(f"\r{_NOTE}", file=sys.stderr)
