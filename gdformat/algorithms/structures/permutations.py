"""Permutations and other maps, as arrays. Each function is linear."""

from gdformat.model.arrays import Ints, zeros


def identity(count: int) -> Ints:
    result = zeros(count)
    items = result
    for i in range(count):
        items[i] = i
    return result


def inverse(permutation: Ints) -> Ints:
    result = zeros(len(permutation))
    place = result
    for i in range(len(permutation)):
        place[permutation[i]] = i
    return result


def gather(values: Ints, items: Ints) -> Ints:
    """The value of each item."""
    result = zeros(len(items))
    gathered = result
    for i in range(len(items)):
        gathered[i] = values[items[i]]
    return result
