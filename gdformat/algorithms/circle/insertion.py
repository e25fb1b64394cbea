# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""Whether a graph is a circle graph, by inserting its vertices in LexBFS order. O((n + m) α(n + m)).

Gioan, Paul, Tedder and Corneil, "Practical and efficient circle graph recognition" (2014). A graph is a circle graph
exactly when the prime labels of its split tree are, and joining the labels' diagrams along the tree gives its own.
"""

from gdformat.algorithms.circle.growing import ChordGrower
from gdformat.algorithms.lexbfs import lexbfs
from gdformat.algorithms.split.decompose import Decomposer
from gdformat.algorithms.split.forest import Forest
from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import SCRATCH, Ints, zeros
from gdformat.model.split.node_types import PRIME, STAR


class Insertion:
    """If `count` is below n, the first `count` vertices of `order` induce a circle graph, and one more do not."""

    def __init__(self, graph: Adjacency) -> None:
        self.n = graph.n
        self.order = lexbfs(graph)
        self.forest = Forest(graph.n, len(graph.heads) // 2)
        self.grower = ChordGrower(self.forest, graph.n)
        self.count = self.insert_all(Decomposer(graph, self.order, self.grower))

    def insert_all(self, decomposer: Decomposer) -> int:
        for leaf in range(self.n):
            decomposer.insert(leaf)
            if self.grower.is_stuck:
                return leaf
        return self.n

    def core(self, graph: Adjacency) -> list[int]:
        """The vertices of an induced copy of the prime label that has no diagram.

        Behind a marker that leads away from the root, the earliest leaf is accessible: it has an earlier neighbour.
        That of the earliest of all these leaves stands for the top marker.
        """
        f = self.forest
        stuck = f.node_of(f.up[self.count])
        order = self.order
        is_passed = SCRATCH.zeros(f.count)
        found = []
        earliest = -1
        for leaf in range(self.count + 1):
            node = leaf
            while f.up[node] and not is_passed[node] and node != stuck:
                is_passed[node] = 1
                node = f.node_of(f.up[node])
            if node == stuck:
                earliest = leaf if earliest < 0 else earliest
                found.append(order[leaf])
        neighbours = set(graph.neighbours(found[0]))
        while order[earliest] not in neighbours:
            earliest -= 1
        return [order[earliest], *found]

    def word(self) -> Ints:
        """The diagram of a circle graph, one component after another. This uses up the nodes' diagrams."""
        f = self.forest
        self.grower.make_room()
        chords = self.grower.chords
        order = self.order
        self.lay_out_degenerate_nodes()
        for node in range(self.n, f.count):
            if f.joined.is_root(node) and f.node_of(f.up[node]) >= self.n:
                chords.join(4 * f.up[node], 4 * f.top[node])
        word = word_array = zeros(2 * self.n)
        filled = 0
        for root in range(self.n):
            if f.up[root]:
                continue
            child = f.below[f.top[root]] if f.top[root] else -1
            if child < self.n:  # One vertex, or two.
                for _ in range(2):
                    word[filled] = order[root]
                    filled += 1
                    if child >= 0:
                        word[filled] = order[child]
                        filled += 1
                continue
            f.below[f.top[child]] = root
            port = 4 * f.top[child]
            while True:
                word[filled] = order[f.below[port >> 2]]
                filled += 1
                port = chords.link[port ^ 1]
                if port == 4 * f.top[child]:
                    break
        return word_array

    def lay_out_degenerate_nodes(self) -> None:
        """Give each clique and star a diagram. Only prime nodes have kept one."""
        f = self.forest
        first = SCRATCH.zeros(f.count)  # Lists of markers by node, through `following`.
        for marker in range(1, f.marker_count):
            node = f.node_of(marker)
            if node >= self.n and f.type[node] != PRIME and not (f.type[node] == STAR and f.hub[node] == marker):
                f.following[marker] = first[node]
                first[node] = marker
        row = f.neighbours
        for node in range(self.n, f.count):
            if first[node]:
                row[0] = f.hub[node]
                count = 1 if f.type[node] == STAR else 0
                marker = first[node]
                while marker:
                    row[count] = marker
                    count += 1
                    marker = f.following[marker]
                self.grower.chords.lay_out(row, count, f.type[node] == STAR)
