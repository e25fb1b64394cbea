"""All that the public functions return or raise can cross to another process."""

import multiprocessing
import pickle

import networkx as nx
import pytest

import gdformat
from gdformat.archive import DamagedError
from gdformat.formats.faults import FileFault
from gdformat.model.catalogue import PROBLEMS
from gdformat.model.errors import InternalError
from gdformat.results.view import View

PATH = nx.path_graph("abcd")
WRONG_TREE = {"kind": "modular-tree", "n": 4, "nodes": [{"type": "series", "children": [0, 1, 2, 3]}]}
TRIANGLE = {"gdformat": 1, "kind": "matrix", "columns": 4, "rows": [[0, 1], [1, 2], [0, 2]]}
INPUTS = {
    "graph": [nx.path_graph("abc"), nx.cycle_graph("abcde")],
    "matrix": [TRIANGLE | {"rows": [[0, 1], [1, 2]]}, TRIANGLE],
    "sandwich": [{"gdformat": 1, "kind": "sandwich", "n": 3, "required": [[0, 1]], "optional": []}],
}
PARAMETERS = {"colours": 2, "leaves": 2, "formula": "independent"}


def copied(value):
    return pickle.loads(pickle.dumps(value))


@pytest.mark.parametrize("problem", PROBLEMS, ids=lambda problem: f"{problem.verb}-{problem.word}")
def test_results_and_all_that_they_hold(problem):
    given = {name: PARAMETERS[name] for name in problem.form.parameters if name in PARAMETERS}
    if len(given) < len(problem.form.parameters) or problem.form.kinds[0] not in INPUTS:
        pytest.skip("no sample input to pickle for this problem")
    for source in INPUTS[problem.form.kinds[0]][: 1 if problem.verb in ("iso", "canon") else 2]:
        sources = [source] * problem.form.inputs
        words = [*sources, problem.word] if problem.verb in ("iso", "canon") else [problem.word, *sources]
        of_class = {"class_": problem.class_} if problem.verb == "solve" else {}
        result = getattr(gdformat, problem.verb)(*words, **given, **of_class)
        values = [value for value in result.answer.values() if not isinstance(value, nx.Graph)]
        copy = copied(result)  # After its caches have filled.
        assert (type(copy), copy.to_json(), repr(copy)) == (type(result), result.to_json(), repr(result))
        assert copy.verdict == result.verdict
        for value in values:
            drawing = value._repr_svg_() if isinstance(value, View) else None
            assert repr(copied(value)) == repr(value) or copied(value) == value
            assert drawing is None or copied(value)._repr_svg_() == drawing
        picture = gdformat.draw(result)
        assert copied(picture).to_svg() == picture.to_svg()


def test_trees_with_operations_reports_and_limits():
    tree = gdformat.SplitTree(PATH)
    assert repr(copied(tree)) == repr(tree)
    root = gdformat.decompose("modular", PATH).tree.root
    assert repr(copied(root)) == repr(root)
    for value in gdformat.conform_solver(lambda _: True, "cograph"), gdformat.Limits(steps=5):
        assert copied(value) == value


@pytest.mark.parametrize(
    "error",
    [
        *(kind("code", "message") for kind in (gdformat.MalformedError, gdformat.LimitError, InternalError)),
        DamagedError("message", "a.db"),
        FileFault("code", "message", 7),
    ],
)
def test_errors(error):
    copy = copied(error.inside("/answer").at("a file"))
    assert (type(copy), copy.args, vars(copy)) == (type(error), error.args, vars(error))


def test_a_pool_gets_results_and_refutations():
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        assert pool.apply_async(gdformat.decompose, ("modular", PATH)).get(60).verdict
        with pytest.raises(gdformat.RefutedError) as raised:
            pool.apply_async(gdformat.certify, (WRONG_TREE, nx.path_graph(4))).get(60)
    assert raised.value.verdict.verdict == "invalid"
