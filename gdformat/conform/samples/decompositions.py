"""Modular, split and bi-join trees of every shape."""

from itertools import combinations
from random import Random

from gdformat.conform.samples.plain import Edges, Family, classic, random_graph, where


def _grown(n: int, rng: Random, seed: int, ways: str) -> Edges:
    """A random graph on `seed` vertices, then pendants (p), false twins (f), true twins (t) and antitwins (a)."""
    edges = random_graph(min(n, seed), rng)
    for v in range(min(n, seed), n):
        model, way = rng.randrange(v), rng.choice(ways)
        seen = {a + b - model for a, b in edges if model in (a, b)}
        choices = {"p": {model}, "f": seen, "t": seen | {model}, "a": set(range(v)) - seen}
        edges += [(u, v) for u in sorted(choices[way])]
    return edges


def _substituted(n: int, rng: Random) -> Edges:
    edges: Edges = []
    pending = [range(n)]
    for members in pending:
        if len(members) > 1:
            k = min(len(members), rng.choice([2, 2, 3, 4, 5, 6]))
            bounds = [0, *sorted(rng.sample(range(1, len(members)), k - 1)), len(members)]
            parts = [members[bounds[i] : bounds[i + 1]] for i in range(k)]
            edges += [
                (u, v) for i, j in rng.choice([random_graph, classic])(k, rng) for u in parts[i] for v in parts[j]
            ]
            pending += parts
    return edges


def _nested_primes(n: int, rng: Random) -> Edges:
    """Again and again, a vertex is replaced by a small graph that is mostly prime: a path, or its complement."""
    edges: Edges = []
    size = min(n, 1)
    while size < n:
        part = [rng.randrange(size), *range(size, min(n, size + rng.choice([1, 3, 3, 4])))]
        size, dense = part[-1] + 1, rng.random() < 0.5
        edges += [(a + b - part[0], new) for a, b in edges if part[0] in (a, b) for new in part[1:]]
        edges += [(part[i], part[j]) for i, j in combinations(range(len(part)), 2) if (j - i == 1) != dense]
    return edges


def _composed(n: int, rng: Random) -> Edges:
    """Two graphs joined by a split or by a bi-join."""
    cut, both = rng.randint(0, n), rng.random() < 0.5
    side = [rng.random() < 0.5 for _ in range(n)]
    halves = {*classic(cut, rng), *((u + cut, v + cut) for u, v in random_graph(n - cut, rng))}
    return where(n, lambda u, v: (u, v) in halves or (u < cut <= v and side[u] == side[v] and (both or side[u])))


GRAPHS: dict[str, Family] = {
    "cograph": lambda n, rng: _grown(n, rng, 1, "ft"),
    "pendants-and-twins": lambda n, rng: _grown(n, rng, rng.choice([1, 1, 5, 6]), "ppft"),
    "antitwins": lambda n, rng: _grown(n, rng, rng.choice([1, 5]), "fta"),
    "substituted": _substituted,
    "nested-primes": _nested_primes,
    "composed": _composed,
}
