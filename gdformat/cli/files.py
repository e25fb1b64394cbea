"""The FILE of a command, which is standard input if it is left out."""

import sys
from argparse import Action, ArgumentParser, Namespace

from gdformat.cli.parser import Parser

FILE_HELP = "a file with one input or many"


def add_file_argument(parser: Parser, meaning: str = FILE_HELP, name: str = "file", metavar: str = "FILE") -> None:
    nargs = "*" if name == "files" else "?"
    meaning += "; - or none is standard input"
    parser.add_argument(name, metavar=metavar, nargs=nargs, default=[], action=_OrStandardInput, help=meaning)


class _OrStandardInput(Action):
    def __call__(self, parser: ArgumentParser, namespace: Namespace, values: object, flag: str | None = None) -> None:
        if values == []:
            if sys.stdin.isatty():
                parser.error(f"give a {self.metavar}, or pipe the input in; - reads it from the terminal")
            values = ["-"] if self.nargs == "*" else "-"
        setattr(namespace, self.dest, values)
