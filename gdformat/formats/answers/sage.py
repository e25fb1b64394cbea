"""SageMath's modular decompositions, printed or live, and its rank and tree decompositions, which only exist live."""

import re
from numbers import Integral
from typing import Any

from gdformat.formats.answers import td
from gdformat.formats.answers.brackets import LEAF, Opening, parse_nested, walk_nested
from gdformat.formats.answers.lines import Lines
from gdformat.formats.answers.outline import Outline
from gdformat.formats.answers.python_text import take_bracketed
from gdformat.model.errors import MalformedError
from gdformat.model.limits import Limits

_TYPES = {"SERIES": "series", "PARALLEL": "parallel", "PRIME": "prime", "NORMAL": LEAF}
# No vertex holds a list, so the first form is a node whatever its word.
_OPENING = re.compile(r"\(\s*(['\"]?)(\w+)\1\s*,\s*\[|(SERIES|PARALLEL|PRIME|NORMAL) ?\[(?!\])")
_CLOSE_TUPLE = re.compile(r"\]\s*\)")
_CLOSE_LIST = re.compile(r"\]")


def read(lines: Lines) -> Outline | None:
    text = take_bracketed(lines)
    if text is None:
        return None
    if re.fullmatch(r"\(\d+, Graph on \d+ vert\w+\)", text):
        raise lines.fault("Sage does not print a rank decomposition's tree; pass the object to gdformat.certify")

    def opening(at: int) -> Opening | None:
        found = _OPENING.match(text, at)
        if found is None:
            return None
        word = (found[2] or found[3]).upper()
        if word not in _TYPES:
            raise lines.fault_in(text, at, "a SERIES, PARALLEL or PRIME node")
        return _TYPES[word], _CLOSE_TUPLE if found[2] else _CLOSE_LIST, found.end()

    outline = Outline("modular-tree", "names", lines.limits)
    if text.strip() not in ("()", "EMPTY []", "None[]"):
        parse_nested(text, opening, outline, lines)
    return outline


def is_from_sage(item: object) -> bool:
    parts = item if isinstance(item, tuple) and len(item) == 2 else [item]
    return any(type(part).__module__.startswith("sage.") for part in parts)


def of_object(answer: Any, limits: Limits) -> Outline:
    if isinstance(answer, tuple) and len(answer) == 2 and hasattr(answer[1], "neighbors"):
        return _rank_decomposition(answer[0], answer[1], limits)
    if hasattr(answer, "edge_iterator"):
        return td.of_object(answer, limits)
    outline = Outline("modular-tree", "names", limits)
    empty = str(getattr(answer, "node_type", "")) == "EMPTY" or (_is_labelled_tree(answer) and answer.label() is None)
    if not empty and not (isinstance(answer, tuple) and not answer):
        walk_nested(answer, _parts, outline)
    return outline


def _is_labelled_tree(item: object) -> bool:
    return hasattr(item, "label") and hasattr(item, "leaf_labels")


def _parts(item: Any) -> tuple[str, object]:
    if hasattr(item, "node_type"):
        word, children = item.node_type, item.children
    elif _is_labelled_tree(item):
        word, children = (item.label(), list(item)) if len(item) else ("NORMAL", [item.label()])
    elif isinstance(item, tuple) and len(item) == 2 and isinstance(item[1], list):
        word, children = item
    else:
        return LEAF, item
    type_ = _TYPES.get(str(getattr(word, "name", word)).upper())
    if type_ is None or (type_ == LEAF and len(children) != 1):
        raise MalformedError("form.tree", f"expected a SERIES, PARALLEL or PRIME node, and found {word!r}")
    return type_, children[0] if type_ == LEAF else children


def _rank_decomposition(width: object, tree: Any, limits: Limits) -> Outline:
    """The tree's vertices are sets. Each is the disjoint union of its smaller neighbours."""

    def parts(node: Any) -> tuple[str, object]:
        below = sorted((other for other in tree.neighbors(node) if len(other) < len(node)), key=len)
        if len(node) == 1:
            return LEAF, next(iter(node))
        if sum(map(len, below)) != len(node) or set().union(*below) != set(node):
            raise MalformedError("form.tree", f"the sets below {str(node)[:60]} do not partition it")
        return "", below

    if (
        not isinstance(width, Integral)
        or not 0 <= int(width) < 2**31
        or not all(hasattr(node, "__len__") for node in tree)
    ):
        raise MalformedError("form.tree", "expected a width, and a tree whose vertices are sets")
    outline = Outline("rank-decomposition", "names", limits)
    outline.width, outline.exact, outline.treeless = int(width), True, not len(tree)
    if len(tree):
        walk_nested(max(tree, key=len), parts, outline)
    return outline
