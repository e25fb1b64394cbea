"""PC trees, circular and consecutive ones, and converting between their kinds."""

from msgspec import UNSET

from gdformat.algorithms.pc.document import pc_tree
from gdformat.algorithms.pc.forbidden import forbidden_submatrix
from gdformat.algorithms.pc.orders import circular_order, consecutive_order, runs_in
from gdformat.algorithms.structures.permutations import identity
from gdformat.model.arrays import Ints
from gdformat.model.document import Document
from gdformat.model.errors import MalformedError
from gdformat.model.form import NoWitness
from gdformat.model.limits import Limits
from gdformat.model.matrix import Matrix, Runs, SuccinctMatrix
from gdformat.model.pc import OnesAnswer, PcAnswer, PcTree
from gdformat.solvers.task import Solution, Solver, Solvers, Task


def ordered(matrix: Matrix | SuccinctMatrix) -> tuple[Ints, Runs] | None:
    """A circular order of the columns, and the rows as runs of it."""
    if isinstance(matrix, SuccinctMatrix):
        return identity(matrix.columns), matrix.runs
    order = circular_order(matrix.columns, matrix.ones)
    return None if order is None else (order, runs_in(order, matrix.ones))


def recognize_ones(matrix: Matrix | SuccinctMatrix, circular: bool) -> OnesAnswer:
    if isinstance(matrix, SuccinctMatrix):
        return OnesAnswer(True, list(range(matrix.columns)))
    order = (circular_order if circular else consecutive_order)(matrix.columns, matrix.ones)
    if order is None:
        return OnesAnswer(False, obstruction=forbidden_submatrix(matrix.columns, matrix.ones, circular))
    return OnesAnswer(True, order.tolist())


def _decompose(task: Task[Matrix | SuccinctMatrix]) -> Solution:
    matrix = task.inputs[0]
    if found := ordered(matrix):
        return Solution(PcAnswer(True, pc_tree(*found)), NoWitness())
    assert isinstance(matrix, Matrix)  # A succinct one is in order already.
    return Solution(PcAnswer(False, obstruction=forbidden_submatrix(matrix.columns, matrix.ones, True)), NoWitness())


def _recognize(task: Task[Matrix | SuccinctMatrix]) -> Solution:
    return Solution(recognize_ones(task.inputs[0], task.parameters.class_ == "circular-ones"), NoWitness())


def _order_of(matrix: Matrix | SuccinctMatrix) -> tuple[Ints, Runs]:
    found = ordered(matrix)
    if found is None:
        raise MalformedError("usage", "the matrix does not have circular ones; `recognize circular-ones` shows why")
    return found


def to_pc_tree(matrix: Matrix | SuccinctMatrix, about: Document | None, limits: Limits) -> PcTree:
    tree = pc_tree(*_order_of(matrix))
    tree.labels, tree.row_labels = matrix.column_labels, matrix.labels
    return tree


def to_succinct(source: Matrix | PcTree, about: Document | None, limits: Limits) -> SuccinctMatrix:
    """If the columns have to move, `column_labels` says where they came from."""
    if isinstance(source, PcTree):
        if source.rows is UNSET:
            raise MalformedError("form.quotient", "the tree does not define a matrix: it has no quotients")
        order, runs, rows, columns = source.shape.leaves, source.runs, source.row_labels, source.labels
    else:
        order = identity(source.columns)
        runs, rows, columns = runs_in(order, source.ones), source.labels, source.column_labels
        if runs.expanded(order, limits) != source.rows:
            order, runs = _order_of(source)
    if order != identity(len(order)):
        columns = [columns[column] if columns else str(column) for column in order]
    return SuccinctMatrix.from_runs(runs, labels=rows, column_labels=columns)


SOLVERS: Solvers = {
    "pc": Solver(_decompose, answer_of_tree=lambda task, tree: PcAnswer(True, tree)),
    "circular-ones": Solver(_recognize),
    "consecutive-ones": Solver(_recognize),
}
