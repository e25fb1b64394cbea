"""Seeing how a file is read."""

import os

from msgspec.structs import replace

from gdformat.engine.inspection import Inspection, inspections
from gdformat.engine.keywords import read_options, speaks_python
from gdformat.model.limits import DEFAULT_LIMITS, Limits
from gdformat.model.messages import in_python

__all__ = ["Inspection", "inspect"]


@speaks_python
def inspect(source: object, /, *, limits: Limits = DEFAULT_LIMITS, **options: object) -> Inspection:
    """How a file's first input is read, and the keywords that give this reading with no guess.

    Parameters
    ----------
    source
        A path, an open file or its bytes.
    options
        Those of `read`.

    Examples
    --------
    >>> found = inspect(b"person;friend;since\\nann;bo;2001\\nbo;cy;2003\\n")
    >>> found.used, found.ignored, found.first[0], found.keywords["columns"]
    (['person', 'friend'], ['since'], ['ann', 'bo'], (1, 2))
    """
    if not isinstance(source, str | bytes | bytearray | os.PathLike) and not hasattr(source, "read"):
        raise TypeError(f"expected a file or its bytes, not {type(source).__name__}")
    found = next(inspections(source, read_options(options, limits)))
    if not isinstance(found, Inspection):
        raise found
    return replace(found, warning=found.warning and in_python(found.warning))
