"""The evidence for the codes of matrices."""

from msgspec import UNSET, UnsetType
from msgspec.structs import replace

from gdformat.model.document import Record
from gdformat.model.isomorphism.answers import by_verb, forms_of
from gdformat.model.pc import MATRICES, OnesAnswer, PcTree


class MatrixEvidence(Record):
    """The answer of recognition, and for a member the PC tree, which needs no quotients."""

    recognition: OnesAnswer | UnsetType = UNSET
    tree: PcTree | UnsetType = UNSET


_OF_RUNS = forms_of(MatrixEvidence, MATRICES)
FORMS = by_verb(_OF_RUNS, "circular-ones")
FORMS |= by_verb((replace(form, kinds=("matrix",)) for form in _OF_RUNS), "consecutive-ones")
