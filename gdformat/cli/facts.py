"""The plain facts of an answer, by name: what --where tests, and what a table of many inputs shows."""

from functools import cache
from typing import Any

from msgspec import UNSET

from gdformat.engine.certified import Certified
from gdformat.model.answer import Fact, FactTypes
from gdformat.model.catalogue import Problem

SIZES: dict[str, type] = {"n": int, "m": int}


@cache
def types_of_facts(problem: Problem) -> FactTypes:
    return {**SIZES, **problem.form.answer.fact_types()}


def fact_of(result: Certified, name: str) -> Fact:
    """What a decided answer does not have is the empty set."""
    if name in SIZES:
        return _size(result.inputs[0].document, name)
    fact = result.answer.fact(name)
    return fact if fact is not UNSET else frozenset() if result.decided else None


def _size(document: Any, name: str) -> int | None:
    """Vertices and edges, or columns and ones. An input that only stands for its edges has no m."""
    if name == "n":
        return int(document.columns if hasattr(document, "columns") else document.n)
    if document.kind == "matrix":
        return sum(map(len, document.rows))
    return len(pairs) // 2 if (pairs := getattr(document, "pairs", None)) is not None else None


def shown(fact: Fact) -> str:
    match fact:
        case bool():
            return "yes" if fact else "no"
        case range():
            return f"{fact[0]} to {fact[-1]}"
        case frozenset():
            return " ".join(map(str, sorted(fact)))
    return "undecided" if fact is None else str(fact)
