"""inspect: how each input is read."""

from argparse import Namespace

from gdformat.cli.command import Command, add_output_flags
from gdformat.cli.console import Console
from gdformat.cli.files import add_file_argument
from gdformat.cli.parser import Parser
from gdformat.cli.reading_flags import add_reading_flags, read_options_of
from gdformat.engine.collector import collect_recent
from gdformat.engine.inspection import Inspection, inspections


def _add_arguments(parser: Parser) -> None:
    add_file_argument(parser, "graph files or tables", "files")
    add_output_flags(parser)
    add_reading_flags(parser)


def _inspect(options: Namespace, console: Console) -> None:
    for file in options.files:
        for found in inspections(file, read_options_of(options)):
            if not isinstance(found, Inspection):
                console.error(found)
                collect_recent()
            elif console.readable:
                console.write_text(str(found))
            else:
                console.write(found.to_json().encode(), b"\n")


INSPECT = Command(
    _add_arguments, _inspect, "  gdformat inspect friends.csv\n  gdformat inspect finds.xlsx --from matrix"
)
