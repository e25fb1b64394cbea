import csv
import gzip
import io
import os
import random

import igraph
import networkx as nx
import pytest

from gdformat.formats import serialize
from gdformat.formats.output import atomic_output
from gdformat.model.canonical import canonical_bytes
from gdformat.model.errors import MalformedError
from gdformat.model.graph import Digraph, Graph
from gdformat.model.matrix import Matrix
from tests.formats.samples import edge_set, named_pairs, read

AWKWARD = ["a b", 'q"uote', "#hash", "%", "x,y;z", "<&>", "back\\", "tab\there", "two\nlines", " pad ", "{d}", "é😀"]


@pytest.mark.parametrize("format", ["json", "edgelist", "csv", "tsv", "graphml", "dot"])
def test_awkward_names_come_back(format):
    rng = random.Random(1)
    for _ in range(30):
        labels = rng.sample(AWKWARD, len(AWKWARD))
        graph = Graph.from_edges(len(labels), nx.cycle_graph(len(labels)).edges, labels=labels)
        text, warning = serialize(graph, format)
        assert named_pairs(read(text)) == named_pairs(graph)
        assert "--to graphml" in warning if format == "edgelist" else warning is None


def test_numbered_formats_come_back_and_agree_with_networkx():
    rng = random.Random(2)
    for n in [*range(1, 18), 63, 64] * 8:
        original = nx.gnp_random_graph(n, rng.choice([0.05, 0.3]), rng)
        graph = Graph.from_edges(n, original.edges)
        assert serialize(graph, "graph6")[0] == nx.to_graph6_bytes(original, header=False)
        assert nx.utils.graphs_equal(nx.from_sparse6_bytes(serialize(graph, "sparse6")[0].strip()), original)
        for format in ("graph6", "sparse6", "dimacs", "pace", "graphml"):
            found = read(serialize(graph, format)[0], strict=True)
            assert (found.n, found.edges) == (n, graph.edges)


def test_digraphs():
    digraph = Digraph.from_arcs(5, [(0, 2), (0, 4), (3, 1), (3, 4)])
    assert serialize(digraph, "digraph6")[0] == b"&DI?AO?\n"
    for format in ("digraph6", "edgelist", "graphml"):
        assert read(serialize(digraph, format)[0]).arcs == digraph.arcs
    assert sorted(nx.read_graphml(io.BytesIO(serialize(digraph, "graphml")[0]), node_type=int).edges) == digraph.arcs
    with pytest.raises(MalformedError, match="--undirected"):
        serialize(digraph, "graph6")


def test_what_a_format_cannot_hold_is_said():
    graph = Graph.from_edges(3, [(0, 1)], labels=["a", "b", "c"], colours=[0, 0, 1])
    assert serialize(graph, "graph6")[1] == "graph6 leaves out the vertex names and the colours"
    assert "1 isolated" in serialize(graph, "csv")[1]


def test_names_stay_text_in_dot():
    graph = Graph.from_edges(2, [(0, 1)], labels=['"]; x [label="', "\\N&lt;\\"])
    lines = serialize(graph, "dot")[0].decode().splitlines()
    assert lines[1:4] == [r'  0 [label="\"]; x [label=\""];', r'  1 [label="\\N&amp;lt;\\"];', "  0 -- 1;"]


def test_output_is_whole_or_absent(tmp_path):
    target, link = tmp_path / "out", tmp_path / "link"
    target.write_bytes(b"old")
    target.chmod(0o640)
    link.symlink_to(target)
    with pytest.raises(KeyboardInterrupt), atomic_output(link) as file:
        file.write(b"half")
        raise KeyboardInterrupt
    assert (target.read_bytes(), sorted(os.listdir(tmp_path))) == (b"old", ["link", "out"])
    with atomic_output(link) as file:
        file.write(b"new")
    assert (target.read_bytes(), target.stat().st_mode & 0o777, link.is_symlink()) == (b"new", 0o640, True)


def test_compressed_output_is_repeatable(tmp_path):
    for name in ("a.gz", "b.gz"):
        with atomic_output(tmp_path / name) as file:
            file.write(b"text")
    assert (tmp_path / "a.gz").read_bytes() == (tmp_path / "b.gz").read_bytes()
    assert gzip.decompress((tmp_path / "a.gz").read_bytes()) == b"text"


FORMULAS = ["=1+1", "+x", "-x", "@SUM(A1)", "\t=1", " =1", "'=1", "'t Hooft", "-1", '=a,=b"', "Total"]


@pytest.mark.parametrize(("format", "delimiter"), [("csv", ","), ("tsv", "\t")])
def test_no_cell_is_a_formula_and_each_reads_back(format, delimiter):
    n = len(FORMULAS)
    graph = Graph.from_edges(n, nx.path_graph(n).edges, labels=FORMULAS)
    matrix = Matrix(kind="matrix", columns=n, rows=[[i] for i in range(n)], labels=FORMULAS, column_labels=FORMULAS)
    for document in (graph, matrix):
        text, warning = serialize(document, format)
        cells = [cell for row in csv.reader(io.StringIO(text.decode()), delimiter=delimiter) for cell in row]
        assert {cell for cell in cells if cell.lstrip().startswith(tuple("=+-@"))} == {"-1"}
        assert (canonical_bytes(read(text, kinds=(document.kind,))), warning) == (canonical_bytes(document), None)
    assert read("source,target\n'=1,'t Hooft\n").labels == ["'=1", "'t Hooft"]


def test_no_name_changes_silently():
    for name in ("", "a\rb", "\0", "a\nb", " a", "source", "\x1b"):
        graph = Graph.from_edges(3, [(0, 1), (1, 2)], labels=[name, "1", "target"])
        matrix = Matrix(kind="matrix", columns=2, rows=[[0], [0, 1]], labels=[name, "1"], column_labels=["x", name])
        for document, formats in ((graph, ("edgelist", "csv", "tsv", "graphml", "dot")), (matrix, ("csv", "tsv"))):
            for format in formats:
                text, warning = serialize(document, format)
                back = read(text, kinds=(document.kind,))
                is_same = all(getattr(back, field) == getattr(document, field) for field in document.names)
                assert is_same != ("leaves out" in (warning or "")), (name, format)


def test_edge_lists_open_in_networkx_and_igraph(tmp_path):
    path = tmp_path / "g"
    for labels in (None, ["a/b", "Zoë", "c,d", "e"], ["ann", "bo", "cy", "dee"]):
        graph = Graph.from_edges(4, [(0, 1), (1, 2), (1, 3)], **({"labels": labels} if labels else {}))
        text, warning = serialize(graph, "edgelist")
        path.write_bytes(text)
        assert named_pairs(read(text)) == named_pairs(graph)
        if warning is None:
            assert edge_set(*nx.read_edgelist(path).edges) == named_pairs(graph)
            other = igraph.Graph.Read_Ncol(str(path)) if labels else igraph.Graph.Read_Edgelist(str(path))
            assert (other.vcount(), other.ecount()) == (4, 3)
        else:
            assert "c,d" in labels
    assert "--to graphml" in serialize(Digraph.from_arcs(2, [(1, 0)]), "edgelist")[1]
