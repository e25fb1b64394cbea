"""PC trees with their quotients, and the answers about the circular-ones and consecutive-ones properties."""

from functools import cached_property
from typing import Annotated, ClassVar, Literal

import msgspec
from msgspec import UNSET, UnsetType

from gdformat.model.answer import Fact, FactTypes, Membership, count_of
from gdformat.model.arrays import zeros
from gdformat.model.document import Count, Document, Index, Record, validate_labels
from gdformat.model.errors import MalformedError
from gdformat.model.form import Form, GraphClass, NoWitness, Parameters, recognition
from gdformat.model.limits import Limits
from gdformat.model.matrix import Matrix, Runs
from gdformat.model.tree_document import TreeDocument


class PcNode(Record, gc=False):
    """An inner node. Around it lie its `children` in order, and then its parent if it has one.

    An entry of `quotient` is a row's number, and the positions of the first and the last neighbour that the row holds.
    """

    type: Literal["p", "c"]
    children: Annotated[list[Index], msgspec.Meta(min_length=1)]
    quotient: list[tuple[Index, Index, Index]] | UnsetType = UNSET


class PcTree(TreeDocument, kw_only=True):
    """An unrooted tree whose leaves are the columns 0..n-1, which `labels` name. The last node is the stored root.

    With `rows`, the number of rows, each row is in one quotient, in `empty_rows` or in `full_rows`.
    """

    kind: Literal["pc-tree"]
    nodes: list[PcNode]
    rows: Count | UnsetType = UNSET
    empty_rows: list[Index] | UnsetType = UNSET
    full_rows: list[Index] | UnsetType = UNSET
    row_labels: list[str] | UnsetType = UNSET

    names: ClassVar[tuple[str, ...]] = ("labels", "row_labels")

    def validate(self, limits: Limits) -> None:
        limits.admit_vertices(max(self.n, self.rows or 0))
        validate_labels(self.row_labels, self.rows or 0, "/row_labels")
        super().validate(limits)
        self.__dict__["runs"] = self._read_runs()

    @cached_property
    def runs(self) -> Runs:
        """The rows that the quotients give, as runs of `shape.leaves`."""
        return self._read_runs()

    def _read_runs(self) -> Runs:
        count = self.rows or 0
        runs = Runs(self.n, zeros(count), zeros(count))
        start, length = runs.start, runs.length
        listed = [*(self.empty_rows or ()), *(self.full_rows or ())]
        listed += [entry[0] for node in self.nodes for entry in node.quotient or ()]
        if len(listed) != count or len(set(listed)) != count or max(listed, default=-1) >= count:
            message = "each row below `rows`, and no other, must be in one quotient, in `empty_rows` or in `full_rows`"
            raise MalformedError("form.quotient", message, pointer="/rows")
        for row in self.full_rows or ():
            length[row] = self.n
        first, size = self.shape.first, self.shape.size
        for i, node in enumerate(self.nodes):
            if not node.quotient:
                continue
            begins = [first[child] for child in node.children]  # Where each neighbour's leaves begin.
            if i < len(self.nodes) - 1:
                begins.append((first[self.n + i] + size[self.n + i]) % self.n)
            degree = len(begins)
            for row, a, b in node.quotient:
                if a >= degree or b >= degree or begins[a] == begins[(b + 1) % degree]:
                    message = f"row {row} must hold some of the node's {degree} neighbours, and not all"
                    raise MalformedError("form.quotient", message, pointer=f"/nodes/{i}/quotient")
                start[row] = begins[a]
                length[row] = (begins[(b + 1) % degree] - begins[a]) % self.n
        return runs

    def to_kind(self, kind: str, limits: Limits) -> Document:
        if kind != "matrix":
            return super().to_kind(kind, limits)
        if self.rows is UNSET:
            raise MalformedError("form.quotient", "the tree does not define a matrix: it has no quotients")
        rows = self.runs.expanded(self.shape.leaves, limits)
        return Matrix(kind="matrix", columns=self.n, rows=rows, labels=self.row_labels, column_labels=self.labels)


SubmatrixType = Literal["tucker-1", "tucker-2", "tucker-3", "tucker-4", "tucker-5", "safe-1", "safe-4"]


class ForbiddenSubmatrix(Record):
    """A minimal forbidden submatrix, with its rows and columns in the order of its type's pattern.

    Tucker's five types rule out consecutive ones. Safe's two, in which any row may be complemented, rule out circular.
    """

    type: SubmatrixType
    rows: list[Index]
    columns: list[Index]


class OnesAnswer(Membership):
    """A member has an `order` of its columns; any other matrix has an obstruction."""

    member: bool
    order: list[Index] | UnsetType = UNSET
    obstruction: ForbiddenSubmatrix | UnsetType = UNSET


class PcAnswer(Membership):
    """A circular-ones matrix has its PC tree; any other has an obstruction."""

    member: bool
    tree: PcTree | UnsetType = UNSET
    obstruction: ForbiddenSubmatrix | UnsetType = UNSET

    essential: ClassVar[tuple[str, ...]] = ("tree",)
    facts: ClassVar[FactTypes] = {"p": int, "c": int}

    def fact(self, name: str) -> Fact | UnsetType:
        return count_of(name, self.tree.nodes if self.tree else ()) if name in self.facts else super().fact(name)


def _state_tree(answer: PcAnswer, noun: str, _: Parameters) -> str:
    return f"The tree is the PC tree of the {noun}" if answer.member else f"The {noun} does not have circular ones"


MATRICES = ("matrix", "succinct-matrix")
CIRCULAR_ONES = recognition(OnesAnswer, GraphClass("has circular ones", (), 190), kinds=MATRICES)
FORMS = {
    "pc": Form(PcAnswer, NoWitness, ("represents", "canonical"), _state_tree, kinds=MATRICES),
    "circular-ones": CIRCULAR_ONES,
    "consecutive-ones": recognition(
        OnesAnswer, GraphClass("has consecutive ones", ("circular-ones",), 180), kinds=("matrix",)
    ),
}
