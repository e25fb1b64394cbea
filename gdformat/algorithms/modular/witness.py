"""The witness of a modular tree: for each prime node a proof that its quotient is prime, or a module of it.

With the first child as the pivot, refinement shows that no module avoids the pivot, and two searches of the forcing
digraph (Ehrenfeucht, Gabow, McConnell and Sullivan, 1994) that none holds it. O(n + m log n) for the whole tree.
"""

from collections.abc import Sequence

from gdformat.algorithms.forcing import ForcingSearch
from gdformat.algorithms.locality import Renumbered
from gdformat.algorithms.modular.quotients import quotients_of
from gdformat.algorithms.modular.refinement import Refinement
from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import SCRATCH, Ints, zeros
from gdformat.model.modular import MissedModule, ModularTree, ModularWitness, PrimeProof

_LONGEST_LIST = 4096


def modular_witness(graph: Adjacency, tree: ModularTree) -> ModularWitness:
    """Works on any tree over the graph's vertices. One that misrepresents the graph gets a witness of no use."""
    n = tree.n
    nodes = tree.nodes
    primes = []
    for i in range(len(nodes)):
        if nodes[i].type == "prime" and len(nodes[i].children) >= 4:
            primes.append(n + i)
    if not primes or n != graph.n:
        return ModularWitness()
    is_own_quotient = len(nodes) == 1 and nodes[0].children == list(range(n))
    prover = PrimeProver(Renumbered(graph if is_own_quotient else quotients_of(graph, tree.shape, primes)[0]))
    proofs = []
    begin = 0
    for prime in primes:
        end = begin + len(nodes[prime - n].children)
        outcome = prover.prove(prime, begin, end)
        if isinstance(outcome, MissedModule):
            return ModularWitness(missed=outcome)
        proofs.append(outcome)
        begin = end
    return ModularWitness(primes=proofs)


class PrimeProver:
    """Proves graphs prime that lie side by side in one graph, each on a range of its vertices."""

    def __init__(self, graph: Adjacency | Renumbered, refined: Refinement | None = None) -> None:
        self.local = graph if isinstance(graph, Renumbered) else Renumbered(graph, False)
        self.parts = Refinement(self.local.graph) if refined is None else refined
        self.search = ForcingSearch(self.local.graph)
        self.everyone = SCRATCH.unset(self.local.graph.n)  # Anything but 0 is true.
        self.sees_pivot = SCRATCH.zeros(self.local.graph.n)

    def prove(self, node: int, begin: int, end: int) -> PrimeProof | MissedModule:
        """Call once for each range of 4 or more vertices. The result counts vertices from `begin`."""
        parts = self.parts
        first_split = parts.split_count
        parts.add_part(begin, end)
        parts.refine(begin, end)
        for at in range(begin, end):
            if parts.end_of_part(at) > at + 1:
                return MissedModule(node, sorted(self.vertices(parts.order, at, parts.end_of_part(at), begin)))
        return self.conclude(node, begin, end, first_split)

    def conclude(self, node: int, begin: int, end: int, first_split: int) -> PrimeProof | MissedModule:
        """For a range that the last refinement took apart into single vertices."""
        parts = self.parts
        for at in range(parts.boundary, end):
            self.sees_pivot[parts.order[at]] = 1
        root = parts.order[begin + 1]
        if not self.search.run(begin, end, root, begin, begin, self.everyone, self.sees_pivot):
            return MissedModule(node, self.pivot_and(True, begin, end))
        out_tree = self.parents(begin, end)
        if not self.search.run(begin, end, root, begin, begin, self.sees_pivot, self.everyone):
            return MissedModule(node, self.pivot_and(False, begin, end))
        return PrimeProof(
            node,
            self.vertices(parts.order, begin, end, begin),
            _shifted(parts.cuts, first_split, parts.split_count, begin),
            self.vertices(parts.splitters, first_split, parts.split_count, begin),
            out_tree,
            self.parents(begin, end),
        )

    def pivot_and(self, reached: bool, begin: int, end: int) -> list[int]:
        """The pivot with the vertices that the last search reached, or did not."""
        module = [0]
        for vertex in range(begin + 1, end):
            if (self.search.parent[self.local.number[vertex] if self.local.is_moved else vertex] >= 0) == reached:
                module.append(vertex - begin)
        return module

    def vertices(self, values: Ints, begin: int, end: int, origin: int) -> Sequence[int]:
        """Some of the vertices in an array, by the numbers that they had before."""
        if not self.local.is_moved:
            return _shifted(values, begin, end, origin)
        old = SCRATCH.zeros(end - begin)
        for i in range(begin, end):
            old[i - begin] = self.local.old[values[i]]
        return _shifted(old, 0, end - begin, origin)

    def parents(self, begin: int, end: int) -> Sequence[int]:
        if not self.local.is_moved:
            return _shifted(self.search.parent, begin, end, begin)
        old = SCRATCH.zeros(end - begin)
        for vertex in range(begin, end):
            old[self.local.old[vertex] - begin] = self.local.old[self.search.parent[vertex]]
        return _shifted(old, 0, end - begin, begin)


def _shifted(values: Ints, begin: int, end: int, origin: int) -> Sequence[int]:
    """A long one is an array, which takes a tenth of a list's memory."""
    if end - begin < _LONGEST_LIST:
        return [values[i] - origin for i in range(begin, end)]
    shifted = shifted_array = zeros(end - begin)
    for i in range(begin, end):
        shifted[i - begin] = values[i] - origin
    return shifted_array
