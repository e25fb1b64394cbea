"""The evidence for the codes of cographs and distance-hereditary graphs."""

from msgspec import UNSET, UnsetType

from gdformat.model.document import Record
from gdformat.model.isomorphism.answers import by_verb, forms_of
from gdformat.model.modular import CographAnswer
from gdformat.model.split.tree import Glt, NoSplitProof


class CographEvidence(Record):
    """The answer of recognition."""

    recognition: CographAnswer | UnsetType = UNSET


class SplitEvidence(Record):
    """The split tree, with a proof for each prime node. Just the non-members have a prime node."""

    tree: Glt | UnsetType = UNSET
    primes: list[NoSplitProof] | UnsetType = UNSET


FORMS = by_verb(forms_of(CographEvidence), "cograph") | by_verb(forms_of(SplitEvidence), "distance-hereditary")
