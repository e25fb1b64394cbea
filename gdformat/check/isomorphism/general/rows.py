"""Graphs and digraphs as rows of successors: those of a code, and those that a permutation must keep."""

from gdformat.check.mappings import bad_code
from gdformat.check.report import Refuted
from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import SCRATCH, Ints


def read_rows(lengths: list[int], heads: list[int], directed: bool) -> Ints:
    """The pairs that a code lists, flat. O(n + m)."""
    n = len(lengths)
    if min(lengths, default=0) < 0 or sum(lengths) != len(heads):
        raise bad_code("the lengths of the rows must add up to the number of their entries")
    pairs = SCRATCH.zeros(2 * len(heads))
    at = 0
    for label in range(n):
        previous = -1 if directed else label
        length = lengths[label]
        for _ in range(length):
            head = heads[at]
            if head <= previous or head >= n or head == label:
                raise bad_code(f"row {label} must list {'other' if directed else 'greater'} labels, in rising order")
            pairs[2 * at] = label
            pairs[2 * at + 1] = head
            previous = head
            at += 1
    return pairs


def misspelt_pair(
    successors: Adjacency, labelling: list[int], lengths: list[int], heads: list[int], directed: bool
) -> tuple[int, int] | None:
    """Two vertices on which the input and a code disagree. The labelling is a bijection. O(n + m)."""
    pairs = read_rows(lengths, heads, directed)
    n = successors.n
    if len(lengths) != n:
        raise Refuted("answer.not-encoded", "/answer/code", "the code and the input differ in their number of vertices")
    start = successors.start_view
    ends = successors.heads_view
    label_of = SCRATCH.zeros(n)
    vertex_of = SCRATCH.zeros(n)
    for v in range(n):
        label_of[v] = labelling[v]
        vertex_of[label_of[v]] = v
    unlisted = SCRATCH.unset(n)  # The last vertex with an arc to this one that the code has not listed yet.
    at = 0
    for label in range(n):
        v = vertex_of[label]
        for k in range(start[v], start[v + 1]):
            unlisted[ends[k]] = v
        while at < len(pairs) and pairs[at] == label:
            w = vertex_of[pairs[at + 1]]
            if unlisted[w] != v:
                return v, w
            unlisted[w] = -1
            at += 2
        for k in range(start[v], start[v + 1]):
            if unlisted[ends[k]] == v and (directed or label_of[ends[k]] > label):
                return v, ends[k]
    return None


class Symmetries:
    """Checks permutations of one input, each in time linear in the vertices that it lists and their arcs."""

    def __init__(self, layers: tuple[Adjacency, ...], colours: list[int]) -> None:
        self.layers = layers  # The successors, and for a digraph also the predecessors.
        self.colours = colours
        self.n = layers[0].n
        self.image = SCRATCH.unset(self.n)  # -1 for a vertex that is not listed.
        self.in_image_row = SCRATCH.zeros(self.n)  # All 0 outside `_keeps_row`.

    def check(self, vertices: list[int], images: list[int], pointer: str) -> int:
        """Returns how many vertices and arcs it has read."""
        if len(set(vertices)) != len(vertices) or sorted(vertices) != sorted(images):
            raise Refuted("witness.automorphism", pointer, "the images must be the vertices in some order, each once")
        if max(vertices, default=-1) >= self.n:
            raise Refuted("witness.automorphism", pointer, f"there is no vertex {max(vertices)}")
        for i in range(len(vertices)):
            v = vertices[i]
            w = images[i]
            self.image[v] = w
            if self.colours and self.colours[v] != self.colours[w]:
                raise Refuted("witness.automorphism", pointer, "{0} and its image {1} differ in colour", (v, w))
        work = len(vertices)
        for layer in self.layers:
            for v in vertices:
                work += 2 * (layer.start_view[v + 1] - layer.start_view[v])
                if not self._keeps_row(layer, v):
                    message = "the neighbours of {0} do not go to those of its image {1}"
                    raise Refuted("witness.automorphism", pointer, message, (v, self.image[v]))
        for v in vertices:
            self.image[v] = -1
        return work

    def _keeps_row(self, layer: Adjacency, v: int) -> bool:
        """Whether the images of the row of v are just the row of its image."""
        target = self.image[v]
        low = layer.start_view[target]
        high = layer.start_view[target + 1]
        for k in range(low, high):
            self.in_image_row[layer.heads_view[k]] = 1
        kept = 0
        for k in range(layer.start_view[v], layer.start_view[v + 1]):
            w = layer.heads_view[k]
            kept += self.in_image_row[w if self.image[w] < 0 else self.image[w]]
        for k in range(low, high):
            self.in_image_row[layer.heads_view[k]] = 0
        return kept == high - low == layer.start_view[v + 1] - layer.start_view[v]
