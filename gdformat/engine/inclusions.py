"""Which classes lie inside which, and the order in which to try them. Each subject says so of its own."""

from functools import cache

from gdformat.model.catalogue import PROBLEMS

_KNOWN = {
    problem.word: each for problem in PROBLEMS if problem.verb == "recognize" and (each := problem.form.graph_class)
}
CLASSES = tuple(sorted(_KNOWN, key=lambda word: _KNOWN[word].turn))


@cache
def superclasses(class_: str) -> frozenset[str]:
    above = _KNOWN[class_].inside
    return frozenset(above).union(*map(superclasses, above))


@cache
def implied_by(class_: str, member: bool) -> tuple[str, ...]:
    """The classes that have the same answer: a member's superclasses, or a non-member's subclasses."""
    if member:
        return tuple(other for other in CLASSES if other in superclasses(class_))
    return tuple(other for other in CLASSES if class_ in superclasses(other))
