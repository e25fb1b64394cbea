# cython: wraparound=False, initializedcheck=False
"""The pieces of an equitable partition, by breadth-first search along its links. O(n + m).

Between two cells the links are the arcs, or the non-arcs if more than half of the pairs are arcs.
"""

from gdformat.check.replays.isomorphism.general.cells import Cells
from gdformat.model.arrays import SCRATCH, Ints


class Pieces:
    """After `search`, piece p has the vertices `found[begin[p]:begin[p + 1]]`, and `piece_of` says which has v."""

    def __init__(self, cells: Cells) -> None:
        self.cells = cells
        n = self.cells.n
        self.found = SCRATCH.zeros(n)  # Also the queue of the search.
        self.filled = 0
        self.begin = SCRATCH.zeros(n + 1)
        self.piece_of = SCRATCH.zeros(n)
        self.tally = SCRATCH.zeros(n)  # By cell: one vertex's arcs to it, or the core's vertices in it. 0 between uses.
        self.is_in_row = SCRATCH.zeros(n)  # All 0 outside `_follow_links`.
        self.number = SCRATCH.zeros(n)  # Each vertex's number in the piece that is being `induced`.

    def search(self, within: Ints) -> int:
        """Returns the number of pieces among these vertices, which no link leaves."""
        cells = self.cells
        for i in range(len(within)):
            self.piece_of[within[i]] = -1
        self.filled = 0
        count = 0
        for i in range(len(within)):
            if self.piece_of[within[i]] >= 0:
                continue
            done = self.filled
            self._reach(within[i], count)
            # A vertex that is alone in its cell has no links.
            while done < self.filled and cells.size[cells.cell[within[i]]] > 1:
                for layer in range(cells.layers):
                    self._follow_links(self.found[done], layer, count)
                done += 1
            count += 1
            self.begin[count] = self.filled
        cells.work += len(within)
        return count

    def core(self, within: Ints) -> Ints:
        """The piece among these vertices that is larger than any other, and than one vertex; or no vertices."""
        largest = 0
        size = 1
        is_unique = False
        for p in range(0 if self.cells.is_discrete() else self.search(within)):
            if self.begin[p + 1] - self.begin[p] >= size:
                is_unique = self.begin[p + 1] - self.begin[p] > size
                size = self.begin[p + 1] - self.begin[p]
                largest = p
        result = SCRATCH.zeros(size if is_unique else 0)
        for i in range(len(result)):
            result[i] = self.found[self.begin[largest] + i]
        return result

    def target(self, core: Ints) -> list[int]:
        """The vertices that give a node's children: those of the core in the first cell that has the most of them."""
        cell = self.cells.cell
        for i in range(len(core)):
            self.tally[cell[core[i]]] += 1
        most = 0
        chosen = 0
        for i in range(len(core)):
            c = cell[core[i]]
            if self.tally[c] > most or (self.tally[c] == most and c < chosen):
                most = self.tally[c]
                chosen = c
            self.tally[c] = 0
        return sorted([core[i] for i in range(len(core)) if cell[core[i]] == chosen])

    def members(self, p: int) -> list[int]:
        return sorted([self.found[i] for i in range(self.begin[p], self.begin[p + 1])])

    def induced(self, members: list[int]) -> Cells:
        """A piece by itself, numbered in the order of `members` and coloured by the places of its cells."""
        outer = self.cells
        inner = Cells(len(members), outer.layers)
        entries = 0
        keys = []
        for i in range(inner.n):
            v = members[i]
            self.number[v] = i
            inner.names[i] = outer.names[v]
            keys.append(outer.place[v])
            for layer in range(outer.layers):
                entries += outer.row_start[layer * outer.n + v + 1] - outer.row_start[layer * outer.n + v]
        keys.sort()
        for i in keys:
            inner.append(self.number[outer.at[i]], outer.cell[outer.at[i]])
        inner.work += 256 + entries
        inner.row_start = SCRATCH.zeros(inner.layers * inner.n + 1)
        inner.heads = SCRATCH.zeros(entries)
        entries = 0
        for layer in range(outer.layers):
            for v in members:
                for k in range(outer.row_start[layer * outer.n + v], outer.row_start[layer * outer.n + v + 1]):
                    if self.piece_of[outer.heads[k]] == self.piece_of[v]:
                        inner.heads[entries] = self.number[outer.heads[k]]
                        entries += 1
                inner.row_start[layer * inner.n + self.number[v] + 1] = entries
        return inner

    def _follow_links(self, v: int, layer: int, piece: int) -> None:
        cells = self.cells
        low = cells.row_start[layer * cells.n + v]
        high = cells.row_start[layer * cells.n + v + 1]
        cells.work += 2 * (high - low)
        for k in range(low, high):
            self.tally[cells.cell[cells.heads[k]]] += 1
            self.is_in_row[cells.heads[k]] = 1
        for k in range(low, high):
            c = cells.cell[cells.heads[k]]
            links_are_non_arcs = 2 * self.tally[c] > cells.size[c] - (c == cells.cell[v])
            if links_are_non_arcs:
                self.tally[c] = 0  # The other arcs into this cell are passed over.
                for i in range(c, c + cells.size[c]):
                    if not self.is_in_row[cells.at[i]]:
                        self._reach(cells.at[i], piece)
            elif self.tally[c]:
                self._reach(cells.heads[k], piece)
        for k in range(low, high):
            self.tally[cells.cell[cells.heads[k]]] = 0
            self.is_in_row[cells.heads[k]] = 0

    def _reach(self, v: int, piece: int) -> None:
        if self.piece_of[v] < 0:
            self.piece_of[v] = piece
            self.found[self.filled] = v
            self.filled += 1
