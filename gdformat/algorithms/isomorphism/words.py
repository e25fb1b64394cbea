"""Words of integers in lexicographic order: the least rotation of one, and sorting many that lie in one array."""

from gdformat.model.arrays import Ints, zeros


def least_rotation(tokens: Ints, length: int) -> int:
    """Where the least rotation of `tokens[:length]` begins. O(length): a mismatch rules out all the starts passed."""
    one = 0
    other = 1
    matched = 0
    while one < length and other < length and matched < length:
        a = tokens[(one + matched) % length]
        b = tokens[(other + matched) % length]
        if a == b:
            matched += 1
            continue
        if a > b:
            one += matched + 1
        else:
            other += matched + 1
        other += one == other
        matched = 0
    return min(one, other)


class Words:
    """Word w is `tokens[begin[w]:end[w]]`."""

    def __init__(self, count: int, capacity: int) -> None:
        self.tokens = zeros(capacity)
        self.begin = zeros(count)
        self.end = zeros(count)
        self.spare = zeros(count)

    def compare(self, one: int, other: int) -> int:
        """Negative, zero or positive. A word comes before those that it begins."""
        i = self.begin[one]
        j = self.begin[other]
        while i < self.end[one] and j < self.end[other]:
            if self.tokens[i] != self.tokens[j]:
                return -1 if self.tokens[i] < self.tokens[j] else 1
            i += 1
            j += 1
        return (self.end[one] - i) - (self.end[other] - j)

    def sort(self, words: Ints, low: int, high: int) -> None:
        """Merge sort of `words[low:high]`. O(their tokens · log of their number)."""
        width = 1
        while width < high - low:
            left = low
            while high - left > width:
                middle = left + width
                right = middle + min(width, high - middle)
                if self.compare(words[middle - 1], words[middle]) > 0:
                    self._merge(words, left, middle, right)
                left = right
            width *= 2

    def _merge(self, words: Ints, left: int, middle: int, right: int) -> None:
        for i in range(left, middle):
            self.spare[i] = words[i]
        i = left
        j = middle
        while i < middle:
            if j < right and self.compare(words[j], self.spare[i]) < 0:
                words[i + j - middle] = words[j]
                j += 1
            else:
                words[i + j - middle] = self.spare[i]
                i += 1
