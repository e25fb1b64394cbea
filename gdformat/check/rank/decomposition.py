"""The width and the cost of a rank decomposition are proved. A lower bound is replayed on a vertex-minor."""

from collections import Counter
from collections.abc import Iterable
from decimal import Decimal
from operator import add

from gdformat.check.rank.cut_ranks import cut_ranks
from gdformat.check.replays.rank.minors import minor_rows
from gdformat.check.replays.rank.narrow_orders import has_order
from gdformat.check.replays.rank.narrow_trees import MOST_VERTICES, has_tree
from gdformat.check.report import Refuted, Report, Unchecked
from gdformat.check.subproblem import Checkers
from gdformat.model.graph import Digraph, Graph
from gdformat.model.rank.decomposition import CostAnswer, RankAnswer, RankDecomposition, RankWitness, VertexMinor


def check_rank(
    report: Report, graph: Graph | Digraph, answer: RankAnswer, witness: RankWitness, linear: bool = False
) -> None:
    with report.claim("width"):
        ranks = _check_width(report, graph, answer, linear)
    with report.claim("lower-bound"):
        _check_bound(report, graph, answer, witness, linear)
    if isinstance(answer, CostAnswer) and report.holds("width"):
        with report.claim("cost"):
            _check_cost(answer, ranks)


def check_linear_rank(report: Report, graph: Graph | Digraph, answer: RankAnswer, witness: RankWitness) -> None:
    check_rank(report, graph, answer, witness, linear=True)


def _check_width(report: Report, graph: Graph | Digraph, answer: RankAnswer, linear: bool) -> list[int]:
    """Returns the ranks, by the ids of `joins`."""
    tree = answer.tree
    if tree.n != graph.n:
        raise Refuted("answer.size", "/answer/tree/n", f"the tree has {tree.n} leaves, not {graph.n}")
    if linear and not _is_caterpillar(tree):
        raise Refuted("answer.not-linear", "/answer/tree", "a node has two or more leaves in each of three directions")
    ranks: list[int] = []
    for rank in _ranks(graph, tree):
        if rank > answer.width:
            below = tree.shape.leaves_below(len(ranks)) if len(ranks) < tree.shape.count else ()
            raise Refuted("answer.width", "/answer/width", f"the cut around {{{{{{all}}}}}} has rank {rank}", below)
        ranks.append(rank)
        if not len(ranks) % 1024:
            report.advance(max(len(ranks) - graph.n, 0), graph.n)
    if max(ranks, default=0) < answer.width:
        raise Refuted("answer.width", "/answer/width", f"the tree's width is only {max(ranks, default=0)}")
    return ranks


def _ranks(graph: Graph | Digraph, tree: RankDecomposition) -> Iterable[int]:
    if isinstance(graph, Graph):
        return cut_ranks(graph.adjacency, tree)
    return map(add, cut_ranks(graph.successors, tree), cut_ranks(graph.predecessors, tree))


def _is_caterpillar(tree: RankDecomposition) -> bool:
    size = [1] * tree.n
    for one, other in tree.joins:
        size.append(size[one] + size[other])
        if min(size[one], size[other], tree.n - size[-1]) > 1:
            return False
    return True


def _check_cost(answer: CostAnswer, ranks: list[int]) -> None:
    exponents: Counter[int] = Counter()
    for node, (one, other) in enumerate(answer.tree.joins, answer.tree.n):
        three = ranks[one], ranks[other], ranks[node]
        exponents[sum(three) - max(three)] += 1
    cost = str(Decimal(sum(count << exponent for exponent, count in exponents.items())))
    if cost != answer.cost:
        raise Refuted("answer.cost", "/answer/cost", f"the tree's cost is {cost[:60]}{'…' * (len(cost) > 60)}")


def _check_bound(
    report: Report, graph: Graph | Digraph, answer: RankAnswer, witness: RankWitness, linear: bool
) -> None:
    bound = answer.lower_bound
    if bound > answer.width and report.holds("width"):
        raise _too_high(bound)
    if witness.narrower:
        fits = witness.narrower.n == graph.n and (not linear or _is_caterpillar(witness.narrower))
        if fits and bound and all(rank < bound for rank in _ranks(graph, witness.narrower)):
            raise _too_high(bound)
        raise Refuted("witness.tree", "/witness/narrower", "this is no tree of the graph with a width below the bound")
    if bound == 0 or (bound == 1 and graph.m):
        return
    minor = witness.minor or VertexMinor(list(range(graph.n)))
    vertices, complemented = minor.vertices, minor.complemented or []
    if len(set(vertices)) < len(vertices) or max(vertices + complemented, default=-1) >= graph.n:
        raise Refuted("witness.minor", "/witness/minor", "list distinct vertices of the graph")
    if not graph.m:
        raise _too_high(bound)
    if len(vertices) > MOST_VERTICES:
        code = "unchecked.budget" if witness.minor else "unchecked.no-witness"
        raise Unchecked(f"the bound is replayed on a vertex-minor of at most {MOST_VERTICES} vertices", code)
    if (has_order if linear else has_tree)(report, minor_rows(report, graph, vertices, complemented), bound - 1):
        if len(vertices) == graph.n:
            raise _too_high(bound)
        raise Refuted("witness.minor", "/witness/minor", f"the vertex-minor has a tree of width below {bound}")


def _too_high(bound: int) -> Refuted:
    return Refuted("answer.lower-bound", "/answer/lower_bound", f"there is a tree of width below {bound}")


CHECKERS: Checkers = {
    "rank": check_rank,
    "rank-cost": check_rank,
    "linear-rank": check_linear_rank,
    "linear-rank-cost": check_linear_rank,
}
