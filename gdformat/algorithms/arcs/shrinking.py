"""A small set of vertices that keeps a graph out of a class, from a test that only says yes or no."""

from collections.abc import Callable

from gdformat.algorithms.arcs.complement import Complement
from gdformat.algorithms.structures.permutations import gather, identity
from gdformat.model.arrays import Ints

_FEW = 16
_SHARES = 8  # The finite obstructions to proper models have at most 7 vertices, so one share holds none of them.


def shrunk(graph: Complement, fails: Callable[[Complement], bool]) -> tuple[Ints, Complement]:
    """A few vertices that still fail, or else some of which no eighth can go. The tests take O(n) vertices in all."""
    vertices = identity(graph.n)
    shares = 2
    while graph.n > _FEW and shares <= _SHARES:
        everyone = identity(graph.n)
        trials = [everyone[:: graph.n // _FEW]] if graph.n > _FEW**2 and shares == 2 else []
        for share in range(shares):
            trials.append(everyone[:])
            del trials[-1][share::shares]
        for kept in trials:
            if fails(part := graph.among(kept)):
                vertices, graph = gather(vertices, kept), part
                break
        else:
            shares *= 2
    return vertices, graph
