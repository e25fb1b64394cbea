"""The base classes and field types of every document. The schemas are generated from these classes."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Annotated, Any, ClassVar, Literal

import msgspec
from msgspec import UNSET, UnsetType
from msgspec.structs import astuple

from gdformat.model.errors import GdformatError, MalformedError
from gdformat.model.limits import MAX_INDEX, Limits

MAX_INTEGER = 2**53 - 1

Index = Annotated[int, msgspec.Meta(ge=0, le=MAX_INDEX)]
Count = Annotated[int, msgspec.Meta(ge=0, le=MAX_INTEGER)]
Integer = Annotated[int, msgspec.Meta(ge=-MAX_INTEGER, le=MAX_INTEGER)]

_PAIR = {
    "type": "array",
    "items": {"type": "integer", "minimum": 0, "maximum": MAX_INDEX},
    "minItems": 2,
    "maxItems": 2,
}
# A list of pairs, kept as JSON text. `graph.read_pairs` checks it and makes it a flat array.
PairText = Annotated[msgspec.Raw, msgspec.Meta(extra_json_schema={"type": "array", "items": _PAIR})]


class Record(msgspec.Struct, forbid_unknown_fields=True):
    """A closed JSON object. An optional member is `UNSET` when absent, and never null."""

    since: ClassVar[Mapping[str, int]] = {}  # The optional members that a later version added, with that version.

    def validate(self, limits: Limits) -> None:
        """Enforce the rules of form that a schema cannot state. By default, those of the records held directly."""
        for place, member in enumerate(astuple(self)):
            if member is not UNSET and type(member) is not list and isinstance(member, Record):
                try:
                    member.validate(limits)
                except GdformatError as error:
                    raise error.inside(f"/{self.__struct_encode_fields__[place]}") from None

    def __reduce__(self) -> tuple[object, ...]:
        """An absent list of pairs is known by its identity, which a copy would not have."""
        fields = {name: getattr(self, name) for name in self.__struct_fields__}
        return partial(type(self), **{name: value for name, value in fields.items() if value != msgspec.Raw()}), ()


class Document(Record, kw_only=True, dict=True):
    """A record with a kind. A subclass narrows `kind` to its one value. Treat a document as read-only."""

    kind: str
    gdformat: Literal[1, 2] | UnsetType = UNSET
    meta: dict[str, Any] | UnsetType = UNSET

    names: ClassVar[tuple[str, ...]] = ()  # The fields that hold users' names, which no digest covers.
    example: ClassVar[str] = ""  # For a tree that answers a problem: its further members, if it has one leaf.

    def to_kind(self, kind: str, limits: Limits) -> "Document":
        """The same object as another kind: one that the catalogue says this kind defines."""
        raise MalformedError("usage", f"a {self.kind} document does not define a {kind}")


class Labelled(Document, kw_only=True):
    """A document whose vertices may have names."""

    labels: list[str] | UnsetType = UNSET

    names: ClassVar[tuple[str, ...]] = ("labels",)


def validate_labels(labels: Sequence[str] | UnsetType, count: int, pointer: str = "/labels") -> None:
    if labels is UNSET:
        return
    if len(labels) != count:
        raise MalformedError("form.labels", f"{len(labels)} labels where {count} are needed", pointer=pointer)
    if len(set(labels)) != count:
        first: dict[str, int] = {}
        repeat = next(i for i, label in enumerate(labels) if first.setdefault(label, i) != i)
        raise MalformedError("form.labels", f"the label {labels[repeat]!r} is repeated", pointer=f"{pointer}/{repeat}")


def validate_colours(colours: Sequence[int] | UnsetType, count: int) -> None:
    if colours is not UNSET and len(colours) != count:
        raise MalformedError("form.colours", f"{len(colours)} colours for {count} vertices", pointer="/colours")
