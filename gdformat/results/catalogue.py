"""The view of each kind, and the result of each problem."""

from collections.abc import Callable
from functools import cache
from typing import Any, cast

from gdformat.engine.certified import Certified
from gdformat.model.catalogue import Problem
from gdformat.model.certificate import Certificate, problem_of
from gdformat.model.document import Document
from gdformat.model.input import Input
from gdformat.model.limits import Limits
from gdformat.results.result import Result, SomeResult


def view_of(document: Document, about: Input | None = None) -> Any:
    """A networkx graph for a graph or a digraph, and the kind's View for anything else."""
    return view_class(document.kind)(document, about)


def view_class(kind: str) -> Callable[..., object]:
    view: Callable[..., object]
    # fmt: off
    match kind:
        case "graph" | "digraph" | "multigraph" | "multidigraph": from gdformat.formats.objects.networkx_graphs import to_networkx as view
        case "sandwich": from gdformat.results.sandwich import Sandwich as view
        case "matrix" | "succinct-matrix": from gdformat.results.matrix import Matrix as view
        case "arc-model": from gdformat.results.arcs import Model as view
        case "permutation-model": from gdformat.results.comparability import PermutationModel as view
        case "chord-diagram": from gdformat.results.circle import Diagram as view
        case "modular-tree": from gdformat.results.modular import ModularTree as view
        case "glt": from gdformat.results.split import GraphLabelledTree as view
        case "bijoin-tree": from gdformat.results.bijoin import BijoinTree as view
        case "pc-tree": from gdformat.results.pc import PcTree as view
        case "nlc-expression": from gdformat.results.nlc import Expression as view
        case "tree-decomposition": from gdformat.results.treewidth import TreeDecomposition as view
        case "rank-decomposition": from gdformat.results.rank import RankDecomposition as view
        case "parse-tree" | "bi-parse-tree": from gdformat.results.rank import ParseTree as view
        case _: raise LookupError(kind)
    # fmt: on
    return view


def result_of(certified: Certified) -> SomeResult:
    problem = problem_of(certified.certificate.problem, certified.certificate.parameters)
    made: Callable[..., Result] = result_class(problem)
    holds_a_result = problem.subject == "deletions"
    return cast(SomeResult, made(certified, result_of) if holds_a_result else made(certified))


def hand_out(document: Document, limits: Limits) -> Any:
    """What reading a document gives."""
    return result_of(Certified(document, limits)) if isinstance(document, Certificate) else view_of(document)


@cache
def result_class(problem: Problem) -> type[Result]:
    is_coded = problem.verb in ("iso", "canon")
    # fmt: off
    match "isomorphism" if is_coded else problem.subject:
        case "modular": from gdformat.results.modular import RESULTS
        case "split": from gdformat.results.split import RESULTS
        case "bijoin": from gdformat.results.bijoin import RESULTS
        case "distance_hereditary": from gdformat.results.distance_hereditary import RESULTS
        case "nlc": from gdformat.results.nlc import RESULTS
        case "arcs": from gdformat.results.arcs import RESULTS
        case "chordal": from gdformat.results.chordal import RESULTS
        case "comparability": from gdformat.results.comparability import RESULTS
        case "circle": from gdformat.results.circle import RESULTS
        case "circular_arc": from gdformat.results.circular_arc import RESULTS
        case "pc": from gdformat.results.pc import RESULTS
        case "rank": from gdformat.results.rank import RESULTS
        case "treewidth": from gdformat.results.treewidth import RESULTS
        case "sandwich": from gdformat.results.sandwich import RESULTS
        case "optimisation": from gdformat.results.optimisation import RESULTS
        case "logic": from gdformat.results.logic import RESULTS
        case "deletions": from gdformat.results.deletions import RESULTS
        case "isomorphism": from gdformat.results.isomorphism import RESULTS
        case _: raise LookupError(problem)
    # fmt: on
    return RESULTS[problem.verb if is_coded else problem.key]
