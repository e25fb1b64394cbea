"""A tree decomposition and its width are proved. A lower bound is a minor's least degree, or is replayed on a minor."""

from contextlib import suppress

from gdformat.check.replays.treewidth.elimination import MOST_VERTICES, has_order
from gdformat.check.report import Refuted, Report, Unchecked
from gdformat.check.subproblem import Checkers
from gdformat.check.treewidth.axioms import check_axioms
from gdformat.check.treewidth.minors import minor_of
from gdformat.model.graph import Graph
from gdformat.model.treewidth.decomposition import TreeDecomposition, TreewidthAnswer, TreewidthWitness


def check_treewidth(report: Report, graph: Graph, answer: TreewidthAnswer, witness: TreewidthWitness) -> None:
    width = answer.tree.width
    with report.claim("decomposes"):
        _check_tree(graph, answer.tree)
    with report.claim("width"):
        if width != answer.width:
            message = f"the largest bag has size {width + 1}, so the width is {width}"
            raise Refuted("answer.width", "/answer/width", message)
    with report.claim("lower-bound"):
        if answer.lower_bound > width and report.holds("decomposes"):
            raise _too_high(answer.lower_bound)
        _check_bound(report, graph, answer.lower_bound, witness)


def _check_tree(graph: Graph, tree: TreeDecomposition) -> None:
    if tree.n != graph.n:
        raise Refuted("answer.size", "/answer/tree/n", f"the tree is for {tree.n} vertices, not {graph.n}")
    check_axioms(graph.adjacency, tree.contents, tree.parents)


def _check_bound(report: Report, graph: Graph, bound: int, witness: TreewidthWitness) -> None:
    if witness.narrower:
        if witness.narrower.width < bound and _decomposes(graph, witness.narrower):
            raise _too_high(bound)
        message = "this is no tree decomposition of the graph with a width below the bound"
        raise Refuted("witness.tree", "/witness/narrower", message)
    if bound <= (1 if graph.m else 0 if graph.n else -1):
        return
    minor = minor_of(graph.adjacency, witness.minor or [[vertex] for vertex in range(graph.n)])
    if min(map(len, minor), default=-1) >= bound:
        return
    if len(minor) > MOST_VERTICES:
        message = f"the bound needs a minor of least degree {bound}, or one of at most {MOST_VERTICES} vertices"
        raise Unchecked(message, "unchecked.budget" if witness.minor else "unchecked.no-witness")
    if has_order(report, minor, bound - 1):
        if len(minor) == graph.n:
            raise _too_high(bound)
        raise Refuted("witness.minor", "/witness/minor", f"the minor has a tree decomposition of width below {bound}")


def _decomposes(graph: Graph, tree: TreeDecomposition) -> bool:
    with suppress(Refuted):
        _check_tree(graph, tree)
        return True
    return False


def _too_high(bound: int) -> Refuted:
    return Refuted("answer.lower-bound", "/answer/lower_bound", f"there is a tree decomposition of width below {bound}")


CHECKERS: Checkers = {"tree": check_treewidth}
