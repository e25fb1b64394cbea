"""The subject's checker."""

from gdformat.check.distance_hereditary.recognition import check_distance_hereditary
from gdformat.check.subproblem import Checkers

CHECKERS: Checkers = {"distance-hereditary": check_distance_hereditary}
