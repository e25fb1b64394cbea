"""Text that is not UTF-8: in the `charset` that a DOT file states, or plausibly Windows-1252, as Excel saves it."""

import re
from collections.abc import Callable

from msgspec.structs import replace

from gdformat.formats.options import Reading, ReadOptions, warned
from gdformat.model.messages import Flag, Message
from gdformat.model.provenance import colour_names

Reader = Callable[[bytes, ReadOptions], Reading | list[Reading]]

# Bytes that Western text does not use, the long runs of other scripts, a character of UTF-8, and binary data.
_IMPLAUSIBLE = (
    rb"[\x81-\x84\x86-\x89\x8b\x8d\x8f\x90\x98\x9b\x9d\0]|[\x80-\xff]{4}"
    rb"|[\xc2-\xc9\xce-\xd1][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}"
)
_CHARSET = rb'(?i)\bcharset"?\s*+=\s*+"?(?:(big-?5)|latin-?1|l1|iso[-_]?8859-1|iso-ir-100)\b'
_DECLARED = rb"""(?i)\s*+<\?xml[^>]{0,100}encoding\s*=\s*["'](?!utf-?8)"""


def read_as_text(read: Reader, text: bytes, options: ReadOptions) -> list[Reading]:
    """What the reader gives, with a warning if a name depends on the guess at a code page."""
    is_known = options.encoding is not None or text.isascii() or _is_in("utf-8", text)
    stated = None if is_known else _graphviz_charset(text)
    is_guessed = not (is_known or stated or re.search(_IMPLAUSIBLE, text) or re.match(_DECLARED, text))
    if encoding := "cp1252" if is_guessed else stated:
        options.note("encoding", encoding)
        text, options = text.decode(encoding).encode(), replace(options, encoding="utf-8")
    found = read(text, options)
    readings = found if isinstance(found, list) else [found]
    return [warned(reading, _warning(reading)) for reading in readings] if is_guessed else readings


def _is_in(encoding: str, text: bytes) -> bool:
    try:
        text.decode(encoding)
    except UnicodeDecodeError:
        return False
    return True


def _graphviz_charset(text: bytes) -> str | None:
    found = re.search(_CHARSET, text) if re.search(rb"(?i)graph\b[^{]{0,200}\{", text) else None
    encoding = found and ("big5" if found[1] else "latin-1")
    return encoding if encoding and _is_in(encoding, text) else None


def _warning(reading: Reading) -> str | None:
    document = reading[0]
    names = [name for field in document.names for name in getattr(document, field) or ()]
    names += [*colour_names(document).values(), *colour_names(document, "edge_colours").values()]
    name = next((name for name in names if not name.isascii()), None)
    return name and Message(
        "the file is not UTF-8, and was read as Windows-1252, which gives {!r}; {} names another",
        name,
        Flag("encoding"),
    )
