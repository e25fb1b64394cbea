import json
import random
from collections import Counter

import networkx as nx
import pytest

import gdformat
from tests.mutation import tampered
from tests.sandwich.oracle import has_homogeneous_set, is_homogeneous, random_sandwich
from tests.shared import truth


def solved(sandwich, **options):
    result = gdformat.solve("homogeneous-set", sandwich, **options)
    assert gdformat.verify(result)
    assert not result.exists or is_homogeneous(sandwich, result.set)
    return result


@pytest.mark.parametrize("method", ["harmonic", "pairs"])
def test_truth_table(method):
    for row in truth("sandwiches.jsonl"):
        sandwich = {"gdformat": 1, "kind": "sandwich"} | {key: row[key] for key in ("n", "required", "optional")}
        assert solved(sandwich, method=method).exists == row["exists"]


@pytest.mark.parametrize("method", ["harmonic", "pairs"])
def test_random_sandwiches_match_the_definition(method):
    rng = random.Random(1)
    sandwiches = [random_sandwich(rng.randrange(9), rng.random() / 3, rng) for _ in range(300)]
    answers = [solved(sandwich, method=method).exists for sandwich in sandwiches]
    assert answers == [has_homogeneous_set(sandwich) for sandwich in sandwiches]
    assert 50 < sum(answers) < 250


def test_a_planted_set_is_found():
    rng = random.Random(2)
    for size in (2, 3, 10, 39):
        sandwich = random_sandwich(40, 0.1, rng)
        assert not solved(sandwich).exists
        planted = set(rng.sample(range(40), size))
        sandwich["required"] = [edge for edge in sandwich["required"] if len(planted.intersection(edge)) != 1]
        assert solved(sandwich).exists


def test_two_files_are_matched_by_name(cli, tmp_path):
    (tmp_path / "required.txt").write_text("a b\nb c\nc d\n")
    (tmp_path / "allowed.txt").write_text("d a\nd c\nc b\nb a\n")
    assert gdformat.read(cli("solve", "homogeneous-set", "required.txt", "allowed.txt").out).set in (
        ["a", "c"],
        ["d", "b"],
    )
    assert cli("solve", "homogeneous-set", "required.txt", "required.txt").documents[0]["answer"] == {"exists": False}
    swapped = cli("solve", "homogeneous-set", "allowed.txt", "required.txt")
    assert (swapped.status, swapped.out) == (2, "")
    assert "between a and d is required" in swapped.err


def test_giving_up_is_not_no(cli):
    run = cli(
        "solve", "homogeneous-set", "-", "--effort", 1, stdin=json.dumps(random_sandwich(30, 0, random.Random(3)))
    )
    assert (run.status, run.documents[0]["answer"]) == (3, {})


def test_the_bias_graph_follows_its_definition():
    sandwich = random_sandwich(7, 0.2, random.Random(4))
    view = gdformat.read(sandwich)
    required, allowed = view.required, view.allowed
    expected = {
        (tuple(sorted((u, v))), tuple(sorted((end, w))))
        for u, w in nx.DiGraph(required).edges
        for v in required
        if v not in (u, w) and not allowed.has_edge(v, w)
        for end in (u, v)
    }
    assert set(view.bias_graph().edges) == expected


def test_tampered_answers_are_valid_only_when_right():
    rng = random.Random(5)
    verdicts = Counter()
    for _ in range(200):
        original = random_sandwich(6, 0.15, rng)
        certificate = json.loads(solved(original).to_json())
        for _ in range(6):
            sandwich = original if rng.random() < 0.7 else random_sandwich(6, 0.15, rng)
            mutant = tampered(certificate, rng) | {"inputs": [sandwich]}
            verdict = gdformat.verify(mutant)
            verdicts[verdict.verdict] += 1
            if verdict:
                assert mutant["answer"]["exists"] == has_homogeneous_set(sandwich)
                assert not mutant["answer"]["exists"] or is_homogeneous(sandwich, mutant["answer"]["set"])
    assert min(verdicts["valid"], verdicts["invalid"]) > 50


def test_a_graph_without_its_set_gets_a_set_of_its_own():
    sandwich = {"kind": "sandwich", "n": 4, "required": [[1, 2], [2, 3]], "optional": [[0, 1], [0, 3]]}

    def certified(*edges):
        answer = {"exists": True, "graph": {"kind": "graph", "n": 4, "edges": [*sandwich["required"], *edges]}}
        return gdformat.certify(
            {"kind": "certificate", "problem": "homogeneous-set", "inputs": [sandwich], "answer": answer}
        )

    assert certified([0, 1], [0, 3]).set in ([0, 2], [1, 3])
    with pytest.raises(gdformat.RefutedError):
        certified([0, 1])
