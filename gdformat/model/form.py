"""What a problem's certificates hold and claim."""

from collections.abc import Callable
from typing import Annotated, Any, Literal

import msgspec
from msgspec import UNSET, UnsetType

from gdformat.model.answer import Answer, Membership
from gdformat.model.document import Index, Record
from gdformat.model.limits import MAX_INDEX
from gdformat.model.wording import decided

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


class GraphClass(msgspec.Struct, frozen=True):
    """A class of graphs or of matrices. Each is hereditary, which `fewest-deletions` relies on."""

    predicate: str  # As in "is a cograph", or "has circular ones".
    inside: tuple[str, ...] = ()  # The classes next above it.
    turn: int = 1000  # `classify` tries the cheap ones first, and last those that may pass near-linear time.


class Form(msgspec.Struct, frozen=True):
    """The shape and the claims of one problem's certificates."""

    answer: type[Answer]
    witness: type[Record]
    claims: tuple[str, ...]
    # All that is claimed, in a sentence with no full stop. It takes an `answer`, and what the input is called.
    statement: Callable[[Any, str, Parameters], str]
    inputs: int = 1
    # The kinds that the solver and the checker take. Any other input becomes the first of them that it defines.
    kinds: tuple[str, ...] = ("graph",)
    parameters: tuple[str, ...] = ()  # Those that are required, beside `class`. No other is allowed.
    validate: Callable[[Parameters], None] | None = None  # The rules for them that a schema cannot state.
    depends_on: tuple[Dependence, ...] = ()
    graph_class: GraphClass | None = None  # The one that is recognised.


def decomposition(answer: type[Answer], witness: type[Record], name: str) -> Form:
    """For a tree that each graph has just one of."""
    statement = f"The tree is the {name} decomposition of the"
    return Form(answer, witness, ("represents", "canonical"), lambda _, noun, __: f"{statement} {noun}")


def recognition(
    answer: type[Membership],
    graph_class: GraphClass,
    witness: type[Record] = NoWitness,
    kinds: tuple[str, ...] = ("graph",),
) -> Form:
    verb, rest = graph_class.predicate.split(" ", 1)

    def statement(given: Membership, noun: str, _: Parameters) -> str:
        denial = "is not" if verb == "is" else "does not have"
        return decided(given.decision, f"the {noun} {verb} {rest}", f"the {noun} {denial} {rest}")

    return Form(answer, witness, ("membership",), statement, kinds=kinds, graph_class=graph_class)
