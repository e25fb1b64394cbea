# cython: wraparound=False, initializedcheck=False
"""Arcs that meet pairwise and have no common place: three or more whose gaps are a minimal cover. O(n log n).

Cut the circle at its last place. Arcs that miss it are *intervals*; the others have a *gap* that is one. A place lies
in at most two gaps of a minimal cover, so the family has one or two intervals, and gaps that cover what those share.
One sweep finds either a single gap that does so and holds neither interval, or a chain of gaps.

The sweep is this project's own. Such families are the obstacles of Joeris et al. (2011).
"""

from heapq import heappop, heappush

from gdformat.algorithms.structures.union_find import root_of
from gdformat.model.arrays import SCRATCH, Ints, unset
from gdformat.model.matrix import Runs

# A *span* is an interval or a gap, from the place `left` to `right`. It is *closed* once the sweep has passed its end.
# The place p has three slots, 3p plus one of these: for the open gaps that begin there, for the open intervals that
# begin there, and for the place itself while no closed gap covers it.
_GAP, _INTERVAL, _UNCOVERED = 0, 1, 2


def non_helly_family(runs: Runs) -> list[int] | None:
    """A minimal one, in which each arc's gap begins within that of the arc before it, or just after it."""
    places = runs.places
    start = runs.start
    length = runs.length
    left = SCRATCH.zeros(len(start))
    right = SCRATCH.zeros(len(start))
    kind = SCRATCH.zeros(len(start))
    for v in range(len(start)):
        if length[v] < places - start[v]:
            kind[v] = _INTERVAL
            left[v] = start[v]
            right[v] = start[v] + length[v] - 1
        else:
            left[v] = start[v] - places + length[v]
            right[v] = start[v] - 1
    pair = _covered_pair(places, left, right, kind)
    return None if pair is None else _family(places, left, right, kind, pair[0], pair[1])


def _covered_pair(places: int, left: Ints, right: Ints, kind: Ints) -> tuple[int, int] | None:
    """The interval that ends first and the one that begins last, which may be the same."""
    first_closing = SCRATCH.unset(2 * places)  # Linked lists of the spans, by their right end and kind.
    next_closing = SCRATCH.zeros(len(left))
    slots = _SlotList(places)
    for v in range(len(left)):
        if left[v] <= right[v]:
            next_closing[v] = first_closing[2 * right[v] + kind[v]]
            first_closing[2 * right[v] + kind[v]] = v
            slots.count[3 * left[v] + kind[v]] += 1
    next_open = SCRATCH.zeros(places + 1)  # Its roots are the places at which an interval begins that is not closed.
    for at in range(places + 1):
        next_open[at] = at + (at < places and slots.count[3 * at + _INTERVAL] == 0)
    closed = _ClosedIntervals(places)
    for at in range(places - 1):
        slots.enter(at)
        v = first_closing[2 * at + _INTERVAL]
        begin = slots.last_chain() if v >= 0 else -1
        while v >= 0:  # Does a chain of gaps cover what this interval shares with a later one?
            if left[v] <= begin:
                return v, _open_interval(left, right, kind, begin, at)
            closed.add(v, left[v])
            if slots.close(3 * left[v] + _INTERVAL):
                next_open[left[v]] += 1
            v = next_closing[v]
        v = first_closing[2 * at + _GAP]
        while v >= 0:  # Does this gap alone cover what a closed interval shares with an open one?
            begin = root_of(next_open, left[v])
            earlier = closed.spanning(left[v], begin, right) if begin <= at else -1
            if earlier >= 0:
                return earlier, _open_interval(left, right, kind, begin, at + 1)
            slots.close(3 * left[v] + _GAP)
            slots.cover_from(left[v])
            v = next_closing[v]
    return None


class _ClosedIntervals:
    """A Fenwick tree by left end. Intervals come as they end, so a node holds the one of its range that ends last."""

    def __init__(self, places: int) -> None:
        self.tree = SCRATCH.unset(places + 1)

    def add(self, interval: int, left: int) -> None:
        node = left + 1
        while node < len(self.tree):
            self.tree[node] = interval
            node += node & -node

    def spanning(self, before: int, reached: int, right: Ints) -> int:
        """One that begins before the first place and ends at the second or later, or -1."""
        node = before
        while node:
            if self.tree[node] >= 0 and right[self.tree[node]] >= reached:
                return self.tree[node]
            node &= node - 1
        return -1


class _SlotList:
    """A linked list of the slots in use. Where a gap directly follows an interval, closed gaps cover the way there."""

    def __init__(self, places: int) -> None:
        self.count = SCRATCH.zeros(3 * places)  # The spans of each slot that are not closed.
        self.before = SCRATCH.unset(3 * places)
        self.after = SCRATCH.unset(3 * places)
        self.last = -1
        self.uncovered = SCRATCH.zeros(places)  # A stack of the places that no closed gap covers.
        self.uncovered_count = 0
        self.chains: list[int] = []  # A heap of the intervals' slots, negated, that a gap has directly followed.

    def enter(self, place: int) -> None:
        for slot in range(3 * place, 3 * place + 3):
            if self.count[slot] or slot == 3 * place + _UNCOVERED:
                self._link(self.last, slot)
                self.last = slot
        self.uncovered[self.uncovered_count] = place
        self.uncovered_count += 1

    def close(self, slot: int) -> bool:
        """Close one of its spans. True if that was the last."""
        self.count[slot] -= 1
        if self.count[slot] == 0:
            self._remove(slot)
        return self.count[slot] == 0

    def cover_from(self, place: int) -> None:
        while self.uncovered_count and self.uncovered[self.uncovered_count - 1] >= place:
            self.uncovered_count -= 1
            self._remove(3 * self.uncovered[self.uncovered_count] + _UNCOVERED)

    def last_chain(self) -> int:
        """The last place at which an interval begins that a gap directly follows, or -1."""
        while self.chains:
            slot = -self.chains[0]
            if self.after[slot] % 3 == _GAP:
                return slot // 3
            heappop(self.chains)
        return -1

    def _remove(self, slot: int) -> None:
        if slot == self.last:
            self.last = self.before[slot]
        self._link(self.before[slot], self.after[slot])
        self.after[slot] = -1

    def _link(self, one: int, other: int) -> None:
        if one >= 0:
            self.after[one] = other
        if other >= 0:
            self.before[other] = one
        if one % 3 == _INTERVAL and other % 3 == _GAP:
            heappush(self.chains, -one)


def _open_interval(left: Ints, right: Ints, kind: Ints, begin: int, held: int) -> int:
    """One that begins at `begin`, and ends at `held` or later."""
    v = 0
    while kind[v] != _INTERVAL or left[v] != begin or right[v] < held:
        v += 1
    return v


def _family(places: int, left: Ints, right: Ints, kind: Ints, earlier: int, later: int) -> list[int]:
    """Cover what two intervals share with the fewest gaps that hold neither."""
    farthest = unset(places)  # Of such gaps that begin at each place.
    for v in range(len(left)):
        if kind[v] != _GAP or left[v] > right[v]:
            continue
        holds_earlier = left[v] <= left[earlier] and right[earlier] <= right[v]
        holds_later = left[v] <= left[later] and right[later] <= right[v]
        if holds_earlier or holds_later:
            continue
        if farthest[left[v]] < 0 or right[v] > right[farthest[left[v]]]:
            farthest[left[v]] = v
    gaps = []
    best = -1
    uncovered = left[later]
    for at in range(right[earlier] + 1):
        if farthest[at] >= 0 and (best < 0 or right[farthest[at]] > right[best]):
            best = farthest[at]
        if at == uncovered:
            gaps.append(best)
            uncovered = right[best] + 1
    if left[gaps[0]] <= left[earlier]:
        return [*gaps, earlier]
    return [later, *gaps] if right[gaps[len(gaps) - 1]] >= right[later] else [later, *gaps, earlier]
