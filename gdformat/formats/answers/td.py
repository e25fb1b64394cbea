"""Tree decompositions: PACE's .td files, and the graphs of bags that networkx and SageMath give."""

import re
from array import array
from collections.abc import Hashable, Sequence, Set
from io import BytesIO
from numbers import Integral
from typing import Any

from gdformat.formats.answers.bag_lines import read_bags, rooted
from gdformat.formats.answers.lines import Lines
from gdformat.formats.answers.outline import Outline
from gdformat.formats.build import numbered_from_one
from gdformat.formats.faults import FileFault
from gdformat.formats.options import Reading, ReadOptions, Written
from gdformat.model.arrays import Ints
from gdformat.model.errors import MalformedError
from gdformat.model.input import labels_for
from gdformat.model.limits import Limits
from gdformat.model.renumbering import NUMBERED_FROM_ONE, numbers_from_one
from gdformat.model.treewidth.decomposition import TreeDecomposition

_HEADER = re.compile(r"\s*s\s+td\s+([0-9]{1,18})\s+([0-9]{1,15})\s+([0-9]{1,18})")


def read(lines: Lines) -> Outline | None:
    """An answer ends with the text, or where the next begins."""
    while (line := lines.take()) is not None and line.lstrip().startswith("c"):
        pass
    if line is None:
        return None
    if (header := _HEADER.fullmatch(line)) is None:
        raise lines.unexpected("`s td BAGS LARGEST VERTICES`")
    count, largest, n = map(int, header.groups())
    lines.limits.admit_vertices(n)
    lines.limits.admit_vertices(count, "bags")
    header_line = lines.number
    try:
        bags, ends = read_bags(lines.take_until(b"s"), count, n)
    except FileFault as fault:
        fault.line += header_line
        raise
    outline = _outline(bags, ends, range(1, n + 1), "pace", lines.limits)
    outline.width = largest - 1
    return outline


def read_exact(lines: Lines) -> Outline | None:
    outline = read(lines)
    if outline is not None:
        outline.exact = True
    return outline


def read_file(text: bytes, options: ReadOptions) -> list[Reading]:
    lines = Lines(iter(BytesIO(text)), options.limits)
    readings: list[Reading] = []
    while (outline := read(lines)) is not None:
        tree = labelled_tree(outline)
        if tree.width != outline.width:
            message = f"the largest bag has size {tree.width + 1}, which is not what the file declares"
            raise FileFault("file.count", message, lines.first)
        readings.append((tree, None))
        lines.begin_answer()
    return readings


def labelled_tree(outline: Outline) -> TreeDecomposition:
    """With no input at hand, it keeps the tool's names."""
    n, bags, parents = len(outline.leaves), outline.bags, outline.parents
    tree = TreeDecomposition(kind="tree-decomposition", n=n, bags=bags, parents=parents)
    if outline.numbering == "pace":
        tree.labels, tree.meta = numbered_from_one(n), dict(NUMBERED_FROM_ONE)
    else:
        tree.labels = labels_for(outline.leaves) or list(map(str, range(n)))
    return tree


def write(tree: TreeDecomposition) -> Written:
    numbers = numbers_from_one(tree.labels or ())
    words = list(map(str, numbers or range(1, tree.n + 1)))
    lines = [f"s td {len(tree.bags)} {tree.width + 1} {tree.n}"]
    lines += [" ".join([f"b {i}", *map(words.__getitem__, bag)]) for i, bag in enumerate(tree.bags, 1)]
    lines += [f"{child} {parent + 1}" for child, parent in enumerate(tree.parents, 1)]
    return Written("\n".join([*lines, ""]).encode(), ["the vertex names"] if tree.labels and not numbers else [])


def is_graph_of_bags(answer: Any) -> bool:
    """Also with its width before it."""
    tree = answer[1] if isinstance(answer, tuple) and len(answer) == 2 else answer
    is_graph = hasattr(tree, "neighbors") and (hasattr(tree, "nodes") or hasattr(tree, "edge_iterator"))
    return is_graph and all(_bag_of(tree, node) is not None for node in tree)


def of_object(answer: Any, limits: Limits) -> Outline:
    width, tree = answer if isinstance(answer, tuple) and len(answer) == 2 else (None, answer)
    if not hasattr(tree, "neighbors") or not (
        width is None or (isinstance(width, Integral) and -1 <= int(width) < 2**31)
    ):
        raise TypeError(f"expected a graph whose nodes are bags, or its width and that; not {type(answer).__name__}")
    place = {node: i for i, node in enumerate(tree)}
    number: dict[Hashable, int] = {}
    bags = []
    for node in place:
        if (bag := _bag_of(tree, node)) is None:
            raise MalformedError("form.bag", f"the node {repr(node)[:60]} is no set of vertices")
        bags.append([number.setdefault(name, len(number)) for name in sorted(set(bag), key=repr)])
    edges = tree.edges() if hasattr(tree, "nodes") else tree.edge_iterator(labels=False)
    ends = array("i", [place[end] for edge in edges for end in edge])
    outline = _outline(bags, ends, list(number), "names", limits)
    outline.width = None if width is None else int(width)
    return outline


def of_object_exact(answer: object, limits: Limits) -> Outline:
    outline = of_object(answer, limits)
    outline.exact = True
    if outline.width is None:
        outline.width = max(map(len, outline.bags), default=0) - 1
    return outline


def _bag_of(tree: Any, node: Hashable) -> Any:
    """The node's attribute `bag`, or the node itself, or what follows its number, as in a nice tree decomposition."""
    if hasattr(tree, "nodes") and "bag" in tree.nodes[node]:
        return tree.nodes[node]["bag"]
    bag = node[1] if isinstance(node, tuple) and len(node) == 2 else node
    return bag if isinstance(bag, Set) or type(bag).__module__.startswith("sage.sets.") else None


def _outline(bags: list[list[int]], ends: Ints, names: Sequence[Hashable], numbering: str, limits: Limits) -> Outline:
    outline = Outline("tree-decomposition", numbering, limits)
    outline.leaves += names
    outline.bags, outline.parents = rooted(bags, ends)
    return outline
