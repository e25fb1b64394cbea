# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""The sorted arrangement of a rooted tree, which isomorphic trees share.

Aho, Hopcroft and Ullman's ranking of subtrees, with the quotients of Curtis et al., "Isomorphism of graph classes
related to the circular-ones property" (2013), section 4. Subtrees are ranked by size instead of by level, so that the
order of two subtrees depends on them alone. With N nodes, marks and spans the time is O(N), plus a merge sort of the
subtrees of each size: O(N log N) at worst.
"""

from gdformat.algorithms.isomorphism.outline import CYCLIC, FREE, Outline
from gdformat.algorithms.isomorphism.words import Words, least_rotation
from gdformat.algorithms.structures.permutations import gather
from gdformat.algorithms.structures.sorting import group_starts, order_by
from gdformat.model.arrays import SCRATCH, Ints, unset, zeros


class Arrangement:
    """`children` is laid out as the outline's, and `position[x]` is the place of x among its siblings.

    The leaves below x are `leaves[first[x]:first[x] + size[x]]`. `postorder` lists all nodes.
    """

    def __init__(self, outline: Outline) -> None:
        self.outline = outline
        self.children = outline.children[:]
        self.parent = unset(outline.count)
        self.position = zeros(outline.count)
        self.reversed = zeros(outline.count)
        self.postorder = zeros(outline.count)
        self.leaves = zeros(outline.n)
        self.first = zeros(outline.count)
        self.size = zeros(outline.count)

    def children_of(self, node: int) -> Ints:
        return self.children[self.outline.child_start[node] : self.outline.child_start[node + 1]]


def arrange(outline: Outline) -> Arrangement:
    arrangement = Arrangement(outline)
    if outline.count:
        sorter = _Sorter(outline, arrangement)
        by_weight = order_by([sorter.weigh(arrangement)])
        sorter.rank_all(by_weight)
        sorter.lay_out(by_weight, arrangement)
    return arrangement


class _Spans:
    """The spans at each slot of `children`, in order: those that begin there, or those that end there."""

    def __init__(self, outline: Outline, by_end: bool) -> None:
        slots = _slots_of_spans(outline, by_end)
        order = order_by([slots, outline.span_length, outline.span_tag])
        self.start = group_starts(slots, outline.count)
        self.length = gather(outline.span_length, order)
        self.tag = gather(outline.span_tag, order)


def _slots_of_spans(outline: Outline, by_end: bool) -> Ints:
    child_start = outline.child_start
    node = outline.span_node
    begin = outline.span_start
    length = outline.span_length
    slot = slot_array = zeros(len(node))
    for i in range(len(node)):
        degree = child_start[node[i] + 1] - child_start[node[i]]
        slot[i] = child_start[node[i]] + ((begin[i] + length[i] - 1) % degree if by_end else begin[i])
    return slot_array


class _Sorter:
    """A node's word is its marks, then for each child -1, its rank, and the lengths and tags of its spans."""

    def __init__(self, outline: Outline, arrangement: Arrangement) -> None:
        self.root = outline.root
        self.child_start = outline.child_start
        self.given = outline.children  # In their old order.
        self.freedom = outline.freedom
        self.children = arrangement.children
        self.parent = arrangement.parent
        self.reversed = arrangement.reversed
        self.weight = SCRATCH.zeros(outline.count)  # The nodes of each subtree.
        self.rank = SCRATCH.zeros(outline.count)  # Equal just for isomorphic subtrees.
        self.mark_start = group_starts(outline.mark_node, outline.count)
        self.mark = gather(outline.mark_tag, order_by([outline.mark_node, outline.mark_tag]))
        self.forward = _Spans(outline, False)
        self.backward = _Spans(outline, True)
        capacity = 2 * outline.count + 2 * len(outline.span_node)
        self.words = Words(outline.count, capacity + len(outline.mark_node))
        self.filled = 0
        self.ahead = SCRATCH.zeros(capacity)  # One node's word, read forwards and backwards.
        self.behind = SCRATCH.zeros(capacity)

    def weigh(self, arrangement: Arrangement) -> Ints:
        """Count the nodes and the leaves of every subtree."""
        size = arrangement.size
        self.weight = weight_array = zeros(len(size))
        queue = SCRATCH.zeros(len(size))
        queue[0] = self.root
        found = 1
        for i in range(len(queue)):
            for slot in range(self.child_start[queue[i]], self.child_start[queue[i] + 1]):
                self.parent[self.given[slot]] = queue[i]
                queue[found] = self.given[slot]
                found += 1
        for i in range(len(queue) - 1, -1, -1):
            node = queue[i]
            self.weight[node] += 1
            size[node] = max(size[node], 1)
            if i:
                self.weight[self.parent[node]] += self.weight[node]
                size[self.parent[node]] += size[node]
        return weight_array

    def rank_all(self, by_weight: Ints) -> None:
        placed = SCRATCH.zeros(len(by_weight))  # Children join a FREE node as they are ranked, so in order.
        low = 0
        while low < len(by_weight):
            high = low
            while high < len(by_weight) and self.weight[by_weight[high]] == self.weight[by_weight[low]]:
                self._write_word(by_weight[high])
                high += 1
            self.words.sort(by_weight, low, high)
            for i in range(low, high):
                node = by_weight[i]
                same = i > low and self.words.compare(by_weight[i - 1], node) == 0
                self.rank[node] = self.rank[by_weight[i - 1]] if same else i
                above = self.parent[node]
                if above >= 0 and self.freedom[above] == FREE:
                    self.children[self.child_start[above] + placed[above]] = node
                    placed[above] += 1
            low = high

    def _write_word(self, node: int) -> None:
        self.words.begin[node] = self.filled
        for i in range(self.mark_start[node], self.mark_start[node + 1]):
            self._emit(self.mark[i])
        if self.freedom[node] == FREE:
            for i in range(self.child_start[node], self.child_start[node + 1]):
                self._emit(-1)
                self._emit(self.rank[self.children[i]])
        else:
            self._orient(node)
        self.words.end[node] = self.filled

    def _emit(self, token: int) -> None:
        self.words.tokens[self.filled] = token
        self.filled += 1

    def _orient(self, node: int) -> None:
        """Read the children in the direction, and from the start, that gives the least word."""
        length = self._read(node, False, self.forward, self.ahead)
        self._read(node, True, self.backward, self.behind)
        cyclic = self.freedom[node] == CYCLIC
        from_ahead = least_rotation(self.ahead, length) if cyclic else 0
        from_behind = least_rotation(self.behind, length) if cyclic else 0
        reverse = False
        for i in range(length):
            if self.ahead[(from_ahead + i) % length] != self.behind[(from_behind + i) % length]:
                reverse = self.behind[(from_behind + i) % length] < self.ahead[(from_ahead + i) % length]
                break
        self.reversed[node] = reverse
        tokens = self.behind if reverse else self.ahead
        offset = from_behind if reverse else from_ahead
        for i in range(length):
            self._emit(tokens[(offset + i) % length])
        turn = 0
        for i in range(offset):
            turn += tokens[i] == -1
        begin = self.child_start[node]
        degree = self.child_start[node + 1] - begin
        for i in range(degree):
            position = (turn + i) % degree
            self.children[begin + i] = self.given[begin + (degree - 1 - position if reverse else position)]

    def _read(self, node: int, reverse: bool, spans: _Spans, tokens: Ints) -> int:
        length = 0
        for i in range(self.child_start[node + 1] - self.child_start[node]):
            slot = self.child_start[node + 1] - 1 - i if reverse else self.child_start[node] + i
            tokens[length] = -1
            tokens[length + 1] = self.rank[self.given[slot]]
            length += 2
            for j in range(spans.start[slot], spans.start[slot + 1]):
                tokens[length] = spans.length[j]
                tokens[length + 1] = spans.tag[j]
                length += 2
        return length

    def lay_out(self, by_weight: Ints, arrangement: Arrangement) -> None:
        size = arrangement.size
        first = arrangement.first
        position = arrangement.position
        leaves = arrangement.leaves
        postorder = arrangement.postorder
        before = zeros(len(by_weight))  # The nodes that precede a subtree in post-order.
        for i in range(len(by_weight) - 1, -1, -1):
            node = by_weight[i]
            postorder[before[node] + self.weight[node] - 1] = node
            if node < len(leaves):
                leaves[first[node]] = node
            place = first[node]
            listed = before[node]
            for slot in range(self.child_start[node], self.child_start[node + 1]):
                child = self.children[slot]
                position[child] = slot - self.child_start[node]
                first[child] = place
                before[child] = listed
                place += size[child]
                listed += self.weight[child]
