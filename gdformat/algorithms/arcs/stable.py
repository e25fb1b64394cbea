"""Stable models, in which no arc can grow, and the maximal cliques of a model. O(n log n) each, with no edge built.

Joeris, Lin, McConnell, Spinrad and Szwarcfiter, "Linear-time recognition of Helly circular-arc models and graphs"
(2011): a graph that has a Helly model has no stable model but Helly ones.
"""

from array import array

from gdformat.algorithms.arcs.runs import endpoint_order
from gdformat.algorithms.structures.permutations import inverse
from gdformat.model.arrays import SCRATCH, Ints, zeros
from gdformat.model.matrix import Runs


def stable_runs(runs: Runs) -> Runs:
    """The same graph, mirrored. Each arc stops at one that it misses, at both ends, or else holds every place."""
    return _stretched(_mirrored_apart(_stretched(runs)))


def _stretched(runs: Runs) -> Runs:
    """Each arc goes on up to the first start of an arc in its gap."""
    places = runs.places
    start = runs.start
    length = runs.length
    shortest = array("i", [places]) * places  # Of the arcs that start at each place.
    first_gap = SCRATCH.unset(places)  # Lists of the arcs by where their gaps begin.
    next_gap = SCRATCH.zeros(len(start))
    for v in range(len(start)):
        shortest[start[v]] = min(shortest[start[v]], length[v])
        at = (start[v] + length[v]) % places
        next_gap[v] = first_gap[at]
        first_gap[at] = v
    result = Runs(places, runs.start[:], runs.length[:])
    new_start = result.start
    new_length = result.length
    # Going backwards over two turns: the starts whose arcs end before those of all nearer starts. The nearest is last.
    begins = SCRATCH.zeros(2 * len(start) + 1)
    count = 0
    for at in range(places - 1, -places - 1, -1):  # The second turn is at the places from 0, the first below 0.
        if shortest[at] < places:
            while count and begins[count - 1] + shortest[begins[count - 1]] >= at + shortest[at]:
                count -= 1
            begins[count] = at
            count += 1
        v = first_gap[at] if at < 0 else -1
        while v >= 0:
            low = 0
            high = count
            while low < high:  # Binary search for the nearest of those whose arc lies in the gap of v.
                middle = (low + high) // 2
                if begins[middle] - at + shortest[begins[middle]] <= places - length[v]:
                    low = middle + 1
                else:
                    high = middle
            new_length[v] = length[v] + begins[low - 1] - at if low else places
            new_start[v] = start[v] if low else 0
            v = next_gap[v]
    return result


def _mirrored_apart(runs: Runs) -> Runs:
    """The mirror image, with a place for each endpoint. Of arcs that ended together, the longer now go on farther."""
    n = len(runs.start)
    place = inverse(endpoint_order(runs, False))
    result = Runs(2 * n, zeros(n), zeros(n))
    start = result.start
    length = result.length
    for v in range(n):
        start[v] = 2 * n - 1 - place[2 * v + 1]
        length[v] = (place[2 * v + 1] - place[2 * v]) % (2 * n) + 1
    return result


def _are_apart(runs: Runs, u: int, v: int) -> bool:
    return runs.length[u] <= (runs.start[v] - runs.start[u]) % runs.places <= runs.places - runs.length[v]


def between_gaps(runs: Runs, ending: int, starting: int) -> list[int]:
    """For two arcs that meet, and whose gaps overlap just after `ending`: one or two arcs there that miss both.

    The model must be stable. If there are two, each misses one, and both hold the whole overlap.
    """
    places = runs.places
    start = runs.start
    length = runs.length
    first = last = -1  # The arcs at which the two stop.
    nearest_first = nearest_last = places
    for v in range(len(start)):
        ahead = (start[v] - start[ending]) % places
        if length[ending] <= ahead <= places - length[v] and ahead < nearest_first:
            first = v
            nearest_first = ahead
        behind = places - length[v] - (start[v] - start[starting]) % places
        if 0 <= behind <= places - length[v] - length[starting] and behind < nearest_last:
            last = v
            nearest_last = behind
    return [first] if _are_apart(runs, first, starting) else [last] if _are_apart(runs, last, ending) else [first, last]


def maximal_clique(runs: Runs, members: list[int]) -> list[int]:
    """One that holds these arcs, which meet pairwise, rising. An arc may join if no member lies in its gap."""
    places = runs.places
    start = runs.start
    length = runs.length
    soonest = array("i", [places]) * (places + 1)  # A Fenwick tree of the members' ends less one turn, by start.
    for v in members:
        _record(soonest, places - start[v], start[v] - places + length[v])
    found = []
    for v in range(len(start)):
        behind = places - start[v] - length[v]  # The places from the start of the gap to the end of the turn.
        if behind > 0:
            blocked = _least(soonest, behind) <= start[v] or _least(soonest, places) <= start[v] - places
        else:
            blocked = _least(soonest, places + behind) <= start[v] - places
        if not blocked:
            found.append(v)
            _record(soonest, places - start[v], start[v] - places + length[v])
    return found


def _record(tree: Ints, at: int, value: int) -> None:
    """In a Fenwick tree of minima."""
    while at < len(tree) and tree[at] > value:
        tree[at] = value
        at += at & -at


def _least(tree: Ints, at: int) -> int:
    """Of the values recorded up to `at`."""
    result = tree[0]
    while at:
        result = min(result, tree[at])
        at &= at - 1
    return result
