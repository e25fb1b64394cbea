"""The subject's checkers."""

from gdformat.check.modular.cograph import check_cograph
from gdformat.check.modular.decomposition import check_modular
from gdformat.check.subproblem import Checkers

CHECKERS: Checkers = {"modular": check_modular, "cograph": check_cograph}
