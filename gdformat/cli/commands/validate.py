"""validate and schema: the form of documents."""

from argparse import Namespace
from collections.abc import Sequence

import msgspec

from gdformat.cli.command import Command, add_output_flags
from gdformat.cli.console import Console
from gdformat.cli.files import add_file_argument
from gdformat.cli.output import Transcript
from gdformat.cli.parser import Parser
from gdformat.cli.reading_flags import add_reading_flags, read_options_of
from gdformat.cli.streams import Job, add_stream_flags, each_input, stream
from gdformat.cli.streams.items import unless_empty_pipe
from gdformat.engine.schemas import schema_text, validate_with_schema
from gdformat.formats import Piece, entry_of
from gdformat.model.canonical import canonical_bytes, document_digest, input_digest
from gdformat.model.catalogue import KINDS
from gdformat.model.document import Document
from gdformat.model.errors import GdformatError
from gdformat.model.verdict import Verdict
from gdformat.model.versions import VERSIONS


def _add_validate_arguments(parser: Parser) -> None:
    add_file_argument(parser, "documents or graph files", "files")
    parser.add_argument("--schema", action="store_true", help="also run jsonschema with the published schema")
    add_output_flags(parser)
    add_stream_flags(parser, "kinds and faults")
    add_reading_flags(parser)


class _ValidateJob(Job):
    def handle(self, item: Sequence[Piece], output: Transcript) -> str:
        entry = entry_of(item[0])
        try:
            document = output.accept(entry)
            if self.options.schema:
                as_given = entry.text if entry.format == "json" else None
                validate_with_schema(as_given or canonical_bytes(document), document.kind)
        except GdformatError as error:
            output.error(error.at(entry.place))
            verdict = Verdict.of_error(error)
            if not output.readable and not self.summary:
                output.write(msgspec.json.encode(verdict, enc_hook=str), b"\n")
            return verdict.verdict
        if not self.summary:
            _write_digests(document, entry.place, output)
        return document.kind


def _write_digests(document: Document, place: str, output: Transcript) -> None:
    digests = {"digest": document_digest(document)}
    if document.kind != "certificate":
        digests["input_digest"] = input_digest(document)
    if output.readable:
        lines = [f"  {name.replace('_', ' ')} {digest}" for name, digest in digests.items()]
        output.write_text("\n".join([f"{place}: a well-formed {document.kind}", *lines]))
    else:
        output.write(msgspec.json.encode({"verdict": "well-formed", "kind": document.kind} | digests), b"\n")


def _validate(options: Namespace, console: Console) -> None:
    items = each_input(options.files, read_options_of(options, keeps_text=options.schema))
    stream(_ValidateJob(options), unless_empty_pipe(items) if options.summary else items, console)


def _add_schema_arguments(parser: Parser) -> None:
    kinds = ["certificate", *(kind.name for kind in KINDS)]
    meaning = f"one of {', '.join(kinds)} (default: certificate)"
    parser.add_argument("kind", metavar="KIND", nargs="?", choices=kinds, help=meaning)
    meaning = "the version of the format: a document's `gdformat` (default: 1)"
    parser.add_argument("--format-version", type=int, choices=VERSIONS, default=1, help=meaning)
    add_output_flags(parser, styles=False)


def _print_schema(options: Namespace, console: Console) -> None:
    console.write(schema_text(options.kind or "certificate", options.format_version))


VALIDATE = Command(
    _add_validate_arguments, _validate, "  gdformat validate tree.json\n  gdformat validate --schema answers.jsonl"
)
SCHEMA = Command(
    _add_schema_arguments, _print_schema, "  gdformat schema\n  gdformat schema graph -o graph.schema.json"
)
