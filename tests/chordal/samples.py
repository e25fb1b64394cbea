"""Random members of the four classes, and short ways to the solver and the checker."""

from functools import cache
from itertools import combinations

import msgspec
import networkx as nx

from gdformat.check.certificate import check_certificate
from gdformat.engine.question import Question, find_by_word
from gdformat.model.decode import decode
from gdformat.model.graph import Graph
from gdformat.model.input import Input
from gdformat.model.limits import DEFAULT_LIMITS
from tools.fixtures import certificate, graph as graph_document

ATLAS = nx.graph_atlas_g()[:209]  # Up to six vertices.


@cache
def from_graph6(text):
    return nx.from_graph6_bytes(text.encode())


def answer_about(class_, graph):
    """As plain JSON. It has passed the checker."""
    question = Question(find_by_word("recognize", class_), {}, DEFAULT_LIMITS)
    result = question.ask([Input(Graph.from_edges(len(graph), graph.edges))])
    assert [claim.status for claim in result.claims] == ["proved"]
    return msgspec.to_builtins(result.certificate.answer)


def is_accepted(class_, graph, answer):
    document = certificate("recognition", [graph_document(len(graph), graph.edges)], answer, class_=class_)
    return bool(check_certificate(decode(msgspec.json.encode(document))))


def shuffled(n, edges, rng):
    new = rng.sample(range(n), n)
    graph = nx.empty_graph(n)
    graph.add_edges_from((new[u], new[v]) for u, v in edges)
    return graph


def toggled(graph, rng):
    """With one pair changed."""
    result, pair = graph.copy(), rng.sample(range(len(graph)), 2)
    (result.remove_edge if graph.has_edge(*pair) else result.add_edge)(*pair)
    return result


def _grown(n, rng, kept):
    """Each vertex sees an earlier one, and each of that one's earlier neighbours with the chance `kept`."""
    earlier = []
    for v in range(n):
        parents = [rng.randrange(v)] if v and rng.random() < 0.9 else []
        earlier.append(parents + [u for parent in parents for u in earlier[parent] if rng.random() < kept])
    return shuffled(n, [(u, v) for v in range(n) for u in earlier[v]], rng)


def _split(n, rng):
    size, density = rng.randint(0, n), rng.random()
    pairs = [(u, v) for u, v in combinations(range(n), 2) if v < size or (u < size and rng.random() < density)]
    return shuffled(n, pairs, rng)


def _threshold(n, rng):
    return shuffled(n, [(u, v) for v in range(n) if rng.random() < 0.5 for u in range(v)], rng)


MEMBERS = {
    "chordal": lambda n, rng: _grown(n, rng, 0.7),
    "split": _split,
    "threshold": _threshold,
    "trivially-perfect": lambda n, rng: _grown(n, rng, 1),
}
