"""The checker's changes of rank against the ranks themselves."""

from random import Random

import networkx as nx
import pytest

from gdformat.check.replays.rank.cut import Cut
from tests.rank.oracle import cut_rank


@pytest.mark.parametrize("seed", range(60))
def test_gains_are_differences_of_ranks(seed):
    rng = Random(seed)
    graph = nx.gnp_random_graph(62, rng.choice([0.15, 0.5]), rng, directed=seed % 2)
    directions = [graph.succ, graph.pred] if seed % 2 else [graph.adj]
    cut = Cut([[sum(2**z for z in layer[v]) for v in graph] for layer in directions])
    new, *others = rng.sample(range(62), 10)
    near, far = others[: seed % 8], others[seed % 8 :]

    def rank(near, far):
        return cut_rank(graph.subgraph(near + far), near)

    own = cut.place(sum(2**v for v in near), sum(2**v for v in far))
    assert own == rank(near, far)
    assert own + cut.gain_near(new) == rank([*near, new], far)
    assert own + cut.gain_far(new) == rank(near, [*far, new])
    assert own + cut.gain_crossing(far[0]) == rank([*near, far[0]], far[1:])
