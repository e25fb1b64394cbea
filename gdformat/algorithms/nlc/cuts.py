"""S-cuts and the canonical ρ-free decomposition of a 2-labelled graph, on bit sets.

Algorithms 1, 2 and 6 of Limouzy, de Montgolfier and Rao (2007).

A relation S is a number with the bit 2a + b set if the label a joins the label b across a cut. Let u force w if their
adjacency is not what S asks with u on the left. The S-cuts are the sets closed under forcing, and the paper's parts
are the strong components, in order. One relation takes O(k) operations on bit sets for k vertices, and a decomposition
O(k²).
"""

from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import SCRATCH
from gdformat.model.nlc.bit_rows import NeighbourBits
from gdformat.model.nlc.words import LabelledSet

# A relation and its parts for each set, parents first. A part is a vertex, or n plus a node's place.
Decomposition = list[tuple[int, list[int]]]
# The rows of `Cutter.sets`. The last two are `_ASKED` plus a label: those whom S asks a vertex with that label to see.
_VERTICES, _ONES, _UNSEEN, _ASKED = 0, 1, 2, 3


class Cutter:
    """Cuts sets of one graph's vertices. `ones` is always the set of those with the label 1."""

    def __init__(self, graph: Adjacency) -> None:
        self.graph = NeighbourBits(graph)
        self.neighbours = self.graph.neighbours
        self.width = self.graph.width
        self.rows = self.graph.rows
        self.sets = self.graph.blank(_ASKED + 2)
        self.size = 0  # Of the set that is being cut.
        self.queue = SCRATCH.zeros(graph.n)  # Also the stack of the depth-first search.
        self.finished = SCRATCH.zeros(graph.n)

    def parts(self, vertices: int, ones: int, relation: int) -> list[int]:
        """The finest partition such that each prefix, against the rest, is an S-cut."""
        self._load(vertices, ones)
        return [1 << (part >> 1) if isinstance(part, int) else part[0] for part in self._parts(relation, ones)]

    def cut(self, vertices: int, ones: int) -> tuple[int, list[LabelledSet]] | None:
        """The first relation that cuts a set of two or more, and its parts."""
        self._load(vertices, ones)
        root = vertices.bit_length() - 1
        for relation in range(16):  # With only 1 joining 0, the cuts are those of an earlier relation, reversed.
            if relation & 6 != 4 and self._has_cut(relation, root):
                return relation, self._parts(relation, ones)
        return None

    def decompose(self, vertices: int, ones: int) -> Decomposition | int:
        """Or a set that no relation cuts."""
        sets = [vertices] if vertices & vertices - 1 else []
        nodes: Decomposition = [(0, [])] * len(sets)
        pending = list(range(len(sets)))
        while pending:
            node = pending.pop()
            found = self.cut(sets[node], ones)
            if found is None:
                return sets[node]
            children = []
            inner = []
            for part in found[1]:
                if isinstance(part, int):
                    children.append(part >> 1)
                else:
                    children.append(self.graph.n + len(sets))
                    inner.append((part[0].bit_count(), len(sets)))
                    sets.append(part[0])
                    nodes.append((0, []))
            nodes[node] = found[0], children
            inner.sort(reverse=True)  # A small failure is found first.
            for _, child in inner:
                pending.append(child)
        return nodes

    def _load(self, vertices: int, ones: int) -> None:
        self.graph.load(vertices, self.sets, _VERTICES * self.width)
        self.graph.load(ones & vertices, self.sets, _ONES * self.width)
        self.size = vertices.bit_count()

    def _begin(self, relation: int, left: bool) -> None:
        """Prepare a search in which the vertices that are reached are on the left, or on the right."""
        width = self.width
        for i in range(width):
            vertices = self.sets[_UNSEEN * width + i] = self.sets[_VERTICES * width + i]
            ones = self.sets[_ONES * width + i]
            for own in range(2):
                asked = 0
                if relation >> (2 * own if left else own) & 1:
                    asked = vertices ^ ones
                if relation >> (2 * own + 1 if left else 2 + own) & 1:
                    asked |= ones
                self.sets[(_ASKED + own) * width + i] = asked

    def _holds(self, which: int, vertex: int) -> bool:
        return self.sets[which * self.width + (vertex >> 6)] >> (vertex & 63) & 1 != 0

    def _see(self, vertex: int) -> None:
        one = 1
        self.sets[_UNSEEN * self.width + (vertex >> 6)] ^= one << (vertex & 63)

    def _has_cut(self, relation: int, root: int) -> bool:
        """Whether forcing is not strongly connected."""
        self._begin(relation, True)
        if self._reach(root, 0) < self.size:
            return True
        is_symmetric = relation & 6 == 0 or relation & 6 == 6  # 0 joins 1 just if 1 joins 0.
        if is_symmetric:
            return False
        self._begin(relation, False)
        return self._reach(root, 0) < self.size

    def _reach(self, root: int, done: int) -> int:
        """Queue the root and all the unseen that it forces, after `done` others. Returns the queue's length."""
        width = self.width
        self._see(root)
        self.queue[done] = root
        count = done + 1
        while done < count < self.size:
            row = self.queue[done]
            asked = (_ASKED + self._holds(_ONES, row)) * width
            row *= width
            done += 1
            for i in range(width):
                forced = self.sets[_UNSEEN * width + i]
                if forced:
                    forced &= self.rows[row + i] ^ self.sets[asked + i]
                while forced:
                    self.queue[count] = 64 * i + self.graph.highest_bit(forced)
                    self._see(self.queue[count])
                    forced &= self.sets[_UNSEEN * width + i]
                    count += 1
        return count

    def _parts(self, relation: int, ones: int) -> list[LabelledSet]:
        """The strong components, by one search of the reversed digraph and one of forcing itself."""
        self._begin(relation, False)
        self._finish_all()
        self._begin(relation, True)
        found: list[LabelledSet] = []
        done = 0
        for i in range(self.size - 1, -1, -1):
            if self._holds(_UNSEEN, self.finished[i]):
                count = self._reach(self.finished[i], done)
                if count == done + 1:
                    found.append(2 * self.finished[i] + self._holds(_ONES, self.finished[i]))
                else:
                    part = self.graph.bits(self.queue, done, count)
                    found.append((part, part & ones))
                done = count
        return found

    def _finish_all(self) -> None:
        """List the vertices as a depth-first search leaves them."""
        width = self.width
        count = root = 0
        while count < self.size:
            while not self._holds(_UNSEEN, root):
                # An empty word is skipped whole.
                root = root + 1 if self.sets[_UNSEEN * width + (root >> 6)] else (root | 63) + 1
            self._see(root)
            self.queue[0] = root
            depth = 1
            while depth:
                row = self.queue[depth - 1]
                asked = (_ASKED + self._holds(_ONES, row)) * width
                row *= width
                i = width
                forced = 0
                while i and not forced:
                    i -= 1
                    forced = (self.rows[row + i] ^ self.sets[asked + i]) & self.sets[_UNSEEN * width + i]
                if forced:
                    self.queue[depth] = 64 * i + self.graph.highest_bit(forced)
                    self._see(self.queue[depth])
                    depth += 1
                else:
                    depth -= 1
                    self.finished[count] = self.queue[depth]
                    count += 1
