"""conform: test another solver on generated inputs, or another checker on the fixtures."""

from argparse import Namespace
from typing import Any

from gdformat.cli.command import Command, add_output_flags
from gdformat.cli.commands.certify import add_numbering_flag
from gdformat.cli.console import Console
from gdformat.cli.parser import Parser
from gdformat.cli.problem_flags import add_problem_flags, settings_of
from gdformat.cli.reading_flags import count
from gdformat.conform.checker import conform_checker
from gdformat.conform.families import FAMILIES
from gdformat.conform.respondents import SENT_FORMATS
from gdformat.conform.solver import DEFAULT_TIMEOUT, conform_solver
from gdformat.conform.trials import Plan
from gdformat.formats.answers import TOOLS
from gdformat.formats.output import atomic_output
from gdformat.model.errors import MalformedError

# The flags of one role alone → their keywords.
_SOLVER = {"--class": "class_", "--from": "tool", "--input": "inputs", "--keep-going": "keep_going"} | {
    f"--{name}": name for name in ("problem", "numbering", "to", "fresh", "save", *Plan.__struct_fields__)
}
_CHECKER = {"--only": "only", "--no-codes": "codes", "--jobs": "jobs"}


def _add_arguments(parser: Parser) -> None:
    parser.usage = "%(prog)s {solver,checker} [flags] -- COMMAND..."
    parser.add_argument("role", choices=["solver", "checker"], help="what COMMAND is")
    meaning = f"for one answer, start-up included ({DEFAULT_TIMEOUT:.0f})"
    parser.add_argument("--timeout", type=float, default=DEFAULT_TIMEOUT, metavar="SECONDS", help=meaning)
    parser.add_argument("--junit", metavar="FILE", help="also write a JUnit report")
    add_output_flags(parser)
    on: dict[str, Any] = {"action": "store_const", "const": True}

    flag = parser.add_argument_group("a solver").add_argument
    meaning = (
        "a certificate's problem, or what decompose, recognize or solve is given; "
        "split is the decomposition, and split graphs are --problem recognition --class split"
    )
    flag("--problem", metavar="P", help=meaning)
    flag("--class", dest="class_", metavar="CLASS", help="for recognition, isomorphism and canonical-form")
    flag("--from", dest="tool", choices=TOOLS, metavar="TOOL", help=f"it answers like one of {', '.join(TOOLS)}")
    flag(
        "--to",
        choices=SENT_FORMATS,
        metavar="FORMAT",
        help="send the inputs in this format (json); tww is pace with `p tww`",
    )
    flag("--fresh", **on, help="start the program anew for each input, and then end its standard input")
    flag("--keep-going", **on, help="do not stop at the tenth failure, or at a time-out")
    flag("--save", metavar="FOLDER", help="where to write the first failure (the current folder)")
    add_numbering_flag(parser)
    add_problem_flags(parser, options=False)

    plan = Plan()
    flag = parser.add_argument_group("a solver's inputs").add_argument
    flag("--kind", choices=FAMILIES, metavar="KIND", help="what to send, where the problem takes several kinds")
    flag(
        "--exhaustive", type=count, metavar="N", help=f"all graphs of up to N vertices; 0 for none ({plan.exhaustive})"
    )
    flag("--samples", type=count, metavar="N", help=f"inputs from structured and random families ({plan.samples})")
    flag("--smallest", type=count, metavar="N", help=f"the fewest vertices, or columns, of any input ({plan.smallest})")
    flag("--largest", type=count, metavar="N", help=f"the most vertices of a sample ({plan.largest})")
    flag("--coloured", **on, help="give half of the inputs colours")
    flag("--seed", type=count, metavar="N", help=f"for the samples and the relabelling ({plan.seed})")
    flag("--input", dest="inputs", metavar="FILE", help="take the inputs of this file instead")

    flag = parser.add_argument_group("a checker").add_argument
    flag("--only", action="append", metavar="PATTERN", help="just the fixtures whose path holds this; may be repeated")
    flag("--no-codes", dest="codes", action="store_const", const=False, help="compare verdicts, and not error codes")
    flag("--jobs", type=count, metavar="N", help="how many to run at once (one a processor)")


def _run(options: Namespace, console: Console) -> None:
    own, other = (_SOLVER, _CHECKER) if options.role == "solver" else (_CHECKER, _SOLVER)
    for flag in (flag for flag, name in other.items() if getattr(options, name) is not None):
        raise MalformedError("usage", f"conform {options.role} does not take {flag}")
    given: dict[str, Any] = {
        name: getattr(options, name) for name in own.values() if getattr(options, name) is not None
    }
    if options.role == "checker":
        report = conform_checker(options.command, timeout=options.timeout, **given)
    elif options.problem is None:
        raise MalformedError("usage", "conform solver needs --problem")
    else:
        problem = given.pop("problem")
        defaults: dict[str, Any] = settings_of(options) | {"save": ".", "timeout": options.timeout}
        report = conform_solver(options.command, problem, **defaults | given)
    if console.readable:
        console.write_text(str(report))
    else:
        console.write(report.to_json().encode(), b"\n")
        for line in str(report).splitlines():
            console.say(line)
    console.note_status(report.exit_status)
    if options.junit:
        with atomic_output(options.junit) as file:
            file.write(report.to_junit().encode() + b"\n")


CONFORM = Command(
    _add_arguments,
    _run,
    "  gdformat conform solver --problem modular-decomposition -- gdformat decompose modular -\n"
    "  gdformat conform solver --problem modular --from sage --to graph6 -- python my_solver.py\n"
    "  gdformat conform checker --junit report.xml -- node web/verify.mjs",
    runs_command=True,
)
