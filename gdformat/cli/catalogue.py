"""The commands. Only the one that runs is imported."""

from gdformat.cli.command import Command, CommandGroup

SUMMARIES = {
    "classify": "say which classes a graph or a matrix is in",
    "decompose": "decompose a graph or a matrix, with a certificate",
    "recognize": "decide membership of a class, with a model or an obstruction",
    "iso": "decide whether two inputs are isomorphic",
    "canon": "give a code that is equal exactly for isomorphic inputs",
    "solve": "solve a problem, with a certificate",
    "verify": "check the claims of certificates",
    "certify": "add the witness to another tool's answer, or refute it",
    "conform": "test another solver or checker",
    "archive": "keep verified certificates in one file",
    "inspect": "show how a file is read, and the flags that say the same",
    "validate": "check that documents are well-formed",
    "convert": "write an input in another format, or as another kind",
    "draw": "draw a graph, a tree or a certificate as SVG, DOT or TikZ",
    "schema": "print a JSON Schema",
}


def command_of(name: str) -> Command | CommandGroup:
    command: Command | CommandGroup
    # fmt: off
    match name:
        case "classify": from gdformat.cli.commands.classify import CLASSIFY as command
        case "decompose": from gdformat.cli.commands.solve import DECOMPOSE as command
        case "recognize": from gdformat.cli.commands.solve import RECOGNIZE as command
        case "iso": from gdformat.cli.commands.isomorphism import ISO as command
        case "canon": from gdformat.cli.commands.isomorphism import CANON as command
        case "solve": from gdformat.cli.commands.solve import SOLVE as command
        case "verify": from gdformat.cli.commands.verify import VERIFY as command
        case "certify": from gdformat.cli.commands.certify import CERTIFY as command
        case "conform": from gdformat.cli.commands.conform import CONFORM as command
        case "archive": from gdformat.cli.commands.archive import ARCHIVE as command
        case "inspect": from gdformat.cli.commands.inspect import INSPECT as command
        case "validate": from gdformat.cli.commands.validate import VALIDATE as command
        case "convert": from gdformat.cli.commands.convert import CONVERT as command
        case "draw": from gdformat.cli.commands.draw import DRAW as command
        case "schema": from gdformat.cli.commands.validate import SCHEMA as command
        case _: raise LookupError(name)
    # fmt: on
    return command
