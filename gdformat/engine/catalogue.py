"""The solver of each problem, and the algorithm of each conversion."""

from collections.abc import Callable
from functools import cache

from gdformat.model.catalogue import Problem
from gdformat.model.document import Document
from gdformat.solvers.task import AnySolver


@cache
def solver_of(problem: Problem) -> AnySolver:
    if problem.subject == "deletions":
        from gdformat.solvers.deletions import deletions_solver

        return deletions_solver(solver_of(problem.recognition))
    # fmt: off
    match problem.subject:
        case "modular": from gdformat.solvers.modular import SOLVERS
        case "split": from gdformat.solvers.split import SOLVERS
        case "bijoin": from gdformat.solvers.bijoin import SOLVERS
        case "distance_hereditary": from gdformat.solvers.distance_hereditary import SOLVERS
        case "nlc": from gdformat.solvers.nlc import SOLVERS
        case "arcs": from gdformat.solvers.arcs import SOLVERS
        case "chordal": from gdformat.solvers.chordal import SOLVERS
        case "comparability": from gdformat.solvers.comparability import SOLVERS
        case "circle": from gdformat.solvers.circle import SOLVERS
        case "circular_arc": from gdformat.solvers.circular_arc import SOLVERS
        case "pc": from gdformat.solvers.pc import SOLVERS
        case "rank": from gdformat.solvers.rank import SOLVERS
        case "treewidth": from gdformat.solvers.treewidth import SOLVERS
        case "sandwich": from gdformat.solvers.sandwich import SOLVERS
        case "optimisation": from gdformat.solvers.optimisation.problems import SOLVERS
        case "logic": from gdformat.solvers.logic import SOLVERS
        case "arc_codes": from gdformat.solvers.isomorphism.arcs import SOLVERS
        case "tree_codes": from gdformat.solvers.isomorphism.trees import SOLVERS
        case "matrix_codes": from gdformat.solvers.isomorphism.matrices import SOLVERS
        case "general_codes": from gdformat.solvers.isomorphism.general import SOLVERS
        case _: raise LookupError(problem)
    # fmt: on
    return SOLVERS[problem.key]


def converter_of(source: str, target: str) -> Callable[..., Document] | None:
    """A conversion that takes an algorithm, unlike `to_kind`. It takes the document, its input or None, and Limits."""
    convert: Callable[..., Document]
    # fmt: off
    match source, target:
        case "matrix" | "succinct-matrix", "pc-tree": from gdformat.solvers.pc import to_pc_tree as convert
        case "matrix" | "pc-tree", "succinct-matrix": from gdformat.solvers.pc import to_succinct as convert
        case "matrix", "arc-model": from gdformat.solvers.arcs import matrix_to_model as convert
        case "succinct-matrix", "arc-model": from gdformat.solvers.arcs import succinct_to_model as convert
        case "arc-model", "succinct-matrix": from gdformat.solvers.arcs import model_to_succinct as convert
        case "arc-model", "matrix": from gdformat.solvers.arcs import model_to_matrix as convert
        case "tree-decomposition", "rank-decomposition": from gdformat.solvers.treewidth import to_rank_decomposition as convert
        case "rank-decomposition", "parse-tree": from gdformat.solvers.rank import to_parse_tree as convert
        case "rank-decomposition", "bi-parse-tree": from gdformat.solvers.rank import to_bi_parse_tree as convert
        case _: return None
    # fmt: on
    return convert
