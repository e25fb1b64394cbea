"""The canonical forms of cographs and distance-hereditary graphs."""

from gdformat.algorithms.isomorphism.trees import cograph_form, distance_hereditary_form
from gdformat.algorithms.modular.cograph import recognize_cograph
from gdformat.algorithms.modular.decompose import modular_tree
from gdformat.algorithms.split.decompose import split_tree
from gdformat.algorithms.split.witness import split_witness
from gdformat.model.graph import Graph
from gdformat.model.isomorphism import trees as forms
from gdformat.solvers.isomorphism.canonical_form import Canonical, solvers_of
from gdformat.solvers.task import Task


def _cograph(task: Task[Graph], graph: Graph) -> Canonical:
    tree = modular_tree(graph.adjacency)

    def evidence() -> forms.CographEvidence:
        return forms.CographEvidence(recognize_cograph(graph.adjacency, tree))

    if any(node.type == "prime" for node in tree.nodes):
        return Canonical(evidence)
    return Canonical(evidence, *cograph_form(tree, graph.colours or None))


def _distance_hereditary(task: Task[Graph], graph: Graph) -> Canonical:
    tree = split_tree(graph.adjacency)
    if any(node.type == "prime" for node in tree.nodes):
        return Canonical(lambda: forms.SplitEvidence(tree, split_witness(tree).primes))
    return Canonical(lambda: forms.SplitEvidence(tree), *distance_hereditary_form(tree, graph.colours or None))


SOLVERS = solvers_of(_cograph, forms.FORMS, "cograph")
SOLVERS |= solvers_of(_distance_hereditary, forms.FORMS, "distance-hereditary")
