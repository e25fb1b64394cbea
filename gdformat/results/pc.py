"""PC trees, which count and list their orders, and the results about circular and consecutive ones."""

from collections.abc import Hashable, Iterator, Sequence
from itertools import permutations
from textwrap import indent
from typing import Any, NoReturn

from msgspec import UNSET

from gdformat.model import pc
from gdformat.model.caching import cached_property
from gdformat.model.errors import MalformedError
from gdformat.model.input import Input, names_from_labels
from gdformat.model.orders import count_orders, spoken_orders
from gdformat.model.provenance import axis_words
from gdformat.results.branches import Branch
from gdformat.results.matrix import Submatrix, TransposedSubmatrix
from gdformat.results.reordering import reordered, reordered_csv
from gdformat.results.result import Result, Results, given
from gdformat.results.tables import Rows, of_obstruction
from gdformat.results.tree import Node, Tree


class PcNode(Node):
    """A leaf's `vertex` is its column."""

    __slots__ = ()
    tree: "PcTree"

    @property
    def neighbours(self) -> list["PcNode"]:
        """The children in order, and then the parent."""
        parent = self.parent
        return self.children if parent is None else [*self.children, parent]

    neighbors = neighbours

    @property
    def _is_ordered(self) -> bool:
        return self.type in ("c", "q")

    def quotient(self) -> dict[Hashable, list["PcNode"]]:
        """The rows that project to this node, each with the neighbours that it holds."""
        around = self.neighbours
        return {
            self.tree.row_names[row]: around[first : last + 1] if first <= last else around[first:] + around[: last + 1]
            for row, first, last in (() if self.is_leaf else self._record.quotient or ())
        }

    def _content(self, branches: Sequence[Branch]) -> Hashable:
        if self.type != "c" or len(branches) < 4:
            return frozenset(branches)
        return "c", frozenset(map(frozenset, zip(branches, [*branches[1:], branches[0]], strict=True)))


class PcTree(Tree[PcNode]):
    """A tree whose leaves are columns, which `names` name. Equal trees permit the same circular orders."""

    document: pc.PcTree
    _node_class = PcNode
    _is_rooted = False

    def __init__(self, document: pc.PcTree, about: Input | None = None) -> None:
        super().__init__(document)
        self.row_names = names_from_labels(document.row_labels or None, document.rows or 0)
        if about is not None and about.document.kind in pc.MATRICES:
            self._names, self.row_names = about.column_names, about.names

    def count_orders(self) -> int:
        """The number of orders. A reversal is another order, and in a PC tree a rotation is the same."""
        return count_orders(self.document, linear=self._is_rooted)

    def orders(self) -> Iterator[list[Hashable]]:
        """Each order once, in O(n) time for each. Circular ones all begin at the same column."""
        wheels = [self._turns(i) for i in range(len(self.document.nodes))]
        current = [next(wheel) for wheel in wheels]
        while True:
            yield self._leaves(current)
            for i, wheel in enumerate(wheels):
                if (turn := next(wheel, None)) is not None:
                    current[i] = turn
                    break
                wheels[i] = self._turns(i)
                current[i] = next(wheels[i])
            else:
                return

    def _free_children(self, node: pc.PcNode) -> tuple[list[int], list[int]]:
        """One neighbour stays put: the parent, or the root's first child."""
        fixed = int(node is self.document.nodes[-1] and not self._is_rooted)
        return node.children[:fixed], node.children[fixed:]

    def _turns(self, index: int) -> Iterator[Sequence[int]]:
        node = self.document.nodes[index]
        fixed, free = self._free_children(node)
        turns = (free, free[::-1]) if node.type == "c" and len(free) > 2 else permutations(free)
        return ([*fixed, *turn] for turn in turns)

    def _leaves(self, children: list[Sequence[int]]) -> list[Hashable]:
        n = self._shape.n
        leaves = []
        stack = [self._shape.count - 1] if n else []
        while stack:
            node = stack.pop()
            if node < n:
                leaves.append(node)
            else:
                stack += reversed(children[node - n])
        cut = leaves.index(0) if n and not self._is_rooted else 0
        return self.of(leaves[cut:] + leaves[:cut])


class PqNode(PcNode):
    """The children of a "p" node take any order, and those of a "q" node this one or its reverse."""

    __slots__ = ()

    @property
    def type(self) -> str:
        return "q" if super().type == "c" else super().type

    def _content(self, branches: Sequence[Branch]) -> Hashable:
        children = tuple(branches[: len(self.children)])
        return frozenset([children, children[::-1]] if self.type == "q" else children)


class PqTree(PcTree):
    """A rooted tree whose orders are linear. It is a view alone: the format stores PC trees."""

    _node_class = PqNode
    _is_rooted = True

    def labelled(self) -> NoReturn:
        raise MalformedError("usage", "a PQ tree is no document; write or draw its result, or call to_newick()")

    def _repr_svg_(self) -> str:
        from gdformat.engine.pictures import svg_of_pq_tree

        return svg_of_pq_tree(super().labelled())

    def __repr__(self) -> str:
        return super().__repr__().replace("pc-tree", "PQ tree")


class _MatrixResult(Result):
    """What the results about orders of columns share."""

    _record: pc.OnesAnswer | pc.PcAnswer

    @property
    def member(self) -> bool:
        """Whether some order of the columns keeps the ones of each row together."""
        return self._record.member

    @cached_property
    def obstruction(self) -> Submatrix | None:
        """For any other matrix, a minimal forbidden submatrix."""
        found = self._record.obstruction
        if found is UNSET:
            return None
        kind = TransposedSubmatrix if self._is_transposed else Submatrix
        return kind(found.type, self._named(found.rows), self._named(found.columns, columns=True))

    def reordered(self, *, rows: bool = False) -> Any:
        """The input with its columns in the order found: the user's own frame or array, or else a matrix.

        With `rows`, the rows are sorted too, by where their ones begin and end.
        """
        order = self._column_order()
        if order is None or self._input is None:
            raise MalformedError("usage", "the result holds no order of the columns, or no matrix")
        return reordered(self._input, order, rows, self._certified.limits)

    def _column_order(self) -> Sequence[int] | None:
        raise NotImplementedError

    def _table(self) -> Rows:
        words = axis_words(self._is_transposed)
        found = self.obstruction
        return of_obstruction(found.type, {words["row"]: found.rows, words["column"]: found.columns}) if found else []

    def _csv(self) -> bytes | None:
        if self.member and self._input is not None:
            return reordered_csv(self.reordered(rows=True), self._input)
        return super()._csv()


class OnesResult(_MatrixResult):
    """Whether a matrix has consecutive ones, or circular ones."""

    _record: pc.OnesAnswer

    @cached_property
    def order(self) -> list[Hashable] | None:
        """A member's columns, in such an order."""
        return None if self._record.order is UNSET else self._named(self._record.order, columns=True)

    @cached_property
    def tree(self) -> PcTree | None:
        """All of a member's valid orders: its PQ tree, or its PC tree for circular ones. It is found on first use."""
        from gdformat.engine.orders import pc_tree_of, pq_tree_of

        if not self.member or self._input is None:
            return None
        parameters = self._certified.certificate.parameters
        is_linear = parameters and parameters.class_ == "consecutive-ones"
        tree = (pq_tree_of if is_linear else pc_tree_of)(self._input.document, self._certified.limits)
        return None if tree is None else (PqTree if is_linear else PcTree)(tree, self._input)

    def _summary(self) -> str:
        if self.tree is None:
            return super()._summary()
        legend = "p: any order; " + ("q" if isinstance(self.tree, PqTree) else "c") + ": this order or its reverse"
        lines = [f"valid orders: {spoken_orders(self.tree.count_orders())}", f"tree of the orders ({legend}):"]
        return "\n".join([super()._summary(), *lines, indent(str(self.tree), "  ")])

    def _column_order(self) -> Sequence[int] | None:
        return given(self._record.order)

    def _view(self) -> PcTree | None:
        return self.tree


class PcResult(_MatrixResult):
    """All circular orders of the columns that keep the ones of each row together."""

    _record: pc.PcAnswer

    @cached_property
    def tree(self) -> PcTree | None:
        """A member's PC tree."""
        return None if self._record.tree is UNSET else PcTree(self._record.tree, self._input)

    def _column_order(self) -> Sequence[int] | None:
        return None if self._record.tree is UNSET else self._record.tree.shape.leaves


RESULTS: Results = {"pc": PcResult, "consecutive-ones": OnesResult, "circular-ones": OnesResult}
__all__ = ["OnesResult", "PcResult"]
