"""The subgraph on some vertices, or the matrix of some rows, as an input of its own. Linear in their edges or ones."""

from array import array
from collections.abc import Sequence

from msgspec import UNSET

from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import Ints, unset, zeros
from gdformat.model.graph import Graph
from gdformat.model.matrix import Matrix
from gdformat.model.provenance import TRANSPOSED, is_transposed


class Parts:
    """Of one input. Its `count` vertices, or rows, have their neighbours, or columns, in `lists`."""

    def __init__(self, whole: Graph | Matrix) -> None:
        self.whole = whole
        self.lists = whole.adjacency if isinstance(whole, Graph) else whole.ones
        self.count = self.lists.n
        self._place = unset(self.count)

    def on(self, vertices: Sequence[int]) -> Graph | Matrix:
        """The vertices rise, and are numbered by their place. A matrix keeps all its columns."""
        whole = self.whole
        if isinstance(whole, Matrix):
            rows, meta = [whole.rows[row] for row in vertices], TRANSPOSED if is_transposed(whole) else UNSET
            return Matrix(kind="matrix", columns=whole.columns, rows=rows, meta=meta)
        return Graph.from_pairs(len(vertices), _pairs_among(self.lists, array("i", vertices), self._place))

    def named(self, vertices: Sequence[int]) -> Graph | Matrix:
        """The same, with the labels or the numbers that they have in the whole."""
        part, whole = self.on(vertices), self.whole
        part.labels = [whole.labels[vertex] if whole.labels else str(vertex) for vertex in vertices]
        if isinstance(part, Matrix) and isinstance(whole, Matrix):
            part.column_labels = whole.column_labels
        return part

    def steps(self, vertices: Sequence[int]) -> int:
        """What the checker counts for taking this part."""
        columns = self.whole.columns if isinstance(self.whole, Matrix) else 0
        return 10 + sum(map(self.lists.degree, vertices)) // 32 + columns // 1024


def _pairs_among(graph: Adjacency, vertices: Ints, place: Ints) -> Ints:
    """`place` is -1 everywhere, before and after."""
    start = graph.start
    heads = graph.heads
    most = 0
    for u in range(len(vertices)):
        place[vertices[u]] = u
        most += start[vertices[u] + 1] - start[vertices[u]]
    result = zeros(most)
    pairs = result
    filled = 0
    for u in range(len(vertices)):
        for i in range(start[vertices[u]], start[vertices[u] + 1]):
            if place[heads[i]] > u:
                pairs[filled] = u
                pairs[filled + 1] = place[heads[i]]
                filled += 2
    for u in range(len(vertices)):
        place[vertices[u]] = -1
    return result[:filled]
