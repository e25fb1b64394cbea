"""Letting several questions about one graph share its decompositions."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar, cast

from gdformat.model.adjacency import Adjacency

T = TypeVar("T")
_scope: ContextVar[tuple[Adjacency | None, dict[object, object]]] = ContextVar("sharing")
_NO_SCOPE: tuple[None, dict[object, object]] = None, {}


@contextmanager
def sharing(graph: Adjacency | None) -> Iterator[None]:
    token = _scope.set((graph, {}))
    try:
        yield
    finally:
        _scope.reset(token)


def shared(compute: Callable[[Adjacency], T], graph: Adjacency) -> T:
    """`compute(graph)`, which is computed only once inside `sharing(graph)`. So the result must not be changed."""
    subject, known = _scope.get(_NO_SCOPE)
    if subject is not graph:
        return compute(graph)
    if compute not in known:
        known[compute] = compute(graph)
    return cast(T, known[compute])
