"""The run of one batch, which is the same wherever it takes place, and the runner that does it in this process."""

from collections.abc import Callable, Sequence
from functools import partial
from time import monotonic
from typing import Protocol

from gdformat.cli.output import Style, Transcript
from gdformat.cli.streams.job import Job, Stage
from gdformat.engine.collector import collect_recent, collector_paused

_GROUP = 64


class Promise(Protocol):
    def wait(self, seconds: float) -> bool:
        """Whether the transcript is there to be had, after waiting at most so long."""

    def transcript(self) -> Transcript: ...


class Runner(Protocol):
    batch_seconds: float  # Shorter batches would not repay their journey.

    def window(self) -> int:
        """How many batches may be under way."""

    def submit(self, items: list[object], seconds: float) -> Promise: ...


class LocalRunner:
    batch_seconds = 0.0

    def __init__(self, job: Job, style: Style) -> None:
        self._run = partial(run_batch, job, style)

    def window(self) -> int:
        return 0

    def submit(self, items: list[object], seconds: float) -> Promise:
        return _Deferred(partial(self._run, items, seconds))


class _Deferred:
    def __init__(self, run: Callable[[], Transcript]) -> None:
        self._run = run

    def wait(self, seconds: float) -> bool:
        return True

    def transcript(self) -> Transcript:
        return self._run()


@collector_paused()
def run_batch(job: Job, style: Style, items: Sequence[object], seconds: float) -> Transcript:
    """It stops short once it has taken so many seconds: `done` tells how far it came."""
    transcript = Transcript(style)
    began = monotonic()
    stages = [*job.stages(), lambda state: transcript.count(job.handle(state, transcript))]
    for at in range(0, len(items), _GROUP):
        group = items[at : at + _GROUP]
        for stage in stages:
            group = _through(stage, group, seconds, transcript)
        transcript.done += len(group)
        if transcript.crash is not None or monotonic() > began + seconds:
            break
    transcript.close()
    collect_recent()
    transcript.seconds = monotonic() - began
    return transcript


def _through(stage: Stage, group: Sequence[object], seconds: float, transcript: Transcript) -> list[object]:
    """The group after a stage, cut short at a crash or when the time is up."""
    deadline = monotonic() + seconds
    states = []
    try:
        for state in group:
            states.append(stage(state))
            if monotonic() > deadline:
                break
    except Exception as error:  # noqa: BLE001 (It is raised again after the results before it.)
        from traceback import format_exc

        error.add_note(format_exc())  # For it may have come from another process.
        transcript.crash = error
    return states
