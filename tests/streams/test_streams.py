import gzip
import json
import pickle
import re
import time
from argparse import Namespace
from pathlib import Path

import networkx as nx
import pytest
from msgspec import UNSET

import gdformat
from gdformat.check.certificate import check_certificate
from gdformat.cli.console import Console
from gdformat.cli.streams import Job, stream
from gdformat.formats import ReadOptions, read_entries
from gdformat.model.canonical import canonical_bytes
from gdformat.model.isomorphism.answers import CanonicalAnswer
from gdformat.model.logic.answers import MinDegreeAnswer
from gdformat.model.optimisation import ColouringAnswer, PathAnswer, PolynomialAnswer
from gdformat.model.rank.decomposition import RankAnswer
from tests.shared import ROOT
from tests.streams.samples import graph6

FRIENDS = ROOT / "examples" / "friends.csv"
LOOP = b":AF\n"
MESSY = graph6(6) + b"\nE?\n" + LOOP + b">>graph6<<Ch\n:Fa@x^\n;bf\n;bf\n&DI?AO?\n" + graph6(5) + b"C~"


@pytest.mark.parametrize(("class_", "members"), [("interval", 92), ("cograph", 66), ("distance-hereditary", 114)])
def test_the_summary_counts_the_members_on_six_vertices(cli, class_, members):
    run = cli("recognize", class_, "-", "--summary", stdin=graph6(6))
    assert (run.status, run.documents) == (0, [{"inputs": 156, "counts": {"no": 156 - members, "yes": members}}])


def test_the_summary_counts_errors_and_verdicts(cli):
    run = cli("recognize", "cograph", "-", "--summary", "--text", stdin="Ch\nD?\n" + "C~\n" * 1000)
    assert (run.status, run.out) == (2, "    1 error\n    1 no\n1,000 yes\n1,002 in all\n")
    assert "line 2:" in run.err
    files = [ROOT / "fixtures" / f"{name}.json" for name in ("valid/core/labels", "invalid/modular/missed-twins")]
    run = cli("verify", "--summary", *files)
    assert (run.status, run.documents[0]["counts"]) == (1, {"invalid": 1, "valid": 1})
    assert "missed-twins" in run.err
    assert cli("validate", "--summary", FRIENDS, *files).documents[0]["counts"] == {"certificate": 2, "graph": 1}
    assert cli("certify", "--summary", *files[1:]).documents[0]["counts"] == {"refuted": 1}
    assert cli("canon", "--class", "cograph", "-", "--summary", stdin="Ch\nC~\n").documents[0]["counts"] == {
        "done": 1,
        "undecided": 1,
    }


@pytest.mark.parametrize(
    ("answer", "word"),
    [
        (PathAnswer(), "undecided"),
        (PathAnswer(False), "no"),
        (ColouringAnswer(UNSET, 2, 3), "undecided"),
        (ColouringAnswer(0, 0, 0), "0"),
        (MinDegreeAnswer(exists=True), "undecided"),
        (MinDegreeAnswer(exists=False), "no"),
        (MinDegreeAnswer(2, exists=True), "2"),
        (RankAnswer(None, 3, 2), "undecided"),
        (RankAnswer(None, 3, 3), "3"),
        (PolynomialAnswer(["0", "1"]), "done"),
        (CanonicalAnswer(), "undecided"),
    ],
)
def test_giving_up_is_never_counted_as_an_answer(answer, word):
    assert answer.outcome == word


def test_the_filter_passes_lines_through_as_they_are(cli):
    lines = graph6(6).decode().splitlines()
    answers = [each["answer"]["member"] for each in cli("recognize", "cograph", "-", stdin=graph6(6)).documents]
    for flags, wanted in [((), True), (("--invert",), False)]:
        run = cli("recognize", "cograph", "-", "--filter", "--summary", *flags, stdin=graph6(6))
        assert run.out.splitlines() == [line for line, member in zip(lines, answers, strict=True) if member == wanted]
        assert "156 in all: 90 no, 66 yes" in run.err
    spaced = '{"gdformat": 1, "kind": "graph",\n "n": 2, "edges": [[1, 0]]}'
    path = cli("convert", "-", stdin="Ch\n").out
    assert cli("recognize", "cograph", "-", "--filter", stdin=path + spaced).out == spaced + "\n"
    assert cli("recognize", "cograph", "-", "--filter", stdin="# star\na b\na c\n").out == "# star\na b\na c\n"
    assert cli("recognize", "cograph", "-", "--filter", stdin=">>graph6<<C~\r\nCh\r\nC?").out == "C~\nC?\n"
    assert cli("recognize", "cograph", "-", "--invert", stdin="C~\n").status == 2


def test_the_filter_spells_out_an_incremental_line(cli):
    path, chord = nx.path_graph(4), nx.empty_graph(4)
    chord.add_edge(0, 3)
    text = nx.to_sparse6_bytes(path, header=False) + b";" + nx.to_sparse6_bytes(chord, header=False)[2:]
    out = cli("recognize", "cograph", "-", "--filter", stdin=text).out
    assert nx.utils.graphs_equal(nx.from_sparse6_bytes(out.strip().encode()), nx.cycle_graph(4))


def test_no_member_is_an_empty_file_and_no_input_is_none(cli):
    Path("out.g6").write_text("old")
    assert cli("recognize", "cograph", "absent.g6", "--filter", "-o", "out.g6").status == 2
    assert Path("out.g6").read_text() == "old"
    assert cli("recognize", "cograph", "-", "--filter", "-o", "out.g6", stdin="Ch\n").status == 0
    assert Path("out.g6").read_text() == ""


@pytest.mark.parametrize(
    "words",
    [
        "decompose modular messy.g6.gz",
        "recognize interval messy.g6 --text",
        "recognize cograph messy.g6 --filter --summary",
        "iso messy.g6 messy.g6.gz",
        "verify answers.jsonl --input good.g6",
        "certify answers.jsonl --input good.g6",
        "certify --from sage printed.txt --input good.g6",
        "validate messy.g6 answers.jsonl absent.json",
        "convert --to sparse6 messy.g6",
    ],
)
def test_jobs_change_no_byte(cli, words):
    Path("messy.g6").write_bytes(MESSY)
    Path("messy.g6.gz").write_bytes(gzip.compress(MESSY))
    Path("good.g6").write_bytes(graph6(5))
    answers = cli("decompose", "modular", "good.g6", "--by-digest").out.splitlines()
    answers[3] = answers[3][:50]
    answers[7], answers[8] = answers[8], answers[7]
    Path("answers.jsonl").write_text("\n".join(answers))
    Path("printed.txt").write_text("(PARALLEL, [0, 1, 2, 3, 4])\n" * 33 + "(SERIES, [0, 1\n")
    alone = cli(*words.split())
    assert alone.status == 2
    assert alone.out.count("\n") > 30
    assert cli(*words.split(), "--jobs", 2) == alone


def test_bad_lines_keep_their_numbers_in_every_chunk(cli):
    run = cli("validate", "-", "--summary", stdin=(b"A_" + b" " * 500 + b"\n") * 1200 + b"\nA\nA_\n")
    assert run.documents[0]["counts"] == {"graph": 1201, "malformed": 1}
    assert "line 1202:" in run.err


def test_no_run_of_bad_json_lines_takes_a_good_one_with_it(cli):
    good = cli("decompose", "modular", "-", stdin="Ch\n").out.strip()
    for cut in range(2, len(good), 7):
        lines = ["# a title", good, good[:cut], good[:cut], good, good, good[:cut], good[:-1], good]
        run = cli("verify", "-", stdin="\n".join(lines))
        assert [each["verdict"] == "valid" for each in run.documents] == [line == good for line in lines], cut
        assert re.findall(r"input, line (\d+)", run.err) == ["1", "3", "4", "7", "8"]


def test_a_document_that_was_sent_to_a_worker_means_the_same():
    for path in sorted((ROOT / "fixtures").glob("*valid/*/*.json"))[::3]:
        entry = next(read_entries(path, ReadOptions()))
        sent = pickle.loads(pickle.dumps(entry)).document
        assert canonical_bytes(sent) == canonical_bytes(entry.document)
        assert check_certificate(sent) == check_certificate(entry.document)


def test_a_result_survives_pickling():
    result = gdformat.decompose("modular", FRIENDS)
    shown = str(result.tree)
    sent = pickle.loads(pickle.dumps(result))
    assert (sent.to_json(), str(sent.tree), sent.tree.leaf("Cy").parent.vertices) == (
        result.to_json(),
        shown,
        ["Cy", "Dee"],
    )


class Echo(Job):
    batch_seconds = 0.002

    def __init__(self):
        super().__init__(Namespace())
        self.batches = []

    def handle(self, item, output):
        if item == 700:
            raise ZeroDivisionError
        if 600 <= item < 610:
            time.sleep(0.01)
        output.write(b"%d\n" % item)
        output.kept.append(item)
        return "done"

    def commit(self, kept):
        self.batches.append(kept)


def test_slow_inputs_do_not_hold_a_long_batch_back_and_a_crash_loses_nothing_before_it(capsysbinary):
    job = Echo()
    with pytest.raises(ZeroDivisionError):
        stream(job, range(1000), Console(Namespace()))
    assert json.loads(b"[%s]" % b",".join(capsysbinary.readouterr().out.split())) == list(range(700))
    assert max(map(len, job.batches)) > 10
    assert max(sum(600 <= item < 610 for item in batch) for batch in job.batches) == 1


def test_the_stream_is_read_no_further_ahead_than_a_batch(capsysbinary):
    job = Echo()

    def items():
        for i in range(1000, 60_000):
            assert i % 1000 or i - 1000 - sum(map(len, job.batches)) <= 10_000
            yield i

    assert stream(job, items(), Console(Namespace())) == {"done": 59_000}


def test_flags_that_make_no_sense(cli):
    for flags in (["--jobs", "-1"], ["--jobs", "1e9"], ["--jobs", "2", "--scheduler", "x"]):
        assert cli("decompose", "modular", FRIENDS, *flags).status == 2
