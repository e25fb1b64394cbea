"""The canonical forms of the interval, circular-arc and round classes."""

from msgspec import UNSET, UnsetType

from gdformat.algorithms.arcs.recognize import Recognized, recognize
from gdformat.algorithms.arcs.round import is_round
from gdformat.algorithms.isomorphism.outline import colour_ranks
from gdformat.algorithms.isomorphism.vertices import concave_form, convex_form, rows_form
from gdformat.algorithms.structures.permutations import gather, identity, inverse
from gdformat.model.arcs.classes import MODELLED, ROUND, ModelAnswer, RoundWitness
from gdformat.model.arcs.model import ArcModel
from gdformat.model.arrays import zeros
from gdformat.model.document import Record
from gdformat.model.graph import Graph
from gdformat.model.isomorphism import arcs as forms
from gdformat.model.pc import PcTree
from gdformat.solvers.isomorphism.canonical_form import Canonical, solvers_of
from gdformat.solvers.isomorphism.matrices import sort_matrix
from gdformat.solvers.task import Task

_HAVE_ROUND_ORDERS = ("proper-circular-arc", *ROUND)


def _canonize(task: Task[Graph | ArcModel], subject: Graph | ArcModel) -> Canonical:
    class_ = str(task.parameters.class_)
    may_be_refused_early = task.members_only and class_ in _HAVE_ROUND_ORDERS
    if (
        may_be_refused_early
        and isinstance(subject, Graph)
        and not is_round(subject.adjacency, class_ != "convex-round")
    ):
        return Canonical(lambda: _evidence(recognize(class_, subject, task.limits)))
    found = recognize(class_, subject, task.limits)
    if found.matrix is None:
        return Canonical(lambda: _evidence(found))
    colour = colour_ranks(subject.colours or None, subject.n)
    columns = zeros(found.matrix.places) if found.order is None else gather(colour, found.order)
    place, runs, tree = sort_matrix(identity(len(columns)), found.matrix, colour, columns)
    if found.order is None:
        form = rows_form(runs, colour)
    else:
        form_of = convex_form if class_ == "convex-round" else concave_form
        form = form_of(gather(place, inverse(found.order)), runs, colour)
    return Canonical(lambda: _evidence(found, tree()), *form)


def _evidence(found: Recognized, tree: PcTree | UnsetType = UNSET) -> Record:
    if isinstance(found.answer, ModelAnswer):
        return forms.ModelEvidence(found.answer, tree)
    witness = found.witness if isinstance(found.witness, RoundWitness) and found.witness.model else UNSET
    return forms.RoundEvidence(found.answer, witness, tree)


SOLVERS = solvers_of(_canonize, forms.FORMS, *MODELLED, *ROUND)
