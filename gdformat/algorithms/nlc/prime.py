"""The labellings that can make a prime graph ρ-free (Algorithm 3 of Limouzy, de Montgolfier and Rao, 2007).

There are O(n), from its strong splits, co-splits and bi-joins. Each is tried on samples of doubling size, so a bad one
mostly fails on a small set. A failure that only a large sample shows is shrunk, and joins every later sample.
At worst, O(n³) operations on bit sets.
"""

import random
from collections.abc import Iterator
from itertools import chain

from gdformat.algorithms.modular.witness import PrimeProver
from gdformat.algorithms.nlc.bimodules import BimoduleTrees
from gdformat.algorithms.nlc.cuts import Cutter, Decomposition
from gdformat.algorithms.nlc.shrinking import shrunk
from gdformat.algorithms.structures.breadth_first import breadth_first
from gdformat.model.adjacency import Adjacency
from gdformat.model.bijoin import BijoinTree
from gdformat.model.bits import bits_of, members
from gdformat.model.limits import Limits
from gdformat.model.modular import PrimeProof
from gdformat.model.nlc.answers import Nlc2Refutation
from gdformat.model.progress import report_progress
from gdformat.model.split.tree import Glt

_SMALL = 16
FEWEST_SPARSE = 512


def is_sparse(graph: Adjacency) -> bool:
    """Whether bit sets would take far more room than the lists."""
    return graph.n >= FEWEST_SPARSE and 128 * len(graph.heads) <= graph.n**2


class PrimeGraph:
    """On bit sets. Its adjacency lists must rise."""

    def __init__(self, graph: Adjacency, limits: Limits) -> None:
        self.graph = graph
        self.trees = BimoduleTrees(graph, limits)
        if is_sparse(graph):
            self.trees.admit_complement()
        self.everyone = (1 << graph.n) - 1
        self.cutter = Cutter(graph)
        self.neighbours: list[int] = self.cutter.neighbours
        self.uncut: list[int] = []  # For each bad candidate so far, a set with no cut.

    def candidates(self) -> Iterator[tuple[int, int]]:
        """One side of each 2-bimodule, and the vertices that its labelling gives the label 1."""
        for vertex in range(self.graph.n):
            yield 1 << vertex, self.neighbours[vertex] | 1 << vertex
        yield from self._sides(self.trees.split)
        if self.trees.may_have_cosplit():
            yield from self._sides(self.trees.cosplit)
        yield from self._sides(self.trees.bijoin[0])

    def _sides(self, tree: Glt | BijoinTree) -> Iterator[tuple[int, int]]:
        below = [1 << vertex for vertex in range(self.graph.n)]
        for node in tree.nodes[:-1]:
            side = sum([below[child] for child in node.children])
            below.append(side)
            yield side, self._a_class(side) | self._a_class(self.everyone ^ side)

    def good_candidates(self) -> Iterator[tuple[int, int, Decomposition]]:
        """Those that make the graph ρ-free, each with its decomposition."""
        self.uncut = []
        suspects = 0  # The vertices of the small failures that only a large sample has shown.
        patience = 3  # How often shrinking may still fail to give a small set.
        samples = self._samples()
        for side, ones in self.candidates():
            report_progress("trying labellings", len(self.uncut))
            recent = self.uncut[-1:] if len(samples) > 1 and self.uncut and self.uncut[-1].bit_count() <= _SMALL else []
            for sample in recent + samples:
                outcome = self.cutter.decompose(sample, ones)
                if isinstance(outcome, int):
                    if patience and (sample & ~suspects).bit_count() > 8 * _SMALL:
                        outcome = self._shrunk(outcome, ones)
                        if outcome.bit_count() <= _SMALL:
                            suspects |= outcome
                            samples = [each | outcome for each in samples]
                        else:
                            patience -= 1
                    self.uncut.append(outcome)
                    break
            else:
                assert not isinstance(outcome, int)
                yield side, ones, outcome

    def refutation(self) -> Nlc2Refutation:
        """Once `good_candidates` has ended with none."""
        proof = PrimeProver(self.graph).prove(0, 0, self.graph.n)
        assert isinstance(proof, PrimeProof)
        return Nlc2Refutation(proof, self.trees.certified(), [list(members(vertices)) for vertices in self.uncut])

    def _a_class(self, side: int) -> int:
        """What the first vertex outside sees of the side, of those that see some and not all."""
        traces = (self.neighbours[vertex] & side for vertex in members(self.everyone ^ side))
        return next(trace for trace in traces if trace not in (0, side))

    def _samples(self) -> list[int]:
        """Half near one vertex, which suits sparse graphs, and half scattered. The last is everyone."""
        n = self.graph.n
        if n < _SMALL:
            return [self.everyone]
        near = breadth_first(self.graph, 0, -1)[0]
        scattered = random.Random(0).sample(range(n), n)
        sizes = [4 << power for power in range(n.bit_length()) if 16 << power <= n]
        return [bits_of(chain(near[:size], scattered[:size]), n) for size in sizes] + [self.everyone]

    def _shrunk(self, uncut: int, ones: int) -> int:
        def uncut_within(vertices: list[int]) -> list[int]:
            found = self.cutter.decompose(bits_of(vertices, self.graph.n), ones)
            return list(members(found)) if isinstance(found, int) else []

        return bits_of(shrunk(list(members(uncut)), uncut_within), self.graph.n)
