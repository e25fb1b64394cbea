"""From the text of one document to its validated model."""

import re
from functools import cache
from typing import Any, Literal, TypeVar

import msgspec
from msgspec import UNSET, UnsetType
from msgspec.structs import astuple

from gdformat.model.catalogue import find_kind
from gdformat.model.certificate import Certificate, Reference, problem_of, require_known_problem, working_kind
from gdformat.model.document import Document, Record
from gdformat.model.errors import GdformatError, MalformedError, UnsupportedError
from gdformat.model.form import Form, Parameters
from gdformat.model.lexical import check_lexical_rules, describe_offset
from gdformat.model.limits import DEFAULT_LIMITS, Limits
from gdformat.model.versions import VERSIONS, later_members

T = TypeVar("T")
R = TypeVar("R", bound=Record)
Text = bytes | msgspec.Raw


class _Kind(msgspec.Struct):
    kind: str


class _Head(msgspec.Struct):
    """Just enough to tell whether this version can read the rest."""

    gdformat: int | UnsetType = UNSET
    kind: Any = UNSET
    problem: Any = UNSET


class Envelope(Document, kw_only=True):
    """A certificate whose parts are still text."""

    kind: Literal["certificate"]
    problem: str
    parameters: Parameters | UnsetType = UNSET
    inputs: list[msgspec.Raw]
    answer: msgspec.Raw
    witness: msgspec.Raw = msgspec.Raw(b"{}")


def decode(text: bytes, limits: Limits = DEFAULT_LIMITS, *, bare: bool = False) -> Document:
    """Read one document of any kind from UTF-8 JSON. A `bare` one may leave out its version, as nested ones do."""
    limits.admit_size(len(text))
    check_lexical_rules(text, limits)
    envelope = _guessed(text, Envelope)
    head = envelope or _parse(text, _Head)
    if head.gdformat is UNSET and not bare:
        raise MalformedError("form.schema", 'a document needs the member "gdformat": 1')
    if head.gdformat not in (*VERSIONS, UNSET):
        message = f"format version {head.gdformat} is unknown to this version of gdformat"
        raise UnsupportedError("unsupported.version", message, pointer="/gdformat")
    if not isinstance(head.kind, str):
        raise MalformedError("form.schema", 'a document needs a string as its "kind"')
    version = head.gdformat or VERSIONS[-1]
    document: Document
    if head.kind == "certificate":
        document = _certificate(text, envelope, head.problem, version, limits)
    else:
        document = _record(text, find_kind(head.kind).model, limits, "")
    for needed, name in later_members(document):
        if needed > version:
            raise MalformedError("form.schema", f'the member "{name}" needs "gdformat": {needed}', pointer="/gdformat")
    return document


def _certificate(text: bytes, envelope: Envelope | None, name: object, version: int, limits: Limits) -> Certificate:
    if isinstance(name, str):
        require_known_problem(name)  # A later problem may have parameters that this version would refuse.
    envelope = envelope or _parse(text, Envelope)
    parameters = UNSET if envelope.parameters == Parameters() else envelope.parameters
    form = problem_of(envelope.problem, parameters).form
    if form.validate is not None and parameters:
        try:
            form.validate(parameters)
        except GdformatError as error:
            raise error.inside("/parameters/formula") from None
    if len(envelope.inputs) != form.inputs:
        message = f"{envelope.problem} takes {form.inputs} input(s), not {len(envelope.inputs)}"
        raise MalformedError("form.schema", message, pointer="/inputs")
    return Certificate(
        kind="certificate",
        problem=envelope.problem,
        parameters=parameters,
        inputs=[_input(raw, form, version, limits, f"/inputs/{i}") for i, raw in enumerate(envelope.inputs)],
        answer=_anonymous(_record(envelope.answer, form.answer, limits, "/answer"), version, "/answer"),
        witness=_anonymous(_record(envelope.witness, form.witness, limits, "/witness"), version, "/witness"),
        meta=envelope.meta,
    )


def _input(text: Text, form: Form, version: int, limits: Limits, pointer: str) -> Document | Reference:
    try:
        if (usual := _guessed(text, find_kind(form.kinds[0]).model)) is not None:
            usual.validate(limits)
            _check_nested_version(usual, version, "")
            return usual
        kind = _parse(text, _Kind).kind
        if kind == "reference":
            return _parse(text, Reference)
        if working_kind(form.kinds, kind) is None:
            raise MalformedError("form.schema", f"the problem does not take a {kind} as its input", pointer="/kind")
        document = _record(text, find_kind(kind).model, limits, "")
        _check_nested_version(document, version, "")
        return document
    except GdformatError as error:
        raise error.inside(pointer) from None


def _check_nested_version(part: Document, version: int, pointer: str) -> None:
    if (part.gdformat or 1) > version:
        message = f"a part of a document of version {version} has no later version"
        raise MalformedError("form.schema", message, pointer=f"{pointer}/gdformat")


def _anonymous(record: R, version: int, pointer: str) -> R:
    """Names and colours belong to the input: elsewhere nothing would check them. A repeated version is dropped."""
    pending: list[tuple[Record, str]] = [(record, pointer)]
    for part, place in pending:
        if isinstance(part, Document):
            _check_nested_version(part, version, place)
            part.gdformat = UNSET
            for field in (*part.names, "colours"):
                if getattr(part, field, UNSET) is not UNSET:
                    raise MalformedError("form.labels", f"only an input has {field}", pointer=f"{place}/{field}")
            continue
        for name, member in zip(part.__struct_encode_fields__, astuple(part), strict=True):
            if isinstance(member, Record):
                pending.append((member, f"{place}/{name}"))
            elif isinstance(member, list) and member and isinstance(member[0], Record):
                pending += [(each, f"{place}/{name}/{i}") for i, each in enumerate(member)]
    return record


def _record(text: Text, model: type[R], limits: Limits, pointer: str) -> R:
    try:
        record = _parse(text, model)
        record.validate(limits)
    except GdformatError as error:
        raise error.inside(pointer) from None
    return record


@cache
def _decoder(model: type[T]) -> msgspec.json.Decoder[T]:
    return msgspec.json.Decoder(model)


def _guessed(text: Text, model: type[T]) -> T | None:
    """The text as what it usually is, which spares a pass over it. Faults are left to the slower way to name."""
    try:
        return _parse(text, model)
    except GdformatError:
        return None


def _parse(text: Text, model: type[T]) -> T:
    try:
        parsed: T = _decoder(model).decode(text)  # type: ignore[arg-type]
    except msgspec.ValidationError as error:
        message, _, path = str(error).partition(" - at `$")
        pointer = re.sub(r"[.\[]", "/", re.sub(r"[]`]", "", path))
        raise MalformedError("form.schema", message[0].lower() + message[1:300], pointer=pointer) from None
    except msgspec.DecodeError as error:
        message = re.sub(r"byte (\d+)", lambda found: describe_offset(bytes(text), int(found[1])), str(error))
        raise MalformedError(
            "json.syntax", message.replace("Input data was truncated", "the JSON is cut short")
        ) from None
    except UnicodeDecodeError:
        raise MalformedError("json.syntax", "a string is not valid UTF-8") from None
    return parsed
