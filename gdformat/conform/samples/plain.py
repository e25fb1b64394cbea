"""Random and classic graphs, and what the other families are made with."""

from collections.abc import Callable
from itertools import combinations
from math import isqrt
from random import Random

Edges = list[tuple[int, int]]
Family = Callable[[int, Random], Edges]


def where(n: int, adjacent: Callable[[int, int], object]) -> Edges:
    return [(u, v) for u, v in combinations(range(n), 2) if adjacent(u, v)]


def random_graph(n: int, rng: Random) -> Edges:
    density = rng.choice([0.5, rng.random(), 2.5 / max(n, 3)])
    return where(n, lambda u, v: rng.random() < density)


def classic(n: int, rng: Random) -> Edges:
    cut, width = rng.randint(0, n), max(isqrt(n), 1)
    rules: list[Callable[[int, int], bool]] = [
        lambda u, v: True,
        lambda u, v: v - u == 1,  # A path.
        lambda u, v: v - u in (1, n - 1),  # A cycle.
        lambda u, v: u == 0,  # A star.
        lambda u, v: u == 0 or v - u in (1, n - 2),  # A wheel.
        lambda u, v: u < cut <= v,  # Complete bipartite.
        lambda u, v: v - u == width or (v - u == 1 and v % width > 0),  # A grid.
        lambda u, v: (u ^ v).bit_count() == 1,  # A cube.
        lambda u, v: v < n // 2 or v - u == n // 2,  # A spider.
    ]
    return where(n, rng.choice(rules))


def _circulant(n: int, rng: Random) -> Edges:
    steps = rng.choice([range(1, rng.randint(2, n // 2 + 2)), rng.sample(range(n), n // 3)])
    return where(n, lambda u, v: v - u in steps or n - v + u in steps)


def forest(n: int, rng: Random) -> Edges:
    return [(rng.randrange(v), v) for v in range(1, n) if rng.random() < 0.9]


GRAPHS: dict[str, Family] = {"random": random_graph, "classic": classic, "circulant": _circulant, "forest": forest}
