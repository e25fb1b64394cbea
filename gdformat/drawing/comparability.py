"""Transitive orientations, permutation models and odd walks."""

import math
from functools import partial
from itertools import pairwise

from gdformat.drawing.depicted import Depicted, Shown, Shows
from gdformat.drawing.graphs import AnyGraph, draw_graph, pairs_of
from gdformat.drawing.marks import Look, inverse, permutation
from gdformat.drawing.obstructions import EVIDENCE, existing
from gdformat.drawing.placing import on_circle
from gdformat.drawing.scene import Line, Pen, Scene
from gdformat.drawing.style import AMBER, FAINT, GREY, PALE, PURPLE, STROKES
from gdformat.drawing.text import counted
from gdformat.model.comparability.answers import ComparabilityAnswer, OddWalk, PermutationAnswer
from gdformat.model.comparability.model import PermutationModel
from gdformat.model.graph import Digraph

_MOST_NAMED = 40
_MOST_DRAWN = 400
_MOST_STEPS = 31
_FORCED = Pen(AMBER, 1.8, arrow=True)
_CONFLICT = Pen(PURPLE, 1.8, dashed=True)


def _show(_: Depicted, answer: ComparabilityAnswer | PermutationAnswer) -> Shown:
    return Shown(partial(_mark, answer), marks_obstruction=True)


def _mark(answer: ComparabilityAnswer | PermutationAnswer, graph: AnyGraph, look: Look) -> list[Scene]:
    if answer.obstruction:
        return [_walk(graph, answer.obstruction, look)]
    if isinstance(answer, PermutationAnswer):
        look.marks.order = permutation(answer.model.top, graph.n) if answer.model else None
        return []
    if not (order := permutation(answer.order or None, graph.n)):
        return []
    look.marks.order, place = order, inverse(order)
    oriented = Digraph.from_arcs(graph.n, ((u, v) if place[u] < place[v] else (v, u) for u, v in pairs_of(graph)))
    scene = draw_graph(oriented, look.names, look.marks)
    scene.title = "orientation"
    return [scene]


def _walk(graph: AnyGraph, found: OddWalk, look: Look) -> Scene:
    """Unrolled round a circle. Each arrow forces the next, and the last edge is forced both ways."""
    walk, marks = found.vertices, look.marks
    marks.mark(existing(walk, graph.n), AMBER)
    if found.type == "odd-walk":
        steps = set(map(frozenset, pairwise(walk + walk[:1])))
        marks.pen = lambda u, v: EVIDENCE if frozenset((u, v)) in steps else None
    scene = Scene()
    nodes = [scene.add(marks.vertex(v, look.names)) for v in walk[:_MOST_STEPS]]
    room = max((node.width for node in nodes), default=0) + 30
    for node, point in zip(nodes, on_circle(range(len(nodes)), max(50, room * len(nodes) / math.tau)), strict=True):
        node.at = point
    for i, (one, other) in enumerate(pairwise(nodes)):
        scene.link(*((other, one) if i % 2 else (one, other)), _FORCED)
    scene.title = f"obstruction: {found.type}"
    scene.keys |= {"on the walk": (PALE[AMBER], AMBER), "forced by the step before": _FORCED}
    if len(nodes) < len(walk):
        scene.notes.append(f"The first {len(nodes)} of {counted(len(walk), 'step')}.")
    elif len(nodes) > 2:
        scene.link(nodes[-1], nodes[0], _CONFLICT)
        scene.keys["forced both ways"] = _CONFLICT
    if found.type == "co-odd-walk":
        scene.notes.append("In the complement.")
    return scene


def draw_permutation_model(model: PermutationModel, look: Look) -> Scene:
    """A segment for each vertex, from its place on the top line to its place on the bottom one."""
    scene, marks = Scene(), look.marks
    above, below = inverse(model.top), inverse(model.bottom)
    named = model.n <= _MOST_NAMED
    shown = model.top[:: math.ceil(model.n / _MOST_DRAWN) or 1]
    pitch = max((marks.vertex(v, look.names).width + 8 for v in shown), default=0) if named else 800 / model.n
    height = max(90, pitch * model.n / 4)
    for v in shown:
        colour = marks.vertices.get(v) or (FAINT if marks.vertices else STROKES[above[v] % len(STROKES)])
        ends = [complex(above[v] * pitch), complex(below[v] * pitch, height)]
        scene.lines.append(Line(ends, Pen(colour, 1.8 if named else 0.8)))
        for end, side in zip(ends, (-1j, 1j), strict=True) if named else ():
            node = scene.add(marks.vertex(v, look.names))
            node.at = end + side * (node.height / 2 + 4)
    for y in (0, height):
        scene.lines.append(Line([complex(-10, y), complex(max(model.n - 1, 0) * pitch + 10, y)], Pen(GREY, 1)))
    if len(shown) < model.n:
        scene.notes.append(f"An even sample of {len(shown)} of {counted(model.n, 'segment')}.")
    return scene


SHOWS: Shows = {ComparabilityAnswer: _show, PermutationAnswer: _show}
