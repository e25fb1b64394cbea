# cython: boundscheck=False, wraparound=False, initializedcheck=False, cdivision=True
"""A rank decomposition that grows by one vertex at a time and is improved by simulated annealing.

Each edge of the unrooted tree has two sides, s and s ^ 1. A side keeps its vertices, and a few of them whose rows span
its cut. A move swaps two subtrees across one edge, and so changes one cut: O(w² n / 64) at width w.

The method is this project's own. Cut-rank is that of Oum and Seymour (2006).
"""

from array import array
from math import exp, log

from gdformat.algorithms.rank import Joins, Layers
from gdformat.algorithms.structures.bit_words import single, zero_words
from gdformat.algorithms.structures.random_numbers import Lehmer
from gdformat.model.arrays import unset, zeros

MOST_COSTED_RANK = 500  # The cost of a node must fit a float.
_POWERS = array("d", [2.0**exponent for exponent in range(2 * MOST_COSTED_RANK + 1)])
# The quantiles of the exponential distribution, times 1024. A move may add the temperature times a random one.
_EXPONENTIAL = array("i", [round(-1024 * log((i + 0.5) / 1024)) for i in range(1024)])


class Annealer:
    """No layer's rank may pass `cap`. The energy is the sum of `cost[rank]` over the edges.

    If `linear`, moves swap leaves only, so a caterpillar stays one.
    """

    def __init__(self, layers: Layers, cap: int, seed: int, linear: bool = False) -> None:
        n = self.n = layers[0].n
        words = self.words = (n + 63) // 64  # In a set of vertices.
        self.layers = len(layers)
        self.cap = cap
        self.overflow = cap * len(layers) + 1  # The rank that stands for any in which a layer passes the cap.
        self.linear = linear
        self.cost = array("q", [0]) * (self.overflow + 1)
        self.random = Lehmer(seed)
        self.exponential = _EXPONENTIAL
        self.powers = _POWERS
        self.basis = _RowBasis(layers, cap + 1)
        self.work = 0  # Operations on words, for the caller to charge and reset.
        # The tree. Node x has the slots 3x to 3x + 2, and in each the side that lies beyond one of its edges.
        self.present = zero_words(words)  # Its vertices.
        self.sides = 0  # How many sides and slots are in use.
        self.filled = 0
        self.slots = zeros(3 * n)
        self.edges_of_rank = zeros(self.overflow + 1)
        self.width = 0
        self.order = zeros(4 * n)  # What `_walk` lists.
        # By side. The one numbered `spare` is in no tree, and serves for trying a move.
        self.spare = 4 * n
        self.slot_of = unset(4 * n)  # -1 if the other side is one leaf.
        self.leaf = unset(4 * n)  # The vertex of a side that is one leaf.
        self.vertices = zero_words((4 * n + 1) * words)
        self.count = zeros((4 * n + 1) * len(layers))  # Its rank in each layer,
        self.spanning = zeros((4 * n + 1) * len(layers) * cap)  # so many vertices whose rows span its cut there,
        self.rank = zeros(4 * n + 1)  # and the sum of those ranks.
        self.extra = array("q", [0]) * (4 * n)  # In `insert`: what the edges above it gain if the vertex goes into it.
        # The proposed move. A side of `kept` and `leaving` swaps the latter for `coming`, whose sibling is `staying`.
        self.kept = self.leaving = self.coming = self.staying = 0

    def set_costs(self, costs: list[int]) -> None:
        for rank in range(self.overflow + 1):
            self.cost[rank] = costs[rank]

    def plant(self, joins: Joins, vertices: list[int]) -> None:
        """Start from a tree whose leaves stand for three or more of the vertices."""
        self.sides = self.filled = 0
        for word in range(self.words):
            self.present[word] = 0
        side_of = [self._new_edge(vertex) for vertex in vertices]
        for one, other in joins[: len(joins) - 2]:
            side_of.append(self._new_edge(-1))
            self._new_node(side_of[one], side_of[other], side_of[len(side_of) - 1] ^ 1)
        one, other = joins[len(joins) - 2]
        self._new_node(side_of[one], side_of[other], side_of[min(joins[len(joins) - 1])])
        self._refresh()

    def insert(self, vertex: int) -> None:
        """Hang a new vertex on the edge where it adds the least energy."""
        self._mark_present(vertex)
        self._refresh()  # Each side now has the rank that it has with the vertex beyond it.
        best = self.order[0]
        self.extra[best] = 0
        least = self.cost[self.rank[best ^ 1]]
        for i in range(self.sides // 2):
            side = self.order[i]
            if self.extra[side] + self.cost[self.rank[side ^ 1]] < least:
                best = side
                least = self.extra[side] + self.cost[self.rank[side ^ 1]]
            if self.leaf[side] < 0:
                passed = self.extra[side] + self.cost[self.rank[side ^ 1]] - self.cost[self.rank[side]]
                self.extra[self._part(side, 1)] = self.extra[self._part(side, 2)] = passed
        hung = self._new_edge(vertex)
        if self.slot_of[best] < 0:
            best ^= 1
        above = self._new_edge(-1)
        self._hang(above, self.slot_of[best])
        self._new_node(best, hung, above ^ 1)
        self._refresh()

    def anneal(self, moves: int, temperature: int, goal: int) -> None:
        """Stops early once the width is at most the goal."""
        for _ in range(moves):
            if self.width <= goal:
                break
            side = self.random.below(self.sides)
            if not self._propose(side):
                continue
            before = self.rank[side]
            after = self._unite(self.kept, self.coming, self.spare)
            allowed = temperature * self.exponential[self.random.below(1024)] // 1024
            if after < self.overflow and self.cost[after] - self.cost[before] <= allowed:
                self._swap(side)

    def anneal_cost(self, sweeps: int, temperature: float) -> None:
        """The energy of a move is the logarithm of the cost of its two nodes, as in Kalachev, Panteleev and Yung,
        "Multi-tensor contraction for XEB verification of quantum circuits" (2021). So cheap parts stay cheap too."""
        factors = array("d", [exp(temperature * self.exponential[32 * i + 16] / 1024) for i in range(32)])
        for _ in range(sweeps * self.sides):
            side = self.random.below(self.sides)
            if self._propose(side):
                before = self._node_cost(self.kept, self.leaving, side)
                before += self._node_cost(self.coming, self.staying, side)
                if self._unite(self.kept, self.coming, self.spare) < self.overflow:
                    after = self._node_cost(self.kept, self.coming, self.spare)
                    after += self._node_cost(self.leaving, self.staying, self.spare)
                    if after <= before * factors[self.random.below(32)]:
                        self._swap(side)

    def total_cost(self) -> float:
        """Without the root, which goes next to a leaf."""
        total = 0.0
        for slot in range(0, self.filled, 3):
            total += self._node_cost(self.slots[slot], self.slots[slot + 1], self.slots[slot + 2])
        return total

    def _node_cost(self, one: int, other: int, third: int) -> float:
        a, b, c = self.rank[one], self.rank[other], self.rank[third]
        return self.powers[a + b + c - max(a, b, c)]

    def _propose(self, side: int) -> bool:
        """Choose a subtree to leave this side of an edge, and one to come in its place. False if there are none."""
        if self.slot_of[side] < 0 or self.slot_of[side ^ 1] < 0:
            return False
        turn = 1 + self.random.below(2)
        self.kept = self._part(side, 1)
        self.leaving = self._part(side, 2)
        self.coming = self._part(side ^ 1, turn)
        self.staying = self._part(side ^ 1, 3 - turn)
        if self.linear and self.leaf[self.leaving] < 0:
            self.kept, self.leaving = self.leaving, self.kept
        if self.linear and self.leaf[self.coming] < 0:
            self.coming, self.staying = self.staying, self.coming
        return True

    def _swap(self, side: int) -> None:
        """Make the move that was proposed and tried last."""
        before = self.rank[side]
        after = self.rank[self.spare]
        slot = self.slot_of[self.leaving]
        self._hang(self.leaving, self.slot_of[self.coming])
        self._hang(self.coming, slot)
        for word in range(self.words):
            self.vertices[side * self.words + word] = self.vertices[self.spare * self.words + word]
        for layer in range(self.layers):
            source = self.spare * self.layers + layer
            target = side * self.layers + layer
            self.count[target] = self.count[source]
            for i in range(self.count[source]):
                self.spanning[target * self.cap + i] = self.spanning[source * self.cap + i]
        self.rank[side] = after
        self._unite(self.leaving, self.staying, side ^ 1)
        self.edges_of_rank[before] -= 1
        self.edges_of_rank[after] += 1
        self.width = max(self.width, after)
        while not self.edges_of_rank[self.width]:
            self.width -= 1

    def joins(self) -> Joins:
        """The tree, once it has all vertices."""
        self._walk()
        joins: Joins = []
        ids = {}
        for i in range(self.sides // 2 - 1, -1, -1):
            side = self.order[i]
            ids[side] = self.leaf[side]
            if self.leaf[side] < 0:
                joins.append((ids[self._part(side, 1)], ids[self._part(side, 2)]))
                ids[side] = self.n + len(joins) - 1
        return [*joins, (self.leaf[0], ids[1])]

    def _mark_present(self, vertex: int) -> None:
        self.present[vertex // 64] |= single(vertex % 64)

    def _new_edge(self, vertex: int) -> int:
        """Returns its first side, which is the leaf of the vertex unless that is -1."""
        side = self.sides
        self.sides += 2
        self.leaf[side] = vertex
        self.leaf[side + 1] = self.slot_of[side] = self.slot_of[side + 1] = -1
        if vertex >= 0:
            self._mark_present(vertex)
            for word in range(self.words):
                self.vertices[side * self.words + word] = 0
            self.vertices[side * self.words + vertex // 64] = single(vertex % 64)
        return side

    def _new_node(self, first: int, second: int, third: int) -> None:
        self._hang(first, self.filled)
        self._hang(second, self.filled + 1)
        self._hang(third, self.filled + 2)
        self.filled += 3

    def _hang(self, side: int, slot: int) -> None:
        self.slots[slot] = side
        self.slot_of[side] = slot

    def _part(self, side: int, which: int) -> int:
        """The first or second of the two sides that make up a side."""
        slot = self.slot_of[side ^ 1]
        return self.slots[slot - slot % 3 + (slot + which) % 3]

    def _walk(self) -> None:
        """List the sides that avoid the first leaf, each before its parts."""
        self.order[0] = 1
        listed = 1
        for i in range(self.sides // 2):
            if self.leaf[self.order[i]] < 0:
                self.order[listed] = self._part(self.order[i], 1)
                self.order[listed + 1] = self._part(self.order[i], 2)
                listed += 2

    def _refresh(self) -> None:
        """Compute every side from its parts: those that avoid the first leaf from below, the others from above."""
        self._walk()
        for i in range(self.sides // 2 - 1, -1, -1):
            self._recompute(self.order[i])
        for i in range(self.overflow + 1):
            self.edges_of_rank[i] = 0
        self.width = 0
        for i in range(self.sides // 2):
            self._recompute(self.order[i] ^ 1)
            rank = self.rank[self.order[i]]
            self.edges_of_rank[rank] += 1
            self.width = max(self.width, rank)

    def _recompute(self, side: int) -> None:
        if self.leaf[side] < 0:
            self._unite(self._part(side, 1), self._part(side, 2), side)
            return
        for i in range(side * self.layers, (side + 1) * self.layers):
            self.count[i] = 1
            self.spanning[i * self.cap] = self.leaf[side]
        self._unite(side, side, side)

    def _unite(self, one: int, other: int, target: int) -> int:
        """Make `target` the union of two sides, and return its rank. Their spanning rows together span its cut."""
        words = self.words
        for word in range(words):
            inside = self.vertices[one * words + word] | self.vertices[other * words + word]
            self.vertices[target * words + word] = inside
            self.basis.columns[word] = self.present[word] & ~inside
        total = 0
        for layer in range(self.layers):
            first = one * self.layers + layer
            second = other * self.layers + layer
            result = target * self.layers + layer
            from_first = self.count[first]
            found = 0
            for i in range(from_first + self.count[second]):
                vertex = self.spanning[first * self.cap + i if i < from_first else second * self.cap + i - from_first]
                self.work += (found + 2) * (words + 4)
                if self.basis.extend(found, layer * self.n + vertex):
                    if found == self.cap:
                        total = self.overflow
                        break
                    self.spanning[result * self.cap + found] = vertex
                    found += 1
            self.count[result] = found
            total += found
        self.rank[target] = min(total, self.overflow)
        return self.rank[target]


class _RowBasis:
    """A basis of some rows of the layers, on the columns that the caller has put in `columns`.

    Most of the time goes here, and a call to another module could not be inlined.
    """

    def __init__(self, layers: Layers, capacity: int) -> None:
        n = layers[0].n
        self.width = (n + 63) // 64
        self.rows = zero_words(len(layers) * n * self.width)  # The neighbours of u in layer i are the row i * n + u.
        for i, layer in enumerate(layers):
            for u in range(n):
                for v in layer.neighbours(u):
                    self.rows[(i * n + u) * self.width + v // 64] |= single(v % 64)
        self.columns = zero_words(self.width)
        self.basis = zero_words(capacity * self.width)
        self.pivot_word = zeros(capacity)  # A pivot is a column that is set in its basis row, and in no later one.
        self.pivot_bit = zero_words(capacity)

    def extend(self, rank: int, row: int) -> bool:
        """If the first `rank` basis rows do not span this row, make it the next one, and return True."""
        width = self.width
        at = rank * width
        for word in range(width):
            self.basis[at + word] = self.rows[row * width + word] & self.columns[word]
        for i in range(rank):
            if self.basis[at + self.pivot_word[i]] & self.pivot_bit[i]:
                for word in range(width):
                    self.basis[at + word] ^= self.basis[i * width + word]
        for word in range(width):
            bits = self.basis[at + word]
            if bits:
                self.pivot_word[rank] = word
                self.pivot_bit[rank] = bits & ~(bits - 1)
                return True
        return False
