"""The interval and proper classes from any arc model, in O(n log n): only the edges around an obstruction are built."""

from array import array

from msgspec.structs import replace

from gdformat.algorithms.arcs.clique_points import clique_runs
from gdformat.algorithms.arcs.complement import Complement
from gdformat.algorithms.arcs.folding import intervals_of
from gdformat.algorithms.arcs.helly import Obstacle, cliques_of_arcs
from gdformat.algorithms.arcs.interval import claw_among, cut_open, hole_round_the_circle, interval_cliques
from gdformat.algorithms.arcs.proper_orders import Layers, runs_of_three_cliques, runs_of_two_cliques
from gdformat.algorithms.arcs.round import proper_model
from gdformat.algorithms.arcs.runs import model_of_runs, nested_pair, three_arcs_cover
from gdformat.algorithms.arcs.shrinking import shrunk
from gdformat.algorithms.structures.permutations import gather
from gdformat.model.adjacency import Adjacency
from gdformat.model.arcs.classes import ArcObstruction
from gdformat.model.arcs.model import ArcModel, graph_of
from gdformat.model.arrays import Ints
from gdformat.model.limits import Limits
from gdformat.model.matrix import Runs

_SUN = 7  # So many arcs of an obstacle in a row, with what lies beside them, hold an asteroidal triple.


def intervals_of_model(model: ArcModel, limits: Limits) -> Runs | ArcObstruction:
    """Each arc's run of maximal cliques, none of which wraps round."""
    if (intervals := cut_open(model)) is not None:
        return clique_runs(intervals)
    if not three_arcs_cover(model.runs) and (hole := hole_round_the_circle(model)):
        return hole
    found = cliques_of_arcs(model.runs)
    if isinstance(found, Runs):
        return hole_round_the_circle(model_of_runs(found)) or intervals_of(found)
    arcs = found.arcs[:_SUN]
    vertices = array("i", sorted({*arcs, *(v for i in range(len(arcs)) for v in found.beside(i))}))
    return _renamed(interval_cliques(_graph_on(model.runs, vertices, limits)), vertices)


def proper_model_of_model(model: ArcModel, limits: Limits) -> ArcModel | ArcObstruction:
    if nested_pair(model.runs) is None:
        return ArcModel(kind="arc-model", n=model.n, endpoints=model.endpoints)
    if not three_arcs_cover(model.runs):
        cliques = clique_runs(cut_open(model) or model)  # An arc through every clique is read as starting at 0.
        return claw_among(cliques) or model_of_runs(cliques)
    layers = Layers(Complement(model.runs, model.runs))
    found = _proper_runs(layers)
    if found is not None:
        return model_of_runs(found) if isinstance(found, Runs) else found
    obstruction = _small_obstruction(layers.graph, False, limits)
    if obstruction.type == "co-asteroidal-triple" and not layers.is_two_cliques:
        return _small_obstruction(layers.graph, True, limits)
    return obstruction


def _proper_runs(layers: Layers) -> Runs | ArcObstruction | None:
    """Unless a proper model needs three arcs round the circle, it is one of intervals or of the maximal cliques."""
    if layers.is_two_cliques:
        return runs_of_two_cliques(layers)
    if (runs := runs_of_three_cliques(layers)) is not None:
        return runs
    cliques = cliques_of_arcs(layers.graph.bodies)
    if isinstance(cliques, Obstacle):
        return None
    model = model_of_runs(cliques)
    if hole_round_the_circle(model) is None:
        intervals = intervals_of(cliques)
        return (claw_among(intervals) or intervals) if isinstance(intervals, Runs) else None
    return None if three_arcs_cover(model.runs) else claw_among(cliques) or cliques


def _small_obstruction(graph: Complement, beyond_two_cliques: bool, limits: Limits) -> ArcObstruction:
    def fails(part: Complement) -> bool:
        layers = Layers(part)
        return not (beyond_two_cliques and layers.is_two_cliques) and not isinstance(_proper_runs(layers), Runs)

    vertices = shrunk(graph, fails)[0]
    return _renamed(proper_model(_graph_on(graph.bodies, vertices, limits)), vertices)


def _graph_on(runs: Runs, vertices: Ints, limits: Limits) -> Adjacency:
    part = Runs(runs.places, gather(runs.start, vertices), gather(runs.length, vertices))
    return graph_of(model_of_runs(part), limits).adjacency


def _renamed(found: object, vertices: Ints) -> ArcObstruction:
    """The obstruction in the graph on these vertices, which is outside the class."""
    assert isinstance(found, ArcObstruction)
    columns = found.columns and [vertices[v] for v in found.columns]
    return replace(found, vertices=[vertices[v] for v in found.vertices], columns=columns)
