"""The rooted trees that get sorted, and the rooting of an unrooted forest at its centroids. All O(size)."""

from array import array
from collections.abc import Sequence

from gdformat.model.arrays import Ints, zeros
from gdformat.model.tree import TreeShape

FREE = 0  # The children may be permuted.
REVERSIBLE = 1  # They may be reversed.
CYCLIC = 2  # They may be rotated and reversed; only at the root.


class Outline:
    """A rooted tree with the leaves 0..n-1. The children of x are `children[child_start[x]:child_start[x + 1]]`.

    Mark i is the tag `mark_tag[i]` on the node `mark_node[i]`. Span i is the tag `span_tag[i]` on `span_length[i]`
    consecutive children of `span_node[i]`, from the position `span_start[i]`; its node is not FREE. Tags are small
    integers from 0 up. Where the tree was rooted anew, `turned[x]` is the old position of the first child of x.
    """

    def __init__(self, n: int, child_start: Ints, children: Ints, root: int) -> None:
        self.n = n
        self.count = len(child_start) - 1
        self.child_start = child_start
        self.children = children
        self.root = root
        self.turned = zeros(self.count)
        self.freedom = zeros(self.count)
        self.mark_node = zeros(0)
        self.mark_tag = zeros(0)
        self.span_node = zeros(0)
        self.span_start = zeros(0)
        self.span_length = zeros(0)
        self.span_tag = zeros(0)

    def mark(self, node: int, tag: int) -> None:
        self.mark_node.append(node)
        self.mark_tag.append(tag)


def colour_ranks(colours: Sequence[int] | None, count: int) -> Ints:
    """Numbers below `count` that compare as the colours do."""
    if not colours:
        return zeros(count)
    rank = {colour: i for i, colour in enumerate(sorted(set(colours)))}
    return array("i", map(rank.__getitem__, colours))


def as_rooted(shape: TreeShape) -> Outline:
    return Outline(shape.n, shape.child_start, shape.children, shape.count - 1)


def hang_from_centroids(shape: TreeShape) -> Outline:
    """Root each tree at the node with no more than half of its leaves in any direction.

    An edge between inner nodes that halves the leaves gets a new node, and so does the top of a forest. The cyclic
    order around a node, which is its children and then its parent, is kept.
    """
    parent = shape.parent
    old_start = shape.child_start
    old_children = shape.children
    above = shape.parent[:]  # The neighbour that is not a child any more.
    tops = []
    joints: list[list[int]] = []
    for node in range(len(parent)):
        if parent[node] < 0:
            centroid, twin = _turn_to_centroid(old_start, old_children, shape.size, above, node, shape.n)
            tops.append(centroid if twin < 0 else len(parent) + len(joints))
            if twin >= 0:
                joints.append([centroid, twin])
    if len(tops) > 1:
        joints.append(tops)
        tops = [len(parent) + len(joints) - 1]

    count = len(parent) + len(joints)
    outline = Outline(shape.n, zeros(count + 1), zeros(count), tops[0] if tops else -1)
    start = outline.child_start
    children = outline.children
    turned = outline.turned
    filled = 0
    for node in range(shape.n, len(parent)):
        begin = old_start[node]
        old_count = old_start[node + 1] - begin
        degree = old_count + (parent[node] >= 0)
        after = 0
        for i in range(old_count):
            if old_children[begin + i] == above[node]:
                after = i + 1
        for i in range(degree - (above[node] >= 0)):
            position = (after + i) % degree
            children[filled] = old_children[begin + position] if position < old_count else parent[node]
            filled += 1
        start[node + 1] = filled
        turned[node] = after
    for i in range(len(joints)):
        for child in joints[i]:
            children[filled] = child
            filled += 1
        start[len(parent) + i + 1] = filled
    return outline


def _turn_to_centroid(start: Ints, children: Ints, size: Ints, above: Ints, root: int, n: int) -> tuple[int, int]:
    """Walk down to the centroid, turning `above` round. Returns it, and the other one or -1."""
    node = root
    while True:
        heavy = -1
        for i in range(start[node], start[node + 1]):
            if children[i] >= n and 2 * size[children[i]] >= size[root]:
                heavy = children[i]
        above[node] = heavy
        if heavy < 0 or 2 * size[heavy] == size[root]:
            return node, heavy
        node = heavy
