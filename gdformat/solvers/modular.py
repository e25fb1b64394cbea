"""Modular decomposition, and recognising cographs."""

from gdformat.algorithms.modular.cograph import recognize_cograph
from gdformat.algorithms.modular.decompose import certified_modular_tree
from gdformat.algorithms.modular.witness import modular_witness
from gdformat.model.form import NoWitness
from gdformat.model.graph import Graph
from gdformat.model.modular import ModularAnswer
from gdformat.solvers.task import Solution, Solver, Solvers, Task


def _decompose(task: Task[Graph]) -> Solution:
    tree, witness = certified_modular_tree(task.inputs[0].adjacency)
    return Solution(ModularAnswer(tree), witness)


def _add_witness(task: Task[Graph], answer: ModularAnswer) -> Solution:
    return Solution(answer, modular_witness(task.inputs[0].adjacency, answer.tree))


def _recognize_cograph(task: Task[Graph]) -> Solution:
    return Solution(recognize_cograph(task.inputs[0].adjacency), NoWitness())


SOLVERS: Solvers = {
    "modular": Solver(_decompose, complete=_add_witness),
    "cograph": Solver(_recognize_cograph),
}
