"""--archive: a solving command stores what it finds, and takes from the archive what is decided there."""

from collections import Counter
from collections.abc import Sequence
from hashlib import sha256
from typing import Any, NamedTuple

from msgspec.structs import replace

from gdformat import __version__
from gdformat.archive import Row, Store, Stored, row_of
from gdformat.cli.commands.archive import COMMIT_SECONDS, open_store
from gdformat.cli.console import Console
from gdformat.cli.output import Transcript
from gdformat.cli.questions import Inquiry, QuestionJob
from gdformat.cli.reading_flags import limits_of
from gdformat.cli.streams import Items, Job, stream
from gdformat.cli.streams.job import Stage
from gdformat.engine.admission import certificate_in
from gdformat.formats import Entry, Piece, entry_of
from gdformat.model.canonical import input_bytes
from gdformat.model.errors import GdformatError, MalformedError
from gdformat.model.input import Input


def stream_with_archive(questions: QuestionJob, items: Items, console: Console, summary: bool) -> Counter[str]:
    options = questions.options
    if not options.verify:
        raise MalformedError("usage", "an archive holds only what is verified, so --archive excludes --no-verify")
    job = _RecallJob(questions)
    with open_store(options.archive, options, create=True) as job.store:
        counts = stream(job, items, console, summary)
    if job.recalled or console.readable:
        console.say(f"{options.archive}: {job.recalled:,} already decided, {job.new:,} new")
    return counts


class _Kept(NamedTuple):
    row: Row
    verdict: str
    recalled: bool


class _RecallJob(Job):
    """Only the first process opens the archive, so workers need not see its file."""

    batch_seconds = COMMIT_SECONDS
    store: Store

    def __init__(self, questions: QuestionJob) -> None:
        super().__init__(questions.options)
        self.questions = questions
        self.limits = limits_of(questions.options)
        self.new = 0
        self.recalled = 0

    def __reduce__(self) -> tuple[object, ...]:
        return type(self), (self.questions,)

    def prepare(self, items: list[Any]) -> list[Any]:
        entries = [list(map(entry_of, item)) for item in items]
        found = self.store.decided(self.questions.problem, list(map(self._digests, entries)))
        travels = self.options.jobs is not None or self.options.scheduler is not None  # Cheaper as text, then.
        return list(zip(items if travels else entries, found, strict=True))

    def _digests(self, entries: list[Entry]) -> list[bytes]:
        """None for inputs that will give an error."""
        given = [Input(entry.document) for entry in entries if entry.document is not None]
        try:
            inputs = self.questions.inputs_from(given) if len(given) == len(entries) else []
        except GdformatError:
            return []
        return [sha256(input_bytes(named.document)).digest() for named in inputs]

    def stages(self) -> Sequence[Stage]:
        return self._read, *self.questions.stages()[1:]

    def _read(self, item: tuple[Sequence[Piece], list[Stored]]) -> Inquiry:
        entries = list(map(entry_of, item[0]))
        known, faults = [], []
        for stored in item[1]:
            try:
                known.append(certificate_in(stored, self.limits))
            except GdformatError as error:
                faults.append(f"passing over {stored.row.name} in the archive: {error}")
        if faults:
            entries[0] = replace(entries[0], warning="; ".join(filter(None, [entries[0].warning, *faults])))
        return Inquiry(entries, known)

    def handle(self, item: Inquiry, output: Transcript) -> str:
        for result in self.questions.results_in(item):
            verdict = "undecided" if any(claim.status == "unchecked" for claim in result.claims or ()) else "valid"
            # One that was recalled is stored too, since its input may have other names this time.
            output.kept.append(_Kept(row_of(result.certificate), verdict, result.recalled))
        return self.questions.handle(item, output)

    def commit(self, kept: list[Any]) -> None:
        ours = [each for each in kept if isinstance(each, _Kept)]
        self.new += self.store.add([(each.row, each.verdict) for each in ours], __version__)
        self.recalled += sum(each.recalled for each in ours)
        self.questions.commit([each for each in kept if not isinstance(each, _Kept)])
