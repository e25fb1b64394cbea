"""What the solvers on parse trees share: their options, finding the tree, turns with SAT, and giving up."""

from collections.abc import Callable
from contextlib import closing, suppress
from functools import cached_property
from math import inf
from random import Random
from types import TracebackType
from typing import Self

from msgspec import UNSET, UnsetType
from msgspec.structs import replace

from gdformat.algorithms.budget import Budget, OutOfBudget
from gdformat.algorithms.optimisation.programmes.bottom_up import Meter, OutOfMemory
from gdformat.algorithms.optimisation.programmes.planning import quickest_tree
from gdformat.algorithms.proofs.cadical import EXTRA, ProofTooLong, is_installed
from gdformat.algorithms.proofs.turns import Settled, Turns
from gdformat.algorithms.rank.cuts import ranked_cuts
from gdformat.algorithms.rank.parsing import Parse
from gdformat.algorithms.rank.search import RankSearch, decomposition_of
from gdformat.model.answer import Answer
from gdformat.model.document import Record
from gdformat.model.errors import MalformedError
from gdformat.model.graph import Digraph, Graph
from gdformat.model.messages import Flag, Mention, Message, joined
from gdformat.model.optimisation import Bounded
from gdformat.model.rank.decomposition import RankDecomposition
from gdformat.model.rank.parse_tree import BiParseTree, ParseTree
from gdformat.solvers.proofs import FormulaTooLarge, Search, Slices
from gdformat.solvers.rank import tree_for
from gdformat.solvers.task import SEARCH, D, Solution, Task

OPTIONS = ("method", "tree", "memory_limit", *SEARCH)
_WIDEST = 40
_TREE_STEPS = 6_000_000
_QUICK = 20_000  # What is decided in so few steps is as quickly replayed.
_GRACE = 200_000


class TooWide(OutOfBudget):
    """No table at this width could be filled."""


class Run:
    """One solver's run. Leaving `with run:` by a spent budget or full tables is giving up, and is noted."""

    def __init__(self, task: Task[Graph | Digraph], counts_matter: bool = True, has_formula: bool = True) -> None:
        self.task = task
        self._counts_matter = counts_matter
        self.graph = task.inputs[0]
        self.method = _method(task.options.method, has_formula)
        self.uses_bounds = self.method != "parse-tree"
        self.budget = Turns(task.budget)
        self.rng = Random(task.options.seed)
        self.meter = Meter(self.budget, task.options.memory_limit << 20)
        self._given = self._given_tree()
        self._advice: str | None = None
        self._gave_up = False

    def cheaply(self, steps: int) -> Budget:
        """For a bound: so many steps a vertex and edge, and at least a hundred times that."""
        return self.budget.share(0.25, min(steps * (100 + self.graph.n + self.graph.m), 5_000_000))

    @cached_property
    def tree(self) -> RankDecomposition:
        if self._given is not None:
            return self._given
        search = RankSearch(self.graph.layers, self.task.options.seed, _WIDEST + 1, self.budget.share(0.5))
        search.run(self.budget.share(0.5, min(_TREE_STEPS, 10_000 * self.graph.n)))
        joins = search.joins()
        if search.width > len(self.graph.layers):
            joins = quickest_tree(self.graph.layers, joins, self._counts_matter, self.budget.share(1))
        return decomposition_of(self.graph.n, joins)

    @cached_property
    def parse(self) -> Parse:
        cuts = ranked_cuts(self.graph.layers, self.tree.joins, _WIDEST + 1)
        if cuts.width > _WIDEST:
            raise TooWide(Message("it has no tree of width {} or less, which {} could supply", _WIDEST, Flag("tree")))
        return Parse(cuts, self.task.limits)

    def race(self, search: Search, other_methods: Callable[[], None], prefers_proof: Callable[[], bool] = bool) -> None:
        """Give SAT its turns while the other methods run, and all the rest if they give up.

        If they leave a long replay, or the caller `prefers_proof`, SAT gets a few more to make that needless.
        """
        uses_sat = self.method == "sat" or (self.method is None and is_installed())
        with closing(self._sat(search)) as rival, suppress(Settled):
            if uses_sat:
                self.budget.rival, self.budget.rival_spent = rival, 2 * (self.budget.spent + _QUICK)
            if self.method != "sat" and not search.is_proved:
                with self:
                    other_methods()
            spent = self.budget.spent
            if not search.is_decided or self.task.options.proof:
                self.budget.let_rival_reach(inf)
            elif spent > _QUICK or prefers_proof():
                self.budget.let_rival_reach(3 * spent + _GRACE)
        self.budget.rival = iter(())
        self._gave_up = not search.is_decided
        if search.is_decided:
            self._advice = None
        if self.method is None and not uses_sat and not search.is_proved:
            more = self._advice or Message("{} or {} lets it go on", Flag("time_limit"), Flag("effort"))
            self._advice = joined(
                [more if self._gave_up else None, f"a SAT solver may give a proof: {EXTRA} brings one"]
            )

    def _sat(self, search: Search) -> Slices:
        try:
            if not search.is_proved:
                yield from search.by_sat()
        except FormulaTooLarge:
            self._advice = self._advice or Message("its formula for SAT is past {}", Flag("max_steps"))
        except ProofTooLong:
            self._advice = Message("its proof would pass 256 MiB, or the log of it {}", Flag("memory_limit"))
        except OutOfBudget:
            pass
        else:
            raise Settled

    def solution(self, answer: Answer, witness: Record) -> Solution:
        return Solution(answer, witness, not self._gave_up, self._advice)

    def _given_tree(self) -> RankDecomposition | None:
        tree = self.task.options.tree or self.task.given[0]
        if isinstance(tree, ParseTree | BiParseTree):
            tree = tree.to_kind("rank-decomposition", self.task.limits)
        if not isinstance(tree, RankDecomposition):
            return None
        return decomposition_of(self.graph.n, tree_for(tree, self.graph).joins)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: object, error: BaseException | None, trace: TracebackType | None) -> bool:
        if isinstance(error, OutOfMemory):
            self._advice = Message("its states would pass the memory limit, which {} raises", Flag("memory_limit"))
        elif isinstance(error, TooWide):
            self._advice = error.args[0]
        self._gave_up |= isinstance(error, OutOfBudget)
        return isinstance(error, OutOfBudget)


def _method(name: str | None, has_formula: bool) -> str | None:
    """None stands for all of them in turns."""
    if name not in (None, "bounds", "parse-tree", "sat"):
        raise MalformedError("usage", Message("{} is bounds, parse-tree or sat, not {!r}", Mention("method"), name))
    if name == "sat" and not has_formula:
        message = Message(
            "{} does not cover this problem, nor formulas with an inner or universal set quantifier",
            Mention("method", "sat"),
        )
        raise MalformedError("usage", message)
    if name == "sat" and not is_installed():
        raise MalformedError("usage", Message("{} needs a SAT solver: {} brings one", Mention("method", "sat"), EXTRA))
    return name if has_formula else name or "bounds"


def bounds(lower: int, upper: int) -> tuple[int | UnsetType, int, int]:
    """The first fields of an answer."""
    return lower if lower == upper else UNSET, lower, upper


def completing(
    solve: Callable[[Task[D], int | None], Solution], *fields: str, limit: str = "lower_bound"
) -> Callable[[Task[D], Bounded], Solution | None]:
    """For `certify`: our witness, and our solution if the answer has none and ours is as good as it says.

    `solve` may be given the one bound that is to be established.
    """

    def complete(task: Task[D], answer: Bounded) -> Solution | None:
        lacking = [name for name in fields if answer.value is not UNSET and getattr(answer, name) is UNSET]
        goal = getattr(answer, limit) if answer.value is UNSET else answer.value
        own = solve(task, None if lacking or goal is UNSET else goal)
        ours, witness = own.answer, own.witness
        assert isinstance(ours, Bounded)
        if ours.value is not UNSET and answer.value not in (UNSET, ours.value):
            return None
        if ours.value is not UNSET:
            answer = replace(answer, **{name: getattr(ours, name) for name in lacking})
        if getattr(witness, "proof", None) and getattr(ours, limit) != goal:
            witness = replace(witness, proof=UNSET)
        return Solution(answer, witness, own.decided, own.advice)

    return complete
