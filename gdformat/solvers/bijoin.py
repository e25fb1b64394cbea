"""Bi-join decomposition."""

from gdformat.algorithms.bijoin.decompose import bijoin_tree, bijoin_witness
from gdformat.model.bijoin import BijoinAnswer
from gdformat.model.graph import Graph
from gdformat.solvers.task import Solution, Solver, Solvers, Task


def _decompose(task: Task[Graph]) -> Solution:
    tree, witness = bijoin_tree(task.inputs[0].adjacency)
    return Solution(BijoinAnswer(tree), witness)


def _add_witness(task: Task[Graph], answer: BijoinAnswer) -> Solution:
    return Solution(answer, bijoin_witness(task.inputs[0].adjacency, answer.tree))


SOLVERS: Solvers = {
    "bijoin": Solver(_decompose, complete=_add_witness),
}
