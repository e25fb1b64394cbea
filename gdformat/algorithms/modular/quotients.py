"""The quotient graphs of a modular tree's nodes, side by side in one graph. O(n + m) for all of them together.

A node is represented by a vertex of least degree below it. Reading that vertex's edges once more at the parent is
then paid for by a sibling, whose representative is never read again.
"""

from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import SCRATCH, Ints, zeros
from gdformat.model.tree import TreeShape


def quotients_of(graph: Adjacency, shape: TreeShape, nodes: list[int]) -> tuple[Adjacency, Ints]:
    """The children of the given distinct nodes, in order, become the vertices 0, 1, ... of one graph.

    Returns that graph, with unsorted lists, and a vertex of `graph` for each of its vertices.
    """
    start = graph.start_view
    heads = graph.heads_view
    child_start = shape.child_start_view
    children = shape.children_view
    lightest = _lightest_leaves(graph, shape)
    total = 0
    for node in nodes:
        total += child_start[node + 1] - child_start[node]

    vertex_of = vertex_of_array = zeros(total)
    quotient_start = quotient_start_array = zeros(total + 1)
    quotient_heads = quotient_heads_array = zeros(len(heads))
    slot_of = SCRATCH.unset(graph.n)
    slot = 0
    filled = 0
    for node in nodes:
        base = slot
        for i in range(child_start[node], child_start[node + 1]):
            vertex_of[slot] = lightest[children[i]]
            slot_of[vertex_of[slot]] = slot
            slot += 1
        for child in range(base, slot):
            for i in range(start[vertex_of[child]], start[vertex_of[child] + 1]):
                if slot_of[heads[i]] >= base:
                    quotient_heads[filled] = slot_of[heads[i]]
                    filled += 1
            quotient_start[child + 1] = filled
    if filled < len(quotient_heads):
        quotient_heads_array = quotient_heads_array[:filled]
    return Adjacency(total, quotient_start_array, quotient_heads_array), vertex_of_array


def _lightest_leaves(graph: Adjacency, shape: TreeShape) -> Ints:
    start = graph.start_view
    parent = shape.parent_view
    lightest = SCRATCH.unset(shape.count)
    for node in range(len(parent)):
        if node < len(start) - 1:
            lightest[node] = node
        if parent[node] >= 0:
            leaf = lightest[node]
            rival = lightest[parent[node]]
            if rival < 0 or start[leaf + 1] - start[leaf] < start[rival + 1] - start[rival]:
                lightest[parent[node]] = leaf
    return lightest
