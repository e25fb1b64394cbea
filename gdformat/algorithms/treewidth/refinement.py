"""Local improvement of a tree decomposition.

A region is a subtree around a largest bag. Its torso is the graph on its vertices in which each intersection with a bag
outside is a clique. Any tree decomposition of the torso has a bag for each such clique, and so can take the region's
place. A new one is taken unless it has larger bags, or more of the largest. Regions of each size get equal time.
"""

from collections import defaultdict
from heapq import heappop, heappush
from itertools import count

from gdformat.algorithms.treewidth import Sets
from gdformat.algorithms.treewidth.bags import bags_of, torso_of
from gdformat.algorithms.treewidth.exact import MOST_VERTICES, Exact
from gdformat.algorithms.treewidth.greedy import MIN_DEGREE, MIN_FILL, MIN_MEAN_FILL, Greedy
from gdformat.algorithms.treewidth.meter import Meter
from gdformat.model.adjacency import Adjacency

_RULES = (MIN_FILL, MIN_MEAN_FILL, MIN_MEAN_FILL, MIN_DEGREE)
_NOISES = (1, 30, 100, 300, 1000)
_TRIES = 4


class Refinement:
    def __init__(self, graph: Adjacency, order: list[int], meter: Meter) -> None:
        self._graph = graph
        self._meter = meter
        self._ids = count()
        self._bags: dict[int, list[int]] = {}
        self._links: dict[int, dict[int, None]] = {}  # Dicts serve as sets that keep their order.
        self._by_size: defaultdict[int, dict[int, None]] = defaultdict(dict)
        self._add(*bags_of(graph, order))
        self._spent = {4 << level: 0 for level in range(max(graph.n.bit_length() - 1, 1))}  # By the region's size.

    @property
    def width(self) -> int:
        return max(self._by_size) - 1

    def order(self) -> list[int]:
        """An elimination order that is no wider than the tree. It leaves out the vertices of a largest bag."""
        root = next(iter(self._by_size[self.width + 1]))
        reached, seen = [root], {root}
        for node in reached:
            reached += [other for other in self._links[node] if other not in seen]
            seen.update(self._links[node])
        vertices = list(dict.fromkeys(vertex for node in reached for vertex in self._bags[node]))
        return vertices[: self.width : -1]

    def improve(self) -> None:
        """Try one region."""
        extra = min(self._spent, key=self._spent.__getitem__)
        began = self._meter.ticks
        nodes, number = self.region(self.width + 1 + extra)
        outside = {
            other: [vertex for vertex in self._bags[other] if vertex in number]
            for node in nodes
            for other in self._links[node]
            if other not in nodes
        }
        torso = torso_of(self._graph, number, list(outside.values()))
        self._meter.count(
            3000 + 3 * len(torso.heads) + sum(len(bag) * (10 + len(bag) // 4) for bag in outside.values())
        )
        if (tree := self._better_tree(torso, [len(self._bags[node]) for node in nodes])) is not None:
            self._replace(nodes, list(number), outside, *tree)
        self._spent[extra] += self._meter.ticks - began

    def region(self, size: int) -> tuple[dict[int, None], dict[int, int]]:
        """Nodes around the next largest bag, with about so many vertices, and a number for each of these.

        It grows where it shares the most with a bag outside, give or take, so that the torso's cliques are small.
        """
        largest = self._by_size[self.width + 1]
        centre = next(iter(largest))
        largest[centre] = largest.pop(centre)
        nodes: dict[int, None] = {}
        number: dict[int, int] = {}
        frontier = [(0, centre)]
        spread, work = 1 + self._meter.random.below(2 + self.width // 2), 0
        while frontier and len(number) < size:
            node = heappop(frontier)[1]
            nodes[node] = None
            bag = set(self._bags[node])
            for vertex in sorted(bag.difference(number)):
                number[vertex] = len(number)
            for other in self._links[node]:
                if other not in nodes and (shared := len(bag.intersection(self._bags[other]))):
                    heappush(frontier, (-8 * shared - self._meter.random.below(8 * spread), other))
                work += 100 + 5 * len(self._bags[other])
        self._meter.count(work)
        return nodes, number

    def _better_tree(self, torso: Adjacency, sizes: list[int]) -> tuple[Sets, list[int]] | None:
        meter, width = self._meter, max(sizes) - 1
        if torso.n <= MOST_VERTICES and not meter.random.below(4):
            exact = Exact(torso, width - 1, meter)
            exact.run(100_000)
            if exact.order is not None:
                return bags_of(torso, exact.order)
        for attempt in range(_TRIES):
            rule, noise = _RULES[meter.random.below(len(_RULES))], _NOISES[meter.random.below(len(_NOISES))]
            greedy = Greedy(rule, noise, width - (attempt == 0), meter)
            greedy.run(torso)
            if greedy.width <= width:
                bags, parents = bags_of(torso, greedy.order)
                meter.count(500 + 8 * sum(map(len, bags)))
                if sum(len(bag) > width for bag in bags) <= sizes.count(width + 1):
                    return bags, parents
        return None

    def _replace(
        self, nodes: dict[int, None], names: list[int], outside: dict[int, list[int]], bags: Sets, parents: list[int]
    ) -> None:
        for node in nodes:
            size = len(self._bags.pop(node))
            del self._by_size[size][node]
            if not self._by_size[size]:
                del self._by_size[size]
            for other in self._links.pop(node):
                if other in outside:
                    del self._links[other][node]
        bags = [list(map(names.__getitem__, bag)) for bag in bags]
        ids = self._add(bags, parents)
        top: dict[int, int] = {}
        for node, bag in zip(ids, bags, strict=True):
            top.update(dict.fromkeys(bag, node))
        for other, clique in outside.items():  # The first of its vertices' top bags holds all of a clique.
            self._link(other, min(map(top.__getitem__, clique), default=ids[0]))
        self._meter.count(200 * (len(bags) + len(outside)) + 8 * sum(map(len, bags)))

    def _add(self, bags: Sets, parents: list[int]) -> list[int]:
        ids = [next(self._ids) for _ in bags]
        for node, bag in zip(ids, bags, strict=True):
            self._bags[node], self._links[node] = bag, {}
            self._by_size[len(bag)][node] = None
        for node, parent in zip(ids, parents, strict=False):
            self._link(node, ids[parent])
        return ids

    def _link(self, one: int, other: int) -> None:
        self._links[one][other] = self._links[other][one] = None
