"""S-cuts of a labelled set, on bit sets.

A vertex on one side of a cut *forces* onto that side every vertex whose adjacency to it is not what S asks. A set has
no S-cut if one vertex forces all, from the left and from the right. Its parts are the strong components of forcing.

The relation S asks a left vertex with the label a to see a right one with the label b if its bit 2a + b is set.
"""

from gdformat.model.arrays import SCRATCH
from gdformat.model.nlc.bit_rows import NeighbourBits
from gdformat.model.nlc.words import LabelledSet

_RELATIONS = 16
_ZERO_SEES_ONE, _ONE_SEES_ZERO = 2, 4  # The two bits that reversing a relation exchanges.


class Forcing:
    """`within` and `ones` are a set of vertices and those with the label 1. A search reads one row a step."""

    def __init__(self, graph: NeighbourBits) -> None:
        self.graph = graph
        self.width = graph.width  # The 64-bit words in a set.
        self.rows = self.graph.rows
        self.labelled = self.graph.blank(2)  # The vertices of the set that have each label.
        self.asked = self.graph.blank(2)  # For each label, whom it must see across the cut.
        self.unreached = self.graph.blank(1)
        self.stack = SCRATCH.zeros(graph.n)
        self.finished = SCRATCH.zeros(2 * graph.n)  # The vertices in post-order, for each of two rounds of searches.
        self.finished_count = 0
        self.size = 0  # Of the set that is loaded.
        self.reads = 0  # About how many rows `first_cut` has read.
        self.steps = 0  # What its last call costs a replay.

    def is_uncut(self, within: int, ones: int) -> bool:
        """A cut with one vertex on the right is one of the reversed relation with it on the left."""
        root = self._load(within, ones)
        relation = 0
        while relation < _RELATIONS and self._forces_all(root, relation, True):
            relation += 1
        return relation == _RELATIONS

    def first_cut(self, within: int, ones: int) -> tuple[int, list[LabelledSet]]:
        """The least relation with an S-cut, and its parts from left to right; or no parts. Sets `steps`."""
        root = self._load(within, ones)
        self.reads = relation = 0
        while relation < _RELATIONS and self._has_no_cut(root, relation):
            relation += 1
        parts = self._parts(relation, ones) if relation < _RELATIONS else []
        tried = min(relation + 1, _RELATIONS)
        self.steps = min(3 + self.reads * (self.width + 24) // 800, tried * (1 + self.size // 8))
        return relation, parts

    def _has_no_cut(self, root: int, relation: int) -> bool:
        """Reversing a relation reverses its cuts, so the right side matters only if the reverse is yet to come."""
        mixed = relation & (_ZERO_SEES_ONE | _ONE_SEES_ZERO)
        if mixed == _ONE_SEES_ZERO:  # Its reverse came earlier, and had no cut.
            return True
        is_symmetric = mixed != _ZERO_SEES_ONE
        return self._forces_all(root, relation, True) and (is_symmetric or self._forces_all(root, relation, False))

    def _load(self, within: int, ones: int) -> int:
        """Returns the greatest vertex, from which the searches start."""
        self.graph.load(within & ~ones, self.labelled, 0)
        self.graph.load(within & ones, self.labelled, self.width)
        self.size = within.bit_count()
        return within.bit_length() - 1

    def _begin(self, relation: int, from_left: bool) -> None:
        """Make all vertices unreached, and work out `asked` for a search on the left or the right side."""
        width = self.width
        for i in range(width):
            self.unreached[i] = self.labelled[i] | self.labelled[width + i]
            for own in range(2):
                self.asked[own * width + i] = 0
                for other in range(2):
                    if relation >> (2 * own + other if from_left else 2 * other + own) & 1:
                        self.asked[own * width + i] |= self.labelled[other * width + i]

    def _forces_all(self, root: int, relation: int, from_left: bool) -> bool:
        self._begin(relation, from_left)
        width = self.width
        self._reach(root)
        self.stack[0] = root
        waiting = reached = 1
        while waiting and reached < self.size:
            waiting -= 1
            self.reads += 1
            vertex = self.stack[waiting]
            asked = width if self._label(vertex) else 0
            for i in range(width):
                forced = (self.rows[vertex * width + i] ^ self.asked[asked + i]) & self.unreached[i]
                while forced:
                    self.stack[waiting] = 64 * i + self.graph.highest_bit(forced)
                    self._reach(self.stack[waiting])
                    forced &= self.unreached[i]
                    waiting += 1
                    reached += 1
        self.reads += reached // 4
        return reached == self.size

    def _parts(self, relation: int, ones: int) -> list[LabelledSet]:
        """Kosaraju's two rounds of searches."""
        self._begin(relation, False)
        self.finished_count = 0
        for i in range(self.width):
            while self.unreached[i]:
                self._search(64 * i + self.graph.highest_bit(self.unreached[i]))
        self._begin(relation, True)
        parts: list[LabelledSet] = []
        for i in range(self.size - 1, -1, -1):
            root = self.finished[i]
            if self.unreached[root >> 6] >> (root & 63) & 1:
                begin = self.finished_count
                self._search(root)
                if self.finished_count == begin + 1:
                    parts.append(2 * root + self._label(root))
                else:
                    part = self.graph.bits(self.finished, begin, self.finished_count)
                    parts.append((part, part & ones))
        return parts

    def _search(self, root: int) -> None:
        """Depth first through the unreached vertices that the root forces, adding them to `finished`."""
        width = self.width
        self._reach(root)
        self.stack[0] = root
        depth = 1
        while depth:
            self.reads += 1
            vertex = self.stack[depth - 1]
            asked = width if self._label(vertex) else 0
            for i in range(width):
                forced = (self.rows[vertex * width + i] ^ self.asked[asked + i]) & self.unreached[i]
                if forced:
                    self.stack[depth] = 64 * i + self.graph.highest_bit(forced)
                    self._reach(self.stack[depth])
                    depth += 1
                    break
            else:
                depth -= 1
                self.finished[self.finished_count] = vertex
                self.finished_count += 1

    def _label(self, vertex: int) -> int:
        return self.labelled[self.width + (vertex >> 6)] >> (vertex & 63) & 1

    def _reach(self, vertex: int) -> None:
        one = 1
        self.unreached[vertex >> 6] ^= one << (vertex & 63)
