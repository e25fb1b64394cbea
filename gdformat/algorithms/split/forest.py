# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""Graph-labelled trees in flat arrays, each rooted at a leaf, with node-split and node-join.

Gioan, Paul, Tedder and Corneil, "Practical and efficient split decomposition via graph-labelled trees" (2014),
section 5.

Leaves and nodes share one numbering and markers have another. Joined nodes are a set in a union-find structure, so
that their markers need not move. A node-split costs the markers that move, and a node-join the label-edges that change.
"""

from gdformat.algorithms.structures.union_find import UnionFind
from gdformat.model.arrays import SCRATCH, Ints, zeros
from gdformat.model.split.node_types import STAR

GONE = -1  # The degree of a marker that a join removed.


class Forest:
    def __init__(self, n: int, m: int) -> None:
        nodes = 2 * n + 8
        markers = 3 * n + 8
        # By leaf or node.
        self.count = n
        self.up = SCRATCH.zeros(nodes)  # The marker above it. No marker has the number 0.
        self.type = SCRATCH.zeros(nodes)
        self.top = SCRATCH.zeros(nodes)  # Its own marker towards the root.
        self.size = SCRATCH.zeros(nodes)  # The number of its markers.
        self.hub = SCRATCH.zeros(nodes)  # A star's centre; a prime node's universal marker, or 0.
        self.last = SCRATCH.zeros(nodes)  # A prime node's newest marker; the exclusive or of all markers of any other.
        self.joined = UnionFind(nodes)  # Of nodes that were joined, the root stands for all.
        self.visited = SCRATCH.zeros(nodes)  # The last round that reached it. The next three are about that round.
        self.first_marked = SCRATCH.zeros(nodes)  # The list of its markers that are known not to be empty.
        self.perfect_count = SCRATCH.zeros(nodes)
        self.mixed_count = SCRATCH.zeros(nodes)  # Its children that are not empty, and not known to be perfect.
        # By marker.
        self.marker_count = 1
        self.owner = SCRATCH.zeros(markers)  # Its node, or one that has since been joined into that.
        self.below = SCRATCH.zeros(markers)  # The child behind it, unless it is a top marker.
        self.perfect = SCRATCH.zeros(markers)  # The last round in which it was perfect.
        self.following = SCRATCH.zeros(markers)  # The next marker in a list of its node's.
        self.degree = SCRATCH.zeros(markers)
        self.first_arc = SCRATCH.zeros(markers)
        # Only prime nodes list their label-edges, each as the arcs 2e and 2e + 1. A list ends in 0.
        self.arc_count = 2
        self.head = SCRATCH.zeros(2 * m + m // 4 + 2)  # With some room for the edges that joins discard.
        self.next_arc = SCRATCH.zeros(len(self.head))
        self.neighbours = SCRATCH.zeros(2 * n + 2)  # Where `list_neighbours` writes.

    def grow_nodes(self, capacity: int) -> None:
        self.up = grown(self.up, capacity)
        self.type = grown(self.type, capacity)
        self.top = grown(self.top, capacity)
        self.size = grown(self.size, capacity)
        self.hub = grown(self.hub, capacity)
        self.last = grown(self.last, capacity)
        self.joined.link = grown(self.joined.link, capacity)
        self.visited = grown(self.visited, capacity)
        self.first_marked = grown(self.first_marked, capacity)
        self.perfect_count = grown(self.perfect_count, capacity)
        self.mixed_count = grown(self.mixed_count, capacity)

    def grow_markers(self, capacity: int) -> None:
        self.owner = grown(self.owner, capacity)
        self.below = grown(self.below, capacity)
        self.perfect = grown(self.perfect, capacity)
        self.following = grown(self.following, capacity)
        self.degree = grown(self.degree, capacity)
        self.first_arc = grown(self.first_arc, capacity)

    def new_node(self, type: int) -> int:
        if self.count == len(self.up):
            self.grow_nodes(_more(self.count))
        self.type[self.count] = type
        self.count += 1
        return self.count - 1

    def new_marker(self, node: int) -> int:
        marker = self.marker_count
        if marker == len(self.owner):
            self.grow_markers(_more(marker))
        self.marker_count += 1
        self.owner[marker] = node
        self.size[node] += 1
        self.last[node] ^= marker
        return marker

    def hang(self, child: int, marker: int) -> None:
        self.up[child] = marker
        self.below[marker] = child

    def node_of(self, marker: int) -> int:
        if self.joined.link[self.owner[marker]] > 0:  # Most owners are roots, and need no call.
            self.owner[marker] = self.joined.find(self.owner[marker])
        return self.owner[marker]

    def add_edge(self, one: int, other: int) -> None:
        arc = self.arc_count
        if arc + 2 > len(self.head):
            self.head = grown(self.head, _more(arc))
            self.next_arc = grown(self.next_arc, _more(arc))
        self.arc_count += 2
        self.head[arc] = other
        self.head[arc + 1] = one
        self.next_arc[arc] = self.first_arc[one]
        self.next_arc[arc + 1] = self.first_arc[other]
        self.first_arc[one] = arc
        self.first_arc[other] = arc + 1
        self.degree[one] += 1
        self.degree[other] += 1

    def list_neighbours(self, marker: int, at: int) -> int:
        """Write them to `neighbours` from `at` on, and return where they end. Arcs to gone markers drop out."""
        arc = self.first_arc[marker]
        self.first_arc[marker] = 0
        while arc:
            following = self.next_arc[arc]
            if self.degree[self.head[arc]] != GONE:
                self.neighbours[at] = self.head[arc]
                at += 1
                self.next_arc[arc] = self.first_arc[marker]
                self.first_arc[marker] = arc
            arc = following
        return at

    def split_off(self, node: int, first: int) -> int:
        """Move a list of markers of a clique or star to a new node (Algorithm 6). Returns the lower of the two."""
        other = self.new_node(self.type[node])
        inner = self.new_marker(other)
        outer = self.new_marker(node)
        marker = first
        while marker:
            self.owner[marker] = other
            self.size[node] -= 1
            self.size[other] += 1
            self.last[node] ^= marker
            self.last[other] ^= marker
            marker = self.following[marker]
        if self.type[node] == STAR:
            self.hub[other] = inner
            if self.owner[self.hub[node]] == other:
                self.hub[other] = self.hub[node]
                self.hub[node] = outer
        if self.owner[self.top[node]] == other:
            self.top[other] = self.top[node]
            self.hang(other, self.up[node])
            self.top[node] = outer
            self.hang(node, inner)
            return node
        self.top[other] = inner
        self.hang(other, outer)
        return other

    def join_to_parent(self, child: int) -> int:
        """Join two nodes that list their edges (Algorithm 8). Returns the marker put in another's place, or 0."""
        upper = self.up[child]
        lower = self.top[child]
        middle = self.list_neighbours(lower, 0)
        self.degree[lower] = GONE
        self.unite(self.node_of(upper), child)
        if middle == 1:  # The upper marker keeps its edges, and stands for the one neighbour of the lower.
            centre = self.neighbours[0]
            self.degree[centre] = GONE
            self.hang(self.below[centre], upper)
            self.perfect[upper] = self.perfect[centre]
            for i in range(self.list_neighbours(centre, 0)):
                self.degree[self.neighbours[i]] -= 1
                self.add_edge(upper, self.neighbours[i])
            return upper
        end = self.list_neighbours(upper, middle)
        self.degree[upper] = GONE
        for i in range(end):
            self.degree[self.neighbours[i]] -= 1
        for i in range(middle):
            for j in range(middle, end):
                self.add_edge(self.neighbours[i], self.neighbours[j])
        return 0

    def unite(self, parent: int, child: int) -> None:
        """Whichever of the two stands for both takes the parent's place in the tree."""
        node = self.joined.unite(parent, child)
        self.size[node] = self.size[parent] + self.size[child] - 2
        if node == child:
            self.top[child] = self.top[parent]
            self.hang(child, self.up[parent])


def grown(values: Ints, capacity: int) -> Ints:
    target = target_array = zeros(capacity)
    for i in range(len(values)):
        target[i] = values[i]
    return target_array


def _more(count: int) -> int:
    if count > 1_400_000_000:
        raise MemoryError("the split tree outgrows 32-bit indices")
    return count + count // 2 + 8
