"""Outbranchings with at most c leaves, and so Hamiltonian paths (Theorems 6.1 and 6.7).

Each vertex starts with one or more ports for arcs to leave by, c - 1 extra ones in all. A tree of a forest is known by
the labels of its root and of its open ports. An arc is tried between every two such trees, which mends the paper's
Claim 6.3.

Forests with the same numbers of roots and ports of each label can be finished alike, if the same root labels lead to
the same port labels; docs/format/optimisation.md has the argument. So one forest stands for all of those, and for those
with fewer such pairs.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import cache

from gdformat.algorithms.optimisation.programmes.bottom_up import Meter, Programme, Table, Trace
from gdformat.algorithms.rank.parsing import Composition, Operator, Parse
from gdformat.model.adjacency import Adjacency

Tree = tuple[int, tuple[int, ...]]  # The label of its root, and those of its ports, none of them empty.
Forest = tuple[tuple[Tree, int], ...]  # Each tree with its multiplicity.
# A forest, its number of trees, whether it has the root, its numbers and pairs, its extra ports, and its trace.
_Described = tuple[Forest, int, bool, int, int, int, Trace]


class _Codes:
    """A forest's numbers of roots and ports by label are the digits of an integer, and its pairs the bits of one."""

    def __init__(self, most: int) -> None:
        self._digit = most.bit_length()
        self._places: dict[int, int] = {}
        self._bits: dict[tuple[int, int], int] = {}
        self.of_tree = cache(self._of_tree)

    def _of_tree(self, tree: Tree) -> tuple[int, int]:
        root, ports = tree
        numbers = sum(1 << self._digit * self._places.setdefault(end, len(self._places)) for end in (~root, *ports))
        return numbers, sum(1 << self._bits.setdefault((root, port), len(self._bits)) for port in set(ports))

    def of_forest(self, forest: Forest) -> tuple[int, int]:
        numbers = pairs = 0
        for tree, count in forest:
            its_numbers, its_pairs = self.of_tree(tree)
            numbers += count * its_numbers
            pairs |= its_pairs
        return numbers, pairs


class _Representatives(dict[int, list[tuple[int, int, Forest, Trace]]]):
    """By their numbers: the pairs, extra ports, trees and trace of forests of which none stands for another."""

    def lacks(self, numbers: int, pairs: int, extra: int) -> bool:
        for its_pairs, its_extra, _, _ in self.get(numbers, ()):
            if its_extra <= extra and its_pairs & pairs == pairs:
                return False
        return True

    def add(self, numbers: int, pairs: int, extra: int, forest: Forest, trace: Trace) -> None:
        rivals = [rival for rival in self.get(numbers, ()) if extra > rival[1] or rival[0] & pairs != rival[0]]
        self[numbers] = [*rivals, (pairs, extra, forest, trace)]

    def entries(self) -> Iterator[tuple[int, int, Forest, Trace]]:
        return ((numbers, *entry[1:]) for numbers, group in self.items() for entry in group)


class Branching(Programme[Forest, int]):
    """The value is the number of extra ports. While two sides are joined, a label's lowest bit is its side."""

    def __init__(self, parse: Parse, meter: Meter, successors: Adjacency, leaves: int, most_trees: int) -> None:
        super().__init__(parse, meter)
        self.successors = successors
        self.leaves = leaves
        self.most_trees = most_trees
        self.is_complete = True  # Until a forest is left out for its number of trees.

    def leaf(self, vertex: int) -> Table[Forest, int]:
        label = self.parse.initial[vertex]
        extras = range(min(self.leaves, max(self.successors.degree(vertex), 1)))
        return {(((label, (label,) * (extra + 1) * label), 1),): (extra, extra + 1) for extra in extras}

    def combine(self, node: Composition, left: Table[Forest, int], right: Table[Forest, int]) -> Table[Forest, int]:
        codes = _Codes(node.size + self.leaves)
        by_trees = self._side_by_side(codes, left, right)
        relabel = _relabelling(node)

        @cache
        def arcs(tail: Tree, head: Tree) -> list[tuple[int, Tree, int, int]]:
            """For each port that can take the head: the tree that they make, the change in numbers, and its pairs."""
            found = []
            for port in sorted(set(tail[1])):
                if _can_join(node.operator, port, head[0]):
                    ports = [*tail[1], *head[1]]
                    ports.remove(port)
                    joined = tail[0], tuple(sorted(ports))
                    numbers, pairs = codes.of_tree(joined)
                    found.append((port, joined, numbers - codes.of_tree(tail)[0] - codes.of_tree(head)[0], pairs))
            return found

        finished = _Representatives()
        for count in range(max(by_trees, default=0), 0, -1):
            fewer = by_trees[count - 1]
            for numbers, extra, forest, trace in by_trees.pop(count).entries():
                trees = _relabelled(forest, relabel)
                if self._can_be_finished(trees, count, extra, self.parse.n - node.size):
                    self.is_complete &= count <= self.most_trees
                    if count <= self.most_trees and finished.lacks(*(code := codes.of_forest(trees)), extra):
                        finished.add(*code, extra, trees, trace)
                listed = [(tree, copies, codes.of_tree(tree)[1]) for tree, copies in forest]
                for tail, tails, _ in listed:
                    for head, _, _ in listed:
                        for port, joined, change, pairs in arcs(tail, head) if tails > (tail is head) else ():
                            for tree, copies, its_pairs in listed:
                                if copies > (tree is tail) + (tree is head):
                                    pairs |= its_pairs
                            if fewer.lacks(numbers + change, pairs, extra):
                                how = (*trace[:2], (trace[2], tail, port, head))
                                fewer.add(numbers + change, pairs, extra, _replaced(forest, tail, head, joined), how)
                self.meter.spend(20 + len(forest) ** 2, len(finished) + len(fewer))
        return {forest: (extra, trace) for _, extra, forest, trace in finished.entries()}

    def _side_by_side(
        self, codes: _Codes, left: Table[Forest, int], right: Table[Forest, int]
    ) -> dict[int, _Representatives]:
        """The unions of two forests, by their number of trees."""

        def described(table: Table[Forest, int], tag: Callable[[int], int]) -> Iterator[_Described]:
            for forest, entry in table.items():
                trees = _relabelled(forest, tag)
                has_the_root = any(not root for (root, _), _ in trees)
                yield trees, sum(count for _, count in trees), has_the_root, *codes.of_forest(trees), *entry

        by_trees: dict[int, _Representatives] = defaultdict(_Representatives)
        others = list(described(right, _on_the_right))
        for ours, count, rooted, numbers, pairs, extra, trace in described(left, _on_the_left):
            self.meter.spend(2 * len(others) + 10, sum(map(len, by_trees.values())))
            for theirs, its_count, its_rooted, its_numbers, its_pairs, more, its_trace in others:
                if extra + more < self.leaves and not (rooted and its_rooted):
                    code = numbers + its_numbers, pairs | its_pairs, extra + more
                    if by_trees[count + its_count].lacks(*code):
                        by_trees[count + its_count].add(*code, ours + theirs, (trace, its_trace, None))
        return by_trees

    def _can_be_finished(self, trees: Forest, count: int, extra: int, outside: int) -> bool:
        """Only one root may have lost its labels, and each vertex outside fills one port at most."""
        if not outside:
            return count == 1
        open_ports = sum(len(ports) * copies for (_, ports), copies in trees)
        roots = sum(copies for (root, _), copies in trees if not root)
        unfilled = count + extra - min(open_ports, outside)
        return roots <= 1 and unfilled <= self.leaves and ((0, ()), 1) not in trees

    def parents(self) -> list[int] | None:
        table = self.run()
        if not table:
            return None
        n = self.parse.n
        choices = self.choices(next(iter(table.values()))[1])
        parents = list(range(n))
        forests = {v: [(v, label, [(label, v)] * choices[v] * label)] for v, label in enumerate(self.parse.initial)}
        for node in self.parse.nodes:
            trees: dict[Tree, list[tuple[int, list[tuple[int, int]]]]] = defaultdict(list)
            for child, tag in zip(node.children, (_on_the_left, _on_the_right), strict=True):
                for root, label, ports in forests.pop(child):
                    ports = sorted((tag(port), vertex) for port, vertex in ports)
                    trees[tag(label), tuple(port for port, _ in ports)].append((root, ports))
            arcs, link = [], choices[node.id]
            while link:
                link, *arc = link
                arcs.append(arc)
            for tail, port, head in reversed(arcs):
                (root, ports), (hung, its_ports) = trees[tail].pop(), trees[head].pop()
                parents[hung] = ports.pop(tail[1].index(port))[1]
                ports = sorted(ports + its_ports)
                trees[tail[0], tuple(port for port, _ in ports)].append((root, ports))
            relabel = _relabelling(node)
            forests[node.id] = [
                (root, relabel(label), [(relabel(port), vertex) for port, vertex in ports if relabel(port)])
                for (label, _), listed in trees.items()
                for root, ports in listed
            ]
        return parents


def _on_the_left(label: int) -> int:
    return 2 * label


def _on_the_right(label: int) -> int:
    return label and 2 * label + 1


def _relabelling(node: Composition) -> Callable[[int], int]:
    maps = node.operator.left, node.operator.right
    return lambda label: maps[label & 1][label >> 1]


def _can_join(operator: Operator, port: int, root: int) -> bool:
    if not root or port & 1 == root & 1:
        return False
    return bool(operator.returns(root >> 1, port >> 1) if port & 1 else operator.leads(port >> 1, root >> 1))


def _relabelled(forest: Forest, relabel: Callable[[int], int]) -> Forest:
    trees: dict[Tree, int] = {}
    for (root, ports), count in forest:
        tree = relabel(root), tuple(sorted(filter(None, map(relabel, ports))))
        trees[tree] = trees.get(tree, 0) + count
    return tuple(trees.items())


def _replaced(forest: Forest, tail: Tree, head: Tree, joined: Tree) -> Forest:
    trees = dict(forest)
    trees[tail] -= 1
    trees[head] -= 1
    trees[joined] = trees.get(joined, 0) + 1
    return tuple([item for item in trees.items() if item[1]])


def outbranching(parse: Parse, meter: Meter, successors: Adjacency, leaves: int) -> list[int] | None:
    """Each vertex's parent. Tables grow fast with the leaves and the trees allowed, so fewer are tried first."""
    leaves = min(leaves, parse.n)
    for most_trees in (2, 3, 5, parse.n):
        for most_leaves in sorted({leaves, *(1 << i for i in range(leaves.bit_length()))}):
            programme = Branching(parse, meter, successors, most_leaves, most_trees)
            if (parents := programme.parents()) is not None:
                return parents
        if programme.is_complete:
            break
    return None
