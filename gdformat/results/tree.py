"""Trees that can be walked and printed."""

import re
from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Sequence
from functools import cached_property
from itertools import groupby
from typing import TYPE_CHECKING, Any, Generic, Self, TypeVar

from gdformat.model.errors import MalformedError
from gdformat.model.names import show_text
from gdformat.model.tree import TreeShape
from gdformat.model.tree_document import TreeDocument
from gdformat.results.branches import Branch, branch_keys
from gdformat.results.tables import Rows
from gdformat.results.view import View

if TYPE_CHECKING:
    import networkx

_LINES = 40
_LEAVES_A_LINE = 12


class Node:
    """A leaf or an inner node. `id` is its number in the document."""

    __slots__ = ("id", "tree")

    def __init__(self, tree: "Tree[Any]", id: int) -> None:
        self.tree = tree
        self.id = id

    @property
    def is_leaf(self) -> bool:
        return self.id < self.tree._shape.n

    @property
    def type(self) -> str:
        """The node's type in the document, or "leaf"."""
        return "leaf" if self.is_leaf else getattr(self._record, "type", "node")

    @property
    def vertex(self) -> Hashable:
        """A leaf's vertex; None for an inner node."""
        return self.tree.names[self.id] if self.is_leaf else None

    @property
    def vertices(self) -> list[Hashable]:
        """The vertices below the node, from left to right."""
        return self.tree.of(self.tree._shape.leaves_below(self.id))

    @property
    def children(self) -> list[Self]:
        return [] if self.is_leaf else [type(self)(self.tree, child) for child in self._record.children]

    @property
    def parent(self) -> Self | None:
        above = self.tree._shape.parent[self.id]
        return None if above < 0 else type(self)(self.tree, above)

    def walk(self) -> Iterator[Self]:
        """This node and all below it, parents first."""
        stack = [self]
        while stack:
            node = stack.pop()
            yield node
            stack.extend(reversed(node.children))

    @property
    def _record(self) -> Any:
        return self.tree.document.nodes[self.id - self.tree._shape.n]

    @property
    def _is_ordered(self) -> bool:
        """Whether the order of the children has a meaning."""
        return False

    def _caption(self) -> str:
        return self.type

    def _content(self, branches: Sequence[Branch]) -> Hashable:
        """What equal trees share of this node, given a key for the branch at each child and then at the parent."""
        return self.type, frozenset(branches)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Node) and self.tree is other.tree and self.id == other.id

    def __hash__(self) -> int:
        return hash(self.id)

    def __repr__(self) -> str:
        if self.is_leaf:
            return f"<leaf {self.vertex!r}>"
        return f"<{self.type} node over {self.tree._shape.size[self.id]} vertices>"


N = TypeVar("N", bound=Node)


class Tree(View, Generic[N]):
    """A tree or forest over the user's vertices.

    Two are equal when they are the same tree on the same names, however their documents number the vertices or list
    the nodes, and wherever they hold the root of a tree that has none.
    """

    document: TreeDocument
    _node_class: type[N]
    _is_rooted = True

    @property
    def roots(self) -> list[N]:
        return [self._node_class(self, node) for node, above in enumerate(self._shape.parent) if above < 0]

    @property
    def root(self) -> N | Any:
        """The last root, which in a tree is the only one. None when there are no vertices.

        The type says `Any` for that case, so that a type checker demands no test for it.
        """
        return self._node_class(self, self._shape.count - 1) if self._shape.count else None

    @property
    def nodes(self) -> list[N]:
        """The inner nodes, children before parents."""
        return [self._node_class(self, node) for node in range(self._shape.n, self._shape.count)]

    def leaf(self, vertex: Hashable) -> N:
        return self._node_class(self, self._numbers[vertex])

    def walk(self) -> Iterator[N]:
        """All nodes and leaves, parents first."""
        for root in self.roots:
            yield from root.walk()

    def to_networkx(self) -> "networkx.Graph[Hashable]":
        """A DiGraph from parents to children if the tree is rooted, and else a Graph.

        A leaf goes by its vertex, and an inner node by a string such as "prime 7". Each has its `type` and `id`.
        """
        import networkx

        graph: networkx.Graph[Hashable] = networkx.DiGraph() if self._is_rooted else networkx.Graph()
        keys: dict[int, Hashable] = {}
        for node in self.walk():
            key = node.vertex if node.is_leaf else f"{node.type} {node.id}"
            while not node.is_leaf and key in self._numbers:
                key = f"{key}'"
            keys[node.id] = key
            graph.add_node(key, type=node.type, id=node.id)
            if (parent := node.parent) is not None:
                graph.add_edge(keys[parent.id], key)
        return graph

    def to_newick(self) -> str:
        """The tree in Newick's format, with the types as the inner nodes' labels. A forest has a line for each tree."""
        pieces: list[str] = []
        pending: list[N | str] = [part for root in reversed(self.roots) for part in (";\n", root)]
        while pending:
            item = pending.pop()
            if isinstance(item, str):
                pieces.append(item)
            elif item.is_leaf:
                pieces.append(_newick_label(str(item.vertex)))
            else:
                pieces.append("(")
                pending.append(")" if item.type == "node" else f"){item.type}")
                pending += [part for child in reversed(item.children) for part in (child, ",")][:-1]
        return "".join(pieces).rstrip("\n") or ";"

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Tree):
            return NotImplemented
        if self.document.kind != other.document.kind or self._numbers.keys() != other._numbers.keys():
            return False
        return self._content(range(len(self.names))) == other._content([self._numbers[name] for name in other.names])

    def __hash__(self) -> int:
        return hash((self.document.kind, frozenset(self.names)))

    def __repr__(self) -> str:
        return f"<gdformat {self.document.kind}: {self._shape.n:,} leaves, {len(self.document.nodes):,} nodes>"

    def _content(self, numbers: Sequence[int]) -> Counter[Hashable]:
        """Each node and leaf, described without the document's ids. `numbers` are what the leaves are to be called."""
        branches = branch_keys(self._shape, numbers, self._is_rooted)
        described = (self._node_class(self, node)._content(around) for node, around in enumerate(branches))
        return Counter(content for content in described if content is not None)

    def _numbered(self, vertices: Iterable[Hashable]) -> set[int]:
        try:
            return {self._numbers[vertex] for vertex in vertices}
        except KeyError as error:
            raise MalformedError("usage", f"the tree has no vertex {error}") from None

    @cached_property
    def _shape(self) -> TreeShape:
        return self.document.shape

    @cached_property
    def _numbers(self) -> dict[Hashable, int]:
        return {name: number for number, name in enumerate(self.names)}

    def __str__(self) -> str:
        """An outline with a line for each inner node and its leaves. A large tree is cut off.

        Where order matters, and leaves stand beside inner nodes, each run of leaves has a line of its own among those.
        """
        lines: list[str] = []
        stack: list[tuple[list[Node], str, str]] = [([root], "", "") for root in reversed(self.roots[: _LINES + 1])]
        shown = 0
        while stack and len(lines) < _LINES:
            nodes, branch, indent = stack.pop()
            line, below = _line(nodes)
            lines.append(branch + line)
            shown += not nodes[0].is_leaf
            for i, child in enumerate(reversed(below)):
                stack.append((child, indent + ("├─ " if i else "└─ "), indent + ("│  " if i else "   ")))
        if stack:
            hidden = len(self.document.nodes) - shown
            lines.append(f"… and {hidden:,} more nodes" if hidden else "… and more vertices")
        return "\n".join(lines) or "(no vertices)"

    def _table(self) -> Rows:
        rows: Rows = [("node", "parent", "type", "vertex")]
        for node in self.walk():
            rows.append(
                (node.id, node.parent.id if node.parent else "", node.type, node.vertex if node.is_leaf else "")
            )
        return rows


def _newick_label(name: str) -> str:
    """Without quotes, `_` would be read as a space."""
    return name if re.fullmatch(r"[A-Za-z0-9.+-]+", name) else "'" + name.replace("'", "''") + "'"


def _line(nodes: list[Node]) -> tuple[str, list[list[Node]]]:
    """The line of one inner node or of a run of leaves, and what has the lines directly below it."""
    if nodes[0].is_leaf:
        return _names(nodes), []
    caption, children = nodes[0]._caption(), nodes[0].children
    inner = [[child] for child in children if not child.is_leaf]
    if inner and nodes[0]._is_ordered:
        runs = groupby(children, lambda child: None if child.is_leaf else child)
        return caption, [list(run) for _, run in runs]
    names = _names([child for child in children if child.is_leaf])
    return caption + (names and f": {names}"), inner


def _names(leaves: list[Node]) -> str:
    names = [show_text(str(leaf.vertex)) for leaf in leaves[:_LEAVES_A_LINE]]
    return " ".join(names + [f"… ({len(leaves):,} leaves)"] * (len(leaves) > _LEAVES_A_LINE))
