# cython: wraparound=False, initializedcheck=False
"""An induced subgraph on 4 or more vertices has no module but the trivial ones. O(their edges + k log k).

With `order[0]` as the pivot, the splitting steps show that no module avoids it and the two trees that none holds it.
Inside the checker a vertex goes by its place in `order`. Each list of the proof is translated in a pass of its own,
whose cache misses overlap; all that follows then reads memory in the order of the proof.
"""

from collections.abc import Sequence

from gdformat.check.report import Refuted
from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import SCRATCH, Ints
from gdformat.model.modular import PrimeProof


class PrimeChecker:
    """Checks any number of induced subgraphs of one graph. After a refutation it is not to be used again."""

    def __init__(self, graph: Adjacency) -> None:
        self.set_up(graph)

    def set_up(self, graph: Adjacency) -> None:
        self.start = graph.start_view
        self.heads = graph.heads_view
        # The neighbours of a place in the subgraph are rows[row_start[place]:row_end[place]], rising.
        self.rows = SCRATCH.zeros(len(self.heads))
        self.row_start = SCRATCH.zeros(graph.n + 1)
        self.row_end = SCRATCH.zeros(graph.n)
        self.size = 0  # The vertices of the subgraph that is being checked.
        self.vertex_at = SCRATCH.zeros(graph.n)  # By place.
        self.place_of_vertex = SCRATCH.unset(graph.n)  # All -1 between checks.
        self.place_of = SCRATCH.zeros(graph.n)  # By position in the vertices given; `position_at` is its inverse.
        self.previous_cut = SCRATCH.zeros(graph.n + 1)  # A doubly linked list of the cuts not yet undone.
        self.next_cut = SCRATCH.zeros(graph.n + 1)
        self.named = SCRATCH.zeros(graph.n)  # The places of the splitters, or of the parents.
        # By place. `list_neighbours` keeps here where the vertex's list begins in `heads`; `check_spanning_tree`, the
        # place from which a climb first came to it, or 0.
        self.walk = SCRATCH.zeros(graph.n)

    def check(self, vertices: Sequence[int], proof: PrimeProof, pointer: str) -> None:
        """The proof's numbers are positions in `vertices`, which are distinct and at least 4."""
        self.size = len(vertices)
        self.read_order(_flat(vertices), _flat(proof.order), pointer)
        self.list_neighbours()
        self.check_splitting(_flat(proof.cuts), _flat(proof.splitters), pointer)
        self.check_spanning_tree(_flat(proof.out_tree), True, pointer, "out_tree")
        self.check_spanning_tree(_flat(proof.in_tree), False, pointer, "in_tree")

    def read_order(self, vertices: Ints, order: Ints, pointer: str) -> None:
        if len(order) != self.size:
            raise Refuted("witness.order", pointer + "/order", f"the order must list {self.size} children")
        for position in range(self.size):
            self.place_of[position] = -1
        for place in range(self.size):
            position = order[place]
            if not 0 <= position < self.size or self.place_of[position] >= 0:
                raise Refuted("witness.order", f"{pointer}/order/{place}", "the order must list each child once")
            self.place_of[position] = place
        self.position_at = order
        for position in range(self.size):
            self.place_of_vertex[vertices[position]] = self.place_of[position]
            self.vertex_at[self.place_of[position]] = vertices[position]

    def list_neighbours(self) -> None:
        """Fill the rows. Each place adds itself to those of its neighbours, so they come out sorted."""
        for place in range(self.size):
            vertex = self.vertex_at[place]
            self.walk[place] = self.start[vertex]
            self.row_end[place] = self.row_start[place]
            self.row_start[place + 1] = self.row_start[place] + self.start[vertex + 1] - self.start[vertex]
        for place in range(self.size):
            for i in range(self.walk[place], self.walk[place] + self.row_start[place + 1] - self.row_start[place]):
                other = self.place_of_vertex[self.heads[i]]
                if other >= 0:
                    self.rows[self.row_end[other]] = place
                    self.row_end[other] += 1
        for place in range(self.size):
            self.place_of_vertex[self.vertex_at[place]] = -1

    def place_at(self, position: int) -> int:
        return self.place_of[position] if 0 <= position < self.size else -1

    def check_splitting(self, cuts: Ints, splitters: Ints, pointer: str) -> None:
        """Undo the steps from last to first: the cuts on either side of a step's own bound the range that it split."""
        if len(cuts) != self.size - 2 or len(splitters) != self.size - 2:
            raise Refuted("witness.cuts", pointer + "/cuts", f"there must be {self.size - 2} cuts and splitters")
        for cut in range(1, self.size + 1):
            self.previous_cut[cut] = cut - 1
            self.next_cut[cut] = -1
        for step in range(self.size - 2):
            cut = cuts[step]
            if not 2 <= cut < self.size or self.next_cut[cut] >= 0:
                message = f"the cuts must be 2 to {self.size - 1}, each once"
                raise Refuted("witness.cuts", f"{pointer}/cuts/{step}", message)
            self.next_cut[cut] = cut + 1
            self.named[step] = self.place_at(splitters[step])
        for step in range(self.size - 3, -1, -1):
            cut = cuts[step]
            begin = self.previous_cut[cut]
            end = self.next_cut[cut]
            if self.named[step] < 0 or not self.splits(self.named[step], begin, cut, end):
                message = "a splitter must lie outside its range, and see all of one side and none of the other"
                raise Refuted("witness.splitter", f"{pointer}/splitters/{step}", message)
            self.next_cut[begin] = end
            self.previous_cut[end] = begin

    def splits(self, splitter: int, begin: int, cut: int, end: int) -> bool:
        """Whether it lies outside the range, and sees all on one side of the cut and none on the other."""
        if begin <= splitter < end:
            return False
        middle = self.search_row(splitter, cut)
        left = middle - self.search_row(splitter, begin)
        right = self.search_row(splitter, end) - middle
        return (left == cut - begin and right == 0) or (left == 0 and right == end - cut)

    def check_spanning_tree(self, parents: Ints, outward: bool, pointer: str, name: str) -> None:
        """Each tree arc is an arc of the forcing digraph, and all but the pivot hang from the root at place 1."""
        if len(parents) != self.size:
            raise Refuted("witness.tree", f"{pointer}/{name}", f"the tree must give {self.size} parents")
        for place in range(self.size):
            self.named[place] = self.place_at(parents[self.position_at[place]])
            self.walk[place] = 0
        if self.named[0] != 0 or self.named[1] != 1:
            raise Refuted("witness.tree", f"{pointer}/{name}", "the pivot and the root are their own parents")
        faulty = -1  # The fault to report is the first by position.
        for place in range(2, self.size):
            above = self.named[place]
            is_arc = 1 <= above != place and (self.forces(above, place) if outward else self.forces(place, above))
            if not is_arc and (faulty < 0 or self.position_at[place] < self.position_at[faulty]):
                faulty = place
        if faulty >= 0:
            raise self.bad_parent(faulty, f"{pointer}/{name}/{self.position_at[faulty]}")
        self.walk[1] = 1
        for origin in range(2, self.size):
            place = origin
            while self.walk[place] == 0:
                self.walk[place] = origin
                place = self.named[place]
            if self.walk[place] == origin:  # An earlier climb would have led on to the root.
                message = "the parents run in a cycle through {0}"
                raise Refuted("witness.tree", f"{pointer}/{name}", message, [self.vertex_at[place]])

    def bad_parent(self, place: int, pointer: str) -> Refuted:
        above = self.named[place]
        if above < 1 or above == place:
            return Refuted("witness.tree", pointer, "a parent is another child of the node, and not the pivot")
        message = "no arc of the forcing digraph links {0} with its parent {1}"
        return Refuted("witness.arc", pointer, message, [self.vertex_at[place], self.vertex_at[above]])

    def forces(self, tail: int, head: int) -> bool:
        """A module that holds the pivot and `tail` must hold `head`, which tells them apart."""
        at = self.search_row(head, tail)
        sees_tail = at < self.row_end[head] and self.rows[at] == tail
        sees_pivot = self.row_start[head] < self.row_end[head] and self.rows[self.row_start[head]] == 0
        return sees_tail != sees_pivot

    def search_row(self, place: int, bound: int) -> int:
        """Where in `rows` the neighbours of `place` from `bound` on begin. The search has no branch to mispredict."""
        low = self.row_start[place]
        count = self.row_end[place] - low
        while count > 1:
            half = count >> 1
            low += half * (self.rows[low + half - 1] < bound)
            count -= half
        return low + (count == 1 and self.rows[low] < bound)


def _flat(numbers: Sequence[int]) -> Ints:
    """Anything but a list is a flat array already."""
    if type(numbers) is not list:
        return numbers  # type: ignore[return-value]
    listed = numbers
    flat = SCRATCH.zeros(len(listed))
    for i in range(len(listed)):
        flat[i] = listed[i]
    return flat
