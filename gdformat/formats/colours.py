"""From the values of an attribute to colours, which are integers. Values with the same text have the same colour."""

import re
from array import array
from collections.abc import Callable, Hashable, Mapping, Sequence, Set
from numbers import Number
from typing import Any

import msgspec

from gdformat.formats.patterns import pattern
from gdformat.formats.scanning import numbered, renumber
from gdformat.model.arrays import Ints
from gdformat.model.document import MAX_INTEGER, Document
from gdformat.model.errors import MalformedError
from gdformat.model.provenance import colour_names

_INTEGER = pattern(r"0|-?[1-9][0-9]{0,15}")
_DEEPEST = 100


class Colouring(msgspec.Struct, frozen=True):
    ranks: Ints  # For each value, the place of its colour in the palette.
    palette: list[int]  # Rising.
    names: dict[str, str]  # The texts of the colours that stand for one, by those colours in decimal.

    def colours(self) -> list[int]:
        return list(map(self.palette.__getitem__, self.ranks))


def colouring_of(values: Sequence[object], spell: Callable[[object], str]) -> Colouring:
    try:
        ranks, distinct = numbered(values if isinstance(values, list) else list(values))
        texts = list(map(spell, distinct))
    except TypeError:  # A value is not hashable.
        ranks, distinct = numbered(list(map(spell, values)))
        texts = list(map(str, distinct))
    by_text = {text: _colour_of(text) for text in texts}
    if len(set(by_text.values())) < len(by_text):
        raise MalformedError("form.colours", "two values would get the same colour; rename one, or give integers")
    rank_of = {colour: rank for rank, colour in enumerate(sorted(by_text.values()))}
    renumber(ranks, array("i", [rank_of[by_text[text]] for text in texts]))
    names = {str(colour): text for text, colour in by_text.items() if text != str(colour)}
    return Colouring(ranks, list(rank_of), names)


def colour_texts(graph: Document, member: str = "colours") -> list[str]:
    """What to write for each vertex, or with `edge_colours` each edge, so that it reads back as the same colour."""
    texts = {_colour_of(text): text for text in map(text_of, colour_names(graph, member).values())}
    return [texts.get(colour, str(colour)) for colour in getattr(graph, member, None) or ()]


def typed(text: str, type_name: str) -> object:
    """An attribute's value as Python would hold it, so that 1 and 1.0 are one colour on every route."""
    try:
        if type_name in ("int", "integer", "long", "float", "double"):
            return int(text) if text.strip().lstrip("+-").isdecimal() else float(text)
    except ValueError:
        return text
    return {"true": 1, "false": 0}.get(text.strip().lower(), text.strip()) if type_name == "boolean" else text


def untyped(text: str) -> str:
    """The same in a format that has only text, where 2.0 is how programs write 2."""
    return str(typed(text[:-2], "int")) if re.fullmatch(r"-?[0-9]{1,15}\.0", text) else text


def text_of(value: object) -> str:
    """Equal numbers, strings and containers of those get one text. None gets the empty one."""
    value = _plain(value)
    text = "" if value is None else str.__str__(value) if isinstance(value, str) else _spelled(value, str, 0)
    return text if text.isascii() else text.encode(errors="backslashreplace").decode()


def _plain(value: object) -> object:
    """numpy would shorten the text of a long array."""
    return value.tolist() if hasattr(value, "tolist") else value


def _spelled(value: object, spell: Callable[[object], str], depth: int) -> str:
    if depth > _DEEPEST:
        raise MalformedError("form.colours", f"an attribute's value is nested over {_DEEPEST} deep")

    def inner(item: object) -> str:
        return _spelled(_plain(item), repr, depth + 1)

    if isinstance(value, Number):
        return spell(_least_number(value))
    if isinstance(value, Mapping):
        return "{" + ", ".join(sorted(f"{inner(key)}: {inner(item)}" for key, item in value.items())) + "}"
    if isinstance(value, Set):
        return "{" + ", ".join(sorted(map(inner, value))) + "}"
    if isinstance(value, tuple):
        return "(" + ", ".join(map(inner, value)) + "," * (len(value) == 1) + ")"
    if isinstance(value, list):
        return "[" + ", ".join(map(inner, value)) + "]"
    return spell(str.__str__(value) if isinstance(value, str) else value)


def _least_number(number: Any) -> object:
    """The integer or else the float that equals it, if there is one."""
    for kind in (int, float):
        try:
            if kind(number.real) == number:
                return kind(number.real)
        except (ArithmeticError, AttributeError, TypeError, ValueError):
            continue
    return number.normalize() if hasattr(number, "normalize") else number


def _colour_of(text: str) -> int:
    """The same in every file, so that codes can be compared: 52 bits of the text's SHA-256, made negative."""
    if _INTEGER.fullmatch(text) and abs(int(text)) <= MAX_INTEGER:
        return int(text)
    from hashlib import sha256

    return -1 - int(sha256(text.encode()).hexdigest()[:13], 16)


class PythonColours:
    """The values met in the inputs of one question. Equal ones get the text of the first, whatever their class."""

    def __init__(self) -> None:
        self._texts: dict[Hashable, str] = {}
        self._values: dict[str, object] = {}  # The first with each text.
        self._opaque: list[tuple[object, str]] = []  # Those that only `==` can compare.
        self._confused: tuple[object, object] | None = None

    def text_of(self, value: object) -> str:
        value = _plain(value)
        text = text_of(value)
        try:
            text = self._texts.setdefault(value, text)
        except TypeError:
            if text not in self._values and not isinstance(value, list | tuple | Mapping | Set):
                text = next((known for other, known in self._opaque if _are_equal(other, value)), text)
                self._opaque += [(value, text)] * (text not in self._values)
        first = self._values.setdefault(text, value)
        if _are_equal(first, value) is False and _are_equal(value, value):
            self._confused = first, value
        return text

    def take_confused(self) -> tuple[object, object] | None:
        """Two values that differ and have one text, such as 1 and "1", if any were met since the last call."""
        confused, self._confused = self._confused, None
        return confused


def _are_equal(one: object, other: object) -> bool | None:
    """None if they do not say, as arrays inside them do not."""
    try:
        return bool(one == other)
    except (TypeError, ValueError):
        return None
