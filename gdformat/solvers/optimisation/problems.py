"""The subject's solvers."""

from gdformat.solvers.optimisation import branching, colouring, max_cut

SOLVERS = colouring.SOLVERS | max_cut.SOLVERS | branching.SOLVERS
