import io
import json

import networkx as nx
import pytest

from gdformat.formats import serialize
from gdformat.model.form import EVERYTHING
from tests.formats.samples import entries, error, read


def files(**attributes):
    graph = nx.path_graph(3)
    for name, values in attributes.items():
        nx.set_node_attributes(graph, dict(enumerate(values)), name)
    for write in (nx.write_gml, nx.write_graphml, nx.write_gexf):
        file = io.BytesIO()
        write(graph, file)
        yield file.getvalue()
    yield json.dumps(nx.node_link_data(graph))
    lists = [",".join(f'{key}="{value}"' for key, value in graph.nodes[v].items()) for v in graph]
    yield "graph {" + "".join(f"{v} [{listed}];" for v, listed in enumerate(lists)) + "0 -- 1 -- 2}"


@pytest.mark.parametrize("values", [[1, 0, -5], [1.0, 0.0, -5.0]])
def test_the_attribute_colour_is_kept(values):
    for text in files(colour=values):
        assert (read(text).colours, bool(read(text).meta["colours"]["origin"])) == ([1, 0, -5], True)


def test_another_attribute_with_text():
    found = [read(text, colour_attribute="element") for text in files(element="COC", colour=[0, 0, 0])]
    a, b, c = found[0].colours
    assert a == c != b
    assert all(graph.colours == [a, b, c] and "origin" not in graph.meta["colours"] for graph in found)
    for text in (*files(element="COC"), "1 2\n", "Cj\n", "p edge 1 0\n"):
        assert "no vertex has the attribute 'atom'" in error(text, colour_attribute="atom").message


def test_an_unused_color_is_pointed_out_where_it_matters():
    for text in files(color=["red", "blue", "red"]):
        assert entries(text, kinds=("graph",))[0].warning is None
        assert "--colour-attribute color" in entries(text)[0].warning
        assert "--colour-attribute color" in entries(text, depends_on=EVERYTHING)[0].warning
        assert len(set(read(text, colour_attribute="color").colours)) == 2


def test_defaults():
    key = '<key id="k" for="node" attr.name="colour" attr.type="int"><default>7</default></key>'
    nodes = '<node id="a"/><node id="b"><data key="k">1</data></node>'
    assert read(f"<graphml>{key}<graph>{nodes}</graph></graphml>").colours == [7, 1]
    assert read("graph { node [colour=7]; a; { node [colour=1]; a; b } c }").colours == [7, 1, 7]


def test_dimacs_n_lines_are_colours_only_for_isomorphism():
    text = "p edge 3 1\nn 2 4\ne 1 2\n"
    assert (read(text).colours or None, read(text, depends_on=EVERYTHING).colours) == (None, [0, 4, 0])
    assert "'n' lines are left out" in entries(text)[0].warning
    assert entries(text, kinds=("graph",))[0].warning is None
    for lines in ("n 4 1\n", "n 2 5\n"):
        assert error(text + lines, "g", depends_on=EVERYTHING).place == "g, line 4"


@pytest.mark.parametrize("format", ["graphml", "dot", "dimacs"])
def test_colours_are_written(format):
    for values in ([3, 0, -1], ['r"e\\d', "<&>", ""]):
        graph = read(json.dumps({"nodes": [{"id": i + 1, "colour": c} for i, c in enumerate(values)], "links": []}))
        text, warning = serialize(graph, format)
        back = read(text, depends_on=EVERYTHING)
        assert back.colours == graph.colours
        assert (warning is None) == (back.meta["colours"].get("names") == graph.meta["colours"].get("names"))
