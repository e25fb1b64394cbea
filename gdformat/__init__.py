"""Certified graph decompositions.

>>> import gdformat, networkx
>>> result = gdformat.decompose("modular", networkx.path_graph("abc"))
>>> result.tree.root.type
'series'
>>> gdformat.verify(result.to_json()).verdict
'valid'

The names in `__all__` are the public API. Everything else is private.
"""

from importlib import import_module
from typing import TYPE_CHECKING

__version__ = "1.1.0"

if TYPE_CHECKING:
    from gdformat.api.archive import Archive
    from gdformat.api.certify import certify
    from gdformat.api.classify import classify
    from gdformat.api.conform import conform_checker, conform_solver
    from gdformat.api.convert import convert
    from gdformat.api.draw import draw
    from gdformat.api.files import read, read_all, write
    from gdformat.api.inspect import Inspection, inspect
    from gdformat.api.isomorphism import canon, iso
    from gdformat.api.nlc import candidate_labelings, candidate_labellings, rho_free_decomposition, s_cuts
    from gdformat.api.pc import ColumnOrders
    from gdformat.api.solve import decompose, recognize, solve
    from gdformat.api.split import SplitTree, lexbfs
    from gdformat.api.verify import verify
    from gdformat.model.errors import DroppedDataWarning, GdformatError, LimitError, MalformedError, UnsupportedError
    from gdformat.model.limits import Limits
    from gdformat.model.verdict import RefutedError, Verdict
    from gdformat.results.arcs import ModelResult, RoundResult
    from gdformat.results.bijoin import BijoinResult
    from gdformat.results.chordal import ChordalResult, SplitGraphResult, ThresholdResult, TriviallyPerfectResult
    from gdformat.results.circle import CircleResult
    from gdformat.results.circular_arc import CircularArcResult
    from gdformat.results.classification import Classification
    from gdformat.results.comparability import ComparabilityResult, PermutationResult
    from gdformat.results.deletions import DeletionsResult
    from gdformat.results.distance_hereditary import DistanceHereditaryResult
    from gdformat.results.isomorphism import CanonicalResult, IsomorphismResult
    from gdformat.results.logic import FormulaResult, MinDegreeResult, PartitionResult
    from gdformat.results.modular import CographResult, ModularResult
    from gdformat.results.nlc import Nlc2Result
    from gdformat.results.optimisation import BranchingResult, ColouringResult, CutResult, PathResult, PolynomialResult
    from gdformat.results.pc import OnesResult, PcResult
    from gdformat.results.rank import RankCostResult, RankResult
    from gdformat.results.result import Result
    from gdformat.results.sandwich import HomogeneousSetResult
    from gdformat.results.split import SplitResult
    from gdformat.results.treewidth import TreewidthResult

__all__ = [
    "Archive",
    "BijoinResult",
    "BranchingResult",
    "CanonicalResult",
    "ChordalResult",
    "CircleResult",
    "CircularArcResult",
    "Classification",
    "CographResult",
    "ColouringResult",
    "ColumnOrders",
    "ComparabilityResult",
    "CutResult",
    "DeletionsResult",
    "DistanceHereditaryResult",
    "DroppedDataWarning",
    "FormulaResult",
    "GdformatError",
    "HomogeneousSetResult",
    "Inspection",
    "IsomorphismResult",
    "LimitError",
    "Limits",
    "MalformedError",
    "MinDegreeResult",
    "ModelResult",
    "ModularResult",
    "Nlc2Result",
    "OnesResult",
    "PartitionResult",
    "PathResult",
    "PcResult",
    "PermutationResult",
    "PolynomialResult",
    "RankCostResult",
    "RankResult",
    "RefutedError",
    "Result",
    "RoundResult",
    "SplitGraphResult",
    "SplitResult",
    "SplitTree",
    "ThresholdResult",
    "TreewidthResult",
    "TriviallyPerfectResult",
    "UnsupportedError",
    "Verdict",
    "candidate_labelings",
    "candidate_labellings",
    "canon",
    "certify",
    "classify",
    "conform_checker",
    "conform_solver",
    "convert",
    "decompose",
    "draw",
    "inspect",
    "iso",
    "lexbfs",
    "read",
    "read_all",
    "recognize",
    "rho_free_decomposition",
    "s_cuts",
    "solve",
    "verify",
    "write",
]

# Each name loads on first use, so that checking a certificate does not wait for the algorithms.
_HOMES = {
    "api.archive": ("Archive",),
    "api.certify": ("certify",),
    "api.classify": ("classify",),
    "api.conform": ("conform_checker", "conform_solver"),
    "api.convert": ("convert",),
    "api.draw": ("draw",),
    "api.files": ("read", "read_all", "write"),
    "api.inspect": ("Inspection", "inspect"),
    "api.isomorphism": ("canon", "iso"),
    "api.nlc": ("candidate_labelings", "candidate_labellings", "rho_free_decomposition", "s_cuts"),
    "api.pc": ("ColumnOrders",),
    "api.solve": ("decompose", "recognize", "solve"),
    "api.split": ("SplitTree", "lexbfs"),
    "api.verify": ("verify",),
    "model.errors": ("DroppedDataWarning", "GdformatError", "LimitError", "MalformedError", "UnsupportedError"),
    "model.limits": ("Limits",),
    "model.verdict": ("RefutedError", "Verdict"),
    "results.result": ("Result",),
    "results.arcs": ("ModelResult", "RoundResult"),
    "results.bijoin": ("BijoinResult",),
    "results.chordal": ("ChordalResult", "SplitGraphResult", "ThresholdResult", "TriviallyPerfectResult"),
    "results.classification": ("Classification",),
    "results.circle": ("CircleResult",),
    "results.circular_arc": ("CircularArcResult",),
    "results.comparability": ("ComparabilityResult", "PermutationResult"),
    "results.deletions": ("DeletionsResult",),
    "results.distance_hereditary": ("DistanceHereditaryResult",),
    "results.isomorphism": ("IsomorphismResult", "CanonicalResult"),
    "results.logic": ("FormulaResult", "PartitionResult", "MinDegreeResult"),
    "results.modular": ("ModularResult", "CographResult"),
    "results.nlc": ("Nlc2Result",),
    "results.optimisation": ("ColouringResult", "PolynomialResult", "CutResult", "PathResult", "BranchingResult"),
    "results.pc": ("PcResult", "OnesResult"),
    "results.rank": ("RankCostResult", "RankResult"),
    "results.treewidth": ("TreewidthResult",),
    "results.sandwich": ("HomogeneousSetResult",),
    "results.split": ("SplitResult",),
}


def _load(name: str) -> object:
    for module, names in _HOMES.items():
        if name in names:
            return getattr(import_module(f"gdformat.{module}"), name)
    raise AttributeError(f"module 'gdformat' has no attribute {name!r}")


if not TYPE_CHECKING:  # Or a type checker would accept any name.
    __getattr__ = _load


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
