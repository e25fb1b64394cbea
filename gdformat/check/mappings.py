"""A bijection is an isomorphism of graphs, or of digraphs. O(n + m)."""

from array import array
from collections.abc import Sequence

from gdformat.check.report import Refuted
from gdformat.model.arrays import Ints, unset
from gdformat.model.document import Document
from gdformat.model.errors import LimitError, MalformedError
from gdformat.model.graph import Digraph, Graph
from gdformat.model.limits import MAX_INDEX, Limits


def check_bijection(images: Sequence[int], count: int, other_count: int, code: str, pointer: str) -> None:
    if count != other_count:
        raise Refuted(code, pointer, f"there is no bijection from {count} elements to {other_count}")
    if len(images) != count:
        raise Refuted(code, pointer, f"it has {len(images)} entries for {count} elements")
    seen = unset(count)
    for i in range(count):
        image = images[i]
        if image >= count or seen[image] >= 0:
            raise Refuted(code, f"{pointer}/{i}", f"{image} is " + ("out of range" if image >= count else "repeated"))
        seen[image] = i


def differing_pair(first: Graph | Digraph, second: Graph | Digraph, mapping: Ints) -> tuple[int, int] | None:
    """Two vertices of the first graph that are adjacent while their images are not, or the other way round."""
    start = first.layers[0].start
    heads = first.layers[0].heads
    other_start = second.layers[0].start
    other_heads = second.layers[0].heads
    seen_from = unset(len(mapping))  # Marks the image's neighbours, until one of the vertex's goes there.
    for vertex in range(len(mapping)):
        image = mapping[vertex]
        for i in range(other_start[image], other_start[image + 1]):
            seen_from[other_heads[i]] = vertex
        for i in range(start[vertex], start[vertex + 1]):
            if seen_from[mapping[heads[i]]] != vertex:
                return vertex, heads[i]
            seen_from[mapping[heads[i]]] = -1
        if other_start[image + 1] - other_start[image] != start[vertex + 1] - start[vertex]:
            for i in range(len(mapping)):
                if seen_from[mapping[i]] == vertex:
                    return vertex, i
    return None


def bad_code(reason: str) -> Refuted:
    return Refuted("answer.code", "/answer/code", f"this is no code of the class: {reason}")


def not_encoded(pair: tuple[int, int]) -> Refuted:
    message = "the input and the code disagree on whether {0} and {1} are adjacent"
    return Refuted("answer.not-encoded", "/answer/code", message, pair)


def check_defines(graph: Graph, document: Document, labelling: Sequence[int]) -> None:
    """The document that a code spells out defines the relabelled graph. No more edges are built than that has."""
    limits = Limits(vertices=MAX_INDEX, edges=graph.m)  # Its vertices are no more than the code is long.
    try:
        document.validate(limits)
        defined = document if isinstance(document, Graph) else document.to_kind("graph", limits)
    except MalformedError as error:
        raise bad_code(error.message.replace("{", "{{").replace("}", "}}")) from None
    except LimitError:
        raise Refuted("answer.not-encoded", "/answer/code", "the code's graph is larger than the input") from None
    if not isinstance(defined, Graph) or defined.n != graph.n:
        raise Refuted("answer.not-encoded", "/answer/code", "the code and the input differ in their number of vertices")
    pair = differing_pair(graph, defined, array("i", labelling))
    if pair:
        raise not_encoded(pair)
