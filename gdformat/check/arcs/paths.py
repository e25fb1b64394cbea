"""Paths in the graph of an arc model, and in its complement, without their edges. No two endpoints coincide."""

from array import array

from gdformat.model.arrays import Ints, unset, zeros
from gdformat.model.matrix import Runs


def are_joined_in_gap(runs: Runs, avoided: int, one: int, other: int) -> bool:
    """Whether a path joins two arcs among those that miss a third. Those are intervals of its gap. O(n)."""
    places = runs.places
    start = runs.start
    length = runs.length
    first = start[avoided] + length[avoided]
    reach = unset(places)  # The last place of the interval that starts at each, both counted from the gap's first.
    for v in range(len(start)):
        at = (start[v] - first) % places
        if at + length[v] <= places - length[avoided]:
            reach[at] = at + length[v] - 1
    begin = (start[one] - first) % places
    end = (start[other] - first) % places
    covered = -1  # The last place of any interval that has started.
    for at in range(max(begin, end)):
        covered = max(covered, reach[at])
        if min(begin, end) <= at and covered <= at:
            return False
    return reach[begin] >= 0 and reach[end] >= 0


def complement_depths(runs: Runs, allowed: Ints, roots: Ints) -> Ints:
    """Search the complement on the allowed arcs from each root not yet reached; -1 for the rest. O(n log n)."""
    places = runs.places
    start = runs.start
    length = runs.length
    # A tree of minima, whose leaves from 2 * places on are two turns of the circle. Where an unreached arc starts, the
    # leaf has the place after its end. Any other has 4 * places.
    soonest = array("q", [4 * places]) * (4 * places)
    starting = unset(places)  # The unreached arc that starts at each place.
    for i in range(len(allowed)):
        v = allowed[i]
        starting[start[v]] = v
        _put(soonest, 2 * places + start[v], start[v] + length[v])
        _put(soonest, 3 * places + start[v], places + start[v] + length[v])
    result = unset(len(start))
    depth = result
    queue = zeros(len(start))
    count = done = 0
    for i in range(len(roots)):
        v = starting[start[roots[i]]]
        level = 0
        # Breadth first. Each round queues v, if there is one, and seeks the next v in the gap of the queue's head.
        while v >= 0 or done < count:
            if v >= 0:
                depth[v] = level
                starting[start[v]] = -1
                _put(soonest, 2 * places + start[v], 4 * places)
                _put(soonest, 3 * places + start[v], 4 * places)
                queue[count] = v
                count += 1
            v = queue[done]
            level = depth[v] + 1
            leaf = _leaf_at_most(soonest, 2 * places + start[v] + length[v], places + start[v])
            v = starting[leaf % places] if leaf else -1
            done += v < 0
    return result


def _put(tree: Ints, node: int, value: int) -> None:
    """Set a leaf, and the minima above it."""
    tree[node] = value
    while node > 1 and tree[node >> 1] != min(tree[node], tree[node ^ 1]):
        tree[node >> 1] = min(tree[node], tree[node ^ 1])
        node >>= 1


def _leaf_at_most(tree: Ints, low: int, bound: int) -> int:
    """Some leaf from this one on with at most that value, or 0."""
    high = len(tree)
    node = 0
    while low < high and not node:
        if low & 1 and tree[low] <= bound:
            node = low
        elif high & 1 and tree[high - 1] <= bound:
            node = high - 1
        low = (low + 1) >> 1
        high >>= 1
    while node and 2 * node < len(tree):
        node = 2 * node + (tree[2 * node] > bound)
    return node
