"""An induced house, hole, domino or gem in a graph with no split. O(log n) split decompositions at worst.

A vertex with two neighbours that are 3 or more apart without it makes a fan with the path between them, and a fan holds
one of the four (Bandelt and Mulder, 1986). Most graphs show one at once. In the others, binary searches find vertices
that every obstruction left must hold: at most six, since a longer obstruction is a hole, which shows as a fan as soon
as its first vertex and that vertex's two neighbours are known. In a small graph it is quicker to try every pair of
vertices at distance 2 as the ends of the fan's path.
"""

from itertools import pairwise

from gdformat.algorithms.split.decompose import split_tree
from gdformat.algorithms.structures.breadth_first import breadth_first
from gdformat.algorithms.subgraphs import induced
from gdformat.model.adjacency import Adjacency
from gdformat.model.bits import members, neighbour_bits
from gdformat.model.distance_hereditary import InducedFan

_SMALL = 16


def obstruction_in_prime(graph: Adjacency) -> InducedFan:
    apex = min(range(graph.n), key=graph.degree)
    found = _fan_at(graph, apex)
    if found:
        return found
    if graph.n <= _SMALL:
        return _fan_of_any_pair(neighbour_bits(graph))
    forced: list[int] = []
    candidates = breadth_first(graph, apex, -1)[0].tolist()
    while not _is_obstructed(graph, forced):
        *candidates, last = _shortest_prefix(graph, forced, candidates)
        forced.append(last)
        near = set(graph.neighbours(forced[0]))
        candidates.sort(key=near.__contains__)  # So the first vertex's neighbours are forced next.
        if near.isdisjoint(candidates) and (found := _fan_among(graph, forced + candidates, 1)):
            return found
    found = _fan_among(graph, forced, len(forced))
    assert found
    return found


def _fan_of_any_pair(neighbours: list[int]) -> InducedFan:
    """The ends of an obstruction's path are still linked when all their common neighbours are gone. O(n³)."""
    for first, near in enumerate(neighbours):
        for last in members(~near & (1 << first) - 1):
            common = near & neighbours[last]
            if common and (path := _shortest_path(neighbours, first, last, common)):
                apex = common.bit_length() - 1
                return _within_fan(apex, path, [i for i, vertex in enumerate(path) if neighbours[apex] >> vertex & 1])
    raise AssertionError("the graph has no split")


def _shortest_path(neighbours: list[int], first: int, last: int, avoided: int) -> list[int] | None:
    unseen = ~(avoided | 1 << first)
    paths = [[first]]
    for path in paths:
        reached = neighbours[path[-1]] & unseen
        if reached >> last & 1:
            return [*path, last]
        unseen ^= reached
        paths += [[*path, vertex] for vertex in members(reached)]
    return None


def _shortest_prefix(graph: Adjacency, forced: list[int], candidates: list[int]) -> list[int]:
    """The fewest first candidates that hold an obstruction with the forced vertices. All of them do; none do not."""
    low, high = 0, len(candidates)
    while high - low > 1:
        middle = min(2 * low + 8, (low + high) // 2)
        if _is_obstructed(graph, forced + candidates[:middle]):
            high = middle
        else:
            low = middle
    return candidates[:high]


def _is_obstructed(graph: Adjacency, vertices: list[int]) -> bool:
    return any(node.type == "prime" for node in split_tree(induced(graph, vertices)).nodes)


def _fan_among(graph: Adjacency, vertices: list[int], apexes: int) -> InducedFan | None:
    part = induced(graph, vertices)
    found = next(filter(None, (_fan_at(part, apex) for apex in range(apexes))), None)
    return found and InducedFan(found.type, [vertices[i] for i in found.vertices])


def _fan_at(graph: Adjacency, apex: int) -> InducedFan | None:
    """Search from the apex's first four neighbours, which in an obstruction are all of them."""
    near = set(graph.neighbours(apex))
    for origin in graph.neighbours(apex)[:4]:
        order, previous = breadth_first(graph, origin, apex)
        path = [next(vertex for vertex in reversed(order) if vertex in near)]
        while path[-1] != origin:
            path.append(previous[path[-1]])
        if len(path) >= 4:
            return _within_fan(apex, path, [i for i, vertex in enumerate(path) if vertex in near])
    return None


def _within_fan(apex: int, path: list[int], seen: list[int]) -> InducedFan:
    """The gaps between the places that the apex sees add up to 3 or more."""
    for begin, end in pairwise(seen):
        if end - begin >= 3:
            return InducedFan("hole", [apex, *path[begin : end + 1]])
    for begin, middle, end in zip(seen, seen[1:], seen[2:], strict=False):
        part = path[begin : end + 1]
        if end - begin == 4:
            return InducedFan("domino", [apex, *part])
        if end - begin == 3:
            return InducedFan("house", [apex, *(part if middle == begin + 1 else reversed(part))])
    return InducedFan("gem", [apex, *path[:4]])
