# cython: wraparound=False, initializedcheck=False
"""The edges of a multigraph, or the arcs of a multidigraph, with their colours, in flat arrays. All O(n + m)."""

from array import array

from gdformat.model.adjacency import Adjacency, adjacency_of, canonical_pairs, is_canonical
from gdformat.model.arrays import SCRATCH, Ints, zeros
from gdformat.model.sorting import indices, sorted_by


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
        self.pairs = zeros(2 * self.m)
        self.ranks = zeros(self.m)
        self.ends = self.pairs  # These two are the same arrays, as compiled code can index them.
        self.rank = self.ranks
        if is_canonical(pairs, directed):
            self._copy(pairs, ranks)
        else:
            self._sort(pairs, ranks)

    def _copy(self, pairs: Ints, ranks: Ints) -> None:
        for i in range(self.m):
            self.ends[2 * i] = pairs[2 * i]
            self.ends[2 * i + 1] = pairs[2 * i + 1]
            self.rank[i] = ranks[i]

    def _sort(self, pairs: Ints, ranks: Ints) -> None:
        """Only where two edges have the same ends do the colours need a pass of their own."""
        self._copy(pairs, ranks)
        for i in range(0 if self.directed else self.m):
            self.ends[2 * i] = min(pairs[2 * i], pairs[2 * i + 1])
            self.ends[2 * i + 1] = max(pairs[2 * i], pairs[2 * i + 1])
        self._sort_by_ends()
        for i in range(1, self.m):
            if self.ends[2 * i] == self.ends[2 * i - 2] and self.ends[2 * i + 1] == self.ends[2 * i - 1]:
                self._sort_by_colours()
                self._sort_by_ends()
                return

    def _sort_by_ends(self) -> None:
        ends = SCRATCH.zeros(2 * self.m)
        rank = SCRATCH.zeros(self.m)
        _distribute(self.ends, self.rank, 1, self.n, ends, rank)
        _distribute(ends, rank, 0, self.n, self.ends, self.rank)

    def _sort_by_colours(self) -> None:
        ends = SCRATCH.zeros(2 * self.m)
        rank = SCRATCH.zeros(self.m)
        _distribute(self.ends, self.rank, 2, len(self.palette), ends, rank)
        self._copy(ends, rank)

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
        lengths = lengths_array = zeros(self.n)
        for i in range(self.m):
            lengths[self.ends[2 * i]] += 1
        return lengths_array

    def loads(self) -> list[int]:
        """Each vertex's rank by its load and then its second load, as the specification defines them."""
        loads = array("q", [0]) * self.n
        second = array("q", [0]) * self.n
        for i in range(2 * self.m):
            loads[self.ends[i]] += 1 + self.rank[i // 2]
        for i in range(2 * self.m):
            term = loads[self.ends[i ^ 1]] & 0x3FFFFFF
            term = (1 + self.rank[i // 2]) * (term * term & 0x3FFFFFF)
            second[self.ends[i]] = (second[self.ends[i]] + term) & 0x3FFFFFF
        return self._ranks(ranked_colours([loads[i] for i in range(self.n)])[0], second)

    def _ranks(self, first: Ints, second: "array[int]") -> list[int]:
        """By two keys: one below n, and one of 26 bits, which is sorted in digits of about log n bits."""
        digit = SCRATCH.zeros(self.n)
        order = indices(self.n)
        bits = 13 if self.n > 1000 else 7
        for place in range((26 + bits - 1) // bits):
            for v in range(self.n):
                digit[v] = second[v] >> place * bits & (1 << bits) - 1
            order = sorted_by(order, digit, 1 << bits)
        order = sorted_by(order, first, self.n)
        rank = SCRATCH.zeros(self.n)
        for i in range(1, self.n):
            u, v = order[i - 1], order[i]
            rank[v] = rank[u] + (first[u] != first[v] or second[u] != second[v])
        return [rank[v] for v in range(self.n)]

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


def _distribute(ends: Ints, rank: Ints, field: int, bound: int, sorted_ends: Ints, sorted_rank: Ints) -> None:
    """A stable counting sort of edges by their first end (0), second end (1) or rank (2), which is below `bound`.

    It moves whole edges, which is quicker than sorting their numbers and then fetching each from a scattered place.
    """
    free = SCRATCH.zeros(bound + 1)
    for i in range(len(rank)):
        free[(rank[i] if field == 2 else ends[2 * i + field]) + 1] += 1
    for i in range(bound):
        free[i + 1] += free[i]
    for i in range(len(rank)):
        key = rank[i] if field == 2 else ends[2 * i + field]
        place = free[key]
        free[key] += 1
        sorted_ends[2 * place] = ends[2 * i]
        sorted_ends[2 * place + 1] = ends[2 * i + 1]
        sorted_rank[place] = rank[i]


def distinct_pairs(n: int, pairs: Ints, directed: bool) -> Ints:
    """In canonical order, and with no loop."""
    return pairs if is_canonical(pairs, directed) else canonical_pairs(n, pairs, directed)[0]


def layers_of(n: int, pairs: Ints, directed: bool) -> tuple[Adjacency, ...]:
    """Those of the simple graph or digraph with these pairs, which may come in any order."""
    pairs = distinct_pairs(n, pairs, directed)
    if directed:
        return adjacency_of(n, pairs, True, False), adjacency_of(n, pairs, False, True)
    return (adjacency_of(n, pairs),)


def ranked_colours(colours: list[int]) -> tuple[Ints, list[int]]:
    """Each colour's rank, and the palette."""
    palette = sorted(set(colours))
    rank_of = dict(zip(palette, range(len(palette)), strict=True))
    ranks = ranks_array = zeros(len(colours))
    for i in range(len(colours)):
        ranks[i] = rank_of[colours[i]]
    return ranks_array, palette


def by_colour(colours: list[int]) -> tuple[Ints, Ints]:
    """Each vertex's rank by colour, and the vertices in that order."""
    ranks, palette = ranked_colours(colours)
    return ranks, sorted_by(indices(len(colours)), ranks, len(palette))
