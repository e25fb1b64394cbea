"""Trees written by nesting, as text or as Python objects. Both are read with a stack, whatever their depth."""

import re
from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import TypeVar

from gdformat.formats.answers.lines import Lines
from gdformat.formats.answers.outline import Outline
from gdformat.formats.answers.python_text import scan_name, skip_space
from gdformat.model.errors import MalformedError

_Node = TypeVar("_Node")

Opening = tuple[str, re.Pattern[str], int]  # A node's type, what closes it, and where its children begin.
LEAF = "leaf"  # The type of a node that only wraps one vertex.


def parse_nested(text: str, opening: Callable[[int], Opening | None], outline: Outline, lines: Lines) -> None:
    """`opening` says whether a node begins at a place. Children are separated by commas."""
    stack: list[tuple[str, re.Pattern[str], list[int]]] = []
    at = 0
    while True:
        at = skip_space(text, at)
        if not (stack and stack[-1][0] == LEAF) and (opened := opening(at)):
            type_, closing, at = opened
            stack.append((type_, closing, []))
            continue
        name, at = scan_name(text, at, lines)
        child = outline.add_leaf(name)
        while stack:
            type_, closing, children = stack[-1]
            children.append(child)
            closed = closing.match(text, at)
            if closed is None:
                break
            stack.pop()
            child = child if type_ == LEAF else outline.add_node(type_, children)
            at = skip_space(text, closed.end())
        if not stack:
            break
        if not text.startswith(",", at) or stack[-1][0] == LEAF:
            raise lines.fault_in(text, at, "a comma or the end of the node")
        at += 1
    if at < len(text):
        raise lines.fault_in(text, at, "the end of the tree")


def walk_nested(root: _Node, parts: Callable[[_Node], tuple[str, object]], outline: Outline) -> None:
    """`parts` gives a node's type and children, or LEAF and the vertex."""
    stack: list[tuple[str, Iterator[_Node], list[int]]] = [("", iter([root]), [])]
    seen: dict[int, _Node] = {}  # Holding each node keeps its id its own.
    while stack:
        type_, pending, children = stack[-1]
        for item in pending:
            below, content = parts(item)
            if below == LEAF:
                if not isinstance(content, Hashable):
                    raise MalformedError("form.tree", f"a {type(content).__name__} is neither a node nor a vertex")
                children.append(outline.add_leaf(content))
                continue
            if id(item) in seen or not isinstance(content, Iterable):
                raise MalformedError("form.tree", "a node occurs twice in the tree, or has no list of children")
            seen[id(item)] = item
            stack.append((below, iter(content), []))
            break
        else:
            stack.pop()
            if not children:
                raise MalformedError("form.tree", "a node has no children")
            if stack:
                stack[-1][2].append(outline.add_node(type_, children))
