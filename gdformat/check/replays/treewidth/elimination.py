"""Whether a small graph has an elimination order of width at most k. docs/format/treewidth.md has the argument.

A block is a connected set that can be eliminated before all else, and its border is its neighbourhood. A bundle is a
union of blocks that do not touch, and its hubs are the vertices in all of their borders. A bundle and a hub make the
next block. The longest clique with which the vertices begin is eliminated last. Sets are the bits of a word.
"""

from array import array

from gdformat.check.report import Report

MOST_VERTICES = 64
_ODD_BITS = 0x5555555555555555
_ODD_PAIRS = 0x3333333333333333
_ODD_NIBBLES = 0x0F0F0F0F0F0F0F0F
_BYTES = 0x0101010101010101


def has_order(report: Report, neighbours: list[list[int]], k: int) -> bool:
    report.spend(0)
    rows = array("Q", [sum([1 << other for other in others]) for others in neighbours])
    n, clique_size = len(rows), 0
    while clique_size < n and not ~rows[clique_size] & ((1 << clique_size) - 1):
        clique_size += 1
    if clique_size > k + 1:
        return False
    outside_clique = (1 << n) - (1 << clique_size)
    return _Blocks(report, rows, outside_clique, min(k, MOST_VERTICES)).cover()


class _Blocks:
    def __init__(self, report: Report, rows: "array[int]", outside_clique: int, k: int) -> None:
        self.report = report
        self.rows = rows  # The neighbours of each vertex.
        self.outside_clique = outside_clique
        self.k = k
        self.uncovered = outside_clique  # What lies in no block whose border is in the clique.
        self.known: set[int] = set()
        self.blocks: list[tuple[int, int]] = []  # Each with its border. They are the queue of `cover`.
        self.bundles = array("Q", [0]) * 96  # Three words each: the set, its border and its hubs.
        self.filled = 0  # The words of `bundles` that are in use.

    def cover(self) -> bool:
        """Whether each component outside the clique is a block. Each block is tried with each earlier bundle."""
        self._add_bundle(0, 0, self.outside_clique)
        done = 0
        while self.uncovered and done < len(self.blocks):
            block, border = self.blocks[done]
            done += 1
            earlier = self.filled
            self.report.spend(5 + earlier // 768)
            for i in range(0, earlier, 3):
                hubs = self.bundles[i + 2] & border
                if hubs and not self.bundles[i] & (block | border):  # They share a hub, and do not touch.
                    joint_border = self.bundles[i + 1] | border
                    if _bit_count(joint_border) <= self.k + 1:
                        self.report.spend(2)
                        self._add_bundle(self.bundles[i] | block, joint_border, hubs)
        return not self.uncovered

    def _add_bundle(self, bundle: int, border: int, hubs: int) -> None:
        if self.filled == len(self.bundles):
            self.bundles = array("Q", bytes(self.bundles)) * 2
        self.bundles[self.filled] = bundle
        self.bundles[self.filled + 1] = border
        self.bundles[self.filled + 2] = hubs
        self.filled += 3
        while hubs:
            hub = hubs & -hubs  # The lowest bit. The bits below it count up to its vertex.
            hubs ^= hub
            beyond = (border | self.rows[_bit_count(hub - 1)]) & ~(bundle | hub)
            if _bit_count(beyond) <= self.k:
                self._add_block(bundle | hub, beyond)

    def _add_block(self, block: int, border: int) -> None:
        """It takes in each vertex of its border that has no neighbour further out."""
        untried = border & self.outside_clique
        while untried:
            vertex = untried & -untried
            untried ^= vertex
            if not self.rows[_bit_count(vertex - 1)] & ~(block | border):
                block |= vertex
                border ^= vertex
        if block not in self.known:
            self.known.add(block)
            self.blocks.append((block, border))
            if not border & self.outside_clique:
                self.uncovered &= ~block


def _bit_count(bits: int) -> int:
    """Summed in pairs, nibbles and bytes, since compiled `int.bit_count` would need a Python integer."""
    bits -= bits >> 1 & _ODD_BITS
    bits = (bits & _ODD_PAIRS) + (bits >> 2 & _ODD_PAIRS)
    return ((bits + (bits >> 4)) & _ODD_NIBBLES) * _BYTES >> 56 & 255
