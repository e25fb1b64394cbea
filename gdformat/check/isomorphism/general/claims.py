"""The claims for any graph or digraph. Its code is that of the least leaf of its search tree."""

from array import array
from collections import Counter
from operator import sub
from typing import Any

from msgspec import UNSET

from gdformat.check.isomorphism.claims import Scheme, colours_of
from gdformat.check.isomorphism.general.multigraphs import check_keeps_edges, check_spells_edges
from gdformat.check.isomorphism.general.rows import Symmetries, misspelt_pair
from gdformat.check.mappings import bad_code, differing_pair
from gdformat.check.replays.isomorphism.general.walk import Walk
from gdformat.check.report import Refuted, Report, Unchecked
from gdformat.check.subproblem import Checkers
from gdformat.model.adjacency import Adjacency
from gdformat.model.isomorphism.codes import format_code
from gdformat.model.isomorphism.general import (
    Automorphism,
    DifferenceWitness,
    SearchEvidence,
    first_colours,
    sections_of,
)
from gdformat.model.isomorphism.reduction import Reduction
from gdformat.model.multigraph import AnyGraph, AnyMultigraph


def code_of(report: Report, subject: AnyGraph, evidence: SearchEvidence) -> str:
    if evidence.automorphisms is UNSET:
        raise Unchecked("the witness has no list of automorphisms; `certify` adds one")
    colours = sorted(subject.colours or ())
    if not isinstance(subject, AnyMultigraph):
        walk = _walk(report, subject.layers, subject.colours or [], evidence.automorphisms)
        return format_code(subject.kind, walk.canonical_rows(), colours)
    reduction = Reduction(subject.edges, Walk(report, subject.layers, first_colours(subject)).places())
    try:
        walk = _walk(report, reduction.layers, reduction.colours, evidence.automorphisms)
    except Refuted as error:  # Its vertices are not the input's.
        raise Refuted(error.code, error.pointer, f"in the reduction, {error.message.format(*error.vertices)}") from None
    edges = subject.edges.relabelled(reduction.labelling(walk.canonical_order()))
    return format_code(str(report.parameters.class_), sections_of(edges), colours)


def _walk(report: Report, layers: tuple[Adjacency, ...], colours: list[int], automorphisms: list[Automorphism]) -> Walk:
    walk = Walk(report, layers, colours)
    if automorphisms:
        symmetries = Symmetries(layers, colours)
        for i, each in enumerate(automorphisms):
            walk.spend(symmetries.check(each.vertices, each.images, f"/automorphisms/{i}"))
            walk.admit(each.vertices, each.images)
    return walk


def check_encodes(report: Report, subject: AnyGraph, sections: list[list[int]], labelling: list[int]) -> None:
    if isinstance(subject, AnyMultigraph):
        check_spells_edges(subject, sections, labelling)
        return
    if len(sections) != 2:
        raise bad_code("it needs three sections")
    directed = subject.kind == "digraph"
    if pair := misspelt_pair(subject.layers[0], labelling, sections[0], sections[1], directed):
        fact = "there is an arc from {0} to {1}" if directed else "{0} and {1} are adjacent"
        raise Refuted("answer.not-encoded", "/answer/code", f"the input and the code disagree on whether {fact}", pair)


class GeneralScheme(Scheme):
    def check_edges(self, first: Any, second: Any, mapping: list[int]) -> None:
        if isinstance(first, AnyMultigraph) or isinstance(second, AnyMultigraph):
            check_keeps_edges(first, second, mapping)
        elif first.kind == "graph":
            super().check_edges(first, second, mapping)
        elif pair := differing_pair(first, second, array("i", mapping)):
            message = "the mapping changes whether there is an arc from {0} to {1}"
            raise Refuted("answer.not-isomorphism", "/answer/mapping", message, pair)

    def check_differ(self, report: Report, first: Any, second: Any, witness: DifferenceWitness) -> None:
        match witness.differ_in:
            case "sizes":
                alike = (first.n, first.m) == (second.n, second.m)
            case "degrees":
                alike = _degrees(first) == _degrees(second)
            case "refinement":
                one, other = (Walk(report, each.layers, first_colours(each)).refinement() for each in (first, second))
                alike = one == other
            case "codes":
                super().check_differ(report, first, second, witness)
                return
            case _:
                raise Unchecked("the witness does not say what the inputs differ in; `certify` adds that")
        if alike:
            raise Refuted("witness.no-difference", "/witness/differ_in", f"the inputs agree in {witness.differ_in}")


def _degrees(subject: AnyGraph) -> set[tuple[tuple[int, ...], int]]:
    """How many vertices have each colour and degree, or colour, out-degree and in-degree."""
    columns = [colours_of(subject), *(map(sub, layer.start[1:], layer.start[:-1]) for layer in subject.layers)]
    return set(Counter(zip(*columns, strict=True)).items())


GENERAL_SCHEME = GeneralScheme(code_of, check_encodes)


CHECKERS: Checkers = GENERAL_SCHEME.checkers("graph", "digraph")
