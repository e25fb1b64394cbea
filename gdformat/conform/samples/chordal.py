"""Chordal and split graphs, and their subclasses."""

from random import Random

from gdformat.conform.samples.plain import Edges, Family, where


def _chordal(n: int, rng: Random) -> Edges:
    """Each vertex sees an earlier one, and some of the clique that this one saw. With all, it is trivially perfect."""
    kept = rng.choice([0.7, 1])
    seen: list[list[int]] = []
    for v in range(n):
        parents = [rng.randrange(v)] if v and rng.random() < 0.9 else []
        seen.append(parents + [u for parent in parents for u in seen[parent] if rng.random() < kept])
    return [(u, v) for v in range(n) for u in seen[v]]


def _split_graph(n: int, rng: Random) -> Edges:
    """With nested neighbourhoods, it is a threshold graph."""
    size, nested = rng.randint(0, n), rng.random() < 0.5
    reach = [rng.randint(0, size) for _ in range(n)]
    return where(n, lambda u, v: v < size or (u < reach[v] and (nested or rng.random() < 0.6)))


GRAPHS: dict[str, Family] = {"chordal": _chordal, "split-graph": _split_graph}
