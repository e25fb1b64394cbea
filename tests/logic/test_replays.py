"""Replays along a tree, in both checkers, against direct evaluation."""

import json
import random

import networkx as nx
import pytest

import gdformat
from benchmarks import logic as families, optimisation as parsed
from gdformat.model.canonical import canonical_bytes
from tests.logic import oracle
from tests.logic.test_problems import TWO_COLOURS, cases, solved
from tests.web.driver import NODE, verdicts


def claims_on_trees(count):
    """Certificates with a random tree, each with whether it is right."""
    rng = random.Random(5)
    for graph, text, good, tree in cases(count, 4):

        def claim(problem, graph=graph, text=text, tree=tree, **options):
            document = json.loads(solved(problem, graph, text, **options).to_json())
            return document | {"gdformat": 2, "witness": {"tree": json.loads(canonical_bytes(tree))}}

        check = claim("check")
        yield check | {"answer": {"exists": False}}, not good
        if check["answer"].get("sets", {}).keys() == {"X"}:
            some = rng.choice(oracle.subsets(graph))
            yield check | {"answer": {"exists": True, "sets": {"X": sorted(some)}}}, some in good
        partition = claim("partition", count=True)
        yield partition, True
        if partition["answer"]["values"]:
            yield partition | {"answer": {key: each[1:] for key, each in partition["answer"].items()}}, False
        least = claim("min-degree")
        yield least, True
        if good and (degree := oracle.greatest_degree(graph, [worst := good[-1]])):
            answer = {"exists": True, "value": degree, "sets": {"X": sorted(worst)}}
            yield least | {"answer": answer}, degree == least["answer"]["value"]


def test_any_tree_gives_the_verdict_of_direct_evaluation():
    documents, right = zip(*claims_on_trees(50), strict=True)
    expected = ["valid" if each else "invalid" for each in right]
    assert min(expected.count("valid"), expected.count("invalid")) > 50
    assert [gdformat.verify(document).verdict for document in documents] == expected
    assert not NODE or [verdict["verdict"] for verdict in verdicts(documents)] == expected


@pytest.mark.parametrize(
    ("problem", "formula", "graph"),
    [
        ("partition", "independent", parsed.distance_hereditary(40, 0.2)),
        ("partition", "clique", parsed.distance_hereditary(25, 0.6)),
        ("partition", "connected", nx.path_graph(25)),
        ("min-degree", TWO_COLOURS, parsed.distance_hereditary(40, 0.4)),
        ("check", "3-colourable", families.with_a_clique(*families.outerplanar_strip(1000))[0]),
        ("check", "forall x exists y, z (x != y and x != z and not edge(y, z) and y != z)", nx.star_graph(150)),
    ],
)
def test_what_is_decided_on_a_narrow_tree_is_confirmed(problem, formula, graph):
    result = solved(problem, graph, formula, method="bounds")
    document = json.loads(result.to_json())
    assert (document["gdformat"], list(document["witness"])) == (2, ["tree"])
    assert not NODE or verdicts([document])[0]["verdict"] == "valid"


def test_a_small_graph_needs_no_tree():
    assert json.loads(solved("partition", nx.cycle_graph(7), "independent", count=True).to_json())["gdformat"] == 1
