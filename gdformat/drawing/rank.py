"""Rank decompositions with their cut ranks, and parse trees."""

from gdformat.drawing.folding import Branch
from gdformat.drawing.marks import Look
from gdformat.drawing.rooted_trees import draw_rooted
from gdformat.drawing.scene import Node, Pen, Scene, labelled
from gdformat.drawing.style import BLUE, GREEN, GREY, INK, PALE, WHITE
from gdformat.drawing.unrooted_trees import BRANCH, draw_unrooted
from gdformat.model.messages import Flag, Message
from gdformat.model.rank.decomposition import RankDecomposition
from gdformat.model.rank.parse_tree import BiParseNode, BiParseTree, ParseTree, Rows

_WIDEST = Pen(BLUE, 3)
_MOST_ROWS = 4


def draw_rank_decomposition(tree: RankDecomposition, look: Look) -> Scene:
    """Each edge has the rank of its cut, if the graph is known."""
    ranks, parent = look.cut_ranks, tree.shape.parent
    width = max(ranks, default=0)

    def paint(scene: Scene, nodes: dict[Branch, Node]) -> None:
        for branch, node in nodes.items():
            scene.add(node)
            for child in branch.children:
                if not ranks or child.state == "more":
                    scene.link(node, nodes[child], BRANCH)
                    continue
                rank = ranks[child.id if parent[child.id] == child.source else child.source]
                widest = rank == width > 1
                scene.link(node, nodes[child], _WIDEST if widest else BRANCH)
                text = scene.write(
                    sum(scene.lines[-1].points) / 2, str(rank), 11, BLUE if widest else GREY, bold=widest
                )
                text.shape, text.fill, text.width = "round", WHITE, max(text.width + 3, text.height)

    scene = draw_unrooted(
        tree.shape, look, lambda _: Node(0j, 8, 8, fill=INK), paint, gap=44 if ranks else 26, smooth=True
    )
    if tree.nodes:
        scene.notes.append(
            "On each edge is the rank of its cut."
            if ranks
            else Message("The cut ranks need the graph: {}.", Flag("input"))
        )
    if width > 1:
        scene.keys[f"a cut of the greatest rank, {width}"] = _WIDEST
    return scene


def draw_parse_tree(tree: ParseTree | BiParseTree, look: Look) -> Scene:
    def spelt(rows: Rows) -> str:
        if len(rows) == tree.width and all(row == [i] for i, row in enumerate(rows)):
            return "id"
        images = [f"{i}→{'+'.join(map(str, row[:6]))}{'+…' * (len(row) > 6)}" for i, row in enumerate(rows) if row]
        return " ".join(images[:_MOST_ROWS] + ["…"] * (len(images) > _MOST_ROWS)) or "∅"

    def inner(branch: Branch) -> Node:
        node = tree.nodes[branch.id - tree.n]
        joins = {"⊗⁺": node.forward, "⊗⁻": node.backward} if isinstance(node, BiParseNode) else {"⊗": node.join}
        lines = [f"{sign} {spelt(rows)}" for sign, rows in joins.items()] + [
            f"{spelt(node.left)} | {spelt(node.right)}"
        ]
        colour = BLUE if any(row for rows in joins.values() for row in rows) else GREEN
        return labelled("\n".join(lines), PALE[colour], colour, "card", 11)

    scene = draw_rooted(tree.shape, look, inner)
    if tree.nodes:
        joins = "⊗⁺ gives the arcs to the right, and ⊗⁻ those back" if isinstance(tree, BiParseTree) else "⊗ joins"
        scene.notes.append(f"A vertex starts with the label 0. {joins}; the last line relabels the two sides.")
    return scene
