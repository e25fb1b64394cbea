"""Pick the command, run it, and turn whatever happens into an exit status."""

import argparse
import os
import sys
from collections.abc import Sequence

from gdformat import __version__
from gdformat.cli.catalogue import SUMMARIES, command_of
from gdformat.cli.command import CommandGroup
from gdformat.cli.console import Console
from gdformat.cli.parser import Parser, list_commands
from gdformat.cli.standard_streams import flush_or_drop, replace_closed_streams
from gdformat.engine.collector import collector_paused
from gdformat.formats.uncompiled import IS_COMPILED
from gdformat.model.errors import GdformatError

_EXAMPLES = """\
  gdformat classify graph.txt
  gdformat decompose modular graph.txt -o graph.cert.json
  gdformat verify graph.cert.json
  gdformat recognize cograph graphs.g6 | gdformat verify -
  gdformat COMMAND --help

exit status:
  0 done, or valid   1 refuted   2 malformed input or usage   3 undecided or over a limit   4 internal error"""


def exit_status_of(arguments: Sequence[str]) -> int:
    replace_closed_streams()
    try:
        return _run(arguments)
    except KeyboardInterrupt:
        return 130
    finally:
        flush_or_drop(sys.stdout)
        flush_or_drop(sys.stderr)


def _run(arguments: Sequence[str]) -> int:
    if not arguments or arguments[0] not in SUMMARIES:
        heading = "gdformat", "Graph decompositions with certificates that anyone can check.", _EXAMPLES
        list_commands(heading, SUMMARIES, "COMMAND", arguments, _version())
        return 2
    command, summary = command_of(arguments[0]), SUMMARIES[arguments[0]]
    if isinstance(command, CommandGroup):
        if len(arguments) < 2 or arguments[1] not in command.actions:
            heading = f"gdformat {arguments[0]}", _sentence(summary), command.examples
            list_commands(heading, {name: text for name, (_, text) in command.actions.items()}, "ACTION", arguments[1:])
            return 2
        command, summary = command.actions[arguments[1]]
        arguments = [f"{arguments[0]} {arguments[1]}", *arguments[2:]]
    parser = Parser(f"gdformat {arguments[0]}", _sentence(summary), command.examples)
    command.add_arguments(parser)
    end = arguments.index("--") if command.runs_command and "--" in arguments else len(arguments)
    options = parser.parse(arguments[1:end], argparse.Namespace(command=arguments[end + 1 :]))
    console = Console(options)
    try:
        with console, collector_paused(not command.runs_command):
            command.run(options, console)
    except GdformatError as error:
        console.error(error)
    except BrokenPipeError:
        return 141
    except MemoryError:
        console.fail("out of memory", 3)
    except OSError as error:
        console.fail(f"{error.filename or 'cannot write the output'}: {error.strerror}", 2)
    except Exception as error:
        if os.environ.get("GDFORMAT_DEBUG"):
            raise
        console.fail(f"internal error, which is a bug: {error!r}; GDFORMAT_DEBUG=1 shows where", 4)
    return console.exit_status


def _version() -> str:
    build = "compiled" if IS_COMPILED else "uncompiled"
    return f"gdformat {__version__} (formats 1 and 2, {build})"


def _sentence(summary: str) -> str:
    return summary[0].upper() + summary[1:] + "."
