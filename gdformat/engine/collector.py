"""Keeping the garbage collector out of a run. No other module touches it."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collector_paused(is_paused: bool = True) -> Iterator[None]:
    """Millions of nodes are made at once, with no cycles: the garbage collector would only rescan them."""
    was_paused = not gc.isenabled()
    _pause(is_paused)
    try:
        yield
    finally:
        _pause(was_paused)


def _pause(is_paused: bool) -> None:
    if is_paused:
        gc.disable()
    else:
        gc.enable()


def collect_recent() -> None:
    """Between the inputs of a long pause, since errors do leave cycles."""
    gc.collect(0)


def skip_last_collection() -> None:
    """At its exit Python would scan all that is loaded, which takes longer than to answer a small question."""
    gc.freeze()
