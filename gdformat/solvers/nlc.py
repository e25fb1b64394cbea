"""Recognising NLC-2 graphs, and their canonical form."""

from array import array
from functools import partial

from gdformat.algorithms.modular.decompose import modular_tree
from gdformat.algorithms.modular.witness import modular_witness
from gdformat.algorithms.nlc.canonical import canonical_word
from gdformat.algorithms.nlc.prime import PrimeGraph
from gdformat.algorithms.nlc.recognize import Outsider, decide_quotients, recognize_nlc2, refuted
from gdformat.algorithms.structures.permutations import inverse
from gdformat.algorithms.subgraphs import induced
from gdformat.model.graph import Graph
from gdformat.model.limits import Limits
from gdformat.model.modular import ModularAnswer
from gdformat.model.nlc import answers as forms
from gdformat.solvers.isomorphism.canonical_form import Canonical, solvers_of
from gdformat.solvers.task import Solution, Solver, Solvers, Task


def _recognize(task: Task[Graph]) -> Solution:
    return Solution(*recognize_nlc2(task.inputs[0].adjacency, task.limits))


def _refute_obstruction(task: Task[Graph], answer: forms.Nlc2Answer) -> Solution | None:
    """The witness for another tool's obstruction, if it is one."""
    if not answer.obstruction:
        return None
    graph = induced(task.inputs[0].adjacency, answer.obstruction.vertices)
    if [node.type for node in modular_tree(graph).nodes] != ["prime"]:
        return None
    prime = PrimeGraph(graph, task.limits)
    return None if next(prime.good_candidates(), None) else Solution(answer, forms.Nlc2Witness(prime.refutation()))


def _canonize(task: Task[Graph], graph: Graph) -> Canonical:
    tree = modular_tree(graph.adjacency)
    found = decide_quotients(graph.adjacency, tree, task.limits)
    if isinstance(found, Outsider):
        return Canonical(partial(_evidence_against, graph, found, task.limits))
    quotients = [member.quotient for member in found]
    primes = [each if isinstance(each, PrimeGraph) else PrimeGraph(each, task.limits) for each in quotients]
    word, vertices = canonical_word(tree, primes, graph.colours or [0] * graph.n)

    def evidence() -> forms.Nlc2Evidence:
        bimodules = [prime.trees.certified() for prime in primes]
        return forms.Nlc2Evidence(ModularAnswer(tree), modular_witness(graph.adjacency, tree), bimodules)

    return Canonical(evidence, [word], inverse(array("i", vertices)))


def _evidence_against(graph: Graph, outsider: Outsider, limits: Limits) -> forms.Nlc2Evidence:
    answer, witness = refuted(graph.adjacency, outsider, limits)
    return forms.Nlc2Evidence(obstruction=answer.obstruction, refutation=witness.refutation)


SOLVERS: Solvers = {"nlc2": Solver(_recognize, complete=_refute_obstruction)}
SOLVERS |= solvers_of(_canonize, forms.FORMS, "nlc2")
