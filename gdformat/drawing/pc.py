"""PC trees."""

import math
from collections.abc import Iterator

from gdformat.drawing.depicted import Shown, Shows
from gdformat.drawing.folding import Branch
from gdformat.drawing.marks import Look
from gdformat.drawing.rooted_trees import draw_rooted
from gdformat.drawing.scene import Node, Scene, labelled
from gdformat.drawing.style import GREEN, PALE, PURPLE
from gdformat.drawing.unrooted_trees import disc, draw_unrooted, paint_plainly
from gdformat.model.orders import count_orders, spoken_orders
from gdformat.model.pc import OnesAnswer, PcTree


def pc_node_name(tree: PcTree, index: int) -> str:
    return f"{tree.nodes[index].type.upper()}{index + 1 if tree.rows and len(tree.nodes) < 100 else ''}"


def rows_by_node(tree: PcTree) -> Iterator[tuple[int, str]]:
    """Each row that projects to a node, with the node's name."""
    for index, node in enumerate(tree.nodes):
        for row, _, _ in node.quotient or ():
            yield row, pc_node_name(tree, index)


def draw_pc_tree(tree: PcTree, look: Look) -> Scene:
    """The leaves go clockwise in their order. A C node is a double circle."""

    def inner(branch: Branch) -> Node:
        index = branch.id - tree.n
        rigid = tree.nodes[index].type == "c"
        radius = max(labelled(pc_node_name(tree, index)).width / 2, math.sqrt(len(branch.children)) * 6)
        return disc(pc_node_name(tree, index), PURPLE if rigid else GREEN, radius + 4 * rigid)

    def paint(scene: Scene, nodes: dict[Branch, Node]) -> None:
        paint_plainly(scene, nodes)
        for branch, node in nodes.items():
            if branch.state == "open" and tree.nodes[branch.id - tree.n].type == "c":
                scene.add(Node(node.at, node.width - 7, node.width - 7, fill="", stroke=node.stroke, weight=1))

    look.node_types = [node.type.upper() for node in tree.nodes]
    scene = draw_unrooted(
        tree.shape, look, inner, paint, noun="column", rigid=lambda x: tree.nodes[x - tree.n].type == "c"
    )
    if tree.nodes:
        scene.keys |= {"P: any order": (PALE[GREEN], GREEN), "C: this order or its reverse": (PALE[PURPLE], PURPLE)}
    return scene


def draw_pq_tree(tree: PcTree, look: Look) -> Scene:
    """A tree whose "c" nodes are Q nodes. These are boxes, as usual."""
    look.node_types = ["Q" if node.type == "c" else "P" for node in tree.nodes]

    def inner(branch: Branch) -> Node:
        if look.node_types[branch.id - tree.n] == "P":
            return disc("P", GREEN, 12)
        return Node(0j, 16 * len(branch.children), 22, "box", "Q", PALE[PURPLE], PURPLE, 1, size=11)

    scene = draw_rooted(tree.shape, look, inner, noun="column")
    scene.title = "PQ tree"
    scene.notes.insert(0, f"Valid orders: {spoken_orders(count_orders(tree, linear=True))}.")
    scene.keys |= {"P: any order": (PALE[GREEN], GREEN), "Q: this order or its reverse": (PALE[PURPLE], PURPLE)}
    return scene


SHOWS: Shows = {OnesAnswer: lambda _, answer: Shown(column_order=answer.order or None)}
