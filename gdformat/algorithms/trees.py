"""The normal numbering of a rooted tree or forest, in which writers emit it."""

from gdformat.model.arrays import SCRATCH, Ints, zeros
from gdformat.model.sorting import counting_sort, indices


def normal_nodes(n: int, parent: Ints, count: int) -> tuple[Ints, list[list[int]]]:
    """Renumber the inner nodes n..count-1 of a forest given by parents (-1 for a root). O(count).

    They are listed in post-order, taking subtrees by their least leaf; nodes above no leaf are left out.
    Returns each listed node's old id, and its children by their new ids, rising.
    """
    first_child = SCRATCH.unset(count + 1)  # Among inner nodes only. The id `count` stands above all roots.
    last_child = SCRATCH.unset(count + 1)
    sibling = SCRATCH.unset(count)
    new_id = SCRATCH.unset(count)
    listed = 0
    for leaf in range(n):
        node = parent[leaf]
        while node >= 0 and new_id[node] < 0:
            new_id[node] = 0
            listed += 1
            above = parent[node] if parent[node] >= 0 else count
            if first_child[above] < 0:
                first_child[above] = node
            else:
                sibling[last_child[above]] = node
            last_child[above] = node
            node = parent[node]

    old_id = old_id_array = zeros(listed)
    node = first_child[count]
    descend = True
    for i in range(listed):
        while descend and first_child[node] >= 0:
            node = first_child[node]
        old_id[i] = node
        new_id[node] = n + i
        descend = sibling[node] >= 0
        node = sibling[node] if descend else parent[node]

    # A counting sort first, so that the lists are made one after another and lie together in memory.
    above_of = first_child  # Reused: by new id, the parent's index among the listed nodes, or `listed` for a root.
    for i in range(n + listed):
        above = parent[i if i < n else old_id[i - n]]
        above_of[i] = new_id[above] - n if above >= 0 else listed
    flat = last_child  # Reused too.
    start = counting_sort(indices(n + listed), above_of, listed + 1, flat)
    return old_id_array, [[flat[at] for at in range(start[i], start[i + 1])] for i in range(listed)]
