"""Running a command over many inputs: in batches and in order, here, in other processes or on a cluster."""

from gdformat.cli.streams.flags import add_stream_flags
from gdformat.cli.streams.items import Items, each_input, in_turn, require_one_standard_input, with_partners
from gdformat.cli.streams.job import Job
from gdformat.cli.streams.start import stream

__all__ = [
    "Items",
    "Job",
    "add_stream_flags",
    "each_input",
    "in_turn",
    "require_one_standard_input",
    "stream",
    "with_partners",
]
