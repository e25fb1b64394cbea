"""A graph-labelled tree represents a graph, and has no node that should be joined away. O(size + m log n)."""

from gdformat.check.report import Refuted
from gdformat.model.adjacency import Adjacency
from gdformat.model.split.markers import Accessibility
from gdformat.model.split.node_types import CLIQUE, PRIME, STAR
from gdformat.model.split.tree import Glt


def check_represents(graph: Adjacency, tree: Glt, pointer: str = "/answer/tree") -> None:
    """Look up the tree's edges one by one, storing none. They are distinct, so at most m + 1 are ever looked up."""
    if tree.n != graph.n:
        raise Refuted("answer.size", pointer + "/n", f"the tree has {tree.n} leaves and the graph {graph.n} vertices")
    start = graph.start
    heads = graph.heads
    accessibility = Accessibility(tree.shape, tree.markers)
    leaves = accessibility.leaves
    joins = accessibility.joins
    found = bytearray(len(heads))  # Whether the tree has each edge, under its lesser end.
    for join in range(accessibility.join_count):
        for i in range(joins[4 * join], joins[4 * join + 1]):
            for j in range(joins[4 * join + 2], joins[4 * join + 3]):
                u = min(leaves[i], leaves[j])
                v = max(leaves[i], leaves[j])
                low = start[u]
                high = start[u + 1]
                while low < high:  # Binary search for v in the list of u.
                    middle = low + ((high - low) >> 1)
                    if heads[middle] < v:
                        low = middle + 1
                    else:
                        high = middle
                if low == start[u + 1] or heads[low] != v:
                    message = "the tree joins {0} and {1}, which are not adjacent"
                    raise Refuted("answer.extra-edge", pointer, message, [u, v])
                found[low] = 1
    for u in range(len(leaves)):
        for i in range(start[u], start[u + 1]):
            if u < heads[i] and not found[i]:
                message = "the tree does not join {0} and {1}, which are adjacent"
                raise Refuted("answer.missing-edge", pointer, message, [u, heads[i]])


def check_reduced(tree: Glt, pointer: str) -> list[int]:
    """Nodes have enough markers, and no two make one clique or one star. Returns the prime nodes."""
    n = tree.n
    child_start = tree.shape.child_start
    children = tree.shape.children
    parent = tree.shape.parent
    size = tree.shape.size
    types = tree.markers.types
    centres = tree.markers.centres
    primes = []
    for node in range(n, len(parent)):
        type = types[node - n]
        degree = child_start[node + 1] - child_start[node] + (parent[node] >= 0)
        least = 5 if type == PRIME else 3
        lone_edge = type == CLIQUE and parent[node] < 0 and degree == 2 and size[node] == 2
        if degree < least and not lone_edge:
            message = f"a {tree.nodes[node - n].type} node needs {least} or more markers"
            raise _fault("answer.too-few-children", tree, node, pointer, message)
        if type == PRIME:
            primes.append(node)
            continue
        for position in range(child_start[node + 1] - child_start[node]):
            child = children[child_start[node] + position]
            if child < n or types[child - n] != type:
                continue
            if type == CLIQUE:
                raise _fault("answer.not-reduced", tree, child, pointer, "this clique and its parent make one clique")
            centre_points_up = centres[child - n] == child_start[child + 1] - child_start[child]
            # Two stars make one if just one of the two markers between them is a centre.
            if type == STAR and centre_points_up != (centres[node - n] == position):
                raise _fault("answer.not-reduced", tree, child, pointer, "this star and its parent make one star")
    return primes


def check_connected(tree: Glt, primes: list[int], pointer: str) -> None:
    """Needs no witness. A proof that a label has no split shows this too."""
    labels = tree.markers.graph
    for node in primes:
        reached = [tree.markers.begin[node - tree.n]]
        seen = set(reached)
        for marker in reached:
            fresh = set(labels.neighbours(marker)) - seen
            seen |= fresh
            reached.extend(fresh)
        if len(reached) < tree.degree(node - tree.n):
            message = "this node's label is not connected; each component has a tree of its own"
            raise _fault("answer.not-connected", tree, node, pointer, message)


def _fault(code: str, tree: Glt, node: int, pointer: str, message: str) -> Refuted:
    return Refuted(code, f"{pointer}/nodes/{node - tree.n}", message, sorted(tree.shape.leaves_below(node)))
