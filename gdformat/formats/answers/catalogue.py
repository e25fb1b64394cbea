"""The one table of tools, and the reading of their files."""

from collections.abc import Callable, Iterator
from typing import Any

import msgspec

from gdformat.formats.answers import md_tree, nested_list, pc_tree, rank_dot, rw, sage, td
from gdformat.formats.answers.lines import Lines
from gdformat.formats.answers.outline import Outline
from gdformat.formats.faults import FileFault
from gdformat.formats.options import ReadOptions
from gdformat.formats.source import Source, name_of, opened
from gdformat.model.errors import GdformatError, MalformedError
from gdformat.model.limits import Limits


class Tool(msgspec.Struct, frozen=True):
    decompositions: tuple[str, ...]  # Those that it can answer.
    read: Callable[[Lines], Outline | None]  # Takes the lines of one answer and no more; None at the end.
    of_object: Callable[[object, Limits], Outline] | None = None


TOOLS = {
    "sage": Tool(("modular", "rank", "tree"), sage.read, sage.of_object),
    "md-tree": Tool(("modular",), md_tree.read),
    "pc-tree": Tool(("pc",), pc_tree.read),
    "rw": Tool(("rank",), rw.read),
    "rank-dot": Tool(("rank",), rank_dot.read),
    "nested-list": Tool(("rank",), nested_list.read, nested_list.of_object),
    "td": Tool(("tree",), td.read, td.of_object),
    "td-exact": Tool(("tree",), td.read_exact, td.of_object_exact),
}


def _find(tool: str) -> Tool:
    if tool not in TOOLS:
        raise MalformedError("usage", f"gdformat imports from {', '.join(TOOLS)}; not {tool!r}")
    return TOOLS[tool]


def read_outline(lines: Lines, tool: str) -> Outline | None:
    lines.begin_answer()
    return _find(tool).read(lines)


def read_outlines(source: Any, tool: str, options: ReadOptions) -> Iterator[tuple[str, Outline]]:
    """Each answer of a path, "-" or a binary file, with its place. A fault ends the reading."""
    _find(tool)
    if (name := name_of(source)) is None:
        name = "the answer"
    lines, count = None, 0
    try:
        with opened(source) as file:
            lines = Lines(Source(file, options).lines(), options.limits)
            while (outline := read_outline(lines, tool)) is not None:
                count += 1
                yield f"{name}, line {lines.first}", outline
        if not count:
            raise FileFault("file.empty", "the file holds no answer")
    except OSError as error:
        raise FileFault("file.unreadable", f"cannot read it: {error.strerror or error}").at(name) from None
    except GdformatError as error:
        line = getattr(error, "line", lines.number if lines else 0)
        raise error.at(f"{name}, line {line}" if line else name) from None


def tool_of_object(answer: object) -> str | None:
    """The tool that a live object gives away."""
    return "sage" if sage.is_from_sage(answer) else "td" if td.is_graph_of_bags(answer) else None


def outline_of_object(answer: object, tool: str, limits: Limits) -> Outline:
    of_object = _find(tool).of_object
    if of_object is None:
        raise TypeError(f"expected the text or the file that {tool} wrote, not {type(answer).__name__}")
    return of_object(answer, limits)
