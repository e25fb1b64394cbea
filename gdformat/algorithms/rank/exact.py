# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""Whether a graph of at most 62 vertices has a tree of width at most k.

Some node of such a tree has at most half of the vertices in each direction. So list the sets of that size with a cut of
rank at most k, by a search that drops a partial cut once its rank is too large. From the smallest up, keep those that
two kept sets make up. Exponential: O(2^n) cuts, and then quadratic in the sets listed.

The method is this project's own; Oum (2009) gives one with a better bound for the worst case.
"""

from array import array

from gdformat.algorithms.budget import Budget, OutOfBudget
from gdformat.algorithms.rank import Joins, Layers
from gdformat.algorithms.structures.elimination import SmallCuts
from gdformat.model.bits import members

MOST_VERTICES = 62
_MOST_SETS = 1 << 22
_BATCH = 1 << 16


class Exact:
    """The search is quickest if each prefix of the vertices is well connected."""

    def __init__(self, layers: Layers, k: int, budget: Budget) -> None:
        self.n = layers[0].n
        self.k = k
        self.small = k // len(layers)  # Any set of this size has a tree.
        self.budget = budget
        self.steps = 0
        self.cuts = SmallCuts(layers, k + 1)
        self.parts: dict[int, int] = {}  # The kept sets that are not small, each with one of its two parts.
        self.kept = array("q", [0])  # The sets that have a tree, by rising size.
        self.begin = array("i", [0]) * (self.n + 2)  # Where the kept sets of each size start.

    def tree(self) -> Joins | None:
        n = self.n
        everyone = (1 << n) - 1
        if n <= 3 * self.small:
            return self._joins([(1 << (n + 2) // 3) - 1, everyone >> (n + 2) // 3 << (n + 2) // 3])
        by_size = self._narrow_sets()
        self.kept = array("q", [0]) * (1 + sum(map(len, by_size)))
        filled = 0
        for size in range(n // 2 + 1):
            self.begin[size] = filled
            for vertices in by_size[size]:
                if part := self._part_of(vertices, size, size - 1):
                    self.parts[vertices] = part
                    self.kept[filled] = vertices
                    filled += 1
            self.begin[size + 1] = filled
            for i in range(self.begin[size] if 3 * size >= n else filled, filled):
                if part := self._part_of(everyone ^ self.kept[i], n - size, size):
                    self.parts[everyone ^ self.kept[i]] = part
                    return self._joins([self.kept[i], everyone ^ self.kept[i]])
        self.budget.spend(self.steps // 8)
        return None

    def _narrow_sets(self) -> list["array[int]"]:
        """By size, the smaller sides of the cuts of rank at most k. Depth first, with each vertex outside first."""
        n = self.n
        by_size = [array("q") for _ in range(n // 2 + 1)]
        listed = 0
        one = 1
        inside = 0  # Of the first `depth` vertices. Vertex 0 is outside.
        size = 0
        depth = 1
        while True:
            self._count(1)
            outside = ((one << depth) - 1) ^ inside
            fewer = min(size, depth - size)
            smaller = inside if fewer == size else outside
            larger = outside if fewer == size else inside
            may_matter = fewer + n - depth > self.small  # Otherwise one side stays so small that it surely has a tree.
            narrow = may_matter and (fewer <= self.small or self.cuts.rank(smaller, larger) <= self.k)
            if narrow and depth < n:
                depth += 1
                continue
            if narrow:
                by_size[fewer].append(smaller)
                if 2 * size == n:
                    by_size[fewer].append(larger)
                listed += 1
                if listed > _MOST_SETS:
                    raise OutOfBudget
            while inside >> (depth - 1) & 1:  # Back to the last vertex that has not been inside yet.
                depth -= 1
                inside ^= one << depth
                size -= 1
            if depth == 1:
                return by_size
            inside |= one << (depth - 1)
            size += 1

    def _part_of(self, vertices: int, size: int, largest: int) -> int:
        """The larger of two sets with trees that make up a set, or 0. Any other number stands for an even split."""
        if size <= max(2 * self.small, 1):
            return -1
        for part_size in range(min(largest, size - 1), (size - 1) // 2, -1):
            self._count((self.begin[part_size + 1] - self.begin[part_size]) // 64 + 1)
            for i in range(self.begin[part_size], self.begin[part_size + 1]):
                part = self.kept[i]
                if part & vertices == part and (size - part_size <= self.small or vertices ^ part in self.parts):
                    return part
        return 0

    def _count(self, steps: int) -> None:
        self.steps += steps
        if self.steps > _BATCH:
            self.budget.spend(self.steps // 8)
            self.steps = 0

    def _joins(self, halves: list[int]) -> Joins:
        splits = [(halves[0] | halves[1], halves[0])]
        pending = [half for half in halves if half]
        for whole in pending:
            if whole & whole - 1:
                part = self.parts.get(whole, -1)
                if part < 0:
                    part = sum([1 << vertex for vertex in list(members(whole))[::2]])
                splits.append((whole, part))
                pending += [part, whole ^ part]
        ids = {1 << vertex: vertex for vertex in members(halves[0] | halves[1])}
        joins = []
        for whole, part in reversed(splits):
            joins.append((ids[part], ids[whole ^ part]))
            ids[whole] = len(ids)
        return joins
