# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""Disjoint sets, with path halving. With union by rank, an operation takes O(α(n)) amortised; without, O(log n)."""

from gdformat.model.arrays import SCRATCH, Ints


class UnionFind:
    """Sets of the items 0 to n - 1, at first one each. A set goes by one of its items, its root."""

    def __init__(self, n: int) -> None:
        self.link = SCRATCH.zeros(n)  # One more than an item's parent; for a root, minus its rank.

    def find(self, item: int) -> int:
        while self.link[item] > 0:
            if self.link[self.link[item] - 1] > 0:
                self.link[item] = self.link[self.link[item] - 1]
            item = self.link[item] - 1
        return item

    def unite(self, one: int, other: int) -> int:
        """Returns the root: that of `one`, unless the other's has the higher rank."""
        one = self.find(one)
        other = self.find(other)
        if self.outranks(other, one):
            one, other = other, one
        if one != other:
            self.link[one] -= self.link[one] == self.link[other]
            self.link[other] = one + 1
        return one

    def outranks(self, root: int, other_root: int) -> bool:
        return self.link[root] < self.link[other_root]

    def is_root(self, item: int) -> bool:
        return self.link[item] <= 0

    def separate(self, items: Ints, count: int) -> None:
        """Give each of `items[:count]` a set of its own again. The other items of their sets must not be used."""
        for i in range(count):
            self.link[items[i]] = 0


def root_of(parent: Ints, item: int) -> int:
    """For a forest whose links the caller chooses, in which a root is its own parent.

    If each place that is struck out gets the next one as its parent, this is the first place left from `item` on.
    """
    while parent[item] != item:
        parent[item] = parent[parent[item]]
        item = parent[item]
    return item
