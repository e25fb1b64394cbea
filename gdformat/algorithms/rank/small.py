# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""The rank-width of a graph on a dozen vertices, by the recurrence over all subsets (Oum, "Computing rank-width
exactly", 2009, without its subset convolution). O(3^n), and sooner than any reduction at this size."""

from gdformat.algorithms.trees import normal_nodes
from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import SCRATCH, Ints
from gdformat.model.rank.decomposition import RankDecomposition, RankNode

MOST_TABULATED = 12


def narrowest_tree(graph: Adjacency) -> tuple[RankDecomposition, int]:
    """And its width, for 2 to 12 vertices. The last vertex hangs from the root, so the sets leave it out."""
    n = graph.n
    rows = _rows(graph)
    others = (1 << n - 1) - 1
    width = SCRATCH.zeros(others + 1)  # The least width of a tree below a set, with the set's own cut.
    part = SCRATCH.zeros(others + 1)  # One half of the set in such a tree; 0 for one vertex.
    basis = SCRATCH.zeros(n)
    for vertices in range(1, others + 1):
        rank = _rank(rows, vertices, basis)
        rest = vertices & vertices - 1
        best = n if rest else 0
        chosen = rest
        while chosen and best > rank:
            if max(width[chosen], width[vertices ^ chosen]) < best:
                best = max(width[chosen], width[vertices ^ chosen])
                part[vertices] = chosen
            chosen = chosen - 1 & rest  # The next smaller subset.
        width[vertices] = max(best, rank)

    parent = SCRATCH.unset(2 * n - 1)
    below = SCRATCH.zeros(2 * n - 1)  # The sets still to be hung, each with its parent.
    above = SCRATCH.zeros(2 * n - 1)
    parent[n - 1] = above[0] = n
    below[0] = others
    pending, count = 1, n + 1
    while pending:
        pending -= 1
        vertices = below[pending]
        if part[vertices]:
            parent[count] = above[pending]
            below[pending], below[pending + 1] = part[vertices], vertices ^ part[vertices]
            above[pending] = above[pending + 1] = count
            pending += 2
            count += 1
        else:
            v = 0
            while vertices >> v + 1:
                v += 1
            parent[v] = above[pending]
    nodes = [RankNode(children) for children in normal_nodes(n, parent, count)[1]]
    return RankDecomposition(kind="rank-decomposition", n=n, nodes=nodes), width[others]


def narrowest_order(graph: Adjacency) -> tuple[list[int], int]:
    """The same for linear rank-width, in O(2^n n²)."""
    n = graph.n
    rows = _rows(graph)
    width = SCRATCH.zeros(1 << n)  # The least width of an order of a set, with the set's own cut.
    last = SCRATCH.zeros(1 << n)
    basis = SCRATCH.zeros(n)
    for vertices in range(1, 1 << n):
        best = n
        for v in range(n):
            if vertices >> v & 1 and width[vertices ^ 1 << v] < best:
                best = width[vertices ^ 1 << v]
                last[vertices] = v
        width[vertices] = max(best, _rank(rows, vertices, basis))
    order = []
    vertices = (1 << n) - 1
    while vertices:
        order.append(last[vertices])
        vertices ^= 1 << last[vertices]
    return order, width[(1 << n) - 1]


def _rows(graph: Adjacency) -> Ints:
    rows = SCRATCH.zeros(graph.n)
    for v in range(graph.n):
        for i in range(graph.start_view[v], graph.start_view[v + 1]):
            rows[v] |= 1 << graph.heads_view[i]
    return rows


def _rank(rows: Ints, vertices: int, basis: Ints) -> int:
    """As in `SmallCuts`, whose array of words would take too long to make for a stream of tiny graphs."""
    rank = 0
    for v in range(len(rows)):
        if vertices >> v & 1:
            row = rows[v] & ~vertices
            for i in range(rank):
                row = min(row, row ^ basis[i])
            basis[rank] = row
            rank += row != 0
    return rank
