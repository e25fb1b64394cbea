"""The one run from the leaves of a parse tree to its root, within limits of time and memory."""

from abc import ABC, abstractmethod
from typing import Any, Generic, TypeVar

from gdformat.algorithms.budget import Budget, OutOfBudget
from gdformat.algorithms.rank.parsing import Composition, Parse

State = TypeVar("State")
Value = TypeVar("Value")
# At a leaf, the choice made there. At a node, the traces of the two entries combined, and how they were.
# Each programme has its own choices and ways, and only the depth in the parse tree tells a leaf's from a node's.
Trace = Any
Table = dict[State, tuple[Value, Trace]]

_BYTES_OF_AN_ENTRY = 700
_BYTES_OF_A_TRACE = 80
_BATCH = 20_000


class OutOfMemory(OutOfBudget):
    """The tables would pass the memory limit."""


class Meter:
    """Memory is estimated from the number of entries, so a run stops at the same point on every machine."""

    def __init__(self, budget: Budget, memory: int) -> None:
        self.budget = budget
        self.memory = memory
        self.held = 0  # Bytes, beside the table that is being filled.
        self._steps = 0

    def spend(self, steps: int, entries: int = 0) -> None:
        self._steps += steps
        if self._steps > _BATCH:
            self.flush()
        if self.held + entries * _BYTES_OF_AN_ENTRY > self.memory:
            raise OutOfMemory

    def flush(self) -> None:
        steps, self._steps = self._steps, 0
        self.budget.spend(steps)


class Programme(ABC, Generic[State, Value]):
    """The parse tree must have a vertex. At its root no vertex has a label."""

    def __init__(self, parse: Parse, meter: Meter) -> None:
        self.parse = parse
        self.meter = meter

    @abstractmethod
    def leaf(self, vertex: int) -> Table[State, Value]: ...

    @abstractmethod
    def combine(
        self, node: Composition, left: Table[State, Value], right: Table[State, Value]
    ) -> Table[State, Value]: ...

    def run(self) -> Table[State, Value]:
        n, meter = self.parse.n, self.meter
        waiting: dict[int, Table[State, Value]] = {}
        before = meter.held
        for node in self.parse.nodes:
            left, right = (self.leaf(child) if child < n else waiting[child] for child in node.children)
            table = waiting[node.id] = self.combine(node, left, right)
            freed = sum(len(waiting.pop(child)) for child in node.children if child >= n)
            meter.held += (len(table) - freed) * _BYTES_OF_AN_ENTRY + len(table) * _BYTES_OF_A_TRACE
            meter.spend(10)
            if not table:
                break
        else:
            table = waiting.popitem()[1] if waiting else self.leaf(0)
        meter.held = before
        meter.flush()
        return table

    def choices(self, trace: Trace) -> list[Any]:
        """By id, the choice at each leaf and the way of combining at each node, for an entry of the root."""
        found = [trace] * (self.parse.n + len(self.parse.nodes))
        for node in reversed(self.parse.nodes):
            found[node.children[0]], found[node.children[1]], found[node.id] = found[node.id]
        return found
