"""What a problem's certificates hold and claim."""

from collections.abc import Callable
from typing import Annotated, Literal

import msgspec
from msgspec import UNSET, UnsetType

from gdformat.model.document import Index, Record
from gdformat.model.limits import MAX_INDEX

# What an answer may depend on, beside which pairs are adjacent. "colours" are those of the vertices and of the edges,
# and any attribute may hold them. "loops" go with repeated edges.
Dependence = Literal["colours", "loops", "weights"]
EVERYTHING: tuple[Dependence, ...] = ("colours", "loops", "weights")


class NoWitness(Record):
    """The answer is its own evidence."""


class Parameters(Record):
    """What a problem takes beside its inputs."""

    class_: str | UnsetType = msgspec.field(name="class", default=UNSET)
    colours: Annotated[int, msgspec.Meta(ge=1, le=MAX_INDEX)] | UnsetType = UNSET
    leaves: Index | UnsetType = UNSET
    formula: str | UnsetType = UNSET


class Form(msgspec.Struct, frozen=True):
    """The shape and the claims of one problem's certificates."""

    answer: type[Record]
    witness: type[Record]
    claims: tuple[str, ...]
    inputs: int = 1
    # The kinds that the solver and the checker take. Any other input becomes the first of them that it defines.
    kinds: tuple[str, ...] = ("graph",)
    parameters: tuple[str, ...] = ()  # Those that are required, beside `class`. No other is allowed.
    validate: Callable[[Parameters], None] | None = None  # The rules for them that a schema cannot state.
    depends_on: tuple[Dependence, ...] = ()
