"""Cograph recognition: the modular tree has no prime node, or a prime quotient gives an induced P4.

Corneil, Lerchs and Stewart Burlingham, "Complement reducible graphs" (1981). The time is that of the decomposition,
O(n + m log n), plus O(m + n log n) for the path.
"""

from itertools import pairwise

from gdformat.algorithms.modular.decompose import modular_tree
from gdformat.algorithms.modular.quotients import quotients_of
from gdformat.model.adjacency import Adjacency
from gdformat.model.modular import CographAnswer, InducedP4, ModularTree


def recognize_cograph(graph: Adjacency, tree: ModularTree | None = None) -> CographAnswer:
    """`tree` is the graph's modular tree, if that is known."""
    tree = tree or modular_tree(graph)
    prime = next((tree.n + i for i, node in enumerate(tree.nodes) if node.type == "prime"), None)
    if prime is None:
        return CographAnswer(member=True, tree=tree)
    quotient, vertex_of = quotients_of(graph, tree.shape, [prime])
    return CographAnswer(member=False, obstruction=InducedP4("p4", [vertex_of[v] for v in p4_in_prime(quotient)]))


def p4_in_prime(graph: Adjacency) -> list[int]:
    """An induced path on four vertices of a prime graph.

    Sort the vertices into those near a pivot (its neighbours) and those far from it, and compare what they see on the
    other side. The pivot has least degree, so that all pairs of near vertices are O(m).
    """
    pivot = min(range(graph.n), key=graph.degree)
    near = sorted(graph.neighbours(pivot))
    near_set = set(near)
    near_neighbours = {u: near_set.intersection(graph.neighbours(u)) for u in near}
    far_neighbours = {u: frozenset(graph.neighbours(u)) - near_set - {pivot} for u in near}

    # Two near vertices that are not adjacent and differ on a far one.
    profiles: dict[frozenset[int], int] = {}
    profile = {u: profiles.setdefault(far_neighbours[u], u) for u in near}
    for u in near:
        for w in near:
            if profile[u] != profile[w] and w not in near_neighbours[u]:
                far = min(far_neighbours[u] ^ far_neighbours[w])
                return [far, u, pivot, w] if far in far_neighbours[u] else [far, w, pivot, u]

    # So the near vertices are a clique, or a co-component of them would be a module. Two with incomparable views:
    chain = sorted(near, key=lambda u: len(far_neighbours[u]))
    for u, w in pairwise(chain):
        if not far_neighbours[u] <= far_neighbours[w]:
            a = min(far_neighbours[u] - far_neighbours[w])
            b = min(far_neighbours[w] - far_neighbours[u])
            return [pivot, u, a, b] if b in graph.neighbours(a) else [a, u, w, b]

    # The views are nested, so some edge joins far vertices that came into view at different times.
    first_seen = dict.fromkeys(range(graph.n), len(chain))
    for step in reversed(range(len(chain))):
        first_seen.update(dict.fromkeys(far_neighbours[chain[step]], step))
    for a in sorted(far_neighbours[chain[-1]]):
        for b in graph.neighbours(a):
            if b not in near_set and first_seen[b] > first_seen[a]:
                return [pivot, chain[first_seen[a]], a, b]
    raise AssertionError("the graph is not prime")
