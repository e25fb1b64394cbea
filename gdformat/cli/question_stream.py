"""Running a stream of questions, with or without an archive."""

import os
from collections import Counter

from gdformat.cli.console import Console
from gdformat.cli.questions import QuestionJob
from gdformat.cli.streams import Items, stream
from gdformat.cli.streams.items import unless_empty_pipe

_ENDINGS = {".svg": "svg", ".tex": "tikz", ".dot": "dot", ".csv": "csv", ".nwk": "newick", ".newick": "newick"}


def answer_all(job: QuestionJob, items: Items, console: Console) -> None:
    counts = count_answers(job, items, console, job.summary and not job.filters)
    if job.filters and job.summary:
        from gdformat.cli.streams.summary import summary_line

        console.say(summary_line(counts))


def count_answers(job: QuestionJob, items: Items, console: Console, summary: bool) -> Counter[str]:
    options = job.options
    if job.filters:
        _ = job.condition  # A fault in it is reported before any input is read.
    if job.filters or job.summary:
        items = unless_empty_pipe(items)
    elif job.to not in (None, "newick"):
        from gdformat.cli.renderings import header_of, looked_ahead

        items = looked_ahead(items, options)
        if options.many:
            console.write(header_of(job.types_of_facts()))
    elif options.to is None and (meant := _ENDINGS.get(os.path.splitext(options.output or "")[1].lower())):
        console.warn(
            options.output, f"it gets {'text' if options.text else 'JSON'}; --to {meant} writes what its name says"
        )
    if (options.output or "").lower().endswith(".xlsx"):
        console.warn(options.output, "it gets text, and no workbook; a spreadsheet opens --to csv -o NAME.csv")
    if options.archive is None:
        counts = stream(job, items, console, summary)
    else:
        from gdformat.cli.archive_flag import stream_with_archive

        counts = stream_with_archive(job, items, console, summary)
    if job.filters and counts.keys() != {"error"}:
        console.write()  # That nothing fits is a result too.
    return counts
