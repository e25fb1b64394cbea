"""Arc models: arcs round a circle, or intervals over a line."""

import cmath
import math
from collections.abc import Callable, Sequence
from functools import partial

from msgspec import UNSET, UnsetType

from gdformat.drawing.depicted import Depicted, Shown, Shows
from gdformat.drawing.graphs import AnyGraph, draw_round, is_named, size_of
from gdformat.drawing.marks import Look, Marks, permutation
from gdformat.drawing.matrices import Grid, draw_grid
from gdformat.drawing.obstructions import neighbourhood_grid
from gdformat.drawing.scene import Line, Node, Pen, Scene, circular_arc
from gdformat.drawing.style import FAINT, GREY, STROKES, WHITE
from gdformat.drawing.text import Names, width_of
from gdformat.model.arcs.classes import ModelAnswer, RoundAnswer
from gdformat.model.arcs.model import ArcModel
from gdformat.model.graph import Graph

_MOST_NAMED = 60
_MOST_DRAWN = 400
_SIZE = 11


def draw_arc_model(model: ArcModel, look: Look, circle: bool = False) -> Scene:
    """Over a line if no arc wraps round, unless a `circle` is asked for."""
    runs = model.runs
    if model.n > _MOST_DRAWN:
        grid = Grid(runs, runs.places, look.names, Names())
        grid.sort_rows()
        scene = draw_grid(grid, look.marks)
        scene.notes.insert(
            0, "Each arc is a row, in the order of the starts; the columns are the places on the circle."
        )
        return scene
    spans = [(start, start + length - 1) for start, length in zip(runs.start, runs.length, strict=True)]
    names = [look.names[v] if model.n <= _MOST_NAMED else "" for v in range(model.n)]
    if circle or not spans or any(end >= runs.places for _, end in spans):
        return _round(spans, names, look)
    return _straight(spans, names, look)


def _lanes(spans: Sequence[tuple[float, float]], period: float) -> list[int]:
    """For each span, the first lane in which it meets no other."""
    lanes = [0] * len(spans)
    taken: list[list[float]] = []  # The first start and the last end in each lane.
    for v in sorted(range(len(spans)), key=spans.__getitem__):
        start, end = spans[v]
        free = (i for i, (first, last) in enumerate(taken) if last < start and end - period < first)
        lanes[v] = next(free, len(taken))
        if lanes[v] == len(taken):
            taken.append([start, end])
        taken[lanes[v]][1] = end
    return lanes


def _pen(v: int, lane: int, marks: Marks, named: bool) -> Pen:
    weight = 3 if named else 1.6
    if v in marks.vertices:
        return Pen(marks.vertices[v], weight + 1.5)
    if marks.classes:
        return Pen(marks.fill(v), weight + 1)
    return Pen(FAINT if marks.vertices else STROKES[lane % len(STROKES)], weight)


def _name(scene: Scene, at: complex, v: int, pen: Pen, look: Look) -> Node:
    node = scene.write(at, look.names[v], _SIZE, pen.colour if pen.colour in STROKES else GREY, bold=True)
    node.ink = look.marks.vertices.get(v, node.ink)
    node.hint = look.names.hint(v)
    return node


def _straight(spans: list[tuple[int, int]], names: list[str], look: Look) -> Scene:
    scene = Scene()
    named = any(names)
    step = max(9, min(26, 330 / len(spans))) if named else 450 / len(spans)
    rooms = []
    for (start, end), name in zip(spans, names, strict=True):
        reach = max((end - start) * step, width_of(name, _SIZE) * 1.1) / 2 + step / 4
        rooms.append(((start + end) * step / 2 - reach, (start + end) * step / 2 + reach))
    lanes = _lanes(rooms, math.inf)
    pitch = 24 if named else max(2.5, min(7, 400 / (max(lanes) + 1)))
    for v, (start, end) in enumerate(spans):
        y, pen = -lanes[v] * pitch, _pen(v, lanes[v], look.marks, named)
        scene.lines.append(Line([complex(start * step, y), complex(end * step, y)], pen))
        if named:
            _name(scene, complex((start + end) * step / 2, y - 9), v, pen, look)
            for place in (start, end):
                scene.lines.append(Line([complex(place * step, y - 3), complex(place * step, y + 3)], Pen(pen.colour)))
    scene.lines.append(Line([complex(-12, 16), complex(2 * len(spans) * step + 12, 16)], Pen(FAINT, 1, arrow=True)))
    return scene


def _round(spans: list[tuple[int, int]], names: list[str], look: Look) -> Scene:
    scene = Scene()
    named, places = any(names), 2 * len(spans)
    widest = max((width_of(name, _SIZE) for name in names), default=0)
    radius = max(56, places * 12 / math.tau) if named or not spans else 220
    lanes = _lanes([(start - 0.25, end + 0.25) for start, end in spans], places)
    inline = widest <= 16  # Short names sit on their arcs, and others outside.
    count = max(lanes, default=0) + 1
    pitch = (17 if inline else 11) if named else max(2.5, min(7, 200 / count))
    outer = radius + (count + 1) * pitch
    scene.backdrop.append(Node(0j, 2 * radius, 2 * radius, "round", "", "", FAINT, 1))
    for v, (start, end) in enumerate(spans):
        far, pen = radius + (lanes[v] + 1) * pitch, _pen(v, lanes[v], look.marks, named)
        first, last = (math.tau * place / places - math.pi / 2 for place in (start, end))
        scene.lines.append(Line(circular_arc(far, first, last - first), pen))
        if not named:
            continue
        for angle in (first, last):
            scene.lines.append(Line([cmath.rect(far - 3, angle), cmath.rect(far + 3, angle)], Pen(pen.colour)))
        if inline:
            name = _name(scene, cmath.rect(far, (first + last) / 2), v, pen, look)
            if (last - first) * far > 30:
                name.shape, name.fill, name.width = "round", WHITE, max(name.width + 2, name.height)
            else:
                name.at = cmath.rect(far + 10, (first + last) / 2)
            continue
        name = _name(scene, 0j, v, pen, look)
        way, reach = cmath.rect(1, first), outer
        while True:
            name.at = way * reach + complex(way.real * name.width, way.imag * name.height) * 0.6
            if not any(_overlap(name, other) for other in scene.nodes[:-1]):
                break
            reach += 6
        scene.lines.insert(0, Line([way * far, way * reach], Pen(FAINT, 0.7)))
    return scene


def _overlap(one: Node, other: Node) -> bool:
    gap, room = one.at - other.at, one.half + other.half
    return abs(gap.real) < room.real + 3 and abs(gap.imag) < room.imag


def show_model(model: ArcModel | UnsetType, circle: bool) -> dict[str, Callable[[Look], Scene]]:
    return {} if model is UNSET else {"model": partial(draw_arc_model, model, circle=circle)}


def _show_modelled(depicted: Depicted, answer: ModelAnswer) -> Shown:
    return Shown(members=show_model(answer.model, circle="interval" not in depicted.problem.word))


def _show_round(depicted: Depicted, answer: RoundAnswer) -> Shown:
    return Shown(in_place=partial(_round_order, answer.order or None, depicted.problem.word == "concave-round"))


def _round_order(claimed: list[int] | None, closed: bool, graph: AnyGraph, look: Look) -> list[Scene]:
    if not isinstance(graph, Graph) or not (order := permutation(claimed, graph.n)):
        return []
    grid = neighbourhood_grid(graph, look.names, closed)
    grid.row_order = grid.column_order = order
    matrix = draw_grid(grid, look.marks, symmetric=True)
    matrix.title = f"{'closed' if closed else 'open'} neighbourhoods, in the circular order"
    if not is_named(graph):
        return [matrix]
    circle = draw_round(graph, order, look.names, look.marks)
    circle.title = f"graph: {size_of(graph)}"
    return [circle, matrix]


SHOWS: Shows = {ModelAnswer: _show_modelled, RoundAnswer: _show_round}
