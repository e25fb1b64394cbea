import doctest
import json
import pkgutil
from importlib import import_module

import networkx as nx
import numpy as np
import pytest
import scipy.sparse

import gdformat
import gdformat.api
from gdformat.model.graph import Graph
from tools.fixtures import certificate, graph


def twins():
    """A path whose third vertex is a pair of adjacent twins, with names of mixed types."""
    return nx.Graph([("a", 1), (1, (2, 3)), (1, "1"), ((2, 3), "1"), ((2, 3), 4.5), ("1", 4.5)])


def test_trees_are_walked_in_the_callers_names():
    tree = gdformat.decompose("modular", twins()).tree
    pair = tree.leaf("1").parent
    assert (pair.type, pair.vertices, pair.parent) == ("series", [(2, 3), "1"], tree.root)
    assert [node.type for node in tree.walk()] == ["prime", "leaf", "leaf", "leaf", "series", "leaf", "leaf"]
    quotient = tree.root.quotient()
    assert nx.utils.edges_equal(quotient.edges, [("a", 1), (1, (2, 3)), ((2, 3), 4.5)])
    assert quotient.nodes[2, 3]["child"] == pair
    assert list(pair.quotient().edges) == [((2, 3), "1")]


def test_no_vertex_and_one():
    assert gdformat.decompose("modular", nx.Graph()).tree.root is None
    assert gdformat.decompose("modular", nx.empty_graph(["x"])).tree.root.vertex == "x"


def test_a_result_is_as_true_as_its_answer():
    assert gdformat.recognize("cograph", nx.cycle_graph(4)).obstruction is None
    assert gdformat.recognize("cograph", nx.cycle_graph(4))
    assert not gdformat.recognize("cograph", twins())


def test_every_way_to_pass_a_certificate(tmp_path):
    result = gdformat.decompose("modular", twins())
    path = tmp_path / "c.json.gz"
    gdformat.write(result, path)
    text = result.to_json()
    for source in (result, text, text.encode(), json.loads(text), path, str(path), gdformat.read(path)):
        assert gdformat.verify(source, twins()) == result.verdict
    assert gdformat.verify(result.to_json(by_digest=True), nx.path_graph(5)).code == "answer.other-input"
    assert gdformat.verify(tmp_path / "absent.json").verdict == "malformed"


def test_verify_sees_changes_made_after_solving():
    result = gdformat.decompose("modular", nx.cycle_graph(4))
    first, second, _ = result.tree.document.nodes
    first.children[1], second.children[1] = second.children[1], first.children[1]
    assert gdformat.verify(result).verdict == "invalid"


@pytest.mark.parametrize("name", ["g.json", "g.graphml", "g.csv"])
def test_graphs_come_back_with_their_names(tmp_path, name):
    for original in (nx.les_miserables_graph(), nx.relabel_nodes(nx.petersen_graph(), lambda v: 7 * v + 1)):
        plain = nx.Graph(list(original.edges))
        gdformat.write(plain, tmp_path / name)
        assert nx.utils.graphs_equal(gdformat.read(tmp_path / name), plain)


def test_a_saved_tree_keeps_its_names_and_is_matched_by_them(tmp_path):
    original = nx.Graph(["ab", "bc", "cd", "ce"])
    gdformat.write(gdformat.decompose("modular", original).tree, tmp_path / "t.json")
    tree = gdformat.read(tmp_path / "t.json")
    assert tree.leaf("d").parent.vertices == ["d", "e"]
    assert gdformat.certify(tree, nx.Graph(["ec", "cb", "dc", "ba"])).verdict
    with pytest.raises(gdformat.MalformedError, match="no vertex e"):
        gdformat.certify(tree, nx.Graph(["ab", "bc", "cd", "cx"]))


def test_read_all_and_convert():
    assert [len(found.edges) for found in gdformat.read_all(b"Ch\nC~\n")] == [3, 6]
    with pytest.raises(gdformat.MalformedError, match="read_all"):
        gdformat.read(b"Ch\nC~\n")
    square = nx.cycle_graph("abcd")
    assert nx.utils.graphs_equal(gdformat.convert(gdformat.recognize("cograph", square).tree, "graph"), square)


def test_colours_are_a_node_attribute(tmp_path):
    coloured = nx.path_graph(3)
    nx.set_node_attributes(coloured, {0: 5, 1: -1, 2: 5}, "colour")
    gdformat.write(coloured, tmp_path / "g.json")
    assert nx.utils.graphs_equal(gdformat.read(tmp_path / "g.json"), coloured)
    coloured.add_node(3)
    with pytest.raises(gdformat.MalformedError, match="colour"):
        gdformat.decompose("modular", coloured)


def test_what_is_dropped_is_said_once_at_the_callers_line():
    messy = nx.MultiDiGraph([(0, 1), (0, 1), (1, 1), (1, 2, {"weight": 2})])
    with pytest.warns(gdformat.DroppedDataWarning) as caught:
        result = gdformat.decompose("modular", messy)
    assert [warning.filename for warning in caught] == [__file__]
    dropped = json.loads(result.to_json())["inputs"][0]["meta"]["dropped"]
    assert dropped.keys() == {"loops", "repeated_edges", "weights", "directions"}
    with pytest.raises(gdformat.MalformedError):
        gdformat.decompose("modular", messy, strict=True)


def test_adjacency_matrices():
    expected = gdformat.decompose("modular", nx.bull_graph()).to_json()
    dense = nx.to_numpy_array(nx.bull_graph())
    for matrix in (dense, dense.astype(bool), scipy.sparse.csr_array(dense)):
        assert gdformat.decompose("modular", matrix).to_json() == expected
    with pytest.raises(gdformat.MalformedError):
        gdformat.decompose("modular", np.zeros((2, 3)))


@pytest.mark.parametrize(("edges", "member"), [("01 12 23", False), ("01 12 23 03", True)])
def test_certify_completes_or_refutes_a_bare_yes_or_no(edges, member):
    def bare(answer):
        return certificate("recognition", [graph(4, edges)], {"member": answer}, class_="cograph")

    assert gdformat.certify(bare(member)).verdict
    with pytest.raises(gdformat.RefutedError) as refutation:
        gdformat.certify(bare(not member))
    assert refutation.value.verdict.code == "answer.contradicted"
    assert len(refutation.value.verdict.claims[0].vertices) == (0 if member else 4)


def test_a_small_tree_that_stands_for_a_huge_graph_is_refused():
    n = 20_000
    clique = {"gdformat": 1, "kind": "modular-tree", "n": n, "nodes": [{"type": "series", "children": list(range(n))}]}
    with pytest.raises(gdformat.LimitError, match=r"Limits\(edges"):
        gdformat.decompose("modular", clique)


def test_mistakes_in_a_call_are_named():
    with pytest.raises(gdformat.MalformedError, match="modular"):
        gdformat.decompose("modualr", Graph.from_edges(0, []))
    with pytest.raises(TypeError, match="int"):
        gdformat.decompose("modular", 5)


def test_every_public_name_loads():
    assert all(getattr(gdformat, name) for name in gdformat.__all__)


def test_docstring_examples():
    names = ["gdformat", *(module.name for module in pkgutil.walk_packages(gdformat.api.__path__, "gdformat.api."))]
    outcomes = [doctest.testmod(import_module(name)) for name in names]
    assert sum(outcome.attempted for outcome in outcomes) > 10
    assert not any(outcome.failed for outcome in outcomes)


def test_a_false_objective_is_refused_and_a_false_linear_is_not_linear():
    with pytest.raises(gdformat.MalformedError, match="width or cost"):
        gdformat.decompose("rank", b"a b\nb c\n", objective=False)
    assert gdformat.decompose("rank", b"a b\nb c\n", linear="").verdict.problem == "rank-decomposition"
