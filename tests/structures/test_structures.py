"""Each shared structure against its definition."""

from array import array
from itertools import product
from random import Random

import networkx as nx
import pytest

from gdformat.algorithms.structures.bit_words import lowest, single, size_of
from gdformat.algorithms.structures.breadth_first import BreadthFirst, breadth_first
from gdformat.algorithms.structures.elimination import SmallCuts, canonical_basis, reduced
from gdformat.algorithms.structures.permutations import gather, identity, inverse
from gdformat.algorithms.structures.random_numbers import Lehmer
from gdformat.algorithms.structures.sorting import counted_back, order_by
from gdformat.algorithms.structures.union_find import UnionFind, root_of
from gdformat.model.arrays import zeros
from gdformat.model.graph import Graph
from gdformat.model.sorting import counting_sort, indices, sorted_by


@pytest.fixture(params=range(20))
def rng(request):
    return Random(request.param)


def span(rows):
    sums = {0}
    for row in rows:
        sums |= {row ^ other for other in sums}
    return sums


def test_sorting_is_stable(rng):
    n = rng.choice([0, 1, 5, 40])
    first, second = (array("i", rng.choices(range(rng.randint(1, 4)), k=n)) for _ in range(2))
    order = order_by([first, counted_back(second, 3)])
    assert list(order) == sorted(range(n), key=lambda i: (first[i], -second[i]))
    assert gather(order, inverse(order)) == identity(n)
    assert list(sorted_by(order, second, 4)) == sorted(order, key=second.__getitem__)
    assert list(counting_sort(indices(n), first, 4, zeros(n)))[:5] == [sum(x < k for x in first) for k in range(5)]


def test_a_word_is_a_set(rng):
    members = rng.sample(range(64), rng.choice([1, 7, 64]))
    bits = sum(map(single, members))
    assert (bits, size_of(bits), lowest(bits)) == (sum(2**v for v in members), len(members), min(members))


def test_a_rank_is_the_dimension_of_the_span(rng):
    graph = nx.gnp_random_graph(64, rng.choice([0.02, 0.5]), rng)
    side, other = rng.sample(range(64), 7), rng.getrandbits(64) & rng.getrandbits(64)
    rows = [sum(2**z for z in graph[v]) & other for v in side]
    rank = len(span(rows)).bit_length() - 1
    layer = Graph.from_edges(64, graph.edges).adjacency
    assert SmallCuts([layer, layer], 11).rank(sum(2**v for v in side), other) == min(2 * rank, 11)
    basis = canonical_basis(rows)
    assert len(basis) == rank and span(basis) == span(rows) and basis == canonical_basis(list(span(rows)))
    by_highest_bit = {row.bit_length() - 1: row for row in basis}
    for row in (rows[0] ^ rows[1] | ~other, rng.getrandbits(64)):
        assert (reduced(row, by_highest_bit, other) == 0) == (row & other in span(rows))


def test_united_items_are_the_components(rng):
    graph, sets = nx.gnm_random_graph(30, 22, rng), UnionFind(30)
    for u, v in graph.edges:
        assert sets.unite(u, v) == sets.find(u)
    assert all((sets.find(u) == sets.find(v)) == nx.has_path(graph, u, v) for u, v in product(graph, graph))
    assert sum(map(sets.is_root, graph)) == nx.number_connected_components(graph)
    sets.separate(identity(30), 30)
    assert all(map(sets.is_root, graph))
    onward = array("i", [at + rng.randrange(2) for at in range(30)] + [30])
    left = [at for at in range(31) if onward[at] == at]
    assert all(root_of(onward, at) == min(x for x in left if x >= at) for at in range(31))


def test_breadth_first_search_finds_shortest_paths(rng):
    graph = nx.gnm_random_graph(30, 40, rng)
    adjacency = Graph.from_edges(30, graph.edges).adjacency
    order, parent = breadth_first(adjacency, 0, 1)
    distance = nx.shortest_path_length(nx.restricted_view(graph, [1], []), 0)
    assert [distance[v] for v in order] == sorted(distance.values())
    assert {v for v in graph if parent[v] >= 0} == set(order) == set(distance)
    assert all(graph.has_edge(v, parent[v]) and distance[parent[v]] == distance[v] - 1 for v in order[1:])
    search = BreadthFirst(adjacency)
    search.reach_all()
    assert {v for v in graph if search.parent_array[v] == v} == set(map(min, nx.connected_components(graph)))


def test_random_numbers_are_powers_of_the_multiplier():
    states = [8 * pow(48271, i, 2**31 - 1) % (2**31 - 1) for i in range(1, 100)]
    by_remainder, by_scaling = Lehmer(7), Lehmer(7)
    assert [by_remainder.below(1000) for _ in states] == [state % 1000 for state in states]
    assert [by_scaling.scaled_below(1000) for _ in states] == [state * 1000 // 2**31 for state in states]
