"""Replaying the sorted arrangement of a tree. O(N log N) for N nodes, marks and spans.

A node's key is its number of nodes, its sorted marks, and its letters: for each child in turn, the child's key and the
sorted spans that begin at it. Keys compare as Python's tuples do. From the leaves up, each node takes the order of
children that gives it the least key. Isomorphic trees end with equal keys, and so look the same.
"""

from array import array
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import groupby

from gdformat.check.report import Report
from gdformat.model.tree import TreeShape

OWN, INSIDE, OUTSIDE = range(3)  # Roles. A node's own mark is a leaf's colour or an inner node's type.
Mark = tuple[int, int]  # Its role and its value.
Span = tuple[int, int, int, int]  # Its length, its role, its value, and its first child's position.


class MarkedTree:
    """A tree with marks on nodes, and spans on runs of children.

    The children of a node without spans may be permuted. Others may be reversed, and at the root also rotated.
    """

    def __init__(self, shape: TreeShape, children: Iterable[Sequence[int]]) -> None:
        self.shape = shape
        self.children: list[Sequence[int]] = [()] * shape.n
        self.children += children
        self.root = shape.count - 1
        self.marks: defaultdict[int, list[Mark]] = defaultdict(list)
        self.spans: defaultdict[int, list[Span]] = defaultdict(list)
        self.turned: dict[int, int] = {}  # For a node with a new parent, the old position of its new first child.
        self.reversed: set[int] = set()  # The nodes whose children `sort` has reversed.

    def hang_from_centroids(self) -> None:
        """Root an unrooted forest. New nodes go on edges that halve a tree, and above two or more trees."""
        shape = self.shape
        tops = [self._hang(root) for root in range(shape.count) if shape.parent[root] < 0]
        self.root = self._join(tops) if len(tops) > 1 else tops[0] if tops else -1

    def _hang(self, root: int) -> int:
        """Walk down to the centroid of one tree, turning each edge on the way round. Returns the new root."""
        shape = self.shape
        node = root
        while node >= shape.n:
            below = list(self.children[node])
            around = below if node == root else [*below, shape.parent[node]]
            self.children[node] = around
            heavy = [child for child in below if child >= shape.n and 2 * shape.size[child] >= shape.size[root]]
            if not heavy:
                break
            position = around.index(heavy[0])
            self.children[node] = around[position + 1 :] + around[:position]
            self.turned[node] = position + 1
            if 2 * shape.size[heavy[0]] == shape.size[root]:
                return self._join([node, heavy[0]])
            node = heavy[0]
        return node

    def _join(self, nodes: list[int]) -> int:
        self.children.append(nodes)
        return len(self.children) - 1

    def postorder(self) -> list[int]:
        order = []
        stack = [self.root] if self.children else []
        while stack:
            order.append(stack.pop())
            stack += self.children[order[-1]]
        return order[::-1]

    def sort(self, report: Report) -> None:
        report.spend(len(self.children) + sum(map(len, self.marks.values())) + sum(map(len, self.spans.values())))
        weight = [1] * len(self.children)  # The nodes in each subtree, which a key begins with.
        for node in self.postorder():
            for child in self.children[node]:
                weight[node] += weight[child]
        rank = [0] * len(weight)  # Ranks compare as keys do, and stand for them in their parents' keys.
        ranked = done = 0
        for _, group in groupby(sorted(range(len(weight)), key=weight.__getitem__), weight.__getitem__):
            alike = defaultdict(list)
            for node in group:
                if done & 0xFFF == 0xFFF:
                    report.advance(done, len(weight))
                done += 1
                letters = self._arrange(node, rank) if self.children[node] else ()
                alike[tuple(sorted(self.marks.get(node, ()))), letters].append(node)
            for key in sorted(alike):
                for node in alike[key]:
                    rank[node] = ranked
                ranked += 1

    def _arrange(self, node: int, rank: list[int]) -> tuple[tuple[int, ...], ...]:
        """Put the children in the order with the least letters, and return those."""
        children = self.children[node]
        if node not in self.spans:
            self.children[node] = sorted(children, key=rank.__getitem__)
            return tuple([(rank[child],) for child in self.children[node]])
        forward = [[rank[child]] for child in children]
        backward = [[rank[child]] for child in reversed(children)]
        for length, role, value, start in sorted(self.spans[node]):
            forward[start] += length, role, value
            backward[-(start + length) % len(children)] += length, role, value
        readings = []
        for reverse, lists in enumerate((forward, backward)):
            letters = tuple(map(tuple, lists))
            start = _least_rotation(letters) if node == self.root else 0
            readings.append((letters[start:] + letters[:start], reverse, start))
        letters, reverse, start = min(readings)
        if reverse:
            self.reversed.add(node)
            children = children[::-1]
        self.children[node] = [*children[start:], *children[:start]]
        return letters


def _least_rotation(letters: Sequence[tuple[int, ...]]) -> int:
    """By Duval's factorisation of the doubled word: the last run of equal factors to begin in the first half."""
    number = {letter: i for i, letter in enumerate(sorted(set(letters)))}
    doubled = array("i", [number[letter] for letter in letters]) * 2
    begin = best = 0
    while begin < len(letters):
        best = begin
        behind, ahead = begin, begin + 1
        while ahead < len(doubled) and doubled[behind] <= doubled[ahead]:
            behind = begin if doubled[behind] < doubled[ahead] else behind + 1
            ahead += 1
        while begin <= behind:
            begin += ahead - behind
    return best
