"""verify: a verdict for each certificate."""

from argparse import Namespace
from collections.abc import Sequence

import msgspec

from gdformat.check.certificate import check_with_inputs
from gdformat.check.omissions import is_caveat
from gdformat.cli.command import Command, add_output_flags
from gdformat.cli.console import Console
from gdformat.cli.files import add_file_argument
from gdformat.cli.output import Output, Transcript
from gdformat.cli.parser import Parser
from gdformat.cli.reading_flags import add_reading_flags, limits_of, read_options_of
from gdformat.cli.streams import (
    Items,
    Job,
    add_stream_flags,
    each_input,
    require_one_standard_input,
    stream,
    with_partners,
)
from gdformat.cli.streams.job import Stage
from gdformat.engine.sources import reading_for
from gdformat.formats import Entry, ReadOptions, entry_of
from gdformat.model.document import Document
from gdformat.model.errors import GdformatError
from gdformat.model.progress import report_progress
from gdformat.model.verdict import Verdict

_Checked = tuple[list[Entry], Verdict | None, Sequence[Document]]  # With the inputs as the answer numbers them.


def add_input_flag(parser: Parser) -> None:
    meaning = "the input that it must be about; twice for two inputs. A file of many is paired line by line"
    parser.add_argument("--input", metavar="FILE", action="append", default=[], help=meaning)


def write_verdict(verdict: Verdict, place: str, output: Output) -> None:
    if output.readable:
        output.write_text(f"{place}: {verdict}")
    else:
        output.write(msgspec.json.encode(verdict, enc_hook=str), b"\n")
    output.note_status(verdict.exit_status)


def add_verify_arguments(parser: Parser) -> None:
    add_file_argument(parser, "certificates", "files")
    add_input_flag(parser)
    add_output_flags(parser)
    add_stream_flags(parser, "verdicts")
    add_reading_flags(parser, "reading --input")


def certificates_of(options: Namespace, paths: Sequence[str] = (), bare: bool = False) -> Items:
    """Each with what --input supplies for it."""
    paths = paths or options.files
    require_one_standard_input([*paths, *options.input])
    items = each_input(paths, ReadOptions(format="json", limits=limits_of(options), bare=bare))
    return with_partners(items, options.input, lambda first: reading_for(first, read_options_of(options)))


class VerifyJob(Job):
    def __init__(self, options: Namespace) -> None:
        super().__init__(options)
        self.limits = limits_of(options)

    def stages(self) -> Sequence[Stage]:
        return lambda item: list(map(entry_of, item)), self._check

    def _check(self, entries: list[Entry]) -> _Checked:
        documents = [entry.document for entry in entries if entry.document is not None]
        if len(documents) < len(entries):
            return entries, None, ()
        report_progress("checking")
        return entries, *check_with_inputs(documents[0], documents[1:], self.limits, self.options.strict)

    def handle(self, item: _Checked, output: Transcript) -> str:
        entries, verdict, matched = item
        entry = entries[0]
        try:
            certificate, *_ = map(output.accept, entries)
        except GdformatError as error:
            verdict = Verdict.of_error(error)
            surplus = error is entry.error and error.code == "usage"  # An input that has no certificate.
            if self.summary or surplus or not output.readable or error is not entry.error:
                output.error(error.at(entry.place))
            if not surplus:
                self.write(verdict, error.place if error is entry.error else entry.place, output)
            return verdict.verdict
        assert verdict is not None
        if len(entries) > 1 and (self.summary or not self.shows_notes(output)):
            for note in filter(is_caveat, verdict.notes):
                output.warn(entry.place, note)
        self.conclude(certificate, matched, verdict, entry.place, output)
        return verdict.verdict

    def shows_notes(self, output: Output) -> bool:
        return output.readable

    def conclude(
        self, certificate: Document, supplied: Sequence[Document], verdict: Verdict, place: str, output: Transcript
    ) -> None:
        if not verdict and (self.summary or not output.readable):
            output.say(f"{place}: {verdict.verdict}: {verdict.reason}")
        self.write(verdict, place, output)

    def write(self, verdict: Verdict, place: str, output: Output) -> None:
        if self.summary:
            output.note_status(verdict.exit_status)
        else:
            write_verdict(verdict, place, output)


def _run(options: Namespace, console: Console) -> None:
    stream(VerifyJob(options), certificates_of(options), console)


VERIFY = Command(
    add_verify_arguments,
    _run,
    "  gdformat verify graph.cert.json\n"
    "  gdformat verify --input graph.txt graph.cert.json\n"
    "  gdformat decompose modular graph.txt | gdformat verify -",
)
