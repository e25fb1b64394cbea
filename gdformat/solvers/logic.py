"""The problems that a formula states."""

from msgspec import UNSET, UnsetType

from gdformat.algorithms.logic import problems
from gdformat.algorithms.logic.cost import evaluation_steps
from gdformat.algorithms.logic.problems import ModelCheck, Satisfying, holds_without_vertices
from gdformat.algorithms.optimisation.programmes.degrees import Degrees
from gdformat.algorithms.proofs.cadical import Cadical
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
from gdformat.model.rank.decomposition import RankDecomposition
from gdformat.solvers.optimisation.search import OPTIONS, Run, bounds, completing
from gdformat.solvers.proofs import Decision
from gdformat.solvers.task import Options, Solution, Solver, Solvers, Task

_Choices = list[tuple[int, ...]]  # For each vertex, the sets that it is in.
_Sets = dict[str, list[int]]
_PLAIN_STEPS = 10_000_000  # Half of what the checker spends by default.
_MOST_ON_A_TREE = 30_000  # Finding the classes of more vertices takes the checker about as many.


def _formula(task: Task[Graph | Digraph]) -> Formula:
    return parse_formula(task.parameters.formula or "")


def _some_model(run: Run) -> tuple[Satisfying, _Choices | None]:
    formula = _formula(run.task)
    rule = Satisfying(*solution_sets(formula), run.meter, len(formula.free))
    if not run.graph.n:
        return rule, [] if holds_without_vertices(formula) else None
    return rule, ModelCheck(run.parse, run.meter, rule).solution()


def _sets(rule: Satisfying, choices: _Choices) -> _Sets:
    return {name: [vertex for vertex, sets in enumerate(choices) if i in sets] for i, name in enumerate(rule.names)}


def _guide(run: Run, plain_steps: int) -> RankDecomposition | UnsetType:
    """The tree, unless the checker is sure to manage without it. The certificate then stays in version 1."""
    return run.tree if plain_steps > _PLAIN_STEPS and run.graph.n > 1 else UNSET


def _steps_to_confirm(run: Run, is_search: bool) -> int:
    """Those of a plain search for the solution sets, or of evaluating the formula on them."""
    names, body = solution_sets(_formula(run.task))
    if not is_search and is_first_order(body) and run.graph.n > _MOST_ON_A_TREE:
        return 0
    return evaluation_steps(run.graph.layers, body, len(names) * is_search)


class _Model(Decision[_Sets]):
    def __init__(self, task: Task[Graph | Digraph]) -> None:
        super().__init__(task)
        self.graph = task.inputs[0]
        self.names, self.body = solution_sets(_formula(task))

    def size(self) -> int:
        return evaluation_steps(self.graph.layers, self.body)

    def encode(self) -> Cnf:
        return encode_formula(self.new_formula(), self.graph, self.names, self.body)

    def read(self, solver: Cadical) -> _Sets:
        n = self.graph.n
        has = solver.true_among(range(1, len(self.names) * n + 1))
        return {name: [v for v in range(n) if has[i * n + v]] for i, name in enumerate(self.names)}


def _check(task: Task[Graph | Digraph]) -> Solution:
    search = _Model(task)
    run = Run(task, counts_matter=False, has_formula=is_first_order(search.body))
    steps = 0  # Of the checker's plain evaluation, where the tree could take its place.

    def fill_tables() -> None:
        nonlocal steps
        rule, choices = _some_model(run)
        search.solution = None if choices is None else _sets(rule, choices)
        search.is_replayed = choices is None
        steps = _steps_to_confirm(run, search.is_replayed)

    run.race(search, fill_tables, lambda: steps > _PLAIN_STEPS)
    if search.proof:
        return Solution(SatisfiedAnswer(False), SatisfiedWitness(proof=search.proof))
    if not search.is_decided:
        return run.solution(SatisfiedAnswer(), SatisfiedWitness())
    answer = SatisfiedAnswer(False) if search.solution is None else SatisfiedAnswer(True, search.solution)
    return run.solution(answer, SatisfiedWitness(_guide(run, steps)))


def _min_degree(task: Task[Graph | Digraph], goal: int | None = None) -> Solution:
    answer, witness = MinDegreeAnswer(), FormulaWitness()
    with Run(task, has_formula=False) as run:
        rule, choices = _some_model(run)
        if choices is None:
            return Solution(MinDegreeAnswer(exists=False), FormulaWitness(_guide(run, _steps_to_confirm(run, True))))
        lower = 0
        while True:
            upper = _degree(run, rule, choices)
            answer = MinDegreeAnswer(*bounds(lower, upper), True, _sets(rule, choices))
            witness = FormulaWitness(_guide(run, _steps_to_confirm(run, lower > 0)))
            if lower == upper:
                break
            bound = min(2 * lower, (lower + upper) // 2)  # Tables grow with the bound.
            better = Degrees(run.parse, run.meter, rule, bound).solution()
            lower, choices = (bound + 1, choices) if better is None else (lower, better)
    return run.solution(answer, witness)


def _degree(run: Run, rule: Satisfying, choices: _Choices) -> int:
    near = ({z for layer in run.graph.layers for z in layer.neighbours(v)} for v in range(run.graph.n))
    pairs = zip(choices, near, strict=True)
    return max((sum(i in choices[z] for z in zs) for sets, zs in pairs for i in sets if i < rule.counted), default=0)


def _partition(task: Task[Graph | Digraph]) -> Solution:
    counting = task.options.count
    with Run(task, has_formula=False) as run:
        n, formula = run.graph.n, _formula(task)
        if not n:
            return Solution(PartitionAnswer([0], [[]], ["1"] if counting else UNSET), FormulaWitness())
        rule = problems.part_rule(run.parse, run.meter, formula)
        partitions = problems.partitions(run.parse, run.meter, rule)
        answer = PartitionAnswer([len(parts) for parts in partitions], partitions)
        if counting:
            answer.counts = [decimal_text(c) for c in problems.partition_counts(run.parse, run.meter, rule) if c]
        steps = evaluation_steps(run.graph.layers, formula) * n * len(partitions)
        if counting or len(partitions) < n:
            steps += evaluation_steps(run.graph.layers, formula, 1) + 3 ** min(n, 40)
        return Solution(answer, FormulaWitness(_guide(run, steps)))
    return run.solution(PartitionAnswer(), FormulaWitness())


def _has_counts_as_asked(options: Options, answer: PartitionAnswer) -> bool:
    return options.count == (answer.counts is not UNSET)


SOLVERS: Solvers = {
    "mso-check": Solver(_check, options=OPTIONS),
    "mso-partition": Solver(_partition, accepts=_has_counts_as_asked, options=(*OPTIONS, "count")),
    "mso-min-degree": Solver(_min_degree, completing(_min_degree, "exists", "sets"), options=OPTIONS),
}
