"""Recognising circle graphs."""

from gdformat.algorithms.circle.large_minors import core_of
from gdformat.algorithms.circle.recognize import recognize_circle
from gdformat.model.form import NoWitness
from gdformat.model.graph import Graph
from gdformat.solvers.task import Solution, Solver, Solvers, Task


def _recognize(task: Task[Graph]) -> Solution:
    return Solution(recognize_circle(task.inputs[0].adjacency), NoWitness())


SOLVERS: Solvers = {
    "circle": Solver(_recognize, core=lambda graph: core_of(graph.adjacency)),
}
