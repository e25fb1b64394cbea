"""Isomorphism and canonical form for any class, from the class's canonical form of one input."""

from array import array
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import msgspec

from gdformat.algorithms.structures.permutations import gather, inverse
from gdformat.model.arrays import Ints
from gdformat.model.document import Document, Record
from gdformat.model.form import Form
from gdformat.model.isomorphism.answers import (
    CanonicalAnswer,
    IsomorphismAnswer,
    MatrixCanonicalAnswer,
    MatrixMapping,
    by_verb,
)
from gdformat.model.isomorphism.codes import format_code
from gdformat.model.messages import Flag, Message
from gdformat.solvers.task import AnySolver, D, OutsideClass, Solution, Solver, Solvers, Task

_OUTSIDE = Message("no time would help outside the class; without {}, any graph is answered", Flag("class_"))


class Canonical(msgspec.Struct, frozen=True):
    """One input's canonical form; outside the class, there are no sections. A mapping needs no `evidence`."""

    evidence: Callable[[], Record]
    sections: Sequence[Sequence[int]] | None = None
    labelling: Sequence[int] | None = None  # Of the vertices, or of the rows.
    column_labelling: Sequence[int] | None = None  # Only for a matrix.


def solvers_of(canonize: Callable[[Task[D], D], Canonical], forms: Mapping[str, Form], *classes: str) -> Solvers:
    """Those of `iso` and `canon`. `forms` is the subject's table."""
    solvers: Solvers = {}
    for word in classes:
        solvers |= by_verb(_pair(canonize, forms[f"iso {word}"]), word)
    return solvers


def _pair(canonize: Callable[[Task[D], D], Canonical], iso_form: Form) -> tuple[AnySolver, AnySolver]:
    pair: Any = iso_form.witness
    iso_answer: Any = iso_form.answer
    of_graphs = iso_answer is IsomorphismAnswer
    canon_answer: Any = CanonicalAnswer if of_graphs else MatrixCanonicalAnswer

    def solve_iso(task: Task[D]) -> Solution:
        first, second = task.inputs
        one, other = canonize(task, first), canonize(task, second)
        if one.sections is None and other.sections is None:
            if task.members_only:
                raise OutsideClass
            return Solution(iso_answer(), pair(one.evidence(), other.evidence()), decided=False, advice=_OUTSIDE)
        if one.sections != other.sections or colours_by_label(first, one.labelling) != colours_by_label(
            second, other.labelling
        ):
            return Solution(iso_answer(False), pair(one.evidence(), other.evidence()))
        mapping: Any = composed(one.labelling, other.labelling)
        if not of_graphs:
            mapping = MatrixMapping(mapping, composed(one.column_labelling, other.column_labelling))
        return Solution(iso_answer(True, mapping), pair())

    def solve_canon(task: Task[D]) -> Solution:
        form = canonize(task, task.inputs[0])
        if form.sections is None:
            if task.members_only:
                raise OutsideClass
            return Solution(canon_answer(), form.evidence(), decided=False, advice=_OUTSIDE)
        code = format_code(str(task.parameters.class_), form.sections, colours_by_label(task.inputs[0], form.labelling))
        labelling: Any = list(form.labelling or ())
        if not of_graphs:
            labelling = MatrixMapping(labelling, list(form.column_labelling or ()))
        return Solution(canon_answer(code, labelling), form.evidence())

    return Solver(solve_iso), Solver(solve_canon)


def _flat(labelling: Sequence[int] | None) -> Ints:
    return array("i", labelling or ())


def composed(one: Sequence[int] | None, other: Sequence[int] | None) -> list[int]:
    return gather(inverse(_flat(other)), _flat(one)).tolist()


def colours_by_label(subject: Document, labelling: Sequence[int] | None) -> list[int]:
    colours = getattr(subject, "colours", None)
    return [colours[vertex] for vertex in inverse(_flat(labelling))] if colours and any(colours) else []
