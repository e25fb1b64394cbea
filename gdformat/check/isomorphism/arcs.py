"""The codes of the six circular-arc classes, from the sorted PC tree of a clique or neighbourhood matrix."""

from array import array

from gdformat.check.arcs.intersections import pair_against_graph, pair_between, taken
from gdformat.check.arcs.matrices import class_matrix
from gdformat.check.arcs.recognition import check_modelled, check_round
from gdformat.check.isomorphism.claims import Scheme, colours_of, not_isomorphism
from gdformat.check.isomorphism.runs import check_count, read_runs, runs_code, sorted_runs
from gdformat.check.mappings import bad_code, check_defines, not_encoded
from gdformat.check.replays.isomorphism.round_order import complement_arcs, kept_entries
from gdformat.check.report import Refuted, Report, Unchecked
from gdformat.check.subproblem import Checkers, check_subproblem
from gdformat.model.arcs.classes import FORMS, MODELLED, ROUND
from gdformat.model.arcs.model import ArcModel
from gdformat.model.graph import Graph
from gdformat.model.isomorphism.arcs import ModelEvidence, RoundEvidence
from gdformat.model.matrix import Runs

Subject = Graph | ArcModel


def code_of(report: Report, subject: Subject, evidence: ModelEvidence | RoundEvidence) -> str | None:
    class_ = str(report.parameters.class_)
    answer = evidence.recognition
    if not answer:
        raise Unchecked("the witness has no model, order or obstruction; `certify` adds one")
    witness = evidence.witness if isinstance(evidence, RoundEvidence) else None
    checker = check_round if isinstance(evidence, RoundEvidence) else check_modelled
    form = FORMS[str(report.parameters.class_)]
    check_subproblem(report, checker, form, subject, answer, witness, "/recognition")
    if not answer.member:
        return None
    matrix, order = class_matrix(class_, subject, answer, witness, report.limits)
    colours = colours_of(subject)
    if order is None:
        runs = sorted_runs(report, matrix, evidence.tree, colours, [0] * matrix.places)[1]
        rows = sorted([(*run, colour) for run, colour in zip(runs, colours, strict=True)])
        return runs_code(class_, matrix.places, rows, [row[2] for row in rows])

    n = subject.n
    column_place, runs = sorted_runs(report, matrix, evidence.tree, colours, [colours[vertex] for vertex in order])
    place = [0] * n
    for vertex, at in zip(order, column_place, strict=True):
        place[vertex] = at
    if class_ != "convex-round":
        runs = [((start + length) % n, n - length) for start, length in runs]
    count, entries = kept_entries(place, runs, colours)
    by_label = [entry[3] for entry in entries]
    if class_ == "convex-round":
        return runs_code(class_, count, [entry[1:3] for entry in entries], by_label)
    return runs_code(class_, *complement_arcs(count, entries), by_label)


def check_encodes(report: Report, subject: Subject, sections: list[list[int]], labelling: list[int]) -> None:
    runs = read_runs(sections)
    if report.parameters.class_ == "convex-round":
        assert isinstance(subject, Graph)  # The class takes no models.
        check_defines(subject, _graph_of_neighbours(runs, subject.m), labelling)
        return
    if runs.places > 2 * len(runs.start) + 1 or 0 in runs.length:
        raise bad_code("there are at most 2n + 1 points, and no arc is empty")
    check_count(runs, subject.n)
    if pair := _differing_pair(subject, taken(runs, array("i", labelling))):
        raise not_encoded(pair)


def _graph_of_neighbours(runs: Runs, edges: int) -> Graph:
    n, points = len(runs.start), runs.places
    rows = list(enumerate(zip(runs.start, runs.length, strict=True)))
    if points > n or any((label - start) % points < length for label, (start, length) in rows[:points]):
        raise bad_code("there are at most n points, and no label is in its own run")
    if sum(runs.length) > 2 * edges:
        raise Refuted("answer.not-encoded", "/answer/code", "the code's graph is larger than the input")
    return Graph.from_edges(
        n, ((label, (start + i) % points) for label, (start, length) in rows for i in range(length))
    )


def _differing_pair(subject: Subject, arcs: Runs) -> tuple[int, int] | None:
    return pair_against_graph(subject, arcs) if isinstance(subject, Graph) else pair_between(subject.runs, arcs)


class ArcScheme(Scheme):
    """The edges of a model are never built."""

    def check_edges(self, first: Subject, second: Subject, mapping: list[int]) -> None:
        if isinstance(second, ArcModel):
            if pair := _differing_pair(first, taken(second.runs, array("i", mapping))):
                raise not_isomorphism(pair)
        elif isinstance(first, ArcModel):
            source = array("i", sorted(range(first.n), key=mapping.__getitem__))
            if pair := pair_against_graph(second, taken(first.runs, source)):
                raise not_isomorphism([source[vertex] for vertex in pair])
        else:
            super().check_edges(first, second, mapping)


ARC_SCHEME = ArcScheme(code_of, check_encodes)


CHECKERS: Checkers = ARC_SCHEME.checkers(*MODELLED, *ROUND)
