"""The public result classes: those in the `__all__` of each subject."""

from gdformat.results.arcs import *
from gdformat.results.bijoin import *
from gdformat.results.chordal import *
from gdformat.results.circle import *
from gdformat.results.circular_arc import *
from gdformat.results.comparability import *
from gdformat.results.deletions import *
from gdformat.results.distance_hereditary import *
from gdformat.results.isomorphism import *
from gdformat.results.logic import *
from gdformat.results.modular import *
from gdformat.results.nlc import *
from gdformat.results.optimisation import *
from gdformat.results.pc import *
from gdformat.results.rank import *
from gdformat.results.sandwich import *
from gdformat.results.split import *
from gdformat.results.treewidth import *
