"""Chord diagrams, and the wheel that a forbidden vertex-minor leads to."""

import cmath
import math

from gdformat.drawing.depicted import Depicted, Shown, Shows
from gdformat.drawing.graphs import draw_at, nodes_of
from gdformat.drawing.marks import Look, Marks
from gdformat.drawing.scene import Line, Node, Pen, Scene
from gdformat.drawing.style import FAINT, GREY, STROKES
from gdformat.drawing.text import Names, counted, width_of
from gdformat.model.circle.answers import CircleAnswer, ForbiddenVertexMinor
from gdformat.model.circle.diagram import ChordDiagram
from gdformat.model.graph import Graph

_MOST_NAMED = 40
_MOST_DRAWN = 400
_MOST_STEPS = 12
_SIZE = 11
_WHEELS = {"w5": (5, 1), "bw3": (6, 2), "w7": (7, 1)}  # The length of the rim, and the distance between spokes.


def draw_chord_diagram(diagram: ChordDiagram, look: Look) -> Scene:
    """Of many chords, an even sample is drawn, with those that are marked."""
    scene, marks = Scene(), look.marks
    named, places = diagram.n <= _MOST_NAMED, 2 * diagram.n
    widest = max((width_of(look.names[v], _SIZE) for v in range(diagram.n)), default=0) if named else 0
    radius = max(56, places * (20 if widest <= 16 else 30) / math.tau) if named else 220
    scene.backdrop.append(Node(0j, 2 * radius, 2 * radius, "round", "", "", FAINT, 1))
    stride = -(-diagram.n // _MOST_DRAWN) or 1
    shown = {*range(0, diagram.n, stride), *list(marks.vertices)[:_MOST_DRAWN]}
    ways: dict[int, list[complex]] = {}
    for place, v in enumerate(diagram.word):
        if v in shown:
            ways.setdefault(v, []).append(cmath.rect(1, math.tau * place / places - math.pi / 2))
    for i, (v, (one, other)) in enumerate(ways.items()):
        pen = _pen(v, i, marks, 1.6 if named else 0.7)
        scene.lines.append(Line(_bowed(one, other, radius), pen))
        for way in (one, other) if named else ():
            ink = pen.colour if pen.colour in STROKES or v in marks.vertices else GREY
            name = scene.write(0j, look.names[v], _SIZE, ink, bold=True)
            name.at = way * (radius + 4) + _clearance(way, name)
            name.hint = look.names.hint(v)
    if stride > 1:
        scene.notes.append(f"{len(ways):,} of {counted(diagram.n, 'chord')}.")
    return scene


def _pen(v: int, index: int, marks: Marks, weight: float) -> Pen:
    if v in marks.vertices:
        return Pen(marks.vertices[v], weight + 1.5)
    if marks.classes:
        return Pen(marks.fill(v), weight + 1)
    return Pen(FAINT if marks.vertices else STROKES[index % len(STROKES)], weight)


def _bowed(one: complex, other: complex, radius: float) -> list[complex]:
    """The circular arc that meets the circle at right angles. Two such cross just when the straight chords do."""
    bend = math.pi - abs(cmath.phase(other / one))
    reach = abs(other - one) / (3 * math.cos(bend / 4) ** 2)
    return [radius * point for point in (one, one * (1 - reach), other * (1 - reach), other)]


def _clearance(way: complex, name: Node) -> complex:
    """From a point of the circle to the middle of a name that stands outside it."""
    return complex(max(-1, min(1, 3 * way.real)) * name.width, way.imag * name.height) / 2


def _show(_: Depicted, answer: CircleAnswer) -> Shown:
    minor = answer.obstruction
    return Shown(lambda graph, look: _wheel(minor, graph.n, look.names, look.marks) if minor else [])


def _wheel(minor: ForbiddenVertexMinor, n: int, names: Names, marks: Marks) -> list[Scene]:
    """The wheel that is claimed, on its vertices' names. A refuted answer may have no such vertices."""
    rim, spacing = _WHEELS[minor.type]
    wheel, steps = minor.vertices[: rim + 1], minor.complementations
    if len(set(wheel)) <= rim or max(wheel + steps) >= n or not steps:
        return []
    edges = [(i, i % rim + 1) for i in range(1, rim + 1)] + [(0, i) for i in range(1, rim + 1, spacing)]
    graph, marks = Graph.from_edges(rim + 1, edges), Marks(marks.among(wheel).vertices)
    nodes = nodes_of(graph, names.among(wheel), marks)
    radius = 40 + 1.2 * max(node.width for node in nodes)
    scene = draw_at(graph, nodes, [0j, *(cmath.rect(radius, math.tau * (i / rim - 0.25)) for i in range(rim))], marks)
    scene.title = f"vertex-minor: {minor.type}"
    more = f", … ({counted(len(steps), 'step')})" if len(steps) > _MOST_STEPS else ""
    scene.notes.append(f"After complementing at {', '.join(names[v] for v in steps[:_MOST_STEPS])}{more}.")
    return [scene]


SHOWS: Shows = {CircleAnswer: _show}
