"""The replay of a lower bound: whether a small graph has any tree of width at most k.

Some node of such a tree has at most half of the vertices in each direction. So it is enough to find the sets of that
size that can lie below a node, and to look for three that cover the graph.
"""

from array import array

from gdformat.check.replays.rank.cut import Cut
from gdformat.check.report import Report

MOST_VERTICES = 62


def has_tree(report: Report, layers: list[list[int]], k: int) -> bool:
    """The rows of each layer are bit sets."""
    n = len(layers[0])
    small = k // len(layers)  # No set of this size has a rank above k.
    if n <= max(3 * small, 1):
        return True
    everyone = (1 << n) - 1
    by_size = [array("q") for _ in range(n + 1)]
    for side in _narrow_cuts(report, Cut(layers), k, small):
        by_size[side.bit_count()].append(side)
        by_size[n - side.bit_count()].append(everyone ^ side)
    built: set[int] = set()
    listed: list[array[int]] = []

    def splits(whole: int) -> bool:
        """Into two sets, each small or built."""
        size = whole.bit_count()
        if size <= max(2 * small, 1):
            return True
        for larger in range((size + 1) // 2, min(size, len(listed))):
            report.spend(1 + len(listed[larger]) // 256)
            if any(size - larger <= small or whole ^ part in built for part in _subsets(listed[larger], whole)):
                return True
        return False

    for size in range(n // 2 + 1):
        listed.append(array("q", filter(splits, by_size[size])))
        built.update(listed[size])
        if 3 * size >= n and any(splits(everyone ^ side) for side in listed[size]):
            return True
    return False


def _narrow_cuts(report: Report, cut: Cut, k: int, small: int) -> "array[int]":
    """The side without vertex 0 of each cut of rank at most k, unless a side is small. Grown a vertex at a time."""
    sides = array("q", [0])
    for vertex in range(1, cut.n):
        report.spend(1 + len(sides) // 2)
        earlier, sides = sides, array("q", [0]) * (2 * len(sides))
        del sides[_place_vertex(report, cut, vertex, k, small, earlier, sides) :]
    return sides


def _place_vertex(
    report: Report, cut: Cut, vertex: int, k: int, small: int, earlier: "array[int]", sides: "array[int]"
) -> int:
    """From the narrow cuts of the vertices before it, write those with it to `sides`. Returns how many there are."""
    one = 1
    to_come = cut.n - 1 - vertex
    kept = 0
    for i in range(len(earlier)):
        if i % 32768 == 32767:
            report.advance(i, len(earlier))
        side = earlier[i]
        size = _size(side)
        rest = ((one << vertex) - 1) ^ side
        rest_may_grow = side_may_grow = True
        if min(size, vertex - size) >= small:
            is_near = 2 * size <= vertex  # Either side has the same rank, and the smaller has fewer rows.
            room = k - (cut.place(side, rest) if is_near else cut.place(rest, side))
            rest_may_grow = (cut.gain_far(vertex) if is_near else cut.gain_near(vertex)) <= room
            side_may_grow = (cut.gain_near(vertex) if is_near else cut.gain_far(vertex)) <= room
        if rest_may_grow and min(size, vertex - size + 1) + to_come > small:
            sides[kept] = side
            kept += 1
        if side_may_grow and min(size + 1, vertex - size) + to_come > small:
            sides[kept] = side | one << vertex
            kept += 1
    return kept


def _size(side: int) -> int:
    size = 0
    while side:
        side &= side - 1
        size += 1
    return size


def _subsets(sets: "array[int]", whole: int) -> list[int]:
    return [sets[i] for i in range(len(sets)) if sets[i] & whole == sets[i]]
