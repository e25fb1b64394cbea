# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""Comparability and permutation graphs, along the modular tree: a graph is one exactly when each prime quotient is.

Gallai, "Transitiv orientierbare Graphen" (1967); Pnueli, Lempel and Even, "Transitive orientation of graphs and
identification of permutation graphs" (1971). Permutation graphs take O(n + m log n). For comparability graphs, testing
the orientation adds at most a step for each triangle of the quotients, which is O(m^1.5).
"""

from gdformat.algorithms.comparability.orientation import Orientation
from gdformat.algorithms.modular.decompose import modular_tree
from gdformat.algorithms.modular.quotients import quotients_of
from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import SCRATCH, Ints
from gdformat.model.comparability.answers import ComparabilityAnswer, OddWalk, PermutationAnswer
from gdformat.model.comparability.model import PermutationModel
from gdformat.model.progress import report_progress


def recognize_comparability(graph: Adjacency) -> ComparabilityAnswer:
    tree = _OrderedTree(graph)
    transitivity = _Transitivity(tree.quotients)
    begin = 0
    for node in tree.primes:
        end = begin + tree.child_count(node)
        tree.orientation.orient(begin, end, False)
        place = tree.orientation.parts.place
        if not transitivity.holds(begin, end, tree.orientation.parts.order, place):
            walk = tree.walk_through(begin, end, transitivity.one, transitivity.middle, transitivity.other)
            return ComparabilityAnswer(False, obstruction=walk)
        tree.rank_children(node, begin, place, tree.top)
        begin = end
    return ComparabilityAnswer(True, tree.leaves_by(tree.top))


def recognize_permutation(graph: Adjacency) -> PermutationAnswer:
    tree = _OrderedTree(graph)
    tournament = _Tournament(tree.quotients)
    begin = 0
    for node in tree.primes:
        end = begin + tree.child_count(node)
        tournament.orient(tree.orientation, begin, end)
        for reverse in range(2):
            if not tournament.is_order(begin, end, reverse):
                if not tournament.in_complement:
                    tree.orientation.orient(begin, end, False)
                walk = tree.walk_through(begin, end, tournament.one, tournament.middle, tournament.other)
                return PermutationAnswer(False, obstruction=walk)
            tree.rank_children(node, begin, tournament.place, tree.bottom if reverse else tree.top)
        begin = end
    top = tree.leaves_by(tree.top)
    bottom = tree.leaves_by(tree.bottom)
    return PermutationAnswer(True, PermutationModel(kind="permutation-model", n=graph.n, top=top, bottom=bottom))


class _OrderedTree:
    """The modular tree with its children in two orders, `top` and `bottom`, which are opposite at a series node."""

    def __init__(self, graph: Adjacency) -> None:
        self.set_up(graph)

    def set_up(self, graph: Adjacency) -> None:
        tree = modular_tree(graph)
        self.shape = tree.shape
        self.top = SCRATCH.zeros(self.shape.count)
        self.bottom = SCRATCH.zeros(self.shape.count)
        self.primes = []  # The prime nodes, whose quotients lie side by side in this order.
        node = graph.n
        for record in tree.nodes:
            first = self.shape.child_start_view[node]
            last = self.shape.child_start_view[node + 1] - 1
            is_series = record.type == "series"
            for i in range(first, last + 1):
                self.top[i] = self.bottom[first + last - i if is_series else i] = self.shape.children_view[i]
            if record.type == "prime":
                self.primes.append(node)
            node += 1
        self.quotients, self.vertex_of = quotients_of(graph, self.shape, self.primes)
        self.orientation = Orientation(self.quotients)

    def child_count(self, node: int) -> int:
        return self.shape.child_start_view[node + 1] - self.shape.child_start_view[node]

    def rank_children(self, node: int, begin: int, place: Ints, children: Ints) -> None:
        """Order a prime node's children as its quotient, which starts at `begin`, is ordered by `place`."""
        first = self.shape.child_start_view[node]
        for i in range(self.child_count(node)):
            children[first + place[begin + i] - begin] = self.shape.children_view[first + i]

    def leaves_by(self, children: Ints) -> list[int]:
        offset = SCRATCH.zeros(self.shape.count)
        for node in range(self.shape.count - 1, self.shape.n - 1, -1):
            at = offset[node]
            for i in range(self.shape.child_start_view[node], self.shape.child_start_view[node + 1]):
                offset[children[i]] = at
                at += self.shape.size_view[children[i]]
        leaves = [0] * self.shape.n
        for node in range(self.shape.n):
            leaves[offset[node]] = node
        return leaves

    def walk_through(self, begin: int, end: int, one: int, middle: int, other: int) -> OddWalk:
        walk = self.orientation.walk_through(begin, end, one, middle, other)
        vertices = list(map(self.vertex_of.__getitem__, walk))
        return OddWalk("co-odd-walk" if self.orientation.parts.complement else "odd-walk", vertices)


class _Transitivity:
    """Whether edges that point forward are transitive. If not, they lead from `one` through `middle` to `other`."""

    def __init__(self, graph: Adjacency) -> None:
        self.set_up(graph)

    def set_up(self, graph: Adjacency) -> None:
        self.start = graph.start_view
        self.heads = graph.heads_view
        # The later neighbours of each place, as rising places, from `first` to `filled`.
        self.later = SCRATCH.zeros(len(self.heads))
        self.first = SCRATCH.zeros(graph.n)
        self.filled = SCRATCH.zeros(graph.n)
        self.seen_by = SCRATCH.unset(graph.n)  # The last place that has an arc to this one,
        self.implied_for = SCRATCH.unset(graph.n)  # and the last that has a path of two arcs to it.
        self.one = self.middle = self.other = 0

    def holds(self, begin: int, end: int, order: Ints, place: Ints) -> bool:
        """It suffices to look at the arcs that no two others imply."""
        for v in range(begin, end):
            self.first[v] = self.filled[v] = self.start[order[v]]
            for i in range(self.start[order[v]], self.start[order[v] + 1]):
                u = place[self.heads[i]]
                if u < v:
                    self.later[self.filled[u]] = v
                    self.filled[u] += 1
        for u in range(begin, end):
            if u & 0xFF == 0xFF:
                report_progress("testing", u, len(order))
            for i in range(self.first[u], self.filled[u]):
                self.seen_by[self.later[i]] = u
            for i in range(self.first[u], self.filled[u]):
                v = self.later[i]
                if self.implied_for[v] == u:
                    continue
                for j in range(self.first[v], self.filled[v]):
                    w = self.later[j]
                    if self.seen_by[w] != u:
                        self.one = order[u]
                        self.middle = order[v]
                        self.other = order[w]
                        return False
                    self.implied_for[w] = u
        return True


class _Tournament:
    """Orientations of a graph and of its complement together.

    Both are transitive just if this is a linear order, and stays one when the edges are reversed. If it is none, one of
    the orientations leads from `one` through `middle` to `other`, and not at once.
    """

    def __init__(self, graph: Adjacency) -> None:
        self.set_up(graph)

    def set_up(self, graph: Adjacency) -> None:
        self.start = graph.start_view
        self.heads = graph.heads_view
        self.by_edges = SCRATCH.zeros(graph.n)  # Each vertex's place along the orientation of the edges.
        self.by_non_edges = self.by_edges
        self.place = SCRATCH.zeros(graph.n)
        self.holder = SCRATCH.zeros(graph.n)  # The vertex that has each place.
        self.one = self.middle = self.other = 0
        self.in_complement = False

    def orient(self, orientation: Orientation, begin: int, end: int) -> None:
        orientation.orient(begin, end, False)
        for v in range(begin, end):
            self.by_edges[v] = orientation.parts.place[v]
        orientation.orient(begin, end, True)
        self.by_non_edges = orientation.parts.place

    def precedes(self, u: int, v: int, adjacent: int, reverse: int) -> bool:
        if adjacent:
            return (self.by_edges[u] < self.by_edges[v]) != reverse
        return self.by_non_edges[u] < self.by_non_edges[v]

    def is_order(self, begin: int, end: int, reverse: int) -> bool:
        """A vertex's `place` counts those that precede it. In a linear order, and only there, these all differ."""
        for v in range(begin, end):
            self.holder[v] = -1
        for v in range(begin, end):
            at = self.by_non_edges[v]
            for i in range(self.start[v], self.start[v + 1]):
                at += self.precedes(self.heads[i], v, 1, reverse) - self.precedes(self.heads[i], v, 0, reverse)
            if self.holder[at] >= 0:
                self.find_triangle(begin, self.holder[at], v, reverse)
                return False
            self.holder[at] = v
            self.place[v] = at
        return True

    def find_triangle(self, begin: int, u: int, v: int, reverse: int) -> None:
        """Two vertices with the same place lie on a directed triangle, of which just two sides are of one sort."""
        near_u = self.neighbourhood(u)
        near_v = self.neighbourhood(v)
        if not self.precedes(u, v, near_u[v], reverse):
            u, v = v, u
            near_u, near_v = near_v, near_u
        w = begin
        while not (self.precedes(v, w, near_v[w], reverse) and self.precedes(w, u, near_u[w], reverse)):
            w += 1
        if near_u[w] == near_v[w]:
            self.one, self.middle, self.other = v, w, u
        elif near_u[w] == near_u[v]:
            self.one, self.middle, self.other = w, u, v
        else:
            self.one, self.middle, self.other = u, v, w
        self.in_complement = near_u[v] + near_u[w] + near_v[w] == 1

    def neighbourhood(self, vertex: int) -> Ints:
        near = SCRATCH.zeros(len(self.place))
        for i in range(self.start[vertex], self.start[vertex + 1]):
            near[self.heads[i]] = 1
        return near
