"""The flags of every command that streams."""

from argparse import ArgumentTypeError

from gdformat.cli.parser import Flags, Parser
from gdformat.cli.reading_flags import count

_MOST_JOBS = 1024


def add_stream_flags(parser: Parser, summary: str | None = "answers") -> Flags:
    """`summary` says what --summary counts."""
    group = parser.add_argument_group("many inputs")
    where = group.add_mutually_exclusive_group()
    where.add_argument("-j", "--jobs", type=_jobs, metavar="N", help="use N processes; 0 is one for each core")
    where.add_argument("--scheduler", metavar="ADDRESS", help="use the Dask cluster with this scheduler")
    if summary:
        group.add_argument("--summary", action="store_true", help=f"print only the counts of the {summary}")
    return group


def _jobs(text: str) -> int:
    if (jobs := count(text)) > _MOST_JOBS:
        raise ArgumentTypeError(f"at most {_MOST_JOBS:,} processes, not {text}")
    return jobs
