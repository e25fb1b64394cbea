"""A reversing walk, as the two rows of signed arcs that it passes."""

from gdformat.drawing.arcs import show_model
from gdformat.drawing.depicted import Depicted, Shown, Shows
from gdformat.drawing.scene import Node, Pen, Scene, labelled
from gdformat.drawing.style import BLUE, GREEN, PALE, PURPLE
from gdformat.drawing.text import Names, counted
from gdformat.model.circular_arc import CircularArcAnswer, ReversingWalk

_MOST_PAIRS = 14
_PITCH = 40


def _show(_: Depicted, answer: CircularArcAnswer) -> Shown:
    walk, model = answer.obstruction, show_model(answer.model, circle=True)
    return Shown(lambda graph, look: _walk(walk, graph.n, look.names) if walk else [], members=model)


def _walk(walk: ReversingWalk, n: int, names: Names) -> list[Scene]:
    """A refuted answer may name arcs that do not exist."""
    pairs = walk.pairs[:_MOST_PAIRS]
    if not pairs or max(walk.anchor, *map(max, pairs)) >= 2 * n:
        return []
    scene = Scene()

    def add(arc: int, colour: str) -> Node:
        node = scene.add(labelled(names[arc >> 1] + "+−"[arc & 1], PALE[colour], colour))
        node.hint = names.hint(arc >> 1)
        return node

    anchor = add(walk.anchor, GREEN)
    rows: list[list[tuple[int, Node]]] = [[], []]  # Each arc that a member of the pair becomes, and at which step.
    for side, colour in enumerate((BLUE, PURPLE)):
        changes = (i for i, pair in enumerate(pairs) if i == 0 or pair[side] != pairs[i - 1][side])
        rows[side] = [(i, add(pairs[i][side], colour)) for i in changes]
    step = max(node.width for node in scene.nodes) + 20
    anchor.at = complex(-step, _PITCH / 2)
    for side, row in enumerate(rows):
        for at, (i, node) in enumerate(row):
            node.at = complex(i * step, side * _PITCH)
            if at:
                scene.link(row[at - 1][1], node, Pen(node.stroke, 1.6, arrow=True))
    scene.title = "two arcs trade places"
    scene.keys["the anchor"] = PALE[GREEN], GREEN
    scene.notes.append("v+ is the arc of v, and v− the rest of the circle.")
    if len(pairs) < len(walk.pairs):
        scene.notes.append(f"The first {len(pairs)} of {counted(len(walk.pairs), 'pair')}.")
    return [scene]


SHOWS: Shows = {CircularArcAnswer: _show}
