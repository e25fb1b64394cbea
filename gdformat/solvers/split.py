"""Split decomposition."""

from gdformat.algorithms.split.decompose import split_tree
from gdformat.algorithms.split.witness import split_witness
from gdformat.model.graph import Graph
from gdformat.model.split.tree import SplitAnswer
from gdformat.solvers.task import Solution, Solver, Solvers, Task


def _decompose(task: Task[Graph]) -> Solution:
    return _add_witness(task, SplitAnswer(split_tree(task.inputs[0].adjacency)))


def _add_witness(task: Task[Graph], answer: SplitAnswer) -> Solution:
    return Solution(answer, split_witness(answer.tree))


SOLVERS: Solvers = {
    "split": Solver(_decompose, complete=_add_witness),
}
