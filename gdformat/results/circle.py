"""Chord diagrams, and the result of circle graph recognition."""

from collections.abc import Hashable

from msgspec import UNSET

from gdformat.model.caching import cached_property
from gdformat.model.circle.answers import CircleAnswer
from gdformat.model.circle.diagram import ChordDiagram
from gdformat.results.membership import ClassResult
from gdformat.results.obstruction import Obstruction
from gdformat.results.result import Results
from gdformat.results.tables import Rows, of_spans
from gdformat.results.view import View, show_names


class Diagram(View):
    """Chords of a circle, one for each vertex. Two vertices are adjacent if theirs cross."""

    document: ChordDiagram

    @property
    def word(self) -> list[Hashable]:
        """The vertex at each end of a chord, going round the circle."""
        return self.of(self.document.word)

    @property
    def chords(self) -> dict[Hashable, tuple[int, int]]:
        """Each vertex's two places in the word, the lesser first."""
        word = self.document.word
        places = sorted(range(len(word)), key=word.__getitem__)
        return dict(zip(self.names, zip(places[::2], places[1::2], strict=True), strict=True))

    def __str__(self) -> str:
        return show_names(self.word, "ends") or "(no chords)"

    def _table(self) -> Rows:
        return of_spans(self.chords)


class MinorObstruction(Obstruction, frozen=True):
    """Complement the neighbourhood of each of `complementations` in turn, in the subgraph on `vertices`.

    The first six ("w5"), seven ("bw3") or eight ("w7") of `vertices` then induce that wheel, hub first.
    """

    complementations: list[Hashable]

    def __str__(self) -> str:
        if not self.complementations:
            return super().__str__()
        inside, steps = show_names(self.vertices, "vertices"), show_names(self.complementations)
        return f"{self.type} as a vertex-minor of {inside}, by complementing at {steps}"


class CircleResult(ClassResult):
    """Whether a graph is a circle graph: its vertices are chords of a circle, adjacent when they cross."""

    _record: CircleAnswer

    @cached_property
    def diagram(self) -> Diagram | None:
        """A member's chord diagram."""
        return None if self._record.diagram is UNSET else Diagram(self._record.diagram, self._input)

    @cached_property
    def obstruction(self) -> MinorObstruction | None:
        """For any other graph, vertices that induce no circle graph, and the way from them to a forbidden wheel."""
        found = self._record.obstruction
        if found is UNSET:
            return None
        return MinorObstruction(found.type, self._named(found.vertices), self._named(found.complementations))


RESULTS: Results = {"circle": CircleResult}
__all__ = ["CircleResult"]
