"""Reading each format: how time and memory grow from 10^5 to 10^6 edges. Arguments pick formats.

`--beside FOLDER` compares plain lists with another version instead.
"""

import sys
import tempfile
from pathlib import Path

import numpy
import openpyxl

from benchmarks.harness import process_cost, ratio, row, table

_READ = (
    "import sys; from gdformat.formats import ReadOptions, read_entries;"
    "(entry,) = read_entries(sys.argv[1], ReadOptions()); assert entry.error is None, entry.error"
)


def edges_of(m):
    """Each of m / 5 vertices, from 1, is joined to five later ones round a circle."""
    n = m // 5
    steps = numpy.random.default_rng(0).choice(numpy.arange(1, n // 2), 5, replace=False).tolist()
    return n, [(u + 1, (u + step) % n + 1) for u in range(n) for step in steps]


def lines(form, rows):
    return "".join([form.format(*values) for values in rows])


def adjacency_table(m):
    """With 4m cells, of which half are ones."""
    n = round((4 * m) ** 0.5)
    return "".join(" ".join("01"[(i + j) % 2] for j in range(n)) + "\n" for i in range(n))


def texts(n, edges):
    m, vertices = len(edges), [(v,) for v in range(1, n + 1)]
    lists = [(edges[i][0], *(v for _, v in edges[i : i + 5])) for i in range(0, m, 5)]
    xml_body = lambda: lines('<node id="{}"/>\n', vertices) + lines('<edge source="{}" target="{}"/>\n', edges)  # noqa: E731
    return {
        "txt": lambda: lines("{} {}\n", edges),
        "csv": lambda: "source,target\n" + lines("v{},v{}\n", edges),
        "arrows": lambda: lines("v{} -- v{}\n", edges),
        "adjlist": lambda: lines("{} {} {} {} {} {}\n", lists),
        "sif": lambda: lines("v{} pp v{}\n", edges),
        "tgf": lambda: lines("{0} v{0}\n", vertices) + "#\n" + lines("{} {}\n", edges),
        "dl": lambda: f"dl n={n} format=edgelist1\ndata:\n" + lines("{} {}\n", edges),
        "gset": lambda: f"{n} {m}\n" + lines("{} {} 1\n", edges),
        "hcp": lambda: f"TYPE: HCP\nDIMENSION: {n}\nEDGE_DATA_SECTION\n" + lines("{} {}\n", edges) + "-1\n",
        "bed": lambda: lines("chr1\t{}\t{}\n", map(sorted, edges)),
        "dgf": lambda: f"p edge {n} {m}\n" + lines("e v{} v{}\n", edges),
        "dot": lambda: "graph {\n" + lines("{} -- {};\n", edges) + "}\n",
        "gml": lambda: (
            "graph [\n" + lines("node [ id {} ]\n", vertices) + lines("edge [ source {} target {} ]\n", edges) + "]"
        ),
        "graphml": lambda: f"<graphml><graph>{xml_body()}</graph></graphml>",
        "gexf": lambda: f"<gexf><graph>{xml_body()}</graph></gexf>",
        "mat": lambda: adjacency_table(m),
    }


def write(path, n, edges):
    if path.suffix != ".xlsx":
        path.write_text(texts(n, edges)[path.suffix[1:]](), encoding="utf-8")
        return
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet()
    for edge in [("source", "target"), *edges]:
        sheet.append(edge)
    book.save(path)


def beside(earlier):
    """Plain lists, beside the compiled checkout of another version in this folder: the median of 25 pairs of runs."""
    table(f"Reading 10^6 edges: this version / {earlier}")
    edges = edges_of(10**6)[1]
    forms = {
        "integers": ("", "{} {}\n", edges),
        "far integers": ("", "{}\t{}\n", [(u * 9973, v * 9973) for u, v in edges]),
        "names": ("", "v{} v{}\n", edges),
        "weights": ("", "{} {} 0.5\n", edges),
        "CSV": ("source,target\n", "v{},v{}\n", edges),
        "CSV with weights": ("source,target,weight\n", "v{},v{},0.5\n", edges),
    }
    with tempfile.TemporaryDirectory() as folder:
        for name, (head, form, rows) in forms.items():
            (path := Path(folder, "graph.txt")).write_text(head + lines(form, rows), encoding="utf-8")
            programs = _READ, f"import sys; sys.path.insert(0, {earlier!r}); {_READ}"
            times = [
                [process_cost([sys.executable, "-c", each, path], runs=1)[0] for each in programs] for _ in range(25)
            ]
            ratio(name, *sorted(times, key=lambda pair: pair[0] / pair[1])[len(times) // 2], at_most=1.05)


def main():
    if sys.argv[1:2] == ["--beside"]:
        beside(sys.argv[2])
        return
    table("Reading, less start-up: 10^6 edges / 10^5")
    graphs = [edges_of(m) for m in (100, 10**5, 10**6)]
    with tempfile.TemporaryDirectory() as folder:
        for ending in sys.argv[1:] or [*texts(*graphs[0]), "xlsx"]:
            path = Path(folder, f"graph.{ending}")
            costs = []
            for graph in graphs:
                write(path, *graph)
                costs.append(process_cost([sys.executable, "-c", _READ, path], runs=1))
            small, large = ((cpu - costs[0][0], (peak - costs[0][1]) / 1e6) for cpu, peak in costs[1:])
            row(f"{ending}, time", f"{large[0]:.3g} s / {small[0]:.3g} s", large[0] / small[0], at_most=20)
            row(f"{ending}, memory", f"{large[1]:.0f} MB / {small[1]:.0f} MB", large[1] / small[1], at_most=20)


if __name__ == "__main__":
    main()
