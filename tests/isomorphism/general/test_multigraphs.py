"""Edge colours, loops and repeated edges: against networkx, the specification's own words, and a table of groups."""

import json
from collections import Counter
from contextlib import nullcontext
from itertools import permutations
from math import factorial
from random import Random

import networkx as nx
import pytest

import gdformat
from gdformat.conform.families import FAMILIES, all_small
from gdformat.conform.instances import nudged, relabelled
from tests.isomorphism.general.multigraphs import FORMATS, are_isomorphic, random_pair
from tests.isomorphism.general.oracle import code_of
from tests.shared import truth
from tests.web import driver

KINDS = ("multigraph", "multidigraph")


def samples(kind, count, largest):
    rng = Random(kind)
    for _ in range(count):
        item = rng.choice(list(FAMILIES[kind].values()))(rng.randint(1, largest), rng)
        yield item | ({"colours": rng.choices([0, 0, 3], k=item["n"])} if rng.random() < 0.2 else {}), rng


@pytest.mark.parametrize("kind", KINDS)
def test_the_code_is_the_specifications(kind):
    for item, rng in samples(kind, 250, 7):
        result = gdformat.canon(relabelled(item, rng), kind.removeprefix("multi"))
        assert (result.code, bool(result.verdict)) == (code_of(item), True)


@pytest.mark.parametrize("kind", KINDS)
def test_all_small_ones_have_distinct_codes(kind):
    items = list(all_small(kind, 3))
    assert len({gdformat.canon(item, kind.removeprefix("multi")).code for item in items}) == len(items) > 100


@driver.needs_node
@pytest.mark.parametrize("kind", KINDS)
def test_larger_ones_keep_their_codes_in_both_checkers(kind):
    results = []
    for item, rng in samples(kind, 100, 40):
        results += [gdformat.canon(item), gdformat.iso(item, relabelled(item, rng))]
        assert results[-1].isomorphic
        assert gdformat.canon(relabelled(item, rng)).code == results[-2].code
        results.append(gdformat.iso(item, relabelled(nudged(item, rng), rng)))
    assert all(result.verdict for result in results)
    verdicts = driver.verdicts([json.loads(result.to_json()) for result in results])
    assert [(each["verdict"], each["statement"]) for each in verdicts] == [
        ("valid", result.verdict.statement) for result in results
    ]


def test_loops_of_distinct_colours_give_a_code_for_each_coset_of_the_group():
    for row in truth("classes.tsv"):
        graph = nx.from_graph6_bytes(row["graph6"].encode())
        if len(graph) <= 5:
            codes = set()
            for colours in permutations(range(1, len(graph) + 1)):
                looped = graph.copy()
                nx.set_edge_attributes(looped, 9, "colour")
                looped.add_edges_from((v, v, {"colour": colour}) for v, colour in enumerate(colours))
                codes.add(gdformat.canon(looped, multigraph=True).code)
            assert len(codes) == factorial(len(graph)) // int(row["automorphisms"])


@pytest.mark.parametrize("format", FORMATS)
def test_pairs_agree_with_networkx_through_every_format(format):
    write, holds = FORMATS[format]
    answers = Counter()
    for seed in range(60 if format == "xlsx" else 200):
        rng = Random(f"{format} {seed}")
        pair = random_pair(rng, holds)
        sources, keywords = zip(*(write(graph) for graph in pair), strict=True)
        keywords = keywords[0] | {"multigraph": True, "strict": True}
        result = gdformat.iso(*sources, **keywords)
        assert result.isomorphic == are_isomorphic(*pair), seed
        assert gdformat.verify(result.to_json(), *sources, **keywords), seed
        assert len({gdformat.canon(source, **keywords).code for source in sources}) == 2 - result.isomorphic
        answers[result.isomorphic] += 1
    assert min(answers[True], answers[False]) > 10


def test_the_mapping_is_on_the_users_vertices():
    for seed in range(200):
        one, other = random_pair(Random(seed), FORMATS["networkx"][1])
        if mapping := gdformat.iso(one, other, multigraph=True).mapping:
            ends = tuple if one.is_directed() else frozenset
            images = Counter((ends((mapping[u], mapping[v])), c) for u, v, c in one.edges(data="colour"))
            assert images == Counter((ends((u, v)), c) for u, v, c in other.edges(data="colour"))


def test_the_flag_changes_nothing_on_a_simple_graph():
    for graph in nx.path_graph(5), nx.petersen_graph(), nx.DiGraph(["ab", "ba", "bc"]):
        assert gdformat.canon(graph, multigraph=True).to_json() == gdformat.canon(graph).to_json()


def test_a_pair_once_in_each_direction_is_one_edge():
    def code(text, **keywords):
        return gdformat.canon(text.encode(), format="edgelist", multigraph=True, strict=True, **keywords).code

    assert code("a b\nb a\nb c\n") == code("a b\nb c\n") != code("a b\na b\nb c\n") == code("a b\nb a\na b\nb a\nb c\n")
    assert code("a b 1\nb a 2\n", edge_colour_attribute=3) == code("a b 1\na b 2\n", edge_colour_attribute=3)
    two_edges = gdformat.canon(b"graph { a -- b; b -- a; b -- c }", multigraph=True).code
    assert two_edges == code("a b\na b\nb c\n")
    assert gdformat.canon(b"strict graph { a -- b; b -- a; b -- c }", multigraph=True).code == code("a b\nb c\n")


def test_without_the_flag_a_repeat_has_the_same_colour():
    def coloured(*colours):
        return nx.MultiGraph([("a", "b", {"colour": colour}) for colour in colours])

    assert gdformat.iso(coloured("red", "blue"), coloured("blue", "red"), strict=True)
    assert not gdformat.iso(coloured("red", "blue"), coloured("red"))
    with pytest.warns(gdformat.DroppedDataWarning, match="1 repeated edge; with multigraph=True"):
        verdict = gdformat.iso(coloured("red", "red"), coloured("red")).verdict
    assert verdict.statement == "The two edge-coloured graphs are isomorphic, as simple graphs in each edge colour."


def test_an_adjacency_matrix_is_directed_if_its_colours_are_not_symmetric():
    numpy = pytest.importorskip("numpy")
    forward, backward = numpy.array([[0, 1, 0], [2, 0, 3], [0, 3, 0]]), numpy.array([[0, 2, 0], [1, 0, 3], [0, 3, 0]])
    verdict = gdformat.iso(forward, backward, edge_colour_attribute="weight").verdict
    assert verdict.statement == "The two edge-coloured digraphs are not isomorphic."


@pytest.mark.parametrize("format", ["json", "graphml", "dot", "csv", "tsv"])
def test_what_is_written_reads_back(format, tmp_path):
    colours = ["red", "=1+1", 'a "b", c', 2, "", "x\\y"]
    graph = nx.MultiGraph(
        [(u, v, {"colour": c}) for (u, v), c in zip(["ab", "ab", "bc", "cc", "cd", "da"], colours, strict=True)]
    )
    path = tmp_path / f"g.{format}"
    with pytest.warns(gdformat.DroppedDataWarning, match="multigraph=True") if format != "json" else nullcontext():
        gdformat.write(graph, path, multigraph=True)
    code = gdformat.canon(graph, multigraph=True).code
    assert gdformat.canon(path, multigraph=True, strict=True).code == code
    assert gdformat.canon(gdformat.read(path, multigraph=True), multigraph=True).code == code


def test_other_problems_take_the_underlying_graph(cli):
    text = cli("convert", "--multigraph", stdin="source,target,colour\na,b,red\na,b,blue\nb,c,red\n").out
    run = cli("recognize", "cograph", "--text", stdin=text)
    assert ("dropped 1 repeated edge" in run.err, "The graph is a cograph, as a simple graph." in run.out) == (
        True,
        True,
    )
    assert (
        "leaves out the loops and repeated edges and the edges' colours"
        in cli("convert", "--to", "graph6", stdin=text).err
    )
    assert "--class graph takes them" in cli("canon", "--class", "cograph", stdin=text).err
