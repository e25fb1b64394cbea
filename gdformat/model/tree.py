# cython: wraparound=False, initializedcheck=False
"""The shape that all trees share: leaves 0..n-1, and `nodes[i]` with the id n + i, children before parents."""

from collections.abc import Sequence
from typing import Protocol

from gdformat.model.arrays import Ints, unset, zeros
from gdformat.model.errors import MalformedError

_ARRAYS = ("child_start", "children", "parent", "leaves", "first", "size")


class HasChildren(Protocol):
    @property
    def children(self) -> Sequence[int]: ...


class TreeShape:
    """A tree or forest in flat arrays, indexed by id.

    The children of x are `children[child_start[x]:child_start[x + 1]]`, and a root's `parent` is -1.
    The leaves below x are `leaves[first[x]:first[x] + size[x]]`, so `first` of a leaf is its place in `leaves`.
    Each `_view` is the same array, as compiled code that knows this class can index it at once.
    """

    def __init__(self, n: int, count: int) -> None:
        self.n = n
        self.count = count  # Leaves and inner nodes together.
        self.child_start_view = self.child_start = zeros(count + 1)
        self.children_view = self.children = zeros(count)
        self.parent_view = self.parent = unset(count)
        self.leaves_view = self.leaves = zeros(n)
        self.first_view = self.first = zeros(count)
        self.size_view = self.size = zeros(count)

    def __reduce__(self) -> tuple[object, ...]:
        return TreeShape, (self.n, self.count), [getattr(self, name) for name in _ARRAYS]

    def __setstate__(self, arrays: list[Ints]) -> None:
        for name, values in zip(_ARRAYS, arrays, strict=True):
            memoryview(getattr(self, name))[:] = values

    def leaves_below(self, node: int) -> Ints:
        return self.leaves[self.first[node] : self.first[node] + self.size[node]]


def shape_of(n: int, nodes: Sequence[HasChildren], forest: bool = False) -> TreeShape:
    """Check that the nodes' `children` form one tree (or a forest) over n leaves, and lay it out. O(size)."""
    count = n + len(nodes)
    shape = TreeShape(n, count)
    child_start = shape.child_start_view
    children = shape.children_view
    parent = shape.parent_view
    size = shape.size_view
    for node in range(n):
        size[node] = 1
    filled = 0
    for node in range(n, count):
        for child in nodes[node - n].children:
            if child < 0 or child >= node or parent[child] >= 0:
                fault = "has two parents" if 0 <= child < node else f"does not come before its parent, {node}"
                pointer = f"/nodes/{node - n}/children/{filled - child_start[node]}"
                raise MalformedError("form.tree", f"node {child} {fault}", pointer=pointer)
            parent[child] = node
            size[node] += size[child]
            children[filled] = child
            filled += 1
        if filled == child_start[node]:
            raise MalformedError("form.schema", "a node needs a child", pointer=f"/nodes/{node - n}/children")
        child_start[node + 1] = filled
    if not forest and filled < count - 1:
        orphan = shape.parent.index(-1)
        raise MalformedError("form.tree", f"node {orphan} has no parent and is not the last", pointer="/nodes")
    _place_leaves(shape)
    return shape


def _place_leaves(shape: TreeShape) -> None:
    """Fill in `first` and `leaves`, from the roots down. The last tree of a forest gets the last places."""
    child_start = shape.child_start_view
    children = shape.children_view
    parent = shape.parent_view
    size = shape.size_view
    first = shape.first_view
    leaves = shape.leaves_view
    unplaced = len(leaves)
    for node in range(len(parent) - 1, -1, -1):
        if parent[node] < 0:
            unplaced -= size[node]
            first[node] = unplaced
        place = first[node]
        for i in range(child_start[node], child_start[node + 1]):
            first[children[i]] = place
            place += size[children[i]]
        if node < len(leaves):
            leaves[place] = node
