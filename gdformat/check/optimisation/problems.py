"""The subject's checkers."""

from gdformat.check.optimisation.branching import check_branching, check_path
from gdformat.check.optimisation.chromatic import check_number, check_polynomial
from gdformat.check.optimisation.defective import check_defective_colouring
from gdformat.check.optimisation.max_cut import check_max_cut
from gdformat.check.subproblem import Checkers

CHECKERS: Checkers = {
    "chromatic-number": check_number,
    "chromatic-polynomial": check_polynomial,
    "defective-colouring": check_defective_colouring,
    "max-cut": check_max_cut,
    "hamiltonian-path": check_path,
    "min-leaf-outbranching": check_branching,
}
