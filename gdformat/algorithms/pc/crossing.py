"""Which rows of a circular-ones order cross: each holds a column that the other lacks, and they share a one and a zero.

Cut the circle at place 0 and complement the rows that hold it. The rows are then intervals, which cross by overlapping.

The components take linear time, and a path O(n log n), for n rows and places.

The method is this project's own. Components of crossing rows are the C nodes of Hsu and McConnell (2003).
"""

from gdformat.algorithms.structures.permutations import identity, inverse
from gdformat.algorithms.structures.sorting import counted_back, group_starts, order_by
from gdformat.model.arrays import Ints, zeros
from gdformat.model.matrix import Runs


def as_intervals(runs: Runs) -> tuple[Ints, Ints, Ints]:
    """The rows with two ones and two zeros or more, and for each its first place and the one after its last."""
    places = runs.places
    start = runs.start
    length = runs.length
    rows = rows_array = zeros(len(start))
    low = low_array = zeros(len(start))
    high = high_array = zeros(len(start))
    count = 0
    for row in range(len(start)):
        if 2 <= length[row] <= places - 2:
            end = start[row] + length[row]
            holds_cut = start[row] == 0 or end > places
            rows[count] = row
            low[count] = end % places if holds_cut else start[row]
            high[count] = (start[row] or places) if holds_cut else end
            count += 1
    return rows_array[:count], low_array[:count], high_array[:count]


def components(low_array: Ints, high_array: Ints, places: int) -> Ints:
    """For each interval, the first of its component of the crossing graph. O(intervals + places).

    A sweep keeps a stack of groups. An interval that closes crosses all those that opened later and are still open.
    """
    low, high = low_array, high_array
    count = len(low)
    opening = order_by([low_array, counted_back(high, places)])
    turn = inverse(opening)  # When each interval opens.
    closing = order_by([high_array, counted_back(turn, count)])
    leader = leader_array = identity(count)
    stack = zeros(count)  # The first interval of each group,
    still_open = zeros(count)  # and how many of the group are open.
    height = 0
    opened = 0
    for i in range(count):
        while opened < count and low[opening[opened]] < high[closing[i]]:
            stack[height] = opening[opened]
            still_open[height] = 1
            height += 1
            opened += 1
        while turn[stack[height - 1]] > turn[closing[i]]:
            height -= 1
            leader[stack[height]] = stack[height - 1]
            still_open[height - 1] += still_open[height]
        still_open[height - 1] -= 1
        height -= still_open[height - 1] == 0
    for i in range(count):
        leader[opening[i]] = leader[leader[opening[i]]]
    return leader_array


def crossing_path(low: Ints, high: Ints, places: int, source: int, target: int) -> list[int]:
    """A shortest path in the crossing graph, by a breadth-first search that builds no edge. O(n log n)."""
    rightwards = _Reach(low, high, places)
    leftwards = _Reach(counted_back(high, places), counted_back(low, places), places)
    came_from = {source: source}
    queue = [source]
    for interval in queue:
        if interval == target:
            break
        for other in rightwards.take_crossing(interval) + leftwards.take_crossing(interval):
            if other not in came_from:
                came_from[other] = interval
                queue.append(other)
    path = [target]
    while path[-1] != source:
        path.append(came_from[path[-1]])
    return path


class _Reach:
    """A tree of maxima over the intervals in order of their first places: how far they reach."""

    def __init__(self, low: Ints, high: Ints, places: int) -> None:
        self.low = low
        self.high = high
        self.order = order_by([low])
        self.before = group_starts(low, places + 1)
        self.reach = zeros(2 * len(low))
        self._fill()

    def _fill(self) -> None:
        count = len(self.low)
        for node in range(2 * count - 1, 0, -1):
            self.reach[node] = self.high[self.order[node - count]] if node >= count else self._of_children(node)

    def _of_children(self, node: int) -> int:
        return max(self.reach[2 * node], self.reach[2 * node + 1])

    def take_crossing(self, interval: int) -> list[int]:
        """Remove and return the intervals that begin inside this one and end beyond it."""
        taken: list[int] = []
        left = len(self.low) + self.before[self.low[interval] + 1]
        right = len(self.low) + self.before[self.high[interval]]
        while left < right:
            if left & 1:
                self._take_below(left, self.high[interval], taken)
            if right & 1:
                self._take_below(right - 1, self.high[interval], taken)
            left = (left + 1) >> 1
            right >>= 1
        return taken

    def _take_below(self, top: int, bound: int, taken: list[int]) -> None:
        while self.reach[top] > bound:
            node = top
            while node < len(self.low):
                node = 2 * node + (self.reach[2 * node] <= bound)
            taken.append(self.order[node - len(self.low)])
            self.reach[node] = 0
            while node > 1:
                node >>= 1
                self.reach[node] = self._of_children(node)
