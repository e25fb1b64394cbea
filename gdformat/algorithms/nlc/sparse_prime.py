"""The search for a good labelling of a sparse prime graph, in linear memory (the paper's Algorithm 3).

A candidate is first tried on the *suspects*, the few vertices on which earlier ones failed, in time that does not grow
with the graph. Only then does it cost a decomposition: O(k + m) for each level, and O(k²m) in all at worst. The
complement is built last, and only if two vertices have k neighbours between them, as a co-split needs.
"""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator
from functools import partial
from itertools import filterfalse
from operator import sub
from typing import NamedTuple

from gdformat.algorithms.nlc.bimodules import BimoduleTrees
from gdformat.algorithms.nlc.cuts import Cutter, Decomposition
from gdformat.algorithms.nlc.shrinking import shrunk
from gdformat.algorithms.nlc.sparse_cuts import decompose_sparse
from gdformat.algorithms.structures.breadth_first import breadth_first
from gdformat.algorithms.structures.permutations import identity
from gdformat.algorithms.subgraphs import induced
from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import Ints
from gdformat.model.limits import Limits
from gdformat.model.progress import report_progress
from gdformat.model.tree import TreeShape

_MOST_SUSPECTS = 200


class Bimodule(NamedTuple):
    """Its side has the places from `begin` up to `end`. The label 1 goes to what `inner` and `outer` see across it."""

    place: Ints
    begin: int
    end: int
    inner: int
    outer: int


class Labelling(NamedTuple):
    """A good one. The decomposition numbers the vertices by their places in both lists, one after the other."""

    zeros: list[int]
    ones: list[int]
    decomposition: Decomposition


def search_labellings(graph: Adjacency, limits: Limits) -> Iterator[Labelling | list[int]]:
    """Yields the vertices near each new set of suspects, which may be outside the class; then a good labelling."""
    suspects = _Suspects(graph, [])
    for count, bimodule in enumerate(_bimodules(BimoduleTrees(graph, limits))):
        report_progress("trying labellings", count)
        if suspects.rule_out(bimodule):
            continue
        place, begin, end, inner, outer = bimodule
        ones = {v for v in graph.neighbours(inner) if not begin <= place[v] < end}
        ones.update(v for v in graph.neighbours(outer) if begin <= place[v] < end)
        labelling, uncut = _decomposed(graph, ones, list(range(graph.n)))
        if not uncut:
            yield labelling
            return
        uncut = shrunk(uncut, partial(_uncut_within, graph, ones))
        if len(uncut) < _MOST_SUSPECTS:
            kept = suspects.vertices if len(suspects.vertices) < _MOST_SUSPECTS else []
            suspects = _Suspects(graph, sorted({*kept, *uncut, inner, outer}))
            yield _surroundings(graph, suspects.vertices, inner)


def _surroundings(graph: Adjacency, vertices: list[int], root: int) -> list[int]:
    """With their ways towards the root, and a few neighbours and neighbours' neighbours, while the set stays small."""
    parent = breadth_first(graph, root, -1)[1]
    found = set(vertices)
    for _ in range(8):
        found.update([parent[vertex] for vertex in found])
    for _ in range(2):
        count = min(6, _MOST_SUSPECTS // len(found))
        found.update(*[graph.neighbours(vertex)[:count] for vertex in found])
    return sorted(found)


def _decomposed(graph: Adjacency, ones: set[int], vertices: list[int]) -> tuple[Labelling, list[int]]:
    classes = list(filterfalse(ones.__contains__, vertices)), list(filter(ones.__contains__, vertices))
    decomposition, uncut = decompose_sparse(graph, *classes)
    return Labelling(*classes, decomposition), uncut


def _uncut_within(graph: Adjacency, ones: set[int], vertices: list[int]) -> list[int]:
    return _decomposed(graph, ones, vertices)[1]


class _Suspects:
    def __init__(self, graph: Adjacency, vertices: list[int]) -> None:
        self.vertices = vertices
        self.cutter = Cutter(induced(graph, vertices))
        self.seen_by: defaultdict[int, int] = defaultdict(int)
        for i, vertex in enumerate(vertices):
            for neighbour in graph.neighbours(vertex):
                self.seen_by[neighbour] |= 1 << i
        self.fails: dict[int, bool] = {}  # By the suspects that have the label 1.
        self.place: Ints | None = None
        self.places: list[int] = []
        self.before: list[int] = []

    def rule_out(self, bimodule: Bimodule) -> bool:
        place, begin, end, inner, outer = bimodule
        if place is not self.place:
            self.place, self.places, self.before = place, [], [0]
            for at, i in sorted((place[vertex], i) for i, vertex in enumerate(self.vertices)):
                self.places.append(at)
                self.before.append(self.before[-1] | 1 << i)
        side = self.before[bisect_left(self.places, end)] ^ self.before[bisect_left(self.places, begin)]
        ones = self.seen_by.get(inner, 0) & ~side | self.seen_by.get(outer, 0) & side
        if ones not in self.fails:
            self.fails[ones] = isinstance(self.cutter.decompose(self.before[-1], ones), int)
        return self.fails[ones]


def _bimodules(trees: BimoduleTrees) -> Iterator[Bimodule]:
    """The single vertices come first, by falling degree."""
    graph = trees.graph
    place = identity(graph.n)
    degrees = list(map(sub, graph.start[1:], graph.start))
    for vertex in sorted(place, key=degrees.__getitem__, reverse=True):
        yield Bimodule(place, vertex, vertex + 1, vertex, graph.heads[graph.start[vertex]])
    yield from _tree_edges(trees.split.shape, graph)
    yield from _tree_edges(trees.bijoin[0].shape, graph)
    if trees.may_have_cosplit():
        yield from _tree_edges(trees.cosplit.shape, trees.complement)


def _tree_edges(shape: TreeShape, graph: Adjacency) -> Iterator[Bimodule]:
    """The ends of an edge across a split or a bi-join each see one class of the other side."""
    place = shape.first
    earliest, latest = [], []  # For each subtree, its edges that reach the least and the greatest place.
    for vertex in range(shape.n):
        places = [place[neighbour] for neighbour in graph.neighbours(vertex)]
        earliest.append((min(places), vertex))
        latest.append((max(places), vertex))
    for node in range(shape.n, shape.count - 1):
        children = shape.children[shape.child_start[node] : shape.child_start[node + 1]]
        earliest.append(min([earliest[child] for child in children]))
        latest.append(max([latest[child] for child in children]))
        at, inner = earliest[node] if earliest[node][0] < place[node] else latest[node]
        yield Bimodule(place, place[node], place[node] + shape.size[node], inner, shape.leaves[at])
