# cython: wraparound=False, initializedcheck=False
"""The edges of a multigraph, or the arcs of a multidigraph, with their colours, in flat arrays. All O(n + m)."""

from array import array

from gdformat.model.adjacency import Adjacency, adjacency_of, canonical_pairs
from gdformat.model.arrays import SCRATCH, Ints, zeros


class ColouredPairs:
    """Sorted by first end, second end and colour, with the smaller end of an edge first.

    `palette` lists the colours in rising order, and edge i has the colour `palette[ranks[i]]`.
    """

    def __init__(self, n: int, directed: bool, pairs: Ints, ranks: Ints, palette: list[int]) -> None:
        """From edges in any order."""
        self.n = n
        self.m = len(ranks)
        self.directed = directed
        self.palette = palette
        self._sort(pairs, ranks)

    def _sort(self, pairs: Ints, ranks: Ints) -> None:
        tails = SCRATCH.zeros(self.m)
        heads = SCRATCH.zeros(self.m)
        order = SCRATCH.zeros(self.m)
        for i in range(self.m):
            is_turned = not self.directed and pairs[2 * i] > pairs[2 * i + 1]
            tails[i] = pairs[2 * i + is_turned]
            heads[i] = pairs[2 * i + 1 - is_turned]
            order[i] = i
        order = sorted_by(sorted_by(sorted_by(order, ranks, len(self.palette)), heads, self.n), tails, self.n)
        self.pairs = zeros(2 * self.m)
        self.ranks = zeros(self.m)
        self.ends = self.pairs  # These two are the same arrays, as compiled code can index them.
        self.rank = self.ranks
        for i in range(self.m):
            self.ends[2 * i] = tails[order[i]]
            self.ends[2 * i + 1] = heads[order[i]]
            self.rank[i] = ranks[order[i]]

    def __reduce__(self) -> tuple[object, ...]:
        return ColouredPairs, (self.n, self.directed, self.pairs, self.ranks, self.palette)

    def colours(self) -> list[int]:
        return [self.palette[self.rank[i]] for i in range(self.m)]

    def relabelled(self, labelling: Ints) -> "ColouredPairs":
        pairs = SCRATCH.zeros(2 * self.m)
        for i in range(2 * self.m):
            pairs[i] = labelling[self.ends[i]]
        return ColouredPairs(self.n, self.directed, pairs, self.rank, self.palette)

    def row_lengths(self) -> Ints:
        """How many edges have each vertex as their first end."""
        result = zeros(self.n)
        lengths = result
        for i in range(self.m):
            lengths[self.ends[2 * i]] += 1
        return result

    def loads(self) -> list[int]:
        """For each vertex, the sum of 1 + the colour's rank over all ends of edges at it."""
        loads = array("q", [0]) * self.n
        for i in range(2 * self.m):
            loads[self.ends[i]] += 1 + self.rank[i // 2]
        return [loads[i] for i in range(self.n)]

    def repeats_previous(self, i: int) -> bool:
        """Whether edge i has the ends and the colour of the one before it."""
        if i == 0 or self.rank[i] != self.rank[i - 1]:
            return False
        return self.ends[2 * i] == self.ends[2 * i - 2] and self.ends[2 * i + 1] == self.ends[2 * i - 1]

    def differing_pair(self, other: "ColouredPairs") -> tuple[int, int] | None:
        """The least two vertices between which the two have different edges."""
        i = 0
        while i < self.m and i < other.m and self._has_edge_of(other, i):
            i += 1
        firsts = [(each.pairs[2 * i], each.pairs[2 * i + 1]) for each in (self, other) if i < each.m]
        return min(firsts) if firsts else None

    def _has_edge_of(self, other: "ColouredPairs", i: int) -> bool:
        if self.ends[2 * i] != other.ends[2 * i] or self.ends[2 * i + 1] != other.ends[2 * i + 1]:
            return False
        return self.palette[self.rank[i]] == other.palette[other.rank[i]]


def sorted_by(items: Ints, key: Ints, bound: int) -> Ints:
    """A stable counting sort by `key[item]`, which is below `bound`."""
    free = SCRATCH.zeros(bound + 1)
    for i in range(len(items)):
        free[key[items[i]] + 1] += 1
    for i in range(bound):
        free[i + 1] += free[i]
    result = SCRATCH.zeros(len(items))
    for i in range(len(items)):
        result[free[key[items[i]]]] = items[i]
        free[key[items[i]]] += 1
    return result


def layers_of(n: int, pairs: Ints, directed: bool) -> tuple[Adjacency, ...]:
    """Those of the simple graph or digraph with these pairs, which may come in any order."""
    pairs = canonical_pairs(n, pairs, directed)[0]
    if directed:
        return adjacency_of(n, pairs, True, False), adjacency_of(n, pairs, False, True)
    return (adjacency_of(n, pairs),)


def ranked_colours(colours: list[int]) -> tuple[Ints, list[int]]:
    """Each colour's rank, and the palette."""
    palette = sorted(set(colours))
    rank_of = dict(zip(palette, range(len(palette)), strict=True))
    result = zeros(len(colours))
    ranks = result
    for i in range(len(colours)):
        ranks[i] = rank_of[colours[i]]
    return result, palette
