"""Text that is not UTF-8 but plausibly Windows-1252, as Excel saves it."""

import re
from collections.abc import Callable

from msgspec.structs import replace

from gdformat.formats.options import Reading, ReadOptions, warned
from gdformat.model.provenance import colour_names

Reader = Callable[[bytes, ReadOptions], Reading | list[Reading]]

# Bytes that Western text does not use, the long runs of other scripts, a character of UTF-8, and binary data.
_IMPLAUSIBLE = (
    rb"[\x81-\x84\x86-\x89\x8b\x8d\x8f\x90\x98\x9b\x9d\0]|[\x80-\xff]{4}"
    rb"|[\xc2-\xc9\xce-\xd1][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}"
)
_DECLARED = rb"""(?i)\s*+<\?xml[^>]{0,100}encoding\s*=\s*["'](?!utf-?8)"""


def read_as_text(read: Reader, text: bytes, options: ReadOptions) -> list[Reading]:
    """What the reader gives, with a warning if a name depends on the guess at a code page."""
    is_guessed = options.encoding is None and _is_windows_1252(text)
    if is_guessed:
        text, options = text.decode("cp1252").encode(), replace(options, encoding="utf-8")
    found = read(text, options)
    readings = found if isinstance(found, list) else [found]
    return [warned(reading, _warning(reading)) for reading in readings] if is_guessed else readings


def _is_windows_1252(text: bytes) -> bool:
    if text.isascii():
        return False
    try:
        text.decode()
    except UnicodeDecodeError:
        return not re.search(_IMPLAUSIBLE, text) and not re.match(_DECLARED, text)
    return False


def _warning(reading: Reading) -> str | None:
    document = reading[0]
    names = [name for field in document.names for name in getattr(document, field) or ()]
    names += [*colour_names(document).values(), *colour_names(document, "edge_colours").values()]
    name = next((name for name in names if not name.isascii()), None)
    return (
        name and f"the file is not UTF-8, and was read as Windows-1252, which gives {name!r}; --encoding names another"
    )
