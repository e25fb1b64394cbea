"""The shapes of table that several subjects' answers have, in the user's names."""

from collections.abc import Hashable, Iterable, Mapping, Sequence

Rows = list[Sequence[object]]  # The first has the headings.


def by_vertex(heading: str, values: Mapping[Hashable, object] | None) -> Rows:
    return [] if values is None else [("vertex", heading), *values.items()]


def in_order(vertices: Iterable[Hashable] | None) -> Rows:
    return [] if vertices is None else [("position", "vertex"), *enumerate(vertices, 1)]


def in_steps(steps: Iterable[Sequence[object]] | None, *headings: str) -> Rows:
    """Each step begins with its vertex."""
    return (
        [] if steps is None else [("position", "vertex", *headings), *((i, *step) for i, step in enumerate(steps, 1))]
    )


def in_sets(vertices: Iterable[Hashable], sets: Mapping[str, Iterable[Hashable] | None] | None) -> Rows:
    """A column of zeros and ones for each."""
    if sets is None or None in sets.values():
        return []
    members = [set(each or ()) for each in sets.values()]
    return [("vertex", *sets), *((v, *(int(v in each) for each in members)) for v in vertices)]


def of_spans(ends: Mapping[Hashable, tuple[int, int]]) -> Rows:
    return [("vertex", "start", "end"), *((v, *pair) for v, pair in ends.items())] if ends else []


def of_obstruction(type: str, parts: Mapping[str, Iterable[Hashable]]) -> Rows:
    """`parts` has its vertices, or its rows and its columns, by their noun."""
    return [("obstruction", "part", "name"), *((type, noun, each) for noun in parts for each in parts[noun])]
