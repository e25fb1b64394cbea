"""Isomorphism and codes of any graph, against bliss: `python -m benchmarks.general_isomorphism [FILE...]`.

Each FILE is a graph to measure too. `--all` adds the graphs on 9 vertices, which need nauty and take a minute or two.
"""

import multiprocessing
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import warnings
from functools import partial
from pathlib import Path
from random import Random

import networkx

import gdformat
from benchmarks import graphs
from benchmarks.harness import COMMAND, installed, process_cost, ratio, row, seconds, table
from gdformat import DroppedDataWarning
from gdformat.engine.class_trial import ClassTrial
from gdformat.engine.sources import take
from gdformat.formats import ReadOptions
from gdformat.model.canonical import canonical_bytes
from gdformat.model.decode import decode
from gdformat.model.graph import Graph
from gdformat.model.input import Input
from gdformat.model.limits import DEFAULT_LIMITS
from tests.isomorphism.general import families

PATIENCE = 5
GENG = shutil.which("nauty-geng") or shutil.which("geng")


def numbered(source, seed=1):
    return graphs.shuffled(len(source), list(networkx.convert_node_labels_to_integers(source).edges), seed)


def asked(verb, class_, *inputs):
    """The time from the edge lists to the checked answer, and the result."""
    trial, results = ClassTrial(verb, class_, {}, DEFAULT_LIMITS, True), []
    best = seconds(
        lambda fresh: results.append(trial.ask(fresh)),
        setup=lambda: [Input(Graph.from_pairs(each.n, each.pairs)) for each in inputs],
    )
    assert results[0].verdict
    return best, results[0]


def bliss_seconds(work):
    """It is first tried in a process that ends after PATIENCE seconds: many twins can cost bliss minutes."""

    def attempt():
        signal.setitimer(signal.ITIMER_PROF, PATIENCE)
        work()

    child = multiprocessing.get_context("fork").Process(target=attempt)
    child.start()
    child.join()
    assert child.exitcode in (0, -signal.SIGPROF)
    return PATIENCE if child.exitcode else seconds(work)


def against_bliss(name, graph):
    import igraph

    copy = graphs.shuffled(graph.n, graph.edges, 2)
    first, second = (igraph.Graph(n=each.n, edges=each.edges) for each in (graph, copy))
    theirs = bliss_seconds(first.canonical_permutation)
    ratio(f"{name}: canon", asked("canon", "graph", graph)[0], theirs, at_most=5)
    if graph.n >= 1000:
        ratio(f"{name}: canon, no given class", asked("canon", None, graph)[0], theirs, at_most=5)
    theirs = bliss_seconds(partial(first.isomorphic_bliss, second, return_mapping_12=True))
    ratio(f"{name}: iso", asked("iso", "graph", graph, copy)[0], theirs, at_most=5)


def with_edge_colours():
    """The same graph with and without colours: as a document in memory, as a networkx graph, and as a file."""
    shapes = {
        "random, 6.6 · 10^4 vertices": graphs.random_graph(66_000, 10**5),
        "random, 2 · 10^4 vertices": graphs.random_graph(20_000, 10**5),
        "random, 10^3 vertices": graphs.random_graph(1000, 10**5),
        "random 4-regular": numbered(networkx.random_regular_graph(4, 50_000, 1)),
        "grid, 224 × 224": numbered(networkx.grid_2d_graph(224, 224)),
        "random tree": numbered(networkx.random_labeled_tree(10**5 + 1, seed=1)),
        "path": numbered(networkx.path_graph(10**5 + 1)),
        "complete, 448 vertices": numbered(networkx.complete_graph(448)),
    }
    for name, graph in shapes.items():
        for count in 2, 8:
            colours = Random(1).choices([f"colour {i}" for i in range(count)], k=graph.m)
            with tempfile.TemporaryDirectory() as folder:
                coloured, plain = (
                    _routes(graph, colours, Path(folder, "a.csv")),
                    _routes(graph, (), Path(folder, "b.csv")),
                )
                for route in plain:  # In turn, so that a slow spell of the machine meets both.
                    times = [(coloured[route](), plain[route]()) for _ in range(3 if graph.n > 1000 else 9)]
                    ratio(f"{name}, {count} colours: {route}", *map(min, zip(*times, strict=True)), at_most=3)


def _routes(graph, colours, file):
    source = networkx.empty_graph(graph.n)
    source.add_edges_from(graph.edges)
    networkx.set_edge_attributes(source, dict(zip(graph.edges, colours, strict=False)), "colour")
    copy = networkx.relabel_nodes(source, dict(enumerate(Random(2).sample(range(graph.n), graph.n))))
    text = canonical_bytes(take(source, ReadOptions()).document)
    trial = ClassTrial("canon", "graph", {}, DEFAULT_LIMITS, True)
    assert gdformat.canon(source, "graph").verdict and gdformat.iso(source, copy, "graph").verdict
    networkx.to_pandas_edgelist(source).to_csv(file, index=False)
    return {
        "canon of a document": lambda: seconds(trial.ask, 1, lambda: [Input(decode(text))]),
        "canon in Python": lambda: seconds(lambda: gdformat.canon(source, "graph"), 1),
        "iso in Python": lambda: seconds(lambda: gdformat.iso(source, copy, "graph"), 1),
        "the command canon": lambda: process_cost([*COMMAND, "canon", "--class", "graph", file], runs=1)[0],
    }


def hard_pairs():
    rng = Random(1)
    latin = [families.latin_square_graph(families.random_latin_square(8, rng)) for _ in range(2)]
    groups = [[[add(r, c) % 8 for c in range(8)] for r in range(8)] for add in (int.__add__, int.__xor__)]
    yield "strongly regular, 64 vertices: two random Latin squares", latin
    yield "strongly regular, 64 vertices: two groups' tables", map(families.latin_square_graph, groups)
    yield "strongly regular, 61 vertices: Paley", [families.paley(61)] * 2
    yield "strongly regular, 50 vertices: Hoffman–Singleton", [networkx.hoffman_singleton_graph()] * 2
    yield "strongly regular, 28 vertices: Chang", map(families.chang, ([], networkx.cycle_graph(8).edges))
    for name, base in [
        ("a random cubic graph", networkx.random_regular_graph(3, 20, 1)),
        ("a circular ladder", networkx.circular_ladder_graph(10)),
        ("a random cubic graph", networkx.random_regular_graph(3, 200, 1)),
    ]:
        pair = [families.cai_furer_immerman(base, twists) for twists in (0, 1)]
        yield f"Cai–Fürer–Immerman over {name}, {len(pair[0]):,} vertices", pair


def small_graphs(n, count):
    """All graphs on n vertices get distinct codes, and the same after relabelling."""
    with tempfile.TemporaryDirectory() as folder:
        listed, relabelled, output = (Path(folder, name) for name in ("all.g6", "relabelled.g6", "answers.jsonl"))
        subprocess.run([GENG, "-q", str(n), listed], check=True)
        subprocess.run([GENG.removesuffix("geng") + "ranlabg", "-q", "-S1", listed, relabelled], check=True)

        def cost(*words):
            output.unlink(missing_ok=True)
            return process_cost([*COMMAND, *words, "--jobs", "1", "-o", output], runs=1)[0]

        modular, codes = cost("decompose", "modular", listed), []
        for path in relabelled, listed:
            ours = cost("canon", "--class", "graph", path)
            codes.append(re.findall(rb'"code":"([^"]*)"', output.read_bytes()))
        assert codes[0] == codes[1]
        assert len(set(codes[0])) == len(codes[0]) == count
        ratio(f"the {count:,} graphs on {n} vertices", ours, modular, at_most=3)


def main(files, with_nine):
    table(f"Any graph, with the check: our time / bliss's, which is cut off at {PATIENCE} s")
    if installed("igraph"):
        against_bliss("random, 10^5 vertices and 1.5 · 10^5 edges", graphs.random_graph(10**5, 150_000))
        against_bliss("random, 10^5 vertices and 5 · 10^5 edges", graphs.random_graph(10**5, 500_000))
        for degree in 3, 6:
            regular = networkx.random_regular_graph(degree, 10**4, 1)
            against_bliss(f"random {degree}-regular, 10^4 vertices", numbered(regular))
        against_bliss("grid, 316 × 316", numbered(networkx.grid_2d_graph(316, 316)))
        against_bliss("torus, 100 × 100", numbered(networkx.grid_2d_graph(100, 100, periodic=True)))
        warnings.simplefilter("ignore", DroppedDataWarning)
        for file in files:
            against_bliss(file.name, take(file, ReadOptions(directed=False, kinds=("graph",))).document)
    table("10^5 edges with colours / without, with the check")
    with_edge_colours()
    table("Hard pairs, valid within the default limits: seconds with the check")
    for name, pair in hard_pairs():
        best, result = asked("iso", None, *(numbered(each, seed) for seed, each in enumerate(pair)))
        row(name, result.outcome, best, unit=" s")
    if GENG:
        table("A graph6 stream: `canon --class graph` / `decompose modular`")
        small_graphs(*((9, 274_668) if with_nine else (8, 12_346)))


if __name__ == "__main__":
    main([Path(word) for word in sys.argv[1:] if word != "--all"], "--all" in sys.argv)
