"""The problems that a formula states. Evaluating a first-order formula on given sets needs no search, and proves."""

from collections.abc import Callable, Collection, Iterable, Mapping
from contextlib import suppress

from msgspec import UNSET, UnsetType

from gdformat.check.optimisation.bounds import Bounds, beaten
from gdformat.check.proofs.lrat import check_proof
from gdformat.check.replays.logic.evaluation import YES, Evaluator, Scope, chosen
from gdformat.check.replays.logic.on_tree import TreeEvaluator
from gdformat.check.replays.logic.subsets import count_over_subsets
from gdformat.check.report import Refuted, Report, Unchecked
from gdformat.check.subproblem import Checkers
from gdformat.model.decimals import decimal_text
from gdformat.model.encodings.logic import encode_formula
from gdformat.model.graph import Digraph, Graph
from gdformat.model.logic.answers import (
    FormulaWitness,
    MinDegreeAnswer,
    PartitionAnswer,
    SatisfiedAnswer,
    SatisfiedWitness,
)
from gdformat.model.logic.formula import Formula, is_first_order, parse_formula, solution_sets
from gdformat.model.proofs.cnf import Cnf

_Sets = Mapping[str, Collection[int]]


class _TooSlow(Exception):
    """Plain evaluation has had its share of the steps."""


def check_model(report: Report, graph: Graph | Digraph, answer: SatisfiedAnswer, witness: SatisfiedWitness) -> None:
    with report.claim("existence"):
        if answer.exists is False and answer.sets is UNSET and witness.proof:
            names, body = solution_sets(_formula(report))
            if not is_first_order(body):
                message = "a proof goes only with a formula whose set quantifiers are all leading and existential"
                raise Refuted("witness.proof", "/witness/proof", message)
            check_proof(report, encode_formula(Cnf(report.charge), graph, names, body), witness.proof)
        else:
            _check_existence(report, graph, answer.exists, answer.sets, witness)


def check_min_degree(report: Report, graph: Graph | Digraph, answer: MinDegreeAnswer, witness: FormulaWitness) -> None:
    bounds = Bounds(answer)
    formula = _formula(report)

    def degree(sets: Iterable[set[int]], spend: Callable[[int], None]) -> int:
        """The greatest within any of the sets. An arc either way makes a neighbour."""
        greatest = 0
        for inside in sets:
            for v in inside:
                spend(1 + graph.layers[0].degree(v) // 8)
                near = inside.intersection(graph.layers[0].neighbours(v) + graph.layers[-1].neighbours(v))
                greatest = max(greatest, len(near))
        return greatest

    def certain_degree(scope: Scope) -> int:
        sets = ({v for v, membership in scope[name].items() if membership == YES} for name in formula.free)
        return degree(sets, report.spend)

    with report.claim("feasible"):
        bounds.check_order()
        if answer.exists is not True and (bounds.limit, bounds.reached) != (None, None):
            raise Refuted("answer.inconsistent", "/answer", "a value or a bound goes only with `exists`: true")
        if (sets := _check_existence(report, graph, answer.exists, answer.sets, witness)) is not None:
            bounds.attained_by(degree((set(sets[name]) for name in formula.free), report.charge))
    if answer.exists is False:
        if report.holds("feasible"):
            with report.claim("optimal"):
                report.spend(0)  # With no solution there is nothing to beat.
        return
    with report.claim("optimal"):
        limit = bounds.limit_to_prove()
        if limit and (on_tree := _on_tree(report, graph, witness)):
            if on_tree.has_degree(formula, limit - 1):
                raise beaten(f"there are sets of degree {limit - 1} or less")
        elif limit:
            models = Evaluator(report.spend, graph).models
            for better in models(*solution_sets(formula), {}, lambda each: certain_degree(each) < limit):
                raise beaten(f"there are sets of degree {certain_degree(better)}")
        bounds.require_met()


def _formula(report: Report) -> Formula:
    return parse_formula(report.parameters.formula or "")


def _on_tree(report: Report, graph: Graph | Digraph, witness: FormulaWitness) -> TreeEvaluator | None:
    if witness.tree and witness.tree.n != graph.n:
        raise Refuted("witness.tree", "/witness/tree", f"the tree has {witness.tree.n} leaves, not {graph.n}")
    return TreeEvaluator(report, graph, witness.tree) if witness.tree and graph.n > 1 else None


def _check_existence(
    report: Report,
    graph: Graph | Digraph,
    exists: bool | UnsetType,
    sets: dict[str, list[int]] | UnsetType,
    witness: FormulaWitness,
) -> _Sets | None:
    """The sets of a "yes", or None for a "no"."""
    formula = _formula(report)
    names, body = solution_sets(formula)
    if exists is not True and sets is not UNSET:
        raise Refuted("answer.inconsistent", "/answer/sets", "sets go only with `exists`: true")
    if exists is UNSET:
        raise Unchecked("the answer is left open")
    if not exists:
        if on_tree := _on_tree(report, graph, witness):
            is_satisfiable = on_tree.is_satisfiable(formula)
        else:
            is_satisfiable = next(Evaluator(report.spend, graph).models(names, body, {}), None) is not None
        if is_satisfiable:
            raise Refuted("answer.exists", "/answer/exists", "the formula can be satisfied")
        return None
    if sets is UNSET and names:
        raise Unchecked("the answer lacks its sets; `certify` adds them")
    sets = sets or {}
    if sets.keys() != set(names) or any(len(set(s)) < len(s) or max(s) >= graph.n for s in sets.values() if s):
        message = f"give distinct vertices of the graph for just these sets: {', '.join(names) or 'none'}"
        raise Refuted("answer.set", "/answer/sets", message)
    if _first_to_fail(report, graph, body, [sets], witness) is not None:
        raise Refuted("answer.not-model", "/answer/sets", "the formula is false" + " of these sets" * bool(names))
    return sets


def _first_to_fail(
    report: Report, graph: Graph | Digraph, formula: Formula, choices: list[_Sets], witness: FormulaWitness
) -> _Sets | None:
    """The first choice of sets of which the formula is false. Beside a tree, plain evaluation gets a few steps only."""
    left = report.limits.steps // 8

    def charge_a_few(steps: int) -> None:
        nonlocal left
        left -= steps
        if left < 0:
            raise _TooSlow
        report.charge(steps)

    def plainly(spend: Callable[[int], None]) -> _Sets | None:
        holds = Evaluator(spend, graph).holds
        return next((sets for sets in choices if not holds(formula, {n: chosen(s) for n, s in sets.items()})), None)

    if is_first_order(formula):
        with suppress(_TooSlow):
            return plainly(charge_a_few if witness.tree and not report.proofs_only else report.charge)
    if on_tree := _on_tree(report, graph, witness):
        return next((sets for sets in choices if not on_tree.holds(formula, sets)), None)
    return plainly(report.spend)


def check_partition(report: Report, graph: Graph | Digraph, answer: PartitionAnswer, witness: FormulaWitness) -> None:
    formula = _formula(report)
    (name,) = formula.free
    values = answer.values or []
    with report.claim("feasible"):
        lengths = {len(each) for each in (values, answer.partitions, answer.counts) if each is not UNSET}
        if values != sorted(set(values)) or len(lengths) > 1:
            raise Refuted("answer.inconsistent", "/answer", "the values must rise, each with one partition and count")
        if answer.values is UNSET or answer.partitions is UNSET:
            raise Unchecked("the answer lacks its values or its partitions")
        for i, (value, parts) in enumerate(zip(values, answer.partitions, strict=True)):
            listed = sorted(vertex for part in parts for vertex in part)
            if len(parts) != value or not all(parts) or listed != list(range(graph.n)):
                message = f"this is no partition of the vertices into {value} parts"
                raise Refuted("answer.partition", f"/answer/partitions/{i}", message)
        distinct = dict.fromkeys(tuple(part) for parts in answer.partitions for part in parts)
        if failed := _first_to_fail(report, graph, formula, [{name: part} for part in distinct], witness):
            raise Refuted("answer.not-model", "/answer/partitions", "the formula is false of {{{all}}}", failed[name])
    if not report.holds("feasible"):
        return
    with report.claim("complete"):
        if len(values) < max(graph.n, 1) or answer.counts is not UNSET:
            on_tree = _on_tree(report, graph, witness)
            counts = on_tree.count_partitions(formula) if on_tree else count_over_subsets(report, graph, name, formula)
            for missing in sorted(counts.keys() - values):
                raise Refuted("answer.incomplete", "/answer/values", f"there is a partition into {missing} parts")
            for i, count in enumerate(answer.counts or ()):
                if count != (right := decimal_text(counts[values[i]])):
                    raise Refuted("answer.count", f"/answer/counts/{i}", f"the number of partitions is {right}")


CHECKERS: Checkers = {"mso-check": check_model, "mso-partition": check_partition, "mso-min-degree": check_min_degree}
