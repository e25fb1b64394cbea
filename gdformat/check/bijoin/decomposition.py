"""The two claims of a bi-join decomposition, as those of a modular tree of the switched graph. O(m + n log n)."""

from bisect import bisect_left

from gdformat.check.bijoin.switch import switched_at
from gdformat.check.modular.decomposition import check_primes
from gdformat.check.modular.tree import check_represents
from gdformat.check.report import Refuted, Report
from gdformat.check.subproblem import Checkers
from gdformat.model.arrays import Ints
from gdformat.model.bijoin import BijoinAnswer, BijoinTree
from gdformat.model.graph import Graph
from gdformat.model.modular import ModularWitness


def check_bijoin(report: Report, graph: Graph, answer: BijoinAnswer, witness: ModularWitness) -> None:
    tree = answer.tree
    with report.claim("represents"):
        if tree.n != graph.n:
            message = f"the tree has {tree.n} leaves and the graph {graph.n} vertices"
            raise Refuted("answer.size", "/answer/tree/n", message)
        if tree.nodes and len(tree.nodes[-1].children) < 2:
            raise Refuted(
                "answer.too-few-children", _pointer(len(tree.nodes) - 1), "the root needs two or more children"
            )
        turned = _Turned(graph, tree) if tree.nodes else None
        if turned:
            turned.check_represents()
            _check_classes(graph, tree)
    if report.holds("represents"):
        with report.claim("canonical"):
            if turned:
                turned.check_reduced()
                turned.check_primes(witness)
            elif witness.primes or witness.missed:
                raise Refuted("witness.node", "/witness", "the tree has no prime node")


class _Turned:
    """The tree hung from the first vertex of least degree, as a modular tree of the graph switched there."""

    def __init__(self, graph: Graph, tree: BijoinTree) -> None:
        self.stored = tree
        self.graph = switched_at(graph, pivot := min(range(graph.n), key=graph.adjacency.degree))
        self.tree, self.index = tree.hung_from(pivot)
        self.representative: Ints
        leaf = list(range(graph.n))  # One below each node.
        for node, stored in zip(self.tree.nodes, self.index, strict=False):
            leaf.append(leaf[node.children[0]])
            if tree.nodes[stored].type == "degenerate":
                node.type = "series" if self._adjacent(leaf[-1], leaf[node.children[-1]]) else "parallel"

    def _adjacent(self, u: int, v: int) -> bool:
        start, heads = self.graph.adjacency.start, self.graph.adjacency.heads
        at = bisect_left(heads, v, start[u], start[u + 1])
        return at < start[u + 1] and heads[at] == v

    def check_represents(self) -> None:
        try:
            self.representative = check_represents(self.graph, self.tree)
        except Refuted as fault:
            if fault.code == "answer.not-module":
                message = "a tree edge at this node is no bi-join: {1} and {2} are on one side, and {0} shows it"
                raise Refuted("answer.not-bijoin", self._stored_pointer(fault), message, fault.vertices) from None
            message = "the node is not degenerate: the branches of {0} and {1} are not joined as the others are"
            raise Refuted("answer.not-degenerate", self._stored_pointer(fault), message, fault.vertices) from None

    def check_reduced(self) -> None:
        n, nodes, parent = self.tree.n, self.tree.nodes, self.tree.shape.parent
        for i, stored in enumerate(self.index):
            kind = self.stored.nodes[stored].type
            least = 5 if kind == "prime" else 3 if len(self.index) > 1 or n > 2 else 2
            if len(nodes[i].children) + 1 < least:
                message = f"a {kind} node needs {least} or more neighbours"
                raise Refuted("answer.too-few-children", _pointer(stored), message)
        for i, stored in enumerate(self.index):
            if nodes[i].type != "prime" and nodes[parent[n + i] - n].type == nodes[i].type:
                message = "this node and a neighbour are one degenerate node: the edge between them is not strong"
                raise Refuted("answer.not-reduced", _pointer(stored), message)

    def check_primes(self, witness: ModularWitness) -> None:
        n = self.tree.n
        turned_id = {n + stored: n + i for i, stored in enumerate(self.index) if self.tree.nodes[i].type == "prime"}
        try:
            check_primes(self.graph, self.tree, self.representative, witness, turned_id)
        except Refuted as fault:
            if fault.code != "answer.not-prime":
                raise
            message = "the node is not prime: it misses the bi-join between {{{all}}} and the rest"
            raise Refuted("answer.not-prime", self._stored_pointer(fault), message, fault.vertices) from None

    def _stored_pointer(self, fault: Refuted) -> str:
        return _pointer(self.index[int(fault.pointer.rpartition("/")[2])])


def _check_classes(graph: Graph, tree: BijoinTree) -> None:
    """Below a child of the root, any one outside vertex sees just one class. Deeper edges inherit that."""
    shape = tree.shape
    seen_by_first, seen_by_last = (set(graph.adjacency.neighbours(shape.leaves[end])) for end in (0, -1))
    for position, child in enumerate(tree.nodes[-1].children):
        seen = seen_by_first if position else seen_by_last
        below = shape.leaves_below(child)
        flipped = tree.classes[below[0]] != (below[0] in seen)
        for vertex in below:
            if (tree.classes[vertex] != (vertex in seen)) != flipped:
                message = "the classes of {0} and {1} are not those that the vertices outside their branch see"
                raise Refuted("answer.classes", f"/answer/tree/classes/{vertex}", message, [vertex, below[0]])


def _pointer(index: int) -> str:
    return f"/answer/tree/nodes/{index}"


CHECKERS: Checkers = {"bijoin": check_bijoin}
