"""A graph that comes by two routes is one graph, or a message says why not."""

import json

import networkx as nx
import openpyxl
import pandas as pd
import pytest

import gdformat
from tests.names.test_omissions import path, save, verdict_on  # noqa: F401
from tests.web import driver

# ruff: noqa: F811


def converted(cli, name, *flags):
    assert cli("convert", name, *flags, "-o", f"{name}.json").status == 0
    return f"{name}.json"


def verdict_in_javascript(folder, certificate, *arguments):
    return driver.NODE and driver.run(*arguments, "-", stdin=certificate.encode(), cwd=folder)[1][0]["verdict"]


def answer(cli, *arguments):
    return cli("iso", *arguments).documents[0]["answer"]["isomorphic"]


@pytest.mark.parametrize("text", ["digraph { a -> a; a -> b }", "graph { a -- b; a -- b; b -- c }"])
def test_a_file_and_its_conversion(text, cli, save, tmp_path):
    files = save("g.dot", text), converted(cli, "g.dot", "--multigraph")
    refused = cli("iso", *files)
    assert (refused.status, "--multigraph" in refused.err) == (2, True)
    assert answer(cli, *files, "--multigraph", "--strict")
    parts = [cli("canon", name).documents[0]["inputs"][0] for name in files]
    for i, part in enumerate(parts):
        save(f"{i}.json", json.dumps(part | {"gdformat": 1}))
        save(f"bare{i}.json", json.dumps(part | {"gdformat": 1, "meta": {}}))
    forged = cli("iso", "bare0.json", "bare1.json").out
    assert verdict_on(cli, forged, *files)["verdict"] == "invalid"
    assert verdict_in_javascript(tmp_path, forged, "--input", "0.json", "--input", "1.json") in ("invalid", None)


def test_each_arc_becomes_an_edge(cli, save):
    texts = ["a -> b; b -> a; b -> c", "a -> b; a -> b; b -> c", "a -> b; b -> c"]
    opposite, repeated, single = (save(f"{i}.dot", f"digraph {{ {text} }}") for i, text in enumerate(texts))
    mixed = save("m.net", "*Vertices 3\n*Arcs\n1 2\n*Edges\n2 3\n")
    flags = "--undirected", "--multigraph"
    assert [answer(cli, opposite, other, *flags) for other in (repeated, single)] == [True, False]
    assert answer(cli, mixed, single, *flags)


def test_an_edge_among_arcs_is_named(cli, save):
    mixed = save("m.net", "*Vertices 3\n*Arcs\n1 2\n*Edges\n2 3\n")
    arcs = save("a.net", "*Vertices 3\n*Arcs\n1 2\n2 3\n3 2\n")
    assert "--edge-colour-attribute directed" in cli("iso", mixed, arcs).err


def test_what_a_conversion_left_out_is_not_forgotten(cli, save):
    name = save("b.graphml", path([2, 1, 1], name="order"))
    assert "'order' differs" in cli("convert", name, "--to", "graphml").err
    with pytest.warns(gdformat.DroppedDataWarning, match="'order' differs"):
        gdformat.read(name)
    document = converted(cli, name)
    assert "'order' was left out" in cli("iso", document, document).err
    for flags in ["--strict"], ["--edge-colour-attribute", "order"]:
        assert cli("iso", document, document, *flags).status == 2


def test_a_document_loses_its_edge_colours_as_a_file_does(cli, save, tmp_path):
    files = save("e.csv", "source,target,colour\na,b,red\nb,c,blue\n"), converted(cli, "e.csv")
    blind = cli("iso", *files, "--edge-colour-attribute", "")
    assert blind.documents[0]["answer"]["isomorphic"]
    assert verdict_on(cli, blind.out, *files, "--edge-colour-attribute", "")["verdict"] == "valid"
    inputs = "--input", files[0], "--input", files[1]
    assert verdict_in_javascript(tmp_path, blind.out, *inputs, "--edge-colour-attribute", "") in ("valid", None)
    assert verdict_in_javascript(tmp_path, blind.out, *inputs) in ("invalid", None)


@pytest.mark.parametrize(("one", "other"), [("1.50", "1.5"), ("2.00", "2"), ("True", "1"), ("TRUE", "true")])
def test_colours_that_look_alike(one, other, cli, save):
    files = [save(f"{i}.csv", f"source,target,colour\na,b,{text}\nb,c,7\n") for i, text in enumerate((one, other))]
    assert "look alike" in cli("iso", *files).err
    assert cli("iso", "--strict", *files).status == 2


def test_weights_as_colours(cli, save):
    head = "%%MatrixMarket matrix coordinate integer skew-symmetric\n3 3 2\n"
    texts = ["2 1 5\n3 2 7\n", "2 1 -7\n3 2 -5\n", "2 1 7\n3 2 5\n"]
    first, turned, other = (save(f"{i}.mtx", head + text) for i, text in enumerate(texts))
    flags = "--edge-colour-attribute", "weight"
    assert [answer(cli, first, each, *flags) for each in (turned, other)] == [True, False]
    assert not answer(cli, save("a.txt", "a b 1.5\nb c 2\n"), save("b.txt", "a b 2\nb c 2\n"), *flags)


@pytest.mark.parametrize("name", ["points", "Z", "position", "bond.index"])
def test_data_that_only_sounds_like_a_position(name):
    with pytest.raises(gdformat.MalformedError, match="differs among the edges"):
        gdformat.iso(path([1, 2], name=name), path([1, 1], name=name), strict=True)


def test_ports_and_keys(cli, save):
    name = save("p.dot", "digraph { a:out -> b:in1 }")
    assert "headport" in verdict_on(cli, cli("canon", name).out)["notes"][0]
    mixed, hostile = (nx.MultiGraph([(0, 1, key, {}), (1, 2, "foe", {})]) for key in ("friend", "foe"))
    with pytest.warns(gdformat.DroppedDataWarning, match="edge_colour_attribute='key'"):
        gdformat.iso(nx.MultiGraph([*mixed.edges(keys=True, data=True), (2, 3, "foe", {})]), hostile)
    assert not gdformat.iso(mixed, hostile, edge_colour_attribute="key")


def test_a_multigraphs_dict_of_dicts():
    double, single = (nx.to_dict_of_dicts(nx.MultiGraph(edges)) for edges in (["ab", "ab", "bc"], ["ab", "bc"]))
    assert not gdformat.iso(double, single, multigraph=True)
    weighted = nx.to_dict_of_dicts(nx.MultiGraph([(0, 1, {"weight": 5})]))
    with pytest.raises(gdformat.MalformedError, match="weight"):
        gdformat.solve("max-cut", weighted, strict=True)


def test_a_frame_and_its_file():
    frame = pd.DataFrame({"Source": ["a", "b"], "Target": ["b", "c"], "Type": "Directed", "Colour": ["red", "blue"]})
    assert gdformat.iso(frame, frame.to_csv(index=False).encode(), strict=True)
    with pytest.raises(gdformat.MalformedError, match="weight"):
        gdformat.solve("max-cut", frame.iloc[:, :2].assign(weight=[1, 5]).set_index("weight"), strict=True)


def test_no_flag_brings_back_what_a_document_has_lost(cli, save, tmp_path):
    molecule = nx.Graph([(0, 1, {"colour": "red", "weight": 2}), (1, 2, {"colour": "blue", "weight": 1})])
    nx.set_node_attributes(molecule, dict(enumerate("CCO")), "element")
    nx.set_node_attributes(molecule, dict(enumerate("xyx")), "colour")
    nx.set_node_attributes(molecule, dict(enumerate([1, 2, 3])), "x")
    nx.set_edge_attributes(molecule, {(0, 1): 1, (1, 2): 2}, "id")
    nx.write_graphml(molecule, tmp_path / "m.graphml")
    table = save("t.csv", "source,target,colour,order\na,b,red,1\na,b,red,2\nb,c,blue,1\n")
    for name, *flags in (
        ("m.graphml", "--colour-attribute", "element"),
        ("m.graphml", "--colour-attribute", "x"),
        ("m.graphml", "--edge-colour-attribute", "weight"),
        ("m.graphml", "--edge-colour-attribute", "id"),
        (save("y.csv", "from,to,weight,year\na,b,0,2001\nb,c,0,2002\n"), "--edge-colour-attribute", "weight"),
        (table, "--edge-colour-attribute", "Order"),
        (table, "--edge-colour-attribute", "4"),
        (table, "--multigraph"),
    ):
        document = converted(cli, name)
        refused = cli("iso", name, document, *flags)
        assert (refused.status, "give the file it was made from" in refused.err) == (2, True)
        if flags[0] != "--colour-attribute":
            certificate = cli("canon", document).out
            assert verdict_in_javascript(tmp_path, certificate, "--input", document, *flags) in ("malformed", None)
        assert answer(cli, name, converted(cli, name, *flags), *flags)
    assert cli("canon", converted(cli, save("p.txt", "1 2\n")), "--colour-attribute", "element").status == 2


def test_opposite_arcs_of_a_document_with_edge_colours(cli, save):
    name = save("o.dot", "digraph { edge [colour=red]; a -> b; b -> a; b -> c }")
    for flags in [], ["--multigraph"]:
        assert answer(cli, name, converted(cli, name), "--undirected", *flags)


def test_a_digraph_and_the_document_that_lost_its_loop(cli, save, tmp_path):
    files = save("l.dot", "digraph { a -> a; a -> b }"), converted(cli, "l.dot")
    assert cli("iso", *files).status == 2
    looped = cli("canon", files[0]).documents[0]["inputs"][0] | {"gdformat": 1}
    plain = save("plain.dot", "digraph { a -> b }")
    forged = cli("iso", save("looped.json", json.dumps(looped)), plain).out
    assert verdict_on(cli, forged, *files)["verdict"] == "invalid"
    assert verdict_in_javascript(tmp_path, forged, "--input", "looped.json", "--input", files[1]) in ("invalid", None)


def test_a_colour_that_reads_as_a_loop(cli, save):
    named, looped = (
        save("n.dot", 'digraph { a [colour="x with a loop"] }'),
        save("l.dot", "digraph { a [colour=x]; a -> a }"),
    )
    assert "gets for a loop" in cli("iso", named, looped).err
    assert cli("iso", named, looped, "--strict").status == 2


def test_labels_of_tgf_as_colours(cli, save):
    files = [save(f"{name}.tgf", "1 {}\n2 {}\n3 {}\n#\n1 2\n2 3\n".format(*name)) for name in ("CCO", "COC")]
    assert not answer(cli, *files, "--colour-attribute", "label")
    assert "vertex attributes ignored" in verdict_on(cli, cli("iso", *files).out)["statement"]


@pytest.mark.parametrize(("merged", "warns"), [("C3:C4", True), ("A1:C1", False)])
def test_merged_cells(merged, warns, cli, tmp_path, save):
    book = openpyxl.Workbook()
    for row in ["Bonds"], ["source", "target", "colour"], ["a", "b", "red"], ["b", "c", "red"]:
        book.active.append(row)
    book.active.merge_cells(merged)
    book.save(tmp_path / "b.xlsx")
    assert cli("canon", "b.xlsx", "--strict").status == 2 * warns
    assert (f"the cells {merged} are merged" in cli("canon", "b.xlsx").err) == warns


def test_python_is_advised_in_its_own_words():
    with pytest.raises(gdformat.GdformatError, match="directed=False drops the directions"):
        gdformat.iso(nx.path_graph(3), nx.path_graph(3, nx.DiGraph))


@pytest.mark.parametrize("other", ["Rosé", "rosé.", "rose\u0301"])
def test_words_that_look_alike(other, cli, save):
    pairs = ("rosé", "rosé"), (other, other), ("rosé", other)
    files = [save(f"{i}.csv", "source,target,colour\na,b,{}\nb,c,{}\n".format(*pair)) for i, pair in enumerate(pairs)]
    for arguments in ("iso", *files[:2]), ("canon", files[2]), ("iso", files[0], files[2]):
        assert cli(*arguments).err.count("look alike, and are two colours") == 1
