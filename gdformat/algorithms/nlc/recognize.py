"""NLC-2 recognition along the modular tree: a graph is NLC-2 exactly when each prime quotient is (Johansson, 2000).

Beside the modular tree, the time is that of `prime` or `sparse_prime` on each quotient, and on parts of doubling size.
"""

from collections.abc import Iterator
from typing import NamedTuple

from gdformat.algorithms.modular.decompose import modular_tree
from gdformat.algorithms.modular.quotients import quotients_of
from gdformat.algorithms.nlc.cuts import Decomposition
from gdformat.algorithms.nlc.prime import FEWEST_SPARSE, PrimeGraph, is_sparse
from gdformat.algorithms.nlc.shrinking import shrunk
from gdformat.algorithms.nlc.sparse_prime import Labelling, search_labellings
from gdformat.algorithms.structures.breadth_first import breadth_first
from gdformat.algorithms.subgraphs import induced, induced_range
from gdformat.model.adjacency import Adjacency
from gdformat.model.limits import Limits
from gdformat.model.modular import ModularTree
from gdformat.model.nlc.answers import Nlc2Answer, Nlc2Witness, PrimeSubgraph
from gdformat.model.nlc.expression import JOINS, NlcExpression, NlcNode

ALL_PAIRS = 15


class Member(NamedTuple):
    """A prime quotient in the class. The decomposition numbers its vertices by their places in `order`."""

    quotient: Adjacency | PrimeGraph
    order: list[int]
    labels: list[int]
    decomposition: Decomposition


class Outsider(NamedTuple):
    """Vertices that induce a prime graph outside the class, and that graph, unless it is sparse."""

    vertices: list[int]
    prime: PrimeGraph | None

    def within(self, vertices: list[int]) -> "Outsider":
        """In the graph of which these vertices induced the present one."""
        return Outsider([vertices[v] for v in self.vertices], self.prime)


def recognize_nlc2(graph: Adjacency, limits: Limits) -> tuple[Nlc2Answer, Nlc2Witness]:
    tree = modular_tree(graph)
    found = decide_quotients(graph, tree, limits)
    if isinstance(found, Outsider):
        return refuted(graph, found, limits)
    return Nlc2Answer(True, _assemble(tree, iter(found))), Nlc2Witness()


def refuted(graph: Adjacency, outsider: Outsider, limits: Limits) -> tuple[Nlc2Answer, Nlc2Witness]:
    """The witness is quadratic in the obstruction, so a sparse one is shrunk first."""

    def outside_within(vertices: list[int]) -> list[int]:
        found = _outsider_among(graph, vertices, limits)
        return found.vertices if found else []

    vertices, prime = outsider
    if prime is None:
        vertices = shrunk(vertices, outside_within, 16)
        prime = PrimeGraph(induced(graph, vertices), limits)
        good = next(prime.good_candidates(), None)
        assert good is None
    return Nlc2Answer(False, obstruction=PrimeSubgraph("prime", vertices)), Nlc2Witness(prime.refutation())


def decide_quotients(graph: Adjacency, tree: ModularTree, limits: Limits) -> list[Member] | Outsider:
    """Subgraphs around one vertex, of doubling size, go first: a graph far from the class fails on a small one."""
    members = []
    for vertices, quotient in prime_quotients(graph, tree):
        size = 16
        order = breadth_first(quotient, 0, -1)[0] if 2 * size <= quotient.n else None
        while order and 2 * size <= quotient.n:
            if outsider := _outsider_among(quotient, order[:size].tolist(), limits):
                return outsider.within(vertices)
            size *= 2
        found = _decide(quotient, limits)
        if isinstance(found, Outsider):
            return found.within(vertices)
        members.append(found)
    return members


def _outsider_among(graph: Adjacency, vertices: list[int], limits: Limits) -> Outsider | None:
    part = induced(graph, vertices)
    for chosen, quotient in prime_quotients(part, modular_tree(part)):
        if isinstance(found := _decide(quotient, limits), Outsider):
            return found.within(chosen).within(vertices)
    return None


def _decide(quotient: Adjacency, limits: Limits) -> Member | Outsider:
    everyone = list(range(quotient.n))
    if not is_sparse(quotient):
        prime = PrimeGraph(quotient, limits)
        for _, ones, decomposition in prime.good_candidates():
            return Member(prime, everyone, [ones >> v & 1 for v in everyone], decomposition)
        return Outsider(everyone, prime)
    for found in search_labellings(quotient, limits):
        if isinstance(found, Labelling):
            labels = [0] * len(found.zeros) + [1] * len(found.ones)
            return Member(quotient, found.zeros + found.ones, labels, found.decomposition)
        if len(found) < FEWEST_SPARSE and (outsider := _outsider_among(quotient, found, limits)):
            return outsider
    return Outsider(everyone, None)


def prime_quotients(graph: Adjacency, tree: ModularTree) -> Iterator[tuple[list[int], Adjacency]]:
    """For each prime node in order, a vertex for each child, and the graph on those."""
    primes = [tree.n + i for i, node in enumerate(tree.nodes) if node.type == "prime"]
    if not primes:
        return
    if tree.nodes[0].children == list(range(tree.n)):
        yield list(range(tree.n)), graph
        return
    together, vertex_of = quotients_of(graph, tree.shape, primes)
    begin = 0
    for prime in primes:
        end = begin + len(tree.nodes[prime - tree.n].children)
        yield vertex_of[begin:end].tolist(), induced_range(together, begin, end)
        begin = end


class Assembly:
    """An expression in the making."""

    def __init__(self, n: int) -> None:
        self.expression = NlcExpression(kind="nlc-expression", n=n, width=2, initial=[0] * n, nodes=[])

    def join(self, children: list[int], relation: int) -> int:
        self.expression.nodes.append(NlcNode(children, JOINS[relation][:]))
        return self.expression.n + len(self.expression.nodes) - 1

    def substitute(self, children: list[int], labels: list[int], decomposition: Decomposition) -> int:
        """Give each child one label throughout, and join them as a ρ-free decomposition of their quotient does."""
        n = self.expression.n
        for child, label in zip(children, labels, strict=True):
            if child < n:
                self.expression.initial[child] = label
            else:
                self.expression.nodes[child - n].relabel = [(1 - label, label)]
        first = n + len(self.expression.nodes)
        made = [*children, *range(first + len(decomposition) - 1, first - 1, -1)]
        for relation, parts in reversed(decomposition):
            self.join([made[part] for part in parts], relation)
        return made[len(children) if decomposition else 0]


def _assemble(tree: ModularTree, members: Iterator[Member]) -> NlcExpression:
    assembly = Assembly(tree.n)
    made = list(range(tree.n))
    for node in tree.nodes:
        children = [made[child] for child in node.children]
        if node.type == "prime":
            _, order, labels, decomposition = next(members)
            made.append(assembly.substitute([children[i] for i in order], labels, decomposition))
        else:
            made.append(assembly.join(children, ALL_PAIRS if node.type == "series" else 0))
    return assembly.expression
