"""A proof of unsatisfiability as a witness holds it: LRAT without deletions, as one string of numbers.

Each lemma is its literals, 0, its hints, 0. The literal v is written 2v, and its negation 2v + 1. A number is written
in base 32, the highest digit first, with 32 added to each digit but the last.
"""

from typing import Annotated, Self

import msgspec
from msgspec import UNSET
from msgspec.structs import replace

from gdformat.model.document import Record

DIGITS = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_"
LONGEST_PROOF = 2**28


class Proof(Record):
    """Lemmas that follow by unit propagation from a formula that the checker builds. The last is the empty clause."""

    lemmas: Annotated[str, msgspec.Meta(max_length=LONGEST_PROOF)]


class Provable(Record):
    """A witness that may hold a `proof`, in place of a `tree` for a replay."""

    def awaiting_proof(self, n: int) -> Self:
        """With a proof that has no lemmas, for which the checker builds the formula. The input has n vertices."""
        return replace(self, proof=Proof(""), tree=UNSET)
