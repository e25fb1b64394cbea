"""The loops behind a chord diagram: its rule of form, and which of its chords cross."""

from array import array

from gdformat.model.arrays import SCRATCH, Ints, zeros
from gdformat.model.errors import MalformedError
from gdformat.model.limits import Limits


def checked_word(n: int, word: list[int]) -> Ints:
    """Check that each chord is listed twice. O(n)."""
    if len(word) != 2 * n:
        raise MalformedError("form.word", f"{n} chords have {2 * n} ends", pointer="/word")
    seen = SCRATCH.zeros(n)
    for at in range(2 * n):
        chord = word[at]
        if not 0 <= chord < n or seen[chord] == 2:
            raise MalformedError("form.word", f"the chords are 0 to {n - 1}, each twice", pointer=f"/word/{at}")
        seen[chord] += 1
    return array("i", word)


def count_crossings(word: Ints) -> int:
    """A chord crosses those that opened after it and are open when it closes. O(n log n), by a Fenwick tree."""
    n = len(word) // 2
    rank = SCRATCH.zeros(n)  # From 1, in the order of opening.
    closed = SCRATCH.zeros(n + 1)  # The Fenwick tree of the closed chords, from the highest rank down.
    opened = 0
    total = 0
    for at in range(2 * n):
        if not rank[word[at]]:
            opened += 1
            rank[word[at]] = opened
            continue
        total += opened - rank[word[at]]
        node = n - rank[word[at]]
        while node:
            total -= closed[node]
            node &= node - 1
        node = n - rank[word[at]] + 1
        while node <= n:
            closed[node] += 1
            node += node & -node
    return total


def crossing_pairs(word: Ints, limits: Limits) -> Ints:
    """Each pair of crossing chords once, in no order. They are counted before any is listed."""
    count = count_crossings(word)
    limits.admit_edges(count)
    return first_crossings(word, count)


def first_crossings(word: Ints, most: int) -> Ints:
    """The first pairs that a sweep meets, up to `most`. O(n + most)."""
    result = zeros(2 * most)
    ends = result
    is_open = SCRATCH.zeros(len(word) // 2)
    stack = SCRATCH.zeros(len(word) // 2)  # The open chords, in the order of opening.
    height = 0
    filled = 0
    for at in range(len(word)):
        chord = word[at]
        if not is_open[chord]:
            is_open[chord] = 1
            stack[height] = chord
            height += 1
            continue
        height -= 1
        below = height
        other = stack[below]
        while other != chord:  # It crosses each chord above it, and each of those moves down by one.
            if filled == len(ends):
                return result
            ends[filled] = chord
            ends[filled + 1] = other
            filled += 2
            below -= 1
            stack[below], other = other, stack[below]
    return result if filled == len(ends) else result[:filled]
