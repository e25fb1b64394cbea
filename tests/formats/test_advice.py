"""Advice is data, and following it gives the right input."""

import ast
import csv
import random
import re

import networkx as nx
import numpy as np
import pandas as pd
import pytest

import gdformat
from gdformat.model.canonical import input_digest
from gdformat.model.messages import codes_in
from tests.formats.advice import advice_in, outcomes
from tests.formats.samples import edge_set, entries, named_pairs, read
from tests.shared import ROOT

NAMES = ["Ada", "Ben", "Cy", "Dee", "Eve", "Flo", "Gus", "Hal", "Ida", "Jo"]
NAMINGS = [str, lambda v: str(v + 1), "v{}".format, NAMES.__getitem__]
HEADINGS = [("source", "target"), ("u", "v"), ("person", "friend"), ("gene1", "gene2"), (0, 1)]


def saved_edges(rng):
    """A text, its options, and whether a document is right."""
    graph = nx.gnm_random_graph(rng.randint(5, 10), 9, seed=rng)
    graph = nx.relabel_nodes(graph, rng.choice(NAMINGS))
    frame = nx.to_pandas_edgelist(graph, *rng.choice(HEADINGS))
    for name in rng.sample(["weight", "kind", "year"], rng.choice([0, 0, 1, 2])):
        frame[name] = [rng.choice(["kin", "work"]) if name == "kind" else rng.randint(2, 99) for _ in graph.edges]
    style = {"sep": rng.choice(",;\t"), "quoting": rng.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])}
    header = rng.random() < 0.7
    text = frame.to_csv(index=header and rng.random() < 0.3, header=header, **style)
    return text, {}, lambda found: found.kind == "graph" and named_pairs(found) == edge_set(*graph.edges)


def saved_matrix(rng):
    cells = np.array([[rng.choice([0, 0, 1, rng.choice([1, 4])]) for _ in range(4)] for _ in range(rng.randint(3, 7))])
    frame = pd.DataFrame(cells, range(10, 10 * len(cells) + 1, 10), list("abcd"))
    frame.index.name = rng.choice([None, "pit", "id"])
    text = frame.to_csv(sep=rng.choice(",;\t"), index=rng.random() < 0.7, header=rng.random() < 0.7)
    rows = [np.flatnonzero(row).tolist() for row in cells]
    return text, rng.choice([{"format": "matrix"}, {"kinds": ("matrix",)}]), lambda found: found.rows == rows


@pytest.mark.parametrize("saved", [saved_edges, saved_matrix])
def test_some_piece_of_advice_gives_the_right_input(saved):
    advised = 0
    for seed in range(400):
        text, options, is_right = saved(random.Random(seed))
        assert any(map(is_right, outcomes(text, **options))), text
        (entry,) = entries(text, **options)
        assert entry.error or is_right(entry.document) or advice_in(entry.warning), text
        advised += entry.error is not None
    assert advised > 10


@pytest.mark.parametrize("saved", [saved_edges, saved_matrix])
def test_the_flags_of_inspect_give_the_same_input_with_no_doubt(saved):
    for seed in range(200):
        text, options, _ = saved(random.Random(seed))
        options = {"format": "matrix"} if options else {}
        if (document := entries(text, **options)[0].document) is not None:
            again = read(text, **gdformat.inspect(text.encode(), **options).keywords)
            assert (input_digest(again), again.labels) == (input_digest(document), document.labels), text


def test_a_warning_has_codes_and_flags():
    (entry,) = entries("a,b,tie\nann,bo,1\nbo,cy,0\nbo,bo,1\n")
    assert codes_in(entry.warning) == ["dropped", "guessed-ends", "ignored-columns", "absent"]
    assert [(flag.keyword, flag.value) for flag in advice_in(entry.warning)] == [("edge_if", 3)]


def test_no_flag_is_spelt_out_below_the_command_line():
    """But for what is only ever shown in a shell, or run by one; the flags of the note on compiling are pip's."""
    spelt = set()
    for path in (ROOT / "gdformat").rglob("*.py"):
        nodes = list(ast.walk(ast.parse(path.read_bytes()))) if "cli" not in path.parts else []
        prose = {id(node.value) for node in nodes if isinstance(node, ast.Expr)}
        texts = [node.value for node in nodes if isinstance(node, ast.Constant) and id(node) not in prose]
        if any(isinstance(text, str) and re.search(r"(?<![\w-])--[a-z]{2}", text) for text in texts):
            spelt.add(path.relative_to(ROOT / "gdformat").as_posix())
    assert spelt == {
        "check/report.py",
        "conform/checker.py",
        "engine/proofs.py",
        "formats/uncompiled.py",
        "model/messages.py",
    }
