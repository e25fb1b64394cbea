"""The loops behind an arc model: where its endpoints lie, and which of its arcs meet."""

from gdformat.model.arrays import Ints, unset, zeros
from gdformat.model.errors import MalformedError
from gdformat.model.limits import Limits
from gdformat.model.matrix import Runs


def runs_of_endpoints(n: int, endpoints: list[int]) -> Runs:
    """Check that each endpoint is listed once. Their places in the list are the points. O(n)."""
    if len(endpoints) != 2 * n:
        raise MalformedError("form.endpoints", f"{n} arcs have {2 * n} endpoints", pointer="/endpoints")
    place = unset(2 * n)
    for at in range(2 * n):
        endpoint = endpoints[at]
        if not 0 <= endpoint < 2 * n or place[endpoint] >= 0:
            message = f"the endpoints are 0 to {2 * n - 1}, each once"
            raise MalformedError("form.endpoints", message, pointer=f"/endpoints/{at}")
        place[endpoint] = at
    runs = Runs(2 * n, zeros(n), zeros(n))
    start = runs.start
    length = runs.length
    for v in range(n):
        start[v] = place[2 * v]
        length[v] = (place[2 * v + 1] - place[2 * v]) % (2 * n) + 1
    return runs


def meeting_pairs(runs: Runs, chosen: Ints, limits: Limits) -> Ints:
    """The pairs of chosen arcs that meet, in any order, some twice. O(n + pairs), after counting them in O(n)."""
    points = runs.places
    start = runs.start
    length = runs.length
    count = len(chosen)
    before = zeros(points + 1)  # How many chosen arcs start before each point.
    for i in range(count):
        before[start[chosen[i]] + 1] = 1
    for i in range(points):
        before[i + 1] += before[i]
    by_start = zeros(count)
    inside = zeros(count)  # How many others start within each chosen arc. They follow it in `by_start`.
    total = 0
    for i in range(count):
        u = chosen[i]
        end = start[u] + length[u]
        by_start[before[start[u]]] = u
        inside[i] = (before[end] if end <= points else count + before[end - points]) - before[start[u]] - 1
        total += inside[i]
    limits.admit_edges(min(total, count * (count - 1) // 2))
    result = zeros(2 * total)
    ends = result
    total = 0
    for i in range(count):
        u = chosen[i]
        for later in range(before[start[u]] + 1, before[start[u]] + 1 + inside[i]):
            ends[total] = u
            ends[total + 1] = by_start[later if later < count else later - count]
            total += 2
    return result
