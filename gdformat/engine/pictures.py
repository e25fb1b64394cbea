"""From a document, and what it is about, to the scene of its picture."""

import os
from collections.abc import Sequence
from typing import Any

import msgspec
from msgspec import UNSET
from msgspec.structs import asdict

from gdformat.check.certificate import check_certificate
from gdformat.drawing import dot, marks, svg, tikz
from gdformat.drawing.answers import draw_case
from gdformat.drawing.case import Case
from gdformat.drawing.kinds import draw_document
from gdformat.drawing.marks import Look, Marks
from gdformat.drawing.page import caption_of, page_of
from gdformat.drawing.pc import draw_pq_tree
from gdformat.drawing.scene import Scene
from gdformat.drawing.text import Names
from gdformat.engine.certification import certify_document
from gdformat.engine.matching import matched_inputs
from gdformat.engine.orders import pq_tree_of
from gdformat.formats.catalogue import COMPRESSIONS
from gdformat.model.certificate import Certificate, Reference, problem_answered_by, working_input
from gdformat.model.document import Document
from gdformat.model.errors import MalformedError, UnsupportedError
from gdformat.model.input import Input
from gdformat.model.limits import Limits
from gdformat.model.messages import Flag, Mention, Message
from gdformat.model.rank.decomposition import RANK, RankDecomposition
from gdformat.model.renumbering import numbered_as
from gdformat.model.verdict import RefutedError, Verdict

DEFAULT_FOLD = marks.DEFAULT_FOLD


WRITERS = {"svg": svg.write, "dot": dot.write, "tikz": tikz.write}


_ENDINGS = {".svg": "svg", ".dot": "dot", ".gv": "dot", ".tikz": "tikz", ".tex": "tikz"}


_FOLDS = range(2, 1001)


def format_of(asked: str | None, path: str | os.PathLike[str] | None) -> str:
    if asked is not None and asked not in WRITERS:
        raise MalformedError("usage", f"a picture is svg, dot or tikz; not {asked!r}")
    if asked is not None or path is None:
        return asked or "svg"
    stem, ending = os.path.splitext(os.fspath(path).lower())
    ending = os.path.splitext(stem)[1] if ending in COMPRESSIONS else ending
    if ending and ending not in _ENDINGS:
        message = Message(
            "a picture's name ends in {}; for any other, {} gives the format", ", ".join(_ENDINGS), Flag("to")
        )
        raise MalformedError("usage", message, place=os.fspath(path))
    return _ENDINGS.get(ending, "svg")


def picture_of(
    document: Document,
    inputs: Sequence[Document],
    limits: Limits,
    *,
    fold: int = DEFAULT_FOLD,
    node: int | None = None,
    caption: bool = True,
    verify: bool = True,
    strict: bool = False,
    about: Document | None = None,
) -> tuple[Scene, Verdict | None]:
    """A tree that was taken out of a result is drawn alone, but has the cut ranks of what it is `about`."""
    if fold not in _FOLDS:
        raise MalformedError(
            "usage", Message("{} is from {} to {:,}, not {!r}", Mention("fold"), _FOLDS[0], _FOLDS[-1], fold)
        )
    if not isinstance(document, Certificate) and not inputs:
        _require_node(node, [document])
        look = Look(Names(getattr(document, "labels", None)), Marks(), fold, node)
        look.cut_ranks = _cut_ranks(document, about, limits)
        return page_of([draw_document(document, look)], [], caption), None
    if isinstance(document, Certificate):
        case = _case_of_certificate(document, inputs, limits, verify, strict)
    else:
        case = _case_of_tree(document, inputs, limits, verify)
    _require_node(node, list(case.answer.values()))
    case.fold, case.top = fold, node
    case.cut_ranks = _cut_ranks(case.answer.get("tree"), next(iter(case.inputs), None), limits)
    if case.class_ == "consecutive-ones" and "order" in case.answer and case.inputs and case.verdict:
        case.pq_tree = pq_tree_of(case.inputs[0], limits)
    return page_of(draw_case(case), caption_of(case), caption), case.verdict


def _cut_ranks(tree: object, subject: Document | None, limits: Limits) -> list[int]:
    if not isinstance(tree, RankDecomposition) or subject is None:
        return []
    from gdformat.algorithms.rank.cuts import cut_ranks

    graph: Any = working_input(RANK, subject, limits)
    return cut_ranks(graph.layers, tree.joins) if graph.n == tree.n else []


def _require_node(node: int | None, parts: Sequence[Any]) -> None:
    if node is None:
        return
    if bags := next((part.bags for part in parts if hasattr(part, "bags")), None):
        if node not in range(len(bags)):
            raise MalformedError("usage", f"the tree has no bag {node!r}: its bags are 0 to {len(bags) - 1}")
        return
    tree = next((part for part in parts if isinstance(part, Document) and hasattr(part, "nodes")), None)
    if tree is None:
        raise MalformedError(
            "usage", Message("{} picks a node of a tree, and there is no tree to draw", Mention("node"))
        )
    ids = range(tree.n, tree.n + len(tree.nodes))  # type: ignore[attr-defined]
    if node not in ids:
        known = f"its inner nodes are {ids[0]} to {ids[-1]}" if ids else "it has none"
        raise MalformedError("usage", f"the tree has no inner node {node!r}: {known}")


def _case_of_certificate(
    certificate: Certificate, supplied: Sequence[Document], limits: Limits, verify: bool, strict: bool
) -> Case:
    inputs = [] if any(isinstance(part, Reference) for part in certificate.inputs) else certificate.inputs
    if supplied:  # Its answer, marked on another graph, would mean nothing.
        inputs = list(matched_inputs(certificate, supplied, limits, strict).inputs)
    answer, witness = (
        {name: value for name, value in asdict(part).items() if value is not UNSET}
        for part in (certificate.answer, certificate.witness)
    )
    parameters = msgspec.to_builtins(certificate.parameters) if certificate.parameters else {}
    verdict = check_certificate(certificate, supplied, limits) if verify else None
    return Case(certificate.problem, parameters, inputs, answer, verdict, witness)


def _case_of_tree(tree: Document, inputs: Sequence[Document], limits: Limits, verify: bool) -> Case:
    """A bare tree is checked as `certify` would, so that a fault can be marked."""
    problem = problem_answered_by(tree)
    if problem is None or len(inputs) != 1:
        message = (
            "a bare tree is about one input"
            if problem
            else Message("a {} is drawn by itself, with no {}", tree.kind, Flag("input"))
        )
        raise MalformedError("usage", message)
    verdict = None
    if verify:
        try:
            verdict = certify_document(tree, [Input(inputs[0])], {}, limits).verdict
        except RefutedError as refutation:
            verdict = refutation.verdict
        except UnsupportedError as error:
            verdict = Verdict.of_error(error)
    return Case(problem.name, {}, list(inputs), {"tree": numbered_as(tree, inputs[0])}, verdict)


def svg_of(document: Document, limits: Limits, about: Document | None = None) -> str:
    return svg.write(picture_of(document, (), limits, about=about)[0])


def svg_of_pq_tree(tree: Any) -> str:
    return svg.write(page_of([draw_pq_tree(tree, Look(Names(tree.labels), Marks()))], [], True))
