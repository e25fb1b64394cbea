"""Collecting a graph whose vertices are declared by id, and whose edges may be directed one by one."""

from array import array
from collections.abc import Callable, Hashable, Mapping
from typing import Any

from gdformat.formats.admission import admit
from gdformat.formats.build import distinct_labels
from gdformat.formats.contents import Contents, among_arcs, attributes_of
from gdformat.formats.faults import FileFault
from gdformat.formats.options import Reading, ReadOptions

Row = Mapping[str, object]  # The attributes of one vertex or edge. A reader may fill it in after it has added that.
_NO_ATTRIBUTES: Row = {}
_UNSTATED = 2


class NamedGraph:
    """An edge may come before its ends are declared."""

    def __init__(self, options: ReadOptions, directed: bool = False) -> None:
        self.directed = directed  # What holds for an edge that does not say.
        self.vertex_defaults: dict[str, object] = {}
        self.edge_defaults: dict[str, object] = {}
        self._options = options
        self._number: dict[Hashable, int] = {}
        self._names: list[str | None] = []
        self._vertex_rows: list[Row] = []
        self._edge_rows: list[Row] = []
        self._pairs = array("i")
        self._ways = bytearray()  # For each edge, whether it is directed.
        self._early_ends: list[tuple[int, Hashable, int]] = []  # Their place in the pairs, id and line.

    @property
    def n(self) -> int:
        return len(self._names)

    def add_vertex(self, id: Hashable, name: str | None, line: int, attributes: Row = _NO_ATTRIBUTES) -> None:
        vertex = len(self._names)
        if self._number.setdefault(id, vertex) != vertex:
            raise FileFault("file.syntax", f"two vertices have the id {id!r}", line)
        self._names.append(name)
        self._vertex_rows.append(attributes)
        self._options.limits.admit_vertices(vertex + 1)

    def add_edge(
        self, tail: Hashable, head: Hashable, directed: bool | None, line: int, attributes: Row = _NO_ATTRIBUTES
    ) -> None:
        for end in (tail, head):
            vertex = self._number.get(end, -1)
            if vertex < 0:
                self._early_ends.append((len(self._pairs), end, line))
            self._pairs.append(vertex)
        self._edge_rows.append(attributes)
        self._ways.append(_UNSTATED if directed is None else directed)
        self._options.limits.admit_edges(len(self._ways))

    def build(self, value_of: Callable[[Any], object] | None = None) -> Reading:
        """`value_of` is for a reader that has left the attributes' values as they were written."""
        return admit(self.contents(value_of), self._options)

    def contents(self, value_of: Callable[[Any], object] | None = None) -> Contents:
        """Among arcs, an undirected edge is two."""
        pairs, rows = self._pairs, self._edge_rows
        for place, end, line in self._early_ends:
            if end not in self._number:
                raise FileFault("file.range", f"an edge ends at {end!r}, which is not a vertex", line)
            pairs[place] = self._number[end]
        ways = self._ways.replace(bytes([_UNSTATED]), bytes([self.directed]))
        directed = 1 in ways if ways else self.directed
        if directed and 0 in ways:
            among_arcs(pairs, rows, ways, self._options.arcs_are_edges)
        ids = [str(id) for id in self._number]
        if len(set(ids)) < len(ids):
            ids = [repr(id) for id in self._number]
        return Contents(
            self.n,
            pairs,
            "arcs" if directed else "edges",
            distinct_labels(self._names, ids),
            attributes_of(rows, self.edge_defaults, value_of),
            attributes_of(self._vertex_rows, self.vertex_defaults, value_of),
        )
