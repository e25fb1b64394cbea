"""Concave-round, convex-round and proper circular-arc graphs, from a circular order of their neighbourhoods.

Tucker, "Matrix characterizations of circular-arc graphs" (1971): if the closed neighbourhoods have such an order and
the graph is not two cliques, the order gives a proper model. Two cliques have one exactly when the complement has no
asteroidal triple (Hell and Huang, "Interval bigraphs and circular arc graphs", 2004).
O(m + n log n) beside the PC tree.
"""

from array import array
from itertools import combinations

from gdformat.algorithms.arcs.complement import Complement
from gdformat.algorithms.arcs.proper_orders import Layers, runs_of_two_cliques
from gdformat.algorithms.arcs.runs import closed_neighbourhoods, forward_runs, model_of_runs
from gdformat.algorithms.arcs.shrinking import shrunk
from gdformat.algorithms.chordal.cliques import components_without
from gdformat.algorithms.pc.forbidden import forbidden_submatrix
from gdformat.algorithms.pc.orders import circular_order, runs_in
from gdformat.algorithms.sharing import shared
from gdformat.algorithms.structures.permutations import inverse
from gdformat.model.adjacency import Adjacency, adjacency_of
from gdformat.model.arcs.classes import ArcObstruction
from gdformat.model.arcs.model import ArcModel
from gdformat.model.arrays import Ints
from gdformat.model.matrix import Runs


def round_order(graph: Adjacency, closed: bool) -> tuple[Ints, Runs] | ArcObstruction:
    """A circular order of the vertices, and each closed or open neighbourhood as a run of it (maybe an empty one)."""
    rows, order = shared(_closed_rows if closed else _open_rows, graph)
    if order is not None:
        return order, runs_in(order, rows)
    found = forbidden_submatrix(graph.n, rows, True)
    return ArcObstruction("neighbourhood-submatrix", found.rows, columns=found.columns, submatrix=found.type)


def is_round(graph: Adjacency, closed: bool) -> bool:
    """Without the search for an obstruction, which takes several times as long."""
    return shared(_closed_rows if closed else _open_rows, graph)[1] is not None


def _closed_rows(graph: Adjacency) -> tuple[Adjacency, Ints | None]:
    return _open_rows(closed_neighbourhoods(graph))


def _open_rows(graph: Adjacency) -> tuple[Adjacency, Ints | None]:
    """The neighbourhoods, and their circular order if they have one."""
    return graph, circular_order(graph.n, graph)


def proper_model(graph: Adjacency) -> ArcModel | ArcObstruction:
    found = round_order(graph, True)
    if isinstance(found, ArcObstruction):
        return found
    order, neighbourhoods = found
    n = graph.n
    if n and len(graph.heads) >= n * (n - 2) // 2:
        layers = Layers(Complement(Runs(n, inverse(order), array("i", [1]) * n), neighbourhoods))
        if layers.is_two_cliques:
            runs = runs_of_two_cliques(layers)
            return _co_asteroidal_triple(layers.graph) if runs is None else model_of_runs(runs)
    return model_of_runs(forward_runs(neighbourhoods, order))


def _co_asteroidal_triple(graph: Complement) -> ArcObstruction:
    """In a concave-round graph, seven vertices show one."""
    vertices, part = shrunk(graph, lambda part: runs_of_two_cliques(Layers(part)) is None)
    everyone = range(part.n)
    missing = adjacency_of(
        part.n, array("i", [v for pair in combinations(everyone, 2) if part.misses(*pair) for v in pair])
    )
    side = [components_without(missing, missing.neighbours(v) + array("i", [v])) for v in everyone]
    for x, y, z in combinations(everyone, 3):
        if side[x][y] == side[x][z] >= 0 and side[y][x] == side[y][z] >= 0 and side[z][x] == side[z][y] >= 0:
            return ArcObstruction("co-asteroidal-triple", [vertices[x], vertices[y], vertices[z]])
    raise AssertionError("a bipartite graph with no asteroidal triple is a permutation graph")
