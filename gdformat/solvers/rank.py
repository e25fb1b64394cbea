"""Rank decompositions, and the parse trees that they give."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

from gdformat.algorithms.rank.cuts import ranked_cuts, width_of
from gdformat.algorithms.rank.parsing import Parse
from gdformat.algorithms.rank.search import RankSearch, decomposition_of
from gdformat.algorithms.rank.small import MOST_TABULATED, narrowest_order, narrowest_tree
from gdformat.algorithms.rank.starts import linear_tree
from gdformat.model.certificate import working_input
from gdformat.model.decimals import decimal_text
from gdformat.model.document import Document
from gdformat.model.errors import MalformedError
from gdformat.model.graph import Digraph, Graph
from gdformat.model.limits import Limits
from gdformat.model.messages import Flag, Mention, Message
from gdformat.model.rank.decomposition import RANK as FORM, CostAnswer, RankAnswer, RankDecomposition, RankWitness
from gdformat.model.renumbering import numbered_as
from gdformat.solvers.task import SEARCH, Solution, Solver, Solvers, Task

if TYPE_CHECKING:
    from gdformat.algorithms.rank.linear import LinearSearch

_Task = Task[Graph | Digraph]


class _Ranking:
    """The solver for all trees, or for caterpillars."""

    def __init__(self, linear: bool) -> None:
        self.linear = linear

    def search(self, task: _Task, enough: int | None = None) -> "RankSearch | LinearSearch":
        layers, seed = task.inputs[0].layers, task.options.seed
        search: RankSearch | LinearSearch
        if self.linear:
            from gdformat.algorithms.rank import linear

            search = linear.LinearSearch(layers, seed)
        else:
            search = RankSearch(layers, seed, budget=task.budget)
        search.run(task.budget, enough)
        return search

    def narrow(self, task: _Task) -> Solution:
        graph = task.inputs[0]
        if isinstance(graph, Graph) and 2 <= graph.n <= MOST_TABULATED:
            if self.linear:
                order, width = narrowest_order(graph.adjacency)
                tree = decomposition_of(graph.n, linear_tree(order))
            else:
                tree, width = narrowest_tree(graph.adjacency)
            return Solution(RankAnswer(tree, width, width), RankWitness())
        search = self.search(task)
        tree = decomposition_of(graph.n, search.joins())
        return Solution(RankAnswer(tree, search.width, search.lower_bound), _witness(search))

    def cheap(self, task: _Task) -> Solution:
        from gdformat.algorithms.rank.cost import cheap_tree

        graph = task.inputs[0]
        joins = cheap_tree(graph.layers, self.linear, task.options.seed, task.budget)
        return Solution(_costed(task, decomposition_of(graph.n, joins)), RankWitness())

    def complete(self, task: _Task, answer: RankAnswer) -> Solution:
        """A vertex-minor for the lower bound, or a tree below it."""
        if answer.lower_bound <= min(task.inputs[0].m, 1):
            return Solution(answer, RankWitness())
        search = self.search(task, answer.lower_bound)
        if search.width < answer.lower_bound:
            return Solution(answer, RankWitness(narrower=decomposition_of(task.inputs[0].n, search.joins())))
        return Solution(answer, _witness(search) if search.lower_bound >= answer.lower_bound else RankWitness())


def _witness(search: "RankSearch | LinearSearch") -> RankWitness:
    return RankWitness(search.minor()) if search.lower_bound > 1 else RankWitness()


def _answer_of_tree(task: _Task, tree: RankDecomposition) -> RankAnswer:
    """With the lower bound that needs no search."""
    graph = task.inputs[0]
    if tree.n != graph.n:
        return RankAnswer(tree, 0, 0)
    return RankAnswer(tree, width_of(graph.layers, tree.joins), RankSearch(graph.layers, 0).lower_bound)


def _costed(task: _Task, tree: RankDecomposition) -> CostAnswer:
    """With the lower bound that needs no witness."""
    from gdformat.algorithms.rank.cost import cost_of

    graph = task.inputs[0]
    cost, width = cost_of(graph.layers, tree.joins) if tree.n == graph.n else (0, 0)
    return CostAnswer(tree, width, min(width, 1), decimal_text(cost))


def tree_for(tree: RankDecomposition, graph: Graph | Digraph) -> RankDecomposition:
    """With its leaves matched to the graph's vertices."""
    if tree.n != graph.n:
        raise MalformedError("usage", f"the given tree has {tree.n} leaves, and the graph {graph.n} vertices")
    matched: RankDecomposition = numbered_as(tree, graph)
    return matched


def to_parse_tree(tree: RankDecomposition, about: Document | None, limits: Limits) -> Document:
    """A digraph gets a bi-parse tree, whichever was asked for."""
    if about is None:
        raise MalformedError(
            "usage", Message("a rank decomposition does not hold its graph; pass that with {}", Flag("input"))
        )
    graph = working_input(FORM.kinds, about, limits)
    assert isinstance(graph, Graph | Digraph)
    parsed = Parse(ranked_cuts(graph.layers, tree_for(tree, graph).joins), limits).document()
    parsed.labels = graph.labels
    return parsed


def to_bi_parse_tree(tree: RankDecomposition, about: Document | None, limits: Limits) -> Document:
    """An edge counts as two arcs."""
    graph = about and working_input(FORM.kinds, about, limits)
    if isinstance(graph, Graph):
        graph = Digraph.from_arcs(
            graph.n, (arc for edge in graph.edges for arc in (edge, edge[::-1])), labels=graph.labels
        )
    return to_parse_tree(tree, graph, limits)


def _variant(word: str, flags: Mapping[str, object]) -> str:
    objective = flags.get("objective", "cost" if "cost" in word else "width")
    if objective not in ("width", "cost"):
        raise MalformedError("usage", Message("{} is width or cost, not {!r}", Mention("objective"), objective))
    return "linear-" * ("linear" in flags or "linear" in word) + "rank" + "-cost" * (objective == "cost")


_ALL, _LINEAR = _Ranking(linear=False), _Ranking(linear=True)


SOLVERS: Solvers = {
    "rank": Solver(_ALL.narrow, _ALL.complete, _answer_of_tree, options=SEARCH, variant=_variant),
    "linear-rank": Solver(_LINEAR.narrow, _LINEAR.complete, _answer_of_tree, options=SEARCH, variant=_variant),
    "rank-cost": Solver(_ALL.cheap, _ALL.complete, _costed, options=SEARCH, variant=_variant),
    "linear-rank-cost": Solver(_LINEAR.cheap, _LINEAR.complete, _costed, options=SEARCH, variant=_variant),
}
