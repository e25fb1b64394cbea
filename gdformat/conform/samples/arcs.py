"""Interval and circular-arc graphs, and complements, which are near the convex-round ones."""

from collections.abc import Iterable
from random import Random

from gdformat.conform.samples.plain import Edges, Family, classic, forest, where


def random_endpoints(n: int, rng: Random, equal: bool, straight: bool) -> list[int]:
    longest = rng.uniform(0.1, 0.9)
    places = []
    for _ in range(n):
        start = rng.random()
        end = start + (longest if equal else longest * rng.random())
        places += [start, end if straight else end % 1]
    return sorted(range(2 * n), key=places.__getitem__)


def _meeting(endpoints: Iterable[int]) -> Edges:
    place = {end: i for i, end in enumerate(endpoints)}

    def holds_start(u: int, v: int) -> bool:
        return (place[2 * v] - place[2 * u]) % len(place) < (place[2 * u + 1] - place[2 * u]) % len(place)

    return where(len(place) // 2, lambda u, v: holds_start(u, v) or holds_start(v, u))


def _complement(n: int, rng: Random) -> Edges:
    edges = {frozenset(edge) for edge in rng.choice([classic, forest, GRAPHS["proper-arcs"]])(n, rng)}
    return where(n, lambda u, v: frozenset((u, v)) not in edges)


GRAPHS: dict[str, Family] = {
    "intervals": lambda n, rng: _meeting(random_endpoints(n, rng, rng.random() < 0.5, True)),
    "arcs": lambda n, rng: _meeting(random_endpoints(n, rng, False, False)),
    "proper-arcs": lambda n, rng: _meeting(random_endpoints(n, rng, True, False)),
    "complement": _complement,
}
