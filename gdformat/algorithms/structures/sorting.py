# cython: wraparound=False, initializedcheck=False
"""Radix sort by several keys. A key is an array that gives each item a small integer from 0 up."""

from gdformat.algorithms.structures.permutations import gather, identity
from gdformat.model.arrays import Ints, zeros
from gdformat.model.sorting import counting_sort


def order_by(keys: list[Ints]) -> Ints:
    """The items in lexicographic order of their keys, ties as they come. O(items + largest key) for each key."""
    order = unsorted = identity(len(keys[0]))
    for level in range(len(keys) - 1, -1, -1):
        key = keys[level]
        bound = greatest(key) + 1
        if bound > 1:
            items, order = order, zeros(len(key))
            if items is not unsorted:
                key = gather(key, items)
            counting_sort(items, key, bound, order)
    return order


def counted_back(key: Ints, top: int) -> Ints:
    """A key that sorts the other way round. No value may be above `top`."""
    back = back_array = zeros(len(key))
    for i in range(len(key)):
        back[i] = top - key[i]
    return back_array


def greatest(values: Ints) -> int:
    """0 if there are none."""
    result = 0
    for i in range(len(values)):
        result = max(result, values[i])
    return result


def group_starts(key: Ints, bound: int) -> Ints:
    """Where each key from 0 to `bound` begins once the items are sorted."""
    start = start_array = zeros(bound + 1)
    for i in range(len(key)):
        start[key[i] + 1] += 1
    for i in range(bound):
        start[i + 1] += start[i]
    return start_array
