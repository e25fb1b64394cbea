"""The evidence for the codes of interval, circular-arc and round graphs."""

from msgspec import UNSET, UnsetType
from msgspec.structs import replace

from gdformat.model.arcs.classes import ARC_INPUTS, MODELLED, ModelAnswer, RoundAnswer, RoundWitness
from gdformat.model.document import Record
from gdformat.model.isomorphism.answers import by_verb, forms_of
from gdformat.model.pc import PcTree


class ModelEvidence(Record):
    """The answer of recognition, and for a member the PC tree of the matrix that its model gives."""

    recognition: ModelAnswer | UnsetType = UNSET
    tree: PcTree | UnsetType = UNSET


class RoundEvidence(Record):
    """The answer and the witness of recognition, and for a member the PC tree of its neighbourhood matrix."""

    recognition: RoundAnswer | UnsetType = UNSET
    witness: RoundWitness | UnsetType = UNSET
    tree: PcTree | UnsetType = UNSET


_OF_ORDERS = forms_of(RoundEvidence, ARC_INPUTS)
FORMS = by_verb(forms_of(ModelEvidence, ARC_INPUTS), *MODELLED) | by_verb(_OF_ORDERS, "concave-round")
FORMS |= by_verb((replace(form, kinds=("graph",)) for form in _OF_ORDERS), "convex-round")
