"""Pruning sequences."""

from collections.abc import Sequence
from functools import partial

from msgspec import UNSET

from gdformat.drawing.depicted import Depicted, Shown, Shows
from gdformat.drawing.marks import Look
from gdformat.drawing.scene import Pen, Scene
from gdformat.drawing.style import BLUE, GREEN, PURPLE
from gdformat.drawing.text import counted
from gdformat.model.distance_hereditary import DistanceHereditaryAnswer, Step

_STEPS = {
    "pendant": Pen(GREEN, 1.6, arrow=True),
    "true-twin": Pen(BLUE, 2.4, arrow=True),
    "false-twin": Pen(PURPLE, 1.6, True, True),
}


_MOST_STEPS = 24


def draw_pruning(steps: Sequence[Step], look: Look) -> Scene:
    """The vertices in the order in which they go, each with an arrow to its partner."""
    scene = Scene()
    shown = steps[-_MOST_STEPS:]  # The partners of the last steps are all there.
    order = dict.fromkeys([*(step[0] for step in shown), *(step[2] for step in shown)])
    nodes = {v: scene.add(look.marks.vertex(v, look.names)) for v in order}
    left = 0.0
    for node in nodes.values():
        node.at = complex(left + node.width / 2)
        left += node.width + 20
    for i, (vertex, how, partner) in enumerate(shown):
        span = abs(nodes[vertex].at - nodes[partner].at)
        adjacent = span < (nodes[vertex].width + nodes[partner].width) / 2 + 21
        if vertex != partner:
            scene.arch(nodes[vertex], nodes[partner], _STEPS[how], 0 if adjacent else (8 + span / 8) * (1, -1)[i % 2])
        scene.keys[how] = _STEPS[how]
    scene.title = "pruning sequence, from the left"
    if len(shown) < len(steps):
        scene.notes.append(f"The last {len(shown)} of {counted(len(steps), 'step')}.")
    return scene


def _show(_: Depicted, answer: DistanceHereditaryAnswer) -> Shown:
    return Shown(members={} if answer.pruning is UNSET else {"pruning": partial(draw_pruning, answer.pruning)})


SHOWS: Shows = {DistanceHereditaryAnswer: _show}
