"""Permutations and other maps, as arrays. Each function is linear."""

from gdformat.model.arrays import Ints, zeros


def identity(count: int) -> Ints:
    items = items_array = zeros(count)
    for i in range(count):
        items[i] = i
    return items_array


def inverse(permutation: Ints) -> Ints:
    place = place_array = zeros(len(permutation))
    for i in range(len(permutation)):
        place[permutation[i]] = i
    return place_array


def gather(values: Ints, items: Ints) -> Ints:
    """The value of each item."""
    gathered = gathered_array = zeros(len(items))
    for i in range(len(items)):
        gathered[i] = values[items[i]]
    return gathered_array
