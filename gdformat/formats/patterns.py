"""Regular expressions that are compiled on first use. To compile one takes longer than to read a small file."""

import re
from typing import AnyStr, cast


class _Deferred:
    def __init__(self, source: str | bytes) -> None:
        self._source = source

    def __getattr__(self, name: str) -> object:
        """Later uses find the compiled pattern's method at once."""
        method = vars(self)[name] = getattr(re.compile(self._source), name)
        return method


def pattern(source: AnyStr) -> re.Pattern[AnyStr]:
    """Only its methods serve: the functions of `re` do not take it."""
    return cast(re.Pattern[AnyStr], _Deferred(source))
