"""Start-up, one large graph and many small ones, from the wheel that `make wheel` left, in a new environment.

Each row is the median of pairs of runs, one straight after the other, since the machine's speed drifts.
"""

import shutil
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path
from statistics import median

from benchmarks import graphs
from benchmarks.harness import installed, process_cost, row, table
from benchmarks.modular import write_edge_list
from benchmarks.streams import GENG, SAGE_LOOP

NETWORKX_CALL = """
import sys, time, gdformat, networkx
graph = networkx.read_edgelist(sys.argv[1], nodetype=int)
for _ in range(10):
    for work in (lambda: gdformat.decompose("modular", graph), lambda: list(networkx.connected_components(graph))):
        began = time.process_time()
        result = work()
        print(time.process_time() - began)
        del result
"""


def cost(*command):
    return lambda: process_cost(command, runs=1)[0]


def paired(case, first, second, runs, **target):
    report(case, [(first(), second()) for _ in range(runs)], **target)


def report(case, pairs, **target):
    first, second = map(median, zip(*pairs, strict=True))
    ratios = [a / b for a, b in pairs]
    row(case, f"{first:.3g} s / {second:.3g} s; {min(ratios):.3g} to {max(ratios):.3g}", median(ratios), **target)


def one_graph(python, gdformat, folder):
    (folder / "tiny.txt").write_text("a b\nb c\nc d\na c\n")
    tiny, bare = gdformat("recognize", "chordal", folder / "tiny.txt"), "import argparse, msgspec.json"
    paired(f"`recognize chordal` on a tiny file / `{bare}`", tiny, cost(python, "-I", "-c", bare), 41, at_most=1.6)
    edges = write_edge_list(folder / "edges.txt", graphs.random_graph(10**5, 10**6))
    reading = cost(python, "-I", "-c", "import networkx, sys; networkx.read_edgelist(sys.argv[1])", edges)
    ours = gdformat("decompose", "modular", edges, "-o", folder / "out.json")
    paired("`networkx.read_edgelist` / `decompose modular`, 10^6 edges", reading, ours, 5, at_least=20)
    times = list(map(float, subprocess.check_output([python, "-I", "-c", NETWORKX_CALL, edges]).split()))
    pairs = list(zip(times[2::2], times[3::2], strict=True))  # The first call loads the modules.
    report("`gdformat.decompose` of a networkx graph / `connected_components`", pairs, at_most=2)


def small_graphs(gdformat, folder):
    eight, nine = folder / "eight.g6", folder / "nine.g6"
    eight.write_bytes(subprocess.check_output([GENG, "-q", "8"]))
    nine.write_bytes(subprocess.check_output([GENG, "-q", "9"]))
    modular, general = gdformat("decompose", "modular", eight), gdformat("canon", "--class", "graph", eight)
    paired(
        "`classify` / `decompose modular`, all graphs on 8 vertices", gdformat("classify", eight), modular, 3, at_most=8
    )
    paired("`canon` / `canon --class graph`, the same", gdformat("canon", eight), general, 3, at_most=5)
    if installed("sage"):
        for call in ("Graph(line.strip()).modular_decomposition()", "modular_decomposition(Graph(line.strip()))"):
            loop = partial(subprocess.check_output, [sys.executable, "-c", SAGE_LOOP.format(call), nine])
            case = f"SageMath's `{call}` / `decompose modular`, all graphs on 9 vertices"
            paired(case, lambda loop=loop: float(loop()), gdformat("decompose", "modular", nine), 3, at_least=2)


def main():
    wheels = list((Path(__file__).parent.parent / "dist").glob("*.whl"))
    if len(wheels) != 1:
        sys.exit("run `make wheel` first")
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        python = folder / "venv" / "bin" / "python"
        subprocess.run([sys.executable, "-m", "venv", folder / "venv"], check=True)
        subprocess.run([python, "-m", "pip", "install", "-q", wheels[0]], check=True, capture_output=True)
        gdformat = partial(cost, shutil.which("gdformat", path=python.parent))
        table("From an installed wheel: whole processes, with witness and check")
        one_graph(python, gdformat, folder)
        if GENG is not None:
            small_graphs(gdformat, folder)


if __name__ == "__main__":
    main()
