"""What a command does with each input."""

from argparse import Namespace
from collections.abc import Callable, Sequence
from typing import Any

from gdformat.cli.output import Transcript

Stage = Callable[[Any], object]  # It takes what the one before it gave.


class Job:
    """Other processes make their own from the options, so `handle` may depend on nothing else.

    `prepare` and `commit` run in the first process alone.
    """

    batch_seconds = 0.1

    def __init__(self, options: Namespace) -> None:
        self.options = options
        self.summary: bool = getattr(options, "summary", False)

    def __reduce__(self) -> tuple[object, ...]:
        return type(self), (self.options,)

    @property
    def runs_here(self) -> bool:
        """Whether no other process is asked for."""
        return getattr(self.options, "scheduler", None) is None and getattr(self.options, "jobs", None) in (None, 1)

    def prepare(self, items: list[Any]) -> list[Any]:
        """A batch as the workers are to get it."""
        return items

    def stages(self) -> Sequence[Stage]:
        """Steps without output, through which each item passes on its way to `handle`.

        A group of items takes each step together. The code of one step stays in the processor's caches and branch
        predictors, as that of all steps does not, which saves a quarter of the time on small inputs.
        """
        return ()

    def handle(self, item: Any, output: Transcript) -> str:
        """Write the result for one input, or its error. Returns the word under which it is counted."""
        raise NotImplementedError

    def commit(self, kept: list[Any]) -> None:
        """Called with what a batch has kept, before any of its output is shown."""
