"""The flags that become a problem's parameters and its solver's options."""

from argparse import ArgumentTypeError, Namespace

from gdformat.cli.parser import Parser
from gdformat.cli.reading_flags import count
from gdformat.engine.question import DEFAULT_SECONDS
from gdformat.engine.settings import SETTINGS
from gdformat.formats import ReadOptions
from gdformat.formats.source import Source
from gdformat.model.errors import GdformatError


def add_search_flags(parser: Parser) -> None:
    group = parser.add_argument_group("searches")
    group.add_argument("--time-limit", type=float, metavar="SECONDS", help=f"when to give up ({DEFAULT_SECONDS:.0f})")
    group.add_argument("--effort", type=count, metavar="STEPS", help="give up after a number of steps, repeatably")
    group.add_argument("--seed", type=count, metavar="N", help="for random choices (0)")
    meaning = "leave undecided whatever the checker could only replay, and not prove"
    group.add_argument("--proof", action="store_const", const=True, help=meaning)


def add_problem_flags(parser: Parser, options: bool = True) -> None:
    """The parameters, which are part of the question, and the `options` of gdformat's own solvers."""
    group = parser.add_argument_group("problem")
    group.add_argument("--colours", type=count, metavar="L", help="for defective-colouring, the number of colours")
    group.add_argument("--leaves", type=count, metavar="C", help="for min-leaf-outbranching, the most leaves")
    formula = group.add_mutually_exclusive_group()
    formula.add_argument("--formula", metavar="TEXT", help="for the mso problems: a formula, or a shipped one's name")
    formula.add_argument(
        "--formula-file", dest="formula", type=_formula_in, metavar="FILE", help="read the formula from FILE"
    )
    if not options:
        return
    group.add_argument("--count", action="store_const", const=True, help="for mso-partition, count the partitions")
    group.add_argument("--unweighted", action="store_const", const=True, help="for max-cut, ignore a file's weights")
    meaning = "sat, parse-tree or bounds (which has no SAT), in place of all in turns; pairs, for homogeneous-set"
    group.add_argument("--method", help=meaning)
    group.add_argument("--tree", metavar="FILE", help="a rank or tree decomposition, a parse tree, or a certificate")
    group.add_argument("--memory-limit", type=count, metavar="MIB", help="when to give up on the tables (4096)")


def add_rank_flags(parser: Parser) -> None:
    group = parser.add_argument_group("rank decompositions")
    group.add_argument("--linear", action="store_const", const=True, help="a caterpillar: an order of the vertices")
    group.add_argument("--objective", choices=("width", "cost"), help="a narrow tree (the default), or a cheap one")


def _formula_in(path: str) -> str:
    from gdformat.model.logic.formula import parse_formula

    try:
        with open(path, "rb") as file:
            text = b"".join(Source(file, ReadOptions()).lines()).decode().rstrip()
        parse_formula(text)
    except OSError as error:
        raise ArgumentTypeError(f"{path}: {error.strerror}") from None
    except UnicodeDecodeError:
        raise ArgumentTypeError(f"{path}: the text is not UTF-8") from None
    except GdformatError as error:
        raise ArgumentTypeError(f"{path}: {error}") from None
    return text


def settings_of(options: Namespace) -> dict[str, object]:
    return {name: getattr(options, name, None) for name in SETTINGS}
