"""The homogeneous set sandwich problem."""

from array import array

import msgspec
from msgspec import UNSET
from msgspec.structs import replace

from gdformat.algorithms.budget import OutOfBudget
from gdformat.algorithms.sandwich.homogeneous import Envelopes, graph_around
from gdformat.model.bits import members
from gdformat.model.certificate import working_input
from gdformat.model.errors import MalformedError
from gdformat.model.form import NoWitness
from gdformat.model.graph import Graph
from gdformat.model.input import Input, labels_for
from gdformat.model.limits import Limits
from gdformat.model.messages import Mention, Message
from gdformat.model.names import show_text
from gdformat.model.pair_text import format_pairs
from gdformat.model.sandwich import HomogeneousAnswer, Sandwich
from gdformat.solvers.task import SEARCH, Solution, Solver, Solvers, Task

_METHODS = {"harmonic": Envelopes.by_harmonic_series, "pairs": Envelopes.by_pairs}


def _solve(task: Task[Sandwich]) -> Solution:
    sandwich = task.inputs[0]
    method = task.options.method or "harmonic"
    if method not in _METHODS:
        raise MalformedError("usage", Message("{} is {}, not {!r}", Mention("method"), " or ".join(_METHODS), method))
    task.limits.admit_size(sandwich.n**2 // 2)  # The bit sets.
    try:
        found = _METHODS[method](Envelopes(sandwich), task.budget)
    except OutOfBudget:
        return Solution(HomogeneousAnswer(), NoWitness(), decided=False)
    if found is None:
        return Solution(HomogeneousAnswer(False), NoWitness())
    vertices = list(members(found))
    return Solution(HomogeneousAnswer(True, vertices, graph_around(sandwich, vertices)), NoWitness())


def _complete(task: Task[Sandwich], answer: HomogeneousAnswer) -> Solution | None:
    """The checker has found no fault in a set or a graph that gets here."""
    if answer.set and not answer.graph:
        return Solution(HomogeneousAnswer(True, answer.set, graph_around(task.inputs[0], answer.set)), NoWitness())
    if answer.graph and answer.set is UNSET:  # The set must be one of this graph, not of the sandwich's others.
        graph = answer.graph
        alone = Sandwich(kind="sandwich", n=graph.n, required=graph.edge_text, optional=msgspec.Raw(b"[]"))
        found = _solve(replace(task, inputs=[alone]))
        assert isinstance(found.answer, HomogeneousAnswer)
        if found.answer.exists is not False:
            return replace(found, answer=replace(answer, set=found.answer.set))
    return None


def _combine(required: Input, allowed: Input, limits: Limits) -> Input:
    """Vertices are matched by name. One that only the required graph has is isolated in both."""
    names = list(dict.fromkeys([*allowed.names, *required.names]))
    number = {name: vertex for vertex, name in enumerate(names)}
    least, most = (_graph(named, limits) for named in (required, allowed))
    needed = Graph.from_edges(
        len(names), ((number[required.names[u]], number[required.names[v]]) for u, v in least.edges)
    )
    needed_edges = set(needed.edges)
    for u, v in sorted(needed_edges.difference(most.edges)):
        ends = " and ".join(show_text(str(names[end])) for end in (u, v))
        raise MalformedError("usage", f"the edge between {ends} is required, but the second graph does not allow it")
    optional = array("i", [end for edge in most.edges if edge not in needed_edges for end in edge])
    dropped = {role: named.document.meta for role, named in (("required", required), ("allowed", allowed))}
    sandwich = Sandwich(
        kind="sandwich",
        n=len(names),
        required=needed.edge_text,
        optional=msgspec.Raw(format_pairs(optional)),
        labels=labels_for(names) or UNSET,
        meta={role: meta for role, meta in dropped.items() if meta} or UNSET,
    )
    return Input(sandwich, names)


def _graph(named: Input, limits: Limits) -> Graph:
    graph = working_input(("graph",), named.document, limits)
    assert isinstance(graph, Graph)
    return graph


SOLVERS: Solvers = {
    "homogeneous-set": Solver(_solve, complete=_complete, combine=_combine, options=("method", *SEARCH)),
}
