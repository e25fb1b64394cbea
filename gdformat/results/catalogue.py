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
    match kind:
        case "graph" | "digraph" | "multigraph" | "multidigraph":
            from gdformat.formats.objects.networkx_graphs import to_networkx

            return to_networkx
        case "sandwich":
            from gdformat.results.sandwich import Sandwich

            return Sandwich
        case "matrix" | "succinct-matrix":
            from gdformat.results.matrix import Matrix

            return Matrix
        case "arc-model":
            from gdformat.results.arcs import Model

            return Model
        case "permutation-model":
            from gdformat.results.comparability import PermutationModel

            return PermutationModel
        case "chord-diagram":
            from gdformat.results.circle import Diagram

            return Diagram
        case "modular-tree":
            from gdformat.results.modular import ModularTree

            return ModularTree
        case "glt":
            from gdformat.results.split import GraphLabelledTree

            return GraphLabelledTree
        case "bijoin-tree":
            from gdformat.results.bijoin import BijoinTree

            return BijoinTree
        case "pc-tree":
            from gdformat.results.pc import PcTree

            return PcTree
        case "nlc-expression":
            from gdformat.results.nlc import Expression

            return Expression
        case "tree-decomposition":
            from gdformat.results.treewidth import TreeDecomposition

            return TreeDecomposition
        case "rank-decomposition":
            from gdformat.results.rank import RankDecomposition

            return RankDecomposition
        case "parse-tree" | "bi-parse-tree":
            from gdformat.results.rank import ParseTree

            return ParseTree
    raise LookupError(kind)


def result_of(certified: Certified) -> SomeResult:
    certificate = certified.certificate
    made: Callable[..., Result] = result_class(problem_of(certificate.problem, certificate.parameters))
    holds_a_result = certificate.problem == "fewest-deletions"
    return cast(SomeResult, made(certified, result_of) if holds_a_result else made(certified))


def hand_out(document: Document, limits: Limits) -> Any:
    """What reading a document gives."""
    return result_of(Certified(document, limits)) if isinstance(document, Certificate) else view_of(document)


@cache
def result_class(problem: Problem) -> type[Result]:
    match problem.verb, problem.word:
        case "decompose", "modular":
            from gdformat.results.modular import ModularResult

            return ModularResult
        case "decompose", "split":
            from gdformat.results.split import SplitResult

            return SplitResult
        case "decompose", "bijoin":
            from gdformat.results.bijoin import BijoinResult

            return BijoinResult
        case "decompose", "pc":
            from gdformat.results.pc import PcResult

            return PcResult
        case "decompose", "tree":
            from gdformat.results.treewidth import TreewidthResult

            return TreewidthResult
        case "decompose", "rank" | "linear-rank":
            from gdformat.results.rank import RankResult

            return RankResult
        case "decompose", "rank-cost" | "linear-rank-cost":
            from gdformat.results.rank import RankCostResult

            return RankCostResult
        case "recognize", "cograph":
            from gdformat.results.modular import CographResult

            return CographResult
        case "recognize", "distance-hereditary":
            from gdformat.results.distance_hereditary import DistanceHereditaryResult

            return DistanceHereditaryResult
        case "recognize", "chordal":
            from gdformat.results.chordal import ChordalResult

            return ChordalResult
        case "recognize", "split":
            from gdformat.results.chordal import SplitGraphResult

            return SplitGraphResult
        case "recognize", "threshold":
            from gdformat.results.chordal import ThresholdResult

            return ThresholdResult
        case "recognize", "trivially-perfect":
            from gdformat.results.chordal import TriviallyPerfectResult

            return TriviallyPerfectResult
        case "recognize", "comparability":
            from gdformat.results.comparability import ComparabilityResult

            return ComparabilityResult
        case "recognize", "permutation":
            from gdformat.results.comparability import PermutationResult

            return PermutationResult
        case "recognize", "circle":
            from gdformat.results.circle import CircleResult

            return CircleResult
        case "recognize", "circular-arc":
            from gdformat.results.circular_arc import CircularArcResult

            return CircularArcResult
        case "recognize", "nlc2":
            from gdformat.results.nlc import Nlc2Result

            return Nlc2Result
        case "recognize", "interval" | "proper-interval" | "helly-circular-arc" | "proper-circular-arc":
            from gdformat.results.arcs import ModelResult

            return ModelResult
        case "recognize", "concave-round" | "convex-round":
            from gdformat.results.arcs import RoundResult

            return RoundResult
        case "recognize", "consecutive-ones" | "circular-ones":
            from gdformat.results.pc import OnesResult

            return OnesResult
        case "iso", _:
            from gdformat.results.isomorphism import IsomorphismResult

            return IsomorphismResult
        case "canon", _:
            from gdformat.results.isomorphism import CanonicalResult

            return CanonicalResult
        case "solve", "fewest-deletions":
            from gdformat.results.deletions import DeletionsResult

            return DeletionsResult
        case "solve", "homogeneous-set":
            from gdformat.results.sandwich import HomogeneousSetResult

            return HomogeneousSetResult
        case "solve", "chromatic-number" | "defective-colouring":
            from gdformat.results.optimisation import ColouringResult

            return ColouringResult
        case "solve", "chromatic-polynomial":
            from gdformat.results.optimisation import PolynomialResult

            return PolynomialResult
        case "solve", "max-cut":
            from gdformat.results.optimisation import CutResult

            return CutResult
        case "solve", "hamiltonian-path":
            from gdformat.results.optimisation import PathResult

            return PathResult
        case "solve", "min-leaf-outbranching":
            from gdformat.results.optimisation import BranchingResult

            return BranchingResult
        case "solve", "mso-check":
            from gdformat.results.logic import FormulaResult

            return FormulaResult
        case "solve", "mso-partition":
            from gdformat.results.logic import PartitionResult

            return PartitionResult
        case "solve", "mso-min-degree":
            from gdformat.results.logic import MinDegreeResult

            return MinDegreeResult
    raise LookupError(problem)
