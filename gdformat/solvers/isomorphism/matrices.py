"""The canonical form of a matrix with circular or consecutive ones."""

from array import array
from collections.abc import Callable

from gdformat.algorithms.isomorphism.matrices import sort_columns
from gdformat.algorithms.isomorphism.vertices import rows_form
from gdformat.algorithms.pc.document import as_document
from gdformat.algorithms.pc.orders import runs_in
from gdformat.algorithms.pc.tree import pc_shape, project
from gdformat.model.arrays import Ints, zeros
from gdformat.model.isomorphism import matrices as forms
from gdformat.model.matrix import Matrix, Runs, SuccinctMatrix
from gdformat.model.pc import PcTree
from gdformat.solvers.isomorphism.canonical_form import Canonical, solvers_of
from gdformat.solvers.pc import recognize_ones
from gdformat.solvers.task import Task


def sort_matrix(order: Ints, runs: Runs, rows: Ints, columns: Ints) -> tuple[Ints, Runs, Callable[[], PcTree]]:
    """Given the ranks of the colours: the columns' canonical places, the rows in those, and a maker of the PC tree."""
    shape, cyclic = pc_shape(order, runs)
    return *sort_columns(shape, *project(shape, runs), rows, columns), lambda: as_document(shape, cyclic)


def _canonize(task: Task[Matrix | SuccinctMatrix], matrix: Matrix | SuccinctMatrix) -> Canonical:
    answer = recognize_ones(matrix, task.parameters.class_ == "circular-ones")
    if not answer.member:
        return Canonical(lambda: forms.MatrixEvidence(answer))
    order = array("i", answer.order or ())
    runs = matrix.runs if isinstance(matrix, SuccinctMatrix) else runs_in(order, matrix.ones)
    plain = zeros(len(matrix.rows))
    place, runs, tree = sort_matrix(order, runs, plain, zeros(matrix.columns))
    return Canonical(lambda: forms.MatrixEvidence(answer, tree()), *rows_form(runs, plain), place)


SOLVERS = solvers_of(_canonize, forms.FORMS, "circular-ones", "consecutive-ones")
