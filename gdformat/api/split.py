"""Split trees that follow a changing graph, and LexBFS."""

from array import array
from collections.abc import Container, Hashable, Iterable, Iterator
from numbers import Integral
from typing import Any

from gdformat.algorithms import lexbfs as search
from gdformat.algorithms.split.decompose import split_tree
from gdformat.algorithms.split.insertion import insert_leaf
from gdformat.algorithms.split.linked import Marker
from gdformat.algorithms.split.linking import document_of, linked
from gdformat.algorithms.split.reduction import delete_leaf, reduce_forest
from gdformat.engine.collector import collector_paused
from gdformat.engine.keywords import read_options, speaks_python
from gdformat.engine.sources import take
from gdformat.model.certificate import working_input
from gdformat.model.document import Document
from gdformat.model.errors import MalformedError
from gdformat.model.graph import Graph
from gdformat.model.input import Input
from gdformat.model.limits import DEFAULT_LIMITS, Limits
from gdformat.model.split.tree import SPLIT, Glt
from gdformat.results.split import GraphLabelledTree


@speaks_python
def lexbfs(
    source: object, /, *, prefer: Iterable[Hashable] = (), limits: Limits = DEFAULT_LIMITS, **options: object
) -> list[Hashable]:
    """The vertices of a graph in the order of a lexicographic breadth-first search. O(n + m).

    A tie goes to the vertex that comes first in `prefer`, and then in the graph's own order.

    >>> import networkx
    >>> lexbfs(networkx.cycle_graph("abcde"), prefer="cd")
    ['c', 'd', 'b', 'e', 'a']

    The source and the other keywords are as for `decompose`. The search is that of Rose, Tarjan and Lueker (1976).
    """
    named = take(source, read_options(options, limits, SPLIT.kinds))
    graph = _graph_of(named.document, limits)
    preference = None
    if preferred := list(prefer):
        number = {name: vertex for vertex, name in enumerate(named.names)}
        _require_vertices(preferred, number)
        preference = array("i", dict.fromkeys([*(number[name] for name in preferred), *range(graph.n)]))
    return named.of(search.lexbfs(graph.adjacency, preference))


class SplitTree:
    """The split tree of a graph that gains and loses vertices. An update touches only the nodes that it concerns.

    It starts from a graph, from any graph-labelled tree, or empty. An update that is refused changes nothing.

    >>> import networkx
    >>> path = SplitTree(networkx.path_graph("abcd"))
    >>> path.insert("e", ["a", "d"])
    >>> print(path.snapshot())
    prime: a b c d e
    >>> path.delete("c")
    >>> list(path.snapshot().splits())
    [(['d', 'e'], ['a', 'b'])]
    """

    @speaks_python
    def __init__(self, source: object = None, /, *, limits: Limits = DEFAULT_LIMITS, **options: object) -> None:
        self._leaves: dict[Hashable, Marker] = {}
        if source is None:
            return
        named = take(source, read_options(options, limits, SPLIT.kinds))
        with collector_paused():
            if isinstance(named.document, Glt):
                leaves, nodes = linked(named.document)
                reduce_forest(nodes)
            else:
                leaves, _ = linked(split_tree(_graph_of(named.document, limits).adjacency))
        self._leaves = dict(zip(named.names, leaves, strict=True))

    def insert(
        self, vertex: Hashable, neighbours: Iterable[Hashable] = (), *, neighbors: Iterable[Hashable] = ()
    ) -> None:
        """Add a vertex with edges to any of those that are there. `neighbors` is another spelling."""
        distinct = dict.fromkeys([*neighbours, *neighbors])
        if vertex in self._leaves:
            raise MalformedError("usage", f"the graph has a vertex {vertex!r} already")
        _require_vertices(distinct, self._leaves)
        self._leaves[vertex] = insert_leaf([self._leaves[name] for name in distinct])

    def delete(self, vertex: Hashable) -> None:
        """Remove a vertex with its edges."""
        _require_vertices([vertex], self._leaves)
        delete_leaf(self._leaves.pop(vertex))

    def snapshot(self) -> GraphLabelledTree:
        """The tree as `decompose` would give it now, in time linear in its size. Later updates leave it as it is."""
        names: list[Any] = list(self._leaves)
        if all(isinstance(name, Integral) for name in names):
            names.sort()
        with collector_paused():
            document = document_of([self._leaves[name] for name in names])
        return GraphLabelledTree(document, Input(document, names))

    def __contains__(self, vertex: object) -> bool:
        return vertex in self._leaves

    def __iter__(self) -> Iterator[Hashable]:
        return iter(self._leaves)

    def __len__(self) -> int:
        return len(self._leaves)

    def __reduce__(self) -> tuple[object, ...]:
        """Copies and pickles go through the flat document: the links may run a million deep."""
        return _restored, (list(self._leaves), document_of(list(self._leaves.values())))

    def __repr__(self) -> str:
        return f"<gdformat split tree of {len(self):,} vertices>"


def _restored(names: list[Hashable], document: Glt) -> SplitTree:
    tree = SplitTree()
    tree._leaves = dict(zip(names, linked(document)[0], strict=True))
    return tree


def _graph_of(document: Document, limits: Limits) -> Graph:
    graph = working_input(SPLIT.kinds, document, limits)
    assert isinstance(graph, Graph)
    return graph


def _require_vertices(names: Iterable[Hashable], known: Container[Hashable]) -> None:
    for name in names:
        if name not in known:
            raise MalformedError("usage", f"the graph has no vertex {name!r}")
