"""The commands and the functions, as a user meets them."""

import doctest
import json
from functools import partial
from itertools import pairwise
from pathlib import Path

import networkx
import pytest

import gdformat
from gdformat.api import isomorphism
from gdformat.api.isomorphism import canon, iso
from gdformat.engine.class_trial import CLASS_ORDER
from tests.isomorphism.samples import from_networkx, graph

PETERSEN = "IheA@GUAo\n"


def test_docstring_examples():
    outcome = doctest.testmod(isomorphism)
    assert outcome.attempted
    assert not outcome.failed


def test_iso_pairs_the_files_in_order(cli):
    Path("a.g6").write_text("Bg\nBw\nCr\n")
    Path("b.g6").write_text("BW\nBW\nC]\n")
    run = cli("iso", "a.g6", "b.g6")
    assert run.status == 0
    assert [each["answer"]["isomorphic"] for each in run.documents] == [True, False, True]
    assert cli("verify", "-", stdin=run.out).status == 0


@pytest.mark.parametrize("files", [("one.g6", "two.g6"), ("two.g6", "one.g6")])
def test_files_of_different_lengths(cli, files):
    Path("one.g6").write_text("Bg\n")
    Path("two.g6").write_text("Bg\nBg\n")
    run = cli("iso", *files)
    assert (run.status, len(run.documents)) == (2, 1)
    assert "no partner" in run.err


@pytest.mark.parametrize("flags", [(), ("--no-verify",)])
def test_an_input_outside_the_class_is_undecided_and_keeps_its_line(cli, flags):
    run = cli("canon", "-", "--class", "cograph", *flags, stdin=PETERSEN + "Bg\n")
    assert run.status == 3
    assert ["code" in each["answer"] for each in run.documents] == [False, True]
    assert "the input is outside" in run.err
    assert cli("verify", "-", stdin=run.out).status == 3


def test_two_inputs_outside_the_class_are_neither_isomorphic_nor_not():
    result = iso(networkx.petersen_graph(), networkx.petersen_graph(), "nlc2")
    assert "both inputs are outside the class nlc2" in str(result)
    with pytest.raises(ValueError, match="undecided"):
        bool(result)


def test_a_class_of_graphs_refuses_directions_unless_they_are_dropped(cli):
    Path("d.json").write_text(json.dumps({"gdformat": 1, "kind": "digraph", "n": 2, "arcs": [[0, 1]]}))
    for command in ("canon", "d.json", "--class", "interval"), ("iso", "d.json", "d.json", "--class", "cograph"):
        run = cli(*command)
        assert (run.status, run.out) == (2, "")
        assert "--undirected" in run.err
        assert cli(*command, "--undirected").status == 0
    with pytest.raises(gdformat.MalformedError, match="directed"):
        canon(networkx.DiGraph([(0, 1)]), "cograph")


def test_names_and_colours_from_networkx():
    first, second = networkx.path_graph("abc"), networkx.path_graph([(1,), 2.5, "z"])
    first.add_nodes_from("ab", colour=0)
    first.add_node("c", colour=5)
    networkx.set_node_attributes(second, {(1,): 5, 2.5: 0, "z": 0}, "colour")
    assert iso(first, second).mapping == {"a": "z", "b": 2.5, "c": (1,)}
    assert not iso(first, networkx.path_graph(3))


def test_no_colours_is_the_colour_zero():
    assert canon(graph(2, [], [0, 0])).code == canon(graph(2, [])).code != canon(graph(2, [], [1, 1])).code


def test_certify_completes_or_refutes():
    path, star = from_networkx(networkx.path_graph(4)), from_networkx(networkx.star_graph(3))
    for pair, right in ((path, star), False), ((path, path), True):
        bare = {"gdformat": 1, "kind": "certificate", "problem": "isomorphism", "inputs": pair}
        bare["parameters"] = {"class": "distance-hereditary"}
        assert gdformat.certify(bare | {"answer": {"isomorphic": right}}).verdict
        with pytest.raises(gdformat.RefutedError):
            gdformat.certify(bare | {"answer": {"isomorphic": not right}})


def test_without_a_class_the_certificate_is_that_of_the_first_class_that_holds_an_input():
    """Although the classes then share their work, and find no evidence against those that are passed over."""
    graphs = networkx.graph_atlas_g()[1::23] + [networkx.gnp_random_graph(9, 0.5, seed) for seed in range(8)]
    classes = [class_ for class_ in CLASS_ORDER if class_ not in ("circular-ones", "digraph")]
    for one, other in pairwise(graphs):
        for ask in (partial(gdformat.canon, one), partial(gdformat.iso, one, other)):
            first = next(result for class_ in classes if (result := ask(class_=class_)).verdict)
            assert ask().to_json() == first.to_json()
