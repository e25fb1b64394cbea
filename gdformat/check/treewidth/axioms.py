"""The three axioms of a tree decomposition, in O(n + m + the size of the bags).

A top of a vertex is a bag that holds it, and whose parent does not. Its bags are a subtree just if it has one top. Two
subtrees meet just if the earlier of their tops is in both.
"""

from gdformat.check.report import Refuted
from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import SCRATCH, Ints


def check_axioms(graph: Adjacency, bags: Adjacency, parents: list[int]) -> None:
    top = _tops(graph.n, bags, parents)
    for vertex in range(graph.n):
        if top[vertex] < 0:
            raise Refuted("answer.uncovered-vertex", "/answer/tree/bags", "no bag holds {0}", (vertex,))
    _check_edges(graph, bags, top)


def _tops(n: int, bags: Adjacency, parents: list[int]) -> Ints:
    """The root hangs from one more bag, which is empty."""
    first_child = SCRATCH.unset(bags.n + 1)  # With `sibling`, a linked list of each bag's children.
    sibling = SCRATCH.zeros(bags.n)
    for bag in range(bags.n):
        parent = parents[bag] if bag < len(parents) else bags.n
        sibling[bag] = first_child[parent]
        first_child[parent] = bag
    top = SCRATCH.unset(n)
    held_by = SCRATCH.unset(n)  # The last parent that holds each vertex.
    for parent in range(bags.n + 1):
        if parent < bags.n:
            for i in range(bags.start_view[parent], bags.start_view[parent + 1]):
                held_by[bags.heads_view[i]] = parent
        bag = first_child[parent]
        while bag >= 0:
            for i in range(bags.start_view[bag], bags.start_view[bag + 1]):
                vertex = bags.heads_view[i]
                if held_by[vertex] != parent:
                    if top[vertex] >= 0:
                        message = "the bags that hold {0} fall apart: a bag between two of them lacks it"
                        pointer = f"/answer/tree/bags/{min(bag, top[vertex])}"
                        raise Refuted("answer.scattered-vertex", pointer, message, (vertex,))
                    top[vertex] = bag
            bag = sibling[bag]
    return top


def _check_edges(graph: Adjacency, bags: Adjacency, top: Ints) -> None:
    """Each edge is tested at the earlier top of its ends, which must hold the other end."""
    held_by = SCRATCH.unset(graph.n)
    for bag in range(bags.n):
        for i in range(bags.start_view[bag], bags.start_view[bag + 1]):
            held_by[bags.heads_view[i]] = bag
        for i in range(bags.start_view[bag], bags.start_view[bag + 1]):
            vertex = bags.heads_view[i]
            if top[vertex] == bag:
                for j in range(graph.start_view[vertex], graph.start_view[vertex + 1]):
                    other = graph.heads_view[j]
                    if top[other] > bag and held_by[other] != bag:
                        message = "no bag holds both ends of the edge between {0} and {1}"
                        raise Refuted("answer.uncovered-edge", "/answer/tree/bags", message, sorted((vertex, other)))
