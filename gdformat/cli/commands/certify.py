"""certify: for each answer, a whole certificate or the verdict that refutes it."""

import os
from argparse import Namespace
from collections.abc import Iterator, Sequence
from typing import Any

from gdformat.cli.command import Command
from gdformat.cli.commands.verify import add_input_flag, certificates_of, write_verdict
from gdformat.cli.console import Console
from gdformat.cli.files import add_file_argument
from gdformat.cli.output import Transcript
from gdformat.cli.parser import Parser
from gdformat.cli.problem_flags import add_rank_flags, add_search_flags, settings_of
from gdformat.cli.questions import add_certificate_flags, write_result
from gdformat.cli.reading_flags import add_reading_flags, limits_of, read_options_of
from gdformat.cli.streams import Job, require_one_standard_input, stream, with_partners
from gdformat.engine.certification import certify_document, certify_outline
from gdformat.engine.certified import Certified
from gdformat.engine.outlines import kinds_for_tool
from gdformat.formats import READ_FORMATS, Entry, Pause, Piece, ReadOptions, entry_of
from gdformat.formats.answers import NUMBERINGS, TOOLS, Outline, read_outlines
from gdformat.model.errors import GdformatError, MalformedError
from gdformat.model.input import Input
from gdformat.model.verdict import RefutedError


def add_numbering_flag(parser: Parser) -> None:
    meaning = "whether the tool's leaves are the input's names, or places in it (default: as the tool does)"
    parser.add_argument("--numbering", choices=NUMBERINGS, help=meaning)


def _add_arguments(parser: Parser) -> None:
    meaning = "certificates that may lack a witness, bare trees, or a tool's output"
    add_file_argument(parser, meaning, metavar="ANSWER")
    meaning = f"what wrote the answer: one of {', '.join(TOOLS)}. A file format here stands for --input-from"
    parser.add_argument("--from", dest="tool", metavar="TOOL", choices=[*TOOLS, *READ_FORMATS], help=meaning)
    add_numbering_flag(parser)
    meaning = "a SAT solver's text or binary LRAT proof for the formula that `convert --to cnf` gives for ANSWER"
    parser.add_argument("--lrat", metavar="FILE", help=meaning)
    add_input_flag(parser)
    add_certificate_flags(parser, solves=False)
    add_rank_flags(parser)
    add_search_flags(parser)
    add_reading_flags(parser, "reading --input", "--input-from")


class _CertifyJob(Job):
    """An item begins with a piece of JSON, or with a tool's answer and its place."""

    def __init__(self, options: Namespace) -> None:
        super().__init__(options)
        self.limits = limits_of(options)
        self.settings = settings_of(options)

    def handle(self, item: Any, output: Transcript) -> str:
        is_outline = isinstance(item[0], tuple) and isinstance(item[0][1], Outline)
        place, answer = item[0] if is_outline else ((entry := entry_of(item[0])).place, entry)
        try:
            result = self.certify(answer, item[1:], output)
            write_result(result, place, self.options.by_digest, output, self.summary)
        except RefutedError as refutation:
            writes_verdict = not self.options.output and not self.summary  # That file is for certificates.
            if not output.readable or not writes_verdict:
                output.fail(f"{place}: refuted: {refutation} [{refutation.code}]", 1)
            if writes_verdict:
                write_verdict(refutation.verdict, place, output)
            return "refuted"
        except GdformatError as error:
            output.error(error.at(place))
            return "error"
        return result.outcome

    def certify(self, answer: Entry | Outline, partners: Sequence[Piece], output: Transcript) -> Certified:
        given = output.accept(answer) if isinstance(answer, Entry) else answer
        supplied = [Input(output.accept(entry_of(piece))) for piece in partners]
        if isinstance(given, Outline):
            return certify_outline(given, supplied, self.options.numbering, self.settings, self.limits)
        return certify_document(given, supplied, self.settings, self.limits, self.options.strict, self.options.lrat)


def _outlines(options: Namespace) -> Iterator[Any]:
    """From a pipe, each is answered before the next is read."""
    is_file = options.file != "-" and os.path.isfile(options.file)
    reading = ReadOptions(limits=limits_of(options), encoding=options.encoding)
    try:
        for place, outline in read_outlines(options.file, options.tool, reading):
            yield ((place, outline),)
            yield Pause(lambda: is_file, 16 * len(outline.leaves))
    except GdformatError as error:
        yield (Entry(error.place, error=error),)


def _run(options: Namespace, console: Console) -> None:
    if options.tool in TOOLS and options.lrat:
        raise MalformedError("usage", "--lrat goes only with a certificate")
    if options.tool in TOOLS:
        require_one_standard_input([options.file, *options.input])
        items = with_partners(_outlines(options), options.input, read_options_of(options, kinds_for_tool(options.tool)))
    elif options.numbering:
        raise MalformedError("usage", "--numbering goes only with --from TOOL")
    else:
        options.format = options.format or options.tool
        items = certificates_of(options, [options.file], bare=True)
    stream(_CertifyJob(options), items, console)


CERTIFY = Command(
    _add_arguments,
    _run,
    "  gdformat certify answer.json -o answer.cert.json\n"
    "  gdformat certify --input graph.txt tree.json\n"
    "  gdformat certify answer.json --lrat proof.lrat\n"
    "  gdformat certify --from sage --input graph.g6 printed.txt",
)
