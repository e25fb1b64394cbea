"""From the clique matrix of a chordal Helly model to intervals, or to an asteroidal triple. O(n), with no edge built.

If no slot between two cliques is free, two arcs cover the circle, and both must reach an end of the line. Their gaps
become the two ends, and the two stretches on which they overlap are merged into the middle: by how many of the arcs
that come from either end hold a clique, keeping together what other arcs join. If some arc is then no interval, three
of the cliques around the fault are asteroidal.

The method is this project's own. Asteroidal triples are those of Lekkerkerker and Boland (1962).
"""

from array import array
from itertools import combinations

from gdformat.algorithms.arcs.runs import farthest_arcs
from gdformat.algorithms.structures.permutations import inverse
from gdformat.model.arcs.classes import ArcObstruction
from gdformat.model.arrays import Ints, zeros
from gdformat.model.matrix import Runs


def intervals_of(cliques: Runs) -> Runs | ArcObstruction:
    places = cliques.places
    partial = Runs(places, cliques.start, array("i", [held % places for held in cliques.length]))
    arcs, ahead = farthest_arcs(partial)
    for at in range(places):
        if ahead[at] <= 0:
            return _turned(cliques, at + 1)
    start = partial.start
    length = partial.length
    one = 0
    # Find an arc from whose last place another one goes on round to its start.
    while not length[one] or ahead[(start[one] + length[one] - 1) % places] <= places - length[one]:
        one += 1
    other = _widest_around(partial, arcs[(start[one] + length[one] - 1) % places])
    one = _widest_around(partial, one)
    runs = _turned(cliques, start[one] + length[one])
    gap = (runs.start[other] + length[other]) % places
    return _folded(runs, array("i", [0, places - length[one], gap, runs.start[other], places]))


def _turned(runs: Runs, first: int) -> Runs:
    """With the place `first` as place 0."""
    places = runs.places
    result = Runs(places, runs.start[:], runs.length)
    start = result.start
    length = result.length
    for v in range(len(start)):
        start[v] = (start[v] - first) % places if length[v] < places else 0
    return result


def _widest_around(runs: Runs, arc: int) -> int:
    """An arc that holds this one, and lies in no longer arc."""
    places = runs.places
    start = runs.start
    length = runs.length
    for v in range(len(start)):
        if (start[arc] - start[v]) % places + length[arc] <= length[v]:
            arc = v
    return arc


def _folded(runs: Runs, zones: Ints) -> Runs | ArcObstruction:
    """The zones begin at these places: a gap, an overlap, the other gap, the other overlap."""
    places = runs.places
    start = runs.start
    length = runs.length
    from_left = zeros(2 * places)  # The arcs that leave the first gap, as steps; then those that leave the other.
    from_right = zeros(2 * places)
    joining = zeros(2 * places)  # The others, on the slots before the cliques.
    for v in range(len(start)):
        end = start[v] + length[v]
        leaves_left = end > places or start[v] < zones[1] < end
        leaves_right = start[v] < zones[2] < end or start[v] < zones[3] < end or end > places + zones[2]
        from_left[start[v]] += leaves_left
        from_left[end] -= leaves_left
        from_right[start[v]] += leaves_right
        from_right[end] -= leaves_right
        if not leaves_left and not leaves_right:
            joining[start[v] + 1] += 1
            joining[end] -= 1
    left, right, joined = _depths(from_left), _depths(from_right), _depths(joining)
    key = [right[at] - left[at] for at in range(places)]
    order = list(range(zones[1]))[:: -1 if left[0] > left[zones[1] - 1] else 1]
    blocks = _blocks(joined, zones[1], zones[2]) + [block[::-1] for block in _blocks(joined, zones[3], places)[::-1]]
    for block in _merged(blocks, zones[2], key):
        order += block
    order += range(zones[2], zones[3])[:: -1 if right[zones[2]] < right[zones[3] - 1] else 1]

    place = inverse(array("i", order))
    result = Runs(places, zeros(len(start)), runs.length)
    new_start = result.start
    for v in range(len(start)):  # Places are monotone in each zone.
        low = places
        high = 0
        for zone in range(8):  # The four zones, over two turns.
            turn = places if zone > 3 else 0
            first = max(start[v], zones[zone % 4] + turn) - turn
            last = min(start[v] + length[v], zones[zone % 4 + 1] + turn) - turn - 1
            if first <= last:
                low = min(low, place[first], place[last])
                high = max(high, place[first], place[last])
        if high - low >= length[v]:
            return _asteroidal_triple(runs, _suspects(runs, v, order, blocks, zones))
        new_start[v] = low
    return result


def _depths(steps: Ints) -> Ints:
    """From steps over two turns, the total at each place."""
    places = len(steps) // 2
    depth = depth_array = zeros(places)
    total = 0
    for at in range(2 * places):
        total += steps[at]
        depth[at % places] += total
    return depth_array


def _blocks(joined: Ints, begin: int, end: int) -> list[range]:
    """The stretches of these places that arcs join."""
    cuts = [at for at in range(begin, end) if not joined[at]]
    return list(map(range, cuts, [*cuts[1:], end]))


def _merged(blocks: list[range], middle: int, key: list[int]) -> list[range]:
    """The blocks before the middle and those after it each keep their order."""
    one = [block for block in reversed(blocks) if block[0] < middle]
    other = [block for block in reversed(blocks) if block[0] >= middle]
    result = []
    while one and other:
        is_first = (key[one[-1][0]], key[one[-1][-1]]) <= (key[other[-1][0]], key[other[-1][-1]])
        result.append((one if is_first else other).pop())
    return result + one[::-1] + other[::-1]


def _suspects(runs: Runs, arc: int, order: list[int], blocks: list[range], zones: Ints) -> list[int]:
    """The ends of the gaps, the cliques at which the arc first comes and goes, and the ends of their blocks."""
    held = [(at - runs.start[arc]) % runs.places < runs.length[arc] for at in order]
    changes = [i for i in range(1, len(order)) if held[i] != held[i - 1]][:4]
    near = {order[i - back] for i in changes for back in (0, 1)}
    ends = {block[side] for block in blocks if any(at in block for at in near) for side in (0, -1)}
    return sorted(near | ends | {0, zones[1] - 1, zones[2], zones[3] - 1})


def _asteroidal_triple(runs: Runs, suspects: list[int]) -> ArcObstruction:
    """Three cliques of which none separates the other two, and in each an arc away from those two."""
    parts = {clique: _parts_without(runs, clique) for clique in suspects}
    for x, y, z in combinations(suspects, 3):
        if parts[x][y] == parts[x][z] and parts[y][x] == parts[y][z] and parts[z][x] == parts[z][y]:
            triple = [_arc_away(runs, own, parts[own], other) for own, other in ((x, y), (y, z), (z, x))]
            return ArcObstruction("asteroidal-triple", triple)
    raise AssertionError("a chordal graph that is no interval graph has an asteroidal triple")


def _parts_without(runs: Runs, clique: int) -> Ints:
    """For each other clique, its component once this one is gone. They rise round the circle from it."""
    places = runs.places
    start = runs.start
    length = runs.length
    reach = zeros(places)
    for v in range(len(start)):
        first = (start[v] - clique) % places
        if 0 < first <= places - length[v]:
            reach[first] = max(reach[first], first + length[v])
    part = part_array = zeros(places)
    count = covered = 0
    for at in range(1, places):
        count += covered <= at
        covered = max(covered, reach[at])
        part[(clique + at) % places] = count
    return part_array


def _arc_away(runs: Runs, clique: int, part: Ints, other: int) -> int:
    """An arc through the clique that does not reach the component of `other`."""
    places = runs.places
    start = runs.start
    length = runs.length
    for v in range(len(start)):
        behind = (clique - start[v]) % places
        last = (start[v] + length[v] - 1) % places
        if behind < length[v] < places and part[last] < part[other] and (not behind or part[start[v]] > part[other]):
            return v
    raise AssertionError("in a chordal graph, no component sees all of a maximal clique")
