"""A verdict is about the user's own data: on every route, an answer meets its input by name."""

import json
import random
from collections import Counter
from itertools import repeat

import networkx
import pytest

import gdformat
from gdformat.model.catalogue import PROBLEMS
from tests.web import driver
from tests.web.samples import random_certificate

PATH = {"gdformat": 1, "kind": "graph", "n": 3, "edges": [[0, 1], [1, 2]]}
MATRIX = {"gdformat": 1, "kind": "matrix", "columns": 4, "rows": [[0, 1]], "column_labels": list("abcd")}


def shuffled(items, rng):
    return rng.sample(list(items), len(items))


def plain(document):
    """What an input defines, as a document that lists its edges or its ones."""
    if document["kind"] in ("graph", "digraph", "multigraph", "multidigraph", "matrix", "sandwich"):
        return {"gdformat": 1} | document
    kind = {"bi-parse-tree": "digraph", "succinct-matrix": "matrix", "pc-tree": "matrix"}.get(document["kind"], "graph")
    converted = gdformat.convert({"gdformat": 1} | document, kind)
    if kind == "matrix":
        return {
            "gdformat": 1,
            "kind": kind,
            "columns": len(converted.column_names),
            "rows": list(converted.rows.values()),
        }
    pairs = {"edges" if kind == "graph" else "arcs": list(map(list, converted.edges))}
    colours = {"colours": document["colours"]} if "colours" in document else {}
    return {"gdformat": 1, "kind": kind, "n": document["n"]} | pairs | colours


def named(document):
    if document["kind"] != "matrix":
        return document | {"labels": [f"v{i}" for i in range(document["n"])]}
    rows, columns = len(document["rows"]), document["columns"]
    return document | {"labels": [f"r{i}" for i in range(rows)], "column_labels": [f"c{i}" for i in range(columns)]}


def renamed(document, rng):
    return document | {key: shuffled(document[key], rng) for key in ("labels", "column_labels") if key in document}


def reordered(document, rng):
    """The same named input, listed in another order."""
    result = renamed(document, rng)
    old = [document["labels"].index(label) for label in result["labels"]]
    if document["kind"] == "matrix":
        new = [result["column_labels"].index(label) for label in document["column_labels"]]
        return result | {"rows": [sorted(new[column] for column in document["rows"][row]) for row in old]}
    for key in document.keys() & {"edges", "arcs", "required", "optional"}:
        result[key] = [[old.index(u), old.index(v)] for u, v in document[key]]
    return result | ({"colours": [document["colours"][v] for v in old]} if "colours" in document else {})


def content(document):
    """The named input, by the definition."""
    labels = document["labels"]
    if document["kind"] == "matrix":
        return {(labels[i], document["column_labels"][j]) for i, row in enumerate(document["rows"]) for j in row}
    pairs = Counter(
        (key, (tuple if key == "arcs" else frozenset)((labels[u], labels[v])), colour)
        for key in document.keys() & {"edges", "arcs", "required", "optional"}
        for (u, v), colour in zip(document[key], document.get("edge_colours", repeat(0)), strict=False)
    )
    return pairs, set(zip(labels, document.get("colours", ()), strict=False))


def cases(problem, count):
    """A certificate, inputs to supply, and whether they are its own."""
    rng = random.Random(f"{problem.verb} {problem.word}")
    while count:
        certificate = random_certificate(problem, rng, largest=6)
        own = certificate["inputs"] = [named(plain(part)) for part in certificate["inputs"]]
        if gdformat.verify(certificate):
            count -= 1
            yield certificate, [reordered(part, rng) for part in own], True
            others = [reordered(renamed(part, rng), rng) for part in own]
            yield certificate, others, list(map(content, others)) == list(map(content, own))


def accepts(function, *arguments, **keywords):
    try:
        function(*arguments, **keywords)
    except gdformat.RefutedError as error:
        assert error.code == "answer.other-input"
        return False
    return True


@pytest.mark.parametrize("problem", PROBLEMS, ids=lambda problem: f"{problem.verb}-{problem.word}")
def test_order_never_matters_and_names_do_on_every_route(problem, cli, tmp_path):
    for i, (certificate, supplied, is_own) in enumerate(cases(problem, 2)):
        verdict = gdformat.verify(certificate, *supplied)
        assert (verdict.verdict, verdict.code) == (("valid", None) if is_own else ("invalid", "answer.other-input"))
        assert accepts(gdformat.draw, certificate, input=tuple(supplied)) == is_own
        assert accepts(gdformat.certify, certificate, *supplied) == is_own
        if is_own:
            assert gdformat.verify(gdformat.certify(certificate, *supplied), *supplied, strict=True)
        if len(supplied) == 1:
            assert accepts(gdformat.convert, certificate, supplied[0]["kind"], input=supplied[0]) == is_own
        with gdformat.Archive(tmp_path / f"{i}.db") as archive:
            assert accepts(archive.add, certificate, *supplied) == is_own
            archive.add(certificate)
            assert archive.verify() == {}
            if len(supplied) == 1:
                assert len(list(archive.list(input=supplied[0]))) == is_own
        for name, document in zip(("c.json", "0.json", "1.json"), (certificate, *supplied), strict=False):
            (tmp_path / name).write_text(json.dumps(document))
        flags = [word for i in range(len(supplied)) for word in ("--input", f"{i}.json")]
        for command in ("verify",), ("certify",), ("archive", "add", f"{i}.db"):
            assert cli(*command, *flags, "c.json").status == (0 if is_own else 1)


@driver.needs_node
@pytest.mark.parametrize("inputs", [1, 2])
def test_the_second_checker_matches_alike_and_says_the_same(inputs, tmp_path):
    found = [case for problem in PROBLEMS if problem.form.inputs == inputs for case in cases(problem, 3)]
    flags = []
    for i in range(inputs):
        (tmp_path / f"{i}.json").write_bytes(b"".join(driver.as_line(supplied[i]) for _, supplied, _ in found))
        flags += ["--input", tmp_path / f"{i}.json"]
    assert {is_own for *_, is_own in found} == {True, False}
    for (certificate, supplied, _), theirs in zip(found, driver.verdicts([c for c, *_ in found], *flags), strict=True):
        ours = gdformat.verify(certificate, *supplied)
        assert (theirs["verdict"], theirs["statement"], theirs["notes"]) == (
            ours.verdict,
            ours.statement,
            list(ours.notes),
        )


def as_named_tree(tree, names, rng):
    """A bare tree whose leaves are numbered in another order, and labelled."""
    new = shuffled(range(tree["n"]), rng)
    labels = {"labels": [names[new.index(v)] for v in range(tree["n"])]}
    if "bags" in tree:
        return tree | labels | {"bags": [sorted(new[v] for v in bag) for bag in tree["bags"]]}
    nodes = [node | {"children": [new[c] if c < tree["n"] else c for c in node["children"]]} for node in tree["nodes"]]
    moved = {"classes": [tree["classes"][new.index(v)] for v in range(tree["n"])]} if "classes" in tree else {}
    return tree | moved | labels | {"nodes": nodes}


@pytest.mark.parametrize("problem", [each for each in PROBLEMS if each.verb == "decompose"], ids=lambda each: each.word)
def test_a_bare_tree_is_matched_by_name(problem):
    rng = random.Random(1)
    for certificate, supplied, is_own in cases(problem, 12):
        own = certificate["inputs"][0]
        if is_own and "tree" in certificate["answer"]:
            tree = as_named_tree(certificate["answer"]["tree"], own.get("column_labels", own["labels"]), rng)
            tree |= {"row_labels": own["labels"]} if problem.word == "pc" else {}
            result = gdformat.certify(tree, supplied[0])
            assert result.verdict.claims[0].status == "proved"
            assert result.tree == gdformat.read(certificate).tree == gdformat.convert(certificate, tree["kind"])
            assert gdformat.draw(tree, input=supplied[0]).verdict.claims == result.verdict.claims


def pc_tree(labels, first, second):
    nodes = [{"type": "p", "children": first}, {"type": "p", "children": [*second, 4]}]
    return {"kind": "pc-tree", "n": 4, "labels": list(labels), "nodes": nodes}


def test_a_pc_tree_goes_by_its_labels():
    assert gdformat.certify(pc_tree("acbd", [0, 2], [1, 3]), MATRIX).verdict
    with pytest.raises(gdformat.RefutedError, match="not together"):
        gdformat.certify(pc_tree("acbd", [0, 1], [2, 3]), MATRIX)
    with pytest.raises(gdformat.MalformedError, match="no column w"):
        gdformat.certify(pc_tree("wxyz", [0, 1], [2, 3]), MATRIX)


def test_a_label_that_the_input_lacks_is_refused_on_every_route():
    tree = {"kind": "rank-decomposition", "n": 3, "labels": ["2", "1", "3"], "nodes": [{"children": [0, 1, 2]}]}
    for route in (
        lambda: gdformat.certify(tree, PATH),
        lambda: gdformat.draw(tree, input=PATH),
        lambda: gdformat.convert({"gdformat": 1} | tree, "parse-tree", input=PATH),
        lambda: gdformat.solve("chromatic-polynomial", PATH, tree=tree),
    ):
        with pytest.raises(gdformat.MalformedError, match="the input has no vertex 3"):
            route()


def test_a_guiding_tree_is_matched_by_name():
    path = networkx.path_graph([f"v{i}" for i in range(12)])
    certificate = gdformat.decompose("rank", path)
    mixed = networkx.Graph(shuffled(path.edges, random.Random(1)))
    for tree in certificate, certificate.tree:
        witness = json.loads(gdformat.solve("chromatic-polynomial", mixed, tree=tree).to_json())["witness"]
        assert gdformat.certify(witness["tree"], mixed).width == 1
    assert gdformat.solve("chromatic-polynomial", networkx.path_graph(12), tree=certificate).verdict


def test_results_keep_the_callers_objects_when_the_order_differs():
    grid = networkx.grid_2d_graph(2, 2)
    mixed = networkx.Graph(reversed(list(grid.edges)))
    result = gdformat.certify(gdformat.decompose("modular", grid).to_json(), mixed)
    assert result.tree.is_module([(0, 0), (1, 1)])
    assert networkx.utils.edges_equal(gdformat.convert(result.tree, "graph", input=mixed).edges, grid.edges)


@pytest.fixture
def files(tmp_path, cli):
    for name, text in {"own": "Ada Ben\nBen Cy\n", "swapped": "Ben Cy\nAda Ben\n", "renamed": "x y\ny z\n"}.items():
        (tmp_path / f"{name}.txt").write_text(text)
    (tmp_path / "other.txt").write_text("Ben Ada\nAda Cy\n")
    cli("decompose", "modular", "own.txt", "-o", "whole.json")
    cli("decompose", "modular", "own.txt", "--by-digest", "-o", "digest.json")


def test_edge_lists(files, cli):
    assert cli("verify", "--input", "swapped.txt", "whole.json").status == 0
    assert cli("verify", "--input", "other.txt", "whole.json").status == 1


@pytest.mark.parametrize("command", [["verify"], ["certify"], ["draw"], ["archive", "add", "a.db"]])
def test_other_names_go_by_number_with_a_note_unless_strict(files, cli, command):
    lenient = cli(*command, "--input", "renamed.txt", "whole.json")
    assert (lenient.status, "matched by number" in lenient.err) == (0, True)
    strict = cli(*command, "--strict", "--input", "renamed.txt", "whole.json")
    assert (strict.status, "the input has the vertex x" in strict.err) == (2, True)


def test_the_advice_on_a_digest_works(files, cli):
    refused = cli("verify", "--input", "swapped.txt", "digest.json")
    assert refused.status == 1
    assert "order of a file's lines" in refused.err
    assert "without --by-digest" in refused.err
    assert "matched by number" in cli("verify", "--input", "own.txt", "digest.json").documents[0]["notes"][0]
    assert cli("verify", "--input", "swapped.txt", "whole.json").status == 0
