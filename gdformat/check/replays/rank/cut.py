# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""One cut of a graph on at most 62 vertices, and how its rank changes when a vertex joins a side or changes sides.

The cut is eliminated once, in O(n · rank). Each question about a vertex then takes O(rank), and no other elimination.
"""

from array import array


class Cut:
    """The layers are a graph's rows, or those of a digraph and of its reverse, as bit sets. Their ranks are added.

    Pivots are taken among the columns of the far side only, but whole rows are added, so that other columns follow.
    """

    def __init__(self, layers: list[list[int]]) -> None:
        self.n = len(layers[0])
        assert self.n <= 62  # No index below is tested.
        self.layers = len(layers)
        self.rows = array("q", [row for layer in layers for row in layer] or [0])
        self.echelon = array("q", [0]) * (len(self.rows) + 1)
        self.pivot = array("q", [0]) * (len(self.rows) + 1)  # A bit of each echelon row, which no later one has.
        self.begin = array("i", [0]) * (self.layers + 1)  # Where each layer's echelon rows begin.
        self.independent = array("q", [0]) * self.layers  # The columns that are no sum of those of the far side.
        self.far = 0

    def place(self, near: int, far: int) -> int:
        """Take the cut between two disjoint sets, and return its rank."""
        self.far = far
        rank = 0
        for layer in range(self.layers):
            independent = 0
            first = rank
            vertex = 0
            while near >> vertex:
                if near >> vertex & 1:
                    row = self._remainder(self.rows[layer * self.n + vertex], first, rank)
                    seen = row & far
                    self.echelon[rank] = row
                    self.pivot[rank] = seen & -seen
                    rank += seen != 0
                    # A sum of rows that vanishes on the far side also vanishes on each sum of its columns.
                    independent |= 0 if seen else row
                vertex += 1
            self.independent[layer] = independent
            self.begin[layer + 1] = rank
        return rank

    def gain_near(self, vertex: int) -> int:
        """If a vertex of neither side joins the near one."""
        gain = 0
        for layer in range(self.layers):
            gain += self._beyond_span(layer, self.rows[layer * self.n + vertex]) != 0
        return gain

    def gain_far(self, vertex: int) -> int:
        """If a vertex of neither side joins the far one."""
        gain = 0
        for layer in range(self.layers):
            gain += self.independent[layer] >> vertex & 1
        return gain

    def gain_crossing(self, vertex: int) -> int:
        """If a vertex goes from the far side to the near one.

        To delete its column is to add its unit vector to the span, and count one dimension less. Its row is added too.
        """
        one = 1
        gain = 0
        for layer in range(self.layers):
            unit = self._beyond_span(layer, one << vertex)
            row = self._beyond_span(layer, self.rows[layer * self.n + vertex])
            gain += (unit != 0) - 1 + (row != 0 and row != unit)
        return gain

    def _beyond_span(self, layer: int, row: int) -> int:
        """A linear map of rows that is 0 just for those that the near side's rows span on the far side."""
        return self._remainder(row, self.begin[layer], self.begin[layer + 1]) & self.far

    def _remainder(self, row: int, begin: int, end: int) -> int:
        for i in range(begin, end):
            if_pivot = -(row & self.pivot[i]) >> 63  # All ones or 0: a branch here would be mispredicted half the time.
            row ^= self.echelon[i] & if_pivot
        return row
