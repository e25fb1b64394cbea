"""Node-join, node-split, reduction and the list of splits."""

import random
from itertools import islice

import networkx
import pytest
from networkx.utils import graphs_equal

import gdformat
from gdformat.algorithms.split.decompose import split_tree
from tests.shared import HAS_TABLES, truth
from tests.split.oracle import accessibility_graph, document_of, is_split, plain, random_glt, random_graph, splits_of


def test_split_counts_are_the_known_ones():
    rows = truth("graphs.tsv")
    assert len(rows) == (1252 if HAS_TABLES else 208)
    for row in rows:
        tree = gdformat.decompose("split", networkx.from_graph6_bytes(row["graph6"].encode())).tree
        assert (len(tree.roots) == 1) == (row["splits"] != "-")
        if row["splits"] != "-":
            assert tree.count_splits() == len(list(tree.splits())) == int(row["splits"]), row["graph6"]


def test_any_tree_lists_each_split_of_its_graph_once():
    rng = random.Random(1)
    for _ in range(200):
        document = random_glt(rng, rng.randrange(10))
        tree = gdformat.convert(document, "glt")
        listed = [frozenset(map(frozenset, sides)) for sides in tree.splits()]
        assert set(listed) == splits_of(accessibility_graph(document))
        assert len(listed) == len(set(listed)) == tree.count_splits()


def test_splits_are_listed_lazily():
    tree = gdformat.decompose("split", networkx.star_graph(199)).tree
    assert tree.count_splits() == 2**199 - 201
    assert [len(one) + len(other) for one, other in islice(tree.splits(), 3)] == [200] * 3


def test_any_tree_reduces_to_the_split_tree():
    rng = random.Random(2)
    for _ in range(1000):
        document = random_glt(rng, rng.randrange(16))
        expected = split_tree(document_of(accessibility_graph(document)).adjacency)
        assert plain(gdformat.convert(document, "glt").reduced().document) == plain(expected)


def test_joins_and_splits_keep_the_graph():
    rng = random.Random(3)
    splits = refusals = 0
    for _ in range(150):
        n = rng.randrange(2, 12)
        document = rng.choice([random_glt(rng, n), plain(split_tree(document_of(random_graph(rng, n)).adjacency))])
        graph, tree = accessibility_graph(document), gdformat.convert(document, "glt")
        for _ in range(8 if tree.nodes else 0):
            node, count = rng.choice(tree.nodes), len(tree.nodes)
            side = [neighbour for neighbour in node.neighbours if rng.random() < 0.5]
            if is_split(node.label(), side):
                tree, splits = tree.split(node, side), splits + 1
                assert len(tree.nodes) == count + 1
            else:
                with pytest.raises(gdformat.MalformedError, match="not one side of a split"):
                    tree.split(node, side)
                refusals += 1
                if node.parent:
                    tree = tree.join(*rng.sample([node, node.parent], 2))
                    assert len(tree.nodes) == count - 1
            assert graphs_equal(accessibility_graph(plain(tree.document)), graph)
            assert graphs_equal(gdformat.convert(tree, "graph"), graph)
    assert min(splits, refusals) > 50


def test_a_split_undoes_a_join():
    tree = gdformat.decompose("split", networkx.path_graph("abcd")).tree
    joined = tree.join(*tree.nodes)
    assert str(joined) == "prime: a b c d"
    assert joined.split(joined.root, map(joined.leaf, "ab")).document == tree.document
    assert str(tree) == "star (centre b): a b\n└─ star (centre c): c d"


def test_operations_refuse_what_makes_no_sense():
    tree, other = (gdformat.decompose("split", networkx.path_graph(6)).tree for _ in range(2))
    low, middle, high, _ = tree.nodes
    for operation, message in [
        (lambda: tree.join(low, high), "not adjacent"),
        (lambda: tree.join(low, tree.leaf(5)), "inner node"),
        (lambda: tree.join(low, other.nodes[1]), "of this tree"),
        (lambda: tree.split(low, [high, middle]), "among the neighbours"),
    ]:
        with pytest.raises(gdformat.MalformedError, match=message):
            operation()
    with pytest.raises(gdformat.LimitError):
        tree.join(low, middle, limits=gdformat.Limits(edges=0))
