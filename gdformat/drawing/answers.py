"""The pictures of a certificate: its inputs with the answer marked on them, and then what the answer holds."""

from msgspec.structs import replace

from gdformat.drawing.catalogue import shown_of
from gdformat.drawing.depicted import Depicted, Shown
from gdformat.drawing.graphs import is_named
from gdformat.drawing.kinds import draw_document, grid_of, title_of
from gdformat.drawing.marks import Look, Marks, permutation
from gdformat.drawing.matrices import draw_grid
from gdformat.drawing.obstructions import (
    draw_apart,
    draw_submatrix,
    existing,
    mark_induced,
    show_obstruction,
)
from gdformat.drawing.pc import draw_pq_tree, rows_by_node
from gdformat.drawing.scene import Scene
from gdformat.drawing.style import AMBER, PALE, RED
from gdformat.model.answer import Membership
from gdformat.model.arcs.model import ArcModel
from gdformat.model.catalogue import find_kind
from gdformat.model.comparability.model import PermutationModel
from gdformat.model.document import Document
from gdformat.model.errors import GdformatError
from gdformat.model.graph import Digraph, Graph
from gdformat.model.limits import Limits
from gdformat.model.matrix import Matrix, SuccinctMatrix
from gdformat.model.pc import ForbiddenSubmatrix, PcTree
from gdformat.model.sandwich import Sandwich
from gdformat.model.tree_document import TreeDocument

_EXPANSION = Limits(edges=2_000_000)  # An input that stands for more is drawn as it is given.


def draw_depicted(depicted: Depicted) -> tuple[list[Scene], Shown]:
    given = depicted.inputs
    depicted = replace(depicted, inputs=list(map(_expanded, given)))
    shown = shown_of(depicted)
    scenes = list(shown.inputs or ())
    for subject in depicted.inputs if shown.inputs is None else ():
        if isinstance(subject, Matrix | SuccinctMatrix):
            scenes += _about_matrix(depicted, shown, subject)
        else:
            scenes += _about_graph(depicted, shown, subject, given[0])
    if shown.rest is not None:
        first, *others = draw_depicted(shown.rest)[0]
        first.title = f"what is left: {first.title}"
        scenes += [first, *others]
    for name, value in depicted.members.items():
        draw = shown.members.get(name)
        if isinstance(value, Document) and not (isinstance(value, Graph) and depicted.inputs):
            look = depicted.look_of(name, value)
            scenes.append(draw(look) if draw else draw_document(value, look))
            scenes[-1].title = title_of(value)
        elif draw:
            scenes.append(draw(depicted.look()))
    return scenes, shown


def _expanded(document: Document) -> Document:
    """The graph or the matrix that an input stands for."""
    defined = find_kind(document.kind).defines
    try:
        return document.to_kind(defined[0], _EXPANSION) if defined else document
    except GdformatError:
        return document


def _about_graph(depicted: Depicted, shown: Shown, subject: Document, given: Document) -> list[Scene]:
    look, answer, parts = depicted.look(), depicted.answer, depicted.members.values()
    graph = subject.bounds[1] if isinstance(subject, Sandwich) else subject
    if not isinstance(graph, Graph | Digraph):
        look.marks.mark(answer.obstructing_vertices if answer else (), AMBER)
        return [draw_document(subject, look)]
    beside = []
    if (
        isinstance(answer, Membership)
        and answer.obstruction
        and not shown.marks_obstruction
        and isinstance(graph, Graph)
    ):
        beside = show_obstruction(graph, answer.obstruction, look.names, look.marks, str(depicted.parameters.class_))
    beside += shown.mark(graph, look) if shown.mark else []
    if at_fault := existing(depicted.at_fault(), graph.n):
        mark_induced(look.marks, at_fault, RED)
        if not is_named(graph):
            beside.append(draw_apart(graph, at_fault, look.names, look.marks, "the vertices at fault"))
    for tree in parts:
        if isinstance(tree, TreeDocument) and tree.n == graph.n:
            look.marks.order = tree.shape.leaves
    if shown.in_place and (scenes := shown.in_place(graph, look)):
        return scenes + beside
    if isinstance(given, ArcModel) and not any(isinstance(part, ArcModel | PermutationModel) for part in parts):
        beside.insert(0, draw_document(given, look))
    return [draw_document(subject, look), *beside]


def _about_matrix(depicted: Depicted, shown: Shown, matrix: Matrix | SuccinctMatrix) -> list[Scene]:
    grid, marks, parts = grid_of(matrix), depicted.look().marks, depicted.members.values()
    tree = next((part for part in parts if isinstance(part, PcTree)), None)
    order = permutation(tree.shape.leaves.tolist() if tree else shown.column_order, matrix.columns)
    notes, beside = [], []
    if order and isinstance(matrix, Matrix):
        grid.column_order = order
        notes.append(f"The columns are in the {'tree' if tree else 'answer'}'s order.")
    if order and not grid.is_named:
        grid.sort_rows()
        notes.append("The rows are sorted by their first one.")
    if order and tree and tree.rows == grid.rows and grid.is_named and len(tree.nodes) > 1:
        homes = dict(rows_by_node(tree))
        marks.badges = [homes.get(row, "") for row in range(grid.rows)]
        notes.append("Beside each row is the node that it projects to.")
    for found in (part for part in parts if isinstance(part, ForbiddenSubmatrix)):
        rows, columns = existing(found.rows, grid.rows), existing(found.columns, grid.columns)
        beside.append(draw_submatrix(grid, rows, columns, Marks(dict(marks.vertices)), f"obstruction: {found.type}"))
        beside[-1].keys["in the obstruction"] = PALE[AMBER], AMBER
        marks.mark(rows, AMBER)
        marks.columns = dict.fromkeys(columns, AMBER)
    if depicted.pq_tree is not None:
        beside.append(draw_pq_tree(depicted.pq_tree, Look(grid.column_names, Marks(), depicted.fold)))
    scene = draw_grid(grid, marks)
    scene.title = title_of(matrix)
    scene.notes[:0] = notes
    return [scene, *beside]
