"""draw: one input as a picture."""

from argparse import Namespace
from collections import deque

from msgspec.structs import replace

from gdformat.check.omissions import is_caveat
from gdformat.cli.command import Command, add_output_flags
from gdformat.cli.console import Console
from gdformat.cli.files import add_file_argument
from gdformat.cli.parser import Parser
from gdformat.cli.reading_flags import add_reading_flags, count, limits_of, read_options_of
from gdformat.cli.streams.items import partner_of, require_one_standard_input
from gdformat.engine.pictures import DEFAULT_FOLD, WRITERS, format_of, picture_of
from gdformat.engine.sources import reading_for
from gdformat.formats import Entry, ReadOptions, read_entries
from gdformat.model.errors import GdformatError, MalformedError


def _add_arguments(parser: Parser) -> None:
    add_file_argument(parser, "a graph, a matrix, a tree or a certificate")
    parser.add_argument("--to", choices=WRITERS, help="default: from the name after -o, or svg")
    meaning = "what a bare tree, or a certificate by digest, is about; twice for two inputs"
    parser.add_argument("--input", metavar="FILE", action="append", default=[], help=meaning)
    parser.add_argument("--pick", metavar="K", type=count, help="of a file with many inputs, draw number K, from 1")
    meaning = f"fold a tree with more than N leaves ({DEFAULT_FOLD})"
    parser.add_argument("--fold", metavar="N", type=count, default=DEFAULT_FOLD, help=meaning)
    parser.add_argument("--node", metavar="ID", type=count, help="unfold a tree from this node")
    parser.add_argument("--no-caption", action="store_true", help="leave out the heading, the notes and the legend")
    parser.add_argument("--no-verify", action="store_true", help="do not check the answer that is drawn")
    add_output_flags(parser, styles=False)
    add_reading_flags(parser, "reading FILE, or else --input")


def _picked(path: str, how: ReadOptions, pick: int | None) -> Entry:
    if pick == 0:
        raise MalformedError("usage", "--pick counts from 1")
    entries = read_entries(path, how)
    number, entry = deque(zip(range(1, (pick or 1) + 1), entries, strict=False), maxlen=1).pop()
    if number < (pick or 1) and entry.error is None:
        raise MalformedError("usage", f"there is no input {pick}: the last is number {number}", place=entry.place)
    if pick is None and entry.error is None and (extra := next(entries, None)):
        message = "a picture shows one input, and this is a second; --pick K chooses one"
        raise MalformedError("usage", message, place=extra.place)
    return entry


def _run(options: Namespace, console: Console) -> None:
    format = format_of(options.to, None if options.output == "-" else options.output)
    require_one_standard_input([options.file, *options.input])
    limits = limits_of(options)
    how = ReadOptions(format="json", limits=limits) if options.input else read_options_of(options)
    entry = _picked(options.file, replace(how, bare=True), options.pick)
    document = console.accept(entry)
    reading = reading_for(document, read_options_of(options))
    inputs = [console.accept(partner_of(options.pick or 1, path, reading)) for path in options.input]
    try:
        scene, verdict = picture_of(
            document,
            inputs,
            limits,
            fold=options.fold,
            node=options.node,
            caption=not options.no_caption,
            verify=not options.no_verify,
            strict=options.strict,
        )
    except GdformatError as error:
        raise error.at(entry.place) from None
    if verdict is not None and not verdict:
        console.warn(entry.place, f"the answer drawn is {verdict.verdict}: {verdict.reason}")
    for note in filter(is_caveat, () if verdict is None else verdict.notes):
        console.warn(entry.place, note)
    console.write(WRITERS[format](scene).encode())


DRAW = Command(
    _add_arguments,
    _run,
    "  gdformat draw graph.txt -o graph.svg\n"
    "  gdformat decompose split graph.txt | gdformat draw - -o split.svg\n"
    "  gdformat draw --input graph.txt tree.json --to tikz --no-caption",
)
