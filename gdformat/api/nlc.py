"""The parts of NLC-2 recognition. A labelling is given by the set of the vertices that have the label 1."""

from collections.abc import Collection, Hashable, Iterable

from gdformat.algorithms.modular.decompose import modular_tree
from gdformat.algorithms.nlc.cuts import Cutter
from gdformat.algorithms.nlc.prime import PrimeGraph
from gdformat.algorithms.nlc.recognize import Assembly
from gdformat.engine.keywords import speaks_python
from gdformat.engine.sources import take
from gdformat.formats import ReadOptions
from gdformat.model.bits import bits_of, members
from gdformat.model.certificate import working_input
from gdformat.model.errors import MalformedError
from gdformat.model.graph import Graph
from gdformat.model.input import Input
from gdformat.model.limits import DEFAULT_LIMITS
from gdformat.model.nlc.answers import RECOGNITION
from gdformat.results.nlc import Expression


@speaks_python
def s_cuts(graph: object, ones: Collection[Hashable], relation: Iterable[tuple[int, int]]) -> list[list[Hashable]]:
    """The finest ordered partition in which a label a sees a label b of a later part just if (a, b) is in the relation.

    >>> import networkx
    >>> s_cuts(networkx.path_graph("abcd"), {"b"}, [(0, 1)])
    [['a'], ['b', 'c', 'd']]
    """
    pairs = set(relation)
    if not pairs <= {(0, 0), (0, 1), (1, 0), (1, 1)}:
        raise MalformedError("usage", "a relation is a set of pairs of the labels 0 and 1")
    named, cutter, everyone, marked = _labelled(graph, ones)
    parts = cutter.parts(everyone, marked, sum(1 << 2 * a + b for a, b in pairs)) if everyone else []
    return [named.of(list(members(part))) for part in parts]


@speaks_python
def rho_free_decomposition(graph: object, ones: Collection[Hashable]) -> Expression | None:
    """The expression that builds the labelled graph with no relabelling, if there is one.

    It is canonical if no module of two or more vertices has a single label.

    >>> import networkx
    >>> rho_free_decomposition(networkx.path_graph("abcd"), set()) is None
    True
    """
    named, cutter, everyone, marked = _labelled(graph, ones)
    decomposition = cutter.decompose(everyone, marked)
    if isinstance(decomposition, int):
        return None
    assembly = Assembly(everyone.bit_length())
    if everyone:
        vertices = list(members(everyone))
        assembly.substitute(vertices, [marked >> vertex & 1 for vertex in vertices], decomposition)
    return Expression(assembly.expression, named)


@speaks_python
def candidate_labellings(graph: object) -> list[list[Hashable]]:
    """The labellings of a prime graph from its strong splits, co-splits and bi-joins. It is NLC-2 if one is ρ-free.

    Examples
    --------
    >>> import networkx
    >>> candidate_labellings(networkx.cycle_graph(7))[0]
    [0, 1, 6]
    """
    named, document = _graph(graph)
    if [node.type for node in modular_tree(document.adjacency).nodes] != ["prime"]:
        raise MalformedError("usage", "candidate labellings are those of a prime graph, such as a node's quotient")
    return [named.of(list(members(ones))) for _, ones in PrimeGraph(document.adjacency, DEFAULT_LIMITS).candidates()]


candidate_labelings = candidate_labellings


def _graph(source: object) -> tuple[Input, Graph]:
    named = take(source, ReadOptions(kinds=("graph",)))
    document = working_input(RECOGNITION.kinds, named.document, DEFAULT_LIMITS)
    assert isinstance(document, Graph)
    return named.as_document(document), document


def _labelled(source: object, ones: Collection[Hashable]) -> tuple[Input, Cutter, int, int]:
    named, document = _graph(source)
    number = {name: vertex for vertex, name in enumerate(named.names)}
    for name in ones:
        if name not in number:
            raise MalformedError("usage", f"the graph has no vertex {name!r}")
    marked = bits_of(map(number.__getitem__, ones), document.n)
    return named, Cutter(document.adjacency), (1 << document.n) - 1, marked
