"""Keeping the garbage collector out of a run. No other module touches it."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collector_paused() -> Iterator[None]:
    """Millions of nodes are made at once, with no cycles: the garbage collector would only rescan them."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


def collect_recent() -> None:
    """Between the inputs of a long pause, since errors do leave cycles."""
    gc.collect(0)
