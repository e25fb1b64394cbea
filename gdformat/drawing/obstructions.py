"""An obstruction: marked where it lies in the graph, and drawn by itself."""

from collections.abc import Sequence
from itertools import combinations, pairwise
from typing import Any

from gdformat.drawing.graphs import MOST_NAMED, AnyGraph, draw_graph, induced, is_named, successors
from gdformat.drawing.marks import Marks
from gdformat.drawing.matrices import MOST_NAMED as MOST_ROWS, Grid, draw_cells
from gdformat.drawing.scene import Pen, Scene
from gdformat.drawing.style import AMBER, BLUE, PALE, PURPLE
from gdformat.drawing.text import Names, counted
from gdformat.model.graph import Graph
from gdformat.model.matrix import Matrix

EVIDENCE = Pen(AMBER, 3)
_PATH = Pen(BLUE, 3)
_MOST_APART = MOST_NAMED // 2


def existing(numbers: Sequence[int], count: int) -> list[int]:
    """A refuted answer may repeat a number, or make one up."""
    return [number for number in dict.fromkeys(numbers) if number < count]


def mark_induced(marks: Marks, vertices: Sequence[int], colour: str) -> None:
    """Some vertices, and the edges among them."""
    marks.mark(vertices, colour)
    inside, pen, earlier = set(vertices), Pen(colour, 3), marks.pen
    marks.pen = lambda u, v: pen if u in inside and v in inside else earlier(u, v) if earlier else None


def draw_apart(graph: AnyGraph, vertices: Sequence[int], names: Names, marks: Marks, title: str) -> Scene:
    """The subgraph on some vertices, or on the first of them."""
    shown = vertices[:_MOST_APART]
    scene = draw_graph(induced(graph, shown), names.among(shown), marks.among(shown))
    scene.title = title
    if len(shown) < len(vertices):
        scene.notes.append(f"The first {len(shown)} of {counted(len(vertices), 'vertex')}.")
    return scene


def draw_submatrix(grid: Grid, rows: Sequence[int], columns: Sequence[int], marks: Marks, title: str) -> Scene:
    most = MOST_ROWS // 2
    scene = draw_cells(grid, rows[:most], columns[:most], marks)
    scene.title = title
    if max(len(rows), len(columns)) > most:
        scene.notes.append(f"The top left of {counted(len(rows), 'row')} and {counted(len(columns), 'column')}.")
    return scene


def show_obstruction(graph: Graph, found: Any, names: Names, marks: Marks, class_: str) -> list[Scene]:
    """Add its marks, and return its own pictures."""
    vertices = existing(found.vertices, graph.n)
    cliques = [existing(clique, graph.n) for clique in getattr(found, "cliques", None) or ()]
    title = f"obstruction: {getattr(found, 'submatrix', None) or found.type}"
    if found.type in ("clique-submatrix", "too-many-cliques"):
        marks.mark(vertices, AMBER)
        return [_cliques(vertices or range(graph.n), cliques, names, title)]
    if found.type == "neighbourhood-submatrix":
        columns = existing(found.columns or (), graph.n)
        return [_neighbourhoods(graph, vertices, columns, names, marks, class_ != "convex-round", title)]
    if found.type == "co-asteroidal-triple":
        marks.mark(vertices, AMBER)
        return [_in_complement(graph, vertices, names, title)]
    keys: dict[str, Pen | tuple[str, str]] = {found.type: (PALE[AMBER], AMBER)}
    others: list[int] = []
    if found.type == "asteroidal-triple":
        others = _mark_paths(marks, _avoiding_paths(graph, vertices, False))
        keys["a path that avoids the third and its neighbours"] = _PATH
    elif cliques:
        mark_induced(marks, others := cliques[0], BLUE)
        keys = {"hole": keys[found.type], "maximal clique": (PALE[BLUE], BLUE)}
    mark_induced(marks, vertices, AMBER)
    vertices = existing(vertices + others, graph.n)
    whole = len(vertices) == graph.n and is_named(graph)
    scene = Scene() if whole else draw_apart(graph, vertices, names, marks, title)
    scene.keys |= keys
    return [scene]


def _mark_paths(marks: Marks, paths: list[list[int]]) -> list[int]:
    steps = {step for path in paths for step in (*pairwise(path), *pairwise(path[::-1]))}
    earlier = marks.pen
    marks.pen = lambda u, v: _PATH if (u, v) in steps else earlier(u, v) if earlier else None
    passed = [v for path in paths for v in path]
    marks.mark(passed, BLUE)
    return passed


def _avoiding_paths(graph: Graph, triple: list[int], complement: bool) -> list[list[int]]:
    """For each two of three vertices, a shortest path that keeps away from the third, if there is one."""
    paths = []
    for start, goal in combinations(triple, 2) if len(triple) == 3 else ():
        third = sum(triple) - start - goal
        near = set(graph.adjacency.neighbours(third))
        unseen = (near if complement else set(range(graph.n)) - near) - {start, third}
        before, queue = {}, [start]
        for u in queue:
            around = graph.adjacency.neighbours(u)
            reached = sorted(unseen.difference(around) if complement else unseen.intersection(around))
            unseen.difference_update(reached)
            before.update(dict.fromkeys(reached, u))
            queue += reached
        if goal in before:
            paths.append([goal])
            while paths[-1][-1] != start:
                paths[-1].append(before[paths[-1][-1]])
    return paths


def _in_complement(graph: Graph, triple: list[int], names: Names, title: str) -> Scene:
    marks = Marks()
    vertices = existing(triple + _mark_paths(marks, _avoiding_paths(graph, triple, True)), graph.n)
    marks.mark(triple, AMBER)
    shown = vertices[:_MOST_APART]
    missing = set(combinations(range(len(shown)), 2)).difference(induced(graph, shown).edges)  # type: ignore[union-attr]
    scene = draw_graph(Graph.from_edges(len(shown), missing), names.among(shown), marks.among(shown))
    scene.title = title
    scene.notes.append("In the complement" + (f"; the first {len(shown)} vertices." if shown != vertices else "."))
    scene.keys |= {"the triple": (PALE[AMBER], AMBER), "a path that avoids the third and its neighbours": _PATH}
    return scene


def _cliques(vertices: Sequence[int], cliques: list[list[int]], names: Names, title: str) -> Scene:
    members = [set(clique) for clique in cliques[:MOST_ROWS]]
    rows = [[j for j, clique in enumerate(members) if v in clique] for v in vertices[:MOST_ROWS]]
    ones = Matrix(kind="matrix", columns=len(members), rows=rows).ones
    grid = Grid(ones, len(cliques), names.among(vertices), Names())
    scene = draw_submatrix(grid, range(len(vertices)), range(len(cliques)), Marks(), title)
    scene.notes.append("The rows are vertices, and the columns are maximal cliques.")
    return scene


def neighbourhood_grid(graph: Graph, names: Names, closed: bool) -> Grid:
    return Grid(successors(graph), graph.n, names, names, diagonal=closed)


def _neighbourhoods(
    graph: Graph, rows: list[int], columns: list[int], names: Names, marks: Marks, closed: bool, title: str
) -> Scene:
    marks.mark(columns, BLUE)
    marks.mark(rows, AMBER)
    marks.mark(set(rows).intersection(columns), PURPLE)
    scene = draw_submatrix(neighbourhood_grid(graph, names, closed), rows, columns, Marks(), title)
    scene.notes.append(f"The rows are {'closed' if closed else 'open'} neighbourhoods.")
    for meaning, colour in (("a row", AMBER), ("a column", BLUE), ("a row and a column", PURPLE)):
        if colour in marks.vertices.values():
            scene.keys[meaning] = PALE[colour], colour
    return scene
