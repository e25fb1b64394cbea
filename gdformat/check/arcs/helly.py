"""Whether a model is Helly, in O(n log n) and without its edges.

Cut the circle at its last place. Arcs that miss it are *intervals*, and the gaps of the others are intervals too. A
least family that meets pairwise with no common place has one or two intervals, and the gaps of its other arcs cover
what those share and hold neither. A sweep looks for one such gap, and for a chain of two or more.

An interval or a gap is *open* while the sweep is in it, and *closed* once the sweep has passed it.
"""

from gdformat.model.arrays import Ints, unset, zeros
from gdformat.model.matrix import Runs

# The marks at each place, in this order: an open gap begins, an open interval begins, no closed gap covers the place.
_GAP, _INTERVAL, _UNCOVERED = 0, 1, 2


def non_helly_arcs(runs: Runs) -> list[int]:
    """Arcs among which some meet pairwise and have no common place, or none. No two endpoints may coincide."""
    suspects = _arcs_in_short_covers(runs)
    if len(suspects) < 3:
        return []
    start = runs.start
    length = runs.length
    places = runs.places
    starting = unset(places)  # The suspect that starts, or ends, at each place.
    ending = unset(places)
    for v in suspects:
        starting[start[v]] = v
        ending[(start[v] + length[v] - 1) % places] = v
    marks = _Marks(3 * places)
    latest_end = unset(places + 1)  # A Fenwick tree of the ends of the closed intervals, by where they begin.
    uncovered = zeros(places)  # A stack of the places that have that mark, rising.
    height = 0
    for at in range(places - 1):
        v = ending[at - 1]  # An arc's gap begins after its end, and closes before its start.
        if v >= 0 and _has_gap(start[v], length[v], places):
            marks.put(3 * at + _GAP, True)
        v = starting[at]
        if v >= 0 and _is_interval(start[v], length[v], places):
            marks.put(3 * at + _INTERVAL, True)
        marks.put(3 * at + _UNCOVERED, True)
        uncovered[height] = at
        height += 1
        v = ending[at]
        if v >= 0 and _is_interval(start[v], length[v], places):
            # From the start of this interval or a later one, closed gaps and then an open one cover all up to here.
            if marks.chain[1] >= 3 * start[v]:
                return suspects
            marks.put(3 * start[v] + _INTERVAL, False)
            _record_end(latest_end, start[v], at)
        v = starting[at + 1]
        if v >= 0 and _has_gap(start[v], length[v], places):
            begin = start[v] - places + length[v]
            # An open interval begins in this gap, and meets a closed one that began before the gap.
            if marks.first_interval_from(3 * begin) <= 3 * _latest_end_before(latest_end, begin) + _INTERVAL:
                return suspects
            marks.put(3 * begin + _GAP, False)
            while height and uncovered[height - 1] >= begin:
                height -= 1
                marks.put(3 * uncovered[height] + _UNCOVERED, False)
    return []


def _is_interval(start: int, length: int, places: int) -> bool:
    return start + length < places


def _has_gap(start: int, length: int, places: int) -> bool:
    """Whether an arc holds the last place and not all places, so that its gap is an interval."""
    return start + length >= places > length


class _Marks:
    """A segment tree over the slots 3 · place + mark. Each node has four of the marked slots below it, or -1."""

    def __init__(self, slots: int) -> None:
        self.size = 1  # The number of leaves. The root is node 1.
        while self.size < slots:
            self.size *= 2
        self.first = unset(2 * self.size)
        self.last = unset(2 * self.size)
        self.interval = unset(2 * self.size)  # The first that marks an interval.
        self.chain = unset(2 * self.size)  # The last that marks an interval, and whose next mark is a gap.

    def put(self, slot: int, marked: bool) -> None:
        node = self.size + slot
        self.first[node] = self.last[node] = slot if marked else -1
        self.interval[node] = slot if marked and slot % 3 == _INTERVAL else -1
        while node > 1:
            node >>= 1
            left = 2 * node
            right = left + 1
            self.first[node] = self.first[left] if self.first[left] >= 0 else self.first[right]
            self.last[node] = max(self.last[left], self.last[right])
            self.interval[node] = self.interval[left] if self.interval[left] >= 0 else self.interval[right]
            self.chain[node] = max(self.chain[left], self.chain[right])
            if self.last[left] % 3 == _INTERVAL and self.first[right] % 3 == _GAP:
                self.chain[node] = max(self.chain[node], self.last[left])

    def first_interval_from(self, slot: int) -> int:
        """For a gap's slot. With none, a number above all slots."""
        node = self.size + slot
        while node > 1:
            if node & 1 == 0 and self.interval[node + 1] >= 0:
                return self.interval[node + 1]
            node >>= 1
        return self.size


def _record_end(tree: Ints, begin: int, end: int) -> None:
    """Ends come in rising order, so each is the latest so far."""
    node = begin + 1
    while node < len(tree):
        tree[node] = end
        node += node & -node


def _latest_end_before(tree: Ints, place: int) -> int:
    """Of the intervals that begin before the place, or -1."""
    result = -1
    node = place
    while node:
        result = max(result, tree[node])
        node &= node - 1
    return result


def _arcs_in_short_covers(runs: Runs) -> list[int]:
    """Those in a cover of the circle by three arcs or fewer, as each arc of such a family is with two others."""
    places = runs.places
    start = runs.start
    length = runs.length
    ahead = zeros(places)  # How far beyond each place one arc through it goes.
    for v in range(len(start)):
        ahead[start[v]] = length[v] - 1
    for i in range(2 * places):
        ahead[(i + 1) % places] = max(ahead[(i + 1) % places], ahead[i % places] - 1)
    found = []
    for v in range(len(start)):
        reach = start[v] + length[v] - 1
        reach += ahead[reach % places]
        if reach + ahead[reach % places] - places >= start[v]:
            found.append(v)
    return found
