"""Isomorphism and canonical form of any graph or digraph."""

from array import array
from collections import Counter
from collections.abc import Sequence
from operator import sub

from gdformat.algorithms.budget import Budget, OutOfBudget
from gdformat.algorithms.isomorphism.general.search import Labeller
from gdformat.algorithms.structures.permutations import inverse
from gdformat.model.isomorphism.answers import CanonicalAnswer, IsomorphismAnswer, by_verb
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
from gdformat.solvers.isomorphism.canonical_form import colours_by_label, composed
from gdformat.solvers.task import AnySolver, Solution, Solver, Task


def _labeller(subject: AnyGraph, budget: Budget) -> Labeller:
    return Labeller(subject.layers, first_colours(subject), budget)


def _canonical(
    subject: AnyGraph, labeller: Labeller, budget: Budget
) -> tuple[Sequence[Sequence[int]], list[int], SearchEvidence]:
    """The sections of the code, the labelling and the evidence. `labeller` is the subject's own."""
    if not isinstance(subject, AnyMultigraph):
        lengths, rows, labelling = labeller.label()
        return (lengths, rows), labelling, _evidence(labeller)
    reduction = Reduction(subject.edges, labeller.partition.places())
    labeller = Labeller(reduction.layers, reduction.colours, budget)
    labels = reduction.labelling(inverse(array("i", labeller.label()[2])))
    return sections_of(subject.edges.relabelled(labels)), labels.tolist(), _evidence(labeller)


def _canonize(task: Task[AnyGraph]) -> Solution:
    subject = task.inputs[0]
    try:
        sections, labelling, evidence = _canonical(subject, _labeller(subject, task.budget), task.budget)
    except OutOfBudget:
        return Solution(CanonicalAnswer(), SearchEvidence(), decided=False)
    code = format_code(str(task.parameters.class_), sections, colours_by_label(subject, labelling))
    return Solution(CanonicalAnswer(code, labelling), evidence)


def _compare(task: Task[AnyGraph]) -> Solution:
    """A "no" takes the cheapest evidence that there is."""
    first, second = task.inputs
    no = IsomorphismAnswer(False)
    if (first.n, first.m) != (second.n, second.m):
        return Solution(no, DifferenceWitness("sizes"))
    if _degrees(first) != _degrees(second):
        return Solution(no, DifferenceWitness("degrees"))
    one, other = (_labeller(each, task.budget) for each in task.inputs)
    if one.partition.quotient() != other.partition.quotient():
        return Solution(no, DifferenceWitness("refinement"))
    try:
        sections, labelling, evidence = _canonical(first, one, task.budget)
        other_sections, other_labelling, other_evidence = _canonical(second, other, task.budget)
    except OutOfBudget:
        return Solution(IsomorphismAnswer(), DifferenceWitness(), decided=False)
    if sections != other_sections:  # Labels rise with colours, of which both have the same.
        return Solution(no, DifferenceWitness("codes", evidence, other_evidence))
    return Solution(IsomorphismAnswer(True, composed(labelling, other_labelling)), DifferenceWitness())


def _degrees(subject: AnyGraph) -> dict[tuple[int, ...], int]:
    degrees = [map(sub, layer.start[1:], layer.start) for layer in subject.layers]
    return dict(Counter(zip(subject.colours or [0] * subject.n, *degrees, strict=True)))


def _evidence(labeller: Labeller) -> SearchEvidence:
    return SearchEvidence([Automorphism(*each) for each in labeller.automorphisms])


_OPTIONS = ("time_limit", "effort")
_PAIR: list[AnySolver] = [Solver(_compare, options=_OPTIONS), Solver(_canonize, options=_OPTIONS)]
SOLVERS = by_verb(_PAIR, "graph", "digraph")
