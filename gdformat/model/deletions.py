"""The fewest vertices, or rows, whose removal leaves a member of a class. Its records hold the recognition's."""

from collections.abc import Iterable
from functools import cache
from typing import Any, Self

import msgspec
from msgspec import UNSET, UnsetType
from msgspec.structs import replace

from gdformat.model.document import Index, Record
from gdformat.model.errors import GdformatError
from gdformat.model.form import Form, Parameters
from gdformat.model.limits import Limits
from gdformat.model.optimisation import OPTIMUM, Bounded
from gdformat.model.proofs.proof import Proof, Provable


class DeletionsAnswer(Bounded):
    """The best set found, and the bounds. `rest` shows that what is left, numbered in rising order, is a member."""

    removed: list[Index] | UnsetType = UNSET
    rest: Any = UNSET


class NonMember(Record):
    """Rising vertices, or rows, and the recognition's "no" about them alone, which numbers them by their place."""

    vertices: list[Index]
    answer: Any
    witness: Any = UNSET


class DeletionsWitness(Provable):
    """Parts of the input that are no members; and a proof that no fewer hit them all, unless enough are disjoint."""

    obstructions: list[NonMember] | UnsetType = UNSET
    proof: Proof | UnsetType = UNSET

    def awaiting_proof(self, n: int) -> Self:
        return replace(self, proof=Proof(""))

    def validate(self, limits: Limits) -> None:
        for i, obstruction in enumerate(self.obstructions or ()):
            try:
                obstruction.validate(limits)
            except GdformatError as error:
                raise error.inside(f"/obstructions/{i}") from None


def deletions_form(member: Form) -> Form:
    """From the form of the class's recognition."""

    def statement(answer: DeletionsAnswer, noun: str, _: Parameters) -> str:
        assert member.graph_class is not None
        items = {"matrix": "rows", "transposed matrix": "columns"}.get(noun, "vertices")
        goal = f"the {noun} {member.graph_class.predicate}"
        return f"The least number of {items} to remove so that {goal} is {answer.in_words}"

    return Form(*_records_for(member.answer, member.witness), OPTIMUM, statement, kinds=member.kinds[:1])


@cache
def _records_for(answer: Any, witness: Any) -> tuple[type[DeletionsAnswer], type[DeletionsWitness]]:
    """The three records above, with a recognition's in place of `Any`."""

    def narrowed(base: type[Record], *fields: Any) -> Any:
        name = answer.__name__.removesuffix("Answer") + base.__name__
        return msgspec.defstruct(name, fields, bases=(base,), module=__name__, namespace={"__doc__": base.__doc__})

    obstruction = narrowed(NonMember, ("answer", answer), ("witness", witness | UnsetType, UNSET))
    return (
        narrowed(DeletionsAnswer, ("rest", answer | UnsetType, UNSET)),
        narrowed(DeletionsWitness, ("obstructions", list[obstruction] | UnsetType, UNSET)),  # type: ignore[valid-type]
    )


def others(count: int, removed: Iterable[int]) -> list[int]:
    """The numbers below `count` that are not removed, rising."""
    gone = set(removed)
    return [vertex for vertex in range(count) if vertex not in gone]
