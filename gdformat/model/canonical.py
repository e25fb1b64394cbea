"""The canonical bytes of a document (RFC 8785), and the digests taken of them."""

import re
from typing import TypeVar

import msgspec
from msgspec import UNSET
from msgspec.structs import astuple, replace

from gdformat.model.certificate import Certificate
from gdformat.model.document import Document, Record
from gdformat.model.pair_text import format_numbers
from gdformat.model.versions import lowest_version

_Part = TypeVar("_Part")

# A solver may leave a long list of numbers as the flat array that it was.
_encode = msgspec.json.Encoder(order="sorted", enc_hook=lambda flat: msgspec.Raw(format_numbers(flat))).encode


def canonical_bytes(document: Document) -> bytes:
    """The one byte form of a validated top-level document. It has the lowest version that holds it."""
    if isinstance(document, Certificate) and _repeats_version(document):
        document = replace(
            document,
            inputs=[_nested(part) for part in document.inputs],
            answer=_with_nested(document.answer),
            witness=_with_nested(document.witness),
        )
    version = lowest_version(document)
    text = _encode(document if document.gdformat == version else replace(document, gdformat=version))
    # msgspec sorts keys by code point, RFC 8785 by UTF-16 unit. They differ only between these two ranges.
    if not text.isascii() and re.search(rb"[\xf0-\xf4]", text) and re.search(rb"[\xee\xef]", text):
        import json

        return msgspec.json.encode(json.loads(text, object_pairs_hook=_in_utf16_order))
    return text


def document_digest(document: Document) -> str:
    """Names a whole document, labels and `meta` included."""
    return _digest(canonical_bytes(document))


def input_digest(document: Document) -> str:
    """Names an input by its structure and colours alone."""
    return _digest(input_bytes(document))


def input_bytes(document: Document) -> bytes:
    """What the input digest is taken of."""
    for name in ("gdformat", "meta", *document.names):
        if getattr(document, name) is not UNSET:
            document = replace(document, **{name: UNSET})
    return _encode(document)


def _digest(text: bytes) -> str:
    import hashlib  # It loads OpenSSL, which most commands do without.

    return "sha256:" + hashlib.sha256(text).hexdigest()


def _repeats_version(certificate: Certificate) -> bool:
    for part in (*certificate.inputs, *astuple(certificate.answer), *astuple(certificate.witness)):
        if part is not UNSET and type(part) is not list and getattr(part, "gdformat", None):
            return True
    return False


def _nested(part: _Part) -> _Part:
    return replace(part, gdformat=UNSET) if isinstance(part, Document) and part.gdformat else part


def _with_nested(record: Record) -> Record:
    return replace(record, **{name: _nested(getattr(record, name)) for name in record.__struct_fields__})


def _in_utf16_order(members: list[tuple[str, object]]) -> dict[str, object]:
    return dict(sorted(members, key=lambda member: member[0].encode("utf-16-be")))
