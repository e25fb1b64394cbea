"""Where the rows of a matrix lie once its columns are permuted: as runs, or with the start -1 if they are none."""

from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import Ints, unset, zeros
from gdformat.model.matrix import Runs


def images_of_rows(ones: Adjacency, place: Ints) -> Runs:
    """A row is a run if at most one of its ones follows a zero. O(ones)."""
    places = len(place)
    begin = ones.start
    heads = ones.heads
    result = Runs(places, zeros(ones.n), zeros(ones.n))
    start = result.start
    length = result.length
    held_by = unset(places)  # The last row with a one at each place.
    for row in range(len(start)):
        length[row] = begin[row + 1] - begin[row]
        for i in range(begin[row], begin[row + 1]):
            held_by[place[heads[i]]] = row
        blocks = 0
        for i in range(begin[row], begin[row + 1]):
            if held_by[(place[heads[i]] or places) - 1] != row:  # The place before it, round the circle.
                start[row] = -1 if blocks else place[heads[i]]
                blocks += 1
    return result


def images_of_runs(runs: Runs, place: Ints) -> Runs:
    """O((rows + columns) log columns).

    Cut both circles at column 0, and complement the rows that hold it. A row is then an interval, and so is its image
    if the least and the greatest of its places are no further apart than its length. Segment trees give those.
    """
    places = len(place)
    least = zeros(2 * places)
    greatest = zeros(2 * places)
    for i in range(places):
        least[places + i] = greatest[places + i] = (place[i] - place[0]) % places
    for i in range(places - 1, 0, -1):
        least[i] = min(least[2 * i], least[2 * i + 1])
        greatest[i] = max(greatest[2 * i], greatest[2 * i + 1])

    given = runs.start
    length = runs.length
    result = Runs(places, zeros(len(given)), runs.length)
    start = result.start
    for row in range(len(given)):
        if length[row] == 0 or length[row] == places:
            continue
        holds_cut = given[row] == 0 or given[row] + length[row] > places
        size = places - length[row] if holds_cut else length[row]
        left = places + ((given[row] + length[row]) % places if holds_cut else given[row])  # The interval's first leaf.
        right = left + size
        low = places
        high = 0
        while left < right:
            if left & 1:
                low = min(low, least[left])
                high = max(high, greatest[left])
            if right & 1:
                low = min(low, least[right - 1])
                high = max(high, greatest[right - 1])
            left = (left + 1) >> 1
            right >>= 1
        # A complemented row starts just after the image of its complement.
        start[row] = -1 if high - low >= size else ((high + 1 if holds_cut else low) + place[0]) % places
    return result
