"""Maximum cuts."""

from itertools import compress

from msgspec import UNSET

from gdformat.algorithms.optimisation.bounds.cut import conflicts, cut_size, large_cut
from gdformat.algorithms.optimisation.programmes.cut import MaxCut
from gdformat.algorithms.proofs.cadical import Cadical
from gdformat.model.encodings.cut import encode_cut
from gdformat.model.errors import MalformedError
from gdformat.model.graph import Digraph, Graph
from gdformat.model.messages import Flag, Message
from gdformat.model.optimisation import CutAnswer, CutWitness
from gdformat.model.proofs.cnf import Cnf
from gdformat.solvers.optimisation.search import OPTIONS, Run, bounds, completing
from gdformat.solvers.proofs import Minimum
from gdformat.solvers.task import Solution, Solver, Solvers, Task


def _refuse_weights(task: Task[Graph | Digraph]) -> None:
    dropped = (task.inputs[0].meta or {}).get("dropped")
    if isinstance(dropped, dict) and dropped.get("weights") and not task.options.unweighted:
        message = Message(
            "the input has weights, but max-cut counts edges; pass {} if that is the question", Flag("unweighted", True)
        )
        raise MalformedError("usage", message)


class _FewestMisses(Minimum[list[int]]):
    """A side costs the edges that it does not cut."""

    def __init__(self, task: Task[Graph | Digraph], side: list[int], walks: list[list[int]], goal: int | None) -> None:
        self.graph = task.inputs[0]
        self.walks = walks
        super().__init__(task, side, len(walks), None if goal is None else self.graph.m - goal)

    def cost(self, solution: list[int]) -> int:
        return self.graph.m - cut_size(self.graph.layers, solution)

    def size(self, most: int) -> int:
        return 2 * self.graph.m * (most - len(self.walks) + 4)

    def encode(self, most: int) -> Cnf:
        return encode_cut(self.new_formula(), self.graph, self.graph.m - most, self.walks)

    def read(self, solver: Cadical, most: int) -> list[int]:
        return list(compress(range(self.graph.n), solver.true_among(range(1, self.graph.n + 1))))


def _solve(task: Task[Graph | Digraph], goal: int | None = None) -> Solution:
    run = Run(task)
    layers, m = run.graph.layers, run.graph.m
    walks = conflicts(layers, run.cheaply(50))
    side = large_cut(layers, m - len(walks), run.rng, run.cheaply(30)) if run.uses_bounds else []
    best = _FewestMisses(task, side, walks, goal)

    def fill_tables() -> None:
        best.solution = MaxCut(run.parse, run.meter).side()
        best.upper = best.replayed = best.cost(best.solution)

    run.race(best, fill_tables)
    witness = CutWitness(tree=run.tree) if best.needs_replay else CutWitness(walks, proof=best.useful_proof or UNSET)
    return run.solution(CutAnswer(*bounds(m - best.upper, m - best.lower), best.solution), witness)


SOLVERS: Solvers = {
    "max-cut": Solver(
        _solve, completing(_solve, "side", limit="upper_bound"), admit=_refuse_weights, options=(*OPTIONS, "unweighted")
    ),
}
