"""Between a certificate and what is stored of it: its inputs' structure apart from all the rest."""

from collections.abc import Sequence
from hashlib import sha256
from typing import Any
from zlib import crc32

import msgspec
from msgspec import UNSET
from msgspec.structs import replace

from gdformat.model.canonical import canonical_bytes, input_bytes
from gdformat.model.certificate import Certificate, Reference
from gdformat.model.document import Document
from gdformat.model.errors import MalformedError

_encode = msgspec.json.Encoder(order="sorted").encode
_members = msgspec.json.Decoder(dict[str, msgspec.Raw]).decode
_elements = msgspec.json.Decoder(list[msgspec.Raw]).decode

InputRow = tuple[bytes, str, int, bytes]  # The digest, kind, size and body.


class DamagedError(MalformedError):
    def __init__(self, message: str, place: str = "") -> None:
        super().__init__("archive.damaged", message, place=place)


class Row(msgspec.Struct, frozen=True, gc=False):
    """All that follows from a certificate and its inputs."""

    digest: bytes
    problem: str
    parameters: str
    answer: str
    body: bytes
    inputs: tuple[InputRow, ...]

    @property
    def name(self) -> str:
        return digest_name(self.digest)


class Stored(msgspec.Struct, frozen=True, gc=False):
    """A row as it was read, of which nothing is to be believed yet."""

    row: Row
    verdict: str
    checker: str
    checksum: int

    def text(self) -> bytes:
        """The certificate's canonical bytes, which are known to have its digest."""
        row = self.row
        if any(sha256(body).digest() != digest for digest, _, _, body in row.inputs):
            raise DamagedError("its input does not match its digest")
        try:
            members: dict[str, Any] = _members(row.body)
            rests = _elements(members["inputs"])
            members["inputs"] = [_rejoined(rest, part[3]) for rest, part in zip(rests, row.inputs, strict=True)]
            text = _encode(members)
        except (msgspec.DecodeError, ValueError, KeyError, RecursionError):
            raise DamagedError("it is no longer a certificate") from None
        if sha256(text).digest() != row.digest:
            raise DamagedError("it does not match its digest")
        return text


def row_of(certificate: Certificate, supplied: Sequence[Document] = ()) -> Row:
    """The inputs must be supplied if the certificate names any by its digest."""
    inputs = []
    for document in supplied or certificate.inputs:
        body = input_bytes(document)
        inputs.append((sha256(body).digest(), document.kind, _size(document), body))
    return Row(
        sha256(canonical_bytes(certificate)).digest(),
        certificate.problem,
        _encode(certificate.parameters).decode() if certificate.parameters else "{}",
        certificate.answer.outcome,
        canonical_bytes(replace(certificate, inputs=[_rest(part) for part in certificate.inputs])),
        tuple(inputs),
    )


def checksum_of(verdict: str, checker: str) -> int:
    """Covers the two columns that do not follow from the certificate."""
    return crc32(f"{verdict} {checker}".encode())


def digest_name(digest: bytes) -> str:
    return "sha256:" + digest.hex()


def as_document(body: bytes) -> bytes:
    """An input's body as a top-level document."""
    return _encode(_members(body) | {"gdformat": 1})


def _size(document: Any) -> int:
    size: int = document.n if hasattr(document, "n") else document.columns
    return size


def _rest(part: Document | Reference) -> object:
    """What an input has beyond its structure."""
    if isinstance(part, Reference):
        return part
    return {name: value for name in (*part.names, "meta") if (value := getattr(part, name)) is not UNSET}


def _rejoined(rest: msgspec.Raw, body: bytes) -> object:
    if len(rest) == 2:
        return msgspec.Raw(body)
    members = _members(rest)
    return rest if "kind" in members else _members(body) | members
