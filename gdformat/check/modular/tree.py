# cython: wraparound=False, initializedcheck=False
"""A modular tree represents a graph, and has no node that should be merged away. O(n + m), and a sort of quotients."""

from gdformat.check.report import Refuted
from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import SCRATCH, Ints, unset
from gdformat.model.graph import Graph, read_pairs
from gdformat.model.limits import WIDEST_LIMITS
from gdformat.model.modular import ModularTree
from gdformat.model.progress import report_progress


def check_represents(graph: Graph, tree: ModularTree) -> Ints:
    """Every node is a module, and joins its children as its type says. Returns each node's speaker.

    From the leaves up, the children are known to be modules, so one vertex speaks for each. The one of least degree
    goes on to speak for the node; the others are compared with it and never read again.
    """
    if tree.n != graph.n:
        raise Refuted("answer.size", "/answer/tree/n", f"the tree has {tree.n} leaves and the graph {graph.n} vertices")
    n = graph.n
    adjacency = graph.adjacency
    start = adjacency.start_view
    heads = adjacency.heads_view
    shape = tree.shape
    first = shape.first_view
    size = shape.size_view
    child_start = shape.child_start_view
    children = shape.children_view
    result = unset(len(size))
    speaker_of = result
    seen_from = SCRATCH.unset(n)  # The last node whose speaker sees each vertex outside it.
    for vertex in range(n):
        speaker_of[vertex] = vertex

    for node in range(n, len(size)):
        if (node - n) & 0xFFF == 0xFFF:
            report_progress("checking the modules", node - n, len(size) - n)
        record = tree.nodes[node - n]
        series = record.type == "series"
        parallel = record.type == "parallel"
        begin = first[node]  # A vertex is below the node if its `first` is from `begin` up to `end`.
        end = begin + size[node]
        speaker = speaker_of[children[child_start[node]]]
        for c in range(child_start[node], child_start[node + 1]):
            vertex = speaker_of[children[c]]
            if start[vertex + 1] - start[vertex] < start[speaker + 1] - start[speaker]:
                speaker = vertex
        speaker_of[node] = speaker

        expected = -1  # The speaker's neighbours outside the node, counted when first needed.
        for c in range(child_start[node], child_start[node + 1]):
            child = children[c]
            vertex = speaker_of[child]
            if vertex == speaker:
                continue
            if expected < 0:
                expected = 0
                for i in range(start[speaker], start[speaker + 1]):
                    if not begin <= first[heads[i]] < end:
                        seen_from[heads[i]] = node
                        expected += 1
            outside = 0
            agreeing = 0  # Of the neighbours outside the node, those that the speaker has too.
            among_siblings = 0
            for i in range(start[vertex], start[vertex + 1]):
                place = first[heads[i]]
                if not begin <= place < end:
                    outside += 1
                    agreeing += seen_from[heads[i]] == node
                elif not first[child] <= place < first[child] + size[child]:
                    among_siblings += 1
            if outside != expected or agreeing != expected:
                raise _not_a_module(adjacency, tree, node, speaker, vertex)
            if (series and among_siblings != size[node] - size[child]) or (parallel and among_siblings != 0):
                raise _wrong_type(adjacency, tree, node, child, vertex)
        if record.quotient:
            _check_quotient(adjacency, tree, node, result)
    return result


def check_reduced(tree: ModularTree) -> None:
    """Nodes have enough children, and no series or parallel node has a child of its own type."""
    n = tree.n
    nodes = tree.nodes
    shape = tree.shape
    parent = shape.parent_view
    for i in range(len(nodes)):
        record = nodes[i]
        least = 4 if record.type == "prime" else 2
        if len(record.children) < least:
            message = f"a {record.type} node needs {least} or more children"
            raise Refuted("answer.too-few-children", _pointer(i), message, sorted(tree.shape.leaves_below(n + i)))
        if least == 2 and parent[n + i] >= 0 and nodes[parent[n + i] - n].type == record.type:
            message = f"this {record.type} node lies under another, so {{{{{{all}}}}}} is not a strong module"
            raise Refuted("answer.not-reduced", _pointer(i), message, sorted(tree.shape.leaves_below(n + i)))


def _check_quotient(graph: Adjacency, tree: ModularTree, node: int, speaker_of: Ints) -> None:
    record = tree.nodes[node - tree.n]
    if len(record.children) == 1:
        return  # Its quotient has no edge, and reading its speaker again would not be paid for.
    vertices = [speaker_of[child] for child in record.children]
    position = {vertex: i for i, vertex in enumerate(vertices)}
    stated = read_pairs(record.quotient, len(vertices), False, WIDEST_LIMITS, "")[0]
    at = 0
    for i, vertex in enumerate(vertices):
        begin = at
        while at < len(stated) and stated[at] == i:
            at += 2
        actual = {position[z] for z in graph.neighbours(vertex) if position.get(z, -1) > i}
        wrong = actual.symmetric_difference(stated[begin + 1 : at : 2])
        if wrong:
            message = "the quotient and the graph disagree on whether {0} and {1} are adjacent"
            pointer = _pointer(node - tree.n) + "/quotient"
            raise Refuted("answer.quotient", pointer, message, [vertex, vertices[min(wrong)]])


def _not_a_module(graph: Adjacency, tree: ModularTree, node: int, one: int, other: int) -> Refuted:
    splitter = min((set(graph.neighbours(one)) ^ set(graph.neighbours(other))) - set(tree.shape.leaves_below(node)))
    if splitter not in graph.neighbours(one):
        one, other = other, one
    message = "the node is not a module: {0}, outside it, is adjacent to {1} and not to {2}"
    return Refuted("answer.not-module", _pointer(node - tree.n), message, [splitter, one, other])


def _wrong_type(graph: Adjacency, tree: ModularTree, node: int, child: int, vertex: int) -> Refuted:
    siblings = set(tree.shape.leaves_below(node)) - set(tree.shape.leaves_below(child))
    if tree.nodes[node - tree.n].type == "series":
        other = min(siblings.difference(graph.neighbours(vertex)))
        message = "a series node joins {0} and {1}, which are not adjacent"
        return Refuted("answer.extra-edge", _pointer(node - tree.n), message, [vertex, other])
    other = min(siblings.intersection(graph.neighbours(vertex)))
    message = "a parallel node separates {0} and {1}, which are adjacent"
    return Refuted("answer.missing-edge", _pointer(node - tree.n), message, [vertex, other])


def _pointer(index: int) -> str:
    return f"/answer/tree/nodes/{index}"
