"""From a rooted forest with labels to its document, in normal order. Linear time."""

import msgspec

from gdformat.algorithms.trees import normal_nodes
from gdformat.model.adjacency import canonical_pairs
from gdformat.model.arrays import Ints, zeros
from gdformat.model.pair_text import format_pairs
from gdformat.model.split.node_types import CLIQUE, PRIME, STAR
from gdformat.model.split.tree import Glt, GltNode


def normal_glt(n: int, parent: Ints, types: Ints, centres: Ints, ends: Ints) -> Glt:
    """The first three arrays are indexed by leaf or node; `ends` lists the prime labels' edges, and is overwritten.

    In `centres` and `ends`, 2x names the marker that leads down to x, and 2x + 1 the one that leads up from x.
    """
    old_id, children = normal_nodes(n, parent, len(parent))
    position = zeros(2 * len(parent))  # Each marker's number within its node.
    for i in range(n + len(old_id)):
        node = i if i < n else old_id[i - n]
        if parent[node] >= 0:
            position[2 * node] = position[2 * parent[node] + 1]
            position[2 * parent[node] + 1] += 1

    # One sort serves all labels, laid side by side.
    begin = zeros(len(parent))
    total = 0
    for i in range(len(old_id)):
        node = old_id[i]
        if types[node] == PRIME:
            begin[node] = total
            total += position[2 * node + 1] + 1
    for at in range(len(ends)):
        node = ends[at] >> 1
        ends[at] = position[ends[at]] + begin[node if ends[at] & 1 else parent[node]]
    pairs = pairs_array = canonical_pairs(total, ends, False)[0]

    nodes = []
    at = 0
    for i in range(len(old_id)):
        node = old_id[i]
        if types[node] == CLIQUE:
            nodes.append(GltNode("clique", children[i]))
        elif types[node] == STAR:
            nodes.append(GltNode("star", children[i], position[centres[node]]))
        else:
            first = at
            while at < len(pairs) and pairs[at] <= begin[node] + position[2 * node + 1]:
                pairs[at] -= begin[node]
                at += 1
            nodes.append(GltNode("prime", children[i], edges=msgspec.Raw(format_pairs(pairs_array[first:at]))))
    return Glt(kind="glt", n=n, nodes=nodes)
