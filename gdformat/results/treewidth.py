"""Tree decompositions."""

from collections import Counter
from collections.abc import Hashable
from importlib import import_module
from typing import TYPE_CHECKING, Any

from gdformat.model.caching import cached_property
from gdformat.model.errors import MalformedError
from gdformat.model.treewidth import decomposition as treewidth
from gdformat.results.result import Result, Results
from gdformat.results.tables import Rows
from gdformat.results.view import View, show_names

if TYPE_CHECKING:
    import networkx

_LINES = 40


class TreeDecomposition(View):
    """A tree of bags. Each edge of the graph lies in a bag, and the bags that hold a vertex are a subtree."""

    document: treewidth.TreeDecomposition

    @cached_property
    def bags(self) -> list[frozenset[Hashable]]:
        """Children come before their parents, so the last is the root."""
        return [frozenset(self._named(bag)) for bag in self.document.bags]

    @property
    def edges(self) -> list[tuple[int, int]]:
        """Each child with its parent, by their places in `bags`."""
        return list(enumerate(self.document.parents))

    @property
    def width(self) -> int:
        """One less than the size of the largest bag."""
        return self.document.width

    def to_networkx(self) -> "networkx.Graph[Hashable]":
        """A graph whose nodes are the bags, as networkx's own heuristics give. Each also has the attribute `bag`.

        Where two bags are equal, which gdformat's own never are, each node is a pair of a place and a bag.
        """
        import networkx

        nodes = self._distinct(self.bags)
        graph: networkx.Graph[Hashable] = networkx.Graph()
        graph.add_nodes_from((node, {"bag": bag}) for node, bag in zip(nodes, self.bags, strict=True))
        graph.add_edges_from((nodes[child], nodes[parent]) for child, parent in self.edges)
        return graph

    def to_sage(self) -> Any:
        """The same as a SageMath graph of Sets, as its `treewidth(certificate=True)` gives."""
        graphs, sets = import_module("sage.graphs.graph"), import_module("sage.sets.set")
        nodes = self._distinct([sets.Set(bag) for bag in self.bags])
        edges = [(nodes[child], nodes[parent]) for child, parent in self.edges]
        return graphs.Graph([nodes, edges], format="vertices_and_edges")

    def _distinct(self, bags: list[Any]) -> list[Hashable]:
        return bags if len(set(self.bags)) == len(bags) else list(enumerate(bags))

    def _named(self, bag: list[int]) -> list[Hashable]:
        try:
            return self.of(bag)
        except IndexError:
            raise MalformedError("form.range", "the answer names a vertex that its input lacks") from None

    def __eq__(self, other: object) -> bool:
        """The same bags, with the same pairs of them joined."""
        return self._content() == other._content() if isinstance(other, TreeDecomposition) else NotImplemented

    def __hash__(self) -> int:
        return hash(frozenset(self.bags))

    def _content(self) -> tuple[Counter[Hashable], Counter[Hashable]]:
        return Counter(self.bags), Counter(frozenset((self.bags[a], self.bags[b])) for a, b in self.edges)

    def __repr__(self) -> str:
        return f"<gdformat tree-decomposition: {len(self.document.bags):,} bags, width {self.width}>"

    def __str__(self) -> str:
        """An outline with a line for each bag. A large tree is cut off."""
        bags = self.document.bags
        children: list[list[int]] = [[] for _ in bags]
        for child, parent in self.edges:
            children[parent].append(child)
        lines: list[str] = []
        stack = [(len(bags) - 1, "", "")] if bags else []
        while stack and len(lines) < _LINES:
            bag, branch, indent = stack.pop()
            lines.append(branch + (show_names(self._named(bags[bag]), "vertices") or "(empty)"))
            for i, child in enumerate(reversed(children[bag])):
                stack.append((child, indent + ("├─ " if i else "└─ "), indent + ("│  " if i else "   ")))
        if stack:
            lines.append(f"… and {len(bags) - len(lines):,} more bags")
        return "\n".join(lines) or "(no bags)"

    def _table(self) -> Rows:
        parents = [*self.document.parents, ""]
        bags = [(i, parents[i], v) for i, bag in enumerate(self.document.bags) for v in self.of(bag) or [""]]
        return [("bag", "parent", "vertex"), *bags]


class TreewidthResult(Result):
    """A tree decomposition. Its width is the treewidth when it meets the lower bound."""

    _record: treewidth.TreewidthAnswer

    @cached_property
    def tree(self) -> TreeDecomposition:
        """The narrowest that was found."""
        return TreeDecomposition(self._record.tree, self._input)

    @property
    def width(self) -> int:
        """One less than the size of the largest bag."""
        return self._record.width

    @property
    def lower_bound(self) -> int:
        """No tree decomposition is narrower than this."""
        return self._record.lower_bound


RESULTS: Results = {"tree": TreewidthResult}
__all__ = ["TreewidthResult"]
