"""The text of a canonical code: the class, the version, and sections of integers, of which the last holds colours."""

from array import array
from collections.abc import Sequence

import msgspec

from gdformat.model.document import Integer

VERSION = 1

_read_integers = msgspec.json.Decoder(list[Integer]).decode


def format_code(class_: str, sections: Sequence[Sequence[int]], colours: Sequence[int] = ()) -> str:
    """`colours` go by label, and are left out if all are 0."""
    parts = [*sections, colours if any(colours) else ()]
    return _spelled(class_, [part if isinstance(part, list) else _listed(part) for part in parts])


def _listed(part: Sequence[int]) -> list[int]:
    return (part if isinstance(part, array) else array("q", part)).tolist()


def _spelled(class_: str, parts: list[list[int]]) -> str:
    body = b";".join([msgspec.json.encode(part)[1:-1] for part in parts])
    return f"{class_}:{VERSION}:{body.decode()}"


def parse_code(class_: str, code: str) -> tuple[list[list[int]], list[int]] | None:
    """The sections and the colours, or None if `format_code` writes no such text."""
    prefix = f"{class_}:{VERSION}:"
    if not code.startswith(prefix) or not code.isascii():
        return None
    try:
        *sections, colours = (_read_integers(f"[{part}]") for part in code[len(prefix) :].split(";"))
    except msgspec.DecodeError:
        return None
    return (sections, colours) if _spelled(class_, [*sections, colours if any(colours) else []]) == code else None
