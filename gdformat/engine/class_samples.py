"""Small induced subgraphs of a large graph. Each class that has codes is hereditary, so one non-member rules it out."""

from contextlib import suppress
from operator import sub

from gdformat.algorithms.structures.breadth_first import breadth_first
from gdformat.algorithms.subgraphs import induced
from gdformat.engine.question import Question, find_by_word
from gdformat.model.arrays import Ints
from gdformat.model.caching import cached_property
from gdformat.model.document import Document
from gdformat.model.errors import LimitError
from gdformat.model.graph import Graph
from gdformat.model.input import Input
from gdformat.model.limits import Limits

_SMALLEST = 32
_GROWTH = 4
_SHARE = 8  # No sample has more than this part of the vertices, so a member loses little time.


class Samples:
    """Ever larger balls around a vertex of the greatest degree."""

    def __init__(self, subject: Document) -> None:
        self._graph = subject if isinstance(subject, Graph) and subject.n >= _SHARE * _SMALLEST else None
        self._balls: dict[int, Input] = {}

    def rule_out(self, class_: str, limits: Limits) -> bool:
        if self._graph is None:
            return False
        question = Question(find_by_word("recognize", class_), {}, limits, verify=False)
        size = _SMALLEST
        with suppress(LimitError):
            while size <= self._graph.n // _SHARE and size < _GROWTH * len(self._nearest_first):
                if question.ask([self._ball(self._graph, size)]).outcome == "no":
                    return True
                size *= _GROWTH
        return False

    @cached_property
    def _nearest_first(self) -> Ints:
        assert self._graph is not None
        adjacency = self._graph.adjacency
        degrees = list(map(sub, adjacency.start[1:], adjacency.start))
        return breadth_first(adjacency, degrees.index(max(degrees)), -1)[0]

    def _ball(self, graph: Graph, size: int) -> Input:
        if size not in self._balls:
            ball = induced(graph.adjacency, self._nearest_first[:size].tolist())
            edges = ((u, v) for u in range(ball.n) for v in ball.neighbours(u) if u < v)
            self._balls[size] = Input(Graph.from_edges(ball.n, edges))
        return self._balls[size]
