"""Recognising distance-hereditary graphs."""

from gdformat.algorithms.distance_hereditary.recognize import recognize_distance_hereditary
from gdformat.model.form import NoWitness
from gdformat.model.graph import Graph
from gdformat.solvers.task import Solution, Solver, Solvers, Task


def _recognize(task: Task[Graph]) -> Solution:
    return Solution(recognize_distance_hereditary(task.inputs[0].adjacency), NoWitness())


SOLVERS: Solvers = {
    "distance-hereditary": Solver(_recognize),
}
