# cython: wraparound=False, initializedcheck=False
"""An elimination order of width at most k for a graph of up to 64 vertices, or the knowledge that there is none.

The dynamic programme of Arnborg, Corneil and Proskurowski (1987), driven by its positive instances as Tamaki (2019)
proposed: only those connected sets are ever listed that can be eliminated first. Such a *block* is made of a *bundle*,
which is a union of smaller blocks that do not touch, and a *hub*, a vertex that sees each of them. A set's *border* is
its neighbourhood. The time is the number of blocks times that of the bundles, both up to 2^n.
"""

from gdformat.algorithms.structures.bit_words import lowest, single, size_of, zero_words
from gdformat.algorithms.treewidth.meter import Meter
from gdformat.model.adjacency import Adjacency

MOST_VERTICES = 64
_MOST_REPLAY_STEPS = 19_000_000  # Within what the checker spends by default.


class Exact:
    """After `run`, at most one of `order` and `is_wider` is set."""

    def __init__(self, graph: Adjacency, k: int, meter: Meter) -> None:
        self.order: list[int] | None = None
        self.is_wider = False
        self.n = graph.n
        self.k = k
        self.meter = meter
        self.rows = zero_words(graph.n)
        self.bundles = zero_words(96)  # Three words each: a union of blocks, its border, and its possible hubs.
        self.filled = 0
        self.made_of: dict[int, tuple[int, int]] = {}  # The bundle and the vertex that each block began as.
        self.waiting: list[list[tuple[int, int]]] = [[] for _ in range(graph.n + 1)]  # Blocks and borders, by size.
        self.largest = 0  # No waiting block is larger.
        self._read(graph)

    def run(self, ticks: int) -> None:
        """Gives up after so many ticks, or when the checker could not replay the search."""
        deadline = self.meter.ticks + ticks
        if self.n - size_of(self.free) > self.k + 1:
            self.is_wider = True
            return
        self._add_bundle(0, 0, self.free)
        while self.uncovered:
            while self.largest and not self.waiting[self.largest]:
                self.largest -= 1
            replay_steps = len(self.made_of) * (5 + self.filled // 768) + self.filled
            if replay_steps > _MOST_REPLAY_STEPS:
                return
            if not self.largest:
                self.is_wider = True
                return
            if self.meter.ticks > deadline:
                return
            block, border = self.waiting[self.largest].pop()
            self._combine(block, border)
        self.order = self._order_of(self.free)

    def clique_first(self) -> list[int]:
        """The vertices, beginning with the clique that is eliminated last."""
        clique = [vertex for vertex in range(self.n) if not self.free >> vertex & 1]
        return clique + [vertex for vertex in range(self.n) if self.free >> vertex & 1]

    def _read(self, graph: Adjacency) -> None:
        everyone = 0
        for vertex in range(self.n):
            everyone |= single(vertex)
            for i in range(graph.start_view[vertex], graph.start_view[vertex + 1]):
                self.rows[vertex] |= single(graph.heads_view[i])
        largest = 0
        for vertex in range(self.n):
            clique = self._clique_around(vertex)
            if size_of(clique) > size_of(largest):
                largest = clique
        self.free = everyone ^ largest  # One clique can always be eliminated last, so the blocks avoid it.
        self.uncovered = self.free  # Those in no block yet whose border lies within the clique.
        self.meter.count(300 + self.n * self.n)

    def _clique_around(self, vertex: int) -> int:
        clique = single(vertex)
        common = self.rows[vertex]
        while common:
            most = -1
            untried = common
            while untried:
                other = lowest(untried)
                untried &= untried - 1
                if size_of(common & self.rows[other]) > most:
                    most = size_of(common & self.rows[other])
                    vertex = other
            clique |= single(vertex)
            common &= self.rows[vertex]
        return clique

    def _combine(self, block: int, border: int) -> None:
        """Add the block to each bundle that it does not touch, if they share a hub and the border stays small."""
        earlier = self.filled
        self.meter.count(40 + earlier // 8)
        for i in range(0, earlier, 3):
            hubs = self.bundles[i + 2] & border
            if hubs and not self.bundles[i] & (block | border) and size_of(self.bundles[i + 1] | border) <= self.k + 1:
                self._add_bundle(self.bundles[i] | block, self.bundles[i + 1] | border, hubs)

    def _add_bundle(self, bundle: int, border: int, hubs: int) -> None:
        if self.filled == len(self.bundles):
            longer = zero_words(2 * self.filled)
            longer[: self.filled] = self.bundles
            self.bundles = longer
        self.bundles[self.filled] = bundle
        self.bundles[self.filled + 1] = border
        self.bundles[self.filled + 2] = hubs
        self.filled += 3
        self.meter.count(5 + 5 * size_of(hubs))
        while hubs:
            hub = lowest(hubs)
            hubs &= hubs - 1
            beyond = (border | self.rows[hub]) & ~(bundle | single(hub))
            if size_of(beyond) <= self.k:
                self._add_block(bundle, hub, beyond)

    def _add_block(self, bundle: int, hub: int, border: int) -> None:
        """A vertex of the border with no neighbour further out is simplicial by now, and goes with the block."""
        block = bundle | single(hub)
        untried = border & self.free
        while untried:
            vertex = lowest(untried)
            untried &= untried - 1
            if not self.rows[vertex] & ~(block | border):
                block |= single(vertex)
                border ^= single(vertex)
        if block not in self.made_of:
            self.made_of[block] = bundle, hub
            self.waiting[size_of(block)].append((block, border))
            self.largest = max(self.largest, size_of(block))
            if not border & self.free:
                self.uncovered &= ~block

    def _order_of(self, vertices: int) -> list[int]:
        """Of a set whose components are blocks. It is made from the end."""
        order = []
        while vertices:
            block = self._component(vertices)
            bundle, hub = self.made_of[block]
            taken_in = block ^ bundle ^ single(hub)
            order += [vertex for vertex in range(self.n) if taken_in >> vertex & 1]
            order.append(hub)
            vertices ^= block ^ bundle
        order.reverse()
        return order

    def _component(self, vertices: int) -> int:
        component = 0
        reached = single(lowest(vertices))
        while reached != component:
            vertex = lowest(reached ^ component)
            component |= single(vertex)
            reached |= self.rows[vertex] & vertices
        return component
