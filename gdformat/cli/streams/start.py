"""The way of an input to its job. A lone one goes straight there; batches begin with the second."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from gdformat.cli.console import Console
from gdformat.cli.output import Transcript
from gdformat.cli.streams.job import Job
from gdformat.formats import Pause


def stream(job: Job, items: Iterable[object], console: Console, summary: bool | None = None) -> Counter[str]:
    """Handle each item, and write the summary if one is asked for. Returns the counts of the job's words."""
    counts: Counter[str] = Counter()
    rest = _after_first(job, iter(items), console, counts) if job.runs_here else iter(items)
    if rest is not None:
        from gdformat.cli.streams.driver import in_batches

        in_batches(job, rest, console, counts)
    if job.summary if summary is None else summary:
        from gdformat.cli.streams.summary import write_summary

        write_summary(counts, console)
    return counts


def _after_first(job: Job, items: Iterator[object], console: Console, counts: Counter[str]) -> Iterator[object] | None:
    """Handle the first input. Returns the others, if there are any."""
    if first := _next_input(items):
        (item,), transcript = job.prepare(first), Transcript(console.style)
        for stage in job.stages():
            item = stage(item)
        counts[job.handle(item, transcript)] += 1
        job.commit(transcript.kept)
        transcript.play(console)
    second = _next_input(items)
    return chain(second, items) if second else None


def _next_input(items: Iterator[object]) -> list[object]:
    """Or none."""
    return list(islice((item for item in items if type(item) is not Pause), 1))
