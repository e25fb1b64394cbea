"""The formats of whole texts that have no mark, and so may be found by a rule of reading."""

from collections.abc import Callable

from gdformat.formats.options import Reading, ReadOptions


def unmarked_reader(format: str) -> Callable[[bytes, ReadOptions], Reading]:
    # fmt: off
    match format:
        case "bed": from gdformat.formats.graphs.bed import read
        case "gset": from gdformat.formats.graphs.gset import read
        case "metis": from gdformat.formats.graphs.metis import read
        case "sif": from gdformat.formats.graphs.sif import read
        case "tgf": from gdformat.formats.graphs.tgf import read
        case _: raise LookupError(format)
    # fmt: on
    return read
