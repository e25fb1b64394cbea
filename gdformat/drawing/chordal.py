"""Elimination orders, split partitions, creation sequences and the forests of trivially perfect graphs."""

from collections.abc import Sequence
from functools import partial

from msgspec import UNSET

from gdformat.drawing.depicted import Depicted, Shown, Shows
from gdformat.drawing.graphs import AnyGraph, draw_graph, has_nodes, induced, is_named, nodes_of, pairs_of
from gdformat.drawing.marks import Look, permutation
from gdformat.drawing.obstructions import existing
from gdformat.drawing.scene import Pen, Scene
from gdformat.drawing.style import BLUE, CLASSES, GREY, INK
from gdformat.drawing.text import counted
from gdformat.model.chordal import (
    ChordalAnswer,
    Creation,
    SplitGraphAnswer,
    SplitPartition,
    ThresholdAnswer,
    TriviallyPerfectAnswer,
)
from gdformat.model.graph import Graph

_IN_CLIQUE = Pen(BLUE, 2.4)
_MOST_IN_ROW = 20


def _show_chordal(_: Depicted, answer: ChordalAnswer) -> Shown:
    order = answer.order
    return Shown(
        None if order is UNSET else lambda graph, look: [_row(graph, order, look, "elimination order, from the left")]
    )


def _show_split(_: Depicted, answer: SplitGraphAnswer) -> Shown:
    return Shown(None if answer.partition is UNSET else partial(_mark_partition, answer.partition))


def _show_threshold(_: Depicted, answer: ThresholdAnswer) -> Shown:
    return Shown(None if answer.creation is UNSET else partial(_creation, answer.creation))


def _show_trivially_perfect(_: Depicted, answer: TriviallyPerfectAnswer) -> Shown:
    return Shown(None if answer.parents is UNSET else partial(_forest, answer.parents))


def _row(graph: AnyGraph, order: Sequence[int], look: Look, title: str) -> Scene:
    """The first vertices of an order in a line, with the edges among them."""
    look.marks.order = permutation(order, graph.n)
    shown = existing(order[:_MOST_IN_ROW], graph.n)
    scene = Scene()
    nodes = [scene.add(look.marks.vertex(v, look.names)) for v in shown]
    left = 0.0
    for node in nodes:
        node.at = complex(left + node.width / 2)
        left += node.width + 20
    for i, j in pairs_of(induced(graph, shown)):
        rise = 0 if j == i + 1 else 6 + abs(nodes[j].at - nodes[i].at) / 6
        scene.arch(nodes[i], nodes[j], Pen(GREY), rise)
    scene.title = title
    if len(order) > _MOST_IN_ROW:
        scene.notes.append(f"The first {_MOST_IN_ROW} of {counted(len(order), 'vertex')}.")
    return scene


def _mark_partition(sides: SplitPartition, graph: AnyGraph, look: Look) -> list[Scene]:
    clique, independent = set(sides.clique), set(sides.independent)
    look.marks.classes = [0 if v in clique else 1 if v in independent else -1 for v in range(graph.n)]
    look.marks.order = permutation(sides.clique + sides.independent, graph.n)
    look.marks.pen = lambda u, v: _IN_CLIQUE if u in clique and v in clique else None
    scene = Scene()
    scene.keys |= {"the clique": (CLASSES[0], INK), "the independent set": (CLASSES[1], INK)}
    return [scene]


def _creation(steps: list[Creation], graph: AnyGraph, look: Look) -> list[Scene]:
    ways = {vertex: int(how == "isolated") for vertex, how in steps}
    look.marks.classes = [ways.get(v, -1) for v in range(graph.n)]
    scene = _row(graph, [vertex for vertex, _ in steps], look, "creation sequence, from the left")
    scene.keys |= {"added as dominating": (CLASSES[0], INK), "added as isolated": (CLASSES[1], INK)}
    return [scene]


def _forest(parents: list[int], graph: AnyGraph, look: Look) -> list[Scene]:
    """Each vertex below its parent. Nothing, if a refuted answer's parents are no forest."""
    if len(parents) != graph.n or max(parents, default=graph.n) >= graph.n:
        return []
    children: list[list[int]] = [[] for _ in parents]
    stack: list[int] = []
    for v in reversed(range(graph.n)):
        (stack if parents[v] == v else children[parents[v]]).append(v)
    preorder = []
    while stack:
        preorder.append(stack.pop())
        stack += children[preorder[-1]]
    if len(preorder) < graph.n:
        return []
    look.marks.order = preorder
    forest = Graph.from_edges(graph.n, enumerate(parents))
    marks = look.marks.among(range(graph.n))
    marks.order = preorder
    if has_nodes(forest):
        pitch = max(node.width for node in nodes_of(forest, look.names, marks)) + (14 if is_named(forest) else 1)
        marks.points = _layered(parents, children, preorder, pitch, 48 if is_named(forest) else 16)
    scene = draw_graph(forest, look.names, marks)
    scene.title = "forest, with the roots on top"
    return [scene]


def _layered(
    parents: list[int], children: list[list[int]], preorder: list[int], pitch: float, drop: float
) -> list[complex]:
    depth = [0] * len(parents)
    for v in preorder:
        depth[v] = 0 if parents[v] == v else depth[parents[v]] + 1
    across = [0.0] * len(parents)
    for column, leaf in enumerate(v for v in preorder if not children[v]):
        across[leaf] = column * pitch
    for v in reversed(preorder):
        if children[v]:
            across[v] = (across[children[v][0]] + across[children[v][-1]]) / 2
    return [complex(x, level * drop) for x, level in zip(across, depth, strict=True)]


SHOWS: Shows = {
    ChordalAnswer: _show_chordal,
    SplitGraphAnswer: _show_split,
    ThresholdAnswer: _show_threshold,
    TriviallyPerfectAnswer: _show_trivially_perfect,
}
