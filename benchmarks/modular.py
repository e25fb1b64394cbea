"""Modular decomposition: against SageMath and networkx, and how it scales. Further arguments are graph files."""

import compileall
import sys
import tempfile
import warnings
from pathlib import Path

import gdformat
from benchmarks import graphs
from benchmarks.harness import COMMAND, allowed_growth, installed, process_cost, ratio, row, seconds, table
from gdformat.algorithms.modular.decompose import modular_tree
from gdformat.algorithms.modular.witness import modular_witness
from gdformat.check.certificate import check_claims
from gdformat.engine.sources import take
from gdformat.formats import ReadOptions
from gdformat.model.adjacency import adjacency_of
from gdformat.model.certificate import Certificate
from gdformat.model.limits import DEFAULT_LIMITS
from gdformat.model.modular import ModularAnswer

FAMILIES = {
    "random": lambda m: graphs.random_graph(m // 10, m),
    "dense random": graphs.dense,
    "cograph": graphs.cograph,
    "threshold (deep)": graphs.threshold,
    "nested primes (deep)": graphs.nested_primes,
    "path": lambda m: graphs.path(m // 10),
}


def phases(graph):
    """The times to decompose (from the edge list), to make the witness, and to check."""
    tree = modular_tree(graph.adjacency)
    witness = modular_witness(graph.adjacency, tree)
    parts = {"problem": "modular-decomposition", "inputs": [graph], "answer": ModularAnswer(tree), "witness": witness}
    certificate = Certificate(kind="certificate", **parts)
    assert all(claim.status == "proved" for claim in check_claims(certificate, [graph], DEFAULT_LIMITS))
    return (
        seconds(lambda: modular_tree(adjacency_of(graph.n, graph.pairs))),
        seconds(lambda: modular_witness(graph.adjacency, tree)),
        seconds(lambda: check_claims(certificate, [graph], DEFAULT_LIMITS)),
    )


def against_sage(cases, times):
    table("Modular decomposition: SageMath's time / ours")
    if installed("sage"):
        from sage.all__sagemath_graphs import Graph
        from sage.graphs.graph_decompositions.modular_decomposition import modular_decomposition

        sys.setrecursionlimit(20_000)  # SageMath recurses along the tree.
        for name, graph in cases.items():
            peer = Graph([range(graph.n), graph.edges], format="vertices_and_edges")
            theirs = seconds(lambda peer=peer: modular_decomposition(peer))
            ratio(
                f"{name}, n = {graph.n:,}, m = {graph.m:,}",
                theirs,
                times[name][0],
                at_least=8 if name == "random" else 1,
            )


def scaling(times):
    table("Modular decomposition, witness and check: time at ten times the size")
    for name, family in FAMILIES.items():
        inputs = [family(10**power) for power in (5, 6, 7)]
        costs = [sum(phases(inputs[0])), sum(times[name]), sum(phases(inputs[2]))]
        unit, power = ("vertices", 4) if name == "path" else ("edges", 5)
        for i in (0, 1):
            case = f"{name}, 10^{power + i + 1} / 10^{power + i} {unit}"
            ratio(case, costs[i + 1], costs[i], at_most=allowed_growth(inputs[i + 1], inputs[i]))


def write_edge_list(path, graph, prefix=""):
    ends = iter(graph.pairs)
    with path.open("w") as file:
        file.writelines(f"{prefix}{u} {prefix}{v}\n" for u, v in zip(ends, ends, strict=True))
    return path


def whole_commands(folder, graph):
    table("Whole commands, start-up included")
    compileall.compile_dir(Path(gdformat.__file__).parent, quiet=1)  # As pip does, and has done for networkx.
    decompose = [*COMMAND, "decompose", "modular", "-o", folder / "out.json"]
    for names, prefix, target in [("words", "v", 7), ("numbers", "", 10)]:
        edges = write_edge_list(folder / "edges.txt", graph, prefix)
        reading = [sys.executable, "-c", "import networkx, sys; networkx.read_edgelist(sys.argv[1])", edges]
        theirs, ours = process_cost(reading, runs=2)[0], process_cost([*decompose, edges], runs=5)[0]
        ratio(f"`networkx.read_edgelist` / `decompose modular`, 10^6 lines of {names}", theirs, ours, at_least=target)
    checking = process_cost([*COMMAND, "verify", folder / "out.json"], runs=5)[0]
    ratio("`verify` of that certificate / the command that made it", checking, ours, at_most=1)
    on_a_path = process_cost([*decompose, write_edge_list(folder / "edges.txt", graphs.path(10**6))], runs=5)[0]
    ratio("the command on a shuffled path of 10^6 vertices / on the random graph", on_a_path, ours, at_most=3)

    large = FAMILIES["random"](10**7)
    peak = process_cost([*decompose, write_edge_list(folder / "edges.txt", large)], runs=1)[1]
    row("`decompose modular`, 10^7 edges", f"{peak / 1e6:,.0f} MB", peak / large.m, at_most=150, unit=" B an edge")
    peak = process_cost([*COMMAND, "verify", folder / "out.json"], runs=1)[1]
    row("`verify`, 10^7 edges", f"{peak / 1e6:,.0f} MB", peak / large.m, at_most=150, unit=" B an edge")

    gdformat.write(gdformat.decompose("modular", graphs.path(10)), folder / "small.json")
    ours = process_cost([*COMMAND, "verify", folder / "small.json"], runs=15)
    theirs = process_cost([sys.executable, "-c", "import networkx"], runs=15)
    ratio("`verify` of a small certificate / `import networkx`", ours[0], theirs[0], at_most=0.6)


def main(files=()):
    warnings.simplefilter("ignore", gdformat.DroppedDataWarning)
    cases = {name: family(10**6) for name, family in FAMILIES.items()}
    cases |= {Path(file).name: take(file, ReadOptions(kinds=("graph",))).document for file in files}
    times = {name: phases(graph) for name, graph in cases.items()}
    against_sage(cases, times)
    table("Modular decomposition: checking / decomposing and making the witness")
    for name, (decomposing, witnessing, checking) in times.items():
        ratio(name, checking, decomposing + witnessing, at_most=1)
    scaling(times)
    with tempfile.TemporaryDirectory() as folder:
        whole_commands(Path(folder), cases["random"])


if __name__ == "__main__":
    main(sys.argv[1:])
