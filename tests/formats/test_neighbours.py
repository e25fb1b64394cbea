"""Neighbouring programs' files, the finer rules of the graph formats, and files that declare much in few bytes."""

import json
import subprocess
import tracemalloc
from shutil import which

import networkx as nx
import pytest

from tests.formats.samples import edge_set, entries, error, named_pairs, read
from tests.shared import shared_path

EDGES = [{"source": "a", "target": "b"}, {"source": "c", "target": "b"}]
ARCS = {("a", "b"), ("c", "b")}
ELEMENTS = [{"data": {"id": name}} for name in "abc"], [{"data": edge} for edge in EDGES]
KEYED = [{"key": name} for name in "abc"]
LISTG = which("listg") or which("nauty-listg")


@pytest.mark.parametrize(
    ("format", "data", "directed"),
    [
        ("jgf", {"graph": {"nodes": {name: {} for name in "abc"}, "edges": EDGES}}, True),
        ("jgf", {"graphs": [{"directed": False, "nodes": [{"id": name} for name in "abc"], "edges": EDGES}]}, False),
        ("cytoscape", ELEMENTS[1] + ELEMENTS[0], False),
        ("cytoscape", {"nodes": ELEMENTS[0], "edges": ELEMENTS[1]}, False),
        ("cytoscape", {"data": {}, "elements": {"nodes": ELEMENTS[0], "edges": ELEMENTS[1]}}, False),
        ("cytoscape", nx.cytoscape_data(nx.DiGraph(ARCS)), True),
        ("graphology", {"nodes": KEYED, "edges": EDGES}, True),
        ("graphology", {"nodes": KEYED, "edges": [edge | {"undirected": True} for edge in EDGES]}, False),
        ("graphology", {"options": {"type": "undirected"}, "nodes": KEYED, "edges": EDGES}, False),
    ],
)
def test_json(format, data, directed):
    for indent in None, 2:
        for options in {}, {"format": format}:
            (entry,) = entries(json.dumps(data, indent=indent), "g.json", **options)
            assert (entry.format, named_pairs(entry.document)) == (format, ARCS if directed else edge_set(*ARCS))


def test_attributes_and_faults_in_json():
    nodes = [{"key": str(i), "attributes": {"label": name, "colour": i}} for i, name in enumerate("pq")]
    graph = read(json.dumps({"nodes": nodes, "edges": [{"source": "0", "target": "1", "attributes": {"weight": 2}}]}))
    assert (graph.labels, graph.colours, graph.meta["dropped"]) == (["p", "q"], [0, 1], {"weights": 1})
    assert named_pairs(read(json.dumps(nx.cytoscape_data(nx.path_graph(3))))) == edge_set("01", "12")
    two = {"graphs": [{"nodes": {"a": {}}}, {"nodes": {"a": {}, "b": {}}}]}
    assert [entry.document.n for entry in entries(json.dumps(two, indent=1))] == [1, 2]
    assert "--from jgf" in error(json.dumps({"label": "two"} | two)).message
    assert "hyperedges" in error(json.dumps({"graph": {"nodes": {}, "hyperedges": [{"nodes": []}]}})).message
    assert error(json.dumps({"graph": {"nodes": {"a": {}}, "edges": EDGES}})).code == "file.range"


def test_node_link_data_that_looks_like_a_neighbours():
    for nodes in [{"data": {"id": "x"}}, {"data": {"id": "y"}}], [{"key": "a"}, {"key": "b"}], [{"key": 7}, {"key": 8}]:
        nodes = [node | {"name": name} for node, name in zip(nodes, "ab", strict=True)]
        for rest in (
            {"links": EDGES[:1]},
            {"edges": EDGES[:1], "directed": False},
            {"edges": [{"source": 0, "target": 1}]},
        ):
            assert named_pairs(read(json.dumps({"nodes": nodes} | rest))) == edge_set("ab")
    numbered = {"nodes": [{"key": key} for key in (1, 2, 3)], "edges": [{"source": 1, "target": 2}]}
    assert "--from graphology or --from node-link" in error(json.dumps(numbered)).message


@pytest.mark.parametrize(
    "data",
    [
        {"elements": {"nodes": ELEMENTS[0], "links": ELEMENTS[1]}},
        {"nodes": KEYED, "connections": EDGES},
        {"graph": {"nodes": {name: {} for name in "abc"}}, "edges": EDGES},
        {"graph": nx.adjacency_data(nx.path_graph(3))},
        [*ELEMENTS[0], {"data": {"id": "e", "target": "a"}}],
        {"options": {"type": "Undirected"}, "nodes": KEYED, "edges": EDGES},
    ],
)
def test_edges_are_never_overlooked(data):
    assert error(json.dumps(data)).code == "file.syntax"


@pytest.mark.skipif(LISTG is None, reason="nauty is not installed")
@pytest.mark.parametrize(
    "flags", ["", "-e", "-a", "-A", "-d", "-c", "-q", "-eq", "-aq", "-t", "-at", "-d -o1", "-e -l20", "-l12"]
)
def test_what_listg_prints(flags):
    graphs = [nx.gnp_random_graph(n, 0.5, seed=n) for n in (6, 1, 2, 3, 12)] + [nx.empty_graph(4)]
    lines = b"".join(nx.to_graph6_bytes(graph, header=False) for graph in graphs)
    found = entries(subprocess.run([LISTG, *flags.split()], input=lines, capture_output=True, check=True).stdout)
    assert [entry.error for entry in found] == [None] * len(graphs)
    assert [(entry.document.n, entry.document.edges) for entry in found] == [(len(g), sorted(g.edges)) for g in graphs]
    if "t" not in flags:
        printed = subprocess.run([LISTG, *flags.split()], input=b"&DI?AO?\n", capture_output=True, check=True).stdout
        assert read(printed).arcs == [(0, 2), (0, 4), (3, 1), (3, 4)]


def test_dreadnauts_commands():
    graph = read('! a kite\n$=1 n=4 g 2 3 4; 3 -1; 4:3 -1 1:2. f=[1|2:3] "done" c x b q junk')
    assert (named_pairs(graph), graph.colours) == (edge_set("12", "13", "23", "34"), [0, 1, 1, 2])
    first, second = (entry.document for entry in entries("n=2 g 1. x f=1 d g ;0. x"))
    assert (first.edges, bool(first.colours), second.arcs, second.colours) == ([(0, 1)], False, [(1, 0)], [1, 0])
    faults = {"n=3 g 1;2": "file.cut-short", "n=3 g 5.": "file.range", "n=3 g 1. _": "file.syntax"}
    assert {text: error(text).code for text in faults} == faults
    assert "--skip 1" in error("n=3\n0 1\n1 2\n").message
    assert read("n=3\ng 1 2.").m == 2
    assert error("n=2 g. f=[0|0]").code == "file.syntax"


@pytest.mark.parametrize(
    ("name", "text", "what"),
    [
        ("g.hgr", "3 4\n1 2\n2 3\n1 3\n", "hMETIS"),
        ("g", " 2 4\nfox       11 00\nowl       01 10\n", "PHYLIP"),
        ("g", '<?xml version="1.0"?>\n<graph label="x" xmlns="http://www.cs.rpi.edu/XGMML"/>', "XGMML"),
        ("g", '<graph label="x">\n<node id="1"/></graph>', "XGMML"),
        ("g", "2 8\nfox 1100\nowl 0110\n\n1010\n0101\n", "PHYLIP"),
        ("g", "3\n1\n0 1\n1\n1 2\n0\n", "VF"),
        ("g.A00", b"\x02\0\x01\0\x01\0\0\0", "VF"),
        ("g", b"\xd0\xcf\x11\xe0" + bytes(20), ".xls"),
        ("g", "*Vertices 2\n*Events\nTI 1\n", "time events"),
    ],
)
def test_refused_by_name(name, text, what):
    assert what in error(text, name).message


def test_dots_subgraphs_and_charset():
    assert named_pairs(read("graph{x--subgraph s{a}--y--subgraph s{b}}")) == edge_set("xa", "xb", "ya", "yb")
    assert named_pairs(read("graph { subgraph A { subgraph B { a } } x -- subgraph B { b } }")) == edge_set("xb")
    assert named_pairs(read("graph { subgraph B { a } x -- subgraph B { b } }")) == edge_set("xa", "xb")
    assert read("graph { subgraph B { node [colour=1] a } node [colour=2] subgraph B { b } c }").colours == [1, 1, 2]
    for charset, encoding, name in ("latin1", "latin-1", "àéîõü"), ('"Big-5"', "big5", "中文"), ("L1", "utf-8", "é"):
        (entry,) = entries(f'graph {{ charset={charset}; "{name}" }}'.encode(encoding))
        assert (entry.document.labels, entry.warning) == ([name], None)


def test_the_case_of_dls_labels():
    head = "dl n={} format=edgelist1\nlabels embedded\ndata:\na b\nB c\n"
    assert [read(head.format(n)).labels[:3] for n in (3, 4, 5)] == [list("abc"), list("abB"), list("abc")]


def test_pajeks_description():
    text = '*Network x\n*Description "two\nlines"\n*Vertices 2\n*Edges\n*Description late\n1 2\n'
    assert named_pairs(read(text)) == edge_set("12")


@pytest.mark.parametrize(
    "text",
    [
        "dl n=19999999 format=edgelist1\ndata:\n1 2\n",
        "dl n=0 nm=19999999\ndata:\n",
        "dl nr=9999999 nc=9999999 format=edgelist2\ndata:\n1 2\n",
        "p edge 19999999 0\n",
        "p edge 19999999 1\ne a b\n",
        "*Vertices 19999999\n*Edges\n",
        '*Vertices 19999999\n1 "a"\n*Edges\n',
        "%%MatrixMarket matrix coordinate pattern general\n19999999 19999999 0\n",
        "TYPE: HCP\nDIMENSION: 19999999\nEDGE_DATA_SECTION\n-1\n",
        "n=19999999 $=1 g.",
        "$=1 n=999999 " + "g." * 30,
        "*Network a\n*Vertices 999999\n" * 30,
        "graph {{ {{{0}}} -- {{{0}}} }}".format(" ".join(f"v{i}" for i in range(9900))),
    ],
    ids=lambda text: text[:30],
)
def test_a_few_bytes_cost_no_gigabytes(text):
    tracemalloc.start()
    (entry,) = entries(text)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 400e6
    assert entry.error or "numbers from 0" in entry.warning


def test_the_shared_cases(cli):
    folder = shared_path("faults/files")
    for case in map(json.loads, (folder / "cases.jsonl").read_text(encoding="utf-8").splitlines()):
        run = cli(*(str(folder / word) if (folder / word).is_file() else word for word in case["args"]))
        right = case["right"]
        assert all(words in run.err for words in right.get("says", ())), case
        if right.get("refuse") or (right.get("or_refuse") and run.status):
            assert run.status == 2, case
            continue
        (found,) = run.documents
        names = found.get("labels") or list(map(str, range(found.get("n", 0))))
        pairs = [[names[end] for end in pair] for pair in found.get("edges", found.get("arcs", ()))]
        found |= found.get("answer", {}) | {"m": len(pairs), "directed": "arcs" in found}
        assert edge_set(*pairs) == edge_set(*right.get("edges", pairs)), case
        assert all(found[key] == right[key] for key in right.keys() - {"says", "edges", "or_refuse"}), case
