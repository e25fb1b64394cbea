"""A graph on 5 or more vertices is connected and has no split. O((k + e) log k) for k vertices and e edges.

`order` begins with an edge rv and runs through the breadth-first layers from r. The two trees show that no split
separates r from v. Any other split has the frontier of its far side within one layer: it is not one vertex, as no
branch hangs from one vertex, and not more, as it would survive the splitting steps. The branch of a vertex is its
component among the layers from its own on. Inside the checker a vertex goes by its place in `order`.
"""

from gdformat.check.report import Refuted
from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import unset, zeros
from gdformat.model.split.tree import NoSplitProof


class NoSplitChecker:
    """Checks graphs that lie side by side in one graph, each once."""

    def __init__(self, graph: Adjacency) -> None:
        n = graph.n
        self.start = graph.start
        self.heads = graph.heads
        self.size = 0  # The markers of the label that is being checked.
        self.place_of = unset(n)  # By marker, counted from the label's first; `marker_at` is its inverse.
        self.marker_at = zeros(n)
        # The neighbours of a place are rows[row_start[place]:row_start[place + 1]], rising.
        self.rows = zeros(len(graph.heads))
        self.row_start = zeros(n + 1)
        self.row_filled = zeros(n)  # The next free entry of each row.
        self.depth = zeros(n)
        self.link = zeros(n)  # Union-find; a set goes by its least place.
        self.branch = zeros(n)  # For each place of depth 2 or more, the least place of its branch.
        self.lowest = zeros(n)  # By branch: the least and the greatest place that it hangs from.
        self.highest = zeros(n)
        self.previous_cut = zeros(n + 1)  # A doubly linked list of the cuts not yet undone.
        self.next_cut = zeros(n + 1)
        self.parent = zeros(n)  # In the spanning tree that is being checked.
        self.climbed_from = zeros(n)  # The place from which a climb first came to each, or 0.

    def check(self, begin: int, end: int, proof: NoSplitProof, pointer: str) -> None:
        """The proof's numbers count the vertices from `begin`."""
        self.size = end - begin
        self.read_order(begin, proof.order, pointer + "/order")
        self.check_layers(pointer + "/order")
        self.check_branches(pointer)
        self.check_splitting(proof.cuts, proof.splitters, pointer)
        self.check_spanning_tree(proof.out_tree, True, pointer + "/out_tree")
        self.check_spanning_tree(proof.in_tree, False, pointer + "/in_tree")

    def read_order(self, begin: int, order: list[int], pointer: str) -> None:
        if len(order) != self.size:
            raise Refuted("witness.order", pointer, f"the order must list {self.size} markers")
        for marker in range(self.size):
            self.place_of[marker] = -1
        for place in range(self.size):
            marker = order[place]
            if not 0 <= marker < self.size or self.place_of[marker] >= 0:
                raise Refuted("witness.order", f"{pointer}/{place}", "the order must list each marker once")
            self.place_of[marker] = place
            self.marker_at[place] = marker
        for place in range(self.size):
            vertex = begin + self.marker_at[place]
            self.row_filled[place] = self.row_start[place]
            self.row_start[place + 1] = self.row_start[place] + self.start[vertex + 1] - self.start[vertex]
        for place in range(self.size):  # Each adds itself to its neighbours' rows, so they come out sorted.
            vertex = begin + self.marker_at[place]
            for i in range(self.start[vertex], self.start[vertex + 1]):
                other = self.place_of[self.heads[i] - begin]
                self.rows[self.row_filled[other]] = place
                self.row_filled[other] += 1

    def check_layers(self, pointer: str) -> None:
        """Each place is one deeper than its earliest neighbour. If depths never fall, they are the distances."""
        for place in range(1, self.size):
            if self.search_row(place, place) == self.row_start[place]:
                raise Refuted("witness.layers", f"{pointer}/{place}", "this marker has no neighbour before it")
            self.depth[place] = self.depth[self.rows[self.row_start[place]]] + 1
            if self.depth[place] < self.depth[place - 1]:
                raise Refuted("witness.layers", f"{pointer}/{place}", "this marker comes after a deeper one")

    def check_branches(self, pointer: str) -> None:
        """From the deepest layer up to the second, find the branches and what they hang from."""
        end = self.size
        while self.depth[end - 1] >= 2:
            begin = end
            while self.depth[begin - 1] == self.depth[end - 1]:
                begin -= 1
                self.link[begin] = begin
                self.lowest[begin] = self.size
                self.highest[begin] = 0
            for place in range(begin, end):  # Unite each place of the layer with its later neighbours.
                for i in range(self.search_row(place, place), self.row_start[place + 1]):
                    one = self.find(place)
                    other = self.find(self.rows[i])
                    self.link[max(one, other)] = min(one, other)
            for place in range(begin, end):  # Its neighbours before `begin` are those in the layer above.
                one = self.find(place)
                self.branch[place] = one
                self.lowest[one] = min(self.lowest[one], self.rows[self.row_start[place]])
                self.highest[one] = max(self.highest[one], self.rows[self.search_row(place, begin) - 1])
            for place in range(begin, end):
                if self.lowest[place] == self.highest[place]:
                    raise Refuted("witness.cut-vertex", pointer, "a branch of the label hangs from one marker")
            end = begin

    def find(self, place: int) -> int:
        while self.link[place] != place:
            self.link[place] = self.link[self.link[place]]
            place = self.link[place]
        return place

    def check_splitting(self, cuts: list[int], splitters: list[int], pointer: str) -> None:
        """Undo the steps from last to first: the cuts on either side of a step's own bound the range that it split."""
        needed = 0
        for cut in range(2, self.size + 1):
            self.previous_cut[cut] = cut - 1
            self.next_cut[cut] = -1
            needed += self.is_cut_place(cut)
        if len(cuts) != needed or len(splitters) != needed:
            raise Refuted("witness.cuts", pointer + "/cuts", f"there must be {needed} cuts and splitters")
        for step in range(needed):
            cut = cuts[step]
            if not self.is_cut_place(cut) or self.next_cut[cut] >= 0:
                message = "the cuts must be the places from 3 on that do not begin a layer, each once"
                raise Refuted("witness.cuts", f"{pointer}/cuts/{step}", message)
            self.next_cut[cut] = cut + 1
        for step in range(needed - 1, -1, -1):
            cut = cuts[step]
            begin = self.previous_cut[cut]
            end = self.next_cut[cut]
            marker = splitters[step]
            if not 0 <= marker < self.size or not self.splits(self.place_of[marker], begin, cut, end):
                message = "a splitter must lie outside its range, and see all of one side and none of the other"
                raise Refuted("witness.splitter", f"{pointer}/splitters/{step}", message)
            if self.depth[self.place_of[marker]] > self.depth[cut]:
                branch = self.branch[self.place_of[marker]]
                if begin <= self.lowest[branch] and self.highest[branch] < end:
                    message = "the branch of a deeper splitter must hang from some marker outside the range"
                    raise Refuted("witness.branch", f"{pointer}/splitters/{step}", message)
            self.next_cut[begin] = end
            self.previous_cut[end] = begin

    def is_cut_place(self, cut: int) -> bool:
        """Whether a proof must cut here: from place 3 on, wherever no layer begins."""
        return 3 <= cut < self.size and self.depth[cut - 1] == self.depth[cut]

    def splits(self, splitter: int, begin: int, cut: int, end: int) -> bool:
        """Whether it lies outside the range, and sees all on one side of the cut and none on the other."""
        if begin <= splitter < end:
            return False
        middle = self.search_row(splitter, cut)
        left = middle - self.search_row(splitter, begin)
        right = self.search_row(splitter, end) - middle
        return (left == cut - begin and right == 0) or (left == 0 and right == end - cut)

    def check_spanning_tree(self, parents: list[int], outward: bool, pointer: str) -> None:
        """Each tree arc is an arc of the forcing digraph, and all but r and v hang from the root at place 2."""
        if len(parents) != self.size:
            raise Refuted("witness.tree", pointer, f"the tree must give {self.size} parents")
        for marker in range(self.size):
            given = parents[marker]
            self.parent[self.place_of[marker]] = self.place_of[given] if 0 <= given < self.size else -1
        for place in range(self.size):
            above = self.parent[place]
            if not (above == place if place < 3 else above >= 2 and above != place):
                message = "just the first three of the order are their own parents, and the first two have no child"
                raise Refuted("witness.tree", f"{pointer}/{self.marker_at[place]}", message)
            if place >= 3 and not (self.forces(above, place) if outward else self.forces(place, above)):
                message = "no arc of the forcing digraph links this marker with its parent"
                raise Refuted("witness.arc", f"{pointer}/{self.marker_at[place]}", message)
            self.climbed_from[place] = 0
        self.climbed_from[2] = 2
        for origin in range(3, self.size):
            place = origin
            while self.climbed_from[place] == 0:
                self.climbed_from[place] = origin
                place = self.parent[place]
            if self.climbed_from[place] == origin:  # An earlier climb would have led on to the root.
                raise Refuted("witness.tree", pointer, "the parents run in a cycle")

    def forces(self, tail: int, head: int) -> bool:
        """Were `tail` on the side of r and `head` on that of v, they would be adjacent just if they saw v and r."""
        return self.adjacent(tail, head) != (self.adjacent(tail, 1) and self.adjacent(head, 0))

    def adjacent(self, place: int, other: int) -> bool:
        at = self.search_row(place, other)
        return at < self.row_start[place + 1] and self.rows[at] == other

    def search_row(self, place: int, bound: int) -> int:
        """Where in `rows` the neighbours of `place` from `bound` on begin."""
        low = self.row_start[place]
        high = self.row_start[place + 1]
        while low < high:
            middle = low + ((high - low) >> 1)
            if self.rows[middle] < bound:
                low = middle + 1
            else:
                high = middle
        return low
