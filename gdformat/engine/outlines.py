"""From another tool's answer and its input to a certificate that has no witness yet."""

import os
import re
from collections.abc import Hashable, Sequence
from io import BytesIO
from typing import Any, cast

from msgspec.structs import replace

from gdformat.engine.catalogue import solver_of
from gdformat.engine.question import find_by_word
from gdformat.formats import ReadOptions
from gdformat.formats.answers import LeafMissing, Outline, outline_of_object, read_outlines, tree_of
from gdformat.model.answer import Answer, Membership
from gdformat.model.canonical import input_digest
from gdformat.model.catalogue import Problem, find_kind
from gdformat.model.document import Document
from gdformat.model.errors import MalformedError
from gdformat.model.input import Input
from gdformat.model.names import show_text
from gdformat.model.verdict import Claim, RefutedError, Verdict
from gdformat.solvers.task import Task


def problem_of_outline(outline: Outline) -> Problem:
    return find_by_word("decompose", find_kind(outline.kind).decomposition or "")


def kinds_for_tool(tool: str) -> tuple[str, ...]:
    """What to read the input as. The tools work on undirected graphs and on matrices."""
    return ("matrix", "succinct-matrix") if tool == "pc-tree" else ("graph",)


def outline_of(answer: object, tool: str, options: ReadOptions, only_vertex: Hashable = None) -> Outline:
    """A string is a file's name, unless it reads like an answer and no file has that name."""
    if isinstance(answer, str) and answer != only_vertex:
        if re.search(r"[(\[{\n]|^(\d+|empty|false|None|null)$", answer) and not os.path.exists(answer):
            answer = answer.encode(errors="surrogatepass")
    elif hasattr(answer, "read") and hasattr(answer, "encoding"):
        answer = answer.read().encode(errors="surrogatepass")
    elif not isinstance(answer, bytes | os.PathLike) and not hasattr(answer, "read"):
        return outline_of_object(answer, tool, options.limits)
    outlines = read_outlines(BytesIO(answer) if isinstance(answer, bytes) else answer, tool, options)
    _, outline = next(outlines)
    for place, _ in outlines:
        raise MalformedError("usage", "expected one answer and found more", place=place)
    return outline


def answer_of(
    outline: Outline, problem: Problem, subject: Input, task: Task[Document], numbering: str | None
) -> Answer:
    """`subject` is the task's input, with its names."""
    answer_class: Any = problem.form.answer
    if outline.treeless and issubclass(problem.form.answer, Membership):
        return cast(Answer, answer_class(False))
    names = subject.column_names if _is_on_columns(problem) else subject.names
    try:
        tree = tree_of(outline, names, numbering)
    except LeafMissing as missing:
        raise _refuted(problem, subject, names, missing.vertices) from None
    wrap = solver_of(problem).answer_of_tree
    answer: Answer = answer_class(tree=tree) if wrap is None else wrap(task, tree)
    stated = ("width", "lower_bound") if outline.exact else () if outline.width is None else ("width",)
    return replace(answer, **dict.fromkeys(stated, outline.width))


def _is_on_columns(problem: Problem) -> bool:
    return "matrix" in problem.form.kinds


def _refuted(problem: Problem, subject: Input, names: Sequence[Hashable], missing: list[int]) -> RefutedError:
    shown = ", ".join(show_text(str(names[vertex])) for vertex in missing[:12]) + ", …" * (len(missing) > 12)
    first, *others = problem.form.claims
    vertices = () if _is_on_columns(problem) else tuple(missing)  # There, a verdict's vertices are rows.
    claims = (
        Claim(first, "refuted", "answer.size", "/answer/tree", f"the tree has no leaf for {shown}", vertices),
        *(Claim(name, "unchecked", "unchecked.depends", None, "it rests on a refuted claim") for name in others),
    )
    digests, statement = (input_digest(subject.document),), f"The tree is a {problem.word} decomposition of the input."
    return RefutedError(Verdict("invalid", claims, problem.name, inputs=digests, statement=statement))
