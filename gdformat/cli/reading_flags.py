"""The flags that say how to read a file, and the limits."""

import re
from argparse import ArgumentTypeError, BooleanOptionalAction, Namespace

from gdformat.cli.parser import Parser
from gdformat.formats import READ_FORMATS, ReadOptions
from gdformat.model.limits import DEFAULT_LIMITS, Limits

_LIMITS = {
    "vertices": "vertices of one input",
    "edges": "edges of one input",
    "nesting": "depth of brackets or tags",
    "size": "bytes of one input, decompressed",
    "steps": "steps that the checker may spend on replaying a claim",
}


def add_reading_flags(parser: Parser, title: str = "reading", format_flag: str = "--from") -> None:
    group = parser.add_argument_group(title)
    group.add_argument(
        format_flag,
        dest="format",
        metavar="FORMAT",
        choices=READ_FORMATS,
        help=f"one of {', '.join(READ_FORMATS)} (default: from the name and the content)",
    )
    way = group.add_mutually_exclusive_group()
    way.add_argument("--directed", action="store_const", const=True, help="read an edge list as arcs")
    way.add_argument("--undirected", dest="directed", action="store_const", const=False, help="drop any directions")
    group.add_argument("--strict", action="store_true", help="refuse what would be dropped: loops, repeats, weights")
    group.add_argument("--header", action=BooleanOptionalAction, help="whether a table's first row names its columns")
    group.add_argument("--row-names", action=BooleanOptionalAction, help="whether a matrix's first column is names")
    group.add_argument("--columns", type=column_pair, metavar="A,B", help="the two ends' columns, by name or from 1")
    meaning = "a table's columns to leave out, by name or from 1"
    group.add_argument("--ignore-columns", type=column_list, metavar="A,B", help=meaning)
    group.add_argument("--edge-if", metavar="COLUMN", help="the column of 0 and 1 that says whether an edge exists")
    group.add_argument("--group", metavar="COLUMN", help="the column that groups intervals; groups never meet")
    group.add_argument("--skip", type=count, default=0, metavar="N", help="pass over the first N lines")
    group.add_argument("--sheet", metavar="NAME", help="the sheet of a workbook")
    group.add_argument("--colour-attribute", metavar="NAME", help="the vertex attribute that holds colours (colour)")
    meaning = "the edge attribute, or a table's column, that holds colours (colour); '' for none"
    group.add_argument("--edge-colour-attribute", metavar="NAME", help=meaning)
    group.add_argument("--multigraph", action="store_true", help="loops and repeated edges count, in iso and canon")
    group.add_argument("--transpose", action="store_true", help="swap a matrix's rows and columns")
    group.add_argument("--delimiter", metavar="CHAR", help="what separates a table's columns")
    group.add_argument("--comments", metavar="CHARS", help="what begins a comment line in a table (# and %%)")
    group.add_argument("--encoding", metavar="NAME", help="the text's encoding, such as cp1252")
    add_limit_flags(parser)


def add_limit_flags(parser: Parser) -> None:
    limits = parser.add_argument_group("limits")
    for name, meaning in _LIMITS.items():
        default = getattr(DEFAULT_LIMITS, name)
        limits.add_argument(f"--max-{name}", type=count, default=default, metavar="N", help=f"{meaning} ({default:,})")


def count(text: str) -> int:
    """A whole number, also as 1_000_000, 1,000,000 or 1e6."""
    match = re.fullmatch(r"([0-9]{1,30}|[0-9]{1,3}(?:[_,][0-9]{3}){1,9})(?:[eE]([0-9]{1,2}))?", text)
    if match is None:
        raise ArgumentTypeError(f"expected a whole number from 0 up, not {text!r}")
    return int(match[1].replace(",", "") + "0" * int(match[2] or 0))


def column_list(text: str) -> tuple[str, ...]:
    """Names or numbers. A name that holds a comma is quoted, as in CSV."""
    column = r'\s*+("[^"]+"(?![^,])|[^,]++)'
    if not re.fullmatch(f"{column}(?>,{column})*", text):
        raise ArgumentTypeError(f"expected columns, as in source,target or 2,3; not {text!r}")
    return tuple(name.strip().strip('"') for name in re.findall(column, text))


def column_pair(text: str) -> tuple[str, ...]:
    if len(columns := column_list(text)) != 2:
        raise ArgumentTypeError(f"expected two columns, as in source,target or 2,3; not {text!r}")
    return columns


def limits_of(options: Namespace) -> Limits:
    return Limits(**{name: getattr(options, f"max_{name}") for name in _LIMITS})


def read_options_of(options: Namespace, kinds: tuple[str, ...] = (), keeps_text: bool = False) -> ReadOptions:
    given = {name: getattr(options, name) for name in ReadOptions.__struct_fields__ if hasattr(options, name)}
    return ReadOptions(limits=limits_of(options), kinds=kinds, keeps_text=keeps_text, **given)
