import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from gdformat.cli.catalogue import SUMMARIES, command_of
from gdformat.cli.main import main
from gdformat.model.modular import ModularWitness
from gdformat.solvers import modular
from gdformat.solvers.task import Solution, Solver
from tests.shared import ROOT

FRIENDS = ROOT / "examples" / "friends.csv"
COARSE = ROOT / "examples" / "coarse-tree.json"
FIXTURES = ROOT / "fixtures"
COMMAND = [sys.executable, "-m", "gdformat"]


def test_decompose_then_verify(cli):
    run = cli("decompose", "modular", FRIENDS)
    assert (run.status, run.err) == (0, "")
    check = cli("verify", "-", stdin=run.out)
    assert check.status == 0
    assert check.documents[0]["verdict"] == "valid"
    assert check.documents[0]["claims"] == [{"name": name, "status": "proved"} for name in ("represents", "canonical")]


def test_the_summary_shows_names_and_the_verdict(cli):
    lines = cli("decompose", "modular", FRIENDS, "--text").out.splitlines()
    assert lines[1:6] == [
        "tree:",
        "  prime: Ada Ben",
        "  ├─ series: Cy Dee",
        "  └─ parallel: Eve Flo",
        "valid: The tree is the modular decomposition of the graph.",
    ]


def test_control_characters_in_names_do_not_reach_the_terminal(cli):
    graph = {"gdformat": 1, "kind": "graph", "n": 2, "edges": [], "labels": ["\x1b[2J", "{0}\nvalid"]}
    assert "\x1b" not in cli("decompose", "modular", "-", "--text", stdin=json.dumps(graph)).out
    Path("g.json").write_text(json.dumps(graph))
    tree = {"kind": "modular-tree", "n": 2, "nodes": [{"type": "series", "children": [0, 1]}]}
    out = cli("certify", "--text", "--input", "g.json", "-", stdin=json.dumps(tree)).out
    assert r"'{0}\nvalid' and '\x1b[2J'" in out


def test_a_bad_line_does_not_stop_the_rest(cli):
    run = cli("recognize", "cograph", "-", stdin="Ch\nD?\nC~\n")
    assert run.status == 2
    assert [document["answer"]["member"] for document in run.documents] == [False, True]
    assert "line 2" in run.err


@pytest.mark.parametrize(
    ("names", "status"),
    [
        (["valid/core/labels", "undecided/core/unknown-problem"], 3),
        (["undecided/core/unknown-problem", "invalid/modular/missed-twins", "valid/core/labels"], 1),
        (["invalid/modular/missed-twins", "malformed/core/loop", "undecided/core/unknown-problem"], 2),
    ],
)
def test_the_gravest_status_wins(cli, names, status):
    run = cli("verify", *(FIXTURES / f"{name}.json" for name in names))
    assert run.status == status
    assert [verdict["verdict"] for verdict in run.documents] == [name.split("/")[0] for name in names]


@pytest.mark.parametrize("text", ["", "\n\n", "{}", "[]", "null"])
def test_nothing_is_never_valid(cli, text):
    run = cli("verify", "-", stdin=text)
    assert (run.status, run.documents[0]["verdict"]) == (2, "malformed")


def test_inputs_by_digest(cli):
    Path("c.json").write_text(cli("decompose", "modular", "--by-digest", FRIENDS).out)
    assert "Ada" not in Path("c.json").read_text()
    assert cli("verify", "c.json").status == 3
    assert cli("verify", "c.json", "--input", FRIENDS).status == 0
    assert cli("verify", "c.json", "--input", "-", stdin="Ch\n").status == 1
    missing = cli("verify", "c.json", "--input", "absent.g6")
    assert missing.status == 2
    assert "absent.g6" in missing.err


def test_files_of_many_inputs_are_paired_in_order(cli):
    certificates = cli("decompose", "modular", "--by-digest", "-", stdin="Ch\nC~\nC?\n").out
    for text, status in [("Ch\nC~\nC?\n", 0), ("C~\nCh\nC?\n", 1), ("Ch\nC~\n", 2), ("Ch\nC~\nC?\nC?\n", 2)]:
        Path("g.g6").write_text(text)
        assert cli("verify", "-", "--input", "g.g6", stdin=certificates).status == status
    Path("g.g6").write_text("Ch\nC~\nC?\n")
    lines = certificates.splitlines()
    run = cli("verify", "-", "--input", "g.g6", stdin=f"{lines[0]}\n{{}}\n{lines[2]}\n")
    assert [verdict["verdict"] for verdict in run.documents] == ["valid", "malformed", "valid"]


def test_other_names_on_the_supplied_input_are_pointed_out(cli):
    Path("other.csv").write_text(FRIENDS.read_text().replace("Ada", "Zed"))
    run = cli("verify", "-", "--input", "other.csv", stdin=cli("decompose", "modular", FRIENDS).out)
    assert run.status == 0
    assert "other names" in run.err


def test_certify_adds_the_witness(cli):
    whole = cli("decompose", "modular", FRIENDS).documents[0]
    bare = {key: value for key, value in whole.items() if key != "witness"}
    assert cli("verify", "-", stdin=json.dumps(bare)).status == 3
    assert cli("certify", "-", stdin=json.dumps(bare)).documents == [whole]
    assert cli("certify", "-", "--input", FRIENDS, stdin=json.dumps(whole["answer"]["tree"])).documents == [whole]
    assert "--input" in cli("certify", "-", stdin=json.dumps(whole["answer"]["tree"])).err


def test_certify_names_the_missed_module_and_writes_no_file(cli):
    run = cli("certify", "--input", FRIENDS, COARSE, "-o", "out.json")
    assert run.status == 1
    assert "{Eve, Flo}" in run.err
    assert not os.listdir()
    assert cli("certify", "--input", FRIENDS, COARSE).documents[0]["claims"][1]["vertices"] == [4, 5]


def test_a_failed_run_leaves_the_output_file_alone(cli):
    Path("out.json").write_text("precious")
    assert cli("decompose", "modular", "absent.txt", "-o", "out.json").status == 2
    assert cli("convert", "-", "--to", "dimacs", "-o", "out.json", stdin="Ch\nC~\n").status == 2
    assert (Path("out.json").read_text(), os.listdir()) == ("precious", ["out.json"])
    assert "nowhere" in cli("decompose", "modular", FRIENDS, "-o", "nowhere/out.json").err


def test_dropped_data_is_said_once_and_recorded(cli):
    text = "1 2\n2 1\n2 2\n2 3\n"
    run = cli("decompose", "modular", "-", stdin=text)
    assert run.err.count("warning") == 1
    assert run.documents[0]["inputs"][0]["meta"] == {"dropped": {"loops": 1, "repeated_edges": 1}}
    assert cli("decompose", "modular", "-", "--strict", stdin=text).status == 2


def test_limits_name_their_flag(cli):
    run = cli("decompose", "modular", "-", stdin="p edge 1000000000000 0\n")
    assert (run.status, run.out) == (3, "")
    assert "--max-vertices" in run.err
    assert cli("decompose", "modular", FRIENDS, "--max-vertices", "5").status == 3
    assert cli("decompose", "modular", FRIENDS, "--max-vertices", "1e1").status == 0


def test_convert(cli):
    assert cli("convert", "-", stdin="Bg\n").out == '{"edges":[[0,1],[1,2]],"gdformat":1,"kind":"graph","n":3}\n'
    cotree = cli("convert", "--to", "modular-tree", "-", stdin=cli("recognize", "cograph", "-", stdin="Cl\n").out).out
    assert cli("convert", "--to", "graph6", "-", stdin=cotree).out == "Cl\n"
    assert cli("convert", FRIENDS, "-o", "f.graphml").status == 0
    assert cli("convert", "f.graphml").out == cli("convert", FRIENDS).out


def test_validate_and_schema(cli):
    run = cli("validate", "--schema", COARSE, FIXTURES / "invalid/modular/missed-twins.json")
    assert (run.status, [line["kind"] for line in run.documents]) == (0, ["modular-tree", "certificate"])
    run = cli("validate", FIXTURES / "malformed/core/loop.json")
    assert run.status == 2
    assert all(part in run.err for part in ("loop.json", "/inputs/0/edges/1", "a loop"))
    assert cli("schema", "graph").out == (ROOT / "schemas" / "graph.json").read_text(encoding="utf-8")
    assert json.loads(cli("schema").out)["title"] == "certificate"


def test_a_wrong_answer_of_our_own_is_never_printed(cli, monkeypatch):
    def wrong(task):
        answer = modular.SOLVERS["modular"].solve(task).answer
        answer.tree.nodes[0].type = "parallel"
        return Solution(answer, ModularWitness())

    monkeypatch.setattr("gdformat.engine.question.solver_of", lambda problem: Solver(wrong))
    run = cli("decompose", "modular", FRIENDS)
    assert (run.status, run.out) == (4, "")
    assert cli("decompose", "modular", FRIENDS, "--no-verify").status == 0


@pytest.mark.parametrize("command", SUMMARIES)
def test_help_has_examples(cli, command):
    assert command_of(command).examples in cli(command, "--help").out


def test_usage_errors_exit_2(cli):
    assert [cli(*words).status for words in ([], ["frobnicate"], ["decompose", "planar", "-"])] == [2, 2, 2]
    assert "--seed" in cli("decompose", "modular", FRIENDS, "--seed", "1").err
    assert cli("verify", "-", "--input", "-").status == 2


def test_bytes_do_not_depend_on_the_hash_seed():
    def output(seed):
        environment = os.environ | {"PYTHONHASHSEED": seed}
        return subprocess.check_output([*COMMAND, "decompose", "modular", FRIENDS], cwd=ROOT, env=environment)

    assert output("1") == output("2")


def test_each_line_is_answered_before_the_next_is_sent():
    pipe = subprocess.PIPE
    with subprocess.Popen([*COMMAND, "recognize", "cograph", "-"], cwd=ROOT, stdin=pipe, stdout=pipe) as process:
        for line, member in [(b"Ch\n", False), (b"C~\n", True)]:
            process.stdin.write(line)
            process.stdin.flush()
            assert json.loads(process.stdout.readline())["answer"]["member"] is member


@pytest.mark.skipif(os.name != "posix", reason="needs a pseudo-terminal")
def test_a_terminal_gets_a_summary_and_a_progress_bar():
    import pty
    import termios

    reader, terminal = pty.openpty()
    termios.tcsetwinsize(terminal, (24, 80))
    script = "from gdformat.cli import progress_bar, main; progress_bar._QUIET_SECONDS = 0; main.main()"
    arguments = [sys.executable, "-c", script, "decompose", "modular", FRIENDS]
    subprocess.run(arguments, cwd=ROOT, stdout=terminal, stderr=terminal, check=True)
    shown = b""
    while b"canonical" not in shown:
        shown += os.read(reader, 4096)
    os.close(reader)
    os.close(terminal)
    assert b"reading" in shown or b"solving" in shown
    assert b"series: Cy Dee" in shown


def test_a_usage_error_follows_the_width_of_the_terminal(monkeypatch, capsys):
    monkeypatch.setenv("COLUMNS", "40")
    with pytest.raises(SystemExit):
        main([])
    assert max(map(len, capsys.readouterr().err.splitlines()[:-1])) <= 40
