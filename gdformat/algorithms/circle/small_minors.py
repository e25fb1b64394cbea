"""One of Bouchet's three vertex-minors in a small graph that is no circle graph, with O(n) tests of membership.

Bouchet, "Circle graph obstructions" (1994). A vertex-minor without v is one of G - v, G * v - v or G * v * w * v - v,
for any one neighbour w. So a vertex that cannot go now never can, and one pass leaves a graph that is locally
equivalent to W5, BW3 or W7. Each neighbourhood is the bits of one int.
"""

from gdformat.algorithms.circle.insertion import Insertion
from gdformat.algorithms.structures.bit_words import lowest, size_of
from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import SCRATCH, zeros

MOST_VERTICES = 30


class SmallMinor:
    """The graph on the vertices in `alive`, which is never a circle graph, and the complementations that led to it."""

    def __init__(self, graph: Adjacency, vertices: list[int]) -> None:
        self.n = len(vertices)
        self.rows = SCRATCH.zeros(self.n)
        self.alive = (1 << self.n) - 1
        self.names = vertices
        self.complementations: list[int] = []
        self.read(graph)

    def read(self, graph: Adjacency) -> None:
        bit = SCRATCH.zeros(graph.n)
        for v in range(self.n):
            bit[self.names[v]] = 1 << v
        for v in range(self.n):
            name = self.names[v]
            for i in range(graph.start_view[name], graph.start_view[name + 1]):
                self.rows[v] |= bit[graph.heads_view[i]]

    def find(self) -> list[int]:
        """The hub and the rim. With the complemented vertices, they make a minimal subgraph that is no circle graph."""
        for v in range(self.n):
            self.delete(v)
        for v in range(self.n):
            if self.alive >> v & 1 and size_of(self.alive) > 6:
                self.eliminate(v)
        depth = 0
        while not self.reaches_wheel(depth, -1):
            depth += 1
        return self.wheel()

    def delete(self, v: int) -> bool:
        """Drop the vertex, unless a circle graph would be left."""
        rest = self.alive ^ (1 << v)
        if self.is_circle(rest):
            return False
        self.alive = rest
        return True

    def eliminate(self, v: int) -> None:
        """Take the vertex out in the first of the three ways that leaves no circle graph, if there is one."""
        if self.complementations and self.delete(v):
            return
        w = lowest(self.rows[v] & self.alive)
        self.complement(v)
        if self.delete(v):
            self.complementations.append(self.names[v])
            return
        self.complement(w)
        self.complement(v)
        if self.delete(v):
            self.complementations += [self.names[v], self.names[w], self.names[v]]
            return
        self.complement(v)
        self.complement(w)
        self.complement(v)

    def complement(self, v: int) -> None:
        around = self.rows[v] & self.alive
        for u in range(self.n):
            if around >> u & 1:
                self.rows[u] ^= around ^ (1 << u)

    def is_circle(self, among: int) -> bool:
        among = self.pruned(among)
        count = size_of(among)
        if count < 6:
            return True
        place = SCRATCH.zeros(self.n)
        filled = 0
        for v in range(self.n):
            if among >> v & 1:
                place[v] = size_of(among & ((1 << v) - 1))
                filled += size_of(self.rows[v] & among)
        graph = Adjacency(count, zeros(count + 1), zeros(filled))
        filled = 0
        for v in range(self.n):
            if among >> v & 1:
                for u in range(self.n):
                    if (self.rows[v] & among) >> u & 1:
                        graph.heads_view[filled] = place[u]
                        filled += 1
                graph.start_view[place[v] + 1] = filled
        return Insertion(graph).count == count

    def pruned(self, among: int) -> int:
        """Without pendant vertices and twins, which a diagram can always take. Most small graphs vanish so."""
        before = 0
        while among != before:
            before = among
            for v in range(self.n):
                if among >> v & 1 and self.is_pendant_or_twin(v, among):
                    among ^= 1 << v
        return among

    def is_pendant_or_twin(self, v: int, among: int) -> bool:
        for u in range(v):
            if among >> u & 1 and not (self.rows[u] ^ self.rows[v]) & (among ^ (1 << u) ^ (1 << v)):
                return True
        return size_of(self.rows[v] & among) < 2

    def reaches_wheel(self, depth: int, last: int) -> bool:
        """Search the sequences of this many complementations. The orbits of the three graphs are shallow."""
        if depth == 0:
            return self.hub() >= 0
        for v in range(self.n):
            if self.alive >> v & 1 and v != last:
                self.complement(v)
                self.complementations.append(self.names[v])
                if self.reaches_wheel(depth - 1, v):
                    return True
                self.complementations.pop()
                self.complement(v)
        return False

    def hub(self) -> int:
        """That of W5, BW3 or W7, or -1. No other graph in their orbits is a hub on a 2-regular rest in this way."""
        count = size_of(self.alive)
        for hub in range(self.n):
            spokes = self.rows[hub] & self.alive
            if not self.alive >> hub & 1 or size_of(spokes) != (3 if count == 7 else count - 1):
                continue
            rim = self.alive ^ (1 << hub)
            fits = True
            for v in range(self.n):
                if rim >> v & 1:
                    spokes_touch = count == 7 and spokes >> v & 1 != 0 and self.rows[v] & spokes != 0  # Not so in BW3.
                    fits = fits and size_of(self.rows[v] & rim) == 2 and not spokes_touch
            if fits:
                return hub
        return -1

    def wheel(self) -> list[int]:
        """The hub, and then the rim in its order."""
        v = self.hub()
        left = self.alive ^ (1 << v)
        found = [self.names[v]]
        while left:
            v = lowest(self.rows[v] & left)
            found.append(self.names[v])
            left ^= 1 << v
        return found
