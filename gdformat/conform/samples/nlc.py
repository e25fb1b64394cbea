"""NLC-2 graphs."""

from random import Random

from gdformat.conform.samples.plain import Edges, Family


def _two_labels(n: int, rng: Random) -> Edges:
    """The graph of a random NLC expression."""
    label = [rng.randrange(2) for _ in range(n)]
    groups = [[v] for v in range(n)]
    edges: Edges = []
    while len(groups) > 1:
        one, other = (groups.pop(rng.randrange(len(groups))) for _ in range(2))
        relation = rng.randrange(16)
        edges += [(u, v) for u in one for v in other if relation >> 2 * label[u] + label[v] & 1]
        groups.append(one + other)
    return edges


GRAPHS: dict[str, Family] = {"two-labels": _two_labels}
