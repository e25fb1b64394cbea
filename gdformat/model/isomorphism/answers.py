"""The answers and witnesses of isomorphism and canonical form. Each class has its own record of evidence."""

from typing import Any

import msgspec
from msgspec import UNSET, UnsetType

from gdformat.model.document import Index, Record
from gdformat.model.form import EVERYTHING, Form


class IsomorphismAnswer(Record):
    """Whether two graphs are isomorphic, colours kept. `mapping[v]` is the vertex of the second for v of the first."""

    isomorphic: bool | UnsetType = UNSET
    mapping: list[Index] | UnsetType = UNSET


class CanonicalAnswer(Record):
    """The canonical code of a graph. `labelling[v]` is the vertex of the code's graph that stands for v."""

    code: str | UnsetType = UNSET
    labelling: list[Index] | UnsetType = UNSET


class MatrixMapping(Record):
    """The new number of each row and of each column."""

    rows: list[Index]
    columns: list[Index]


class MatrixIsomorphismAnswer(Record):
    """Whether permuting the rows and the columns of the first matrix can give the second."""

    isomorphic: bool | UnsetType = UNSET
    mapping: MatrixMapping | UnsetType = UNSET


class MatrixCanonicalAnswer(Record):
    """The canonical code of a matrix, and the permutations that give the code's matrix."""

    code: str | UnsetType = UNSET
    labelling: MatrixMapping | UnsetType = UNSET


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
    decision: type[Record], difference: type[Record], code: type[Record], evidence: type[Record], kinds: tuple[str, ...]
) -> tuple[Form, Form]:
    """From the answer and the witness of `iso`, and those of `canon`."""
    return (
        Form(decision, difference, ("isomorphism",), 2, kinds, depends_on=EVERYTHING),
        Form(code, evidence, ("encodes", "canonical"), 1, kinds, depends_on=EVERYTHING),
    )
