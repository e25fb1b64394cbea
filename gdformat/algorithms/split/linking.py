"""Between `glt` documents and linked trees, in linear time."""

from array import array
from collections.abc import Sequence

from gdformat.algorithms.split.assembly import normal_glt
from gdformat.algorithms.split.linked import NOWHERE, LinkedNode, Marker, link
from gdformat.model.arrays import unset, zeros
from gdformat.model.split.node_types import PRIME, STAR
from gdformat.model.split.tree import Glt


def linked(tree: Glt) -> tuple[list[Marker], list[LinkedNode]]:
    """The leaves and the nodes, in the document's order."""
    leaves = [Marker() for _ in range(tree.n)]
    for leaf, parent in zip(leaves, tree.shape.parent, strict=False):
        if parent >= 0:
            link(leaf, Marker())
    return leaves, build_nodes(tree, [leaf.opposite for leaf in leaves])


def build_nodes(tree: Glt, to_leaves: Sequence[Marker]) -> list[LinkedNode]:
    """Make the tree's nodes. The given markers go where they lead to its leaves."""
    leading_to = list(to_leaves)
    parent, types = tree.shape.parent, tree.markers.types
    nodes = []
    for i, record in enumerate(tree.nodes):
        node = LinkedNode(types[i])
        markers = [node.add(leading_to[child]) for child in record.children]
        leading_to.append(Marker())
        if parent[tree.n + i] >= 0:
            node.top = node.add(Marker())
            link(node.top, leading_to[-1])
            markers.append(node.top)
        if node.type == STAR:
            node.centre = markers[tree.markers.centres[i]]
        elif node.type == PRIME:
            begin, graph = tree.markers.begin[i], tree.markers.graph
            for vertex, marker in enumerate(markers, begin):
                node.edges[marker] = {markers[other - begin] for other in graph.neighbours(vertex)}
        nodes.append(node)
    return nodes


def document_of(leaves: Sequence[Marker]) -> Glt:
    """The normal form of the forest that has just these leaves."""
    name = {leaf.opposite: 2 * vertex for vertex, leaf in enumerate(leaves)}  # As `normal_glt` names markers.
    nodes: dict[LinkedNode, None] = {}
    for leaf in leaves:
        if leaf.opposite.node is NOWHERE or leaf.opposite.node in nodes:
            continue
        component = _walk(leaf.opposite.node)
        # A node of one marker would have no child anywhere but at the root.
        stub = next((node for node, _ in component if len(node.markers) == 1), None)
        for node, top in component if stub is None else _walk(stub):
            if top is not None:
                name[top.opposite] = 2 * (len(leaves) + len(nodes))
                name[top] = name[top.opposite] + 1
            nodes[node] = None
    count = len(leaves) + len(nodes)
    parent, types, centres, ends = unset(count), zeros(count), zeros(count), array("i")
    for id, node in enumerate(nodes, len(leaves)):
        types[id] = node.type
        for marker in node.markers:
            if name[marker] % 2 == 0:
                parent[name[marker] // 2] = id
        if node.centre is not None:
            centres[id] = name[node.centre]
        for marker, neighbours in node.edges.items():
            ends.extend(
                end for other in neighbours if name[marker] < name[other] for end in (name[marker], name[other])
            )
    return normal_glt(len(leaves), parent, types, centres, ends)


def _walk(root: LinkedNode) -> list[tuple[LinkedNode, Marker | None]]:
    """Each node of a tree, with its marker towards `root`."""
    found: list[tuple[LinkedNode, Marker | None]] = [(root, None)]
    for node, top in found:
        for marker in node.markers:
            if marker is not top and marker.opposite.node is not NOWHERE:
                found.append((marker.opposite.node, marker.opposite))
    return found
