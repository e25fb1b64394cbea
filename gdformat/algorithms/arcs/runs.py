"""Between ordered matrices, runs of points and arc models. Each function is linear in its input."""

from array import array

from gdformat.algorithms.structures.sorting import counted_back, order_by
from gdformat.model.adjacency import Adjacency
from gdformat.model.arcs.model import ArcModel
from gdformat.model.arrays import SCRATCH, Ints, unset, zeros
from gdformat.model.matrix import Runs
from gdformat.model.sorting import counting_sort, indices, sorted_by


def closed_neighbourhoods(graph: Adjacency) -> Adjacency:
    """The augmented adjacency matrix, with rising rows."""
    begin = graph.start
    heads = graph.heads
    result = Adjacency(graph.n, zeros(graph.n + 1), zeros(len(heads) + graph.n))
    start = result.start
    ones = result.heads
    for v in range(len(begin) - 1):
        start[v + 1] = begin[v + 1] + v + 1
        at = begin[v] + v
        for i in range(begin[v], begin[v + 1]):
            ones[i + v + (heads[i] > v)] = heads[i]
            at += heads[i] < v
        ones[at] = v
    return result


def endpoint_order(runs: Runs, longer_end_first: bool) -> Ints:
    """The starts 2v and the ends 2v + 1 round the circle. At a point, starts go first, the shorter arcs' first."""
    points = runs.places
    start = runs.start
    length = runs.length
    by_length = sorted_by(indices(len(start)), length, points + 1)
    ending = by_length
    if longer_end_first:
        ending = sorted_by(indices(len(start)), counted_back(length, points), points + 1)
    endpoints = SCRATCH.zeros(2 * len(start))
    slot = SCRATCH.zeros(2 * len(start))  # 2p for a start at the point p, and 2p + 1 for an end.
    for i in range(len(start)):
        endpoints[2 * i] = 2 * by_length[i]
        slot[2 * i] = 2 * start[by_length[i]]
        endpoints[2 * i + 1] = 2 * ending[i] + 1
        slot[2 * i + 1] = 2 * ((start[ending[i]] + length[ending[i]] - 1) % points) + 1
    order = zeros(len(endpoints))
    counting_sort(endpoints, slot, 2 * points, order)
    return order


def model_of_runs(runs: Runs) -> ArcModel:
    """Runs that share an end become arcs that are not nested."""
    return ArcModel(kind="arc-model", n=len(runs.start), endpoints=endpoint_order(runs, True).tolist())


def nested_pair(runs: Runs) -> tuple[int, int] | None:
    """An arc, and one inside it that holds neither of its end points."""
    start = runs.start
    length = runs.length
    n = len(start)
    order = order_by([runs.start, runs.length])
    for i in range(n):
        outer = order[i]
        inner = order[i + 1 if i + 1 < n else 0]
        if start[inner] + length[inner] + (0 if i + 1 < n else runs.places) < start[outer] + length[outer]:
            return outer, inner
    return None


def farthest_arcs(runs: Runs) -> tuple[Ints, Ints]:
    """For each point, the arc through it that goes on farthest, and by how many points; -1 where there is none."""
    points = runs.places
    start = runs.start
    length = runs.length
    best = best_array = unset(points)
    ahead = ahead_array = unset(points)
    for v in range(len(start)):
        if length[v] - 1 > ahead[start[v]]:
            best[start[v]] = v
            ahead[start[v]] = length[v] - 1
    for _ in range(2):
        for at in range(points):
            before = at - 1 if at else points - 1
            if ahead[before] - 1 > ahead[at]:
                best[at] = best[before]
                ahead[at] = ahead[before] - 1
    return best_array, ahead_array


def three_arcs_cover(runs: Runs) -> bool:
    """Whether three arcs of a model, or fewer, cover the circle."""
    points = runs.places
    ahead = farthest_arcs(runs)[1]
    for at in range(points):
        reach = at + ahead[at]
        reach += ahead[reach % points]
        if reach + ahead[reach % points] >= at + points:
            return True
    return False


def neighbourhood_runs(model: ArcModel) -> tuple[Ints, Runs]:
    """A proper model's arcs in the order of their starts, and each closed neighbourhood as a run of that order.

    Curtis et al., "Isomorphism of graph classes related to the circular-ones property" (2013), section 6.
    """
    n = model.n
    endpoints = array("i", model.endpoints)
    order = order_array = zeros(n)
    place = zeros(n)
    count = 0
    last_ended = 0
    for at in range(2 * n):
        v = endpoints[at] >> 1
        if endpoints[at] & 1:
            last_ended = v
        else:
            order[count] = v
            place[v] = count
            count += 1
    runs = Runs(n, zeros(n), zeros(n))
    start = runs.start
    length = runs.length
    count = 0
    for at in range(2 * n):  # Ends come in the order of the starts, so the next to end is the first one open.
        v = endpoints[at] >> 1
        if endpoints[at] & 1:
            last_ended = v
            length[v] += (count - 1 - place[v]) % n
        else:
            count += 1
            start[v] = (place[last_ended] + 1) % n
            length[v] += (place[v] - start[v]) % n + 1
    for v in range(n):
        if length[v] >= n:
            start[v] = 0
            length[v] = n
    return order_array, runs


def forward_runs(neighbourhoods: Runs, order: Ints) -> Runs:
    """Each vertex's arc runs from its own place to the end of its closed neighbourhood, which is not everything."""
    n = len(order)
    first = neighbourhoods.start
    size = neighbourhoods.length
    runs = Runs(n, zeros(n), zeros(n))
    start = runs.start
    length = runs.length
    for at in range(n):
        v = order[at]
        start[v] = at
        length[v] = size[v] - (at - first[v]) % n
    return runs


def complemented(runs: Runs, shared: int) -> Runs:
    """The gaps, each with the last `shared` places of its run."""
    places = runs.places
    result = Runs(places, runs.start[:], runs.length[:])
    start = result.start
    length = result.length
    for v in range(len(start)):
        start[v] = (start[v] + length[v] - shared) % places
        length[v] = places - length[v] + shared
    return result
