"""Sandwiches, and their homogeneous sets."""

from msgspec.structs import replace

from gdformat.drawing.depicted import Depicted, Shown, Shows, given, marking
from gdformat.drawing.graphs import AnyGraph, draw_graph
from gdformat.drawing.marks import Look, Marks
from gdformat.drawing.scene import Pen, Scene
from gdformat.drawing.style import AMBER, GREEN, GREY, INK, PALE, RED
from gdformat.model.graph import Graph
from gdformat.model.sandwich import HomogeneousAnswer, Sandwich

_CHOSEN = Pen(GREEN, 2)


def mark_set(vertices: list[int], graph: AnyGraph, marks: Marks, scene: Scene) -> None:
    marks.mark(vertices, AMBER)
    scene.keys["the set"] = PALE[AMBER], AMBER


def mark_sandwiched(chosen: Graph, graph: AnyGraph, marks: Marks, scene: Scene) -> None:
    edges = set(chosen.edges)
    marks.pen = lambda u, v: _CHOSEN if (min(u, v), max(u, v)) in edges else None
    scene.keys["optional, and chosen"] = _CHOSEN


OPTIONAL = Pen(GREY, 1.2, dashed=True)


def draw_sandwich(sandwich: Sandwich, look: Look) -> Scene:
    required, allowed = sandwich.bounds
    needed, chosen = set(required.edges), look.marks.pen

    def pen(u: int, v: int) -> Pen | None:
        mark, optional = chosen(u, v) if chosen else None, (min(u, v), max(u, v)) not in needed
        if mark and mark.colour == RED:
            return replace(mark, weight=2.2, dashed=optional)
        return mark or OPTIONAL if optional else None

    scene = draw_graph(allowed, look.names, replace(look.marks, pen=pen))
    if scene.lines:
        scene.keys |= {"required": Pen(INK), "optional": OPTIONAL}
    return scene


def _show(_: Depicted, answer: HomogeneousAnswer) -> Shown:
    return Shown(marking(given(mark_set, answer.set), given(mark_sandwiched, answer.graph)))


SHOWS: Shows = {HomogeneousAnswer: _show}
