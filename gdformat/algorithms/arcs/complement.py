"""The complement of a circular-arc graph, searched without its edges. Each search takes O(n log n).

A vertex v *misses* u if the *body* of u lies outside the *reach* of v. In a model both are the arc. In a concave-round
order the body is the vertex's place, and the reach its closed neighbourhood.

The method is this project's own. Concave-round orders are those of Tucker (1971).
"""

from array import array

from gdformat.algorithms.structures.permutations import gather
from gdformat.algorithms.structures.sorting import order_by
from gdformat.model.arrays import Ints, unset, zeros
from gdformat.model.matrix import Runs

_NEVER = 2**31 - 1


class Complement:
    """A *gap* is what a reach leaves of the circle. `by_begin` and `by_gap` sort by `begin` and `gap_begin`.

    Bodies and gaps run from a `begin` within the first turn up to an `end`, which is counted from the second.
    """

    def __init__(self, bodies: Runs, reaches: Runs) -> None:
        self.n = len(bodies.start)
        self.places = bodies.places
        self.bodies = bodies
        self.reaches = reaches
        self.begin = bodies.start
        self.end = zeros(self.n)
        self.gap_begin = gap_begin_array = zeros(self.n)
        self.gap_end = zeros(self.n)
        self._measure(bodies.length, reaches.start, reaches.length)
        self.by_begin = order_by([bodies.start])
        self.by_gap = order_by([gap_begin_array])

    def _measure(self, length: Ints, reach_start: Ints, reach_length: Ints) -> None:
        for v in range(self.n):
            self.end[v] = self.begin[v] - self.places + length[v]
            self.gap_begin[v] = (reach_start[v] + reach_length[v]) % self.places
            self.gap_end[v] = self.gap_begin[v] - reach_length[v]

    def misses(self, v: int, u: int) -> bool:
        return self.end[u] + (0 if self.begin[u] >= self.gap_begin[v] else self.places) <= self.gap_end[v]

    def missed_by(self, v: int) -> Ints:
        """A flag for each vertex."""
        flag = flag_array = zeros(self.n)
        for u in range(self.n):
            flag[u] = self.misses(v, u)
        return flag_array

    def among(self, vertices: Ints) -> "Complement":
        """On these, numbered by their place in the list, and on a circle of O(their number) places."""
        bodies = Runs(self.places, gather(self.bodies.start, vertices), gather(self.bodies.length, vertices))
        reaches = Runs(self.places, gather(self.reaches.start, vertices), gather(self.reaches.length, vertices))
        before = zeros(self.places + 1)  # How many places that begin or end a body lie before each.
        start = bodies.start
        length = bodies.length
        for v in range(len(start)):
            before[start[v] + 1] = before[(start[v] + length[v] - 1) % self.places + 1] = 1
        for v in range(self.places):
            before[v + 1] += before[v]
        return Complement(_compressed(bodies, before), _compressed(reaches, before))

    def total(self, weight: Ints) -> Ints:
        """For each vertex, the sum of the weights of those that it misses."""
        return self._gathered(weight, True)

    def greatest(self, weight: Ints) -> Ints:
        """Likewise their greatest weight, or 0."""
        return self._gathered(weight, False)

    def _gathered(self, weight: Ints, adding: bool) -> Ints:
        """Sweep two turns backwards, with a Fenwick tree of the bodies ahead by their ends."""
        tree = zeros(2 * self.places + 1)
        found = found_array = zeros(self.n)
        for u in range(self.n):
            if self.end[u] <= 0:
                _include(tree, 2 * self.places + self.end[u], weight[u], adding)
        waiting = self.n
        for i in range(self.n - 1, -1, -1):
            v = self.by_gap[i]
            while waiting and self.begin[self.by_begin[waiting - 1]] >= self.gap_begin[v]:
                waiting -= 1
                u = self.by_begin[waiting]
                _include(tree, self.places + self.end[u], weight[u], adding)
            node = self.places + self.gap_end[v]
            while node:
                found[v] = found[v] + tree[node] if adding else max(found[v], tree[node])
                node &= node - 1
        return found_array

    def search(self, roots: Ints, avoided: Ints, together: bool) -> tuple[Ints, Ints]:
        """Breadth first, from all roots together or from each one not yet reached, avoiding the flagged vertices.

        Returns the vertices as they are reached, and their depths, with -1 for the others.
        """
        size = 1
        while size <= self.n:
            size *= 2
        soonest = array("i", [_NEVER]) * (2 * size)  # A tree of the least end of the unreached bodies, by begin.
        leaf = zeros(self.n)
        first = zeros(self.places + 1)  # The first leaf that begins at each place or later.
        for i in range(self.n):
            v = self.by_begin[i]
            leaf[v] = size + i
            first[self.begin[v] + 1] += 1
            soonest[size + i] = _NEVER if avoided[v] else self.end[v]
        for i in range(self.places):
            first[i + 1] += first[i]
        for i in range(size - 1, 0, -1):
            soonest[i] = min(soonest[2 * i], soonest[2 * i + 1])
        order = order_array = zeros(self.n)
        depth = depth_array = unset(self.n)
        count = done = 0
        for i in range(len(roots)):
            if depth[roots[i]] < 0:
                _remove(soonest, leaf[roots[i]])
                depth[roots[i]] = 0
                order[count] = roots[i]
                count += 1
            while done < count and (not together or i == len(roots) - 1):
                v = order[done]
                node = _first_at_most(soonest, size + first[self.gap_begin[v]], self.gap_end[v])
                # Or a body in the next turn.
                node = node or _first_at_most(soonest, size, self.gap_end[v] - self.places)
                if node:
                    _remove(soonest, node)
                    order[count] = self.by_begin[node - size]
                    depth[order[count]] = depth[v] + 1
                    count += 1
                else:
                    done += 1
        return order_array[:count], depth_array


def _compressed(runs: Runs, before: Ints) -> Runs:
    """In place: only the places that `before` counts stay."""
    places = runs.places
    kept = before[places]
    start = runs.start
    length = runs.length
    for v in range(len(start)):
        end = start[v] + length[v]
        length[v] = (before[end] if end <= places else kept + before[end - places]) - before[start[v]]
        start[v] = before[start[v]] % kept
    return Runs(kept, runs.start, runs.length)


def _include(tree: Ints, node: int, weight: int, adding: bool) -> None:
    """Add a weight to a Fenwick tree of sums, or of maxima."""
    while node < len(tree) and (weight != 0 if adding else weight > tree[node]):
        tree[node] = tree[node] + weight if adding else weight
        node += node & -node


def _remove(tree: Ints, node: int) -> None:
    """Take a leaf out of a tree of minima."""
    tree[node] = _NEVER
    while node > 1 and tree[node >> 1] < min(tree[node], tree[node ^ 1]):
        tree[node >> 1] = min(tree[node], tree[node ^ 1])
        node >>= 1


def _first_at_most(tree: Ints, node: int, bound: int) -> int:
    """The first leaf from this one on with at most that value, or 0."""
    if tree[1] > bound:
        return 0
    while tree[node] > bound:
        while node & 1:
            node >>= 1
        if not node:
            return 0
        node += 1
    while 2 * node < len(tree):
        node = 2 * node + (tree[2 * node] > bound)
    return node
