# cython: initializedcheck=False
"""The ρ-free decomposition of a sparse labelled graph, in linear memory and O((k + m) log k) at worst for each set.

It stands in for the trigraphs of Limouzy, de Montgolfier and Rao (2007). The parts are again the strong components
of forcing (see `cuts`), which is never written down: where an edge is asked for, a search walks the unseen vertices of
that label and passes over the neighbours, so that each step reaches a vertex or uses up an edge.
"""

from gdformat.algorithms.nlc.cuts import Decomposition
from gdformat.algorithms.structures.permutations import identity
from gdformat.algorithms.structures.union_find import root_of
from gdformat.algorithms.subgraphs import induced
from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import Ints, zeros
from gdformat.model.sorting import counting_sort


def decompose_sparse(graph: Adjacency, unmarked: list[int], marked: list[int]) -> tuple[Decomposition, list[int]]:
    """For the vertices with each label: a decomposition in their places in both lists, or else a set with no cut."""
    vertices = unmarked + marked
    nodes, uncut = _SparseCutter(induced(graph, vertices), len(unmarked)).decompose()
    return nodes, [vertices[v] for v in uncut]


class _SparseCutter:
    """The vertices below `first_one` have the label 0. A set is a rising stretch of `order`, and no list leaves it."""

    def __init__(self, graph: Adjacency, first_one: int) -> None:
        n = self.n = graph.n
        self.first_one = first_one
        self.start = graph.start
        self.stop = graph.start[1:]  # Where each list ends, once edges to other sets are dropped.
        self.heads = graph.heads
        self.order = identity(n)
        self.place = identity(n)
        self.unseen = zeros(n + 1)  # For `root_of`: leads from each place to the next one that is unseen.
        self.part = zeros(n)
        self.stack = zeros(n)
        self.finished = zeros(n)
        self.next_edge = zeros(n)  # How far each vertex's search is: among its edges, then among the places.
        self.next_place = zeros(n)
        self.begin = self.middle = self.end = 0  # The set that is being cut, and where its ones begin.

    def decompose(self) -> tuple[Decomposition, list[int]]:
        nodes: Decomposition = [(0, [])] * (self.n > 1)
        pending = [(0, 0, self.n)] * (self.n > 1)
        while pending:
            node, self.begin, self.end = pending.pop()
            self.middle = self.begin
            while self.middle < self.end and self.order[self.middle] < self.first_one:
                self.middle += 1
            count = 1
            relation = -1
            while count == 1 and relation < 15:
                relation += 1
                # Its cuts are an earlier one's, reversed.
                count = 1 if relation & 6 == 4 else self._find_parts(relation)
            if count == 1:
                return [], [self.order[at] for at in range(self.begin, self.end)]
            part_start = self._separate(count)
            children = []
            for i in range(count):
                if part_start[i + 1] - part_start[i] == 1:
                    children.append(self.order[self.begin + part_start[i]])
                else:
                    children.append(self.n + len(nodes))
                    pending.append((len(nodes), self.begin + part_start[i], self.begin + part_start[i + 1]))
                    nodes.append((0, []))
            nodes[node] = relation, children
        return nodes, []

    def _find_parts(self, relation: int) -> int:
        """Number the parts from left to right, and return how many there are."""
        backward = (relation & 9) | (relation & 2) << 1 | (relation & 4) >> 1  # With left and right swapped.
        done = self.begin
        self._reset()
        for at in range(self.begin, self.end):
            if backward == relation:
                self.finished[at] = self.order[at]
            elif self.unseen[at] == at:
                done = self._search(self.order[at], backward, -1, done)
        self._reset()
        count = 0
        for at in range(self.end - 1, self.begin - 1, -1):
            v = self.finished[at]
            if self.unseen[self.place[v]] == self.place[v]:
                self._search(v, relation, count, 0)
                count += 1
        return count

    def _reset(self) -> None:
        self.unseen[self.end] = self.end
        for at in range(self.begin, self.end):
            self.unseen[at] = at

    def _search(self, root: int, relation: int, part: int, done: int) -> int:
        """Depth first. What is reached joins the part; or with none, is listed from `done` on as it is left."""
        depth = 0
        v = root
        while v >= 0 or depth:
            if v >= 0:
                self.unseen[self.place[v]] += 1
                self.part[v] = part
                self.next_edge[v] = self.start[v]
                self.next_place[v] = -1
                self.stack[depth] = v
                depth += 1
            u = self.stack[depth - 1]
            v = self._next_forced(u, relation >> 2 if u >= self.first_one else relation & 3)
            if v < 0:
                depth -= 1
                if part < 0:
                    self.finished[done] = u
                    done += 1
        return done

    def _next_forced(self, u: int, asked: int) -> int:
        """An unseen neighbour with a label that is not asked for, or else a non-neighbour with one that is; or -1."""
        edge = self.next_edge[u]
        if self.next_place[u] < 0:
            while edge < self.stop[u]:
                v = self.heads[edge]
                edge += 1
                if self.unseen[self.place[v]] == self.place[v] and not asked & (2 if v >= self.first_one else 1):
                    self.next_edge[u] = edge
                    return v
            edge = self.start[u]
            self.next_place[u] = self.begin if asked & 1 else self.middle
        at = self.next_place[u]
        end = self.end if asked & 2 else self.middle
        while True:
            if self.unseen[at] != at:
                at = root_of(self.unseen, at)
            if at >= end:
                return -1
            v = self.order[at]
            while edge < self.stop[u] and self.heads[edge] < v:
                edge += 1
            at += 1
            if edge == self.stop[u] or self.heads[edge] != v:
                self.next_edge[u] = edge
                self.next_place[u] = at
                return v

    def _separate(self, count: int) -> Ints:
        """Sort the set by parts, and drop the edges between them. Returns where each begins within the set."""
        keys = self.finished  # These two are free between searches.
        ordered = self.stack
        for at in range(self.begin, self.end):
            keys[at - self.begin] = self.part[self.order[at]]
        part_start = counting_sort(self.order[self.begin : self.end], keys, count, ordered)
        for at in range(self.begin, self.end):
            v = ordered[at - self.begin]
            self.order[at] = v
            self.place[v] = at
            kept = self.start[v]
            for i in range(self.start[v], self.stop[v]):
                if self.part[self.heads[i]] == self.part[v]:
                    self.heads[kept] = self.heads[i]
                    kept += 1
            self.stop[v] = kept
        return part_start
