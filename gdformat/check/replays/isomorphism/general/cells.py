# cython: wraparound=False, initializedcheck=False
"""The ordered partition of one piece: refinement, its trace, and the form under a labelling.

Refining from the root down to a leaf takes O((n + m) log n).
"""

from gdformat.model.arrays import SCRATCH, Ints, zeros


class Cells:
    """Row v lists the successors of v. A digraph has two `layers`, and row n + v lists the predecessors.

    The maker fills in `names`, `row_start` and `heads`, and calls `append` for each vertex. A cell goes by its place c,
    and has the vertices `at[c:c + size[c]]`. Between splits, `count` and `moved` are 0 and `first_with_count` is -1.
    """

    row_start: Ints
    heads: Ints

    def __init__(self, n: int, layers: int) -> None:
        self.n = n
        self.layers = layers
        self.names = SCRATCH.zeros(n)  # Each vertex's number in the input.
        self.colour = SCRATCH.zeros(n)
        self.at = SCRATCH.zeros(n)
        self.place = SCRATCH.zeros(n)  # The inverse of `at`.
        self.cell = SCRATCH.zeros(n)  # By vertex.
        self.size = SCRATCH.zeros(n)
        self.appended = 0
        self.initial_cells = 0  # Those of the partition by colours.
        # The queue is a linked list. A cell that is not in it has -1, and the last has n.
        self.next_in_queue = SCRATCH.unset(n)
        self.queue_head = n
        self.queue_tail = n
        self.count = SCRATCH.zeros(n)  # By vertex: what the cells are being split by.
        self.counted = SCRATCH.zeros(n)  # The vertices whose count is not 0.
        self.first_with_count = SCRATCH.unset(n + 1)  # A bucket sort of those, in linked lists.
        self.next_with_count = SCRATCH.zeros(n)
        self.moved = SCRATCH.zeros(n)  # By cell: how many counted vertices have gone to its back.
        self.touched = SCRATCH.zeros(n)  # The cells in which any have.
        self.splits = SCRATCH.zeros(n)  # The places of the cells that have been split off, in order.
        self.split_count = 0
        self.trace = SCRATCH.zeros(4 * n)
        self.trace_length = 0
        self.least_trace = SCRATCH.zeros(4 * n)  # That of the least leaf so far.
        self.least_trace_length = 0
        self.comparison = -1  # Negative, 0 or positive: the trace against as much of the least one, if there is one.
        self.work = n  # Vertices and arcs read, which `Walk` has yet to charge for.

    def append(self, v: int, colour: int) -> None:
        """Colours must come in rising order."""
        i = self.appended
        self.appended += 1
        self.at[i] = v
        self.place[v] = i
        self.colour[v] = colour
        if i > 0 and self.colour[self.at[i - 1]] == colour:
            self.cell[v] = self.cell[self.at[i - 1]]
        else:
            self.cell[v] = i
            self.initial_cells += 1
        self.size[self.cell[v]] += 1

    def is_discrete(self) -> bool:
        return self.initial_cells + self.split_count == self.n

    def refine_colours(self) -> None:
        for c in range(self.n):
            if self.cell[self.at[c]] == c:
                self._enqueue(c)
        self._refine()

    def descend(self, v: int) -> bool:
        """Go to the child of v. False if its trace is too great, which may leave the partition half refined."""
        self.count[v] = 1
        self.counted[0] = v
        self._split_cells(1)
        self._refine()
        self._extend_trace(self.n)
        return self.comparison <= 0

    def ascend(self, split_count: int, length: int) -> None:
        """Go back to a node on the path to the least leaf so far."""
        while self.split_count > split_count:
            self.split_count -= 1
            c = self.splits[self.split_count]
            joined = self.cell[self.at[c - 1]]
            self.size[joined] += self.size[c]
            for i in range(c, c + self.size[c]):
                self.cell[self.at[i]] = joined
        self.trace_length = length
        self.comparison = 0

    def keep_trace(self) -> None:
        for i in range(self.trace_length):
            self.least_trace[i] = self.trace[i]
        self.least_trace_length = self.trace_length

    def form(self, by_label: Ints) -> Ints:
        """n, then the colours, the rows' lengths and the rows."""
        n = self.n
        directed = self.layers == 2
        label = SCRATCH.zeros(n)
        for i in range(n):
            label[by_label[i]] = i
        result = zeros(1 + 2 * n + self.row_start[n * self.layers] // 2)
        numbers = result
        numbers[0] = n
        cursor = SCRATCH.zeros(n)  # The next free entry of each vertex's row.
        filled = 1 + 2 * n
        for i in range(n):
            v = by_label[i]
            cursor[v] = filled
            for k in range(self.row_start[v], self.row_start[v + 1]):
                filled += directed or label[self.heads[k]] > i
            numbers[1 + i] = self.colour[v]
            numbers[1 + n + i] = filled - cursor[v]
        for i in range(n):  # Each label adds itself to its predecessors' rows, so they come out sorted.
            row = by_label[i] + n * directed
            for k in range(self.row_start[row], self.row_start[row + 1]):
                v = self.heads[k]
                if directed or label[v] < i:
                    numbers[cursor[v]] = i
                    cursor[v] += 1
        self.work += 2 * filled
        return result

    def _refine(self) -> None:
        while self.queue_head < self.n:
            c = self.queue_head
            self.queue_head = self.next_in_queue[c]
            self.next_in_queue[c] = -1
            end = c + self.size[c]
            for layer in range(self.layers):
                if self.comparison <= 0 and not self.is_discrete():
                    self._split_cells(self._count(layer, c, end))

    def _count(self, layer: int, begin: int, end: int) -> int:
        """Count the arcs between each vertex and these places. Returns how many vertices have any."""
        reached = 0
        for i in range(begin, end):
            row = layer * self.n + self.at[i]
            self.work += 1 + self.row_start[row + 1] - self.row_start[row]
            for k in range(self.row_start[row], self.row_start[row + 1]):
                v = self.heads[k]
                self.count[v] += 1
                if self.count[v] == 1:
                    self.counted[reached] = v
                    reached += 1
        return reached

    def _split_cells(self, reached: int) -> None:
        """Each counted vertex goes to the back of its cell, the greatest counts first."""
        greatest = 0
        for i in range(reached):
            v = self.counted[i]
            if self.size[self.cell[v]] > 1:
                self.next_with_count[v] = self.first_with_count[self.count[v]]
                self.first_with_count[self.count[v]] = v
                greatest = max(greatest, self.count[v])
        touched_count = 0
        for count in range(greatest, 0, -1):
            v = self.first_with_count[count]
            self.first_with_count[count] = -1
            while v >= 0:
                c = self.cell[v]
                if self.moved[c] == 0:
                    self.touched[touched_count] = c
                    touched_count += 1
                self.moved[c] += 1
                self._swap(v, self.at[c + self.size[c] - self.moved[c]])
                v = self.next_with_count[v]
        divided = []
        for i in range(touched_count):
            c = self.touched[i]
            if self.count[self.at[c]] == self.count[self.at[c + self.size[c] - 1]]:  # All its counts are equal.
                self.moved[c] = 0
            else:
                divided.append(c)
        divided.sort()
        for c in divided:
            self._divide(c)
        for i in range(reached):
            self.count[self.counted[i]] = 0

    def _divide(self, c: int) -> None:
        """Replace a cell, whose vertices are in rising order of their counts, by its fragments."""
        end = c + self.size[c]
        self.size[c] -= self.moved[c]
        self.moved[c] = 0
        earlier = self.split_count
        fragment = c
        for i in range(c + self.size[c], end):
            if self.count[self.at[i]] != self.count[self.at[fragment]]:
                fragment = i
                self.size[fragment] = 0
                self.splits[self.split_count] = fragment
                self.split_count += 1
            self.cell[self.at[i]] = fragment
            self.size[fragment] += 1
        unqueued = c  # The first fragment if the cell is in the queue, and otherwise the first of the largest.
        for i in range(earlier, self.split_count):
            fragment = self.splits[i]
            self._extend_trace(self.size[fragment])
            self._extend_trace(self.count[self.at[fragment]])
            self._extend_trace(fragment)
            if self.next_in_queue[c] < 0 and self.size[fragment] > self.size[unqueued]:
                unqueued = fragment
        if unqueued != c:
            self._enqueue(c)
        for i in range(earlier, self.split_count):
            if self.splits[i] != unqueued:
                self._enqueue(self.splits[i])

    def _swap(self, u: int, v: int) -> None:
        self.place[u], self.place[v] = self.place[v], self.place[u]
        self.at[self.place[u]] = u
        self.at[self.place[v]] = v

    def _enqueue(self, c: int) -> None:
        if self.queue_head == self.n:
            self.queue_head = c
        else:
            self.next_in_queue[self.queue_tail] = c
        self.next_in_queue[c] = self.n
        self.queue_tail = c

    def _extend_trace(self, number: int) -> None:
        if self.comparison == 0:
            is_longer = self.trace_length >= self.least_trace_length
            self.comparison = 1 if is_longer else number - self.least_trace[self.trace_length]
        self.trace[self.trace_length] = number
        self.trace_length += 1
