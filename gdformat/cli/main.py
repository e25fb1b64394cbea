"""The entry point."""

import sys
from collections.abc import Sequence

from gdformat.engine.collector import collector_paused, skip_last_collection


def main(arguments: Sequence[str] | None = None) -> int:
    """With no `arguments` it takes the process's own, and the process is about to end when it returns."""
    with collector_paused():  # Loading the package makes no garbage either.
        from gdformat.cli.dispatch import exit_status_of

        status = exit_status_of(sys.argv[1:] if arguments is None else arguments)
        if arguments is None:
            skip_last_collection()
    return status
