# cython: wraparound=False, initializedcheck=False
"""Stable counting sort, in O(items + bound) for keys from 0 to below `bound`."""

from gdformat.model.arrays import SCRATCH, Ints


def counting_sort(items: Ints, keys: Ints, bound: int, ordered: Ints) -> Ints:
    """Write the items to `ordered`, where `items[i]` has the key `keys[i]`.

    Returns where each key begins there, from 0 up to and including `bound`.
    """
    start = SCRATCH.zeros(bound + 2)
    for i in range(len(items)):
        start[keys[i] + 2] += 1
    for i in range(bound):
        start[i + 2] += start[i + 1]
    for i in range(len(items)):  # Until all with the key k are placed, start[k + 1] is their next free place.
        ordered[start[keys[i] + 1]] = items[i]
        start[keys[i] + 1] += 1
    return start


def sorted_by(items: Ints, key: Ints, bound: int) -> Ints:
    """The items by `key[item]`."""
    keys = SCRATCH.zeros(len(items))
    for i in range(len(items)):
        keys[i] = key[items[i]]
    ordered = SCRATCH.zeros(len(items))
    counting_sort(items, keys, bound, ordered)
    return ordered


def indices(count: int) -> Ints:
    """0 to count - 1, as items to sort."""
    items = SCRATCH.zeros(count)
    for i in range(count):
        items[i] = i
    return items
