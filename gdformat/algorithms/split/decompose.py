# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""The split tree of each component, by inserting the vertices in LexBFS order. O((n + m) α(n + m)).

Gioan, Paul, Tedder and Corneil, "Practical and efficient split decomposition via graph-labelled trees" (2014).
With S the new vertex's neighbours so far, a marker is perfect if S holds just the accessible leaves behind it, empty
if S holds no leaf behind it, and mixed otherwise. Empty markers are never read.
"""

from gdformat.algorithms.lexbfs import lexbfs
from gdformat.algorithms.sharing import shared
from gdformat.algorithms.split.assembly import normal_glt
from gdformat.algorithms.split.forest import Forest
from gdformat.algorithms.split.growing import Grower
from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import SCRATCH, Ints, unset, zeros
from gdformat.model.progress import report_progress
from gdformat.model.split.node_types import CLIQUE, PRIME, STAR
from gdformat.model.split.tree import Glt


def split_tree(graph: Adjacency) -> Glt:
    """The normal form of the reduced forest. The adjacency lists must rise."""
    return shared(_split_tree, graph)


def _split_tree(graph: Adjacency) -> Glt:
    grower = Grower(Forest(graph.n, len(graph.heads) // 2), graph.n)
    return normal_glt(graph.n, *Decomposer(graph, lexbfs(graph), grower).run())


class Decomposer:
    """A leaf goes by its place in the order, which keeps successive insertions close in memory."""

    def __init__(self, graph: Adjacency, order: Ints, grower: Grower) -> None:
        self.n = graph.n
        self.order = order
        self.start = SCRATCH.zeros(graph.n + 1)
        self.earlier = SCRATCH.zeros(len(graph.heads) // 2 + 1)  # Each leaf's earlier neighbours, from `start`.
        self.list_earlier_neighbours(graph.start, graph.heads)
        self.grower = grower
        self.forest = self.grower.forest
        self.queue = SCRATCH.zeros(2 * graph.n)
        self.round = 0  # One more than the leaf that is being inserted.
        self.root = -1  # The first leaf of the current component. It owns one marker, its `top`.

    def list_earlier_neighbours(self, start: Ints, heads: Ints) -> None:
        place = SCRATCH.zeros(self.n)
        for leaf in range(self.n):
            place[self.order[leaf]] = leaf
        filled = 0
        for leaf in range(self.n):
            for i in range(start[self.order[leaf]], start[self.order[leaf] + 1]):
                self.earlier[filled] = place[heads[i]]
                filled += place[heads[i]] < leaf
            self.start[leaf + 1] = filled

    def run(self) -> tuple[Ints, Ints, Ints, Ints]:
        for leaf in range(self.n):
            self.insert(leaf)
        return self.describe()

    def insert(self, vertex: int) -> None:
        self.round = vertex + 1
        self.grower.round = self.round
        self.grower.vertex = vertex
        if self.round & 0xFFFF == 0:
            report_progress("inserting vertices", vertex, self.n)
        f = self.forest
        count = 0
        sees_root = False
        for i in range(self.start[vertex], self.start[vertex + 1]):
            if self.earlier[i] == self.root:
                sees_root = True
            else:
                self.queue[count] = self.earlier[i]
                count += 1
        if count == 0 and not sees_root:
            self.root = vertex
        elif not f.top[self.root]:
            f.top[self.root] = f.new_marker(self.root)
            f.hang(vertex, f.top[self.root])
        elif count + sees_root == 1 or f.below[f.top[self.root]] < self.n:
            self.grower.at_edge(self.queue[0] if count else f.below[f.top[self.root]], count > 0, sees_root)
        else:
            apex = self.mark_spanning_subtree(count, sees_root)
            self.mark_perfect_from_below(count, apex)
            if sees_root:
                self.mark_top_perfect(apex)
            self.place_vertex(self.mark_perfect_from_above(apex))

    def mark_spanning_subtree(self, count: int, sees_root: bool) -> int:
        """Climb in turn from the leaves in `queue` until the paths meet (Algorithm 4). Returns the highest node."""
        f = self.forest
        highest = f.below[f.top[self.root]]
        done = 0
        # The paths that have not met: those in the queue, and one that waits at the top.
        while count - done + (sees_root or f.visited[highest] == self.round) > 1:
            marker = f.up[self.queue[done]]
            done += 1
            node = f.node_of(marker)
            if f.visited[node] != self.round:
                f.visited[node] = self.round
                f.first_marked[node] = 0
                f.perfect_count[node] = 0
                f.mixed_count[node] = 0
                if node != highest:
                    self.queue[count] = node
                    count += 1
            f.following[marker] = f.first_marked[node]
            f.first_marked[node] = marker
            f.mixed_count[node] += 1
        apex = self.queue[done] if done < count else highest
        while not sees_root and f.mixed_count[apex] == 1:
            apex = f.below[f.first_marked[apex]]
        return apex

    def mark_perfect_from_below(self, count: int, apex: int) -> None:
        f = self.forest
        for i in range(count):
            node = self.queue[i]
            while True:
                f.perfect[f.up[node]] = self.round
                node = f.node_of(f.up[node])
                f.perfect_count[node] += 1
                f.mixed_count[node] -= 1
                if f.mixed_count[node] or node == apex or not self.opposite_is_perfect(node, f.top[node]):
                    break

    def mark_perfect_from_above(self, node: int) -> int:
        """Returns the highest node that is not in a perfect subtree."""
        f = self.forest
        while f.mixed_count[node] == 1:
            marker = f.first_marked[node]
            while f.perfect[marker] == self.round:
                marker = f.following[marker]
            if not self.opposite_is_perfect(node, marker):
                break
            node = f.below[marker]
            self.mark_top_perfect(node)
        return node

    def mark_top_perfect(self, node: int) -> None:
        f = self.forest
        f.perfect[f.top[node]] = self.round
        f.perfect_count[node] += 1
        f.following[f.top[node]] = f.first_marked[node]
        f.first_marked[node] = f.top[node]

    def opposite_is_perfect(self, node: int, marker: int) -> bool:
        """Remark 5.5, for a node with no other mixed marker: the other perfect ones are just its neighbours."""
        f = self.forest
        others = f.perfect_count[node] - (f.perfect[marker] == self.round)
        if f.type[node] == PRIME:
            if f.degree[marker] != others:
                return False
            for i in range(f.list_neighbours(marker, 0)):
                others -= f.perfect[f.neighbours[i]] == self.round
            return others == 0
        if f.type[node] == CLIQUE or f.hub[node] == marker:
            return others == f.size[node] - 1
        return others == 1 and f.perfect[f.hub[node]] == self.round

    def place_vertex(self, node: int) -> None:
        """In LexBFS order, only the last or the universal marker of a prime node can get a twin (Lemma 5.8)."""
        f = self.forest
        if f.mixed_count[node]:
            self.grower.at_mixed_subtree(node)
        elif f.type[node] != PRIME:
            self.grower.at_degenerate(node)
        elif self.opposite_is_perfect(node, f.last[node]):
            self.grower.as_twin(node, f.last[node])
        elif f.hub[node] and self.opposite_is_perfect(node, f.hub[node]):
            self.grower.as_twin(node, f.hub[node])
        else:
            self.grower.at_prime(node)

    def describe(self) -> tuple[Ints, Ints, Ints, Ints]:
        """What `normal_glt` takes. Each root leaf becomes a child of its neighbour."""
        f = self.forest
        for leaf in range(self.n):
            if f.top[leaf] and f.below[f.top[leaf]] < self.n:
                node = f.new_node(CLIQUE)
                f.top[node] = f.new_marker(node)
                f.hang(f.below[f.top[leaf]], f.new_marker(node))
                f.hang(node, f.top[leaf])
        parent = parent_array = unset(f.count)
        types = types_array = zeros(f.count)
        centres = centres_array = zeros(f.count)
        ends = ends_array = zeros(f.arc_count)
        name = f.following  # Of each marker.
        for node in range(f.count):
            if not f.joined.is_root(node) or not f.up[node]:
                continue
            above = f.node_of(f.up[node])
            types[node] = f.type[node]
            if above < self.n:
                parent[self.order[above]] = node
                name[f.top[node]] = 2 * self.order[above]
            elif node < self.n:
                parent[self.order[node]] = above
                name[f.up[node]] = 2 * self.order[node]
            else:
                parent[node] = above
                name[f.up[node]] = 2 * node
                name[f.top[node]] = 2 * node + 1
        for node in range(self.n, f.count):
            if types[node] == STAR:
                centres[node] = name[f.hub[node]]
        filled = 0
        for arc in range(2, f.arc_count, 2):
            if f.degree[f.head[arc]] >= 0 and f.degree[f.head[arc + 1]] >= 0:
                ends[filled] = name[f.head[arc]]
                ends[filled + 1] = name[f.head[arc + 1]]
                filled += 2
        return parent_array, types_array, centres_array, ends_array[:filled]
