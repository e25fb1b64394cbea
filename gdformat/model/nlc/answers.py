"""The answers and witnesses about NLC-2 graphs."""

from typing import Literal

from msgspec import UNSET, UnsetType

from gdformat.model.answer import Membership
from gdformat.model.bijoin import BijoinAnswer
from gdformat.model.document import Index, Record
from gdformat.model.errors import GdformatError
from gdformat.model.form import GraphClass, recognition
from gdformat.model.isomorphism.answers import by_verb, forms_of
from gdformat.model.limits import Limits
from gdformat.model.modular import ModularAnswer, ModularWitness, PrimeProof
from gdformat.model.nlc.expression import NlcExpression
from gdformat.model.split.tree import SplitAnswer, SplitWitness


class PrimeSubgraph(Record):
    """Vertices that induce a prime graph outside the class. The witness numbers them by their place in this list."""

    type: Literal["prime"]
    vertices: list[Index]


class Nlc2Answer(Membership):
    """A member has an expression with two labels at most; any other graph has an obstruction."""

    member: bool
    expression: NlcExpression | UnsetType = UNSET
    obstruction: PrimeSubgraph | UnsetType = UNSET


class Bimodules(Record):
    """The split trees of a prime graph and of its complement, and its bi-join tree, each with its witness."""

    split: SplitAnswer
    split_witness: SplitWitness
    cosplit: SplitAnswer
    cosplit_witness: SplitWitness
    bijoin: BijoinAnswer
    bijoin_witness: ModularWitness


class Nlc2Refutation(Record):
    """The obstruction is prime, and under each candidate labelling, in order, one of `sets` has no cut."""

    prime: PrimeProof
    bimodules: Bimodules
    sets: list[list[Index]]


class Nlc2Witness(Record):
    """Empty for a member."""

    refutation: Nlc2Refutation | UnsetType = UNSET


class Nlc2Evidence(Record):
    """For a member, its modular tree and the bimodules of each prime quotient. For any other graph, its refutation."""

    modular: ModularAnswer | UnsetType = UNSET
    modular_witness: ModularWitness | UnsetType = UNSET
    bimodules: list[Bimodules] | UnsetType = UNSET
    obstruction: PrimeSubgraph | UnsetType = UNSET
    refutation: Nlc2Refutation | UnsetType = UNSET

    def validate(self, limits: Limits) -> None:
        super().validate(limits)
        for i, trees in enumerate(self.bimodules or ()):
            try:
                trees.validate(limits)
            except GdformatError as error:
                raise error.inside(f"/bimodules/{i}") from None


RECOGNITION = recognition(Nlc2Answer, GraphClass("is an NLC-2 graph", (), 150), Nlc2Witness)
FORMS = {"nlc2": RECOGNITION} | by_verb(forms_of(Nlc2Evidence), "nlc2")
