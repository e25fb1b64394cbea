"""Graphs and digraphs: named vertices, then dots, then the adjacency matrix, as they grow."""

import cmath
import math
from collections.abc import Sequence
from itertools import combinations

from msgspec.structs import replace

from gdformat.drawing.marks import Marks
from gdformat.drawing.matrices import Grid, draw_grid
from gdformat.drawing.placing import components, distance_to_segment, on_circle, place
from gdformat.drawing.scene import Node, Pen, Scene, control_point, in_rows
from gdformat.drawing.style import FAINT, GREY, INK, PURPLE, WHITE
from gdformat.drawing.text import Names, counted
from gdformat.model.adjacency import Adjacency, adjacency_of
from gdformat.model.graph import Digraph, Graph
from gdformat.model.multigraph import AnyMultigraph

AnyGraph = Graph | Digraph
MOST_NAMED = 80
_MOST_DOTS = 1000
_MOST_SORTED = 1_000_000
_APART = 40  # The least distance between the centres of named nodes.
_STEPS = [i / 6 for i in range(7)]


def is_named(graph: AnyGraph) -> bool:
    """Whether the picture has a named node for each vertex."""
    return graph.n <= 14 or (graph.n <= MOST_NAMED and graph.m <= 4 * graph.n)


def has_nodes(graph: AnyGraph) -> bool:
    return is_named(graph) or (graph.n <= _MOST_DOTS and graph.m <= 3 * graph.n)


def successors(graph: AnyGraph) -> Adjacency:
    return graph.adjacency if isinstance(graph, Graph) else graph.successors


def pairs_of(graph: AnyGraph) -> list[tuple[int, int]]:
    return graph.edges if isinstance(graph, Graph) else graph.arcs


def size_of(graph: AnyGraph | AnyMultigraph) -> str:
    return f"{counted(graph.n, 'vertex')}, {counted(graph.m, 'arc' if graph.kind.endswith('digraph') else 'edge')}"


def induced(graph: AnyGraph, vertices: Sequence[int]) -> AnyGraph:
    """On distinct vertices, numbered by their place in the list."""
    at = {v: i for i, v in enumerate(vertices)}
    pairs = [(at[u], at[v]) for u in vertices for v in successors(graph).neighbours(u) if v in at]
    return Graph.from_edges(len(at), pairs) if isinstance(graph, Graph) else Digraph.from_arcs(len(at), pairs)


def draw_graph(graph: AnyGraph, names: Names, marks: Marks) -> Scene:
    if not has_nodes(graph):
        return draw_adjacency(graph, names, marks)
    nodes = nodes_of(graph, names, marks)
    return draw_at(graph, nodes, marks.points or arrange(graph, nodes), marks)


def draw_adjacency(graph: AnyGraph, names: Names, marks: Marks) -> Scene:
    order = marks.order or banded(graph)
    grid = Grid(successors(graph), graph.n, names, names, order, order)
    scene = draw_grid(grid, replace(marks, columns=marks.vertices), symmetric=True)
    scene.notes.insert(0, "Drawn as the adjacency matrix" + ", in the answer's order" * bool(marks.order) + ".")
    return scene


def draw_round(graph: AnyGraph, order: Sequence[int], names: Names, marks: Marks) -> Scene:
    nodes = nodes_of(graph, names, marks)
    room = max((node.width for node in nodes), default=0) + 22
    return draw_at(graph, nodes, on_circle(order, max(50, room * graph.n / math.tau)), marks)


def nodes_of(graph: AnyGraph, names: Names, marks: Marks) -> list[Node]:
    if is_named(graph):
        return [marks.vertex(v, names) for v in range(graph.n)]
    dots = []
    for v in range(graph.n):
        fill = marks.fill(v) if marks.classes else marks.vertices.get(v, GREY)
        size = 11 if v in marks.vertices and len(marks.vertices) <= 40 else 9 if marks.classes else 6
        stroke = marks.vertices.get(v, GREY)
        dots.append(Node(0j, size, size, "round", "", fill, stroke, 2 if size == 11 else 0.6, hint=names.full(v)))
    return dots


def arrange(graph: AnyGraph, nodes: Sequence[Node]) -> list[complex]:
    """A point for each node, with the components side by side."""
    both_ways = adjacency_of(graph.n, graph.pairs)
    neighbours = [sorted(set(both_ways.neighbours(v))) for v in range(graph.n)]
    named = is_named(graph)
    scenes = []
    for part in sorted(components(neighbours), key=len, reverse=True):
        at = {v: i for i, v in enumerate(part)}
        points = place([[at[w] for w in neighbours[v]] for v in part])
        scene = Scene()
        scene.nodes = [nodes[v] for v in part]
        far = max(points, key=lambda point: abs(point - points[0]))
        span = max(abs(point - far) for point in points) or 1
        if named:
            ends = sum(len(neighbours[v]) for v in part)
            unit = 28 + sum(node.width for node in scene.nodes) / len(part)
            unit = max(unit, (34 * math.sqrt(len(part)) + 20 * math.sqrt(ends / 2)) / span) if span < 12 else 0.8 * unit
        else:
            unit = max(min(30 * math.sqrt(len(part)), 800) / span, 3)
        for node, point in zip(scene.nodes, points, strict=True):
            node.at = point * unit
        if named:
            _separate(scene.nodes)
        scenes.append(scene)
    gap = 26 if named else 12
    area = sum((extent.real + gap) * (extent.imag + gap) for extent in map(Scene.extent, scenes))
    in_rows(scenes, max(1.4 * math.sqrt(area), 260), gap)
    return [node.at for node in nodes]


def draw_at(graph: AnyGraph, nodes: Sequence[Node], points: Sequence[complex], marks: Marks) -> Scene:
    scene = Scene()
    scene.nodes = sorted(nodes, key=lambda node: node.weight)
    for node, point in zip(nodes, points, strict=True):
        node.at = point
    named, directed = is_named(graph), isinstance(graph, Digraph)
    pairs = pairs_of(graph)
    pens = [marks.pen and marks.pen(u, v) for u, v in pairs]
    quiet = not named or any(pen and pen.weight > 2 for pen in pens)
    plain = Pen(FAINT if quiet else INK if graph.m <= 30 else GREY, 1.2 if named else 0.8)
    opposed = set(pairs) if directed else set()
    drawn = [(pen or plain, u, v) for pen, (u, v) in zip(pens, pairs, strict=True)]
    for pen, u, v in sorted(drawn, key=lambda edge: edge[0].weight):
        bends = (7, 16, 26) if (v, u) in opposed else (0, 12, -12, 22, -22, 34, -34)
        bend = _clearest(nodes[u], nodes[v], nodes, bends) if named else bends[0] / 3
        scene.link(
            nodes[u], nodes[v], replace(pen, arrow=directed, weight=pen.weight if named else min(pen.weight, 1.8)), bend
        )
    if named and marks.badges:
        both_ways = adjacency_of(graph.n, graph.pairs)
        for v, node in enumerate(nodes):
            if marks.badge(v):
                _badge(scene, node, marks.badge(v), [points[w] for w in both_ways.neighbours(v)])
    if not graph.n:
        scene.notes.append("No vertices.")
    return scene


def _badge(scene: Scene, node: Node, text: str, neighbours: list[complex]) -> None:
    """In the widest gap between the node's edges."""
    angles = sorted(cmath.phase(point - node.at) for point in neighbours) or [math.pi * 0.75]
    gap, start = max((b - a, a) for a, b in zip(angles, [*angles[1:], angles[0] + math.tau], strict=True))
    way = cmath.rect(1, start + gap / 2)
    badge = scene.write(0j, text, 10, PURPLE, bold=True)
    badge.at = node.border(node.at + way) + way * 2 + complex(way.real * badge.width, way.imag * badge.height) * 0.6
    badge.fill = WHITE if gap < 1 else ""


def _separate(nodes: list[Node]) -> None:
    """Push overlapping nodes apart."""
    for _ in range(200):
        moved = False
        for one, other in combinations(nodes, 2):
            gap = other.at - one.at
            straight = (one.width - one.height + other.width - other.height) / 2
            if abs(gap.imag) < _APART:
                between = complex(math.copysign(max(abs(gap.real) - straight, 0), gap.real), gap.imag)
                if (lack := _APART - abs(between)) > 1:
                    push = (between / abs(between) if between else 1j) * lack * 0.6
                    one.at, other.at, moved = one.at - push, other.at + push, True
        if not moved:
            return


def _clearest(one: Node, other: Node, nodes: Sequence[Node], bends: Sequence[float]) -> float:
    """An edge that ran behind a third vertex would look like two, so it goes round."""
    near = [
        node
        for node in nodes
        if node is not one and node is not other and distance_to_segment(node.at, one.at, other.at) < node.width + 40
    ]

    def overlap(bend: float) -> float:
        control = control_point(one.at, other.at, bend)
        path = [(1 - t) ** 2 * one.at + 2 * t * (1 - t) * control + t * t * other.at for t in _STEPS]
        total = 0.0
        for node in near:
            straight = (node.width - node.height) / 2
            centres = {node.at - straight, node.at, node.at + straight}
            clear = min(distance_to_segment(at, *path[i : i + 2]) for at in centres for i in range(len(path) - 1))
            total += max(0, node.height / 2 + 3 - clear)
        return total

    return bends[0] if not overlap(bends[0]) else min(bends, key=overlap)


def banded(graph: AnyGraph) -> Sequence[int]:
    """Breadth first from a far vertex, which keeps the edges near the diagonal."""
    if graph.n > _MOST_SORTED:
        return range(graph.n)
    adjacency = graph.adjacency if isinstance(graph, Graph) else adjacency_of(graph.n, graph.pairs)
    neighbours = [adjacency.neighbours(v) for v in range(graph.n)]
    order: list[int] = []
    seen = [False] * graph.n
    for part in sorted(components(neighbours), key=len, reverse=True):
        seen[part[-1]] = True
        queue = [part[-1]]
        for u in queue:
            for v in neighbours[u]:
                if not seen[v]:
                    seen[v] = True
                    queue.append(v)
        order += queue
    return order
