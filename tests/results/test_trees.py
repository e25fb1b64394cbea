"""Trees as values, and the questions that they answer."""

import pickle
import random
import re
from itertools import chain, combinations

import networkx
import pytest

import gdformat
from tests.shared import truth


def subsets(vertices):
    return map(frozenset, chain.from_iterable(combinations(vertices, size) for size in range(len(vertices) + 1)))


def graphs(count):
    rng = random.Random(1)
    for _ in range(count):
        graph = networkx.gnp_random_graph(rng.randint(0, 7), rng.random(), seed=rng)
        yield networkx.relabel_nodes(graph, "abcdefg".__getitem__), rng


def reordered(graph, rng):
    other = networkx.empty_graph(rng.sample(list(graph), len(graph)))
    other.add_edges_from(graph.edges)
    return other


def traces(graph, side, rest):
    return {frozenset(graph[v]) & rest for v in side}


def test_modules_splits_and_bijoins_by_their_definitions():
    for graph, _ in graphs(120):
        modular, split, bijoin = (gdformat.decompose(word, graph).tree for word in ("modular", "split", "bijoin"))
        modules, splits, bijoins = set(), set(), set()
        for side in subsets(graph):
            rest = frozenset(graph) - side
            seen = traces(graph, side, rest)
            assert modular.is_module(side) == (len(seen) <= 1)
            modules |= {side} if len(seen) == 1 and len(side) > 1 and rest else set()
            is_bijoin = min(len(side), len(rest)) > 1 and len({frozenset((each, rest - each)) for each in seen}) == 1
            assert bijoin.is_bijoin(side) == is_bijoin
            bijoins |= {side} if is_bijoin else set()
            component = networkx.node_connected_component(graph, min(side)) if side else set()
            is_split = (
                side <= component and min(len(side), len(component - side)) > 1 and len(seen - {frozenset()}) == 1
            )
            assert split.is_split(side) == is_split
            splits |= {side} if is_split else set()
        assert sorted(map(sorted, modular.modules())) == sorted(map(sorted, modules))
        strong = [m for m in modules if all(m <= other or other <= m or not m & other for other in modules)]
        assert sorted(map(sorted, modular.modules(strong=True))) == sorted(map(sorted, strong))
        assert sorted(map(sorted, chain(*bijoin.bijoins()))) == sorted(map(sorted, bijoins))
        assert set(map(frozenset, chain(*split.splits()))) == splits


def test_the_number_of_modules():
    for row in truth("graphs.tsv")[::5]:
        graph = networkx.from_graph6_bytes(row["graph6"].encode())
        assert gdformat.decompose("modular", graph).tree.count_modules() == int(row["modules"])


@pytest.mark.parametrize("word", ["modular", "split", "bijoin"])
def test_a_tree_is_equal_in_any_numbering(word):
    for graph, rng in graphs(80):
        one, other = (gdformat.decompose(word, each).tree for each in (graph, reordered(graph, rng)))
        assert one == other == pickle.loads(pickle.dumps(one))
        assert hash(one) == hash(other)


def test_split_trees_are_equal_just_for_equal_graphs():
    trees = {}
    for edges in subsets(list(combinations("abcde", 2))[:8]):
        graph = networkx.empty_graph("abcde")
        graph.add_edges_from(edges)
        assert trees.setdefault(gdformat.decompose("split", graph).tree, edges) == edges


def test_other_trees_are_unequal():
    def tree(word, path):
        return gdformat.decompose(word, networkx.path_graph(path)).tree

    assert tree("modular", "abc") == tree("modular", "cba") != tree("modular", "bac")
    assert tree("modular", "abc") not in (tree("modular", "abd"), tree("split", "abc"), "abc")
    assert tree("rank", "abcd") == tree("rank", "dcba") != tree("rank", "acbd")
    assert tree("bijoin", "abcd") != tree("bijoin", "abcde")

    def cycle(order):
        return gdformat.decompose("pc", {i: [order[i - 1], order[i]] for i in range(5)}).tree

    assert cycle("abcde") == cycle("cdeab") == cycle("edcba") != cycle("acbde")


def test_exports():
    tree = gdformat.decompose("modular", networkx.path_graph(["it's", "series 4", "x_y"])).tree
    assert tree.to_newick() == "('series 4',('it''s','x_y')parallel)series;"
    assert set(tree.to_networkx().edges) == {
        ("series 4'", "series 4"),
        ("series 4'", "parallel 3"),
        ("parallel 3", "it's"),
        ("parallel 3", "x_y"),
    }
    forest = gdformat.decompose("split", networkx.Graph(["ab", "cd"])).tree
    assert forest.to_newick().count(";") == networkx.number_connected_components(forest.to_networkx()) == 2


def test_a_deep_tree_needs_no_recursion():
    tree = gdformat.decompose("split", networkx.path_graph(3000)).tree
    assert tree.to_newick().count("(") == len(tree.nodes) == len(tree.to_networkx()) - 3000
    assert tree == tree.reduced()
    assert tree.is_split(range(1500))


def test_the_text_of_an_ordered_tree_lists_its_leaves_in_order():
    def leaves_shown(tree):
        return re.findall(r"\bv\d+", str(tree))

    rng = random.Random(1)
    for _ in range(40):
        names = rng.sample([f"v{i}" for i in range(9)], 9)
        runs = {row: names[(start := rng.randrange(8)) : start + rng.randint(2, 4)] for row in range(6)}
        matrix = runs | {"all": names}
        graph = networkx.relabel_nodes(networkx.random_cograph(3, rng.randrange(99)), "v{}".format)
        parse_tree = gdformat.convert(gdformat.decompose("rank", graph).tree, "parse-tree", input=graph)
        for tree in gdformat.recognize("nlc2", graph).expression, parse_tree:
            assert leaves_shown(tree) == tree.root.vertices
        for class_ in "consecutive-ones", "circular-ones":
            tree = gdformat.recognize(class_, matrix).tree
            shown = leaves_shown(tree)
            turned = (
                shown
                if class_ == "consecutive-ones"
                else shown[shown.index(tree.names[0]) :] + shown[: shown.index(tree.names[0])]
            )
            assert turned in tree.orders()
