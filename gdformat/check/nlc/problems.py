"""The subject's checkers."""

from gdformat.check.isomorphism.nlc import NLC2_SCHEME
from gdformat.check.nlc.recognition import check_nlc2
from gdformat.check.subproblem import Checkers

CHECKERS: Checkers = {"nlc2": check_nlc2, **NLC2_SCHEME.checkers("nlc2")}
