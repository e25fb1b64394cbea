"""The clique matrix of a Helly model in O(n): a point for each maximal clique, and no other.

Curtis et al., "Isomorphism of graph classes related to the circular-ones property" (2013), section 5. The paper finds
the arc A(i+1) by a sweep that may return an arc holding the point i+1 itself; a stack of gaps is used here instead.
"""

from gdformat.model.arcs.model import ArcModel
from gdformat.model.arrays import SCRATCH, Ints, unset, zeros
from gdformat.model.matrix import Runs


def clique_runs(model: ArcModel) -> Runs:
    """The arcs on a least set of points such that the arcs through any other point all pass through one of these."""
    endpoints = model.endpoints
    keep = zeros(len(endpoints))
    after_start = bool(endpoints) and endpoints[-1] & 1 == 0
    for at in range(len(endpoints)):
        endpoint = endpoints[at]
        keep[at] = after_start and endpoint & 1  # An end that directly follows a start.
        after_start = endpoint & 1 == 0
    runs = dominant_points(_mirror_on(model.runs, keep))
    return _mirror_on(runs, unset(runs.places))


def dominant_points(runs: Runs) -> Runs:
    """The same for any runs."""
    runs = _mirror_on(runs, _undominated_by_later(runs))
    return _mirror_on(runs, _undominated_by_later(runs))


def _mirror_on(runs: Runs, keep: Ints) -> Runs:
    """The runs on the points that are kept, in the opposite direction."""
    points = runs.places
    start = runs.start
    length = runs.length
    before = SCRATCH.zeros(points + 1)
    for at in range(points):
        before[at + 1] = before[at] + (keep[at] != 0)
    kept = before[points]
    result = Runs(kept, zeros(len(start)), zeros(len(start)))
    new_start = result.start
    new_length = result.length
    for v in range(len(start)):
        end = start[v] + length[v]
        end = before[end] if end <= points else kept + before[end - points]
        new_length[v] = end - before[start[v]]
        new_start[v] = 0 if new_length[v] == kept else -end % kept
    return result


def _undominated_by_later(runs: Runs) -> Ints:
    """The paper's ascending semi-dominating sequence, as a flag for each point."""
    points = runs.places
    start = runs.start
    length = runs.length
    least_start = SCRATCH.zeros(points)  # Of the arcs that end at a point without passing the last one.
    gap_end = SCRATCH.zeros(points)  # The greatest start of the arcs that pass the last point and end at this one.
    for at in range(points):
        least_start[at] = points
    for v in range(len(start)):
        last = start[v] + length[v] - 1
        if last < points:
            least_start[last] = min(least_start[last], start[v])
        else:
            gap_end[last - points] = max(gap_end[last - points], start[v])

    keep = keep_array = zeros(points)
    pending = SCRATCH.zeros(points)  # A stack of the points that are neither kept nor dominated yet.
    pending_count = 0
    gaps = SCRATCH.zeros(points)  # Where the gaps that may hold the next point begin.
    gap_count = 0
    for at in range(points):
        pending[pending_count] = at
        pending_count += 1
        while pending_count and (at == points - 1 or pending[pending_count - 1] >= least_start[at]):
            pending_count -= 1
            keep[pending[pending_count]] = 1
        gaps[gap_count] = at
        gap_count += 1
        while gap_count and gap_end[gaps[gap_count - 1]] <= at + 1:
            gap_count -= 1
        while pending_count and (gap_count == 0 or pending[pending_count - 1] > gaps[gap_count - 1]):
            pending_count -= 1
    return keep_array
