"""Arcs that meet pairwise and have no common place: three or more whose gaps are a minimal cover. O(n log n).

Cut the circle at its last place. Arcs that miss it are *intervals*; the others have a *gap* that is one. A place lies
in at most two gaps of a minimal cover, so the family has one or two intervals, and gaps that cover what those share.
One sweep finds either a single gap that does so and holds neither interval, or a chain of gaps.
"""

from heapq import heappop, heappush

from gdformat.algorithms.structures.union_find import root_of
from gdformat.model.arrays import SCRATCH, Ints, unset, zeros
from gdformat.model.matrix import Runs

# What the sweep lists at each place, in this order: open gaps that begin there, open intervals that begin there, and
# the place itself while no closed gap covers it.
_GAP, _INTERVAL, _BARE = 0, 1, 2


def non_helly_family(runs: Runs) -> list[int] | None:
    """A minimal one, in which each arc's gap begins within that of the arc before it, or just after it."""
    places = runs.places
    start = runs.start
    length = runs.length
    lefts = zeros(len(start))
    rights = zeros(len(start))
    kinds = zeros(len(start))
    left = lefts
    right = rights
    kind = kinds
    for v in range(len(start)):
        if length[v] < places - start[v]:
            kind[v] = _INTERVAL
            left[v] = start[v]
            right[v] = start[v] + length[v] - 1
        else:
            left[v] = start[v] - places + length[v]
            right[v] = start[v] - 1
    pair = _covered_pair(places, lefts, rights, kinds)
    return None if pair is None else _family(places, lefts, rights, kinds, pair[0], pair[1])


def _covered_pair(places: int, left: Ints, right: Ints, kind: Ints) -> tuple[int, int] | None:
    """The interval that ends first and the one that begins last, which may be the same."""
    first_closing = SCRATCH.unset(2 * places)
    next_closing = SCRATCH.zeros(len(left))
    count = SCRATCH.zeros(3 * places)  # How many stand at each slot of the list, or will.
    for v in range(len(left)):
        if left[v] <= right[v]:
            next_closing[v] = first_closing[2 * right[v] + kind[v]]
            first_closing[2 * right[v] + kind[v]] = v
            count[3 * left[v] + kind[v]] += 1
    listed = _SlotList(3 * places)
    onward = SCRATCH.zeros(places + 1)  # Leads to the next place at which an interval begins that is not closed.
    for at in range(places + 1):
        onward[at] = at + (at < places and count[3 * at + _INTERVAL] == 0)
    ended_last = SCRATCH.unset(places + 1)  # A Fenwick tree of the closed intervals, by where they begin.
    bare = SCRATCH.zeros(places)
    bare_count = 0
    for at in range(places - 1):
        for slot in range(3 * at, 3 * at + 3):
            if count[slot] or slot == 3 * at + _BARE:
                listed.append(slot)
        bare[bare_count] = at
        bare_count += 1
        v = first_closing[2 * at + _INTERVAL]
        begin = listed.last_chain() if v >= 0 else -1
        while v >= 0:
            if left[v] <= begin:
                return v, _open_interval(left, right, kind, begin, at)
            node = left[v] + 1
            while node <= places:
                ended_last[node] = v
                node += node & -node
            count[3 * left[v] + _INTERVAL] -= 1
            if count[3 * left[v] + _INTERVAL] == 0:
                listed.remove(3 * left[v] + _INTERVAL)
                onward[left[v]] += 1
            v = next_closing[v]
        v = first_closing[2 * at + _GAP]
        while v >= 0:
            begin = root_of(onward, left[v])
            node = left[v] if begin <= at else 0
            while node:
                if ended_last[node] >= 0 and right[ended_last[node]] >= begin:
                    return ended_last[node], _open_interval(left, right, kind, begin, at + 1)
                node &= node - 1
            count[3 * left[v] + _GAP] -= 1
            if count[3 * left[v] + _GAP] == 0:
                listed.remove(3 * left[v] + _GAP)
            while bare_count and bare[bare_count - 1] >= left[v]:
                bare_count -= 1
                listed.remove(3 * bare[bare_count] + _BARE)
            v = next_closing[v]
    return None


class _SlotList:
    """A linked list of rising slots. Where a gap directly follows an interval, closed gaps cover the way between."""

    def __init__(self, slots: int) -> None:
        self.before = SCRATCH.unset(slots)
        self.after = SCRATCH.unset(slots)
        self.last = -1
        self.chains: list[int] = []  # A heap of the intervals' slots, negated, that a gap has directly followed.

    def append(self, slot: int) -> None:
        self._link(self.last, slot)
        self.last = slot

    def remove(self, slot: int) -> None:
        if slot == self.last:
            self.last = self.before[slot]
        self._link(self.before[slot], self.after[slot])
        self.after[slot] = -1

    def last_chain(self) -> int:
        """The last place at which an interval begins that a gap directly follows, or -1."""
        while self.chains:
            slot = -self.chains[0]
            if self.after[slot] % 3 == _GAP:
                return slot // 3
            heappop(self.chains)
        return -1

    def _link(self, one: int, other: int) -> None:
        if one >= 0:
            self.after[one] = other
        if other >= 0:
            self.before[other] = one
        if one % 3 == _INTERVAL and other % 3 == _GAP:
            heappush(self.chains, -one)


def _open_interval(left: Ints, right: Ints, kind: Ints, begin: int, held: int) -> int:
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
        if (left[v] <= left[earlier] and right[earlier] <= right[v]) or (
            left[v] <= left[later] and right[later] <= right[v]
        ):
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
    return [later, *gaps] if right[gaps[-1]] >= right[later] else [later, *gaps, earlier]
