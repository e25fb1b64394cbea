# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""The witness of a split tree: for each prime node a proof that its label has no split, or a split of it.

Take an edge rv of the label, and the breadth-first layers from r. Two searches of a forcing digraph (Cunningham,
"Decomposition of directed graphs", 1982) show that no split separates r from v. Any other split has the frontier of
its far side within one layer, and refining the layers to singletons rules that out. O(k + e log k) for k markers and
e label-edges.
"""

from gdformat.algorithms.forcing import ForcingSearch
from gdformat.algorithms.modular.refinement import Refinement
from gdformat.algorithms.split.layers import Layers
from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import Ints, zeros
from gdformat.model.split.tree import Glt, MissedSplit, NoSplitProof, SplitWitness


def split_witness(tree: Glt) -> SplitWitness:
    """Works on any tree. Labels that are too small or not connected are passed over: the checker sees that itself."""
    if tree.markers.graph.n < 5:
        return SplitWitness()
    begin = tree.markers.begin
    prover = NoSplitProver(tree.markers.graph)
    proofs = []
    for i in range(len(begin) - 1):
        if begin[i + 1] - begin[i] >= 5:
            outcome = prover.prove(tree.n + i, begin[i], begin[i + 1])
            if isinstance(outcome, MissedSplit):
                return SplitWitness(missed=outcome)
            if outcome is not None:
                proofs.append(outcome)
    return SplitWitness(primes=proofs) if proofs else SplitWitness()


class NoSplitProver:
    """Works on graphs that lie side by side in one graph. Inside, a vertex goes by its place in `Layers.order`."""

    def __init__(self, graph: Adjacency) -> None:
        layers = Layers(graph)
        self.original = layers.order
        self.start = layers.graph.start
        self.heads = layers.graph.heads
        self.depth = layers.depth
        self.branch = layers.branch
        self.next_member = layers.next_member
        self.hanging = layers.hanging  # Set to 0 once the branch's vertices have served as splitters.
        self.parts = Refinement(layers.graph)
        self.search = ForcingSearch(layers.graph)
        self.counted = zeros(graph.n)  # By branch, its edges to one range; all 0 between uses.
        self.stack = zeros(graph.n)
        self.sees_first = zeros(graph.n)  # Flags on the neighbours of r,
        self.sees_second = zeros(graph.n)  # and of v.

    def prove(self, node: int, begin: int, end: int) -> NoSplitProof | MissedSplit | None:
        """Call once for each range. The result counts vertices from `begin`; None if they are not connected."""
        parts = self.parts
        all_singletons = parts.part_count + end - begin
        first_split = parts.split_count
        if not self.add_layers(begin, end):
            return None
        self.refine(begin, end, all_singletons)
        side = self.far_side(begin, end)
        if side:
            return self.missed(node, side, begin)

        second = begin + 1
        root = parts.order[begin + 2]
        for i in range(self.start[begin], self.start[begin + 1]):
            self.sees_first[self.heads[i]] = 1
        for i in range(self.start[second], self.start[second + 1]):
            self.sees_second[self.heads[i]] = 1
        if not self.search.run(begin, end, root, begin, second, self.sees_second, self.sees_first):
            return self.missed(node, self.reached_without(second, begin, end), begin)
        out_tree = self.found_tree(begin, end)
        if not self.search.run(begin, end, root, begin, second, self.sees_first, self.sees_second):
            return self.missed(node, self.reached_without(begin, begin, end), begin)
        return NoSplitProof(
            node,
            self.markers(parts.order, begin, end, begin),
            [parts.cuts[i] - begin for i in range(first_split, parts.split_count)],
            self.markers(parts.splitters, first_split, parts.split_count, begin),
            out_tree,
            self.found_tree(begin, end),
        )

    def add_layers(self, begin: int, end: int) -> bool:
        """The first two vertices and the rest of each layer become the parts. False if a second search begins."""
        layer_begin = begin
        for vertex in range(begin + 1, end):
            if self.depth[vertex] == 0:
                return False
            if vertex == begin + 2 or self.depth[vertex] > self.depth[vertex - 1]:
                self.parts.add_part(layer_begin, vertex)
                layer_begin = vertex
        self.parts.add_part(layer_begin, end)
        return True

    def refine(self, begin: int, end: int, all_singletons: int) -> None:
        """Split the parts by the layer before, by each other, and by branches that hang from two or more."""
        parts = self.parts
        done = parts.split_count
        self.split_by(begin + 1, 1)
        for vertex in range(begin, end):
            self.split_by(vertex, self.depth[vertex] + 1)
        self.release_branches(begin + 1, begin + 2)
        while done < parts.split_count and parts.part_count < all_singletons:
            left = parts.split_begin[done]
            cut = parts.cuts[done]
            right = parts.split_end[done]
            if cut - left <= right - cut:
                parts.refine_halves(left, cut, cut, right)
                self.release_branches(left, cut)
            else:
                parts.refine_halves(cut, right, left, cut)
                self.release_branches(cut, right)
            done += 1

    def split_by(self, splitter: int, depth: int) -> None:
        for i in range(self.start[splitter], self.start[splitter + 1]):
            if self.depth[self.heads[i]] == depth:
                self.parts.move(self.heads[i], self.parts.place[splitter])
        self.parts.split_touched(splitter)

    def release_branches(self, begin: int, end: int) -> bool:
        """Use the branches that hang from this range of parts and from outside it. True if one hangs from it alone."""
        alone = False
        depth = self.depth[self.parts.order[begin]]
        for k in range(self.count_hanging(begin, end)):
            member = self.stack[k]
            straddles = self.counted[member] < self.hanging[member]
            self.counted[member] = 0
            alone = alone or not straddles
            if straddles:
                self.hanging[member] = 0
                while member >= 0:
                    self.split_by(member, depth)
                    member = self.next_member[member]
        return alone

    def count_hanging(self, begin: int, end: int) -> int:
        """Put the unused branches next to the range in `stack`, and their edges to it in `counted`."""
        count = 0
        for at in range(begin, end):
            vertex = self.parts.order[at]
            for i in range(self.start[vertex], self.start[vertex + 1]):
                branch = self.branch[self.heads[i]]
                if self.depth[self.heads[i]] > self.depth[vertex] and self.hanging[branch]:
                    if not self.counted[branch]:
                        self.stack[count] = branch
                        count += 1
                    self.counted[branch] += 1
        return count

    def far_side(self, begin: int, end: int) -> list[int]:
        """A part with the branches that hang from it alone, if that is two or more vertices."""
        parts = self.parts
        if self.start[begin + 1] - self.start[begin] == 1:
            return [begin, begin + 1]
        for at in range(begin + 1, end):
            if parts.end_of_part(at) > at + 1 or self.release_branches(at, at + 1):
                return self.with_branches(at, parts.end_of_part(at))
        return []

    def with_branches(self, begin: int, end: int) -> list[int]:
        side = [self.parts.order[at] for at in range(begin, end)]
        depth = self.depth[self.parts.order[begin]]
        for vertex in side:
            on_frontier = self.depth[vertex] == depth
            for i in range(self.start[vertex], self.start[vertex + 1]):
                other = self.heads[i]
                if self.depth[other] > depth and (not on_frontier or self.hanging[self.branch[other]]):
                    self.depth[other] = -1
                    side.append(other)
        return side

    def reached_without(self, skipped: int, begin: int, end: int) -> list[int]:
        return [v for v in range(begin, end) if v != skipped and self.search.parent[v] >= 0]

    def missed(self, node: int, side: list[int], origin: int) -> MissedSplit:
        return MissedSplit(node, sorted([self.original[vertex] - origin for vertex in side]))

    def markers(self, vertices: Ints, begin: int, end: int, origin: int) -> list[int]:
        for i in range(begin, end):  # A loop of its own, so that the scattered reads overlap.
            self.stack[i - begin] = self.original[vertices[i]] - origin
        return [self.stack[i] for i in range(end - begin)]

    def found_tree(self, begin: int, end: int) -> list[int]:
        for vertex in range(begin, end):
            self.stack[self.original[vertex]] = self.original[self.search.parent[vertex]] - begin
        return [self.stack[i] for i in range(begin, end)]
