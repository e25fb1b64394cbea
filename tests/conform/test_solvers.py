"""conform solver tells every outcome apart, and shrinks, saves and repeats a failure."""

import json
import os
import shlex
import sys
import time
from collections import Counter
from random import Random
from xml.etree import ElementTree

import networkx
import pytest

import gdformat
from gdformat.conform.families import FAMILIES, all_small
from gdformat.conform.instances import nudged, relabelled
from gdformat.conform.trials import Plan, document_of, kinds_of, trials_for
from gdformat.model.catalogue import PROBLEMS, find_problem
from tests.shared import ROOT

GDFORMAT = [sys.executable, "-m", "gdformat"]
FEW = {"exhaustive": 4, "samples": 6, "largest": 8}


@pytest.fixture(autouse=True)
def _programs_find_the_package(monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(ROOT))


def program(body):
    """The body runs for each input `g`, the i-th. Graphs of up to three vertices are all cographs."""
    loop = "import json, os, sys, time\nfor i, g in enumerate(map(json.loads, sys.stdin)):\n  "
    return [sys.executable, "-S", "-u", "-c", loop + body]


def on_tiny_graphs(solver, **options):
    return gdformat.conform_solver(solver, "cograph", exhaustive=3, samples=0, **options)


def own(document):
    return json.loads(gdformat.decompose("modular", document).to_json())


@pytest.mark.parametrize("problem", PROBLEMS, ids=lambda problem: f"{problem.name}-{problem.class_}")
def test_every_problem_has_inputs(problem):
    assert kinds_of(problem)
    for kind in kinds_of(problem):
        trials = list(trials_for(problem, Plan(kind=kind, exhaustive=2, samples=5, largest=6)))
        assert sum(trial.family != "small" for trial in trials) == 5
        assert {len(trial.inputs) for trial in trials} == {problem.form.inputs}


def test_families_are_well_formed_and_follow_the_seed():
    rng = Random(0)
    for kind, families in FAMILIES.items():
        for make in families.values():
            for n in range(10):
                item = make(n, rng)
                assert item.get("n", item.get("columns")) == n
                assert document_of(relabelled(nudged(item, rng), rng)).kind in (kind, kind.removeprefix("multi"))
    problem = find_problem("modular-decomposition", None)
    one, again, other = (list(trials_for(problem, Plan(seed=seed, **FEW))) for seed in (1, 1, 2))
    assert one == again != other


def test_all_small_inputs_are_counted_right():
    def counts(kind):
        return list(Counter(item["n"] for item in all_small(kind, 6)).values())

    assert counts("graph") == [1, 1, 2, 4, 11, 34, 156]
    assert counts("digraph") == [1, 1, 3, 16, 218]
    assert counts("sandwich") == [1, 1, 3, 10, 66]
    assert sum(item["columns"] == len(item["rows"]) == 3 for item in all_small("matrix", 6)) == 36


@pytest.mark.parametrize(
    ("asked", "command"),
    [
        ("modular-decomposition --to graph6", "decompose modular - --by-digest"),
        ("pc --kind succinct-matrix", "decompose pc -"),
        ("iso --class interval --coloured", "iso --class interval - -"),
        ("homogeneous-set", "solve homogeneous-set -"),
        ("mso-partition --formula clique --largest 6", "solve mso-partition --formula clique -"),
        ("min-leaf-outbranching --leaves 2 --kind digraph", "solve min-leaf-outbranching --leaves 2 -"),
    ],
)
def test_gdformat_speaks_the_protocol(cli, asked, command):
    few = ["--exhaustive", 3, "--samples", 20]
    run = cli("conform", "solver", "--problem", *asked.split(), *few, "--", *GDFORMAT, *command.split())
    assert run.status == 0, run.err
    assert list(run.documents[0]["counts"]) == ["passed"]


@pytest.mark.parametrize(
    ("body", "counts", "status", "reason"),
    [
        ("print('{\"member\": true}')", {"passed": 8}, 0, ""),
        ("print('skipped: no' if g['n'] else '{\"member\": true}')", {"skipped": 7, "passed": 1}, 0, ""),
        ("print('skipped')", {"skipped": 8}, 3, "nothing was checked"),
        ("print(json.dumps({'member': g['n'] < 3}))", {"passed": 4, "wrong-answer": 4}, 1, "answer.contradicted"),
        ("print(json.dumps({'member': 1 / (g['n'] - 2) != 0}))", {"passed": 6, "crashed": 2}, 1, "ZeroDivisionError"),
        ("os.kill(os.getpid(), 9)", {"crashed": 8}, 1, "signal 9"),
        ("print('hello\\x01'); print('{\"member\": true}')", {"malformed": 8}, 1, "hello\\x01"),
        ('print(\'{"member": false, "member": true}\')', {"malformed": 8}, 1, "json.duplicate-key"),
        ("sys.stderr.write('x' * 10**5); print('{\"member\": true}')", {"passed": 8}, 0, ""),
    ],
)
def test_outcomes_of_programs(body, counts, status, reason):
    report = on_tiny_graphs(program(body))
    assert (report.counts, report.exit_status) == (counts, status)
    assert reason in str(report)
    suite = ElementTree.fromstring(report.to_junit())
    assert (int(suite.get("failures")) + int(suite.get("errors")) > 0) == (status != 0)
    assert int(suite.get("skipped")) == counts.get("skipped", 0)


@pytest.mark.parametrize(
    "body", ["time.sleep(60)", "while True: print()", "while True: print(end='x' * 9); time.sleep(.01)"]
)
def test_a_time_out_ends_the_run(body):
    report = on_tiny_graphs(program(body), timeout=0.2)
    assert (report.counts, report.stopped_early) == ({"timed-out": 1}, True)


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
def test_children_of_the_program_are_ended(tmp_path):
    beat = tmp_path / "beat"
    body = (
        f"if os.fork() == 0:\n    while True: open({str(beat)!r}, 'a').write('x'); time.sleep(.005)\n  time.sleep(60)"
    )
    on_tiny_graphs(program(body), timeout=0.5)
    size = beat.stat().st_size
    time.sleep(0.1)
    assert beat.stat().st_size == size


def test_a_program_that_reads_one_file():
    command = [sys.executable, "-S", "-c", "import sys; assert 'p tw' in sys.stdin.read(); print('{\"member\": true}')"]
    assert on_tiny_graphs(command, fresh=True, to="pace").counts == {"passed": 8}


def test_an_answer_over_several_lines():
    body = "n = g['n']; print(n + 1, n, 10); print(2, *range(1, n + 1)); print(*range(3, n + 3), sep='\\n')"
    inputs = b"A?\nB?\nC?\nBw\n"
    report = gdformat.conform_solver(program(body), "modular", tool="md-tree", inputs=inputs)
    assert report.counts == {"passed": 3, "wrong-answer": 1}


def test_a_failure_that_needs_earlier_inputs_is_saved_with_them(tmp_path):
    command = program("print(json.dumps({'member': i < 2}))")
    failure = on_tiny_graphs(command, save=tmp_path).failure
    assert (len(failure.earlier), failure.minimal) == (2, False)
    assert gdformat.conform_solver(command, "cograph", inputs=failure.file).counts == {"passed": 2, "wrong-answer": 1}


def test_a_bad_witness_is_not_a_wrong_answer():
    def spoiled(document):
        certificate = own(document)
        for proof in certificate["witness"].get("primes", ()):
            proof["order"][0] = proof["order"][1]
        return certificate

    def lazy(document):
        return own(document) | {"witness": {}}

    report = gdformat.conform_solver(spoiled, "modular", exhaustive=0)
    assert (set(report.counts), report.failure.inputs[0]["n"]) == ({"passed", "bad-witness"}, 4)
    assert gdformat.conform_solver(lazy, "modular", **FEW).counts == {"passed": 25}


def test_a_valid_certificate_of_something_else_is_wrong():
    other_input = gdformat.conform_solver(lambda graph: own(graph | {"edges": []}), "modular", **FEW).failure
    assert (other_input.outcome, other_input.inputs[0]["edges"]) == ("wrong-answer", [[0, 1]])
    assert set(gdformat.conform_solver(own, "split", **FEW).counts) == {"wrong-answer"}
    other_class = gdformat.conform_solver(lambda graph: gdformat.recognize("interval", graph), "proper-interval")
    assert set(other_class.counts) == {"wrong-answer"}
    assert not on_tiny_graphs(lambda graph: own(graph)["answer"]["tree"]).checked


@pytest.mark.parametrize(("problem", "answer"), [("homogeneous-set", {}), ("pc", {"member": True})])
def test_what_gdformat_fills_in_does_not_pass(problem, answer):
    report = gdformat.conform_solver(lambda _: answer, problem, exhaustive=2, samples=0)
    assert (set(report.counts), report.exit_status) == ({"undecided"}, 3)
    with pytest.raises(AssertionError, match="nothing was checked"):
        report.require()


def test_a_heuristic_is_no_exact_solver(tmp_path):
    def greedy(document):
        colours = networkx.greedy_color(gdformat.read(document))
        return {"value": len(set(colours.values())), "colouring": [colours[v] for v in range(document["n"])]}

    def modest(document):
        answer = greedy(document)
        return {"upper_bound": answer.pop("value")} | answer

    assert "answer.not-optimal" in gdformat.conform_solver(greedy, "chromatic-number", exhaustive=0).failure.reason
    assert set(gdformat.conform_solver(modest, "chromatic-number", **FEW).counts) == {"undecided"}
    failure = gdformat.conform_solver(
        program("print('{\"value\": 0}')"), "defective-colouring", colours=2, save=tmp_path, **FEW
    ).failure
    assert (failure.inputs[0]["n"], "--colours 2" in failure.command) == (3, True)


def test_matrices_and_pairs_shrink():
    (small,) = gdformat.conform_solver(lambda _: {"member": True}, "consecutive-ones", exhaustive=0).failure.inputs
    assert (small["columns"], len(small["rows"])) in ((3, 3), (4, 3))

    def by_counting(one, other):
        return {"isomorphic": (one["n"], len(one["edges"])) == (other["n"], len(other["edges"]))}

    failure = gdformat.conform_solver(by_counting, "iso", "cograph", exhaustive=0).failure
    assert [(item["n"], len(item["edges"])) for item in failure.inputs] == [(4, 2), (4, 2)]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("solver -- true", "needs --problem"),
        ("solver --problem modular", "after --"),
        ("solver --problem nothing -- true", "--problem is one of"),
        ("solver --problem recognition -- true", "needs --class"),
        ("solver --problem split --from sage -- true", "does not answer"),
        ("solver --problem modular --to dimacs -- true", "--fresh"),
        ("solver --problem pc --to graph6 -- true", "cannot hold a matrix"),
        ("solver --problem modular --exhaustive 8 -- true", "at most 7"),
        ("solver --problem modular --kind matrix -- true", "--kind is graph"),
        ("solver --problem modular --timeout nan -- true", "--timeout"),
        ("solver --problem modular --input absent -- true", "absent: cannot read it"),
        ("solver --problem modular -- ./absent", "cannot run './absent'"),
        ("checker --seed 1 -- true", "does not take --seed"),
    ],
)
def test_usage(cli, arguments, message):
    run = cli("conform", *arguments.split())
    assert (run.status, run.out) == (2, "")
    assert message in run.err


def test_the_saved_command_repeats_the_failure(cli):
    solver = [sys.executable, ROOT / "examples" / "twin_solver.py"]
    failure = cli("conform", "solver", "--problem", "modular", "--exhaustive", 0, "--", *solver).documents[0]["failure"]
    assert (failure["inputs"][0]["n"], failure["minimal"]) == (7, True)
    again = cli(*shlex.split(failure["command"])[1:])
    assert (again.status, again.documents[0]["counts"]) == (1, {"wrong-answer": 1})


def test_a_failure_that_cannot_be_saved_is_still_shown(tmp_path):
    (tmp_path / "file").touch()
    text = str(on_tiny_graphs(lambda _: {"member": False}, save=tmp_path / "file"))
    assert '"n":0' in text
    assert "not saved" in text


def test_a_log_line_after_an_answer_is_not_the_next_answer():
    body = "print('graph decomposition {\\nleaf_0 -- leaf_1 [label=1]\\n}\\n\\nSearch finished with best width: 1')"
    report = gdformat.conform_solver(program(body), "rank", tool="rank-dot", inputs=b"A_\nA_\nA?\n")
    assert report.counts == {"passed": 2, "wrong-answer": 1}
