"""Small tables of right answers in the shape of the reference tables, from the oracles alone."""

from collections.abc import Mapping
from functools import cache, partial
from itertools import permutations
from random import Random

import networkx as nx

from tests.arcs import oracle as arcs
from tests.bijoin.oracle import bijoins
from tests.chordal import oracle as chordal
from tests.modular.oracle import modules, strong_modules
from tests.pc.oracle import random_rows, valid_orders
from tests.rank import oracle as brute
from tests.sandwich.oracle import has_homogeneous_set, random_sandwich
from tests.split.oracle import splits_of
from tools.soundness.oracles.plain import graph_of
from tools.soundness.oracles.recognition import is_member


class Row(Mapping):
    """The given cells, and further ones that are worked out when first read."""

    def __init__(self, given, columns, work_out):
        self.cells, self.columns, self.work_out = dict(given), columns, work_out
        self.names = [*given, *columns]

    def __getitem__(self, name):
        if name not in self.cells:
            self.cells[name] = self.work_out(self.columns[name])
        return self.cells[name]

    def __iter__(self):
        return iter(self.names)

    def __len__(self):
        return len(self.names)


def _member(class_, graph):
    return is_member({"kind": "graph", "n": len(graph), "edges": list(graph.edges)}, class_)


def _classes(*names):
    return {class_: partial(_member, class_) for class_ in names}


def _nodes(type, graph):
    return list(strong_modules(graph).values()).count(type)


def _automorphisms(graph):
    return sum(all(new[v] in graph[new[u]] for u, v in graph.edges) for new in permutations(graph))


COLUMNS = {
    "graphs.tsv": {
        "connected": nx.is_connected,
        **{f"{type}_nodes": partial(_nodes, type) for type in ("series", "parallel", "prime")},
        "modules": lambda graph: sum(1 < len(module) < len(graph) for module in modules(graph)),
        "splits": lambda graph: len(splits_of(graph)) if nx.is_connected(graph) else "-",
        "bijoins": lambda graph: sum(1 < len(side) < len(graph) - 1 for side in bijoins(graph)),
        **_classes("cograph", "distance-hereditary", *arcs.CLASSES, "nlc2"),
        "rank-width": brute.rank_width,
        "chromatic-number": brute.chromatic_number,
        "chromatic-polynomial": lambda graph: ",".join(map(str, brute.chromatic_polynomial(graph))),
        "hamiltonian-path": brute.has_hamiltonian_path,
        "max-cut": brute.max_cut,
        "defect_2_colours": partial(brute.least_defect, colours=2),
    },
    "classes.tsv": {
        **_classes("circle", "circular-arc", "comparability", "permutation", *chordal.TYPES),
        "automorphisms": _automorphisms,
    },
    "digraphs.jsonl": {
        "bi-rank-width": brute.rank_width,
        "hamiltonian-path": brute.has_hamiltonian_path,
        "max-cut": brute.max_cut,
        "min-leaves": brute.fewest_leaves,
    },
    "matrices.jsonl": {
        "circular-orders": lambda matrix: len(valid_orders(**matrix, circular=True)),
        "consecutive-orders": lambda matrix: len(valid_orders(**matrix, circular=False)),
    },
    "sandwiches.jsonl": {"exists": has_homogeneous_set},
}


def row_of(name, given):
    """The row of a table about the input that its first cells give."""

    def work_out(column):
        if name.endswith(".tsv"):
            value = column(nx.from_graph6_bytes(given["graph6"].encode()))
            return value if isinstance(value, str) else str(int(value))
        return column(graph_of({"kind": "digraph"} | given) if "arcs" in given else given)

    return Row(given, COLUMNS[name], work_out)


def _random_input(name, rng):
    n = rng.choice([1, 2, 3, 4, 4, 5, 5, 6, 6, 6])
    if name == "digraphs.jsonl":
        return {"n": n, "arcs": list(map(list, nx.gnp_random_graph(n, rng.uniform(0.1, 0.7), rng, True).edges))}
    if name == "matrices.jsonl":
        rows = [row for _ in range(rng.randint(1, 6)) for row in random_rows(n, rng)]  # Runs of several orders clash.
        return {"columns": n, "rows": list(map(sorted, rows))}
    sandwich = random_sandwich(n + 2, rng.random() / 8, rng)
    return {key: sandwich[key] for key in ("n", "required", "optional")}


@cache
def table(name):
    """All graphs on 1 to 6 vertices, or seeded inputs."""
    if name.endswith(".tsv"):
        graphs = (graph for graph in nx.graph_atlas_g() if 1 <= len(graph) <= 6)
        inputs = ({"graph6": nx.to_graph6_bytes(graph, header=False).decode().strip()} for graph in graphs)
    else:
        rng = Random(name)
        inputs = (_random_input(name, rng) for _ in range(300))
    return tuple(row_of(name, given) for given in inputs)
