"""Canonical forms of cographs and distance-hereditary graphs: the cotree, or the split tree, sorted.

The cotree is unique by Corneil, Lerchs and Stewart Burlingham (1981), and the reduced split tree by Cunningham (1982).
O(n log n) from the tree.
"""

from collections.abc import Sequence

from msgspec import UNSET

from gdformat.algorithms.isomorphism.outline import Outline, as_rooted, colour_ranks, hang_from_centroids
from gdformat.algorithms.isomorphism.ranking import arrange
from gdformat.algorithms.isomorphism.vertices import Labelled
from gdformat.algorithms.structures.permutations import identity
from gdformat.model.modular import ModularTree
from gdformat.model.split.tree import Glt


def cograph_form(cotree: ModularTree, colours: Sequence[int] | None) -> Labelled:
    n = cotree.n
    outline = as_rooted(cotree.shape)
    types = [int(node.type == "series") for node in cotree.nodes]
    _mark_own(outline, colours, types)
    arrangement = arrange(outline)
    order = arrangement.postorder
    return [_arities(outline, order), [types[node - n] for node in order if node >= n]], arrangement.first[:n]


def distance_hereditary_form(tree: Glt, colours: Sequence[int] | None) -> Labelled:
    """From the split tree. A type is 0 for a clique, 1 for a star centred on the parent, and 2 for any other."""
    n = tree.n
    outline = hang_from_centroids(tree.shape)
    start = outline.child_start
    types = [0] * len(tree.nodes)
    centre_child = {}
    for i, record in enumerate(tree.nodes):
        if record.centre is not UNSET:
            slot = start[n + i] + (record.centre - outline.turned[n + i]) % tree.degree(i)
            types[i] = 1 if slot == start[n + i + 1] else 2
            if types[i] == 2:
                centre_child[n + i] = outline.children[slot]
    _mark_own(outline, colours, types)
    for child in centre_child.values():
        outline.mark(child, n + 2)  # Above every colour and type.
    arrangement = arrange(outline)

    order = arrangement.postorder
    if tree.shape.parent.count(-1) > 1:
        order.pop()  # The node above the forest.
    centres = []
    for node in order:
        if node in centre_child:
            centres.append(1 + arrangement.position[centre_child[node]])
        elif node >= n:
            is_star = node < tree.shape.count and types[node - n] == 1
            centres.append(1 + start[node + 1] - start[node] if is_star else 0)
    return [_arities(outline, order), centres], arrangement.first[:n]


def _mark_own(outline: Outline, colours: Sequence[int] | None, types: list[int]) -> None:
    outline.mark_node = identity(outline.n + len(types))
    outline.mark_tag = colour_ranks(colours, outline.n)
    outline.mark_tag.extend(types)


def _arities(outline: Outline, order: Sequence[int]) -> list[int]:
    start = outline.child_start
    return [start[node + 1] - start[node] for node in order]
