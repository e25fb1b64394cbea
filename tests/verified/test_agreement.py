"""gdverify agrees with the fixtures, and with the Python checker on mutants. GDVERIFY_ROUNDS=N runs more of those."""

import json
import os
from collections import Counter

import msgspec
import pytest

from gdformat import conform_checker
from tests.shared import ROOT
from tests.verified.program import (
    COVERED,
    GDVERIFY,
    code_of,
    declines_a_replay,
    is_covered,
    needs_gdverify,
    verdicts_on,
)
from tools.soundness.mutants import first_checker
from tools.soundness.rounds import Round

pytestmark = needs_gdverify
ROUNDS = int(os.environ.get("GDVERIFY_ROUNDS", "8"))


def test_it_conforms_and_skips_no_fixture_of_its_problems():
    report = conform_checker([str(GDVERIFY)], codes=False, jobs=1)
    report.require()
    assert report.counts["passed"] > 450
    for case in report.cases:
        is_declined = "matching" in case.reason or case.name == "supplied-with-edge-colours.json"
        if case.outcome == "skipped" and not case.group.startswith("malformed") and not is_declined:
            certificate = json.loads((ROOT / "fixtures" / case.group / case.name).read_bytes())
            assert "expected undecided [unsupported" in case.reason or not is_covered(certificate), case.name


@pytest.mark.parametrize("problem", COVERED, ids=lambda problem: f"{problem.name} {problem.class_}")
def test_mutants(problem):
    texts = {}
    for seed in range(ROUNDS):
        played = Round(problem, f"gdverify {seed} {problem.name} {problem.class_}")
        texts |= dict.fromkeys(map(msgspec.json.encode, [*played.true, *(played.mutant() for _ in range(100))]))
    agreed = Counter()
    for text, verdict in zip(texts, verdicts_on(list(texts)), strict=True):
        expected, code = first_checker(text), code_of(verdict) or ""
        if code.startswith("unsupported."):
            assert expected.error or not is_covered(json.loads(text)), text
        elif code.startswith("limit."):  # Of several faults, a checker may report any.
            assert expected.error, text
        elif declines_a_replay(verdict):
            assert "proof" not in json.loads(text).get("witness", {}) and not expected.error, text
            assert expected.claims[-1].status != "proved", text
        else:
            assert verdict["verdict"] == expected.verdict, text
            if not expected.error:
                for ours, theirs in zip(verdict["claims"], expected.claims, strict=True):
                    assert ours["status"] == theirs.status or ours.get("code") == "unchecked.budget", text
                assert tuple(verdict["inputs"]) == expected.inputs, text
                assert verdict["statement"] == expected.statement, text
            agreed[expected.verdict] += 1
    print(f"{agreed.total()} agree: {dict(agreed)}")
    assert agreed["valid"] and agreed["invalid"]
