"""The chromatic number and polynomial, and defective colourings."""

from contextlib import suppress
from functools import cached_property

from msgspec import UNSET

from gdformat.algorithms.budget import OutOfBudget
from gdformat.algorithms.optimisation.bounds import colouring as cheap
from gdformat.algorithms.optimisation.programmes.colouring import chromatic_polynomial, fewest_colours
from gdformat.algorithms.optimisation.programmes.degrees import Degrees, OneColourEach
from gdformat.algorithms.proofs.cadical import Cadical
from gdformat.model.decimals import decimal_text
from gdformat.model.encodings.colouring import encode_colouring, encode_defect
from gdformat.model.graph import Graph
from gdformat.model.optimisation import ColouringAnswer, ColouringWitness, PolynomialAnswer, TreeWitness
from gdformat.model.proofs.cnf import Cnf
from gdformat.solvers.optimisation.search import OPTIONS, Run, bounds, completing
from gdformat.solvers.proofs import Minimum
from gdformat.solvers.task import Solution, Solver, Solvers, Task


def _greedy(run: Run) -> tuple[list[tuple[int, int]], list[int], list[int]]:
    """A smallest-last order, its colouring, and a clique."""
    graph = run.graph.layers[0]
    order = cheap.smallest_first(graph)
    colouring = cheap.first_fit(graph, order, [-1] * graph.n)
    return order, colouring, cheap.large_clique(graph, order, len(set(colouring)), run.cheaply(500))


class _FewestColours(Minimum[list[int]]):
    def __init__(self, task: Task[Graph], colouring: list[int], clique: list[int], goal: int | None) -> None:
        super().__init__(task, colouring, len(clique), goal)
        self.graph = task.inputs[0]
        self._clique = clique

    @cached_property
    def fixed_clique(self) -> list[int]:
        budget = self.task.budget.share(0.25, min(100 * (self.graph.n + self.graph.m), 200_000))
        return cheap.tightest_clique(self.graph.adjacency, self._clique, budget)

    def cost(self, solution: list[int]) -> int:
        return len(set(solution))

    def size(self, most: int) -> int:
        return most * (self.graph.n + self.graph.m)

    def encode(self, most: int) -> Cnf:
        return encode_colouring(self.new_formula(), self.graph, most, self.fixed_clique)

    def read(self, solver: Cadical, most: int) -> list[int]:
        return _colouring_in(solver, self.graph.n, most)


class _LeastDefect(Minimum[list[int]]):
    def __init__(self, task: Task[Graph], colours: int, colouring: list[int], shown: int, goal: int | None) -> None:
        self.graph = task.inputs[0]
        self.colours = colours
        super().__init__(task, colouring, shown, goal)

    def cost(self, solution: list[int]) -> int:
        return cheap.defect_of(self.graph.adjacency, solution)

    def size(self, most: int) -> int:
        return self.colours * (self.graph.n + 2 * self.graph.m * (most + 2))

    def encode(self, most: int) -> Cnf:
        return encode_defect(self.new_formula(), self.graph, self.colours, most)

    def read(self, solver: Cadical, most: int) -> list[int]:
        return _colouring_in(solver, self.graph.n, self.colours)


def _colouring_in(solver: Cadical, n: int, colours: int) -> list[int]:
    has = solver.true_among(range(1, n * colours + 1))
    return [has.index(True, v * colours) - v * colours for v in range(n)]


def _chromatic_number(task: Task[Graph], goal: int | None = None) -> Solution:
    run = Run(task)
    order, colouring, clique = _greedy(run)
    best = _FewestColours(task, colouring, clique, goal)
    replay = ColouringWitness()

    def backtrack_and_fill_tables() -> None:
        budget = run.cheaply(2000)
        with suppress(OutOfBudget):
            while not best.is_decided:
                upper = best.upper
                if fewer := cheap.colour_with(best.graph.adjacency, order, upper - 1, budget):
                    best.offer(fewer)
                else:
                    best.replayed = upper
        if not best.is_decided:
            best.offer(fewest_colours(run.parse, run.meter, best.upper - 1) or best.solution)
            best.replayed, replay.tree = best.upper, run.tree

    if colouring and not run.uses_bounds:
        with run:
            best.solution = fewest_colours(run.parse, run.meter, best.upper) or colouring
            best.upper = best.replayed = best.cost(best.solution)
            replay.tree = run.tree
    else:
        run.race(best, backtrack_and_fill_tables)
    if proof := best.useful_proof:
        witness = ColouringWitness(best.fixed_clique, proof=proof)
    else:
        witness = replay if best.needs_replay else ColouringWitness(clique)
    return run.solution(ColouringAnswer(*bounds(best.lower, best.upper), best.solution), witness)


def _chromatic_polynomial(task: Task[Graph]) -> Solution:
    run = Run(task, has_formula=False)
    with run:
        coefficients = chromatic_polynomial(run.parse, run.meter, run.graph.m) if run.graph.n else [1]
        return Solution(PolynomialAnswer(list(map(decimal_text, coefficients))), TreeWitness(run.tree))
    return run.solution(PolynomialAnswer(), TreeWitness())


def _defective_colouring(task: Task[Graph], goal: int | None = None) -> Solution:
    run = Run(task)
    graph = task.inputs[0].adjacency
    colours = max(min(task.parameters.colours or 1, graph.n), 1)
    _, proper, clique = _greedy(run)
    by_clique = max(len(clique) - 1, 0) // colours
    colouring = [0] * graph.n
    if run.uses_bounds:
        colouring = cheap.spread_colours(graph, proper, colours, by_clique, run.cheaply(100))
    best = _LeastDefect(task, colours, colouring, by_clique, goal)

    def fill_tables() -> None:
        while not best.is_decided:
            # Tables grow with the bound.
            bound = best.upper - 1 if run.uses_bounds else (3 * best.replayed + best.upper) // 4
            chosen = Degrees(run.parse, run.meter, OneColourEach(colours), bound).solution()
            if chosen is None:
                best.replayed = bound + 1
            else:
                best.offer([colour for (colour,) in chosen])

    run.race(best, fill_tables)
    witness = ColouringWitness(clique, proof=best.useful_proof or UNSET)
    if best.needs_replay:
        witness = ColouringWitness(tree=run.tree)
    return run.solution(ColouringAnswer(*bounds(best.lower, best.upper), best.solution), witness)


SOLVERS: Solvers = {
    "chromatic-polynomial": Solver(_chromatic_polynomial, options=OPTIONS),
    "chromatic-number": Solver(_chromatic_number, completing(_chromatic_number, "colouring"), options=OPTIONS),
    "defective-colouring": Solver(_defective_colouring, completing(_defective_colouring, "colouring"), options=OPTIONS),
}
