"""From whatever a caller passes to a validated document."""

import os
import sys
import warnings
from collections.abc import Iterator, Mapping
from io import BytesIO

import msgspec
from msgspec.structs import replace

from gdformat.engine.certified import CertificateHolder
from gdformat.formats import Entry, ReadOptions, read_entries
from gdformat.formats.uncompiled import LARGE_INPUT, tell_if_uncompiled
from gdformat.model.canonical import canonical_bytes
from gdformat.model.certificate import form_of
from gdformat.model.document import Document
from gdformat.model.errors import DroppedDataWarning, MalformedError
from gdformat.model.input import Input
from gdformat.model.messages import Message, in_python
from gdformat.model.printable import printable


def take(source: object, options: ReadOptions) -> Input:
    """One input: another library's object, a result, a view, a dict, JSON text, bytes, a path or an open file."""
    if not isinstance(source, str | CertificateHolder | Input | Document):
        from gdformat.formats.objects.catalogue import from_object

        if (taken := from_object(source, options)) is not None:
            warn(taken[1])
            if len(taken[0].names) + len(getattr(taken[0].document, "pairs", ())) // 2 >= LARGE_INPUT:
                tell_if_uncompiled()
            return taken[0]
    entries = entries_of(source, options)
    document = document_of(next(entries))
    if (extra := next(entries, None)) is not None:
        if extra.error is not None:  # Such as a file that is cut short.
            raise extra.error
        raise MalformedError("usage", "expected one input and found more; read_all gives each", place=extra.place)
    return Input(document, source.names, source.column_names) if isinstance(source, Input) else Input(document)


def entries_of(source: object, options: ReadOptions) -> Iterator[Entry]:
    """Objects go through their JSON text, so that nothing the caller changed or cached escapes validation."""
    if isinstance(source, CertificateHolder):
        source = source._certified.to_bytes()
    elif isinstance(source, Input | Document):
        source = canonical_bytes(source.labelled() if isinstance(source, Input) else source)
    elif isinstance(source, Mapping):
        try:
            source = msgspec.json.encode(source, enc_hook=_plain)
        except (TypeError, ValueError, RecursionError) as error:
            raise MalformedError("json.syntax", f"the dict is not JSON: {error}") from None
    elif isinstance(source, str) and source.lstrip().startswith("{"):
        source = source.encode(errors="surrogatepass")
    elif hasattr(source, "read") and hasattr(source, "encoding"):  # A text file.
        source = source.read().encode(errors="surrogatepass")
    if isinstance(source, bytes | bytearray):
        source = BytesIO(source)
    if not isinstance(source, str | os.PathLike) and not hasattr(source, "read"):
        raise TypeError(f"expected a graph, a document or a file, not {type(source).__name__}")
    return read_entries(source, options)


def _plain(value: object) -> object:
    """numpy's integers and arrays, as Python's."""
    if not hasattr(value, "tolist"):
        raise TypeError(f"it holds a {type(value).__name__}")
    return value.tolist()


def document_of(entry: Entry) -> Document:
    """Raise the entry's error, or pass on its warning and return its document."""
    if entry.document is None:
        assert entry.error is not None
        raise entry.error
    warn(entry.warning and Message("{}: {}", entry.place, entry.warning))
    return entry.document


def warn(message: str | None) -> None:
    if message:
        frame, level = sys._getframe(), 1
        while frame.f_back and frame.f_globals.get("__name__", "").startswith("gdformat."):
            frame, level = frame.f_back, level + 1
        warnings.warn(printable(in_python(message)), DroppedDataWarning, stacklevel=level)


def reading_for(answer: Document, options: ReadOptions) -> ReadOptions:
    """How to read the inputs of a certificate or a bare tree: as its own command would."""
    form = form_of(answer)
    return options if form is None else replace(options, kinds=form.kinds, depends_on=form.depends_on)
