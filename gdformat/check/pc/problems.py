"""The subject's checkers."""

from gdformat.check.pc.decomposition import check_pc
from gdformat.check.pc.ones import check_circular, check_consecutive
from gdformat.check.subproblem import Checkers

CHECKERS: Checkers = {"pc": check_pc, "consecutive-ones": check_consecutive, "circular-ones": check_circular}
