"""NLC expressions, and the result of NLC-2 recognition."""

from collections.abc import Hashable, Sequence

from msgspec import UNSET

from gdformat.model.caching import cached_property
from gdformat.model.nlc.answers import Nlc2Answer
from gdformat.model.nlc.expression import NlcExpression
from gdformat.results.branches import Branch
from gdformat.results.membership import ClassResult
from gdformat.results.result import Results
from gdformat.results.tree import Node, Tree


class NlcNode(Node):
    __slots__ = ()
    tree: "Expression"

    @property
    def join(self) -> list[tuple[int, int]]:
        """The pairs of labels that are joined from an earlier child to a later one."""
        return [] if self.is_leaf else list(self._record.join)

    @property
    def relabel(self) -> dict[int, int]:
        return {} if self.is_leaf else dict(self._record.relabel or ())

    @property
    def label(self) -> int | None:
        """The label with which a leaf starts."""
        return self.tree.document.initial[self.id] if self.is_leaf else None

    def _content(self, branches: Sequence[Branch]) -> Hashable:
        return tuple(branches), self.label, frozenset(self.join), frozenset(self.relabel.items())

    @property
    def _is_ordered(self) -> bool:
        return True

    def _caption(self) -> str:
        joined = " ".join(f"{a}–{b}" for a, b in self.join) or "nothing"
        return f"join {joined}" + "".join(f", then {a}→{b}" for a, b in self.relabel.items())


class Expression(Tree[NlcNode]):
    """A tree that builds a graph: each node joins its children by their labels, and may then relabel them."""

    _node_class = NlcNode
    document: NlcExpression


class Nlc2Result(ClassResult):
    """Whether an NLC expression with two labels builds a graph.

    An `obstruction` is a prime induced subgraph that is outside the class.
    """

    _record: Nlc2Answer

    @cached_property
    def expression(self) -> Expression | None:
        """A member's expression."""
        return None if self._record.expression is UNSET else Expression(self._record.expression, self._input)


RESULTS: Results = {"nlc2": Nlc2Result}
__all__ = ["Nlc2Result"]
