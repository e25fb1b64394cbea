"""Recognising comparability and permutation graphs."""

from gdformat.algorithms.comparability.recognize import recognize_comparability, recognize_permutation
from gdformat.model.form import NoWitness
from gdformat.model.graph import Graph
from gdformat.solvers.task import Solution, Solver, Solvers, Task


def _comparability(task: Task[Graph]) -> Solution:
    return Solution(recognize_comparability(task.inputs[0].adjacency), NoWitness())


def _permutation(task: Task[Graph]) -> Solution:
    return Solution(recognize_permutation(task.inputs[0].adjacency), NoWitness())


SOLVERS: Solvers = {
    "comparability": Solver(_comparability),
    "permutation": Solver(_permutation),
}
