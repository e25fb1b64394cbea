"""No verdict rests on what was dropped: the cases on which one once did."""

import json
from collections import OrderedDict, namedtuple
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import pytest

import gdformat
from tests.web import driver

HASH_TWINS = "type-b31c0db723809", "type-a5dac727fc45d"  # The first 52 bits of their SHA-256 agree.


def path(edge_values=(), vertex_values=(), name="colour"):
    graph = nx.path_graph(max(len(edge_values) + 1, len(vertex_values)))
    nx.set_edge_attributes(graph, dict(zip(graph.edges, edge_values, strict=False)), name)
    nx.set_node_attributes(graph, dict(enumerate(vertex_values)), name)
    return graph


@pytest.fixture
def save(tmp_path):
    def saved(name, content):
        if isinstance(content, str):
            (tmp_path / name).write_text(content)
        else:
            nx.write_graphml(content, tmp_path / name)
        return name

    return saved


def verdict_on(cli, certificate, *arguments):
    """The arguments are flags, and the names of inputs."""
    words = [word for each in arguments for word in (["--input", each] if "." in each else [each])]
    return cli("verify", *words, "-", stdin=certificate).documents[0]


def test_the_butenes(cli, save):
    one, two = save("1.graphml", path([2, 1, 1], name="order")), save("2.graphml", path([1, 2, 1], name="order"))
    blind = cli("iso", one, two)
    assert "--edge-colour-attribute order" in blind.err
    assert verdict_on(cli, blind.out, one, two)["statement"].endswith("isomorphic, with edge attributes ignored.")
    assert cli("iso", "--strict", one, two).status == 2
    assert verdict_on(cli, blind.out, "--strict", one, two)["error"]["code"] == "file.strict"
    told = cli("iso", "--strict", "--edge-colour-attribute", "order", one, two)
    assert told.documents[0]["answer"] == {"isomorphic": False}
    assert verdict_on(cli, blind.out, "--edge-colour-attribute", "order", one, two)["verdict"] == "invalid"
    assert "--edge-colour-attribute" in verdict_on(cli, told.out, one, two)["claims"][0]["message"]
    with pytest.raises(gdformat.MalformedError, match="edge_colour_attribute='order'"):
        gdformat.iso(path([2, 1, 1], name="order"), path([1, 2, 1], name="order"), strict=True)


def test_the_edge_attribute_colour_counts_unless_none_is_asked_for(cli, save):
    files = save("a.graphml", path(["red", "red"])), save("b.graphml", path(["red", "blue"]))
    assert cli("iso", *files).documents[0]["answer"] == {"isomorphic": False}
    blind = cli("iso", "--strict", "--edge-colour-attribute", "", *files)
    assert (blind.documents[0]["answer"]["isomorphic"], blind.err) == (True, "")
    assert verdict_on(cli, blind.out, *files)["verdict"] == "invalid"
    assert verdict_on(cli, blind.out, "--edge-colour-attribute", "", *files)["verdict"] == "valid"


def test_an_attribute_with_one_value_in_each_input(cli, save):
    benzene, cyclohexane = nx.cycle_graph(6), nx.cycle_graph(6)
    nx.set_edge_attributes(benzene, 1.5, "bond order")
    nx.set_edge_attributes(cyclohexane, 1, "bond order")
    assert gdformat.iso(benzene, benzene, strict=True)
    with pytest.warns(gdformat.DroppedDataWarning, match="between the two inputs.*edge_colour_attribute='bond order'"):
        gdformat.iso(benzene, cyclohexane)
    files = save("a.graphml", benzene), save("b.graphml", cyclohexane)
    assert "--edge-colour-attribute 'bond order'" in cli("iso", *files).err
    assert cli("iso", "--strict", *files).status == 2


@pytest.mark.parametrize("name", ["id", "key", "pos", "Edge ID", "graphics.x"])
def test_ids_and_positions_are_only_named(name):
    verdict = gdformat.iso(path([1, 2], name=name), path([3, 4], name=name), strict=True).verdict
    assert (verdict.statement, f"ids and positions ({name})" in verdict.notes[0]) == (
        "The two graphs are isomorphic.",
        True,
    )


@pytest.mark.parametrize(
    "texts",
    [
        {"a.txt": "a b\nb c\nc d\na a\n", "b.txt": "a b\nb c\nc d\nb b\n"},
        {"a.dot": "graph { a -- b; a -- b; b -- c; c -- d }", "b.dot": "graph { a -- b; b -- c; b -- c; c -- d }"},
    ],
)
def test_loops_and_repeats(texts, cli, save):
    files = [save(*item) for item in texts.items()]
    simple = cli("iso", *files)
    assert "--multigraph" in simple.err
    assert verdict_on(cli, simple.out, *files)["statement"] == "The two graphs are isomorphic, as simple graphs."
    assert verdict_on(cli, simple.out, "--multigraph", *files)["verdict"] == "invalid"
    verdict = verdict_on(cli, cli("iso", "--multigraph", *files).out, "--multigraph", *files)
    assert (verdict["verdict"], verdict["statement"]) == ("valid", "The two multigraphs are not isomorphic.")


@pytest.mark.parametrize("flags", [[], ["--by-digest"]])
def test_a_file_is_isomorphic_to_itself(flags, cli, save):
    coloured, plain = save("c.graphml", path(vertex_values=["blue", "red"])), save("p.graphml", nx.path_graph(2))
    for files in (coloured, plain), (plain, coloured):
        assert verdict_on(cli, cli("iso", *files, *flags).out, coloured, coloured)["verdict"] == "invalid"
    lenient = verdict_on(cli, cli("iso", plain, plain, *flags).out, coloured, plain)
    assert lenient["statement"] == "The two graphs are isomorphic, with vertex attributes ignored."


@pytest.mark.parametrize("flags", [[], ["--by-digest"]])
@pytest.mark.parametrize("node", ["", "node [colour=1];"])
def test_a_digraphs_loops_are_never_overlooked(flags, node, cli, save):
    plain, looped = save("p.dot", "digraph { a -> b -> c }"), save("l.dot", f"digraph {{ {node} a -> b -> c; a -> a }}")
    assert verdict_on(cli, cli("iso", plain, plain, *flags).out, plain, looped)["verdict"] == "invalid"


def test_each_certificate_of_a_stream_meets_its_own_reading(cli, save):
    plain, looped = save("p.dot", "digraph { a -> b -> c }"), save("l.dot", "digraph { a -> b -> c; a -> a }")
    asked = [("solve", "hamiltonian-path", plain), ("canon", plain), ("recognize", "cograph", plain), ("canon", looped)]
    certificates = save("all.jsonl", "".join(cli(*words).out for words in asked))
    verdicts = cli("verify", "--input", looped, certificates).documents
    assert [each["verdict"] for each in verdicts] == ["valid", "invalid", "valid", "valid"]
    piped = cli("verify", "--input", "-", certificates, stdin="digraph { a -> b -> c; a -> a }")
    assert (piped.status, "supply a file" in piped.err) == (2, True)


def test_dropped_directions_are_in_the_statement(cli, save):
    files = save("a.dot", "digraph{a->b;b->c}"), save("b.dot", "digraph{a->b;c->b}")
    verdict = verdict_on(cli, cli("iso", "--undirected", *files).out, *files)
    assert verdict["statement"] == "The two graphs are isomorphic, with directions ignored."


@pytest.mark.parametrize("of", ["edge_values", "vertex_values"])
def test_texts_that_share_a_hash(of, cli, save):
    one, other = (save(f"{i}.graphml", path(**{of: [text, "red"]})) for i, text in enumerate(HASH_TWINS))
    assert cli("iso", one, other).status == 2
    for flags in [], ["--by-digest"]:
        assert verdict_on(cli, cli("iso", one, one, *flags).out, one, other)["verdict"] == "invalid"
    assert verdict_on(cli, cli("canon", one).out, other)["verdict"] == "invalid"
    forged = cli("iso", one, one).documents[0]
    forged["inputs"][1] = cli("canon", other).documents[0]["inputs"][0]
    assert gdformat.verify(forged).code == "answer.other-input"
    assert not driver.NODE or driver.verdicts([forged])[0]["verdict"] == "invalid"


@dataclass
class Bond:
    order: float


class Opaque:
    def __eq__(self, other):
        return isinstance(other, Opaque)


EQUAL = [
    ({"a": 1, "b": 2}, {"b": 2, "a": 1}),
    ((1, 2), (1.0, 2)),
    ([{True}, {"k": 0.5}], [frozenset([1]), OrderedDict(k=Fraction(1, 2))]),
    (namedtuple("Point", "x y")(1, 2), (1, Decimal("2.0"))),
    (complex(3), 3),
]


@pytest.mark.parametrize(("one", "other"), [*EQUAL, (Bond(1), Bond(1.0)), (Opaque(), Opaque())])
@pytest.mark.parametrize("of", ["edge_values", "vertex_values"])
def test_equal_values_are_equal_colours(one, other, of):
    graphs = path(**{of: [one, other, "z"]}), path(**{of: ["z", other, other]})
    assert gdformat.iso(*graphs, strict=True)
    assert (one, other) not in EQUAL or gdformat.canon(graphs[0]).code == gdformat.canon(graphs[1]).code


@pytest.mark.parametrize("of", ["edge_values", "vertex_values"])
def test_unequal_values_with_one_text(of):
    with pytest.warns(gdformat.DroppedDataWarning, match="1 and '1' differ"):
        gdformat.iso(path(**{of: [1, 2]}), path(**{of: ["1", 2]}))
    with pytest.raises(gdformat.MalformedError, match="count as one"):
        gdformat.canon(path(**{of: [1, "1"]}), strict=True)
    assert not gdformat.iso(path(**{of: [(1, 2), 0]}), path(**{of: [[1, 2], 0]}), strict=True)


NODES = '<node id="a"/><node id="b"/>'
GEXF = (
    '<gexf><graph><attributes class="edge">{}</attributes><nodes>' + NODES + "</nodes><edges>{}</edges></graph></gexf>"
)
GEXF_EDGE = '<edge source="a" target="b"><attvalues><attvalue for="{}" value="9"/></attvalues></edge>'
GRAPHML = "<graphml>{}<graph>" + NODES + '<edge source="a" target="b" {}/></graph></graphml>'
WEIGHTED = [
    GEXF.format('<attribute id="weight" title="Strength" type="double"/>', GEXF_EDGE.format("weight")),
    GEXF.format('<attribute id="0" title="Weight" type="double"/>', GEXF_EDGE.format("0")),
    GEXF.format('<attribute id="0" title="weight"><default>3</default></attribute>', '<edge source="a" target="b"/>'),
    GEXF.format("", '<edge source="a" target="b" weight="2"/>'),
    GRAPHML.format('<key id="w" for="edge" attr.name="weight" attr.type="int"><default>3</default></key>', ""),
    GRAPHML.format("", 'weight="3"'),
    "graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 Edge_Weight 3 ] ]",
    "graph { edge [Weight=3]; a -- b }",
    '{"nodes": [{"id": 0}, {"id": 1}], "links": [{"source": 0, "target": 1, "attributes": {"weight": 3}}]}',
    "weight,source,target\n3,a,b\n4,b,c\n",
]


@pytest.mark.parametrize("text", WEIGHTED)
def test_weights_in_any_spelling_stop_max_cut(text, cli, save):
    file = save("weighted.txt", text)
    assert "--unweighted" in cli("solve", "max-cut", file).err
    assert verdict_on(cli, cli("solve", "max-cut", "--unweighted", file).out, file)["statement"].endswith(
        "weights ignored."
    )


def test_names_that_agree_in_part(cli, save):
    certificate = cli("decompose", "modular", save("own.txt", "Ada Ben\nBen Cy\n")).out
    assert verdict_on(cli, certificate, save("moved.txt", "Ben Ada\nAda Zoe\n"))["verdict"] == "invalid"
    assert verdict_on(cli, certificate, save("typo.txt", "Ada Ben\nBen Cyy\n"))["verdict"] == "valid"
    certificate = cli("decompose", "modular", save("zero.txt", "0 1\n1 2\n")).out
    assert verdict_on(cli, certificate, save("one.col", "p edge 3 2\ne 1 2\ne 2 3\n"))["verdict"] == "valid"


def test_an_archive_finds_what_each_problem_keeps_of_a_file(cli, save):
    plain = save("plain.dot", "digraph { a -> b -> c }")
    looped = save("looped.dot", "digraph { a -> b -> c; a -> a }")
    coloured = save("coloured.dot", "digraph { a -> b [colour=1]; b -> c }")
    cli("recognize", "cograph", plain, "--archive", "a.db")
    codes = {
        file: cli("canon", file, "--archive", "a.db").documents[0]["answer"]["code"]
        for file in (plain, looped, coloured)
    }
    for file, code in codes.items():
        found = cli("archive", "export", "a.db", "--input", file).documents
        assert [each["answer"].get("code") for each in found] in ([None, code], [code, None])


TABLE = ",p,q,r\nx,1,1,0\ny,0,1,1\nz,1,0,1\n"


def test_a_transposed_table_is_spoken_of_in_its_users_words(cli, save):
    file = save("t.csv", TABLE + "w,0,0,0\n")
    asked = "consecutive-ones", file, "--transpose"
    shown = cli("recognize", *asked, "--text").out
    (columns, rows) = shown.split("in the columns ")[1].split("\n")[0].split(" and the rows ")
    assert (set(columns.split()), set(rows.split())) == (set("pqr"), set("xyz"))
    assert {tuple(line.split(",")[1:]) for line in cli("recognize", *asked, "--to", "csv").out.split()[1:]} == {
        *(("column", name) for name in "pqr"),
        *(("row", name) for name in "xyz"),
    }
    assert "4 rows, 3 columns" in cli("classify", file, "--from", "matrix", "--transpose", "--text").out
    deletions = cli("solve", "fewest-deletions", "--class", *asked).documents[0]
    forged = cli("recognize", *asked).documents[0] | {"answer": {"member": True, "order": [0, 1, 2, 3]}}
    for verdicts in (
        cli("verify", stdin=f"{json.dumps(deletions)}\n{json.dumps(forged)}").documents,
        *([driver.verdicts([deletions, forged])] if driver.NODE else []),
    ):
        assert "least number of columns to remove" in verdicts[0]["statement"]
        assert "the ones of column p" in verdicts[1]["claims"][0]["message"]
    assert "meta" not in cli("convert", "--to", "matrix", file, "--transpose").documents[0]
