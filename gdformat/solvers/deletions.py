"""The fewest deletions that leave a member: one search, which takes the recogniser of any class."""

from contextlib import closing, suppress
from functools import partial
from typing import Any

from msgspec import UNSET
from msgspec.structs import replace

from gdformat.algorithms.budget import Budget, OutOfBudget
from gdformat.algorithms.deletions.hitting import Vertices
from gdformat.algorithms.deletions.obstructions import Obstructions
from gdformat.algorithms.deletions.search import Deletions
from gdformat.algorithms.proofs.cadical import EXTRA, ProofTooLong, is_installed
from gdformat.model.deletions import DeletionsAnswer, DeletionsWitness, others
from gdformat.model.document import Record
from gdformat.model.encodings.hitting_set import encode_hitting_set
from gdformat.model.errors import MalformedError
from gdformat.model.graph import Graph
from gdformat.model.matrix import Matrix
from gdformat.model.messages import Flag, Mention, Message
from gdformat.model.parts import Parts
from gdformat.model.proofs.proof import Proof
from gdformat.solvers.proofs import FormulaTooLarge, Search, Slices
from gdformat.solvers.task import SEARCH, AnySolver, Solution, Solver, Task

Subject = Graph | Matrix
_PATIENCE = 8  # The local search gives up after so many failures in a row, each twice as long as the last.


class _Undecided(OutOfBudget):
    """The recogniser gave up on a part."""


class _Search(Search):
    """With a `goal`, the lower bound is raised no further than that."""

    def __init__(self, recogniser: AnySolver, task: Task[Subject], goal: int | None = None) -> None:
        super().__init__(task)
        self.recogniser = recogniser
        self.goal = goal
        self.obstructions = Obstructions(Parts(task.inputs[0]), self.recognise, recogniser.core, task.budget)
        self.best = Deletions(self.obstructions, task.options.seed)
        self.advice: str | None = None
        self._proved = 0
        self._proof: Proof | None = None
        self._proved_of: list[Vertices] = []

    def recognise(self, part: Subject) -> tuple[Any, Record]:
        solution = self.recogniser.solve(replace(self.task, inputs=[part], given=[part]))
        if not solution.decided:
            self.advice = solution.advice
            raise _Undecided
        return solution.answer, solution.witness

    @property
    def lower(self) -> int:
        return max(self._proved, len(self.best.packing))

    @property
    def is_proved(self) -> bool:
        return self.lower >= self.best.upper

    @property
    def is_decided(self) -> bool:
        return self.is_proved

    def run(self) -> None:
        """The two bounds take turns, so that each gets half of the steps."""
        budget = self.task.budget
        with suppress(OutOfBudget), closing(self._by_local_search()) as falling, closing(self.by_sat()) as rising:
            spent = {falling: 0} | ({rising: 0} if self._has_sat() else {})
            self.best.begin()
            self.best.repack()
            while spent and not self.is_proved:
                self.best.pack()
                method, before = min(spent, key=spent.__getitem__), budget.spent
                if not self.is_proved and next(method, None) is None:
                    del spent[method]
                else:
                    spent[method] += budget.spent - before
        self.best.repack()

    def _has_sat(self) -> bool:
        method = self.task.options.method
        if method not in (None, "sat", "bounds"):
            raise MalformedError(
                "usage", Message("{} is sat or bounds for this problem, not {!r}", Mention("method"), method)
            )
        if method == "sat" and not is_installed():
            raise MalformedError("usage", f"the method sat needs {EXTRA}")
        if method == "bounds" or not is_installed():
            self.advice = "a higher lower bound needs SAT" + ("" if is_installed() else f": {EXTRA}")
            return False
        return True

    def _by_local_search(self) -> Slices:
        failures = 0
        while failures < _PATIENCE:
            removed = self.best.guess(self.best.upper - 1, (8 + self.best.upper) << failures)
            failures = failures + 1 if removed is None else 0
            if removed is not None:
                self.best.attempt(removed)
            self.best.repack()
            yield 0

    def by_sat(self) -> Slices:
        """Whether as few as the lower bound hit the known obstructions. If they do, they show more of them."""
        try:
            while self.goal is None or self.lower < self.goal:
                removed = self.best.guess(self.lower, 4 * self.lower + 20)
                if removed is None:
                    yield from self._decide(self.lower)
                else:
                    self.best.attempt(removed)
                yield 0
        except (FormulaTooLarge, ProofTooLong) as limit:
            flag = Flag("max_steps") if isinstance(limit, FormulaTooLarge) else Flag("memory_limit")
            self.advice = Message("the proof of a higher lower bound is too large; {} allows more", flag)

    def _decide(self, most: int) -> Slices:
        self.best.repack()
        if self.lower > most:
            return
        sets = list(dict.fromkeys([*self.best.packing, *self.obstructions.family.sets]))
        formula = self.new_formula()
        formula.spend(sum(map(self.obstructions.parts.steps, sets)))
        with closing(self.solver_for(encode_hitting_set(formula, sets, most))) as solver:
            while (satisfiable := solver.advance()) is None:
                yield 0
                if self.lower > most:
                    return
            if satisfiable:
                vertices = sorted(set().union(*sets))
                chosen = solver.true_among(range(1, len(vertices) + 1))
                self.best.attempt(vertex for vertex, is_chosen in zip(vertices, chosen, strict=True) if is_chosen)
            else:
                self._proof, self._proved, self._proved_of = solver.proof(), most + 1, sets

    def answer(self) -> DeletionsAnswer:
        """Until a member is met, there is the one with no vertices."""
        upper, rest = self.best.upper, self.obstructions.rest
        if rest is UNSET:
            nothing = self.obstructions.parts.on(())
            rest = self.recogniser.solve(replace(self.task, inputs=[nothing], given=[nothing], budget=Budget())).answer
        return DeletionsAnswer(upper if self.is_proved else UNSET, self.lower, upper, self.best.removed, rest)

    def witness(self) -> DeletionsWitness:
        proof = self._proof if self._proved > len(self.best.packing) else None
        sets = self._proved_of if proof else self.best.packing
        return DeletionsWitness([self.obstructions.evidence[vertices] for vertices in sets] or UNSET, proof or UNSET)


def _solve(recogniser: AnySolver, task: Task[Subject]) -> Solution:
    search = _Search(recogniser, task)
    search.run()
    return Solution(search.answer(), search.witness(), search.is_proved, None if search.is_proved else search.advice)


def _complete(recogniser: AnySolver, task: Task[Subject], answer: DeletionsAnswer) -> Solution | None:
    """Another tool's set is kept, and starts the search. None if its value is not the one that the search proves."""
    goal = answer.lower_bound if answer.value is UNSET else answer.value
    reached = answer.upper_bound if answer.value is UNSET else answer.value
    search = _Search(recogniser, task, None if goal is UNSET or goal == reached else goal)
    if answer.removed is not UNSET:
        kept = others(search.best.count, answer.removed)
        try:
            if left := search.obstructions.among(set(kept)):
                return Solution(replace(answer, rest=UNSET), DeletionsWitness([search.obstructions.evidence[left]]))
            if answer.rest is UNSET:
                answer = replace(answer, rest=search.recognise(search.obstructions.parts.on(kept))[0])
        except OutOfBudget:
            return Solution(answer, DeletionsWitness(), False, search.advice)
    search.run()
    own = search.answer()
    if answer.value is not UNSET and own.value not in (UNSET, answer.value):
        return None
    is_beaten = goal is not UNSET and search.best.upper < goal
    is_open = reached is not UNSET and search.lower <= reached < search.best.upper
    if is_beaten or (answer.removed is UNSET and not is_open):
        answer = replace(answer, removed=own.removed, rest=own.rest)
    if goal is UNSET:
        answer = replace(answer, lower_bound=search.lower if reached is UNSET else min(search.lower, reached))
    if reached is UNSET and answer.removed is not UNSET:
        answer = replace(answer, upper_bound=max(len(answer.removed), goal or 0))
    if answer.lower_bound == answer.upper_bound and answer.value is UNSET:
        answer = replace(answer, value=answer.lower_bound)
    is_shown = goal is UNSET or search.lower >= goal
    witness = search.witness()
    return Solution(answer, witness if is_shown else replace(witness, proof=UNSET), is_shown, search.advice)


def deletions_solver(recogniser: AnySolver) -> Solver[Subject, DeletionsAnswer]:
    options = (*SEARCH, "method", "memory_limit")
    return Solver(partial(_solve, recogniser), partial(_complete, recogniser), options=options)
