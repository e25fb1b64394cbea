"""The evidence for the codes of all graphs and digraphs."""

from collections.abc import Sequence
from typing import Literal

from msgspec import UNSET, UnsetType

from gdformat.model.coloured_pairs import ColouredPairs
from gdformat.model.document import Index, Record
from gdformat.model.isomorphism.answers import CanonicalAnswer, IsomorphismAnswer, by_verb, forms_with
from gdformat.model.multigraph import AnyGraph, AnyMultigraph

Difference = Literal["sizes", "degrees", "refinement", "codes"]


class Automorphism(Record):
    """`vertices[i]` goes to `images[i]`, and all other vertices stay."""

    vertices: list[Index]
    images: list[Index]


class SearchEvidence(Record):
    """Automorphisms of the input, by which the walk of its search tree skips branches."""

    automorphisms: list[Automorphism] | UnsetType = UNSET


class DifferenceWitness(Record):
    """What tells two inputs apart. Only their codes need evidence."""

    differ_in: Difference | UnsetType = UNSET
    first: SearchEvidence | UnsetType = UNSET
    second: SearchEvidence | UnsetType = UNSET


_RECORDS = IsomorphismAnswer, DifferenceWitness, CanonicalAnswer, SearchEvidence
FORMS = by_verb(forms_with(*_RECORDS, ("graph", "multigraph")), "graph")
FORMS |= by_verb(forms_with(*_RECORDS, ("digraph", "multidigraph")), "digraph")


def first_colours(subject: AnyGraph) -> list[int]:
    """Those that refinement starts from; none stands for 0 throughout. A multigraph's go by colour, then by load."""
    if not isinstance(subject, AnyMultigraph):
        return subject.colours or []
    loads = subject.edges.loads()
    if not subject.colours:
        return loads
    scale = max(loads) + 1
    return [colour * scale + load for colour, load in zip(subject.colours, loads, strict=True)]


def sections_of(edges: ColouredPairs) -> list[Sequence[int]]:
    """Those of a multigraph's code, but for the vertices' colours."""
    return [edges.row_lengths(), edges.pairs[1::2], edges.palette, edges.ranks]
