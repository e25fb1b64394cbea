"""Bi-join trees, and the answer of bi-join decomposition."""

from typing import Annotated, ClassVar, Literal

import msgspec

from gdformat.model.answer import Answer, Fact, FactTypes, count_of
from gdformat.model.document import Record
from gdformat.model.errors import MalformedError
from gdformat.model.form import decomposition
from gdformat.model.limits import Limits
from gdformat.model.modular import Children, ModularNode, ModularTree, ModularWitness
from gdformat.model.tree_document import TreeDocument


class BijoinNode(Record, gc=False):
    """An inner node. Its neighbours are its `children`, and then its parent if it has one."""

    type: Literal["degenerate", "prime"]
    children: Children


class BijoinTree(TreeDocument, kw_only=True):
    """An unrooted tree whose leaves are the vertices. Below any tree edge, `classes` tells its two classes apart."""

    kind: Literal["bijoin-tree"]
    nodes: list[BijoinNode]
    classes: list[Annotated[int, msgspec.Meta(ge=0, le=1)]]

    example: ClassVar[str] = '"nodes": [], "classes": [0]'

    def validate(self, limits: Limits) -> None:
        super().validate(limits)
        if len(self.classes) != self.n:
            message = f"{len(self.classes)} classes for {self.n} vertices"
            raise MalformedError("form.classes", message, pointer="/classes")

    def hung_from(self, leaf: int) -> tuple[ModularTree, list[int]]:
        """The tree turned so that the leaf's neighbour is on top, and each node's index here. O(n).

        A node's children are its neighbours in order, less the one towards the leaf. Every node is typed prime, and a
        last one holds the leaf and the top. The root must have two or more children.
        """
        n, nodes, parent = self.n, self.nodes, self.shape.parent
        towards = {}  # The nodes from the leaf up, each with the child that leads to the leaf.
        below = leaf
        while parent[below] >= 0:
            towards[parent[below]] = below
            below = parent[below]
        order = [node for node in range(n, n + len(nodes)) if node not in towards] + list(reversed(towards))
        new_id = list(range(n + len(nodes)))
        for place, node in enumerate(order, n):
            new_id[node] = place
        turned = []
        for node in order:
            children = nodes[node - n].children
            if node in towards:
                children = [other for other in [*children, parent[node]] if other not in (towards[node], -1)]
            turned.append(ModularNode("prime", [new_id[child] for child in children]))
        turned.append(ModularNode("prime", [leaf, n + len(nodes) - 1]))
        return ModularTree(kind="modular-tree", n=n, nodes=turned), [node - n for node in order]


class BijoinAnswer(Answer):
    """The bi-join decomposition of the input."""

    tree: BijoinTree

    facts: ClassVar[FactTypes] = dict.fromkeys(("prime", "degenerate"), int)

    def fact(self, name: str) -> Fact:
        return count_of(name, self.tree.nodes)


BIJOIN = decomposition(BijoinAnswer, ModularWitness, "bi-join")
FORMS = {"bijoin": BIJOIN}
