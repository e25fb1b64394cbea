"""What a type checker, `help`, `dir` and `repr` tell a user."""

import inspect
import pickle
import random
import re
import subprocess
import sys

import networkx
import numpy
import pytest

import gdformat
from gdformat.engine.keywords import READING_KEYWORDS, Keywords
from gdformat.engine.settings import SETTINGS
from gdformat.model.catalogue import PROBLEMS
from gdformat.model.messages import Flag, Message, either, in_python
from gdformat.model.spelling import respelled
from gdformat.results.catalogue import result_class
from tests.shared import ROOT
from tests.web.samples import random_certificate

PATH = networkx.path_graph("abcd")
USER_CODE = """
from typing import assert_type
import gdformat, networkx
g = networkx.path_graph(4)
gdformat.decompose("modular", g).tree.root.children[0].quotient()
assert_type(gdformat.decompose("rank", g, time_limit=1).width, int)
assert_type(gdformat.solve("defective-colouring", g, colors=2).value, int | None)
assert_type(gdformat.iso(g, g).isomorphic, bool | None)
assert_type(gdformat.verify("x.json").statement, str)
any_result: gdformat.Result = gdformat.recognize("cograph", g)
gdformat.recognize(input(), g).member
gdformat.certify("x.json").tree
gdformat.decompose("modular", g).tree.root.childrn  # wrong
gdformat.decompose("modular", g).member  # wrong
gdformat.recognize("cograph", g).tree.root  # wrong
gdformat.solve("max-cut", g, time_limt=1)  # wrong
gdformat.canon(g).code + "x"  # wrong
gdformat.decompse  # wrong
"""


def test_mypy_accepts_right_code_and_rejects_wrong_code(tmp_path):
    pytest.importorskip("mypy")
    lines = USER_CODE.splitlines()
    for problem in PROBLEMS:
        if problem.verb not in ("iso", "canon"):
            given = f'g, class_="{problem.class_}"' if problem.verb == "solve" and problem.class_ else "g"
            call = f'gdformat.{problem.verb}("{problem.word}", {given})'
            lines.append(f"assert_type({call}, gdformat.{result_class(problem).__name__})")
    (tmp_path / "user.py").write_text("\n".join(lines))
    command = [sys.executable, "-m", "mypy", "--strict", tmp_path / "user.py"]
    printed = subprocess.run(command, cwd=ROOT, capture_output=True, text=True).stdout
    faulty = {int(number) for number in re.findall(r"user\.py:(\d+): error", printed)}
    assert faulty == {number for number, line in enumerate(lines, 1) if line.endswith("# wrong")}, printed


def test_the_typed_keywords_are_the_keywords():
    assert {respelled(name, "_") for name in [*Keywords.__annotations__, "objective"]} == {
        "verify",
        "limits",
        *READING_KEYWORDS,
        *SETTINGS,
    }


@pytest.mark.parametrize("problem", PROBLEMS, ids=lambda problem: f"{problem.verb}-{problem.word}")
def test_fields_and_words_are_documented(problem):
    result = gdformat.read(random_certificate(problem, random.Random(1), largest=5))
    assert type(result) is getattr(gdformat, result_class(problem).__name__)
    assert isinstance(result, gdformat.Result)
    for name in problem.form.answer.__struct_fields__:
        assert name in dir(result)
        assert getattr(type(result), name).__doc__
        assert result.answer[name] is None or f"{name}=" in repr(result)
    assert f'"{problem.word}"' in getattr(gdformat, problem.verb).__doc__


def test_every_public_function_has_an_example():
    for name in gdformat.__all__:
        if inspect.isfunction(function := getattr(gdformat, name)):
            assert ">>>" in function.__doc__, name


def test_repr_shows_the_answer():
    assert repr(gdformat.recognize("cograph", PATH)).startswith(
        "<gdformat recognition cograph: member=False, obstruction=p4"
    )
    assert "member=True" in repr(gdformat.recognize("interval", PATH))


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        (lambda: gdformat.solve("defective-colouring", PATH), gdformat.MalformedError, "needs colours="),
        (lambda: gdformat.solve("max-cut", PATH, time_limt=1), gdformat.MalformedError, "did you mean 'time_limit'"),
        (lambda: gdformat.solve("max-cut", PATH, leaves=1), gdformat.MalformedError, "does not take leaves="),
        (lambda: gdformat.solve("max-cut", PATH, seed="x"), gdformat.MalformedError, "seed=… must be a number"),
        (lambda: gdformat.recognize("cogrpah", PATH), gdformat.MalformedError, "did you mean 'cograph'"),
        (lambda: gdformat.read(PATH, heder=True), TypeError, "did you mean 'header'"),
        (
            lambda: gdformat.canon(networkx.path_graph(9), limits=gdformat.Limits(vertices=3)),
            gdformat.LimitError,
            "Limits.vertices=",
        ),
    ],
)
def test_errors_name_keywords(call, error, message):
    with pytest.raises(error, match=message) as raised:
        call()
    assert "--" not in str(raised.value)


def test_flags_become_keywords_but_not_in_users_text():
    flags = Flag("format", "edgelist"), Flag("columns", (1, 2)), Flag("skip", 3), Flag("header", False)
    message = f"the name {'--from csv'!r} is odd; " + Message("pass {}.", either(*flags))
    assert message == "the name '--from csv' is odd; pass --from edgelist, --columns 1,2, --skip 3 or --no-header."
    expected = "the name '--from csv' is odd; pass format='edgelist', columns=(1, 2), skip=3 or header=False."
    assert in_python(message) == in_python(pickle.loads(pickle.dumps(message))) == expected


def test_aliases_and_numpy_integers(cli):
    result = gdformat.solve(
        "defective_coloring", PATH, colors=numpy.int64(2), seed=numpy.uint8(1), effort=numpy.int32(9999)
    )
    assert result.to_json() == gdformat.solve("defective-colouring", PATH, colours=2).to_json()
    assert result.coloring == result.colouring
    assert gdformat.solve("mso_check", PATH, formula="3_colorable")
    assert gdformat.draw(result, fold=numpy.int64(9), limits=gdformat.Limits(edges=numpy.int8(99))).verdict
    assert gdformat.ColumnOrders(numpy.int64(4)).count() == 6
    assert (
        gdformat.read({"gdformat": 1, "kind": "graph", "n": numpy.int64(2), "edges": numpy.array([[0, 1]])}).size() == 1
    )
    run = cli("solve", "defective_coloring", "-", "--colors=2", "--time_limit", "5", stdin="a b\nb c\nc d\n")
    assert run.out.strip() == result.to_json()
    assert "did you mean 'cograph'" in cli("recognize", "cogrpah", "-").err
