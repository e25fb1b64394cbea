"""The checkers of the codes that come from trees."""

from gdformat.check.isomorphism.cograph import COGRAPH_SCHEME
from gdformat.check.isomorphism.distance_hereditary import DISTANCE_HEREDITARY_SCHEME
from gdformat.check.subproblem import Checkers

CHECKERS: Checkers = COGRAPH_SCHEME.checkers("cograph") | DISTANCE_HEREDITARY_SCHEME.checkers("distance-hereditary")
