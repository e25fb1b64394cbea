"""A PC tree as a document, in a form that does not depend on the order of the rows. O(rows + columns)."""

from gdformat.algorithms.pc.tree import pc_shape, project
from gdformat.algorithms.trees import normal_nodes
from gdformat.model.arrays import Ints, zeros
from gdformat.model.matrix import Runs
from gdformat.model.pc import PcNode, PcTree
from gdformat.model.tree import TreeShape


def pc_tree(order: Ints, runs: Runs) -> PcTree:
    """The quotient-labelled tree of the rows, which are runs of `order`. That begins with column 0."""
    shape, cyclic = pc_shape(order, runs)
    return as_document(shape, cyclic, project(shape, runs))


def as_document(shape: TreeShape, cyclic: Ints, projections: tuple[Ints, Runs] | None = None) -> PcTree:
    """The children of a P node rise. Those of a C node, but for the root's first, begin at their lesser end."""
    n = shape.n
    child_start = shape.child_start
    children = shape.children
    old_id, rising = normal_nodes(n, shape.parent, shape.count)
    new_id = zeros(len(cyclic))
    position = zeros(len(cyclic))
    flipped = zeros(len(cyclic))
    for node in range(len(cyclic)):
        slot = node if node < n else old_id[node - n]
        new_id[slot] = node
    nodes = []
    for i in range(len(old_id)):
        node = old_id[i]
        below = rising[i]
        if cyclic[node]:
            for slot in range(child_start[node], child_start[node + 1]):
                below[slot - child_start[node]] = new_id[children[slot]]
            fixed = node == len(cyclic) - 1  # The root keeps its first child.
            flipped[node] = below[fixed] > below[-1]
            if flipped[node]:
                below[fixed:] = below[fixed:][::-1]
        for slot in range(len(below)):
            child = below[slot]
            position[child] = slot
        nodes.append(PcNode("c" if cyclic[node] else "p", below))
    tree = PcTree(kind="pc-tree", n=n, nodes=nodes)
    if projections is None:
        return tree

    node_of = projections[0]
    start = projections[1].start
    length = projections[1].length
    quotients: list[list[tuple[int, int, int]]] = [[] for _ in nodes]
    tree.rows, tree.empty_rows, tree.full_rows = len(node_of), [], []
    for row in range(len(node_of)):
        node = node_of[row]
        if node < 0:
            (tree.full_rows if length[row] else tree.empty_rows).append(row)
            continue
        slot = child_start[node]
        count = child_start[node + 1] - slot
        degree = count + (node != len(cyclic) - 1)
        all_but_one = length[row] == degree - 1  # Then the one neighbour that it lacks is renumbered instead.
        first = (start[row] + length[row]) % degree if all_but_one else start[row]
        last = (start[row] + length[row] - 1) % degree
        first = count if first == count else position[new_id[children[slot + first]]]
        last = count if last == count else position[new_id[children[slot + last]]]
        if all_but_one:
            first, last = (first + 1) % degree, (first - 1) % degree
        elif flipped[node]:
            first, last = last, first
        quotients[new_id[node] - n].append((row, first, last))
    for i in range(len(nodes)):
        if quotients[i]:
            nodes[i].quotient = quotients[i]
    return tree
