"""The answers and witnesses of isomorphism and canonical form. Each class has its own record of evidence."""

import re
from collections.abc import Iterable
from typing import Any, ClassVar, TypeVar

import msgspec
from msgspec import UNSET, UnsetType

from gdformat.model.answer import Answer, FactTypes
from gdformat.model.document import Index, Record
from gdformat.model.form import EVERYTHING, Form, Parameters
from gdformat.model.wording import decided

T = TypeVar("T")
_LONGEST_CODE = 60


class Comparison(Answer):
    decided_by: ClassVar[str | None] = "isomorphic"

    isomorphic: bool | UnsetType = UNSET


class Coding(Answer):
    code: str | UnsetType = UNSET

    unique: ClassVar[tuple[str, ...]] = ("code",)
    facts: ClassVar[FactTypes] = {"code": str}
    example: ClassVar[str] = '{"code": "…"}'


class IsomorphismAnswer(Comparison):
    """Whether two graphs are isomorphic, colours kept. `mapping[v]` is the vertex of the second for v of the first."""

    mapping: list[Index] | UnsetType = UNSET


class CanonicalAnswer(Coding):
    """The canonical code of a graph. `labelling[v]` is the vertex of the code's graph that stands for v."""

    labelling: list[Index] | UnsetType = UNSET


class MatrixMapping(Record):
    """The new number of each row and of each column."""

    rows: list[Index]
    columns: list[Index]


class MatrixIsomorphismAnswer(Comparison):
    """Whether permuting the rows and the columns of the first matrix can give the second."""

    mapping: MatrixMapping | UnsetType = UNSET


class MatrixCanonicalAnswer(Coding):
    """The canonical code of a matrix, and the permutations that give the code's matrix."""

    labelling: MatrixMapping | UnsetType = UNSET


def by_verb(pair: Iterable[T], *classes: str) -> dict[str, T]:
    """The rows of a subject's table for these classes, from what serves `iso` and what serves `canon`."""
    return {f"{verb} {word}": each for verb, each in zip(("iso", "canon"), pair, strict=True) for word in classes}


def _state_comparison(answer: Comparison, noun: str, _: Parameters) -> str:
    pair = f"two {noun[:-1]}ces" if noun.endswith("matrix") else f"two {noun}s"
    return decided(answer.isomorphic, f"the {pair} are isomorphic", f"the {pair} are not isomorphic")


def _state_code(answer: Coding, noun: str, _: Parameters) -> str:
    if answer.code is UNSET:
        return f"The canonical code of the {noun} is left open"
    code = re.sub(r"[^!-~]", "?", answer.code[:_LONGEST_CODE]) + "…" * (len(answer.code) > _LONGEST_CODE)
    return f"The canonical code of the {noun} is {code}"


def forms_of(evidence: type[Record], kinds: tuple[str, ...] = ("graph",)) -> tuple[Form, Form]:
    """The two problems for a class. `evidence` shows one input's code, or that the input is outside the class."""
    optional: Any = evidence | UnsetType
    pair: Any = msgspec.defstruct(
        f"{evidence.__name__}Pair",
        [("first", optional, UNSET), ("second", optional, UNSET)],
        bases=(Record,),
        module=evidence.__module__,
        namespace={"__doc__": "The evidence about each of two inputs that are not isomorphic."},
    )
    if "matrix" in kinds:
        return forms_with(MatrixIsomorphismAnswer, pair, MatrixCanonicalAnswer, evidence, kinds)
    return forms_with(IsomorphismAnswer, pair, CanonicalAnswer, evidence, kinds)


def forms_with(
    decision: type[Comparison],
    difference: type[Record],
    code: type[Coding],
    evidence: type[Record],
    kinds: tuple[str, ...],
) -> tuple[Form, Form]:
    """From the answer and the witness of `iso`, and those of `canon`."""
    return (
        Form(decision, difference, ("isomorphism",), _state_comparison, 2, kinds, depends_on=EVERYTHING),
        Form(code, evidence, ("encodes", "canonical"), _state_code, 1, kinds, depends_on=EVERYTHING),
    )
