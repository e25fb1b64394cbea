"""JSON documents one after another: a line each, or each over many lines."""

import re
from collections.abc import Iterator
from functools import partial

import msgspec

from gdformat.formats.code_page import read_as_text
from gdformat.formats.documents import admit_document
from gdformat.formats.faults import FileFault, excerpt
from gdformat.formats.options import Entry, Reading, ReadOptions
from gdformat.formats.pieces import Origin, Pause, Piece
from gdformat.formats.scanning import json_depths
from gdformat.formats.source import Source
from gdformat.model.decode import decode
from gdformat.model.errors import GdformatError
from gdformat.model.messages import Flag, Message


class _Members(msgspec.Struct):
    kind: msgspec.Raw = msgspec.Raw()
    nodes: msgspec.Raw = msgspec.Raw()


def split(source: Source, name: str, options: ReadOptions) -> Iterator[Piece | Pause]:
    """A document ends where its brackets close."""
    origin = Origin(name, options, parse)
    pending: list[bytes] = []
    depth = size = begin = 0
    refused = False
    for block in source.blocks():
        if isinstance(block, Pause):
            yield block
            continue
        for number, line in block:
            change = json_depths(line)[0]
            if pending and _starts_afresh(pending, line, change):
                yield from _broken(origin, begin, pending)
            if not pending:
                if line.isspace():
                    continue
                if not begin and not line.lstrip().startswith(b"{"):
                    fault = FileFault("json.syntax", f"expected a JSON object, and found {excerpt(line)}", number)
                    if line.lstrip().startswith(b"["):
                        raise fault
                    if not refused:  # Said once, since the whole file may be something else.
                        yield Entry(f"{name}, line {number}", error=fault.at(f"{name}, line {number}"))
                    refused = True
                    continue
                depth, size, begin = 0, 0, number
            pending.append(line)
            depth += change
            size += len(line)
            if size > options.limits.size:
                options.limits.admit_size(size)
            if depth <= 0:
                yield _piece(origin, begin, pending)
    if pending:
        yield from _broken(origin, begin, pending)


def _broken(origin: Origin, begin: int, lines: list[bytes]) -> list[Piece]:
    """Lines whose brackets never close: one document that was cut short, or JSON Lines of which some were."""
    if not all(line.startswith(b'{"') or line.isspace() for line in lines):
        return [_piece(origin, begin, lines)]
    pieces: list[Piece] = [(origin, number, line) for number, line in enumerate(lines, begin) if not line.isspace()]
    lines.clear()
    return pieces


def _piece(origin: Origin, begin: int, lines: list[bytes]) -> Piece:
    """Takes the lines out of their list."""
    piece = origin, begin if begin > 1 or len(lines) == 1 else 0, b"".join(lines)
    lines.clear()
    return piece


def parse(text: bytes, place: str, options: ReadOptions) -> Entry:
    entry = Entry(place, format="json", text=text if options.keeps_text else None)
    try:
        if options.format is None and _is_of_another_program(text):
            entry.document, entry.warning = read_as_text(partial(_read_other, entry), text, options)[0]
        else:
            entry.document, entry.warning = admit_document(decode(text, options.limits, bare=options.bare), options)
    except GdformatError as error:
        entry.error = error
    return entry


def _read_other(entry: Entry, text: bytes, options: ReadOptions) -> list[Reading]:
    from gdformat.formats.graphs import json_graphs

    values = json_graphs.parsed(text, options)
    entry.format = json_graphs.format_of(values[0])
    readings = [each for data in values for each in json_graphs.readings_of(data, entry.format, options)]
    if len(readings) != 1:
        message = Message("the document holds {} graphs; {} reads each", len(readings), Flag("format", entry.format))
        raise FileFault("file.ambiguous", message)
    return readings


def _is_of_another_program(text: bytes) -> bool:
    if b'"nodes"' not in text and b'"elements"' not in text:
        return False
    is_marked = b'"gdformat"' in text
    if is_marked and b'"kind"' in text and not any(key in text for key in (b'"source"', b'"links"', b'"directed"')):
        return False
    try:
        members = msgspec.json.decode(text, type=_Members)
    except (msgspec.DecodeError, UnicodeError, RecursionError):  # Python's json module writes NaN.
        return not is_marked or b'"kind"' not in text
    return not members.kind and (bool(members.nodes) or not is_marked)


def _starts_afresh(unfinished: list[bytes], line: bytes, change: int) -> bool:
    """Whether a line of JSON Lines was cut short, and this one is the next document."""
    if not line.startswith(b"{"):
        return False
    ending = next(text for text in reversed(unfinished) if not text.isspace())[-99:].rstrip()
    if ending and not ending.endswith((b"[", b",", b":")):
        return True  # No object can follow that.
    if len(unfinished) > 1 or change:
        return False
    return b'"gdformat"' in line and not re.search(rb'"inputs"\s*:\s*\[$', ending)
