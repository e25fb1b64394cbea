"""What shared code may ask of any answer. Each subject's answers say it for themselves."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, ClassVar, Protocol, Self, get_args, get_type_hints

from msgspec import UNSET, UnsetType
from msgspec.structs import replace

from gdformat.model.document import Record

UNDECIDED = "undecided"
Fact = bool | int | str | range | frozenset[int] | None  # A range is an optimum with its bounds; None is undecided.
FactTypes = Mapping[str, type | tuple[str, ...]]  # A tuple lists the words that a fact can be.


class Typed(Protocol):
    @property
    def type(self) -> str: ...


class Answer(Record):
    decided_by: ClassVar[str | None] = None  # The member that says yes or no.
    unique: ClassVar[tuple[str, ...]] = ()  # The further members that have only one right value.
    essential: ClassVar[tuple[str, ...]] = ()  # The further ones without which a solver has not answered.
    facts: ClassVar[FactTypes] = {}  # The further things that a condition can test, and a table of inputs shows.
    example: ClassVar[str] = ""  # A solver's shortest line, unless that is a decision or a bare tree.

    @property
    def decision(self) -> bool | UnsetType | None:
        """None if the question is not one of yes or no."""
        return getattr(self, self.decided_by) if self.decided_by else None

    @property
    def outcome(self) -> str:
        """The word by which it is counted and looked up: yes, no, the optimum, done or undecided."""
        if self.decided_by:
            return UNDECIDED if self.decision is UNSET else "yes" if self.decision else "no"
        return UNDECIDED if self.left_open() else "done"

    @property
    def obstructing_vertices(self) -> tuple[int, ...]:
        return ()

    @classmethod
    def unique_members(cls) -> tuple[str, ...]:
        return (cls.decided_by, *cls.unique) if cls.decided_by else cls.unique

    def left_open(self) -> str | None:
        """The first member that is missing from a whole answer."""
        needed = () if self.decision is False else self.unique_members() + self.essential
        return next((name for name in needed if getattr(self, name) is UNSET), None)

    def as_decided(self) -> Self:
        """What a search that gave up has left to show: that its best solution is optimal, or that there is none."""
        return replace(self, **{str(self.decided_by): False}) if self.decision is UNSET else self

    @classmethod
    def fact_types(cls) -> FactTypes:
        return {**cls.facts, cls.decided_by: bool} if cls.decided_by else cls.facts

    def fact(self, name: str) -> Fact | UnsetType:
        member: Fact | UnsetType = getattr(self, name)
        return member


class Membership(Answer):
    """A subclass has `member` first, and an `obstruction` whose `type` is one of some words."""

    decided_by: ClassVar[str | None] = "member"

    if TYPE_CHECKING:

        @property
        def obstruction(self) -> Typed | UnsetType: ...

    @property
    def obstructing_vertices(self) -> tuple[int, ...]:
        """A matrix's obstruction has none."""
        return tuple(getattr(self.obstruction, "vertices", ()))

    @classmethod
    def fact_types(cls) -> FactTypes:
        record = get_args(get_type_hints(cls)["obstruction"])[0]
        return {"member": bool, "obstruction": get_args(get_type_hints(record)["type"]), **cls.facts}

    def fact(self, name: str) -> Fact | UnsetType:
        return self.obstruction.type if name == "obstruction" and self.obstruction else super().fact(name)


class Existence(Answer):
    decided_by: ClassVar[str | None] = "exists"

    exists: bool | UnsetType = UNSET


class WidthAnswer(Answer):
    """A tree with its `width`, and a `lower_bound` for that of any tree."""

    facts: ClassVar[FactTypes] = {"width": int, "lower_bound": int}
    example: ClassVar[str] = '{"tree": …}'

    if TYPE_CHECKING:

        @property
        def width(self) -> int: ...

        @property
        def lower_bound(self) -> int: ...

    @property
    def widths(self) -> range:
        """Those that the least may be."""
        return range(self.lower_bound, self.width + 1)

    @property
    def outcome(self) -> str:
        return str(self.widths.start) if self.widths.start == self.widths.stop - 1 else UNDECIDED

    def fact(self, name: str) -> Fact | UnsetType:
        return self.widths if name == "width" and self.widths.start < self.widths.stop - 1 else super().fact(name)


def count_of(type: str, nodes: Sequence[Typed]) -> int:
    return sum(node.type == type for node in nodes)
