"""Colourings, cuts, paths and outbranchings."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from msgspec import UNSET, UnsetType

from gdformat.drawing.depicted import Depicted, MarkingStep, Shown, Shows, given, marking
from gdformat.drawing.graphs import AnyGraph, pairs_of
from gdformat.drawing.marks import Marks, permutation, ranks
from gdformat.drawing.obstructions import EVIDENCE, existing
from gdformat.drawing.scene import Pen, Scene
from gdformat.drawing.style import AMBER, CLASSES, GREEN, INK, PALE, PURPLE, WHITE
from gdformat.model.graph import Graph
from gdformat.model.optimisation import (
    BranchingAnswer,
    BranchingWitness,
    ColouringAnswer,
    ColouringWitness,
    CutAnswer,
    PathAnswer,
    PolynomialAnswer,
)

_MOST_TERMS = 12
_CUT = Pen(AMBER, 2.2)


def mark_colouring(colours: list[int], graph: AnyGraph, marks: Marks, scene: Scene) -> None:
    if len(colours) != graph.n:
        return
    marks.classes, marks.badges = ranks(colours), colours
    marks.order = sorted(range(graph.n), key=colours.__getitem__)
    marks.pen = lambda u, v: EVIDENCE if colours[u] == colours[v] else None
    if len(distinct := sorted(set(colours))) <= len(CLASSES):
        marks.badges = ()
        scene.keys |= {f"colour {colour}": (fill, INK) for colour, fill in zip(distinct, CLASSES, strict=False)}
    if any(colours[u] == colours[v] for u, v in pairs_of(graph)):
        scene.keys["both ends have one colour"] = EVIDENCE


def mark_cut(side: list[int], graph: AnyGraph, marks: Marks, scene: Scene) -> None:
    inside, undirected = set(side), isinstance(graph, Graph)
    marks.classes = [int(v not in inside) for v in range(graph.n)]
    marks.order = sorted(range(graph.n), key=marks.classes.__getitem__)
    marks.pen = lambda u, v: _CUT if (u in inside) != (v in inside) and (undirected or u in inside) else None
    scene.keys |= {"the side": (CLASSES[0], INK), "the rest": (CLASSES[1], INK), "in the cut": _CUT}


def mark_path(path: list[int], graph: AnyGraph, marks: Marks, scene: Scene) -> None:
    _follow(pairwise(path), path[:1], graph, marks)
    marks.order = permutation(path, graph.n)
    scene.keys |= {"the path": EVIDENCE, "its start": (PALE[AMBER], AMBER)}


def mark_branching(parents: list[int], graph: AnyGraph, marks: Marks, scene: Scene) -> None:
    arcs = [(parent, v) for v, parent in enumerate(parents) if parent != v]
    marks.mark(set(range(len(parents))).difference(parent for parent, _ in arcs), GREEN)
    _follow(arcs, [v for v, parent in enumerate(parents) if parent == v], graph, marks)
    scene.keys |= {"the outbranching": EVIDENCE, "its root": (PALE[AMBER], AMBER), "a leaf": (PALE[GREEN], GREEN)}


def _follow(arcs: Iterable[tuple[int, int]], starts: list[int], graph: AnyGraph, marks: Marks) -> None:
    used, undirected = set(arcs), isinstance(graph, Graph)
    marks.pen = lambda u, v: EVIDENCE if (u, v) in used or (undirected and (v, u) in used) else None
    marks.mark(starts, AMBER)


def _hint(depicted: Depicted, vertices: Sequence[int] | UnsetType, meaning: str) -> MarkingStep | None:
    """Marks the vertices of a witness, if that was checked and is needed."""

    def mark(graph: AnyGraph, marks: Marks, scene: Scene) -> None:
        marks.mark(existing(vertices or (), graph.n), PURPLE)
        scene.keys[meaning] = WHITE if marks.classes else PALE[PURPLE], PURPLE

    is_needed = depicted.answer is not None and depicted.answer.decision is not True
    return mark if vertices and depicted.verdict and is_needed else None


def _show_colouring(depicted: Depicted, answer: ColouringAnswer) -> Shown:
    assert isinstance(depicted.witness, ColouringWitness)
    clique = _hint(depicted, depicted.witness.clique, "a clique, for the lower bound")
    return Shown(marking(given(mark_colouring, answer.colouring), clique))


def _show_branching(depicted: Depicted, answer: PathAnswer | BranchingAnswer) -> Shown:
    assert isinstance(depicted.witness, BranchingWitness)
    solution = (
        given(mark_path, answer.path) if isinstance(answer, PathAnswer) else given(mark_branching, answer.parents)
    )
    apart = _hint(depicted, depicted.witness.apart, "no vertex reaches both")
    return Shown(marking(solution, apart, _hint(depicted, depicted.witness.crowded, "too few successors between them")))


def _show_cut(_: Depicted, answer: CutAnswer) -> Shown:
    return Shown(marking(given(mark_cut, answer.side)))


def _show_polynomial(_: Depicted, answer: PolynomialAnswer) -> Shown:
    return Shown(facts={} if answer.coefficients is UNSET else {"polynomial": _polynomial(answer.coefficients)})


def _polynomial(coefficients: list[str]) -> str:
    """The highest terms."""
    terms = []
    for power in reversed(range(len(coefficients))):
        digits = coefficients[power].lstrip("-")
        if digits != "0":
            factor = digits if len(digits) <= 20 else f"({len(digits):,} digits)"
            monomial = ("" if digits == "1" and power else factor) + "x" * (power > 0) + f"^{power}" * (power > 1)
            terms.append(f"{'−' if coefficients[power] != digits else '+'} {monomial}")
    return " ".join(terms[:_MOST_TERMS] + ["…"] * (len(terms) > _MOST_TERMS)).removeprefix("+ ") or "0"


SHOWS: Shows = {
    ColouringAnswer: _show_colouring,
    PolynomialAnswer: _show_polynomial,
    CutAnswer: _show_cut,
    PathAnswer: _show_branching,
    BranchingAnswer: _show_branching,
}
