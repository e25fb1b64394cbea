"""Which class `iso` and `canon` take, and the general classes as a user meets them."""

import json
from pathlib import Path
from random import Random

import networkx
import pytest

import gdformat
from gdformat import Limits, canon, iso
from gdformat.engine.class_samples import Samples
from gdformat.engine.class_trial import CLASS_ORDER
from gdformat.model.graph import Graph
from tests.isomorphism.general.families import document_of
from tests.isomorphism.samples import random_member

SPECIAL_CLASSES = CLASS_ORDER[: CLASS_ORDER.index("circular-ones")]


def test_an_input_outside_the_other_classes_gets_a_general_code():
    assert canon(networkx.petersen_graph()).code == canon(networkx.petersen_graph(), "graph").code is not None
    assert canon(networkx.DiGraph([(0, 1)])).code == "digraph:1:1,0;1;"
    assert canon(networkx.DiGraph([(0, 1)]), directed=False).code.startswith("interval:")
    assert canon(networkx.path_graph(3), time_limit=5).code.startswith("interval:")


def test_digraphs_are_mapped_by_name():
    result = iso(networkx.DiGraph(["ab", "bc"]), networkx.DiGraph(["zy", "yx"]))
    assert result.mapping == {"a": "z", "b": "y", "c": "x"}
    assert result.verdict.statement == "The two digraphs are isomorphic."
    assert iso(networkx.DiGraph(["ab", "ac"]), networkx.DiGraph(["ba", "ca"])).isomorphic is False


def test_directions_are_neither_dropped_nor_made_up(cli):
    Path("pairs.txt").write_text("a b\nb c\n")
    Path("arcs.d6").write_text("&BP?\n")
    for command, advice in [
        (("canon", "--class", "graph", "arcs.d6"), "--undirected"),
        (("iso", "pairs.txt", "arcs.d6"), "--undirected"),
        (("canon", "--class", "digraph", "pairs.txt"), "--directed"),
    ]:
        run = cli(*command)
        assert (run.status, run.out) == (2, "")
        assert advice in run.err
        assert cli(*command, advice).status == 0


def test_samples_rule_out_every_class_for_a_grid():
    grid = networkx.convert_node_labels_to_integers(networkx.grid_2d_graph(40, 40))
    samples = Samples(Graph.from_edges(len(grid), grid.edges))
    assert all(samples.rule_out(class_, Limits()) for class_ in SPECIAL_CLASSES)


@pytest.mark.parametrize("class_", ["helly-circular-arc", "convex-round", "distance-hereditary"])
def test_a_large_member_keeps_the_code_of_its_first_class(class_):
    member = random_member(class_, 260, Random(4))
    first = next(filter(None, (canon(member, each, verify=False).code for each in SPECIAL_CLASSES)))
    assert canon(member, verify=False).code == first


def test_a_large_nlc2_graph_keeps_its_code():
    parts = networkx.cycle_graph(5), networkx.cycle_graph(6), networkx.house_graph()
    assert canon(networkx.disjoint_union_all(parts * 17), verify=False).code.startswith("nlc2:")


def test_one_large_member_settles_a_pair_in_its_class():
    result = iso(networkx.grid_2d_graph(20, 20), networkx.cycle_graph(400))
    assert json.loads(result.to_json())["parameters"] == {"class": "proper-circular-arc"}


def test_no_code_is_given_while_an_earlier_class_is_open():
    limits = Limits(edges=13)  # Too few for the complement, which NLC-2 builds.
    member = networkx.from_graph6_bytes(b"G?AFAg")
    assert canon(member).code.startswith("nlc2:")
    with pytest.raises(gdformat.LimitError, match="nlc2"):
        canon(member, limits=limits)
    assert iso(member, member, limits=limits).isomorphic


def test_a_class_that_is_passed_over_needs_no_evidence_within_the_limits():
    petersen = networkx.petersen_graph()  # Its degrees rule out a co-split, so only a refutation needs the complement.
    assert canon(petersen, limits=Limits(edges=20)).code == canon(petersen).code


@pytest.mark.parametrize("kind", [networkx.Graph, networkx.DiGraph])
def test_certify_completes_or_refutes(kind):
    rng = Random(1)
    cycle, copy = (document_of(networkx.cycle_graph(6, kind), rng) for _ in range(2))
    triangles = document_of(networkx.disjoint_union_all([networkx.cycle_graph(3, kind)] * 2), rng)
    bare = {"gdformat": 1, "kind": "certificate", "parameters": {"class": cycle["kind"]}}
    for pair, right in ([cycle, copy], True), ([cycle, triangles], False):
        question = bare | {"problem": "isomorphism", "inputs": pair}
        assert gdformat.certify(question | {"answer": {"isomorphic": right}}).verdict
        with pytest.raises(gdformat.RefutedError):
            gdformat.certify(question | {"answer": {"isomorphic": not right}})
    question = bare | {"problem": "canonical-form", "inputs": [cycle]}
    assert gdformat.certify(question | {"answer": {"code": canon(copy, cycle["kind"]).code}}).verdict
    with pytest.raises(gdformat.RefutedError):
        gdformat.certify(question | {"answer": {"code": canon(triangles, cycle["kind"]).code}})
