"""Cut a stream into batches, have them run, and play their transcripts in order."""

from collections import Counter, deque
from collections.abc import Iterable

from gdformat.cli.console import Console
from gdformat.cli.streams.job import Job
from gdformat.cli.streams.runner_choice import runner_for
from gdformat.cli.streams.runners import Promise, Runner
from gdformat.formats import Pause

_MOST_ITEMS = 10_000
_MOST_BYTES = 1 << 22
_POLL_SECONDS = 0.01


def in_batches(job: Job, items: Iterable[object], console: Console, counts: Counter[str]) -> None:
    with runner_for(job, console.style) as runner:
        _Driver(job, runner, console, counts).run(items)


class _Driver:
    """A batch is as long as takes the job's `batch_seconds`, and ends early where the input may keep us waiting."""

    def __init__(self, job: Job, runner: Runner, console: Console, counts: Counter[str]) -> None:
        self.job = job
        self.runner = runner
        self.console = console
        self.length = 1
        self.seconds = max(job.batch_seconds, runner.batch_seconds)
        self.pending: deque[tuple[list[object], Promise]] = deque()
        self.counts = counts

    def run(self, items: Iterable[object]) -> None:
        batch: list[object] = []
        size = 0
        for item in items:
            if type(item) is not Pause:
                batch.append(item)
                if len(batch) >= self.length:
                    self.submit(batch)
                    batch, size = [], 0
                continue
            size += item.size
            if size < _MOST_BYTES and item.ready():
                continue
            self.submit(batch)
            batch, size = [], 0
            while self.pending and not item.ready():  # The sender may be waiting for these answers.
                if self.pending[0][1].wait(_POLL_SECONDS):
                    self.settle()
        self.submit(batch)
        while self.pending:
            self.settle()

    def submit(self, batch: list[object]) -> None:
        if batch:
            self.pending.append(self.start(self.job.prepare(batch)))
        while self.pending and (len(self.pending) > self.runner.window() or self.pending[0][1].wait(0)):
            self.settle()

    def start(self, batch: list[object]) -> tuple[list[object], Promise]:
        return batch, self.runner.submit(batch, 4 * self.seconds)

    def settle(self) -> None:
        """Play the oldest batch. What it had no time for keeps its place in the order, in shorter batches."""
        batch, promise = self.pending.popleft()
        transcript = promise.transcript()
        self.job.commit(transcript.kept)
        transcript.play(self.console)
        if transcript.crash is not None:
            raise transcript.crash
        self.counts.update(transcript.counts)
        self.console.show_count(self.counts.total())
        fitting = int(transcript.done * self.seconds / max(transcript.seconds, 1e-6))
        self.length = max(1, min(fitting, 4 * self.length, _MOST_ITEMS))
        rest = range(transcript.done, len(batch), self.length)
        self.pending.extendleft(reversed([self.start(batch[at : at + self.length]) for at in rest]))
