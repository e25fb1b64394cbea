"""From a document, and what it is about, to the scene of its picture."""

import os
from collections.abc import Sequence

from msgspec import UNSET

from gdformat.check.certificate import check_certificate
from gdformat.drawing import dot, marks, svg, tikz
from gdformat.drawing.answers import draw_depicted
from gdformat.drawing.depicted import Depicted, members_of
from gdformat.drawing.kinds import draw_document
from gdformat.drawing.marks import Look, Marks
from gdformat.drawing.page import caption_of, page_of
from gdformat.drawing.pc import draw_pq_tree
from gdformat.drawing.scene import Scene
from gdformat.drawing.text import Names
from gdformat.engine.certification import certify_document
from gdformat.engine.certified import Certified
from gdformat.engine.matching import matched_inputs
from gdformat.engine.orders import pq_tree_of
from gdformat.formats.catalogue import COMPRESSIONS
from gdformat.model.certificate import Certificate, is_by_digest, problem_answered_by, problem_of, working_input
from gdformat.model.document import Document
from gdformat.model.errors import MalformedError, UnsupportedError
from gdformat.model.form import Parameters
from gdformat.model.graph import Digraph, Graph
from gdformat.model.input import Input
from gdformat.model.limits import Limits
from gdformat.model.messages import Flag, Mention, Message
from gdformat.model.pc import OnesAnswer, PcTree
from gdformat.model.rank.decomposition import RANK, RankDecomposition
from gdformat.model.renumbering import numbered_as
from gdformat.model.tree_document import TreeDocument
from gdformat.model.treewidth.decomposition import TreeDecomposition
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
        depicted = _depicted_certificate(document, inputs, limits, verify, strict)
    else:
        depicted = _depicted_tree(document, inputs, limits, verify)
    _require_node(node, list(depicted.members.values()))
    depicted.fold, depicted.top = fold, node
    return _page(depicted, limits, caption), depicted.verdict


def picture_of_result(result: Certified, verify: bool = True) -> Scene:
    """With the verdict that the run has already."""
    certificate = result.certificate
    return _page(
        _depicted(certificate, _own_inputs(certificate), result.verdict if verify else None), result.limits, True
    )


def _page(depicted: Depicted, limits: Limits, caption: bool) -> Scene:
    subject, answer = next(iter(depicted.inputs), None), depicted.answer
    depicted.cut_ranks = [rank for part in depicted.members.values() for rank in _cut_ranks(part, subject, limits)]
    has_order = isinstance(answer, OnesAnswer) and answer.order is not UNSET
    if has_order and depicted.problem.word == "consecutive-ones" and subject and depicted.verdict:
        depicted.pq_tree = pq_tree_of(subject, limits)
    scenes, shown = draw_depicted(depicted)
    return page_of(scenes, caption_of(depicted, shown.facts), caption)


def _cut_ranks(tree: object, subject: Document | None, limits: Limits) -> list[int]:
    if not isinstance(tree, RankDecomposition) or subject is None:
        return []
    from gdformat.algorithms.rank.cuts import cut_ranks

    graph = working_input(RANK.kinds, subject, limits)
    assert isinstance(graph, Graph | Digraph)
    return cut_ranks(graph.layers, tree.joins) if graph.n == tree.n else []


def _require_node(node: int | None, parts: Sequence[object]) -> None:
    if node is None:
        return
    tree = next((part for part in parts if isinstance(part, TreeDocument | TreeDecomposition)), None)
    if tree is None:
        message = Message("{} picks a node of a tree, and there is no tree to draw", Mention("node"))
        raise MalformedError("usage", message)
    if isinstance(tree, TreeDecomposition):
        if node not in range(len(tree.bags)):
            raise MalformedError("usage", f"the tree has no bag {node!r}: its bags are 0 to {len(tree.bags) - 1}")
    elif node not in (ids := range(tree.n, tree.n + len(tree.nodes))):
        known = f"its inner nodes are {ids[0]} to {ids[-1]}" if ids else "it has none"
        raise MalformedError("usage", f"the tree has no inner node {node!r}: {known}")


def _own_inputs(certificate: Certificate) -> list[Document]:
    return [] if is_by_digest(certificate) else certificate.inputs


def _depicted(certificate: Certificate, inputs: list[Document], verdict: Verdict | None) -> Depicted:
    problem, answer = problem_of(certificate.problem, certificate.parameters), certificate.answer
    return Depicted(
        problem,
        certificate.parameters or Parameters(),
        inputs,
        answer,
        members_of(answer),
        verdict,
        certificate.witness,
    )


def _depicted_certificate(
    certificate: Certificate, supplied: Sequence[Document], limits: Limits, verify: bool, strict: bool
) -> Depicted:
    inputs = _own_inputs(certificate)
    if supplied:  # Its answer, marked on another graph, would mean nothing.
        inputs = list(matched_inputs(certificate, supplied, limits, strict).inputs)
    return _depicted(certificate, inputs, check_certificate(certificate, supplied, limits) if verify else None)


def _depicted_tree(tree: Document, inputs: Sequence[Document], limits: Limits, verify: bool) -> Depicted:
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
    return Depicted(problem, Parameters(), list(inputs), None, {"tree": numbered_as(tree, inputs[0])}, verdict)


def svg_of(document: Document, limits: Limits, about: Document | None = None) -> str:
    return svg.write(picture_of(document, (), limits, about=about)[0])


def svg_of_pq_tree(tree: Document) -> str:
    assert isinstance(tree, PcTree)
    return svg.write(page_of([draw_pq_tree(tree, Look(Names(tree.labels), Marks()))], [], True))
