# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""How a split tree changes when a vertex is added, once the markers' states are known.

Gioan, Paul, Tedder and Corneil (2014), Propositions 4.15 to 4.20, with cleaning and contraction as in Algorithms 7 and
9. All insertions together take O((n + m) α(n + m)). P* and E* are the paper's sets of perfect and of empty markers.
"""

from gdformat.algorithms.split.forest import Forest
from gdformat.model.arrays import SCRATCH
from gdformat.model.split.node_types import CLIQUE, PRIME, STAR


class Grower:
    """Adds the leaf `vertex`. A marker is perfect if its `perfect` holds the current `round`.

    A subclass that keeps more about the prime nodes extends `prepare`, `join` and `attach`.
    """

    def __init__(self, forest: Forest, n: int) -> None:
        self.forest = forest
        self.n = n
        self.vertex = 0
        self.round = 0
        self.chosen = SCRATCH.zeros(2 * n)  # The perfect markers of the prime node that gets the vertex.
        self.chosen_count = 0
        self.tops = SCRATCH.zeros(n)  # The fully-mixed subtree, parents first: each node's top marker,
        self.phase = SCRATCH.zeros(n)  # and when it is joined to its parent.
        self.moved = 0  # The list that `gather` makes,
        self.moved_count = 0
        self.kept = 0  # and that of the mixed markers.

    def at_edge(self, child: int, lower: bool, upper: bool) -> None:
        """The vertex sees all that is accessible on one or both sides of the edge above `child`, and nothing else."""
        f = self.forest
        parent = f.node_of(f.up[child])
        type = CLIQUE if lower and upper else STAR
        if self.can_take(child, f.top[child], type, upper):
            f.hang(self.vertex, f.new_marker(child))
        elif self.can_take(parent, f.up[child], type, lower):
            f.hang(self.vertex, f.new_marker(parent))
        else:
            node = f.new_node(type)
            f.top[node] = f.new_marker(node)
            f.hang(node, f.up[child])
            f.hang(child, f.new_marker(node))
            f.hang(self.vertex, f.new_marker(node))
            f.hub[node] = f.up[child] if lower else f.top[node]

    def can_take(self, node: int, marker: int, type: int, is_perfect: bool) -> bool:
        """Whether a new clique or star on the marker's edge would merge into the marker's node."""
        f = self.forest
        return node >= self.n and f.type[node] == type and (type == CLIQUE or (f.hub[node] == marker) == is_perfect)

    def as_twin(self, node: int, marker: int) -> None:
        """The marker's opposite is perfect."""
        f = self.forest
        if marker == f.top[node]:
            self.at_edge(node, True, f.perfect[marker] == self.round)
        else:
            self.at_edge(f.below[marker], f.perfect[marker] == self.round, True)

    def at_degenerate(self, node: int) -> None:
        """No marker is mixed, and two or more are perfect (Lemma 5.6 and Proposition 4.16)."""
        f = self.forest
        self.gather(node)
        if self.moved_count == f.size[node]:
            f.hang(self.vertex, f.new_marker(node))
        elif self.moved_count == f.size[node] - 1:
            self.as_twin(node, self.missing_from(node, self.moved))
        elif self.moved_count == 1:
            self.as_twin(node, self.moved)
        else:
            rest = f.type[node] == STAR and f.perfect[f.hub[node]] == self.round
            lower = f.split_off(node, self.moved)
            self.at_edge(lower, rest or lower != node, rest or lower == node)

    def at_prime(self, node: int) -> None:
        self.chosen_count = 0
        self.choose_perfect(self.forest.first_marked[node])
        self.attach(node)

    def at_mixed_subtree(self, apex: int) -> None:
        """Join the subtree into one prime node, which gets the vertex. The order of the joins keeps them cheap.

        Phase 1 has the children of stars whose centre is on top, phase 2 the other stars whose centre is not on top,
        and phase 3 the rest.
        """
        f = self.forest
        self.chosen_count = 0
        self.tops[0] = f.top[apex]
        self.phase[0] = 0
        count = 1
        done = 0
        while done < count:
            node = f.node_of(self.tops[done])
            if done:
                f.following[f.top[node]] = f.first_marked[node]
                f.first_marked[node] = f.top[node]
            centre_on_top = f.type[node] == STAR and f.hub[node] == f.top[node]
            if self.phase[done] == 3 and f.type[node] == STAR and not centre_on_top:
                self.phase[done] = 2
            marker = f.first_marked[node]
            while marker:
                if f.perfect[marker] != self.round and marker != f.top[node]:
                    self.tops[count] = f.top[f.below[marker]]
                    self.phase[count] = 1 if centre_on_top else 3
                    count += 1
                marker = f.following[marker]
            self.prepare(node)
            done += 1
        for phase in range(1, 4):
            for i in range(1, count):
                if self.phase[i] == phase:
                    marker = self.join(f.node_of(self.tops[i]))
                    if marker and f.perfect[marker] == self.round:
                        self.chosen[self.chosen_count] = marker
                        self.chosen_count += 1
        self.attach(f.node_of(self.tops[1]))

    def prepare(self, node: int) -> None:
        """Make a node of the fully-mixed subtree ready to be joined."""
        if self.forest.type[node] == PRIME:
            self.choose_perfect(self.forest.first_marked[node])
        else:
            self.list_edges(self.clean(node))

    def join(self, child: int) -> int:
        return self.forest.join_to_parent(child)

    def gather(self, node: int) -> None:
        """Sort the marked markers into the paper's P*, the mixed ones, and a perfect centre, which is left out."""
        f = self.forest
        self.moved = 0
        self.moved_count = 0
        self.kept = 0
        marker = f.first_marked[node]
        while marker:
            following = f.following[marker]
            if f.perfect[marker] != self.round:
                self.keep(marker)
            elif f.type[node] == CLIQUE or marker != f.hub[node]:
                f.following[marker] = self.moved
                self.moved = marker
                self.moved_count += 1
            marker = following

    def keep(self, marker: int) -> None:
        self.forest.following[marker] = self.kept
        self.kept = marker

    def missing_from(self, node: int, marker: int) -> int:
        """The one marker of a clique or star that a list lacks."""
        missing = self.forest.last[node]
        while marker:
            missing ^= marker
            marker = self.forest.following[marker]
        return missing

    def clean(self, node: int) -> int:
        """Split off P* and E*, never reading the latter. Returns what stays mixed, with its markers in `kept`."""
        f = self.forest
        self.gather(node)
        if self.moved_count > 1:
            f.split_off(node, self.moved)
            self.moved = f.marker_count - 1
            f.perfect[self.moved] = self.round
        if self.moved_count:
            self.keep(self.moved)
        others = f.size[node]
        marker = self.kept
        while marker:
            others -= 1
            marker = f.following[marker]
        if others == 1:
            self.keep(self.missing_from(node, self.kept))
        elif others > 1:
            centre_is_perfect = f.type[node] == STAR and f.perfect[f.hub[node]] == self.round
            f.split_off(node, self.kept)
            self.keep(f.marker_count - 2)
            if centre_is_perfect:
                f.perfect[self.kept] = self.round
            return f.count - 1
        return node

    def list_edges(self, node: int) -> None:
        """Turn a cleaned clique or star into a node that can be joined."""
        f = self.forest
        self.choose_perfect(self.kept)
        marker = self.kept
        while marker:
            if f.type[node] == CLIQUE:
                other = f.following[marker]
                while other:
                    f.add_edge(marker, other)
                    other = f.following[other]
            elif marker != f.hub[node]:
                f.add_edge(marker, f.hub[node])
            marker = f.following[marker]
        f.type[node] = PRIME

    def choose_perfect(self, marker: int) -> None:
        while marker:
            if self.forest.perfect[marker] == self.round:
                self.chosen[self.chosen_count] = marker
                self.chosen_count += 1
            marker = self.forest.following[marker]

    def attach(self, node: int) -> None:
        """Give a prime node a marker for the vertex, adjacent to the chosen markers that the joins have left."""
        f = self.forest
        marker = f.new_marker(node)
        f.hang(self.vertex, marker)
        f.last[node] = marker
        f.hub[node] = 0
        for i in range(self.chosen_count):
            if f.degree[self.chosen[i]] >= 0:
                f.add_edge(marker, self.chosen[i])
                if f.degree[self.chosen[i]] == f.size[node] - 1:
                    f.hub[node] = self.chosen[i]
