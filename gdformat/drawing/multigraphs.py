"""Multigraphs and multidigraphs: the underlying graph, with each edge, loop and edge colour drawn."""

import cmath
import math
from collections import defaultdict

from gdformat.drawing.graphs import arrange, draw_at, draw_graph, has_nodes, nodes_of
from gdformat.drawing.marks import Look
from gdformat.drawing.scene import Line, Node, Pen, Scene
from gdformat.drawing.style import AMBER, INK, STROKES
from gdformat.drawing.text import printable, shortened
from gdformat.model.multigraph import AnyMultigraph
from gdformat.model.provenance import colour_names

_STROKES = (*STROKES, AMBER, INK)
_NAMED = {
    "": "#999999",
    "black": "#000000",
    "blue": "#1f5fd0",
    "green": "#1a8a3a",
    "orange": "#e07b00",
    "purple": "#8a3fb5",
    "red": "#d02020",
    "yellow": "#c9b000",
}  # An edge whose colour is "red" is not drawn green.
_MOST_PARALLEL = 7
_BETWEEN_PARALLEL = 9


def draw_multigraph(graph: AnyMultigraph, look: Look) -> Scene:
    simple, marks = graph.underlying, look.marks
    if not has_nodes(simple):
        scene = draw_graph(simple, look.names, marks)
        scene.notes.append("Loops, repeated edges and edge colours are not shown.")
        return scene
    nodes = nodes_of(simple, look.names, marks)
    scene = draw_at(simple, nodes, marks.points or arrange(simple, nodes), marks)
    lone_lines = {line.ends: line for line in scene.lines}  # These go round the vertices in their way.
    scene.lines = []
    pens = _pens(graph, scene)
    bundles = defaultdict(list)
    for u, v, rank in zip(graph.pairs[::2], graph.pairs[1::2], graph.edges.ranks, strict=True):
        bundles[min(u, v), max(u, v)].append((u, v, pens[rank]))
    centre = sum(node.at for node in nodes) / len(nodes)
    for bundle in bundles.values():
        shown = bundle[:_MOST_PARALLEL]
        for i, (u, v, pen) in enumerate(shown):
            if u == v:
                scene.lines.append(_loop(nodes[u], nodes[u].at - centre, 30 + 12 * i, pen))
            elif len(bundle) == 1:
                scene.lines.append(Line(lone_lines[nodes[u], nodes[v]].points, pen, (nodes[u], nodes[v])))
            else:
                bend = (i - (len(shown) - 1) / 2) * _BETWEEN_PARALLEL
                scene.link(nodes[u], nodes[v], pen, bend if u < v else -bend)
    if any(len(bundle) > _MOST_PARALLEL for bundle in bundles.values()):
        scene.notes.append(f"At most {_MOST_PARALLEL} edges with the same ends are shown.")
    return scene


def _pens(graph: AnyMultigraph, scene: Scene) -> list[Pen]:
    """One for each colour of the palette, with its key."""
    palette = graph.edges.palette
    if not graph.edge_colours:
        return [Pen(INK, 1.2, arrow=graph.directed)]
    if len(palette) > 2 * len(_STROKES):
        scene.notes.append(f"The {len(palette):,} edge colours are not shown.")
        return [Pen(INK, 1.2, arrow=graph.directed)] * len(palette)
    names = colour_names(graph, "edge_colours")
    texts = [str(names.get(str(colour), colour)) for colour in palette]
    are_named = len({text.lower() for text in texts} & _NAMED.keys()) == len(texts)
    pens = []
    for rank in range(len(palette)):
        name = printable(shortened(texts[rank], 30))
        stroke = _NAMED[name.lower()] if are_named else _STROKES[rank % len(_STROKES)]
        pens.append(Pen(stroke, 1.8, not are_named and rank >= len(_STROKES), graph.directed))
        scene.keys[f"edge colour {name}" if name else "no edge colour"] = pens[-1]
    return pens


def _loop(node: Node, outwards: complex, reach: float, pen: Pen) -> Line:
    angle = cmath.phase(outwards) if outwards else -math.pi / 2
    out, back = (cmath.rect(1, angle + turn) for turn in (-0.55, 0.55))
    start, end = node.border(node.at + out), node.border(node.at + back)
    return Line([start, start + out * reach, end + back * reach, end], pen, (node, node))
