"""From a matrix in its canonical column order to a canonical labelling of rows, or of a graph's vertices. O(n).

Curtis et al. (2013), section 6, compare neighbourhood matrices, whose rows and columns move separately. Columns alone
order the vertices unless the convex-round graph (the input, or its complement) is bipartite. Then each component
appears twice in the matrix, once transposed, and the earlier copy orders both sides: one by columns and one by rows.
"""

from collections.abc import Sequence

from gdformat.algorithms.structures.permutations import gather, inverse
from gdformat.algorithms.structures.sorting import order_by
from gdformat.model.arrays import Ints, zeros
from gdformat.model.matrix import Runs

Labelled = tuple[list[Sequence[int]], Ints]  # A code's sections, and the label of each vertex or row.


def rows_form(runs: Runs, colour: Ints) -> Labelled:
    """For a matrix, and for a graph whose vertices are the rows of its clique matrix."""
    return _in_order(runs, order_by([runs.start, runs.length, colour]))


def _in_order(runs: Runs, order: Ints) -> Labelled:
    return [[runs.places], gather(runs.start, order), gather(runs.length, order)], inverse(order)


def convex_form(place: Ints, neighbours: Runs, colour: Ints) -> Labelled:
    """`place` is each vertex's column. The code gives each vertex's neighbours among the column vertices."""
    column, runs = _one_copy(place, neighbours)
    return _in_order(runs, order_by([column, runs.start, runs.length, colour]))


def concave_form(place: Ints, closed: Runs, colour: Ints) -> Labelled:
    """From the closed neighbourhoods. The code is an arc model."""
    column_array, runs = _one_copy(place, _complement(closed))
    order = order_by([column_array, runs.start, runs.length, colour])
    column = column_array
    start = runs.start
    length = runs.length
    count = runs.places
    n = len(column)
    for v in range(n):
        if count == n:
            length[v] = (start[v] - column[v]) % n if length[v] else n
            start[v] = column[v]
        elif column[v] < count:
            length[v] = count + 1
            start[v] = column[v]
        else:
            start[v] += length[v] + count
            length[v] = count + 1 - length[v]
    return _in_order(Runs(n if count == n else 2 * count + 1, runs.start, runs.length), order)


def _complement(runs: Runs) -> Runs:
    places = runs.places
    result = Runs(places, runs.start[:], runs.length[:])
    start = result.start
    length = result.length
    for v in range(len(start)):
        start[v] = (start[v] + length[v]) % places
        length[v] = places - length[v]
    return result


def _one_copy(place: Ints, neighbours: Runs) -> tuple[Ints, Runs]:
    """Keep the columns of the earlier copies. Returns each vertex's new column, or their number if it has none."""
    n = len(place)
    start = neighbours.start
    length = neighbours.length
    cover = zeros(2 * n + 1)  # Ends as the number of rows that hold both a column and the one before it.
    for v in range(n):
        if length[v] > 1:
            cover[start[v] + 1] += 1
            cover[start[v] + length[v]] -= 1
    for i in range(2 * n):
        cover[i + 1] += cover[i]
    cut = 0
    for i in range(n - 1, -1, -1):
        cover[i] += cover[n + i]
        if cover[i] == 0:
            cut = i
    piece = zeros(n)  # Columns that rows hold together, numbered from the cut.
    pieces = 0
    for i in range(n):
        pieces += cover[(cut + i) % n] == 0
        piece[(cut + i) % n] = pieces

    before = zeros(n + 1)  # The kept columns before each place, counted from the cut.
    for v in range(n):  # A column is kept unless its vertex's neighbours lie in an earlier piece.
        before[(place[v] - cut) % n + 1] = length[v] == 0 or piece[place[v]] <= piece[start[v]]
    for i in range(n):
        before[i + 1] += before[i]
    column = column_array = zeros(n)
    runs = Runs(before[n], zeros(n), zeros(n))
    new_start = runs.start
    new_length = runs.length
    for v in range(n):
        i = (place[v] - cut) % n
        column[v] = before[i] if before[i + 1] > before[i] else before[n]
        i = (start[v] - cut) % n
        if length[v] and before[i + 1] > before[i]:
            new_start[v] = before[i]
            new_length[v] = length[v]
    return column_array, runs
