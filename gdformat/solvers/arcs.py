"""Recognising the interval, circular-arc and round classes, and converting between models and matrices."""

from gdformat.algorithms.arcs.clique_points import clique_runs
from gdformat.algorithms.arcs.recognize import recognize
from gdformat.algorithms.arcs.runs import model_of_runs
from gdformat.model.arcs.classes import MODELLED, ROUND, RoundAnswer, RoundWitness
from gdformat.model.arcs.model import ArcModel
from gdformat.model.document import Document
from gdformat.model.errors import MalformedError
from gdformat.model.graph import Graph
from gdformat.model.limits import Limits
from gdformat.model.matrix import Matrix, SuccinctMatrix
from gdformat.solvers.pc import to_succinct
from gdformat.solvers.task import Solution, Solver, Solvers, Task


def _recognize(task: Task[Graph | ArcModel]) -> Solution:
    found = recognize(task.parameters.class_ or "", task.inputs[0], task.limits)
    return Solution(found.answer, found.witness)


def _keep_order(task: Task[Graph | ArcModel], answer: RoundAnswer) -> Solution | None:
    """Another tool's order needs no witness, and ours would not fit it."""
    return Solution(answer, RoundWitness()) if answer.order else None


SOLVERS: Solvers = dict.fromkeys(MODELLED, Solver(_recognize))
SOLVERS |= dict.fromkeys(ROUND, Solver(_recognize, complete=_keep_order))


def model_to_succinct(model: ArcModel, about: Document | None, limits: Limits) -> SuccinctMatrix:
    """A row an arc, and a column for each largest set of arcs through one point."""
    runs = clique_runs(model)
    return SuccinctMatrix.from_runs(runs, labels=model.labels)


def model_to_matrix(model: ArcModel, about: Document | None, limits: Limits) -> Document:
    return model_to_succinct(model, about, limits).to_kind("matrix", limits)


def succinct_to_model(matrix: SuccinctMatrix, about: Document | None, limits: Limits) -> ArcModel:
    """An arc a row; two meet when the rows share a column."""
    runs = matrix.runs
    if 0 in runs.length:
        raise MalformedError("usage", "an empty row is no arc", pointer=f"/rows/{runs.length.index(0)}")
    model = model_of_runs(runs)
    model.labels = matrix.labels
    return model


def matrix_to_model(matrix: Matrix, about: Document | None, limits: Limits) -> ArcModel:
    return succinct_to_model(to_succinct(matrix, about, limits), about, limits)
