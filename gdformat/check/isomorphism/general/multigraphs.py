"""Mappings and codes of multigraphs and multidigraphs, checked on their own edges. O(n + m)."""

from array import array
from collections.abc import Sequence
from itertools import chain, repeat

from gdformat.check.mappings import bad_code
from gdformat.check.report import Refuted
from gdformat.model.coloured_pairs import ColouredPairs
from gdformat.model.isomorphism.general import sections_of
from gdformat.model.multigraph import AnyGraph, AnyMultigraph, edges_of


def check_keeps_edges(first: AnyGraph, second: AnyGraph, mapping: Sequence[int]) -> None:
    """The mapping is a bijection. One of the two may be simple."""
    if images := edges_of(first).relabelled(array("i", mapping)).differing_pair(edges_of(second)):
        message = "the mapping changes the number or the colours of the edges {}"
        raise Refuted("answer.not-isomorphism", "/answer/mapping", *_about(message, first, images, mapping))


def check_spells_edges(subject: AnyMultigraph, sections: list[list[int]], labelling: list[int]) -> None:
    """The labelling is a bijection."""
    if len(sections) != 4:
        raise bad_code("that of a multigraph needs five sections")
    edges = subject.edges.relabelled(array("i", labelling))
    if sections != [part.tolist() if isinstance(part, array) else part for part in sections_of(edges)]:
        message, vertices = "the code does not list the edges of the relabelled input", list[int]()
        if labels := _misspelt_pair(edges, *sections):
            message, vertices = _about("the input and the code disagree on the edges {}", subject, labels, labelling)
        raise Refuted("answer.not-encoded", "/answer/code", message, vertices)


def _misspelt_pair(
    edges: ColouredPairs, lengths: list[int], heads: list[int], palette: list[int], ranks: list[int]
) -> tuple[int, int] | None:
    """Only for the message: two labels at which the code first differs, if it is of the right shape to tell."""
    if len(lengths) != edges.n or min(lengths) < 0 or sum(lengths) != edges.m or palette != edges.palette:
        return None
    spelt = zip(chain.from_iterable(map(repeat, range(edges.n), lengths)), heads, ranks, strict=False)
    for own, other in zip(zip(edges.pairs[::2], edges.pairs[1::2], edges.ranks, strict=True), spelt, strict=False):
        if own != other and 0 <= other[1] < edges.n:
            return min(own, other)[:2]
    return None


def _about(message: str, subject: AnyGraph, images: Sequence[int], mapping: Sequence[int]) -> tuple[str, list[int]]:
    """The message about the two vertices with these images, and those vertices."""
    ends = "from {0} to {1}" if subject.kind.endswith("digraph") else "between {0} and {1}"
    return message.format(ends), [mapping.index(image) for image in images]
