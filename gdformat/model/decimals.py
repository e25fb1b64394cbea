"""Integers of any length, which documents hold as decimal text."""

from decimal import Decimal
from typing import Annotated

import msgspec

LongInteger = Annotated[str, msgspec.Meta(pattern="^(0|-?[1-9][0-9]*)(?![\\s\\S])")]


def decimal_text(number: int) -> str:
    """Unlike `str`, for any number of digits."""
    return str(Decimal(number))


def decimal_value(text: str) -> int:
    return int(Decimal(text))
