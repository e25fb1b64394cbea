# cython: wraparound=False, initializedcheck=False
"""The usual large edge list, read with no Python object a row. O(length), expected where there are names.

A row is plain if it has `width` fields, with one delimiter between them and no quote, blank or comment mark in them. A
single row that is not leaves the whole text to the general reader, which gives the same result on those that are.
"""

from array import array
from os import urandom

from gdformat.model.arrays import SCRATCH, Ints, zeros
from gdformat.model.progress import report_progress

_BATCH = 1024  # Names are looked up in batches, so that their cache misses overlap.


class PlainRows:
    """The first two fields of a row are the ends of an edge. A space as the delimiter is a space or a tab."""

    def __init__(self, text: bytes, at: int, delimiter: int, comment_marks: bytes, width: int) -> None:
        self.data = text if text.endswith(b"\n") else text + b"\n"
        self.text = self.data  # The same bytes, as a view. The last newline ends every scan.
        self.begin = at
        self.width = width
        self.delimiter = delimiter
        self.other_delimiter = ord("\t") if delimiter == ord(" ") else delimiter
        unusual = b'"{\x7f' + comment_marks + bytes([delimiter])
        self.is_plain = bytes([byte > ord(" ") and byte not in unusual for byte in range(256)])
        self.rows = self.data.count(b"\n", at)
        self.ends_in_words = False  # Whether a last field after the ends begins with a letter.
        self.weights = 0  # The rows that have further data.

    def numbers(self) -> tuple[Ints, int] | None:
        """The ends and the greatest, if all are integers that have no other spelling, and not far apart."""
        result = zeros(2 * self.rows)
        ends = result
        text = self.text
        at = self.begin
        greatest = self.weights = 0
        for i in range(2 * self.rows):
            begin = at
            value = 0
            while ord("0") <= (byte := text[at]) <= ord("9") and at - begin < 9:
                value = 10 * value + byte - ord("0")
                at += 1
            if at == begin or (text[begin] == ord("0") and at - begin > 1):
                return None
            ends[i] = value
            greatest = max(greatest, value)
            at = self._pass_field_end(at, i)
            if at < 0:
                return None
        return (result, greatest) if greatest < 8 * self.rows + 1000 else None

    def names(self) -> tuple[Ints, list[bytes]] | None:
        """The ends, numbered as they first come, and their names."""
        result = zeros(2 * self.rows)
        ends = result
        text = self.text
        is_plain = self.is_plain
        keys = array("Q", [0]) * _BATCH
        spans = array("q", [0]) * (2 * _BATCH)  # Where each name begins and ends.
        table = _NameTable(self.data)
        at = self.begin
        self.weights = 0
        for batch in range((2 * self.rows + _BATCH - 1) // _BATCH):
            count = min(_BATCH, 2 * self.rows - batch * _BATCH)
            for i in range(count):
                begin = at
                while is_plain[text[at]]:
                    at += 1
                if at == begin:
                    return None
                keys[i] = table.key_of(begin, at)
                spans[2 * i] = begin
                spans[2 * i + 1] = at
                at = self._pass_field_end(at, batch * _BATCH + i)
                if at < 0:
                    return None
            table.make_room(count)
            for i in range(count):
                ends[batch * _BATCH + i] = table.number_of(keys[i], spans[2 * i], spans[2 * i + 1])
        return result, table.names

    def _pass_field_end(self, at: int, field: int) -> int:
        """From just after one end of an edge to the next, or -1 if the row is not plain. `field` counts the ends."""
        if not field & 1:
            byte = self.text[at]
            return at + 1 if byte == self.delimiter or byte == self.other_delimiter else -1
        if not (field + 1) & 0xFFFFF:
            report_progress("parsing", at, len(self.text))
        for further in range(self.width - 2):
            if self.text[at] != self.delimiter and self.text[at] != self.other_delimiter:
                return -1
            at += 1
            if self.width == 3 and self.text[at] == ord("{") and self.text[at + 1] == ord("}"):
                at += 2  # networkx's empty dict of attributes.
                continue
            if not self.is_plain[self.text[at]]:
                return -1
            self.weights += further == 0
            if self.text[at] >= ord("A") and further == self.width - 3:
                self.ends_in_words = True
            while self.is_plain[self.text[at]]:
                at += 1
        return at + 1 if self.text[at] == ord("\n") else -1


class _NameTable:
    """Open addressing. The multiplier is random, so no file can aim at it.

    A key is one word. A name of up to 7 bytes is its own key. So is one of up to 15 digits, with bit 62 set and four
    bits for each digit plus 1. Any other has bit 63 set, a hash, and its length in the low 24 bits, and is compared.
    """

    def __init__(self, text: bytes) -> None:
        self.data = text
        self.text = text
        self.names: list[bytes] = []
        self.multiplier = int.from_bytes(urandom(8)) | 1
        self.all_ones = 0xFFFFFFFFFFFFFFFF  # Uncompiled, products must be cut down to a word.
        self.bits = 1  # There are 2^bits slots.
        self.slots = array("Q", [0]) * 4  # Two words a slot: a key, or 0 if it is free, and the name's number.
        self.starts = array("q", [0])  # Of each name, in the text.

    def key_of(self, begin: int, end: int) -> int:
        key = 0
        if end - begin < 8:
            for at in range(begin, end):
                key = key << 8 | self.text[at]
            return key
        at = begin
        while at < min(end, begin + 15) and ord("0") <= self.text[at] <= ord("9"):
            key = key << 4 | (self.text[at] - ord("0") + 1)
            at += 1
        if at == end:
            return key | (self.all_ones >> 1 ^ self.all_ones >> 2)  # Bit 62.
        for at in range(begin, end):
            key = (key ^ key >> 29 ^ self.text[at]) * self.multiplier & self.all_ones
        length = min(end - begin, 0xFFFFFF)
        return key >> 24 << 24 | length | (self.all_ones ^ self.all_ones >> 1)  # Bit 63.

    def make_room(self, count: int) -> None:
        """For so many more names, with half of the slots free."""
        if 2 * (len(self.names) + count) <= len(self.slots) // 2:
            return
        earlier, starts = self.slots, self.starts
        self.bits = (3 * (len(self.names) + count)).bit_length()
        self.slots = array("Q", [0]) * (2 << self.bits)
        self.starts = array("q", [0]) * (1 << (self.bits - 1))
        for i in range(len(self.names)):
            self.starts[i] = starts[i]
        for i in range(0, len(earlier), 2):
            if earlier[i]:
                slot = self._first_slot(earlier[i])
                while self.slots[slot]:
                    slot = (slot + 2) & (len(self.slots) - 1)
                self.slots[slot] = earlier[i]
                self.slots[slot + 1] = earlier[i + 1]

    def number_of(self, key: int, begin: int, end: int) -> int:
        slot = self._first_slot(key)
        while self.slots[slot]:
            if self.slots[slot] == key and (not key >> 63 or self._spells(self.slots[slot + 1], begin, end)):
                return self.slots[slot + 1]
            slot = (slot + 2) & (len(self.slots) - 1)
        self.slots[slot] = key
        self.slots[slot + 1] = len(self.names)
        self.starts[len(self.names)] = begin
        self.names.append(self.data[begin:end])
        return len(self.names) - 1

    def _first_slot(self, key: int) -> int:
        key = key * self.multiplier & self.all_ones
        return 2 * (((key ^ key >> 32) * self.multiplier & self.all_ones) >> (64 - self.bits))

    def _spells(self, number: int, begin: int, end: int) -> bool:
        """Whether an earlier name with this key is this one. Equal keys mean equal lengths, unless those are huge."""
        start = self.starts[number]
        differences = 0
        for i in range(end - begin):
            differences |= self.text[start + i] ^ self.text[begin + i]
        return differences == 0 and (end - begin < 0xFFFFFF or len(self.names[number]) == end - begin)


def ranked(pairs: Ints, greatest: int) -> list[str] | None:
    """Number the integers in rising order, in place. Returns their labels, unless they were 0..n-1 already."""
    number = SCRATCH.zeros(greatest + 1)
    for i in range(len(pairs)):
        number[pairs[i]] = 1
    count = 0
    for value in range(greatest + 1):
        count += number[value]
    if count == greatest + 1:
        return None
    labels: list[str] = []
    for value in range(greatest + 1):
        if number[value]:
            number[value] = len(labels)
            labels.append(str(value))
    for i in range(len(pairs)):
        pairs[i] = number[pairs[i]]
    return labels
