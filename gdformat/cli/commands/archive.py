"""archive: add, list, get, export and verify."""

import os
import re
from argparse import ArgumentTypeError, Namespace
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import closing
from typing import Any

import msgspec
from msgspec.structs import replace

from gdformat import __version__
from gdformat.archive import DamagedError, Listing, Selection, Store, Stored
from gdformat.archive.selection import is_digest
from gdformat.cli.command import Command, CommandGroup, add_output_flags
from gdformat.cli.commands.verify import VerifyJob, add_verify_arguments, certificates_of
from gdformat.cli.console import Console
from gdformat.cli.output import Output, Transcript
from gdformat.cli.parser import Parser
from gdformat.cli.reading_flags import add_limit_flags, add_reading_flags, limits_of, read_options_of
from gdformat.cli.streams import Job, add_stream_flags, stream
from gdformat.cli.streams.summary import write_summary
from gdformat.engine.admission import admit, recheck, require_other_file
from gdformat.engine.lookup import selections_about
from gdformat.formats import Pause, read_entries
from gdformat.model.document import Document
from gdformat.model.errors import GdformatError, MalformedError
from gdformat.model.limits import MAX_INDEX
from gdformat.model.verdict import Verdict

COMMIT_SECONDS = 0.5  # A commit rewrites pages all over the indexes, so it is worth waiting for more rows.
_SHOWN_DIGITS = len("sha256:") + 12


def open_store(path: str, options: Namespace, create: bool = False) -> closing[Store]:
    if options.output:
        require_other_file(options.output, path)
    return closing(Store(path, create))


def _add_archive_argument(parser: Parser) -> None:
    parser.add_argument("archive", metavar="DB", help="the archive: one SQLite file")


class _AddJob(VerifyJob):
    """A certificate's line of output acknowledges it: it is on the disk by then."""

    batch_seconds = COMMIT_SECONDS
    store: Store
    new = 0

    def shows_notes(self, output: Output) -> bool:
        return False

    def conclude(
        self, certificate: Document, supplied: Sequence[Document], verdict: Verdict, place: str, output: Transcript
    ) -> None:
        try:
            row = admit(certificate, supplied, verdict)
        except GdformatError as error:
            output.fail(f"{place}: not stored: {error} [{error.code}]", error.exit_status)
            self.write(verdict, place, output)
            return
        output.kept.append((row, verdict.verdict))
        if not verdict:
            output.warn(place, f"stored as undecided: {verdict.reason}")
            output.note_status(verdict.exit_status)
        if output.readable and not self.summary:
            output.write_text(f"{place}: {verdict.verdict}, stored as {row.name}")
        elif not self.summary:
            output.write(f'{{"verdict":"{verdict.verdict}","stored":"{row.name}"}}\n'.encode())

    def commit(self, kept: list[Any]) -> None:
        self.new += self.store.add(kept, __version__)


def _add_add_arguments(parser: Parser) -> None:
    _add_archive_argument(parser)
    add_verify_arguments(parser)


def _add(options: Namespace, console: Console) -> None:
    job, items = _AddJob(options), certificates_of(options)
    with open_store(options.archive, options, create=True) as job.store:
        stream(job, items, console)
    if console.readable:
        console.say(f"{options.archive}: {job.new:,} new")


def _sizes(text: str) -> range:
    if match := re.fullmatch(r"([0-9]{0,18})\.\.([0-9]{0,18})|([0-9]{1,18})", text):
        return range(int(match[1] or match[3] or 0), int(match[2] or match[3] or MAX_INDEX) + 1)
    raise ArgumentTypeError(f"expected a size or a range, as in 9, 5..9 or 5.., not {text!r}")


def _add_selecting_arguments(parser: Parser, styles: bool = False) -> None:
    _add_archive_argument(parser)
    group = parser.add_argument_group("filters")
    meaning = "as a certificate names it (recognition) or a command (interval, modular)"
    group.add_argument("--problem", help=f"{meaning}; split is the decomposition, and split graphs are --class split")
    group.add_argument("--class", dest="class_", metavar="CLASS", help="the class of recognize, iso or canon")
    group.add_argument("--answer", help="yes, no, a value, done (a tree or a code) or undecided")
    group.add_argument("--size", type=_sizes, metavar="N", help="vertices, or a matrix's columns: 9, 5..9, ..9 or 5..")
    group.add_argument("--input", metavar="DIGEST|FILE", help="about this input, or about each in this file")
    add_output_flags(parser, styles)
    add_reading_flags(parser, "reading --input")


def _selections(store: Store, options: Namespace, console: Console) -> Iterator[Selection]:
    selection = Selection(**{name: getattr(options, name) for name in ("problem", "class_", "answer", "size")})
    if options.input is None or (is_digest(options.input) and not os.path.exists(options.input)):
        yield replace(selection, input=options.input)
        return
    reading = replace(read_options_of(options), keeps_contents=True)
    for entry in read_entries(options.input, reading):
        yield from selections_about(store, selection, console.accept(entry), reading)


def _write_lines(lines: Iterator[bytes], console: Console) -> None:
    console.write()  # No line is a result too.
    run: list[bytes] = []
    size = 0
    for line in lines:
        run += line, b"\n"
        size += len(line)
        if size > 1 << 16:
            console.write(*run)
            run, size = [], 0
    console.write(*run)


def _add_list_arguments(parser: Parser) -> None:
    _add_selecting_arguments(parser, styles=True)
    parser.add_argument("--summary", action="store_true", help="print only the counts of the answers")


def _list(options: Namespace, console: Console) -> None:
    with open_store(options.archive, options) as store:
        listings = (
            listing for selection in _selections(store, options, console) for listing in store.listings(selection)
        )
        if options.summary:
            write_summary(Counter(listing.answer for listing in listings), console)
        else:
            _write_lines(map(_shown if console.readable else msgspec.json.encode, listings), console)


def _shown(listing: Listing) -> bytes:
    problem = " ".join([listing.problem, *(f"{key}={value}" for key, value in listing.parameters.items())])
    inputs = " ".join(digest[:_SHOWN_DIGITS] for digest in listing.inputs)
    line = f"{listing.digest[:_SHOWN_DIGITS]}  {problem}: {listing.answer}  size {listing.size}  input {inputs}"
    return f"{line}  {listing.verdict}".encode("unicode_escape")


def _export(options: Namespace, console: Console) -> None:
    def texts(store: Store) -> Iterator[bytes]:
        for selection in _selections(store, options, console):
            for stored in store.certificates(selection):
                try:
                    yield store.text_of(stored)
                except DamagedError as error:
                    console.error(error)

    with open_store(options.archive, options) as store:
        _write_lines(texts(store), console)


def _add_get_arguments(parser: Parser) -> None:
    _add_archive_argument(parser)
    parser.add_argument("digests", metavar="DIGEST", nargs="+", help="of a certificate or an input; 6 digits may do")
    add_output_flags(parser, styles=False)


def _get(options: Namespace, console: Console) -> None:
    with open_store(options.archive, options) as store:
        for digest in options.digests:
            try:
                if (text := store.get(digest)) is None:
                    raise MalformedError("archive.absent", f"nothing has the digest {digest}", place=store.name)
                console.write(text, b"\n")
            except GdformatError as error:
                console.error(error)


class _RecheckJob(Job):
    def __init__(self, options: Namespace) -> None:
        super().__init__(options)
        self.limits = limits_of(options)

    def handle(self, item: Stored, output: Transcript) -> str:
        try:
            verdict = recheck(item, self.limits)
        except GdformatError as error:
            verdict = Verdict.of_error(error)
        word = "damaged" if verdict.code == "archive.damaged" else verdict.verdict
        if not verdict:
            output.say(f"{self.options.archive}, {item.row.name}: {word}: {verdict.reason}")
            output.note_status(verdict.exit_status)
        return word


def _add_verify_arguments(parser: Parser) -> None:
    _add_archive_argument(parser)
    add_output_flags(parser)
    add_stream_flags(parser, summary=None)
    add_limit_flags(parser)


def _verify(options: Namespace, console: Console) -> None:
    def items(store: Store) -> Iterator[Stored | Pause]:
        for stored in store.scan():
            yield stored
            yield Pause(lambda: True, len(stored.row.body) + sum(len(part[3]) for part in stored.row.inputs))

    with open_store(options.archive, options) as store:
        for fault in store.faults():
            console.error(DamagedError(f"the archive is damaged: {fault}", store.name))
        if not stream(_RecheckJob(options), items(store), console, summary=True):
            console.fail(f"{store.name}: the archive holds no certificate", 3)


_ACTIONS = {
    "add": (
        Command(_add_add_arguments, _add, "  gdformat archive add results.db answers.jsonl"),
        "verify certificates and store them",
    ),
    "list": (
        Command(_add_list_arguments, _list, "  gdformat archive list results.db --problem interval --answer yes"),
        "list the certificates, or those that fit",
    ),
    "get": (
        Command(_add_get_arguments, _get, "  gdformat archive get results.db sha256:cef1a4f6a582"),
        "print a certificate or an input",
    ),
    "export": (
        Command(_add_selecting_arguments, _export, "  gdformat archive export results.db -o results.jsonl.xz"),
        "print the certificates as JSON Lines",
    ),
    "verify": (
        Command(_add_verify_arguments, _verify, "  gdformat archive verify results.db --jobs 0"),
        "recheck every digest and every claim",
    ),
}
ARCHIVE = CommandGroup(_ACTIONS, "\n".join(command.examples for command, _ in _ACTIONS.values()))
