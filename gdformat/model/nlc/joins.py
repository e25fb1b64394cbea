"""The loops behind an NLC expression: its rules of form, and the edges that it builds."""

from collections.abc import Sequence
from typing import Protocol

from msgspec import UnsetType

from gdformat.model.arrays import SCRATCH, Ints, zeros
from gdformat.model.limits import Limits


class Join(Protocol):
    @property
    def children(self) -> list[int]: ...
    @property
    def join(self) -> list[tuple[int, int]]: ...
    @property
    def relabel(self) -> list[tuple[int, int]] | UnsetType: ...


def first_bad_node(width: int, nodes: Sequence[Join]) -> int:
    """The first with a label out of range, a pair joined twice or a label changed twice; or -1."""
    for i in range(len(nodes)):
        pairs = nodes[i].join
        changes = nodes[i].relabel or []
        if (len(pairs) > 1 and len(set(pairs)) < len(pairs)) or (changes and len(dict(changes)) < len(changes)):
            return i
        for a, b in pairs + changes if changes else pairs:
            if a >= width or b >= width:
                return i
    return -1


def joined_pairs(initial: list[int], nodes: Sequence[Join], limits: Limits) -> Ints:
    """The edges, which are counted before they are built.

    A class is the vertices below a node that have one label. It is a linked list, known by its first vertex.
    """
    n = len(initial)
    following = SCRATCH.unset(n)
    last = SCRATCH.zeros(n)  # With `size`, by class.
    size = SCRATCH.zeros(n)
    for v in range(n):
        last[v] = v
        size[v] = 1
    classes: list[dict[int, int]] = []  # For each node, its classes by label.
    joins: list[int] = []  # Two classes and their sizes at the time. A list only ever grows at its end.
    total = 0
    for node in nodes:
        so_far: dict[int, int] = {}  # The classes of the earlier children.
        pairs = node.join
        for child in node.children:
            joining = {initial[child]: child} if child < n else classes[child - n]
            for a, b in pairs:
                if a in so_far and b in joining:
                    u = so_far[a]
                    v = joining[b]
                    joins += u, size[u], v, size[v]
                    count = size[u]
                    total += count * size[v]
            if len(joining) > len(so_far):
                joining, so_far = so_far, joining
            for label, v in joining.items():
                _add(so_far, label, v, following, last, size)
        if node.relabel:
            for label, v in [(b, so_far.pop(a)) for a, b in node.relabel if a in so_far]:
                _add(so_far, label, v, following, last, size)
        classes.append(so_far)
    limits.admit_edges(total)
    result = zeros(2 * total)
    ends = result
    count = 0
    for i in range(0, len(joins), 4):
        u = joins[i]
        for _ in range(joins[i + 1]):
            v = joins[i + 2]
            for _ in range(joins[i + 3]):
                ends[count] = u
                ends[count + 1] = v
                count += 2
                v = following[v]
            u = following[u]
    return result


def _add(classes: dict[int, int], label: int, first: int, following: Ints, last: Ints, size: Ints) -> None:
    """Make a class that of the label, or append it to the one that is."""
    head = classes.setdefault(label, first)
    if head != first:
        following[last[head]] = first
        last[head] = last[first]
        size[head] += size[first]
