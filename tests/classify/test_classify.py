"""classify: its answers, the inclusions that it trusts, its limits, and the command."""

import json
import pickle
import re
import signal
import time
from concurrent.futures import ThreadPoolExecutor
from itertools import product

import networkx as nx
import pytest
from msgspec.structs import replace

import gdformat
from gdformat.algorithms.modular import decompose
from gdformat.engine import question
from gdformat.engine.classification import Classifier
from gdformat.engine.inclusions import CLASSES, superclasses
from gdformat.model.chordal import ChordalAnswer
from gdformat.model.errors import InternalError
from gdformat.model.form import NoWitness
from gdformat.model.graph import Graph
from gdformat.model.input import Input
from gdformat.model.progress import report_progress
from gdformat.solvers.task import Solution
from tests.chordal.samples import ATLAS, from_graph6
from tests.shared import ROOT, truth

FIVE = ROOT / "examples" / "five.g6"
GRAPH_CLASSES = [class_ for class_ in CLASSES if not class_.endswith("-ones")]


def test_inclusions_give_what_each_class_says_itself():
    for graph in ATLAS[:53] + ATLAS[53::5]:
        each = gdformat.classify(graph, certificates=True)
        assert list(each.results) == GRAPH_CLASSES
        assert gdformat.classify(graph) == each
        for class_ in (class_ for class_, member in each.items() if member):
            assert all(each.get(larger, True) for larger in superclasses(class_))


def test_the_widest_classes_first_give_the_same_answers_from_fewer_certificates():
    usual, quick = (Classifier(None, None, gdformat.Limits(), answers_only=flag) for flag in (False, True))
    spared = 0
    for graph in ATLAS[::13] + [nx.gnp_random_graph(9, 0.5, seed) for seed in range(40)]:
        subject = Input(Graph.from_edges(len(graph), graph.edges))
        expected, found = usual.classify(subject), quick.classify(subject)
        assert found.to_bytes() == expected.to_bytes()
        assert all(result.verdict for result in found.certified.values())
        assert found.certified.keys() | found.implied.keys() == found.classes.keys()
        spared += len(expected.certified) - len(found.certified)
    assert spared > 0


def test_the_tables_of_small_graphs():
    for row in truth("classes.tsv")[::12]:
        found = gdformat.classify(from_graph6(row["graph6"]))
        assert all(found[class_] == (row[class_] == "1") for class_ in found.keys() & row.keys())


def test_the_manual_lists_the_inclusions():
    rows = re.findall(r"^\| (`[a-z].*`) \| (`.*`) \|$", (ROOT / "docs" / "classify.md").read_text("utf-8"), re.M)
    listed = nx.DiGraph(pair for row in rows for pair in product(*(re.findall("`(.*?)`", cell) for cell in row)))
    for class_ in CLASSES:
        assert superclasses(class_) == (nx.descendants(listed, class_) if class_ in listed else set())


def test_the_result():
    found = gdformat.classify(nx.path_graph("abcd"))
    assert (found.n, found.m, found["split"], found["threshold"]) == (4, 3, True, False)
    assert found.reasons["threshold"] == "not trivially-perfect"
    assert found.reasons["cograph"] in ("p4 on a b c d", "p4 on d c b a")
    assert found.results.keys() | found.implied.keys() == found.keys()
    assert all(found.results[source].member == found[class_] for class_, source in found.implied.items())
    assert str(pickle.loads(pickle.dumps(found))) == str(found)
    assert json.loads(found.to_json()) == {"n": 4, "m": 3, "classes": found.classes}


def test_the_modular_tree_is_built_once(monkeypatch):
    calls, build = [], decompose._modular_tree
    monkeypatch.setattr(decompose, "shared", lambda _, graph, shared=decompose.shared: shared(counted, graph))

    def counted(graph):
        calls.append(graph)
        return build(graph)

    gdformat.classify(nx.cycle_graph(6), ["cograph", "permutation", "comparability"])
    assert len(calls) == 1


def test_matrices_and_models():
    matrix = {"gdformat": 1, "kind": "matrix", "columns": 4, "rows": [[0, 1], [1, 2], [2, 3], [0, 3], []]}
    found = gdformat.classify(matrix)
    assert (found.n, found.m, found.classes) == (4, 8, {"consecutive-ones": False, "circular-ones": True})
    model = {"gdformat": 1, "kind": "arc-model", "n": 3, "endpoints": [0, 2, 4, 1, 3, 5]}
    for result in gdformat.classify(model, certificates=True).results.values():
        assert gdformat.verify(result.to_json(), model)
    found = gdformat.classify(model, limits=gdformat.Limits(edges=2))
    assert (found.m, found["split"], found["interval"], found.implied["chordal"]) == (None, None, True, "interval")
    assert "limits=Limits(edges=…)" in found.reasons["split"]
    assert "chordal" not in found.reasons


def with_solver(monkeypatch, word, solve):
    real = question.solver_of
    monkeypatch.setattr(question, "solver_of", lambda p: replace(real(p), solve=solve) if p.word == word else real(p))


def test_a_slow_class_is_null_and_the_rest_go_on(monkeypatch, cli):
    with_solver(monkeypatch, "cograph", lambda task: time.sleep(60))
    run = cli("classify", "-", "--class", "cograph,permutation", "--time-limit", 0.3, stdin="Ch\n")
    assert (run.status, run.documents[0]["classes"]) == (3, {"cograph": None, "permutation": True})
    assert "cograph is undecided: it takes over 0.3 s" in run.err
    assert signal.getsignal(signal.SIGALRM) == signal.SIG_DFL


def test_in_a_thread_it_stops_at_a_report_of_progress(monkeypatch):
    def crawl(task):
        for _ in range(6000):
            time.sleep(0.01)
            report_progress("crawling")

    with_solver(monkeypatch, "cograph", crawl)
    with ThreadPoolExecutor() as pool:
        found = pool.submit(gdformat.classify, nx.path_graph(4), ["cograph", "permutation"], time_limit=0.3).result()
    assert found.classes == {"cograph": None, "permutation": True}


def test_nothing_rests_on_an_unchecked_answer(monkeypatch):
    with_solver(monkeypatch, "chordal", lambda task: Solution(ChordalAnswer(False), NoWitness()))
    assert gdformat.classify(nx.cycle_graph(4), ["chordal", "split"]).classes == {"chordal": None, "split": False}
    monkeypatch.undo()
    with_solver(monkeypatch, "chordal", lambda task: Solution(ChordalAnswer(True, [0, 1, 2, 3]), NoWitness()))
    with pytest.raises(InternalError):
        gdformat.classify(nx.cycle_graph(4))


def test_certificates_and_the_archive(cli):
    flags = ["classify", FIVE, "--class", "chordal,split", "--class", "threshold", "--archive", "a.db"]
    first = cli(*flags, "--certificates", "first.jsonl")
    again = cli(*flags, "--certificates", "again.jsonl")
    assert (first.status, len(first.documents), again.out) == (0, 34, first.out)
    assert "102 already decided, 0 new" in again.err
    assert cli("verify", "again.jsonl", "--summary").documents == [{"inputs": 102, "counts": {"valid": 102}}]
    members = [result.member for result in gdformat.read_all("first.jsonl")]
    assert members == [member for line in first.documents for member in line["classes"].values()]


def test_a_summary_from_two_processes(cli):
    run = cli("classify", "-", "--class", "split", "--summary", "-j", 2, stdin=FIVE.read_text() + "D!\n")
    assert run.status == 2
    assert run.documents == [{"inputs": 35, "errors": 1, "counts": {"split": {"yes": 21, "no": 13, "undecided": 0}}}]


def test_bad_input_leaves_the_certificates_alone(cli, tmp_path):
    (tmp_path / "old.jsonl").write_text("old")
    assert cli("classify", "-", "--class", "split", "--certificates", "old.jsonl", stdin="Ch\nD!\n").status == 2
    assert (tmp_path / "old.jsonl").read_text() == "old"
    assert gdformat.verify(tmp_path / "old.partial.jsonl")


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["--class", "cordal"], "chordal"),
        (["--class", "circular-ones", "--from", "json"], "none of the chosen classes takes a graph"),
        (["--time-limit", "-1"], "from 0 up"),
        (["--time-limit", "nan"], "from 0 up"),
        (["--certificates", "graph.json"], "would replace the input"),
        (["--certificates", "x", "-o", "x"], "would replace the output"),
        (["--by-digest"], "only with --certificates"),
    ],
)
def test_usage(cli, flags, message):
    gdformat.write(nx.path_graph(3), "graph.json")
    run = cli("classify", "graph.json", *flags)
    assert (run.status, run.out) == (2, "")
    assert message in run.err
