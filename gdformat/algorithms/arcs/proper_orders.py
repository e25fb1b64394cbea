"""Orders in which the arcs of a proper model can start, from a few searches of the complement. O(n log n).

Round such an order, the vertices that one misses are a run, and the runs move forward. So the layers of a search that
goes only one way along them follow each other, and within a layer a vertex misses ever fewer of the layer before and
ever more of the next. Every order is tested before it is used.

The method is this project's own. It rests on Tucker (1971), and for two cliques on Hell and Huang (2004).
"""

from array import array

from gdformat.algorithms.arcs.complement import Complement
from gdformat.algorithms.arcs.runs import complemented, forward_runs
from gdformat.algorithms.structures.permutations import gather, identity, inverse
from gdformat.algorithms.structures.sorting import order_by
from gdformat.model.arrays import Ints, unset, zeros
from gdformat.model.matrix import Runs

_TWINS, _LATER, _OPPOSITE, _EARLIER = 0, 1, 2, 3  # The zones of an order, as seen from its first vertex.


class Layers:
    """The complement, searched from the least vertex of each component. `degree` counts those that one misses."""

    def __init__(self, graph: Complement) -> None:
        self.graph = graph
        self.degree = graph.total(array("i", [1]) * graph.n)
        self.order, self.depth = graph.search(identity(graph.n), zeros(graph.n), False)
        self.is_two_cliques = _alternate(self.depth, self.degree, graph.total(_flags(self.depth, 2, 1)))


def _alternate(depth: Ints, degree: Ints, missed_odd: Ints) -> bool:
    """Whether each vertex misses only vertices whose depth has the other parity."""
    v = 0
    while v < len(depth) and missed_odd[v] == (0 if depth[v] % 2 else degree[v]):
        v += 1
    return v == len(depth)


def runs_of_two_cliques(layers: Layers) -> Runs | None:
    """Proper arcs. There are some just if the complement is a bipartite permutation graph (Hell and Huang, 2004)."""
    graph = layers.graph
    n = graph.n
    sequence, depth = graph.search(_outermost(layers), zeros(n), False)
    rank = rank_array = zeros(n)  # Of the layers, through all components.
    for i in range(1, n):
        is_new = depth[sequence[i]] == 0 or depth[sequence[i]] != depth[sequence[i - 1]]
        rank[sequence[i]] = rank[sequence[i - 1]] + is_new
    sides = _flags(depth, 2, 1)
    order = order_by([sides, rank_array, *_keys_in_layer(graph, depth)])
    size = sides.count(0)
    missed = _missed_runs(layers, order, [0, size][: 1 + (size < n)])
    return None if missed is None else _staircase(order, size, missed)


def _outermost(layers: Layers) -> Ints:
    """In the last layer of each component, a vertex that misses fewest. It lies at an end of its side."""
    order = layers.order
    depth = layers.depth
    degree = layers.degree
    roots = []
    best = 0
    for i in range(len(order)):
        v = order[i]
        if depth[v] == 0 or depth[v] > depth[best] or degree[v] < degree[best]:
            best = v
        if i + 1 == len(order) or depth[order[i + 1]] == 0:
            roots.append(best)
    return array("i", roots)


def _flags(depth: Ints, modulus: int, residue: int) -> Ints:
    """The vertices that were reached at such a depth."""
    flag = flag_array = zeros(len(depth))
    for v in range(len(depth)):
        flag[v] = depth[v] >= 0 and depth[v] % modulus == residue
    return flag_array


def _keys_in_layer(graph: Complement, depth: Ints) -> tuple[Ints, Ints]:
    """How many each vertex does not miss of the layer before, and how many it misses of the next."""
    behind = behind_array = zeros(graph.n)
    ahead = ahead_array = zeros(graph.n)
    for residue in range(3):
        missed = graph.total(_flags(depth, 3, residue))
        for v in range(len(depth)):
            if depth[v] % 3 == (residue + 1) % 3:
                behind[v] = len(depth) - missed[v]
            elif (depth[v] + 1) % 3 == residue:
                ahead[v] = missed[v]
    return behind_array, ahead_array


def _missed_runs(layers: Layers, order: Ints, cuts: list[int]) -> Runs | None:
    """What each vertex misses, as runs of the order. None unless each is a run that passes not all of the cuts."""
    graph = layers.graph
    n = graph.n
    place = inverse(order)
    runs = Runs(n, unset(n), layers.degree)
    start = runs.start
    length = runs.length
    rising = zeros(n)
    falling = zeros(n)
    for cut in cuts:
        for v in range(n):
            rising[v] = (place[v] - cut) % n
            falling[v] = n - rising[v]
        last = graph.greatest(rising)
        before = graph.greatest(falling)  # n less the first place that it misses, counted from the cut.
        for v in range(n):
            if length[v] == 0:
                start[v] = 0
            elif last[v] - (n - before[v]) + 1 == length[v]:
                start[v] = (cut - before[v]) % n
    return None if -1 in runs.start else runs


def _staircase(order: Ints, size: int, missed: Runs) -> Runs | None:
    """The two cliques follow each other round the circle. An arc ends just before the first vertex that it misses."""
    n = len(order)
    first = missed.start
    count = missed.length
    runs = Runs(n, zeros(n), zeros(n))
    start = runs.start
    length = runs.length
    missed_up_to = zeros(size)  # For each place of the first clique, where the run that it misses ends.
    begin = end = size
    for at in range(size):
        v = order[at]
        if count[v] and (first[v] < begin or first[v] + count[v] < end):
            return None
        begin = first[v] if count[v] else end
        end = missed_up_to[at] = begin + count[v]
        start[v] = at
        length[v] = begin - at
    passed = 0
    for at in range(size, n):
        while passed < size and missed_up_to[passed] <= at:
            passed += 1
        start[order[at]] = at
        length[order[at]] = n - at + passed
    return runs


def runs_of_three_cliques(layers: Layers) -> Runs | None:
    """Proper arcs for a graph that is not two cliques, if it has some of which three cover the circle.

    From a vertex that misses most, the order goes through its twins, its later neighbours, those that it misses, and
    its earlier neighbours. Which neighbours are the later ones shows in what they miss: an end of the same run.
    """
    graph = layers.graph
    n = graph.n
    if 0 in layers.degree:
        return None
    size = max(layers.degree)
    opposite = graph.missed_by(layers.degree.index(size))
    missed_opposite = graph.total(opposite)
    depth_array = _search_neighbours(graph, opposite, missed_opposite, size)
    if depth_array is None:
        return None
    depth = depth_array
    zone = zone_array = zeros(n)
    rank = rank_array = zeros(n)  # Within a zone, the layers of the search come first.
    sign = zeros(n)
    widest = -1  # The opposite vertex that misses most others of them.
    for v in range(n):
        if opposite[v]:
            zone[v] = _OPPOSITE
            if widest < 0 or missed_opposite[v] > missed_opposite[widest]:
                widest = v
        elif missed_opposite[v] == size:
            zone[v] = _TWINS
        else:
            is_later = depth[v] >= 0 and depth[v] % 2 == 0
            zone[v] = _LATER if is_later else _EARLIER
            sign[v] = 1 if is_later else -1
        rank[v] = n if depth[v] < 0 else depth[v]
    behind_array, ahead_array = _keys_in_layer(graph, depth)
    behind, ahead = behind_array, ahead_array
    balance = graph.total(sign)  # How many more later neighbours than earlier ones each vertex misses.
    tie = tie_array = zeros(n)
    for direction in [1, -1] if missed_opposite[widest] else [1]:  # `widest` may lie at either end of its zone.
        for v in range(n):
            if depth[v] < 0:
                behind[v] = ahead[v] = 0
            if opposite[v]:
                tie[v] = n + balance[v] + (direction if graph.misses(widest, v) else -direction) * missed_opposite[v]
            else:
                tie[v] = n - sign[v] * missed_opposite[v]
        order = order_by([zone_array, rank_array, behind_array, ahead_array, tie_array])
        cut = gather(zone, order).index(_OPPOSITE)
        missed = _missed_runs(layers, order, [0, cut, cut + size - 1])
        if missed is not None:
            return forward_runs(complemented(missed, 0), order)
    return None


def _search_neighbours(graph: Complement, opposite: Ints, missed_opposite: Ints, size: int) -> Ints | None:
    """The depths of a search among the first vertex's neighbours, without its twins. The later ones get even depths.

    One that misses the fewest opposite vertices, but some, is taken to be later. So is each that misses all of those.
    """
    avoided = zeros(graph.n)
    latest = -1
    for v in range(graph.n):
        avoided[v] = opposite[v] or missed_opposite[v] == size
        if not avoided[v] and missed_opposite[v] and (latest < 0 or missed_opposite[v] < missed_opposite[latest]):
            latest = v
    if latest < 0:
        return None
    end = graph.missed_by(latest)
    for v in range(graph.n):
        end[v] &= opposite[v]
    missed_end = graph.total(end)
    roots = [v for v in range(graph.n) if not avoided[v] and missed_end[v] == missed_opposite[latest]]
    return graph.search(array("i", roots), avoided, True)[1]
