"""Inputs of each kind: all small ones, and samples of structured and random families."""

from collections.abc import Callable, Iterator
from functools import cache, partial
from itertools import combinations, combinations_with_replacement, permutations, product
from random import Random

from gdformat.conform.instances import (
    MULTIGRAPHS,
    PAIR_LISTS,
    Subject,
    matrix,
    subject,
    with_coloured_edges,
    with_pairs,
)
from gdformat.conform.samples.arcs import random_endpoints
from gdformat.conform.samples.catalogue import GRAPHS
from gdformat.conform.samples.plain import Family, random_graph

MOST_EXHAUSTIVE = 7  # The atlas ends here.
Maker = Callable[[int, Random], Subject]


def _graph(family: Family, n: int, rng: Random) -> Subject:
    return with_pairs("graph", n, family(n, rng))


def _digraph(family: Family, n: int, rng: Random) -> Subject:
    """Some edges become two arcs, and the others point up with one chance: a DAG and a tournament can result."""
    both, up = rng.choice([0, 0.3, 1]), rng.choice([0.5, 0.5, 1])
    arcs = []
    for u, v in family(n, rng):
        arcs += [(u, v), (v, u)] if rng.random() < both else [(u, v) if rng.random() < up else (v, u)]
    return with_pairs("digraph", n, arcs)


def _multigraph(kind: str, family: Family, n: int, rng: Random) -> Subject:
    """A few edges differ from the rest, or all may: in colour, by a repeat, or with a loop beside them."""
    simple = (_graph if kind == "multigraph" else _digraph)(family, n, rng)
    chance, palette = rng.choice([0.1, 0.3, 1]), rng.choice([[0], [0, 1], [-4, 2, 7]])
    edges = []
    for u, v in simple[MULTIGRAPHS[kind]]:
        pairs = rng.choice([[(u, v)], [(u, v)], [(u, v)] * 2, [(u, v), (u, u)]]) if rng.random() < chance else None
        edges += [(*pair, rng.choice(palette)) for pair in pairs] if pairs else [(u, v, palette[-1])]
    return with_coloured_edges(subject(kind), n, edges)


def _sandwich(family: Family, n: int, rng: Random) -> Subject:
    free = rng.random() / 3
    optional = {pair for pair in combinations(range(n), 2) if rng.random() < free}
    return with_pairs("sandwich", n, {(min(edge), max(edge)) for edge in family(n, rng)} - optional, optional)


def _runs(n: int, rng: Random, wrap: bool) -> Subject:
    longest = rng.randint(0, n)
    starts = [rng.randrange(n or 1) for _ in range(rng.randint(0, n + 2))]
    rows = (range(start, start + rng.randint(0, longest)) for start in starts)
    return matrix(n, ([column % n for column in row if wrap or column < n] for row in rows))


def _cycle_of_rows(n: int, rng: Random) -> Subject:
    k, flip = rng.randint(n // 2, n), rng.choice([0, 0.3])
    rows = [{i, (i + 1) % k} for i in range(k)]
    return matrix(n, (set(range(n)) - row if rng.random() < flip else row for row in rows))


def _random_matrix(n: int, rng: Random) -> Subject:
    return matrix(n, (rng.sample(range(n), rng.randint(0, n)) for _ in range(rng.randint(0, n))))


def _succinct_matrix(n: int, rng: Random) -> Subject:
    rows = [rng.choice(["empty", "full", *[rng.choices(range(n), k=2)] * 8]) for _ in range(rng.randint(0, n))]
    return subject("succinct-matrix", columns=n, rows=rows)


def _arc_model(n: int, rng: Random, equal: bool, straight: bool) -> Subject:
    return subject("arc-model", n=n, endpoints=random_endpoints(n, rng, equal, straight))


FAMILIES: dict[str, dict[str, Maker]] = {
    "graph": {name: partial(_graph, family) for name, family in GRAPHS.items()},
    "digraph": {name: partial(_digraph, family) for name, family in GRAPHS.items()},
    **{kind: {name: partial(_multigraph, kind, family) for name, family in GRAPHS.items()} for kind in MULTIGRAPHS},
    "sandwich": {
        "random": partial(_sandwich, random_graph),
        "substituted": partial(_sandwich, GRAPHS["substituted"]),
        "classic": partial(_sandwich, GRAPHS["classic"]),
    },
    "matrix": {
        "random": _random_matrix,
        "intervals": partial(_runs, wrap=False),
        "runs": partial(_runs, wrap=True),
        "cycle": _cycle_of_rows,
    },
    "succinct-matrix": {"runs": _succinct_matrix},
    "arc-model": {
        "intervals": partial(_arc_model, equal=False, straight=True),
        "arcs": partial(_arc_model, equal=False, straight=False),
        "proper-arcs": partial(_arc_model, equal=True, straight=False),
    },
}


def all_small(kind: str, most: int) -> Iterator[Subject]:
    """Every graph of up to `most` vertices, by size. The other kinds are more numerous, and stop at 4 or 3."""
    if kind == "graph":
        yield from (item for item in _atlas() if item["n"] <= most)
        return
    for n in range(min(most, 4 if kind in ("digraph", "sandwich", "matrix") else 3) + 1):
        if kind in PAIR_LISTS:
            yield from _all_with_pairs(kind, n)
        elif kind in MULTIGRAPHS:
            yield from _all_multigraphs(kind, n)
        elif kind == "matrix":
            yield from _all_matrices(n)
        elif kind == "arc-model":
            orders = (
                order for order in permutations(range(2 * n)) if [e for e in order if e % 2] == sorted(order)[1::2]
            )
            yield from (subject(kind, n=n, endpoints=list(order)) for order in orders)
        else:
            rows = ["empty", "full", *map(list, product(range(n), repeat=2))]
            yield from (subject(kind, columns=n, rows=list(two)) for two in combinations_with_replacement(rows, 2))


@cache
def _atlas() -> list[Subject]:
    import networkx

    return [with_pairs("graph", len(graph), graph.edges) for graph in networkx.graph_atlas_g()]


def _all_with_pairs(kind: str, n: int) -> Iterator[Subject]:
    """One of each isomorphism class."""
    pairs = list((permutations if kind == "digraph" else combinations)(range(n), 2))
    lists = range(len(PAIR_LISTS[kind]))
    seen = set()
    for states in product(range(-1, len(lists)), repeat=len(pairs)):
        if states not in seen:
            state = {(v, u): each for (u, v), each in zip(pairs, states, strict=True)}
            state |= dict(zip(pairs, states, strict=True))
            seen |= {tuple(state[new[u], new[v]] for u, v in pairs) for new in permutations(range(n))}
            yield with_pairs(kind, n, *([pair for pair in pairs if state[pair] == i] for i in lists))


def _all_multigraphs(kind: str, n: int) -> Iterator[Subject]:
    """With up to three edges in two colours, one of each isomorphism class."""
    edges = [(u, v, colour) for u, v, colour in product(range(n), range(n), (0, 1)) if kind == "multidigraph" or u <= v]
    seen = set()
    for chosen in (chosen for count in range(4) for chosen in combinations_with_replacement(edges, count)):
        images = [
            with_coloured_edges(subject(kind), n, [(new[u], new[v], colour) for u, v, colour in chosen])
            for new in permutations(range(n))
        ]
        if str(images[0]) not in seen:
            seen |= set(map(str, images))
            yield images[0]


def _all_matrices(columns: int) -> Iterator[Subject]:
    """With up to three rows, one of each isomorphism class."""
    subsets = [row for size in range(columns + 1) for row in combinations(range(columns), size)]
    seen = set()
    for rows in (rows for count in range(4) for rows in combinations_with_replacement(subsets, count)):
        if tuple(sorted(rows)) not in seen:
            for new in permutations(range(columns)):
                seen.add(tuple(sorted(tuple(sorted(new[column] for column in row)) for row in rows)))
            yield matrix(columns, rows)
