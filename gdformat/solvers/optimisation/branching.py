"""Hamiltonian paths, and outbranchings with few leaves."""

from itertools import compress

from msgspec import UNSET
from msgspec.structs import replace

from gdformat.algorithms.optimisation.bounds.branching import crowded_set, few_leaves, roots_or_apart
from gdformat.algorithms.optimisation.bounds.separators import separator
from gdformat.algorithms.optimisation.programmes.branching import outbranching
from gdformat.algorithms.proofs.cadical import Cadical
from gdformat.model.encodings.branching import BranchingFormula
from gdformat.model.graph import Digraph, Graph
from gdformat.model.optimisation import BranchingAnswer, BranchingWitness, PathAnswer
from gdformat.model.proofs.cnf import Cnf
from gdformat.solvers.optimisation.search import OPTIONS, Run
from gdformat.solvers.proofs import Decision
from gdformat.solvers.task import Solution, Solver, Solvers, Task


class _Branching(Decision[list[int]]):
    """Cycles are ruled out as they turn up. In a path, the parity of the places rules out all odd ones at once."""

    def __init__(self, task: Task[Graph | Digraph], leaves: int) -> None:
        super().__init__(task)
        self.graph = task.inputs[0]
        self.leaves = leaves
        self.moduli = [2] if leaves == 1 else []
        self.cuts: list[list[int]] = []

    def size(self) -> int:
        return 40 * (self.graph.n + self.graph.m)

    def encode(self) -> Cnf:
        self._formula = BranchingFormula(self.new_formula(), self.graph, self.leaves, self.moduli)
        return self._formula.cnf

    def read(self, solver: Cadical) -> list[int] | None:
        arcs = self._formula.arc
        parents = list(range(self.graph.n))
        for parent, vertex in compress(arcs, solver.true_among(list(arcs.values()))):
            parents[vertex] = parent
        cycles = _cycles(parents)
        for cycle in cycles:
            self._formula.add_cut(cycle)
            self.cuts.append(cycle)
        return None if cycles else parents


def _cycles(parents: list[int]) -> list[list[int]]:
    """Those of more than one vertex."""
    cycles = []
    reached_from = [-1] * len(parents)
    for start in range(len(parents)):
        vertex, walk = start, []
        while reached_from[vertex] < 0:
            reached_from[vertex] = start
            walk.append(vertex)
            vertex = parents[vertex]
        if reached_from[vertex] == start and parents[vertex] != vertex:
            cycles.append(sorted(walk[walk.index(vertex) :]))
    return cycles


def _outbranching(task: Task[Graph | Digraph], leaves: int | None = None) -> Solution:
    run = Run(task)
    leaves = leaves or task.parameters.leaves or 0
    layers = run.graph.layers
    if not run.graph.n:
        return Solution(BranchingAnswer(True, []), BranchingWitness())
    roots, apart = roots_or_apart(layers)
    crowded = None if apart else crowded_set(layers[0], leaves, run.cheaply(50))
    reason = BranchingWitness(apart) if apart else crowded and BranchingWitness(crowded=crowded)
    if reason and run.uses_bounds:
        return Solution(BranchingAnswer(False), reason)
    if run.uses_bounds and leaves and (parents := few_leaves(layers, roots, leaves, run.rng, run.cheaply(100))):
        return Solution(BranchingAnswer(True, parents), BranchingWitness())
    if run.method in (None, "sat") and (removed := separator(layers, leaves, run.cheaply(50))) is not None:
        return Solution(BranchingAnswer(False), BranchingWitness(separator=removed))
    search = _Branching(task, leaves)

    def fill_tables() -> None:
        search.solution = outbranching(run.parse, run.meter, layers[0], leaves)
        search.is_replayed = search.solution is None

    run.race(search, fill_tables)
    if search.solution is not None:
        return Solution(BranchingAnswer(True, search.solution), BranchingWitness())
    if search.proof:
        witness = BranchingWitness(proof=search.proof, moduli=search.moduli or UNSET, cuts=search.cuts or UNSET)
        return Solution(BranchingAnswer(False), witness)
    if search.is_replayed:
        return run.solution(BranchingAnswer(False), reason or BranchingWitness(tree=run.tree))
    return run.solution(BranchingAnswer(), BranchingWitness())


def _path(task: Task[Graph | Digraph]) -> Solution:
    solution = _outbranching(task, 1)
    found = solution.answer
    assert isinstance(found, BranchingAnswer)
    if found.parents is UNSET:
        return replace(solution, answer=PathAnswer(found.exists))
    following = {parent: vertex for vertex, parent in enumerate(found.parents) if parent != vertex}
    path = [vertex for vertex, parent in enumerate(found.parents) if parent == vertex]
    while len(path) < len(found.parents):
        path.append(following[path[-1]])
    return replace(solution, answer=PathAnswer(True, path))


SOLVERS: Solvers = {
    "hamiltonian-path": Solver(_path, options=OPTIONS),
    "min-leaf-outbranching": Solver(_outbranching, options=OPTIONS),
}
