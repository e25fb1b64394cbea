# cython: boundscheck=False, wraparound=False, initializedcheck=False, cdivision=True
"""A vertex order whose prefixes have small cut-ranks, built greedily in O(n³ / 64).

The rank of a set X is dim S - |X|, where S is spanned by the rows and the unit vectors of X. So a vertex adds the
dimension of its own two vectors modulo S, less one. Both are kept reduced modulo S for every vertex that is left.

The method is this project's own. Cut-rank is that of Oum and Seymour (2006).
"""

from array import array
from math import ldexp
from random import Random

from gdformat.algorithms.budget import Budget
from gdformat.algorithms.rank import Layers
from gdformat.algorithms.structures.bit_words import zero_words
from gdformat.model.arrays import zeros

MOST_ORDERED = 4096  # Vertices; an order of so many takes about a second.


class GreedyOrder:
    def __init__(self, layers: Layers) -> None:
        n = self.n = layers[0].n
        words = self.words = (n + 63) // 64
        self.layers = layers
        self.each = 2 * len(layers)  # Vectors a vertex: for each layer its unit vector, and its row.
        self.first = zero_words(n * self.each * words)  # The vectors as they are before any vertex is placed.
        for i, layer in enumerate(layers):
            for u in range(n):
                at = (u * self.each + 2 * i) * words
                self.first[at + u // 64] = 1 << u % 64
                for v in layer.neighbours(u):
                    self.first[at + words + v // 64] |= 1 << v % 64
        self.vectors = zero_words(len(self.first))
        self.pivot = zero_words(words)  # The vector that is being added to S.
        self.left = zeros(n)  # Begins with the vertices that are not placed yet.
        self.cost = 0.0

    def best_of(self, count: int, rng: Random, budget: Budget) -> list[int]:
        """The cheapest of several orders. Half of them start where the best so far ends, and half at random."""
        least, best = float("inf"), [rng.randrange(self.n)]
        for _ in range(count):
            budget.spend(1 + self.n + self.n * self.n * (self.words + 1) // 500)
            order = self.order(
                rng.choice(best[max(len(best) - 4, 0) :]) if rng.random() < 0.5 else rng.randrange(self.n), rng
            )
            if self.cost < least:
                least, best = self.cost, order
        return best

    def order(self, start: int, rng: Random) -> list[int]:
        """Sets `cost`, the sum of 2^rank over the prefixes.

        Among the vertices that add least, it takes one with few neighbours still to come and many that are placed. The
        weights of the two, and some noise, are drawn for each order.
        """
        for i in range(len(self.first)):
            self.vectors[i] = self.first[i]
        placed, coming, noise, ageing = rng.randrange(1, 9), rng.randrange(5), rng.randrange(1, 9), rng.randrange(3)
        merit = array("q", [rng.randrange(16 * noise) for _ in range(self.n)])
        for v in range(self.n):
            self.left[v] = v
            for layer in self.layers:
                merit[v] -= 16 * coming * layer.degree(v)
        order = []
        self.cost = 0.0
        rank = 0
        at = start
        for count in range(self.n - 1, -1, -1):
            vertex = self.left[at]
            rank += self._gain(vertex)
            self.cost += ldexp(1.0, min(rank, 1000))
            self.left[at] = self.left[count]
            order.append(vertex)
            for i in range(self.each):
                self._eliminate(vertex, i, count)
            for layer in self.layers:
                for v in layer.neighbours(vertex):
                    merit[v] += 16 * (placed + coming)
            least = 3  # More than any gain.
            for i in range(count):
                v = self.left[i]
                gain = self._gain(v)
                merit[v] += ageing * (gain < self.each // 2)
                if gain < least or (gain == least and merit[v] > merit[self.left[at]]):
                    least = gain
                    at = i
        return order

    def _gain(self, vertex: int) -> int:
        """How much the rank would rise if the vertex came next."""
        words = self.words
        gain = 0
        for layer in range(self.each // 2):
            at = (vertex * self.each + 2 * layer) * words
            unit = row = difference = 0
            for word in range(words):
                unit |= self.vectors[at + word]
                row |= self.vectors[at + words + word]
                difference |= self.vectors[at + word] ^ self.vectors[at + words + word]
            gain += (unit != 0) + (row != 0 and difference != 0) - 1
        return gain

    def _eliminate(self, vertex: int, which: int, count: int) -> None:
        """Add one of the vertex's vectors to S: clear its pivot from those of the `count` vertices that are left."""
        words = self.words
        lead = -1
        for word in range(words):
            self.pivot[word] = self.vectors[(vertex * self.each + which) * words + word]
            if self.pivot[word]:
                lead = word
        if lead < 0:
            return
        bit = self.pivot[lead] & ~(self.pivot[lead] - 1)
        for i in range(count + 1):
            at = ((self.left[i] if i < count else vertex) * self.each + which - which % 2) * words
            for _ in range(2):
                if self.vectors[at + lead] & bit:
                    for word in range(lead + 1):
                        self.vectors[at + word] ^= self.pivot[word]
                at += words
