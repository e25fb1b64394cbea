"""Graphs and digraphs that have loops, repeated edges or edge colours."""

from operator import eq
from typing import Any, ClassVar, Literal

import msgspec
from msgspec import UNSET, UnsetType

from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import Ints, zeros
from gdformat.model.caching import cached_property
from gdformat.model.coloured_pairs import ColouredPairs, distinct_pairs, layers_of, ranked_colours
from gdformat.model.document import Count, Integer, Labelled, PairText, validate_colours, validate_labels
from gdformat.model.errors import GdformatError, MalformedError
from gdformat.model.graph import Digraph, Graph
from gdformat.model.limits import WIDEST_LIMITS, Limits
from gdformat.model.pair_text import format_pairs, parse_pairs


class AnyMultigraph(Labelled, kw_only=True):
    """What both kinds have. `edge_colours[i]` is the colour of the i-th pair; without it, all have the colour 0."""

    n: Count
    pair_text: PairText
    colours: list[Integer] | UnsetType = UNSET
    edge_colours: list[Integer] | UnsetType = UNSET

    directed: ClassVar[bool]

    def validate(self, limits: Limits) -> None:
        limits.admit_vertices(self.n)
        self._hold(self._read_edges(limits))
        validate_labels(self.labels, self.n)
        validate_colours(self.colours, self.n)
        if self.is_simple and not any(self.edges.palette):
            message = f"with no loop, repeat or edge colour, its kind is {self.underlying.kind!r}"
            raise MalformedError("form.simple", message, pointer="/kind")

    @cached_property
    def edges(self) -> ColouredPairs:
        return self._read_edges(WIDEST_LIMITS)

    @cached_property
    def underlying(self) -> Graph | Digraph:
        """The simple graph or digraph, with the same vertex colours."""
        pairs = distinct_pairs(self.n, self.pairs, self.directed)
        kind = Digraph if self.directed else Graph
        return kind.from_pairs(self.n, pairs, labels=self.labels, colours=self.colours)

    @cached_property
    def layers(self) -> tuple[Adjacency, ...]:
        """Those of the underlying graph."""
        return layers_of(self.n, self.pairs, self.directed)

    @property
    def is_simple(self) -> bool:
        """Whether it has no loop, and no two edges with the same ends."""
        return self.underlying.m == self.m

    @property
    def has_loops(self) -> bool:
        return any(map(eq, self.pairs[::2], self.pairs[1::2]))

    @property
    def needs_multigraph(self) -> bool:
        """Whether it has a loop or a repeated edge that a file keeps only where those are asked to count."""
        edges = list(zip(self.pairs[::2], self.pairs[1::2], self.edges.ranks, strict=True))
        always_keeps_loops = self.directed and bool(self.edge_colours)
        return len(set(edges)) < len(edges) or (self.has_loops and not always_keeps_loops)

    @property
    def pairs(self) -> Ints:
        return self.edges.pairs

    @property
    def m(self) -> int:
        return self.edges.m

    def _read_edges(self, limits: Limits) -> ColouredPairs:
        try:
            pairs = parse_pairs(memoryview(self.pair_text), self.n, limits)
        except GdformatError as error:
            raise error.inside("/arcs" if self.directed else "/edges") from None
        m = len(pairs) // 2
        colours = [0] * m if self.edge_colours is UNSET else self.edge_colours
        if len(colours) != m:
            raise MalformedError("form.colours", f"{len(colours)} colours for {m} pairs", pointer="/edge_colours")
        return ColouredPairs(self.n, self.directed, pairs, *ranked_colours(colours))

    def _hold(self, edges: ColouredPairs) -> None:
        """Write the members in canonical order."""
        self.__dict__["edges"] = edges
        self.pair_text = msgspec.Raw(format_pairs(edges.pairs))
        if self.edge_colours is not UNSET:
            self.edge_colours = edges.colours()


class Multigraph(AnyMultigraph, kw_only=True):
    """An undirected graph on the vertices 0..n-1 with a loop, a repeated edge, or an edge colour other than 0."""

    kind: Literal["multigraph"]
    pair_text: PairText = msgspec.field(name="edges")

    directed: ClassVar[bool] = False


class Multidigraph(AnyMultigraph, kw_only=True):
    """A directed graph on the vertices 0..n-1 with a loop, a repeated arc, or an arc colour other than 0."""

    kind: Literal["multidigraph"]
    pair_text: PairText = msgspec.field(name="arcs")

    directed: ClassVar[bool] = True


AnyGraph = Graph | Digraph | AnyMultigraph


def graph_with(edges: ColouredPairs, **fields: Any) -> AnyGraph:
    """The document with these edges, of the kind that they need. Each colour of the palette must occur."""
    fields |= {"n": edges.n, "pair_text": msgspec.Raw(), "edge_colours": [] if any(edges.palette) else UNSET}
    graph = Multidigraph(kind="multidigraph", **fields) if edges.directed else Multigraph(kind="multigraph", **fields)
    graph._hold(edges)
    return graph if any(edges.palette) or not graph.is_simple else graph.underlying


def edges_of(graph: AnyGraph) -> ColouredPairs:
    if isinstance(graph, AnyMultigraph):
        return graph.edges
    return ColouredPairs(graph.n, isinstance(graph, Digraph), graph.pairs, zeros(graph.m), [0])
