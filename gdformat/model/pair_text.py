# cython: wraparound=False, initializedcheck=False, cdivision=True
"""Between the JSON text of an edge list and a flat array, with no Python object an edge. All O(length)."""

from gdformat.model.arrays import Ints, zeros
from gdformat.model.errors import MalformedError
from gdformat.model.limits import Limits


def parse_pairs(text: memoryview, bound: int, limits: Limits) -> Ints:
    """Read `[[u, v], ...]` with all ends below `bound`. The text must be valid JSON with integers only."""
    opened = 0
    for at in range(len(text)):
        opened += text[at] == ord("[")
    limits.admit_edges(opened - 1)
    if opened == 0:
        raise MalformedError("form.schema", "expected an array of pairs")
    result = zeros(2 * opened - 2)
    ends = result
    count = 0  # The pairs that are complete.
    depth = 0
    in_pair = 0  # The numbers read of the open one.
    at = 0
    while at < len(text):
        byte = text[at]
        at += 1
        if ord("0") <= byte <= ord("9") and depth == 2 and in_pair < 2:
            value = byte - ord("0")
            while ord("0") <= text[at] <= ord("9") and value <= 0x7FFFFFFF:
                value = 10 * value + text[at] - ord("0")
                at += 1
            if value >= bound:
                raise _out_of_range(value, bound, count, in_pair)
            ends[2 * count + in_pair] = value
            in_pair += 1
        elif byte == ord("[") and depth < 2:
            depth += 1
        elif byte == ord("]") and (depth == 1 or in_pair == 2):
            depth -= 1
            count += depth  # 1 after a pair, and 0 after the whole list.
            in_pair = 0
        elif byte > ord(" ") and byte != ord(","):
            if depth == 0:
                raise MalformedError("form.schema", "expected an array of pairs")
            raise MalformedError("form.schema", "expected a pair of non-negative integers", pointer=f"/{count}")
    return result


def _out_of_range(value: int, bound: int, pair: int, end: int) -> MalformedError:
    pointer = f"/{pair}/{end}"
    if value > 0x7FFFFFFF:
        return MalformedError("form.schema", "expected an integer below 2^31", pointer=pointer)
    return MalformedError("form.range", f"there is no vertex {value}; there are {bound}, from 0 up", pointer=pointer)


def format_pairs(pairs: Ints) -> bytearray:
    """The canonical JSON text of a flat array of pairs."""
    return _formatted(pairs, True)


def format_numbers(numbers: Ints) -> bytearray:
    """The same for a plain list, of numbers from 0 up."""
    return _formatted(numbers, False)


def _formatted(numbers: Ints, in_pairs: bool) -> bytearray:
    """Written from the end, two digits at a time."""
    if len(numbers) == 0:
        return bytearray(b"[]")
    length = 1 + len(numbers) * (1 + in_pairs)
    for i in range(len(numbers)):
        length += _digits(numbers[i])
    text = text_array = bytearray(length)
    at = length
    for i in range(len(numbers) - 1, -1, -1):
        at -= 1
        text[at] = ord(",")
        if in_pairs and i & 1:
            at -= 1
            text[at] = ord("]")
        value = numbers[i]
        while value >= 100:
            at -= 2
            text[at] = ord("0") + value % 100 // 10
            text[at + 1] = ord("0") + value % 10
            value //= 100
        at -= 1
        text[at] = ord("0") + value % 10
        if value >= 10:
            at -= 1
            text[at] = ord("0") + value // 10
        if in_pairs and not i & 1:
            at -= 1
            text[at] = ord("[")
    text[0] = ord("[")
    text[length - 1] = ord("]")  # In place of the last comma.
    return text_array


def _digits(value: int) -> int:
    if value < 100000:
        return 1 + (value >= 10) + (value >= 100) + (value >= 1000) + (value >= 10000)
    return 6 + (value >= 1000000) + (value >= 10000000) + (value >= 100000000) + (value >= 1000000000)
