"""convert: each input in another format, or as another kind."""

from argparse import Namespace
from collections.abc import Sequence
from itertools import islice

from gdformat.cli.command import Command, add_output_flags
from gdformat.cli.console import Console
from gdformat.cli.files import add_file_argument
from gdformat.cli.output import Transcript
from gdformat.cli.parser import Parser
from gdformat.cli.reading_flags import add_reading_flags, limits_of, read_options_of
from gdformat.cli.streams import Job, add_stream_flags, each_input, require_one_standard_input, stream, with_partners
from gdformat.engine.conversion import convert_document, text_of
from gdformat.engine.sources import reading_for
from gdformat.formats import WRITE_FORMATS, Pause, Piece, entry_of, format_for_name, holds_many
from gdformat.model.catalogue import KINDS
from gdformat.model.errors import GdformatError, MalformedError


def _add_arguments(parser: Parser) -> None:
    kinds = [kind.name for kind in KINDS]
    add_file_argument(parser)
    parser.add_argument(
        "--to",
        metavar="TARGET",
        choices=[*WRITE_FORMATS, *kinds, "cnf"],
        help=f"a format ({', '.join(WRITE_FORMATS)}) or a kind of document ({', '.join(kinds)}); "
        "cnf is the formula of a certificate's claim, for a SAT solver; default: from the name after -o, or json",
    )
    parser.add_argument("--input", metavar="FILE", help="the input that a tree is about, where that is needed")
    add_output_flags(parser, styles=False)
    add_stream_flags(parser, summary=None)
    add_reading_flags(parser)


class _ConvertJob(Job):
    def __init__(self, options: Namespace) -> None:
        super().__init__(options)
        self.kind = kind = None if options.to is None or options.to in WRITE_FORMATS else options.to
        self.format = (kind is None and options.to) or (options.output and format_for_name(options.output)) or "json"
        self.limits = limits_of(options)
        if options.to == "cnf" or (options.to is None and (options.output or "").endswith(".cnf")):
            self.kind, self.format = None, "cnf"

    def handle(self, item: Sequence[Piece], output: Transcript) -> str:
        entry = entry_of(item[0])
        try:
            document = output.accept(entry)
            subject = output.accept(entry_of(item[1])) if len(item) > 1 else None
            if self.format == "cnf":
                from gdformat.engine.proofs import dimacs_of

                output.write(dimacs_of(document, subject, self.limits, self.options.strict))
                return "done"
            if self.kind is not None:
                document = convert_document(document, self.kind, subject, self.limits, self.options.strict)
            text, warning = text_of(document, self.format, self.limits)
        except GdformatError as error:
            output.error(error.at(entry.place))
            return "error"
        output.warn(entry.place, warning)
        output.write(text)
        return "done"


def _run(options: Namespace, console: Console) -> None:
    job = _ConvertJob(options)
    about = [options.input] if options.input and (job.kind or job.format == "cnf") else []
    require_one_standard_input([options.file, *about])
    items = each_input([options.file], read_options_of(options, (job.kind,) if job.kind else ()))
    if job.format == "cnf" or not holds_many(job.format):
        first, *others = islice((item for item in items if not isinstance(item, Pause)), 2)
        if others:
            message = f"a {job.format} file holds one input, and this is a second; json and graph6 hold many"
            raise MalformedError("usage", message, place=entry_of(others[0][0]).place)
        items = iter([first])
    stream(job, with_partners(items, about, lambda first: reading_for(first, read_options_of(options))), console)


CONVERT = Command(
    _add_arguments,
    _run,
    "  gdformat convert --to json graph.col\n"
    "  gdformat convert friends.csv -o friends.graphml\n"
    "  gdformat convert --to cnf colouring.cert.json\n"
    "  gdformat convert --to modular-tree graph.cert.json",
)
