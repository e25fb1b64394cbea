"""Comparability and permutation graphs."""

from random import Random

from gdformat.conform.samples.plain import Edges, Family, where


def _partial_order(n: int, rng: Random) -> Edges:
    """The pairs on which some linear orders agree. With two orders, it is a permutation graph."""
    places = [rng.sample(range(n), n) for _ in range(rng.choice([1, 1, 2, 3]))]
    return where(n, lambda u, v: all(place[u] < place[v] for place in places))


GRAPHS: dict[str, Family] = {"partial-order": _partial_order}
