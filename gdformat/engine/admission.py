"""The checks on what goes into an archive and on what is found there."""

import os
from collections.abc import Sequence

from gdformat.archive import DamagedError, Row, Stored, row_of
from gdformat.archive.rows import checksum_of
from gdformat.check.certificate import check_certificate
from gdformat.model.certificate import Certificate, is_by_digest
from gdformat.model.decode import decode
from gdformat.model.document import Document
from gdformat.model.errors import MalformedError, UnsupportedError
from gdformat.model.limits import Limits
from gdformat.model.messages import Flag, Message
from gdformat.model.verdict import RefutedError, Verdict


def admit(certificate: Document, supplied: Sequence[Document], verdict: Verdict) -> Row:
    """The row for a certificate with this verdict. Raises why, if it is not to be stored."""
    if verdict.error is not None:
        kind = MalformedError if verdict.verdict == "malformed" else UnsupportedError
        raise kind(verdict.error.code, verdict.error.message, pointer=verdict.error.pointer)
    if verdict.verdict == "invalid":
        raise RefutedError(verdict)
    if verdict.code == "unchecked.no-input":
        message = Message(
            "the input is named by its digest, and an archive holds every input; supply it with {}", Flag("input")
        )
        raise UnsupportedError("unchecked.no-input", message, pointer="/inputs")
    assert isinstance(certificate, Certificate)
    return row_of(certificate, supplied)


def certificate_in(stored: Stored, limits: Limits) -> Certificate:
    certificate = decode(stored.text(), limits)
    if not isinstance(certificate, Certificate):
        raise DamagedError("it is not a certificate")
    return certificate


def recheck(stored: Stored, limits: Limits) -> Verdict:
    """Today's verdict on a stored certificate. Raises DamagedError unless each column is what it should be."""
    certificate = certificate_in(stored, limits)
    supplied = []
    if is_by_digest(certificate):
        supplied = [decode(body, limits, bare=True) for *_, body in stored.row.inputs]
    expected = row_of(certificate, supplied)
    if expected != stored.row:
        column = next(name for name in Row.__struct_fields__ if getattr(expected, name) != getattr(stored.row, name))
        raise DamagedError(f"what is recorded as its {column} is not what it holds")
    if stored.checksum != checksum_of(stored.verdict, stored.checker):
        raise DamagedError("its verdict and checker do not match their checksum")
    return check_certificate(certificate, supplied, limits)


def require_other_file(output: str | os.PathLike[str], archive: str) -> None:
    if os.path.realpath(output) == os.path.realpath(archive):
        raise MalformedError("usage", "the output would replace the archive", place=archive)
