# cython: wraparound=False, initializedcheck=False
"""The simple graph whose canonical labelling gives that of a multigraph, as the specification defines it.

docs/format/multigraphs.md also defines the words: load, key, tie, inner edge, type and port.

O(n + m), and sorting the keys of the vertices that are not settled.
"""

from array import array

from gdformat.model.arrays import SCRATCH, Ints, zeros
from gdformat.model.coloured_pairs import ColouredPairs, layers_of
from gdformat.model.sorting import sorted_by


class Reduction:
    """`places` has the place of each vertex's cell, once colours and loads are refined in the underlying graph.

    A vertex that is alone in its cell is settled: that place is its label. The reduction, in `layers` and
    `colours`, has the others and then the ports.
    """

    def __init__(self, edges: ColouredPairs, places: Ints) -> None:
        self.edges = edges
        self.places = places
        self.unsettled: list[int] = []
        self.number = SCRATCH.unset(edges.n)  # In the reduction; -1 for a settled vertex.
        self._number_unsettled()
        self.colours = self._vertex_colours()
        pairs = self._join_by_type(self.colours)
        self.layers = layers_of(len(self.colours), pairs, edges.directed)

    def labelling(self, by_label: Ints) -> Ints:
        """That of the multigraph, from the reduction's vertices by label. Those of one cell come together."""
        result = array("i", self.places)
        labels = result
        taken = SCRATCH.zeros(self.edges.n)  # By cell: how many of its labels are given out.
        for i in range(len(self.unsettled)):
            v = self.unsettled[by_label[i]]
            labels[v] += taken[self.places[v]]
            taken[self.places[v]] += 1
        return result

    def _number_unsettled(self) -> None:
        size = SCRATCH.zeros(self.edges.n)
        for v in range(self.edges.n):
            size[self.places[v]] += 1
        for v in range(self.edges.n):
            if size[self.places[v]] > 1:
                self.number[v] = len(self.unsettled)
                self.unsettled.append(v)

    def _is_inner(self, edge: int) -> bool:
        """Whether it joins two vertices that are not settled. Any other edge is a tie of its unsettled end."""
        u = self.edges.ends[2 * edge]
        v = self.edges.ends[2 * edge + 1]
        return u != v and self.number[u] >= 0 and self.number[v] >= 0

    def _vertex_colours(self) -> list[int]:
        """The ranks of the keys. A tie is one number here, which orders ties as their three numbers do."""
        edges = self.edges
        ties: dict[int, list[int]] = {}
        for i in range(edges.m):
            is_incoming = self.number[edges.ends[2 * i]] < 0
            own = edges.ends[2 * i + is_incoming]  # The unsettled end, if there is one.
            if self.number[own] >= 0 and not self._is_inner(i):
                tie = self.places[edges.ends[2 * i + 1 - is_incoming]]
                tie = (2 * tie + (is_incoming and edges.directed)) * len(edges.palette) + edges.rank[i]
                ties.setdefault(own, []).append(tie)
        keys = [(self.places[v], *sorted(ties[v])) if v in ties else (self.places[v],) for v in self.unsettled]
        distinct = sorted(set(keys))
        return list(map(dict(zip(distinct, range(len(distinct)), strict=True)).__getitem__, keys))

    def _inner_by_type(self, types: Ints) -> Ints:
        """The inner edges in order of their types, which this fills in. Those of one colour are consecutive numbers."""
        edges = self.edges
        inner = SCRATCH.zeros(edges.m)
        first_type = SCRATCH.zeros(len(edges.palette) + 1)  # By colour, once the counts of types are summed.
        count = 0
        for i in range(edges.m):
            if self._is_inner(i):
                inner[count] = i
                count += 1
                types[i] = types[i - 1] + 1 if edges.repeats_previous(i) else 0
                first_type[edges.rank[i] + 1] = max(first_type[edges.rank[i] + 1], types[i] + 1)
        for i in range(len(edges.palette)):
            first_type[i + 1] += first_type[i]
        for i in range(count):
            types[inner[i]] += first_type[edges.rank[inner[i]]]
        return sorted_by(inner[:count], types, first_type[len(edges.palette)])

    def _join_by_type(self, colours: list[int]) -> Ints:
        """The reduction's pairs. The colours of the ports are added to those given."""
        types = SCRATCH.zeros(self.edges.m)
        inner = self._inner_by_type(types)
        direct = _commonest(inner, types)
        first_colour = len(self.unsettled)
        port = SCRATCH.zeros(len(self.unsettled))  # Each vertex's latest port, and that one's type.
        port_type = SCRATCH.unset(len(self.unsettled))
        result = zeros(6 * len(inner))
        pairs = result
        filled = 2 * len(inner)  # The inner edges come first, and then those from vertices to their ports.
        for i in range(len(inner)):
            own_type = types[inner[i]]
            for side in range(2):
                v = self.number[self.edges.ends[2 * inner[i] + side]]
                if own_type != direct and port_type[v] != own_type:
                    port[v] = len(colours)
                    port_type[v] = own_type
                    colours.append(first_colour + own_type)
                    pairs[filled] = v
                    pairs[filled + 1] = port[v]
                    filled += 2
                pairs[2 * i + side] = v if own_type == direct else port[v]
        return result[:filled]


def _commonest(edges: Ints, types: Ints) -> int:
    """The least of the types that the most edges have. There are no more types than edges."""
    count = SCRATCH.zeros(len(edges))
    for i in range(len(edges)):
        count[types[edges[i]]] += 1
    best = 0
    for i in range(len(edges)):
        if count[i] > count[best]:
            best = i
    return best
