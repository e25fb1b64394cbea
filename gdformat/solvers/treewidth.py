"""Tree decompositions, and the rank decompositions that they give."""

from gdformat.algorithms.treewidth.search import TreewidthSearch
from gdformat.model.document import Document
from gdformat.model.graph import Graph
from gdformat.model.limits import Limits
from gdformat.model.treewidth.decomposition import TreeDecomposition, TreewidthAnswer, TreewidthWitness
from gdformat.solvers.task import SEARCH, Solution, Solver, Solvers, Task


def _search(task: Task[Graph], goal: int | None = None) -> TreewidthSearch:
    search = TreewidthSearch(task.inputs[0].adjacency, task.options.seed, task.budget, goal)
    search.run()
    return search


def _plain_bound(graph: Graph) -> int:
    """The one that needs no witness."""
    return 1 if graph.m else 0 if graph.n else -1


def _decompose(task: Task[Graph]) -> Solution:
    search, plain = _search(task), _plain_bound(task.inputs[0])
    tree = search.tree()
    witness = TreewidthWitness(search.minor) if search.lower_bound > plain else TreewidthWitness()
    return Solution(TreewidthAnswer(tree, tree.width, max(search.lower_bound, plain)), witness)


def _complete(task: Task[Graph], answer: TreewidthAnswer) -> Solution:
    """A minor for the lower bound, or a tree below it."""
    if _plain_bound(task.inputs[0]) < answer.lower_bound:
        search = _search(task, answer.lower_bound)
        if search.lower_bound >= answer.lower_bound:
            return Solution(answer, TreewidthWitness(search.minor))
        if (tree := search.tree()).width < answer.lower_bound:
            return Solution(answer, TreewidthWitness(narrower=tree))
    return Solution(answer, TreewidthWitness())


def _answer_of_tree(task: Task[Graph], tree: TreeDecomposition) -> TreewidthAnswer:
    return TreewidthAnswer(tree, tree.width, _plain_bound(task.inputs[0]))


def to_rank_decomposition(tree: TreeDecomposition, about: Document | None, limits: Limits) -> Document:
    """Each vertex hangs from the last bag that holds it. A bag then covers each cut, whose rank is at most its size."""
    from gdformat.algorithms.rank.search import decomposition_of

    below: list[list[int]] = [[] for _ in tree.bags] or [[]]
    top = [len(below) - 1] * tree.n
    for i, bag in enumerate(tree.bags):
        for vertex in bag:
            top[vertex] = i
    for vertex, i in enumerate(top):
        below[i].append(vertex)
    joins: list[tuple[int, int]] = []
    for i, parts in enumerate(below):
        while len(parts) > 1:
            joins.append((parts.pop(), parts.pop()))
            parts.append(tree.n + len(joins) - 1)
        if i < len(tree.parents):
            below[tree.parents[i]] += parts
    converted = decomposition_of(tree.n, joins)
    converted.labels, converted.meta = tree.labels, tree.meta
    return converted


SOLVERS: Solvers = {
    "tree": Solver(_decompose, _complete, _answer_of_tree, options=SEARCH),
}
