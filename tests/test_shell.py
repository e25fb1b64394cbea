"""The habits of the shell: standard input, empty pipes, --where, --to and --help."""

import csv
import io
import itertools
import random
import re
import sys
from xml.etree import ElementTree

import networkx
import pytest

import gdformat
from gdformat.cli.conditions import Condition
from gdformat.cli.facts import types_of_facts
from gdformat.cli.main import main
from gdformat.model.catalogue import PROBLEMS

ATLAS = [graph for graph in networkx.graph_atlas_g() if len(graph) == 5]
LINES = [networkx.to_graph6_bytes(graph, header=False).decode() for graph in ATLAS]
GRAVES = "grave,pot,ring,axe,bead\nA,0,3,0,1\n=B,2,0,1,0\nC,0,1,12,0\n"
HOUSE = "a b\nb c\nc d\nd a\na =e\nb =e\n"


def rows(text):
    return list(csv.reader(io.StringIO(text)))


def test_standard_input_needs_no_dash(cli):
    certificate = cli("decompose", "modular", stdin=HOUSE).out
    assert certificate == cli("decompose", "modular", "-", stdin=HOUSE).out
    for command in "verify", "validate", "certify", "draw", "convert --to json":
        assert cli(*command.split(), stdin=certificate).status == 0
    assert cli("iso", stdin=LINES[3] * 2).documents[0]["answer"]["isomorphic"]
    assert cli("solve", "max-cut", "--seed", "1", stdin=HOUSE).documents[0]["answer"]["value"] == 5


def test_a_terminal_is_not_waited_for(monkeypatch, capsys):
    monkeypatch.setattr(sys, "stdin", type("Terminal", (io.StringIO,), {"isatty": lambda _: True})())
    with pytest.raises(SystemExit, match="2"):
        main(["decompose", "modular"])
    assert "give a FILE" in capsys.readouterr().err


def test_an_empty_pipe(cli, tmp_path):
    for command in "recognize cograph --filter", "decompose rank --where width=1", "classify --where chordal=yes":
        for more in [], ["--from", "graph6"], ["--from", "edgelist"]:
            run = cli(*command.split(), *more)
            assert (run.status, run.out, run.err) == (0, "", "")
    for command in "canon", "iso", "classify", "validate":
        run = cli(command, "--summary")
        assert (run.status, run.documents[0]["inputs"]) == (0, 0)
    (tmp_path / "empty.g6").touch()
    for command in "verify", "verify --summary", "certify --summary", "canon", "canon --summary empty.g6":
        assert cli(*command.split()).status == 2


@pytest.mark.parametrize(
    ("command", "condition", "fits"),
    [
        ("recognize chordal", "member=no and m >= 5", lambda g: not networkx.is_chordal(g) and g.size() >= 5),
        ("recognize cograph", "obstruction=p4", lambda g: not gdformat.recognize("cograph", g)),
        ("solve chromatic-number", "value<3", networkx.is_bipartite),
        ("decompose rank", "width=2", lambda g: not gdformat.recognize("distance-hereditary", g)),
        ("decompose tree", "width<=1", networkx.is_forest),
        ("decompose modular", "prime!=0", lambda g: not gdformat.recognize("cograph", g)),
        ("canon", "n==5 and m<2", lambda g: g.size() < 2),
        (
            "classify",
            "chordal=true and proper_interval=no",
            lambda g: networkx.is_chordal(g) and not gdformat.recognize("proper-interval", g),
        ),
    ],
)
def test_where(cli, command, condition, fits):
    wanted = [line for line, graph in zip(LINES, ATLAS, strict=True) if fits(graph)]
    assert 0 < len(wanted) < len(LINES)
    run = cli(*command.split(), "--where", condition, stdin="".join(LINES))
    assert (run.status, run.out) == (0, "".join(wanted))
    others = cli(*command.split(), "--where", condition, "--invert", stdin="".join(LINES))
    assert others.out == "".join(line for line in LINES if line not in wanted)


def test_bounds_pass_only_what_they_prove(cli):
    expected = {"=3": None, "<=4": True, "<4": None, ">4": False, "!=3": None, "!=5": True, ">=2": True, "=1": False}
    for text, holds in expected.items():
        assert Condition(f"width{text}", {"width": int}).holds(lambda _: range(2, 5)) is holds
    assert Condition("a=1 and b=1", {"a": int, "b": int}).holds({"a": None, "b": 2}.get) is False
    line = networkx.to_graph6_bytes(networkx.gnp_random_graph(40, 0.5, 1), header=False)
    width = cli("decompose", "rank", "--effort", 0, stdin=line).documents[0]["answer"]["width"]
    for flags in [], ["--invert"]:
        run = cli("decompose", "rank", "--effort", 0, "--where", f"width={width}", *flags, stdin=line)
        assert (run.status, run.out, "not passed on" in run.err) == (3, "", True)


@pytest.mark.parametrize(
    ("condition", "message"),
    [
        ("widht=2", "did you mean 'width'"),
        ("width=two", "whole number"),
        ("width=1 or width=2", "joined by"),
        ("", "not like"),
        ("__import__('os')", "not like"),
    ],
)
def test_a_bad_condition(cli, condition, message):
    run = cli("decompose", "rank", "--where", condition)
    assert (run.status, message in run.err) == (2, True)


def test_a_table_keeps_its_cells(cli):
    table = rows(cli("recognize", "consecutive-ones", "--to", "csv", stdin=GRAVES).out)
    assert rows(cli("recognize", "consecutive-ones", "--to", "csv", stdin=GRAVES.replace("=", "")).out)[0][0] == "grave"
    assert table[0][1:] in (["pot", "axe", "ring", "bead"], ["bead", "ring", "axe", "pot"])
    cells = {(row[0], name): cell for row in table[1:] for name, cell in zip(table[0][1:], row[1:], strict=True)}
    assert (cells["C", "axe"], cells["'=B", "pot"], cells["A", "pot"]) == ("12", "2", "0")
    table = rows(cli("recognize", "consecutive-ones", "--to", "csv", "--transpose", stdin=GRAVES).out)
    assert [row[0] for row in table[1:]] in (["A", "C", "'=B"], ["'=B", "C", "A"])
    assert dict(zip(table[0], table[2], strict=True))["axe"] == "12"
    refusal = cli("recognize", "consecutive-ones", "--to", "csv", stdin=GRAVES + "D,1,0,0,1\n")
    assert (rows(refusal.out)[0], "not a member" in refusal.err) == (["obstruction", "part", "name"], True)


@pytest.mark.parametrize(("flags", "shape"), [([], (3, 4)), (["--transpose"], (4, 3))])
def test_deletions_leave_a_table_in_order(cli, flags, shape):
    given = "grave,pot,axe,ring,bead\nA,2,3,0,0\nB,0,4,5,0\nC,0,0,6,7\nD,8,0,0,9\n"
    run = cli("solve", "fewest-deletions", "--class", "consecutive-ones", "--to", "csv", *flags, stdin=given)
    before, after = (
        {(row[0], name): cell for row in table[1:] for name, cell in zip(table[0][1:], row[1:], strict=True)}
        for table in (rows(given), rows(run.out))
    )
    assert after.items() < before.items()
    assert tuple(len(set(names)) for names in zip(*after, strict=True)) == shape
    lines = [row[1:] for row in rows(run.out)[1:]]
    for line in zip(*lines, strict=True) if flags else lines:
        assert "0" not in "".join(line).strip("0")


@pytest.mark.parametrize("problem", PROBLEMS, ids=lambda problem: f"{problem.verb} {problem.word}")
def test_every_answer_is_a_table_and_a_picture(cli, tmp_path, problem):
    (tmp_path / "in.csv").write_text(GRAVES if "matrix" in problem.form.kinds else "source,target\na,b\nb,=c\n")
    values = {
        "colours": 2,
        "leaves": 2,
        "formula": "forest" if problem.word != "mso-check" else "exists x (x in X)",
        "class_": "cograph",
    }
    words = [
        problem.verb,
        *["--class"] * (problem.verb in ("iso", "canon")),
        problem.word,
        *["in.csv"] * (problem.form.inputs + (problem.word == "homogeneous-set")),
    ]
    words += [word for name in problem.form.parameters for word in (f"--{name.rstrip('_')}", values[name])]
    words += ["--class", problem.class_] * (problem.word == "fewest-deletions")
    words += ["--directed"] * (problem.form.kinds[0] == "digraph")
    run = cli(*words, "--to", "csv")
    table = rows(run.out)
    assert (run.status, len(table) > 1, len(set(map(len, table)))) == (0, True, 1), run.err
    assert not any(cell.startswith("=") for row in table for cell in row)
    assert ElementTree.fromstring(cli(*words, "--to", "svg").out).tag.endswith("svg")


def test_tables_and_trees_have_the_answer(cli):
    colours = dict(rows(cli("solve", "chromatic-number", "--to", "csv", stdin=HOUSE).out)[1:])
    assert len({colours["a"], colours["b"], colours["'=e"]}) == len(set(colours.values())) == 3
    assert cli("decompose", "modular", "--to", "newick", stdin="a b\nb c\n").out in (
        "(b,(a,c)parallel)series;\n",
        "((a,c)parallel,b)series;\n",
    )
    assert cli("solve", "max-cut", "--to", "newick", stdin=HOUSE).status == 2
    for jobs in [], ["-j", "2"]:
        table = rows(cli("decompose", "tree", "--to", "csv", *jobs, stdin="".join(LINES)).out)
        assert (table[0], table[-1], len(table)) == (
            ["input", "n", "m", "width", "lower_bound"],
            [LINES[-1].strip(), "5", "10", "4", "4"],
            35,
        )
    assert rows(cli("classify", "--class", "chordal", "--to", "csv", stdin=HOUSE).out)[1][1:] == ["5", "6", "no"]
    run = cli("decompose", "modular", "--to", "svg", stdin="".join(LINES))
    assert (run.status, run.out, "one input" in run.err) == (2, "", True)


def test_a_name_alone_still_gets_json(cli, tmp_path):
    run = cli("decompose", "modular", "-o", "tree.svg", stdin=HOUSE)
    assert (run.status, "--to svg" in run.err, (tmp_path / "tree.svg").read_text()[0]) == (0, True, "{")


def test_no_workbook_is_promised(cli):
    run = cli("recognize", "consecutive-ones", "--to", "csv", "-o", "order.xlsx", stdin=GRAVES)
    assert (run.status, "no workbook" in run.err) == (0, True)


def test_the_pq_tree_has_exactly_the_valid_orders(cli):
    rng = random.Random(1)
    for n in [0, 1, 2, 2, 3, *[4, 5, 6] * 12]:
        hidden = rng.sample(range(n), n)
        ones = [sorted(hidden[(i := rng.randint(0, n)) : i + rng.randint(0, 4)]) for _ in range(rng.randint(0, 5))]
        tree = gdformat.recognize(
            "consecutive-ones", {"gdformat": 1, "kind": "matrix", "columns": n, "rows": ones}
        ).tree
        valid = [
            list(order)
            for order in itertools.permutations(range(n))
            if all(max(places) - min(places) < len(row) for row in ones if (places := list(map(order.index, row))))
        ]
        assert (sorted(tree.orders()), tree.count_orders()) == (valid, len(valid))
    assert (
        "valid orders: 2, this one and its reverse" in cli("recognize", "consecutive-ones", "--text", stdin=GRAVES).out
    )
    assert "PQ tree" in cli("recognize", "consecutive-ones", "--to", "svg", stdin=GRAVES).out


def test_help_and_mistyped_words(cli):
    text = cli("solve", "--help").out
    assert text.index("--colours") < text.index("--output") < text.index("--delimiter")
    assert "separates" not in text
    assert "separates" in cli("solve", "--help-all").out
    for words, near in [
        ("decompse", "decompose"),
        ("decompose modualr", "modular"),
        ("canon --sumary", "--summary"),
        ("archive lsit", "list"),
    ]:
        assert f"did you mean '{near}'" in cli(*words.split()).err


def test_a_mistyped_obstruction_is_refused(cli):
    run = cli("recognize", "chordal", "--where", "obstruction!=hoel", stdin="Cl\n")
    assert (run.status, run.out, "did you mean 'hole'" in run.err) == (2, "", True)
    assert cli("recognize", "chordal", "--where", "obstruction=hole", stdin="Cl\nC~\n").out == "Cl\n"


def test_every_obstruction_has_its_words():
    words = [types_of_facts(problem).get("obstruction") for problem in PROBLEMS]
    assert ("p4",) in words
    assert all(each and set(map(type, each)) == {str} for each in words if each is not None)


def test_a_table_of_many_polynomials_has_their_coefficients(cli):
    run = cli("solve", "chromatic-polynomial", "--to", "csv", stdin="A_\nBw\n")
    assert run.out.splitlines() == ["input,n,m,coefficients", 'A_,2,1,"0,-1,1"', 'Bw,3,3,"0,2,-3,1"']


def test_the_tree_of_what_deletions_leave(cli):
    run = cli("solve", "fewest-deletions", "--class", "cograph", "--to", "newick", stdin="a b\nb c\nc d\n")
    assert (run.status, sum(name in re.findall(r"\w+", run.out) for name in "abcd")) == (0, 3)


def test_half_a_flag_suggests_the_whole(cli):
    assert "did you mean '--colour-attribute'" in cli("iso", "--colours", "c", stdin="").err
