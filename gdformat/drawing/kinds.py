"""The picture of each kind of document."""

from collections.abc import Callable
from typing import Any

from msgspec.structs import replace

from gdformat.drawing.arcs import draw_arc_model
from gdformat.drawing.bijoin import draw_bijoin_tree
from gdformat.drawing.circle import draw_chord_diagram
from gdformat.drawing.comparability import draw_permutation_model
from gdformat.drawing.graphs import draw_graph, size_of
from gdformat.drawing.marks import Look, ranks
from gdformat.drawing.matrices import Grid, draw_grid
from gdformat.drawing.modular import draw_modular_tree
from gdformat.drawing.multigraphs import draw_multigraph
from gdformat.drawing.nlc import draw_expression
from gdformat.drawing.pc import draw_pc_tree
from gdformat.drawing.rank import draw_parse_tree, draw_rank_decomposition
from gdformat.drawing.sandwich import draw_sandwich
from gdformat.drawing.scene import Scene
from gdformat.drawing.split import draw_glt
from gdformat.drawing.style import CLASSES, INK
from gdformat.drawing.text import Names, counted
from gdformat.drawing.treewidth import draw_tree_decomposition
from gdformat.model.document import Document
from gdformat.model.graph import Digraph, Graph
from gdformat.model.matrix import Matrix, SuccinctMatrix, Table
from gdformat.model.multigraph import AnyMultigraph
from gdformat.model.provenance import is_transposed


def grid_of(matrix: Matrix | SuccinctMatrix) -> Grid:
    ones = matrix.ones if isinstance(matrix, Matrix) else matrix.runs
    return Grid(ones, matrix.columns, Names(matrix.labels), Names(matrix.column_labels))


DRAWERS: dict[str, Callable[[Any, Look], Scene]] = {
    "graph": lambda graph, look: draw_graph(graph, look.names, look.marks),
    "digraph": lambda graph, look: draw_graph(graph, look.names, look.marks),
    "multigraph": draw_multigraph,
    "multidigraph": draw_multigraph,
    "sandwich": draw_sandwich,
    "matrix": lambda matrix, look: draw_grid(grid_of(matrix), look.marks),
    "succinct-matrix": lambda matrix, look: draw_grid(grid_of(matrix), look.marks),
    "arc-model": draw_arc_model,
    "permutation-model": draw_permutation_model,
    "chord-diagram": draw_chord_diagram,
    "modular-tree": draw_modular_tree,
    "glt": draw_glt,
    "bijoin-tree": draw_bijoin_tree,
    "pc-tree": draw_pc_tree,
    "nlc-expression": draw_expression,
    "rank-decomposition": draw_rank_decomposition,
    "parse-tree": draw_parse_tree,
    "bi-parse-tree": draw_parse_tree,
    "tree-decomposition": draw_tree_decomposition,
}


def draw_document(document: Document, look: Look) -> Scene:
    colours = getattr(document, "colours", None)
    keys = {}
    if colours and not look.marks.classes:
        look = replace(look, marks=replace(look.marks, classes=ranks(colours)))
        if len(distinct := sorted(set(colours))) <= len(CLASSES):
            keys = {f"colour {colour}": (fill, INK) for colour, fill in zip(distinct, CLASSES, strict=False)}
        elif not look.marks.badges:
            look.marks.badges = colours
    scene = DRAWERS[document.kind](document, look)
    scene.keys |= keys
    scene.title = title_of(document)
    return scene


def title_of(document: Any) -> str:
    if isinstance(document, Graph | Digraph | AnyMultigraph):
        size = size_of(document)
    elif isinstance(document, Table):
        size = f"{counted(len(document.rows), 'row')}, {counted(document.columns, 'column')}"  # type: ignore[attr-defined]
    else:
        size = counted(document.n, "column" if document.kind == "pc-tree" else "vertex")
    return f"{'transposed ' * is_transposed(document)}{document.kind}: {size}"
