"""Column orders in which every row is a run, by Hsu and McConnell (2003).

O((rows + columns + ones) α(columns)).
"""

from gdformat.algorithms.pc.growing import GrowingTree
from gdformat.algorithms.pc.locality import in_search_order
from gdformat.algorithms.structures.permutations import gather, identity, inverse
from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import SCRATCH, Ints, zeros
from gdformat.model.matrix import Runs
from gdformat.model.progress import report_progress


def add_rows(tree: GrowingTree, ones: Adjacency, rows: Ints) -> int:
    """Add these rows until one does not fit. Returns how many did."""
    start = ones.start
    heads = ones.heads
    for i in range(len(rows)):
        if i & 0x3FFF == 0x3FFF:
            report_progress("adding rows", i, len(rows))
        if not tree.add(heads, start[rows[i]], start[rows[i] + 1]):
            return i
    return len(rows)


def circular_order(columns: int, ones: Adjacency) -> Ints | None:
    """The columns around a circle, from column 0, or None if no order will do."""
    local, _, old_column = in_search_order(columns, ones)
    tree = GrowingTree(columns)
    return gather(old_column, tree.order()) if add_rows(tree, local, identity(local.n)) == local.n else None


def consecutive_order(columns: int, ones: Adjacency) -> Ints | None:
    """A circular order with one more column, of zeros, cut there."""
    order = circular_order(columns + 1, ones)
    if order is None:
        return None
    cut = order.index(columns)
    return order[cut + 1 :] + order[:cut]


def runs_in(order: Ints, ones: Adjacency) -> Runs:
    """The rows as runs of places. For a row that is no run, the start means nothing."""
    places = len(order)
    place = inverse(order)
    begin = ones.start
    heads = ones.heads
    runs = Runs(places, zeros(ones.n), zeros(ones.n))
    start = runs.start
    length = runs.length
    held_by = SCRATCH.unset(places + 1)  # Shifted by one, and the last place is repeated at 0.
    for row in range(len(start)):
        length[row] = begin[row + 1] - begin[row]
        for i in range(begin[row], begin[row + 1]):
            held_by[place[heads[i]] + 1] = row
        held_by[0] = held_by[places]
        for i in range(begin[row], begin[row + 1]):
            if held_by[place[heads[i]]] != row:
                start[row] = place[heads[i]]
    return runs
