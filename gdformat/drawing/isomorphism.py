"""Isomorphisms and canonical labellings."""

from collections.abc import Sequence

from msgspec import UNSET

from gdformat.drawing.depicted import Depicted, Shown, Shows
from gdformat.drawing.graphs import AnyGraph, arrange, banded, has_nodes, is_named, nodes_of
from gdformat.drawing.kinds import draw_document, grid_of, title_of
from gdformat.drawing.marks import Look, inverse, permutation
from gdformat.drawing.matrices import draw_grid
from gdformat.drawing.scene import Scene
from gdformat.model.document import Document
from gdformat.model.isomorphism.answers import (
    CanonicalAnswer,
    IsomorphismAnswer,
    MatrixCanonicalAnswer,
    MatrixIsomorphismAnswer,
    MatrixMapping,
)
from gdformat.model.matrix import Matrix
from gdformat.model.multigraph import AnyMultigraph


def _draw_pair(depicted: Depicted, mapping: list[int] | MatrixMapping | None) -> list[Scene]:
    """The second input is laid out as the image of the first, so that an isomorphism gives the same picture twice."""
    first, second = map(_underlying, depicted.inputs)
    looks = [depicted.look(0), depicted.look(1)]
    if isinstance(second, Matrix) and (orders := _matrix_orders(second, mapping)):
        scenes = [draw_document(first, looks[0]), _ordered(second, looks[1], *orders)]
        scenes[1].notes.append("Each row and column is in the place of the one that maps to it.")
        return scenes
    images = permutation(mapping, second.n) if isinstance(second, AnyGraph) else None
    if images and isinstance(first, AnyGraph) and isinstance(second, AnyGraph) and first.n == second.n:
        sources = inverse(images)
        if has_nodes(first) and has_nodes(second):
            both = zip(nodes_of(first, looks[0].names, looks[0].marks), images, strict=True)
            others = nodes_of(second, looks[1].names, looks[1].marks)
            points = arrange(first, [max(node, others[image], key=lambda one: one.width) for node, image in both])
            looks[0].marks.points, looks[1].marks.points = points, [points[source] for source in sources]
        else:
            looks[0].marks.order = banded(first)
            looks[1].marks.order = [images[v] for v in looks[0].marks.order]
    else:
        images = None
    scenes = list(map(draw_document, depicted.inputs, looks))
    if images:
        scenes[1].notes.append("Each vertex is in the place of the one that maps to it.")
    return scenes


def _draw_labelling(depicted: Depicted, labelling: list[int] | MatrixMapping) -> list[Scene]:
    subject, look = _underlying(depicted.inputs[0]), depicted.look()
    if isinstance(subject, Matrix) and (numbers := _matrix_orders(subject, labelling)):
        scene = _ordered(subject, look, *map(inverse, numbers))
        scene.notes.append("The rows and the columns are in the canonical order.")
        return [scene]
    note = []
    if isinstance(subject, AnyGraph) and (places := permutation(labelling, subject.n)):
        look.marks.order = inverse(places)
        if is_named(subject):
            look.marks.badges, note = places, ["Beside each vertex is its canonical number."]
    scene = draw_document(depicted.inputs[0], look)
    scene.notes += note
    return [scene]


def _underlying(document: Document) -> Document:
    """What decides where the vertices go."""
    return document.underlying if isinstance(document, AnyMultigraph) else document


def _matrix_orders(matrix: Matrix, mapping: object) -> tuple[list[int], list[int]] | None:
    if not isinstance(mapping, MatrixMapping):
        return None
    rows, columns = permutation(mapping.rows, len(matrix.rows)), permutation(mapping.columns, matrix.columns)
    return (rows, columns) if rows and columns else None


def _ordered(matrix: Matrix, look: Look, rows: Sequence[int], columns: Sequence[int]) -> Scene:
    grid = grid_of(matrix)
    grid.row_order, grid.column_order = rows, columns
    scene = draw_grid(grid, look.marks)
    scene.title = title_of(matrix)
    return scene


def _show_pair(depicted: Depicted, answer: IsomorphismAnswer | MatrixIsomorphismAnswer) -> Shown:
    return Shown(inputs=_draw_pair(depicted, answer.mapping or None) if depicted.inputs else None)


def _show_code(depicted: Depicted, answer: CanonicalAnswer | MatrixCanonicalAnswer) -> Shown:
    if answer.labelling is UNSET or not depicted.inputs:
        return Shown()
    return Shown(inputs=_draw_labelling(depicted, answer.labelling))


SHOWS: Shows = {
    IsomorphismAnswer: _show_pair,
    MatrixIsomorphismAnswer: _show_pair,
    CanonicalAnswer: _show_code,
    MatrixCanonicalAnswer: _show_code,
}
