"""The search for a narrow tree decomposition and a lower bound: quick passes, and then rounds of growing effort."""

from contextlib import suppress

from gdformat.algorithms.budget import Budget, OutOfBudget
from gdformat.algorithms.treewidth import Sets
from gdformat.algorithms.treewidth.bags import bags_of, minor_around
from gdformat.algorithms.treewidth.exact import MOST_VERTICES, Exact
from gdformat.algorithms.treewidth.greedy import MIN_DEGREE, MIN_FILL, MIN_MEAN_FILL, Greedy
from gdformat.algorithms.treewidth.meter import Meter
from gdformat.algorithms.treewidth.reductions import Reduction
from gdformat.algorithms.treewidth.refinement import Refinement
from gdformat.model.adjacency import Adjacency
from gdformat.model.treewidth.decomposition import TreeDecomposition

_FIRST_TICKS = 200_000
_TINY = 16  # The exact method is quicker than further heuristics.


class TreewidthSearch:
    """It works on the kernel, which is the minor that the safe reductions leave.

    With a `goal`, it ends once it knows whether the treewidth is below that.
    """

    def __init__(self, graph: Adjacency, seed: int, budget: Budget, goal: int | None = None) -> None:
        self.width = graph.n - 1
        self.lower_bound = -1
        self.minor: Sets = []
        self._graph = graph
        self._goal = goal
        self._meter = Meter(budget, seed)
        self._order: list[int] = []
        self._reduction = Reduction(graph, self._meter)
        self._kernel = graph
        self._names: list[int] = []  # Of the kernel's vertices.
        self._kernel_order: list[int] = []
        self._kernel_width = graph.n - 1
        self._minor_size = 0  # That which the exact method is next tried on.

    def run(self) -> None:
        """Until the bounds meet, the goal is decided, or the budget is spent."""
        with suppress(OutOfBudget):
            for phase in (self._reduce, self._contract, self._fill, self._improve):
                phase()
                if self._is_done():
                    break

    def tree(self) -> TreeDecomposition:
        bags, parents = bags_of(self._graph, self._order)
        return TreeDecomposition(kind="tree-decomposition", n=self._graph.n, bags=bags, parents=parents)

    def _is_done(self) -> bool:
        if self._goal is None:
            return self.width <= self.lower_bound
        return not self.lower_bound < self._goal <= self.width

    def _reduce(self) -> None:
        """Take a new kernel, and its order of minimum degree."""
        reduction, graph = self._reduction, self._reduction.graph
        try:
            reduction.reduce(self.lower_bound)
        finally:
            if reduction.bound > self.lower_bound:
                self.lower_bound, self.minor = reduction.bound, reduction.minor()
            is_new = graph.left != len(self._names)
            if is_new or not graph.left:
                self._names, self._kernel_width = graph.left_when(graph.left), graph.left
                self._offer([], graph.left - 1)
        if is_new and not self._is_done():
            self._kernel = graph.remainder()
            self._try_greedy(MIN_DEGREE)

    def _contract(self, at_random: bool = False) -> None:
        contraction = Reduction(self._kernel, self._meter)
        try:
            contraction.contract(0, at_random)
        finally:
            if contraction.bound > self.lower_bound:
                self._raise_bound(contraction.bound, contraction.minor())

    def _fill(self) -> None:
        self._reduce()
        for rule in (MIN_FILL, MIN_MEAN_FILL) if self._kernel.n > _TINY else ():
            if not self._is_done():
                self._try_greedy(rule)

    def _improve(self) -> None:
        meter, ticks = self._meter, _FIRST_TICKS
        refinement = None
        while True:
            self._try_exactly(ticks)
            if self._is_done():
                return
            if refinement is None or refinement.width > self._kernel_width:
                refinement = Refinement(self._kernel, self._kernel_order, meter)
            began = meter.ticks
            self._refine(refinement, began + ticks)
            deadline = meter.ticks + (meter.ticks - began) // 3
            while meter.ticks < deadline and not self._is_done():
                self._try_a_minor(refinement, ticks // 8)
            ticks *= 2

    def _try_greedy(self, rule: int) -> None:
        greedy = Greedy(rule, 0, self._kernel.n, self._meter)
        try:
            greedy.run(self._kernel)
        finally:
            self._offer(greedy.order, greedy.width)

    def _try_exactly(self, ticks: int) -> None:
        while self._kernel.n <= MOST_VERTICES and not self._is_done():
            k = (self.width if self._goal is None else self._goal) - 1
            exact = Exact(self._kernel, k, self._meter)
            exact.run(ticks)
            if exact.order is None:
                if exact.is_wider:
                    self._raise_bound(k + 1, [[vertex] for vertex in exact.clique_first()])
                return
            self._offer(exact.order, k)

    def _refine(self, refinement: Refinement, deadline: int) -> None:
        try:
            while self._meter.ticks < deadline and refinement.width > max(self.lower_bound, (self._goal or 0) - 1):
                refinement.improve()
        finally:
            if refinement.width < self._kernel_width:
                self._offer(refinement.order(), refinement.width)

    def _try_a_minor(self, refinement: Refinement, ticks: int) -> None:
        """Contract the kernel onto the surroundings of a largest bag, and further until the exact method may do.

        The minors grow while they turn out narrow, and shrink while that method gives up.
        """
        meter, k = self._meter, self.lower_bound
        if k + 2 > MOST_VERTICES or not meter.random.below(8):
            self._contract(at_random=True)
            return
        size = min(max(self._minor_size, k + 4), MOST_VERTICES)
        around, sets = minor_around(self._kernel, list(refinement.region(size << meter.random.below(6))[1]))
        meter.count(3000 + 20 * self._kernel.n + 2 * len(self._kernel.heads))
        contraction = Reduction(around, meter)
        contraction.contract(size, True)
        graph = contraction.graph
        exact = Exact(graph.remainder(), k, meter)
        exact.run(ticks)
        self._minor_size = size + (1 if exact.order is not None else 0 if exact.is_wider else -2)
        if exact.is_wider:
            names = graph.left_when(graph.left)
            groups = graph.branch_sets(graph.left, [[names[vertex]] for vertex in exact.clique_first()])
            self._raise_bound(k + 1, [[vertex for centre in group for vertex in sets[centre]] for group in groups])

    def _offer(self, order: list[int], width: int) -> None:
        """An order of the kernel, of at most this width. The reductions' own degrees are at most the lower bound."""
        if width < self._kernel_width:
            self._kernel_order, self._kernel_width = order, width
        if max(width, self.lower_bound) < self.width:
            self._order = self._reduction.graph.removed() + [self._names[vertex] for vertex in order]
            self.width = max(width, self.lower_bound)

    def _raise_bound(self, bound: int, minor: Sets) -> None:
        """By a minor of the kernel."""
        groups = [[self._names[vertex] for vertex in vertices] for vertices in minor]
        self.lower_bound, self.minor = bound, self._reduction.graph.branch_sets(len(self._names), groups)
