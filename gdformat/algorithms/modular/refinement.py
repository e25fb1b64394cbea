# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""Ordered vertex partitioning: the maximal modules that avoid one vertex.

Habib, Paul and Viennot, "Partition refinement techniques: an interesting algorithmic tool kit" (1999).
When a part splits, only the edges of its smaller half are read. Parts never grow, so all calls of `refine` on one
instance together take O(n + m log n) time.
"""

from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import SCRATCH
from gdformat.model.progress import report_progress


class Refinement:
    """A partition of the vertices into ranges of `order`, with a log of the splits that made it."""

    def __init__(self, graph: Adjacency) -> None:
        self.set_up(graph)

    def set_up(self, graph: Adjacency) -> None:
        n = graph.n
        self.start = graph.start_view
        self.heads = graph.heads_view
        self.order = SCRATCH.zeros(n)
        self.place = SCRATCH.zeros(n)
        for vertex in range(n):
            self.order[vertex] = vertex
            self.place[vertex] = vertex
        self.part = SCRATCH.zeros(n)
        self.part_begin = SCRATCH.zeros(n)
        self.part_end = SCRATCH.zeros(n)
        self.part_count = 0
        self.alone = bytearray(n)  # Whether a vertex is a part by itself: small, so it stays in the cache.
        self.boundary = 0  # Where the pivot's neighbours begin.
        self.orients = False  # Whether to order the halves for a transitive orientation instead.
        self.complement = False  # Whether that is an orientation of the complement.

        # Split i cut the range split_begin[i]..split_end[i] at cuts[i], by the vertex splitters[i].
        self.split_begin = SCRATCH.zeros(n)
        self.split_end = SCRATCH.zeros(n)
        self.cuts = SCRATCH.zeros(n)
        self.splitters = SCRATCH.zeros(n)
        self.split_count = 0

        self.moved = SCRATCH.zeros(n)  # By part, how many of the present splitter's neighbours it has.
        self.touched = SCRATCH.zeros(n)  # The parts that have some.
        self.touched_count = 0
        # The edges from the smaller half to the larger, as a linked list for each vertex of the larger.
        self.outsiders = SCRATCH.zeros(n)
        self.first_link = SCRATCH.unset(n)
        self.next_link = SCRATCH.zeros(len(self.heads) // 2)
        self.link_end = SCRATCH.zeros(len(self.heads) // 2)

    def add_part(self, begin: int, end: int) -> None:
        """Make the range a part of its own."""
        self.part_begin[self.part_count] = begin
        self.part_end[self.part_count] = end
        for at in range(begin, end):
            self.part[self.order[at]] = self.part_count
        self.part_count += 1
        self.alone[self.order[begin]] = end - begin == 1

    def shrink_part(self, part: int, begin: int, end: int) -> None:
        self.part_begin[part] = begin
        self.part_end[part] = end
        self.alone[self.order[begin]] = end - begin == 1

    def restart(self, begin: int, end: int, pivot: int) -> None:
        """Forget all parts and splits. The vertices from `begin` to `end` are one part again, with the pivot first."""
        self.part_count = 0
        self.split_count = 0
        for vertex in range(begin, end):
            self.order[vertex] = vertex
            self.place[vertex] = vertex
            self.alone[vertex] = False
        self.order[begin] = self.place[begin] = pivot
        self.order[pivot] = self.place[pivot] = begin
        self.add_part(begin, end)

    def all_alone(self, begin: int, end: int) -> bool:
        while begin < end and self.alone[self.order[begin]]:
            begin += 1
        return begin == end

    def end_of_part(self, at: int) -> int:
        return self.part_end[self.part[self.order[at]]]

    def refine(self, begin: int, end: int) -> None:
        """Split one part, a module, into its first vertex and the maximal modules that avoid this pivot.

        The pivot's non-neighbours come before `boundary` and its neighbours after. On each side, the modules that
        hold the pivot take up a prefix.
        """
        pivot = self.order[begin]
        self.shrink_part(self.part[pivot], begin + 1, end)
        self.add_part(begin, begin + 1)
        done = self.split_count
        all_singletons = done + end - begin - 2

        self.boundary = begin
        neighbours = 0
        for i in range(self.start[pivot], self.start[pivot + 1]):
            if begin < self.place[self.heads[i]] < end:
                self.move(self.heads[i], begin)
                neighbours += 1
        self.split_touched(pivot)
        self.boundary = end - neighbours

        while done < self.split_count < all_singletons:
            cut = self.cuts[done]
            if cut - self.split_begin[done] <= self.split_end[done] - cut:
                self.refine_halves(self.split_begin[done], cut, cut, self.split_end[done])
            else:
                self.refine_halves(cut, self.split_end[done], self.split_begin[done], cut)
            done += 1
            if done & 0xFFFF == 0:
                report_progress("refining", self.part_count, len(self.order))

    def refine_halves(self, small_begin: int, small_end: int, large_begin: int, large_end: int) -> None:
        """Let each half of a former part split the parts of the other."""
        if large_end - large_begin <= 32 and self.all_alone(min(small_begin, large_begin), max(small_end, large_end)):
            return  # Nothing is left to split, and seeing that was cheaper than reading the edges.
        links = 0
        outsider_count = 0
        for at in range(small_begin, small_end):
            x = self.order[at]
            splittable = not self.alone[x]
            for i in range(self.start[x], self.start[x + 1]):
                y = self.heads[i]
                if (splittable or not self.alone[y]) and large_begin <= self.place[y] < large_end:
                    self.move(y, at)
                    if splittable:
                        if self.first_link[y] < 0:
                            self.outsiders[outsider_count] = y
                            outsider_count += 1
                        self.next_link[links] = self.first_link[y]
                        self.link_end[links] = x
                        self.first_link[y] = links
                        links += 1
            self.split_touched(x)
        for i in range(outsider_count):
            y = self.outsiders[i]
            link = self.first_link[y]
            self.first_link[y] = -1
            while link >= 0:
                self.move(self.link_end[link], self.place[y])
                link = self.next_link[link]
            self.split_touched(y)

    def neighbours_go_first(self, part: int, splitter_place: int) -> bool:
        """The half that can share a smaller module with the pivot goes first.

        For an orientation, the splitter's non-neighbours go nearer to it.
        """
        splitter_is_later = splitter_place > self.part_begin[part]
        if self.orients:
            return splitter_is_later != self.complement
        if self.part_begin[part] >= self.boundary:
            return splitter_is_later
        return not splitter_is_later or splitter_place >= self.boundary

    def move(self, vertex: int, splitter_place: int) -> None:
        """Move a neighbour of the splitter to the neighbours' end of its part."""
        if self.alone[vertex]:
            return
        part = self.part[vertex]
        moved = self.moved[part]
        if moved == 0:
            self.touched[self.touched_count] = part
            self.touched_count += 1
        self.moved[part] = moved + 1
        if self.neighbours_go_first(part, splitter_place):
            target = self.part_begin[part] + moved
        else:
            target = self.part_end[part] - 1 - moved
        other = self.order[target]
        self.order[self.place[vertex]] = other
        self.place[other] = self.place[vertex]
        self.order[target] = vertex
        self.place[vertex] = target

    def split_touched(self, splitter: int) -> None:
        """Make the moved vertices of each part a new part, unless all of it moved."""
        for i in range(self.touched_count):
            part = self.touched[i]
            moved = self.moved[part]
            self.moved[part] = 0
            begin = self.part_begin[part]
            end = self.part_end[part]
            if moved == end - begin:
                continue
            if self.neighbours_go_first(part, self.place[splitter]):
                cut = begin + moved
                self.shrink_part(part, cut, end)
                self.add_part(begin, cut)
            else:
                cut = end - moved
                self.shrink_part(part, begin, cut)
                self.add_part(cut, end)
            self.split_begin[self.split_count] = begin
            self.split_end[self.split_count] = end
            self.cuts[self.split_count] = cut
            self.splitters[self.split_count] = splitter
            self.split_count += 1
        self.touched_count = 0
