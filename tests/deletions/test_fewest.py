"""The optimum against brute force, the bounds of a search that is cut off, and other tools' answers."""

import json
from collections import ChainMap
from functools import cache
from itertools import combinations, permutations
from random import Random

import networkx as nx
import pytest

import gdformat
from gdformat.algorithms.proofs.cadical import is_installed
from gdformat.model.catalogue import PROBLEMS
from tests.deletions.planted import CLASSES, MEMBERS, planted
from tests.shared import HAS_TABLES, ROOT, truth
from tools.soundness.oracles.recognition import is_member

needs_sat = pytest.mark.skipif(not is_installed(), reason="needs gdformat[sat]")
STRIDE = 25 if HAS_TABLES else 5  # Of the exhaustive tables. With 1, the tests take minutes.


def fewest(class_, source, **options):
    return gdformat.solve("fewest-deletions", source, class_=class_, **options)


def assert_finds(expected, result):
    assert len(result.removed) == result.upper_bound == expected >= result.lower_bound
    assert result.rest.member
    assert not is_installed() or (result.value == expected and result.verdict)


@cache
def small_graphs():
    """Each graph of the tables, with its row."""
    rows = [ChainMap(first, second) for first, second in zip(truth("graphs.tsv"), truth("classes.tsv"), strict=True)]
    return [(nx.from_graph6_bytes(row["graph6"].encode()), row) for row in rows]


@cache
def _by_degrees():
    found = {}
    for place, (graph, _) in enumerate(small_graphs()):
        found.setdefault(_degrees(graph), []).append(place)
    return found


def _degrees(graph):
    return tuple(sorted(tuple(sorted(len(graph[w]) for w in graph[v])) for v in graph))


@cache
def cards(place):
    """The places of the graph's subgraphs with one vertex fewer."""
    graph, found = small_graphs()[place][0], []
    for vertices in combinations(graph, len(graph) - 1) if len(graph) > 1 else ():
        card = graph.subgraph(vertices).copy()
        *rivals, last = _by_degrees()[_degrees(card)]
        found.append(next((other for other in rivals if nx.is_isomorphic(card, small_graphs()[other][0])), last))
    return found


@cache
def by_the_tables(place, class_):
    """For a class that has no column there, by its oracle."""
    graph, row = small_graphs()[place]
    document = {"kind": "graph", "n": len(graph), "edges": list(graph.edges)}
    if row[class_] == "1" if class_ in row else is_member(document, class_):
        assert not any(by_the_tables(card, class_) for card in cards(place)), "the class is hereditary"
        return 0
    return 1 + min(by_the_tables(card, class_) for card in cards(place))


@cache
def _runs_of_each_order(columns, circular):
    found = set()
    for order in permutations(range(columns)):
        if order[:1] <= order[-1:] and not (circular and any(order[:1])):
            bits = [1 << column for column in order] * (1 + circular)
            found.add(frozenset(sum(bits[at : at + size]) for at in range(columns) for size in range(columns + 1)))
    return found


def by_all_orders(matrix, circular):
    rows = [sum(1 << column for column in row) for row in matrix["rows"] if row]
    return min(sum(row not in runs for row in rows) for runs in _runs_of_each_order(matrix["columns"], circular))


def test_every_class_is_covered():
    assert set(CLASSES) == {problem.class_ for problem in PROBLEMS if problem.verb == "recognize"}


@pytest.mark.parametrize("class_", MEMBERS)
def test_small_graphs(class_):
    for place in range(0, len(small_graphs()), STRIDE):
        assert_finds(by_the_tables(place, class_), fewest(class_, small_graphs()[place][0]))


@pytest.mark.parametrize("class_", ["consecutive-ones", "circular-ones"])
def test_small_matrices(class_):
    for row in truth("matrices.jsonl")[::STRIDE]:
        matrix = {"gdformat": 1, "kind": "matrix", "columns": row["columns"], "rows": row["rows"]}
        assert_finds(by_all_orders(matrix, class_ == "circular-ones"), fewest(class_, matrix))


@pytest.mark.parametrize("class_", CLASSES)
def test_planted_strays(class_):
    result = fewest(class_, planted(class_, 150, 2, Random(0)), effort=10**7)
    assert 1 <= result.lower_bound <= result.upper_bound <= 2
    assert result.verdict or not is_installed()


@pytest.mark.parametrize("effort", [0, 3000, 300_000])
def test_a_search_that_is_cut_off_has_checked_bounds(effort):
    graph = nx.gnp_random_graph(40, 0.3, 1)
    result = fewest("interval", graph, effort=effort)
    feasible, optimal = result.verdict.claims
    assert (result.value, feasible.status) == (None, "proved")
    assert f"the bound {result.lower_bound} holds" in optimal.message
    assert result.to_json() == fewest("interval", graph, effort=effort).to_json()
    if effort > 10**5:
        assert not any(gdformat.recognize("interval", graph.subgraph([*result.kept, v])) for v in result.removed)


def test_without_sat_there_are_bounds():
    result = fewest("cograph", nx.cycle_graph(5), method="bounds")
    assert (result.value, result.lower_bound, result.upper_bound) == (None, 1, 2)


def test_the_rest_has_the_users_names():
    result = fewest("consecutive-ones", ROOT / "examples" / "disturbed-graves.csv")
    assert (result.removed, len(result.kept)) == (["G4"], 7)
    assert result.rest.order in (["pin", "bead", "axe", "urn", "ring"], ["ring", "urn", "axe", "bead", "pin"])
    assert result.rest.verdict
    assert {"removed", "G4"} <= set(result._repr_svg_().replace("<", ">").split(">"))
    rest = fewest("chordal", nx.cycle_graph([(1, 2), "b", 3, 4.5]))
    assert {*rest.removed, *rest.rest.order} == {(1, 2), "b", 3, 4.5}


def certified(**answer):
    certificate = json.loads(fewest("cograph", nx.cycle_graph(5)).to_json())
    return gdformat.certify(certificate | {"answer": answer, "witness": {}})


@needs_sat
@pytest.mark.parametrize("answer", [{"value": 2}, {"value": 2, "removed": [4, 1]}, {"removed": [4, 1]}, {}])
def test_certify_completes_a_right_answer(answer):
    result = certified(**answer)
    assert result.verdict
    assert (result.value, result.removed) == (2, answer.get("removed", result.removed))


@needs_sat
@pytest.mark.parametrize(
    ("answer", "code"),
    [
        ({"value": 1}, "answer.contradicted"),
        ({"value": 3, "removed": [0, 1, 2]}, "answer.contradicted"),
        ({"value": 1, "removed": [0]}, "answer.not-member"),
        ({"lower_bound": 3}, "answer.not-optimal"),
        ({"upper_bound": 1}, "answer.objective"),
    ],
)
def test_certify_refutes_a_wrong_answer(answer, code):
    with pytest.raises(gdformat.RefutedError) as caught:
        certified(**answer)
    assert caught.value.code == code


@pytest.mark.parametrize(
    ("problem", "class_", "message"),
    [
        ("fewest-deletions", None, "needs class_"),
        ("fewest-deletions", "intervall", "interval"),
        ("max-cut", "chordal", "does not take class_"),
    ],
)
def test_the_class_is_asked_for(problem, class_, message):
    with pytest.raises(gdformat.MalformedError, match=message):
        gdformat.solve(problem, nx.path_graph(3), class_=class_)
