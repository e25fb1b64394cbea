"""Matching an outline's leaves to an input's vertices, which makes it a document."""

from collections.abc import Callable, Hashable, Sequence

import msgspec

from gdformat.formats.answers.outline import Outline
from gdformat.formats.faults import whole_number
from gdformat.model.decode import decode
from gdformat.model.document import Document
from gdformat.model.errors import MalformedError
from gdformat.model.limits import WIDEST_LIMITS
from gdformat.model.messages import Flag, Message
from gdformat.model.names import show_text
from gdformat.model.renumbering import numbers_from_one

NUMBERINGS = ("names", "from-0", "from-1")


class LeafMissing(Exception):
    """The tree is well-formed, and wrong: it leaves out these vertices."""

    def __init__(self, vertices: list[int]) -> None:
        self.vertices = vertices


def tree_of(outline: Outline, names: Sequence[Hashable], numbering: str | None = None) -> Document:
    """`names` are those of the input's vertices, or of its columns. `numbering` overrides the tool's own."""
    if outline.kind == "tree-decomposition":
        return _tree_of_bags(outline, names, numbering)
    n = len(names)
    if outline.treeless:  # Any tree will do.
        nodes = [("", [n + i - 2 if i > 1 else 0, i]) for i in range(1, n)]
    else:
        nodes = _nodes(outline, _vertices(outline, names, numbering), n)
    for i, (_, children) in enumerate(nodes if outline.kind == "rank-decomposition" else ()):
        if (degree := len(children) + (i < len(nodes) - 1)) > 3:
            raise MalformedError("form.degree", f"a node has {degree} neighbours, and a rank decomposition allows 3")
    records = [{"type": type_, "children": children} if type_ else {"children": children} for type_, children in nodes]
    return decode(msgspec.json.encode({"kind": outline.kind, "n": n, "nodes": records}), WIDEST_LIMITS, bare=True)


def _tree_of_bags(outline: Outline, names: Sequence[Hashable], numbering: str | None) -> Document:
    """A vertex that no bag holds, and a file for another number of vertices, are for the checker to refute."""
    from gdformat.model.treewidth.decomposition import TreeDecomposition

    n, bags = len(names), outline.bags
    is_pace = outline.numbering == "pace"
    if is_pace and (len(outline.leaves) != n or _counts_places(names, numbering)):
        n = len(outline.leaves)
    else:
        vertices = _matched(outline, names, numbering or "names")
        bags = [sorted(map(vertices.__getitem__, bag)) for bag in bags]
    return TreeDecomposition(kind="tree-decomposition", n=n, bags=bags, parents=outline.parents)


def _counts_places(names: Sequence[Hashable], numbering: str | None) -> bool:
    """Whether vertex i of a PACE file is the input's i-th."""
    if numbering is not None:
        return numbering == "from-1"
    return names == list(range(1, len(names) + 1)) or numbers_from_one(names) is None


def matching_note(outline: Outline, names: Sequence[Hashable], numbering: str | None) -> str | None:
    """How a PACE file's numbers were taken, where there is a choice."""
    if outline.numbering != "pace" or numbering is not None or names == list(range(1, len(names) + 1)):
        return None
    if numbers_from_one(names) is None:
        return "The input's vertices are not named 1 to n, so the answer's numbers are places in the input, from 1."
    return Message(
        "The answer's numbers are the input's names; {} takes them as places in the input.", Flag("numbering", "from-1")
    )


def _nodes(outline: Outline, vertices: Sequence[int | None], n: int) -> list[tuple[str, list[int]]]:
    """A leaf with no vertex is cut off, and so is the node that then parts nothing."""
    nodes: list[tuple[str, list[int]]] = []
    ids: list[int | None] = []
    for type_, children in outline.nodes:
        found = (ids[child] if child >= 0 else vertices[~child] for child in children)
        kept = [child for child in found if child is not None]
        if len(kept) < min(len(children), 2):
            ids.append(kept[0] if kept else None)
        else:
            ids.append(n + len(nodes))
            nodes.append((type_, kept))
    return nodes


def _vertices(outline: Outline, names: Sequence[Hashable], numbering: str | None) -> Sequence[int | None]:
    """Each leaf's vertex, or None for one that the tool has added."""
    if outline.fills_gaps and (filled := _with_gaps(outline.leaves, names, numbering)):
        return filled
    found = _matched(outline, names, numbering or outline.numbering)
    if len(found) < len(names):
        raise LeafMissing(sorted(set(range(len(names))).difference(found)))
    return found


def _matched(outline: Outline, names: Sequence[Hashable], numbering: str) -> list[int]:
    if numbering not in NUMBERINGS:
        raise MalformedError("usage", f"the numbering is one of {', '.join(NUMBERINGS)}; not {numbering!r}")
    found = _by_name(outline.leaves, names) if numbering == "names" else _by_number(outline.leaves, numbering)
    if nameless := [i for i in outline.nameless if found[i] < 0]:
        left_over = sorted(set(range(len(names))).difference(found))
        for i, vertex in zip(nameless, left_over, strict=False):  # Isolated vertices are all alike.
            found[i] = vertex
    placed = bytearray(len(names))
    for leaf, vertex in zip(outline.leaves, found, strict=True):
        if not 0 <= vertex < len(names):
            raise _stranger(outline, leaf, len(names), numbering)
        if placed[vertex]:
            raise MalformedError("form.tree", f"the leaf {show_text(str(leaf)[:60])} occurs twice")
        placed[vertex] = True
    return found


def _with_gaps(leaves: Sequence[Hashable], names: Sequence[Hashable], numbering: str | None) -> list[int | None] | None:
    """The match, if the vertices have distinct numbers and the leaves are all the numbers up to the largest."""
    if numbering not in (None, "names", "from-1"):
        return None
    numbers = range(1, len(names) + 1) if numbering == "from-1" else _by_number(names, "from-0")
    vertex_of: dict[Hashable, int] = {number: vertex for vertex, number in enumerate(numbers) if number >= 0}
    if len(vertex_of) < len(names) or max(numbers, default=-1) + 1 != len(leaves):
        return None
    return [vertex_of.get(leaf) for leaf in leaves] if set(leaves) == set(range(len(leaves))) else None


def _by_number(leaves: Sequence[Hashable], numbering: str) -> list[int]:
    numbers = (whole_number(str(leaf)) for leaf in leaves)
    return [-1 if number is None else number - (numbering == "from-1") for number in numbers]


def _by_name(leaves: Sequence[Hashable], names: Sequence[Hashable]) -> list[int]:
    """As objects, or else as they print. -1 stands for a stranger; the way that leaves the fewest is taken."""
    ways: list[tuple[Callable[[Hashable], Hashable], Callable[[Hashable], Hashable]]]
    ways = [(_itself, _itself), (str, str), (repr, repr), (repr, str)]
    best: list[int] = [-1] * len(leaves)
    for spell_leaf, spell_name in ways:
        number = {spell_name(name): vertex for vertex, name in enumerate(names)}
        try:
            found = [number.get(spell_leaf(leaf), -1) for leaf in leaves]
        except TypeError:  # A tuple that holds a list.
            continue
        if len(number) == len(names) and len({-1, *found}) > len({-1, *best}):
            best = found
        if len({-1, *best}) > len(leaves):
            break
    return best


def _itself(name: Hashable) -> Hashable:
    return name


def _stranger(outline: Outline, leaf: Hashable, count: int, numbering: str) -> MalformedError:
    noun = "column" if outline.kind == "pc-tree" else "vertex"
    how = "by name" if numbering == "names" else f"by number, from {numbering[-1]}"
    advice: str = Message("{} changes that", Flag("numbering"))
    if outline.kind == "pc-tree" and len(outline.leaves) == count + 1:
        advice = "for the extra leaf of a linear problem, give the matrix one more column of zeros"
    what = "" if outline.kind == "tree-decomposition" else "for the leaf "
    message = f"the input has no {noun} {what}{show_text(str(leaf)[:60])}. Its {count:,} are matched {how}"
    return MalformedError("form.labels", Message("{}; {}", message, advice))
