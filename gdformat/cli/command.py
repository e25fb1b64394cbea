"""What a command consists of."""

from argparse import Namespace
from collections.abc import Callable

import msgspec

from gdformat.cli.console import Console
from gdformat.cli.parser import Parser


class Command(msgspec.Struct, frozen=True):
    add_arguments: Callable[[Parser], None]
    run: Callable[[Namespace, Console], None]
    examples: str
    runs_command: bool = False  # Whether the words after -- are a program to run: `options.command`.


class CommandGroup(msgspec.Struct, frozen=True):
    """A command whose next word picks what it does."""

    actions: dict[str, tuple[Command, str]]  # Each with its summary.
    examples: str


def add_output_flags(parser: Parser, styles: bool = True, renderings: tuple[str, ...] = ()) -> None:
    group = parser.add_argument_group("output")
    group.add_argument("-o", "--output", metavar="FILE", help="write FILE; it is never left half written")
    if styles:
        style = group.add_mutually_exclusive_group()
        style.add_argument("--json", action="store_true", help="write JSON (the default into a pipe or a file)")
        style.add_argument("--text", action="store_true", help="write a summary (the default on a terminal)")
        if renderings:
            style.add_argument("--to", metavar="FORMAT", choices=renderings, help=f"write {', '.join(renderings)}")
