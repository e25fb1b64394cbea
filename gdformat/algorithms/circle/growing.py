# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""A split tree that grows with a chord diagram at each prime node, whose chords are the node's markers.

Gioan, Paul, Tedder and Corneil, "Practical and efficient circle graph recognition" (2014). In LexBFS order, the graph
stays a circle graph exactly when, at each node that is to get the vertex, the markers that are not empty have one end
each in a run of the diagram, with the mixed ones outermost. The joins then put these runs side by side, and the new
chord goes round them all. The work is linear in the markers that the split tree's own insertion reads.

A *port* is one side of a chord's end, as numbered in `chords`, so `port >> 2` is its marker.
"""

from gdformat.algorithms.circle.chords import Chords
from gdformat.algorithms.split.forest import Forest, grown
from gdformat.algorithms.split.growing import Grower
from gdformat.model.arrays import SCRATCH
from gdformat.model.split.node_types import PRIME, STAR

_MOST_MARKERS = 1 << 29


class ChordGrower(Grower):
    """Once it `is_stuck`, the graph so far is no circle graph, and the diagrams mean nothing."""

    def __init__(self, forest: Forest, n: int) -> None:
        Grower.__init__(self, forest, n)
        self.is_stuck = False
        self.chords = Chords(len(self.forest.owner))
        self.mixed = SCRATCH.zeros(len(self.forest.owner))  # The last round in which the marker was mixed,
        self.inward = SCRATCH.zeros(len(self.forest.owner))  # and its port that then faced the rest of its run.
        self.in_run = SCRATCH.zeros(len(self.forest.owner))  # Flags the window of `slide`; all 0 between calls.
        self.row = SCRATCH.zeros(4)  # The markers of a cleaned clique or star.
        self.first = 0  # The outermost ports of the run that was found last.
        self.last = 0

    def make_room(self) -> None:
        """For every marker that the forest can hold."""
        capacity = len(self.forest.owner)
        if capacity > len(self.mixed):
            if capacity > _MOST_MARKERS:
                raise MemoryError("the chord diagrams outgrow 32-bit indices")
            self.chords.reserve(capacity)
            self.mixed = grown(self.mixed, capacity)
            self.inward = grown(self.inward, capacity)
            self.in_run = grown(self.in_run, capacity)

    def prepare(self, node: int) -> None:
        f = self.forest
        self.make_room()
        mixed_count = 0
        marker = f.first_marked[node]
        while marker:
            if f.perfect[marker] != self.round:
                self.mixed[marker] = self.round
                mixed_count += 1
            marker = f.following[marker]
        type = f.type[node]
        Grower.prepare(self, node)
        self.make_room()
        if self.is_stuck or mixed_count > 2:
            self.is_stuck = True
            return
        if type != PRIME:
            self.lay_out_cleaned(type == STAR)
        count = 0
        seed = 0
        marker = f.first_marked[node] if type == PRIME else self.kept
        while marker:
            if self.is_seen(marker):
                count += 1
                seed = marker
            marker = f.following[marker]
        if self.find_run(seed, count, mixed_count):
            self.inward[self.first >> 2] = self.first ^ 1
            self.inward[self.last >> 2] = self.last ^ 1

    def lay_out_cleaned(self, is_star: bool) -> None:
        """The diagram of the three or four markers in `kept` that has a run, if any has."""
        f = self.forest
        centre = f.hub[f.node_of(self.kept)] if is_star else 0
        self.row[0] = centre
        begin = 1 if is_star else 0
        count = self.list_kept(self.list_kept(begin, centre, False, True), centre, True, False)
        if count - begin == 3:  # The perfect marker goes between the two mixed ones.
            self.row[begin], self.row[begin + 1] = self.row[begin + 1], self.row[begin]
        self.chords.lay_out(self.row, self.list_kept(count, centre, False, False), is_star)

    def list_kept(self, at: int, but: int, mixed: bool, perfect: bool) -> int:
        """Write the kept markers in one state to `row` from `at` on, and return where they end."""
        f = self.forest
        marker = self.kept
        while marker:
            is_mixed = self.mixed[marker] == self.round
            is_perfect = f.perfect[marker] == self.round
            if marker != but and is_mixed == mixed and is_perfect == perfect:
                self.row[at] = marker
                at += 1
            marker = f.following[marker]
        return at

    def join(self, child: int) -> int:
        f = self.forest
        if self.is_stuck:
            return f.join_to_parent(child)
        upper = f.up[child]
        lower = f.top[child]
        self.chords.join(self.inward[upper], self.inward[lower])
        if f.degree[lower] == 1:  # The forest lets the upper marker stand for the lower one's neighbour.
            f.list_neighbours(lower, 0)
            centre = f.neighbours[0]
            self.chords.rename(centre, upper)
            self.mixed[upper] = self.mixed[centre]
            self.inward[upper] = 4 * upper + (self.inward[centre] & 3)
        return f.join_to_parent(child)

    def attach(self, node: int) -> None:
        f = self.forest
        Grower.attach(self, node)
        self.make_room()
        marker = f.last[node]
        if not self.is_stuck and self.find_run(f.head[f.first_arc[marker]], f.degree[marker], 0):
            self.chords.add(marker, self.first, self.last)

    def is_seen(self, marker: int) -> bool:
        """Whether it is perfect or mixed."""
        return self.forest.perfect[marker] == self.round or self.mixed[marker] == self.round

    def find_run(self, seed: int, count: int, mixed_count: int) -> bool:
        """Find a run with one end of each of the `count` seen markers, of which `seed` is one; or get stuck."""
        self.is_stuck = not (self.slide(4 * seed, count, mixed_count) or self.slide(4 * seed + 2, count, mixed_count))
        return not self.is_stuck

    def slide(self, port: int, count: int, mixed_count: int) -> bool:
        """Move a window of distinct seen markers over all the runs that hold this end."""
        chords = self.chords
        steps = count
        # Go back to where the first such run could begin.
        while steps < 2 * count - 1 and self.is_seen(chords.link[port] >> 2):
            port = chords.link[port] ^ 1
            steps += 1
        self.first = port
        size = 0
        found = False
        while steps and not found and self.is_seen(port >> 2):
            while self.in_run[port >> 2]:  # The chord's other end must leave the window first.
                self.in_run[self.first >> 2] = 0
                self.first = chords.link[self.first ^ 1]
                size -= 1
            self.in_run[port >> 2] = 1
            size += 1
            self.last = port ^ 1
            outermost = (self.mixed[self.first >> 2] == self.round) + (self.mixed[port >> 2] == self.round)
            found = size == count and outermost == mixed_count
            port = chords.link[port ^ 1]
            steps -= 1
        port = self.first
        for _ in range(size):
            self.in_run[port >> 2] = 0
            port = chords.link[port ^ 1]
        return found
