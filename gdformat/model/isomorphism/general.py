"""The evidence for the codes of all graphs and digraphs."""

from typing import Literal

from msgspec import UNSET, UnsetType

from gdformat.model.coloured_pairs import ColouredPairs
from gdformat.model.document import Index, Record
from gdformat.model.isomorphism.answers import CanonicalAnswer, IsomorphismAnswer, forms_with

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
GRAPH_ISO, GRAPH_CANON = forms_with(*_RECORDS, ("graph", "multigraph"))
DIGRAPH_ISO, DIGRAPH_CANON = forms_with(*_RECORDS, ("digraph", "multidigraph"))


def sections_of(edges: ColouredPairs) -> list[list[int]]:
    """Those of a multigraph's code, but for the vertices' colours."""
    return [edges.row_lengths().tolist(), edges.pairs[1::2].tolist(), edges.palette, edges.ranks.tolist()]
