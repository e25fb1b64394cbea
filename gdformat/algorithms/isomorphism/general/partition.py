# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""An ordered partition that is refined until it is equitable, records its trace, and can be taken back.

Hopcroft's rule leaves out a largest fragment, so all refinements down one path take O((n + m) log n) together.
See McKay and Piperno, "Practical graph isomorphism, II" (2014). The order of the splits is that of the specification.
"""

from array import array

from gdformat.algorithms.isomorphism.general.piece import Piece
from gdformat.model.arrays import SCRATCH, Ints, zeros


class Partition:
    """A cell is `order[c:end[c]]`, and goes by its start c. `standing` is the sign of the trace against `bound`."""

    def __init__(self, piece: Piece) -> None:
        n = piece.n
        self.piece = piece
        self.order = SCRATCH.zeros(n)
        self.place = SCRATCH.zeros(n)
        self.cell = SCRATCH.zeros(n)
        self.end = SCRATCH.zeros(n)
        self.cells = 0
        self.born = SCRATCH.zeros(n)  # The cells, oldest first.
        self.queue = SCRATCH.zeros(n)  # A ring of the `queued` cells that are still to split others, from `front`.
        self.front = 0
        self.queued = 0
        self.waiting = SCRATCH.zeros(n)  # Whether a cell is in the queue.
        self.count = SCRATCH.zeros(n)  # Each vertex's arcs from the splitting cell; all 0 between splits.
        self.touched = SCRATCH.zeros(n)  # The vertices with a count,
        self.hits = SCRATCH.zeros(n)  # and how many of them each cell has.
        self.spare = SCRATCH.zeros(n)  # Room for the cells with hits, and later for sorting.
        self.bucket = SCRATCH.zeros(n + 2)
        self.trace = SCRATCH.zeros(4 * n)  # Each new cell's size, count and start; n ends an individualisation.
        self.traced = 0
        self.bound = self.trace  # The trace of the best leaf so far.
        self.bound_length = 0
        self.standing = -1
        self.work = n  # What the budget has not been charged for yet.
        self._colour()

    def _colour(self) -> None:
        piece = self.piece
        start = 0
        for i in range(piece.n):
            v = piece.by_colour[i]
            if i == 0 or piece.colours[v] != piece.colours[self.order[i - 1]]:
                start = i
                self.born[self.cells] = i
                self.cells += 1
            self.order[i] = v
            self.place[v] = i
            self.cell[v] = start
            self.end[start] = i + 1

    def refine_all(self) -> None:
        for i in range(self.cells):
            self._enqueue(self.born[i])
        self._refine(False)

    def individualise(self, vertex: int, may_stop: bool) -> None:
        """With `may_stop`, the refinement is left unfinished as soon as the trace is behind the bound."""
        self.count[vertex] = 1
        self._move_back(vertex)
        self._split(self.cell[vertex])
        self.count[vertex] = 0
        self._refine(may_stop)
        self._record(self.piece.n)

    def take_back(self, cells: int, traced: int) -> None:
        """Return to when there were so many cells, and so long a trace."""
        while self.cells > cells:
            self.cells -= 1
            start = self.born[self.cells]
            previous = self.cell[self.order[start - 1]]
            for i in range(start, self.end[start]):
                self.cell[self.order[i]] = previous
            self.end[previous] = self.end[start]
        self.traced = traced

    def bind(self) -> None:
        """Make the present trace the bound."""
        self.bound = self.copy_of_trace()
        self.bound_length = self.traced

    def copy_of_trace(self) -> Ints:
        copy = copy_array = zeros(self.traced)
        for i in range(self.traced):
            copy[i] = self.trace[i]
        return copy_array

    def places(self) -> Ints:
        """That of each vertex's cell."""
        return array("i", self.cell)

    def quotient(self) -> Ints:
        """All that colour refinement knows: each vertex's cell by place, then which cells have arcs into each cell."""
        piece = self.piece
        table = table_array = zeros(2 * piece.n + piece.in_start[piece.n])
        free = SCRATCH.zeros(piece.n)
        filled = 2 * piece.n
        for i in range(piece.n):
            v = self.order[i]
            table[2 * i] = self.cell[v]
            table[2 * i + 1] = piece.in_start[v + 1] - piece.in_start[v]
            free[v] = filled
            filled += table[2 * i + 1]
        for i in range(piece.n):
            v = self.order[i]
            for k in range(piece.out_start[v], piece.out_start[v + 1]):
                table[free[piece.out_heads[k]]] = self.cell[v]
                free[piece.out_heads[k]] += 1
        return table_array

    def _refine(self, may_stop: bool) -> None:
        piece = self.piece
        while self.queued:
            low = self.queue[self.front]
            self.front = self.front + 1 if self.front + 1 < piece.n else 0
            self.queued -= 1
            self.waiting[low] = 0
            if self.cells < piece.n and not (may_stop and self.standing > 0):
                high = self.end[low]
                self._split_by(piece.out_start, piece.out_heads, low, high)
                if piece.directed:
                    self._split_by(piece.in_start, piece.in_heads, low, high)

    def _split_by(self, start: Ints, heads: Ints, low: int, high: int) -> None:
        reached = 0
        for i in range(low, high):
            v = self.order[i]
            self.work += 1 + start[v + 1] - start[v]
            for k in range(start[v], start[v + 1]):
                w = heads[k]
                if self.count[w] == 0:
                    self.touched[reached] = w
                    reached += 1
                self.count[w] += 1
        hit = 0
        for i in range(reached):
            w = self.touched[i]
            cell = self.cell[w]
            if self.end[cell] - cell > 1:
                if self.hits[cell] == 0:
                    self.spare[hit] = cell
                    hit += 1
                self._move_back(w)
        uneven = []
        for i in range(hit):
            cell = self.spare[i]
            if self._is_even(cell):
                self.hits[cell] = 0
            else:
                uneven.append(cell)
        uneven.sort()
        for cell in uneven:
            self._split(cell)
        for i in range(reached):
            self.count[self.touched[i]] = 0

    def _move_back(self, vertex: int) -> None:
        """The last `hits[c]` vertices of the cell c are those with a count."""
        cell = self.cell[vertex]
        self.hits[cell] += 1
        target = self.end[cell] - self.hits[cell]
        other = self.order[target]
        self.order[self.place[vertex]] = other
        self.place[other] = self.place[vertex]
        self.order[target] = vertex
        self.place[vertex] = target

    def _is_even(self, cell: int) -> bool:
        """Whether all of the cell's vertices have the same count."""
        if self.hits[cell] < self.end[cell] - cell:
            return False
        i = cell + 1
        while i < self.end[cell] and self.count[self.order[i]] == self.count[self.order[cell]]:
            i += 1
        return i == self.end[cell]

    def _split(self, cell: int) -> None:
        """Into fragments by rising count. All are queued but a largest, or the first if that is waiting already."""
        high = self.end[cell]
        low = high - self.hits[cell]
        self.hits[cell] = 0
        self._sort_by_count(low, high)
        start = cell
        for i in range(low, high):
            if i > cell and self.count[self.order[i]] != self.count[self.order[i - 1]]:
                self.end[start] = i
                start = i
            self.cell[self.order[i]] = start
        self.end[start] = high
        largest = cell
        start = self.end[cell]
        while start < high:
            self.born[self.cells] = start
            self.cells += 1
            self._record(self.end[start] - start)
            self._record(self.count[self.order[start]])
            self._record(start)
            if not self.waiting[cell] and self.end[start] - start > self.end[largest] - largest:
                largest = start
            start = self.end[start]
        start = cell
        while start < high:
            if start != largest:
                self._enqueue(start)
            start = self.end[start]

    def _sort_by_count(self, low: int, high: int) -> None:
        """A counting sort of its own, in place and with no allocation: it runs at every split."""
        least = most = self.count[self.order[low]]
        for i in range(low + 1, high):
            least = min(least, self.count[self.order[i]])
            most = max(most, self.count[self.order[i]])
        if least == most:
            return
        for i in range(least, most + 2):
            self.bucket[i] = 0
        for i in range(low, high):
            self.spare[i] = self.order[i]
            self.bucket[self.count[self.order[i]] + 1] += 1
        self.bucket[least] = low
        for i in range(least, most):
            self.bucket[i + 1] += self.bucket[i]
        for i in range(low, high):
            v = self.spare[i]
            self.place[v] = self.bucket[self.count[v]]
            self.order[self.place[v]] = v
            self.bucket[self.count[v]] += 1

    def _enqueue(self, cell: int) -> None:
        back = self.front + self.queued
        self.queue[back if back < self.piece.n else back - self.piece.n] = cell
        self.queued += 1
        self.waiting[cell] = 1

    def _record(self, number: int) -> None:
        if self.standing == 0:
            if self.traced == self.bound_length or number > self.bound[self.traced]:
                self.standing = 1
            elif number < self.bound[self.traced]:
                self.standing = -1
        self.trace[self.traced] = number
        self.traced += 1
