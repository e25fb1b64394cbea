"""A minimal forbidden submatrix of a matrix without the circular-ones or the consecutive-ones property.

The search follows the plan of Lindzey and McConnell (2013) for Tucker's submatrices, carried over to the circle; a
column of zeros turns the consecutive case into that. The row at which a PC tree first fails belongs to every
obstruction among the rows so far. Move it to the front and repeat: either five rounds or fewer give a whole
obstruction, or all obstructions are long cycles through the five rows found, and a shortest path of crossing rows
closes one. That makes at most nine PC trees: O((rows + columns + ones) α(columns) + rows · log rows).
"""

from array import array

from gdformat.algorithms.pc.crossing import as_intervals, components, crossing_path
from gdformat.algorithms.pc.growing import GrowingTree
from gdformat.algorithms.pc.locality import in_search_order
from gdformat.algorithms.pc.orders import add_rows, runs_in
from gdformat.algorithms.pc.patterns import match_cycle, match_small
from gdformat.algorithms.structures.permutations import gather, identity, inverse
from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import Ints, zeros
from gdformat.model.matrix import Runs
from gdformat.model.pc import ForbiddenSubmatrix

_LONG = 5  # Only cycles have so many rows.


def forbidden_submatrix(columns: int, ones: Adjacency, circular: bool) -> ForbiddenSubmatrix:
    """The matrix must lack the property."""
    local, old_row, old_column = in_search_order(columns, ones)
    found = _search(columns, local, circular)
    return ForbiddenSubmatrix(found.type, [old_row[r] for r in found.rows], [old_column[c] for c in found.columns])


def _search(columns: int, ones: Adjacency, circular: bool) -> ForbiddenSubmatrix:
    width = columns + (not circular)
    rows = identity(ones.n)
    for needed in range(_LONG + 1):
        tree = GrowingTree(width)
        fitting = add_rows(tree, ones, rows)
        if fitting < needed < _LONG:
            return match_small(columns, ones, sorted(rows[:needed]), circular)
        if needed < _LONG:
            rows = rows[fitting : fitting + 1] + rows[:fitting]

    # The rows that fitted have the tree's order, and hold all but one of the needed rows.
    closing, order = rows[fitting], tree.order()
    inside = rows[0]
    path = _closing_path(order, ones, rows[:fitting], closing, inside)
    for _ in range(2):
        tried = array("i", [closing, *path])
        path = path[: add_rows(GrowingTree(width), ones, tried)][::-1]
    return match_cycle(order, ones, path, closing, circular)


def _closing_path(order: Ints, ones: Adjacency, rows: Ints, closing: int, inside: int) -> list[int]:
    """An induced path of crossing rows, in the component of `inside`, that no order suits together with `closing`."""
    places = len(order)
    all_runs = runs_in(order, ones)
    proper, low, high = as_intervals(Runs(places, gather(all_runs.start, rows), gather(all_runs.length, rows)))
    names = gather(rows, proper)
    leader = components(low, high, places)
    wanted = leader[names.index(inside)]
    held = zeros(places)
    for place in gather(inverse(order), ones.neighbours(closing)):
        held[place] = 1
    pair = _separated_pair(low, high, leader, wanted, held, 1) or _separated_pair(low, high, leader, wanted, held, 0)
    assert pair is not None
    return gather(names, array("i", crossing_path(low, high, places, *pair))).tolist()


def _separated_pair(low: Ints, high: Ints, leader: Ints, wanted: int, held: Ints, value: int) -> tuple[int, int] | None:
    """Two rows of a component, with a side each that holds a place of this value, and another value in both gaps.

    Any crossing path from one to the other fixes the order of those four places, and they alternate. A row's sides are
    its ones and its zeros, on the circle unrolled three times.
    """
    places = len(held)
    far = 3 * places
    next_marked = array("i", [far]) * (far + 1)
    next_unmarked = array("i", [far]) * (far + 1)
    for place in range(far - 1, -1, -1):
        next_marked[place] = place if held[place % places] == value else next_marked[place + 1]
        next_unmarked[place] = next_unmarked[place + 1] if held[place % places] == value else place

    soonest = array("i", [far]) * (far + 2)  # The first end of such a side that begins at a place or later.
    whose = zeros(far + 2)  # The row of that side.
    for side in range(2 * len(low)):
        begin = high[side // 2] if side % 2 else low[side // 2]
        end = low[side // 2] + places if side % 2 else high[side // 2]
        if leader[side // 2] == wanted and next_marked[begin] < end:
            turn = begin % places - begin
            while end + turn <= far:
                if end + turn < soonest[begin + turn]:
                    soonest[begin + turn] = end + turn
                    whose[begin + turn] = side // 2
                turn += places
    for place in range(far - 1, -1, -1):
        if soonest[place + 1] < soonest[place]:
            soonest[place] = soonest[place + 1]
            whose[place] = whose[place + 1]
    for side in range(2 * len(low)):
        begin = high[side // 2] if side % 2 else low[side // 2]
        end = low[side // 2] + places if side % 2 else high[side // 2]
        place = next_unmarked[end] + 1
        if leader[side // 2] == wanted and next_marked[begin] < end and next_unmarked[soonest[place]] < begin + places:
            return side // 2, whose[place]
    return None
