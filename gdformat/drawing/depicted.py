"""A certificate, or a bare tree with its input, as far as its picture needs it."""

import re
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any, TypeVar

import msgspec
from msgspec import UNSET, UnsetType
from msgspec.structs import asdict

from gdformat.drawing.graphs import AnyGraph
from gdformat.drawing.marks import DEFAULT_FOLD, Look, Marks
from gdformat.drawing.scene import Scene
from gdformat.drawing.style import RED
from gdformat.drawing.text import Names
from gdformat.model.answer import Answer
from gdformat.model.catalogue import Problem
from gdformat.model.document import Document, Record
from gdformat.model.form import Parameters
from gdformat.model.graph import Graph
from gdformat.model.pc import PcTree
from gdformat.model.verdict import Claim, Verdict

T = TypeVar("T")


class Depicted(msgspec.Struct):
    """The answer may be wrong in any way: nothing in it is taken to fit the inputs."""

    problem: Problem
    parameters: Parameters
    inputs: list[Document]  # None at all, if they are named by digest and were not supplied.
    answer: Answer | None  # None for a bare tree.
    members: dict[str, object]  # Those of the answer that are present, or the bare `tree`.
    verdict: Verdict | None
    witness: Record | None = None
    cut_ranks: Sequence[int] = ()  # Of the answer's rank decomposition.
    pq_tree: PcTree | None = None  # Of a matrix with consecutive ones.
    fold: int = DEFAULT_FOLD
    top: int | None = None

    @property
    def refutation(self) -> Claim | None:
        claims = self.verdict.claims if self.verdict is not None else ()
        return next((claim for claim in claims if claim.status == "refuted"), None)

    def at_fault(self, side: int = 0) -> list[int]:
        """The vertices, or rows, of one input that the refutation names."""
        claim = self.refutation
        if claim is None or (claim.pointer or "").startswith("/witness/second") != bool(side):
            return []
        return list(claim.vertices)

    def look(self, side: int = 0) -> Look:
        """For an input, with the refutation marked."""
        names = Names(getattr(self.inputs[side], "labels", None) if self.inputs else None)
        return Look(names, Marks(vertices=dict.fromkeys(self.at_fault(side), RED)), self.fold)

    def look_of(self, field: str, document: Document) -> Look:
        """For a document in the answer, with the refutation marked on its leaves and on the node at fault."""
        look, claim, n = self.look(), self.refutation, getattr(document, "n", 0)
        look.top, look.cut_ranks = self.top, self.cut_ranks
        if self.inputs and isinstance(graph := self.inputs[0], Graph) and graph.n == n:
            look.graph = None if claim and claim.name == "represents" else graph
        if document.kind == "pc-tree":  # Its leaves are columns, and a refutation names rows.
            look.marks.vertices = {}
            look.names = Names(getattr(self.inputs[0], "column_labels", None) if self.inputs else None)
        if claim and (found := re.match(rf"/answer/{field}/nodes/(\d+)", claim.pointer or "")):
            look.marks.nodes = {n + int(found[1]): RED}
        return look


def members_of(answer: Answer) -> dict[str, object]:
    return {name: value for name, value in asdict(answer).items() if value is not UNSET}


class Shown(msgspec.Struct, frozen=True):
    """What a subject shows of one answer, beside the documents in it and its obstruction, which are drawn anyway."""

    mark: Callable[[AnyGraph, Look], list[Scene]] | None = None  # Marks the graph, and gives scenes to go beside it.
    marks_obstruction: bool = False  # Whether `mark` sees to that too.
    in_place: Callable[[AnyGraph, Look], list[Scene]] | None = None  # Scenes, if any, in place of the graph's own.
    inputs: list[Scene] | None = None  # If the subject draws those itself.
    rest: Depicted | None = None  # A part of the input, with an answer of its own.
    column_order: Sequence[int] | None = None
    members: Mapping[str, Callable[[Look], Scene]] = {}  # Its own pictures of some.
    facts: Mapping[str, str] = {}  # For the caption.


MarkingStep = Callable[[AnyGraph, Marks, Scene], None]
Shows = dict[type, Callable[[Depicted, Any], Shown]]  # A subject's, by the class of the answer.


def marking(*steps: MarkingStep | None) -> Callable[[AnyGraph, Look], list[Scene]]:
    """For `Shown.mark`, from steps that add marks, and their keys to a scene that has nothing else."""

    def mark(graph: AnyGraph, look: Look) -> list[Scene]:
        keys = Scene()
        for step in filter(None, steps):
            step(graph, look.marks, keys)
        return [keys]

    return mark


def given(step: Callable[[T, AnyGraph, Marks, Scene], None], value: T | UnsetType) -> MarkingStep | None:
    """A step for `marking`, if the answer has this member."""
    return None if value is UNSET else partial(step, value)
