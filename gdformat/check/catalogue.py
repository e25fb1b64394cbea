"""The checker of each problem."""

from functools import cache

from gdformat.check.subproblem import Checker
from gdformat.model.catalogue import Problem


@cache
def checker_of(problem: Problem) -> Checker:
    if problem.subject == "deletions":
        from gdformat.check.deletions.claims import DeletionsChecker

        return DeletionsChecker(problem.recognition.form, checker_of(problem.recognition))
    # fmt: off
    match problem.subject:
        case "modular": from gdformat.check.modular.problems import CHECKERS
        case "split": from gdformat.check.split.decomposition import CHECKERS
        case "bijoin": from gdformat.check.bijoin.decomposition import CHECKERS
        case "distance_hereditary": from gdformat.check.distance_hereditary.problems import CHECKERS
        case "nlc": from gdformat.check.nlc.problems import CHECKERS
        case "arcs": from gdformat.check.arcs.recognition import CHECKERS
        case "chordal": from gdformat.check.chordal.recognition import CHECKERS
        case "comparability": from gdformat.check.comparability.recognition import CHECKERS
        case "circle": from gdformat.check.circle.recognition import CHECKERS
        case "circular_arc": from gdformat.check.circular_arc.recognition import CHECKERS
        case "pc": from gdformat.check.pc.problems import CHECKERS
        case "rank": from gdformat.check.rank.decomposition import CHECKERS
        case "treewidth": from gdformat.check.treewidth.decomposition import CHECKERS
        case "sandwich": from gdformat.check.sandwich.homogeneous_set import CHECKERS
        case "optimisation": from gdformat.check.optimisation.problems import CHECKERS
        case "logic": from gdformat.check.logic.problems import CHECKERS
        case "arc_codes": from gdformat.check.isomorphism.arcs import CHECKERS
        case "tree_codes": from gdformat.check.isomorphism.problems import CHECKERS
        case "matrix_codes": from gdformat.check.isomorphism.matrices import CHECKERS
        case "general_codes": from gdformat.check.isomorphism.general.claims import CHECKERS
        case _: raise LookupError(problem)
    # fmt: on
    return CHECKERS[problem.key]
