"""From a recogniser to small sets of vertices, or rows, that are no member by themselves.

The recogniser's own obstruction is only a guess at such a set, which is tested again on its own.
"""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Sequence, Set
from itertools import chain, islice
from typing import Protocol

from msgspec import UNSET

from gdformat.algorithms.budget import Budget
from gdformat.algorithms.deletions.hitting import Family, Vertices
from gdformat.algorithms.structures.breadth_first import breadth_first
from gdformat.algorithms.subgraphs import induced
from gdformat.model.adjacency import Adjacency
from gdformat.model.deletions import NonMember, others
from gdformat.model.document import Record
from gdformat.model.graph import Graph
from gdformat.model.matrix import Matrix
from gdformat.model.parts import Parts


class Recognition(Protocol):
    """The answer of any class."""

    @property
    def member(self) -> bool: ...


Recogniser = Callable[[Graph | Matrix], tuple[Recognition, Record]]  # Gives the answer and the witness.
Core = Callable[[Graph | Matrix], list[int]]  # A quicker test, which gives vertices that are no member, if any are.
_BALLS = (12, 48, 192, 768)
_FEW = 24  # An obstruction of this size is made minimal.
_MINIMAL = ("p4", "c4", "c5", "2k2", "claw", "house", "domino", "gem", "hole")


class Obstructions:
    """Keeps every obstruction that it finds, and the largest member that it has met."""

    def __init__(self, parts: Parts, recognise: Recogniser, core: Core | None, budget: Budget) -> None:
        self.parts = parts
        self.budget = budget
        self.family = Family()
        self.evidence: dict[Vertices, NonMember] = {}
        self.kept: Sequence[int] = ()
        self.rest: object = UNSET  # The recogniser's answer about those kept.
        self._recognise = recognise
        self._core = core
        self._owed: int | None = None
        self._rows_of: dict[int, list[int]] = {}
        for row, columns in enumerate(parts.whole.rows if isinstance(parts.whole, Matrix) else ()):
            for column in columns:
                self._rows_of.setdefault(column, []).append(row)

    def among(self, allowed: Set[int], near: int | None = None) -> Vertices | None:
        """One within these vertices, unless they are a member. Ever larger balls round `near` are tried first."""
        if near is not None:
            ball: list[int] = []
            nearest = self._nearest(near, allowed)
            for size in _BALLS:
                if len(ball) * 4 in (0, size) and 3 * size <= len(allowed):
                    ball += islice(nearest, size - len(ball))
                    if found := self._within(sorted(ball)):
                        return found
        return self._within(sorted(allowed))

    def _within(self, vertices: list[int]) -> Vertices | None:
        if self._core is not None and (core := self._core_of(vertices)):
            found = self._failure(_minimal(core, len(core) // 2, self._core_of))
        else:
            found = self._failure(vertices)
            found = found and self._shrunk(found)
        if found is None:
            return None
        if (key := tuple(found.vertices)) not in self.evidence:
            self.evidence[key] = found
            self.family.add(key)
        return key

    def _part(self, vertices: list[int]) -> Graph | Matrix:
        """Each test is paid for before the next, so the first is always made and none is lost."""
        if self._owed is not None:
            self.budget.spend(self._owed)
        self._owed = 200 + 2 * len(vertices) + 16 * self.parts.steps(vertices)
        return self.parts.on(vertices)

    def _core_of(self, vertices: list[int]) -> list[int]:
        assert self._core is not None
        return sorted(vertices[place] for place in self._core(self._part(vertices)))

    def _failure(self, vertices: list[int]) -> NonMember | None:
        answer, witness = self._recognise(self._part(vertices))
        if not answer.member:
            return NonMember(vertices, answer, witness if witness != type(witness)() else UNSET)
        if len(vertices) > len(self.kept):
            self.kept, self.rest = vertices, answer
        return None

    def _shrunk(self, found: NonMember) -> NonMember | None:
        guess = sorted(self._support(found))
        smaller = found if len(guess) == len(found.vertices) else self._failure(guess)
        is_matrix = isinstance(self.parts.whole, Matrix)
        if smaller and (len(guess) > _FEW or is_matrix or smaller.answer.obstruction.type in _MINIMAL):
            return smaller
        vertices, stretch = (guess, 1) if smaller else (found.vertices, len(found.vertices) // 2)
        return self._failure(_minimal(vertices, stretch, lambda fewer: fewer if self._failure(fewer) else []))

    def _support(self, found: NonMember) -> set[int]:
        """The vertices that the recogniser's obstruction speaks of."""
        obstruction = found.answer.obstruction
        places: Iterable[int]
        if isinstance(self.parts.whole, Matrix):
            places = obstruction.rows
        elif obstruction.type == "asteroidal-triple":
            places = _paths_of_triple(induced(self.parts.lists, found.vertices), obstruction.vertices)
        else:
            cliques, columns = (getattr(obstruction, name, None) or () for name in ("cliques", "columns"))
            places = chain(obstruction.vertices, columns, *cliques)
        return {found.vertices[place] for place in places}

    def _nearest(self, root: int, allowed: Set[int]) -> Iterator[int]:
        """The allowed vertices that it reaches, breadth first. Rows are neighbours if they share a column."""
        queue, seen, opened = [root], {root}, set()
        yield from seen & allowed
        for vertex in queue:
            neighbours: Iterable[int] = self.parts.lists.neighbours(vertex)
            if self._rows_of:
                columns = [column for column in neighbours if column not in opened]
                opened.update(columns)
                neighbours = chain.from_iterable(map(self._rows_of.__getitem__, columns))
            for other in neighbours:
                if other in allowed and other not in seen:
                    seen.add(other)
                    queue.append(other)
                    yield other


def _minimal(vertices: list[int], stretch: int, failing: Callable[[list[int]], list[int]]) -> list[int]:
    """Leave out ever shorter stretches while the test gives a part that fails: O(k log n) tests to keep k vertices."""
    while stretch:
        at = 0
        while at < len(vertices):
            if fewer := failing(vertices[:at] + vertices[at + stretch :]):
                vertices, at = fewer, bisect_left(fewer, vertices[at])
            else:
                at += stretch
        stretch //= 2
    return vertices


def _paths_of_triple(graph: Adjacency, triple: list[int]) -> Iterator[int]:
    """Between any two, a shortest path that avoids the third's neighbours."""
    for i, third in enumerate(triple):
        allowed = others(graph.n, [third, *graph.neighbours(third)])
        root, at = allowed.index(triple[i - 1]), allowed.index(triple[i - 2])
        parents = breadth_first(induced(graph, allowed), root, -1)[1]
        yield allowed[root]
        while at != root:
            yield allowed[at]
            at = parents[at]
