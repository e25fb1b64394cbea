"""Errors, warnings and advice as data: a code, values, and flags, which the shell and Python each word their way."""

from collections.abc import Iterable, Iterator
from typing import Self

_SHELL_NAMES = {"format": "from", "input_format": "input-from", "class_": "class"}
_LIMIT = "max_"


class Flag:
    """Something to pass, by its Python keyword. With no value, the reader has to choose one."""

    def __init__(self, keyword: str, value: object = ...) -> None:
        self.keyword = keyword
        self.value = value

    def shell_words(self) -> list[str]:
        name = _SHELL_NAMES.get(self.keyword, self.keyword).replace("_", "-")
        if self.value is False:
            return ["--undirected" if name == "directed" else f"--no-{name}"]
        if self.value is True or self.value is ...:
            return [f"--{name}"]
        text = ",".join(map(str, self.value)) if isinstance(self.value, tuple) else str(self.value)
        return [f"--{name}={text}"] if text.startswith("-") else [f"--{name}", text]

    def in_python(self) -> str:
        if self.keyword == "input":
            return "the input as an argument"
        if self.keyword.startswith(_LIMIT):
            return f"limits=Limits({self.keyword.removeprefix(_LIMIT)}=…)"
        return f"{self.keyword}={'…' if self.value is ... else repr(self.value)}"

    def __format__(self, _: str) -> str:
        return " ".join(map(_quoted, self.shell_words()))


def _quoted(word: str) -> str:
    if word.isalnum() or (word.isascii() and word.replace("-", "").isalnum()):
        return word
    from shlex import quote

    return quote(word)


class Mention(Flag):
    """A flag that a message speaks of, and does not advise."""


class Message(str):
    """As a string, the shell's wording. A value may be a flag or a message; `+` and `joined` keep those."""

    code: str
    template: str
    values: tuple[object, ...]

    def __new__(cls, template: str, *values: object, code: str = "") -> Self:
        message = super().__new__(cls, template.format(*values))
        message.code, message.template, message.values = code, template, values
        return message

    def __add__(self, other: str) -> "Message":
        return Message("{}{}", self, other)

    def __radd__(self, other: str) -> "Message":
        return Message("{}{}", other, self)

    def __reduce__(self) -> tuple[object, ...]:
        return Message, (self.template, *self.values), {"code": self.code}


def joined(messages: Iterable[str | Flag | None], separator: str = "; ", last: str | None = None) -> Message:
    """Those that are not empty. `last` stands before the last one."""
    kept = [message for message in messages if message]
    separators = [separator] * (len(kept) - 2) + [last or separator] * (len(kept) > 1)
    return Message("".join(f"{{}}{each}" for each in separators) + "{}" * bool(kept), *kept)


def either(*flags: Flag | str | None) -> Message:
    return joined(flags, ", ", " or ")


def in_python(message: str) -> str:
    if not isinstance(message, Message):
        return message
    return message.template.format(*map(_in_python, message.values))


def _in_python(value: object) -> object:
    return value.in_python() if isinstance(value, Flag) else in_python(value) if isinstance(value, str) else value


def parts_of(message: object) -> Iterator[object]:
    """Itself and all its values, in order: so its flags, of which all but the mentions are advice."""
    pending = [message]
    while pending:
        yield (part := pending.pop())
        pending += reversed(part.values) if isinstance(part, Message) else ()


def codes_in(message: str | None) -> list[str]:
    return [part.code for part in parts_of(message) if isinstance(part, Message) and part.code]
