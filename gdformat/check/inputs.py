"""Whether a certificate is about the inputs that are supplied beside it. Linear in what they define."""

from array import array
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from msgspec import UNSET
from msgspec.structs import replace

from gdformat.check.omissions import caveat
from gdformat.check.report import Refuted
from gdformat.model.adjacency import canonical_pairs
from gdformat.model.arcs.model import ArcModel
from gdformat.model.axes import Axis, axes_of
from gdformat.model.canonical import input_digest
from gdformat.model.catalogue import find_kind
from gdformat.model.certificate import Certificate, Reference
from gdformat.model.document import Document
from gdformat.model.errors import MalformedError
from gdformat.model.graph import Digraph, Graph
from gdformat.model.limits import Limits
from gdformat.model.matrix import Matrix
from gdformat.model.messages import Flag, Mention, Message
from gdformat.model.multigraph import AnyMultigraph
from gdformat.model.names import show_text
from gdformat.model.provenance import (
    are_read_unevenly,
    axis_words,
    clashing_texts,
    has_loops_as_colours,
    is_transposed,
    left_out_names,
    section,
)
from gdformat.model.sandwich import Sandwich

_Numbers = Mapping[str, Sequence[int]]  # By axis: the certificate's number for each of the supplied input's.


class Matched(NamedTuple):
    """The supplied inputs, numbered as the certificate's answer is, and what a reader must know of that."""

    inputs: Sequence[Document]
    notes: tuple[str, ...] = ()


def match_inputs(certificate: Certificate, supplied: Sequence[Document], limits: Limits, strict: bool) -> Matched:
    """Raises Refuted if the certificate is about other inputs. `strict` refuses other names, and ignored colours.

    With none supplied, the certificate's own stand.
    """
    matched = _matched(certificate, supplied, limits, strict) if supplied else Matched(certificate.inputs)
    if len(matched.inputs) == 2 and (texts := clashing_texts(*matched.inputs)):
        message = f"the inputs give one colour to two texts, {texts[0]!r:.60} and {texts[1]!r:.60}"
        raise Refuted("answer.other-input", "/inputs", message)
    return matched


def _matched(certificate: Certificate, supplied: Sequence[Document], limits: Limits, strict: bool) -> Matched:
    if len(supplied) != len(certificate.inputs):
        message = f"the certificate is about {len(certificate.inputs)} input(s), and {len(supplied)} are supplied"
        raise Refuted("answer.other-input", "/inputs", message)
    is_uncoloured = all(map(_has_no_colours, certificate.inputs, supplied))
    inputs: list[Document] = []
    notes: list[str] = []
    for i, (held, given) in enumerate(zip(certificate.inputs, supplied, strict=True)):
        matcher = _Matcher("input" if len(supplied) == 1 else ("first input", "second input")[i], i, limits, strict)
        if is_uncoloured and _has_file_colours(given):
            given = matcher.ignoring_colours(given)
        inputs.append(matcher.by_digest(held, given) if isinstance(held, Reference) else matcher.by_name(held, given))
        notes += matcher.notes
    if len(supplied) == 2 and are_read_unevenly(*supplied):
        message = Message(
            "one supplied input keeps its loops or repeats, and the other has lost its; pass {}",
            Flag("multigraph", True),
        )
        raise Refuted("answer.other-input", "/inputs", message)
    return Matched(inputs, tuple(notes))


class _Matcher:
    def __init__(self, noun: str, index: int, limits: Limits, strict: bool) -> None:
        self.noun = noun
        self.pointer = f"/inputs/{index}"
        self.limits = limits
        self.strict = strict
        self.notes: list[str] = []

    def by_digest(self, reference: Reference, given: Document) -> Document:
        digest = input_digest(given)
        is_named = any(axis.labels for axis in axes_of(given).values())
        if digest != reference.digest:
            advice = Message(
                "; a digest holds no names, and the order of a file's lines decides the numbering: supply the file"
                " as it was, or make the certificate again without {}",
                Mention("by_digest", True),
            )
            raise self._other(Message("{}{}", digest, advice))
        if is_named:
            self.notes.append(f"The certificate has only a digest of the {self.noun}, so they are matched by number.")
        return given

    def by_name(self, held: Document, given: Document) -> Document:
        if held.kind != given.kind:
            raise self._other(f"a {given.kind} and no {held.kind}" + _advice_on_kinds(held, given))
        if texts := clashing_texts(held, given):
            raise self._other(f"coloured {texts[1]!r:.60} where the certificate has {texts[0]!r:.60}")
        ours, theirs = axes_of(held), axes_of(given)
        if [axis.count for axis in ours.values()] != [axis.count for axis in theirs.values()]:
            raise self._other(f"{input_digest(given)} and of another size")
        found = {noun: axis.numbers_in(ours[noun]) for noun, axis in theirs.items()}
        unmatched = [theirs[noun] for noun, numbers in found.items() if numbers is None]
        for axis in unmatched:
            self._allow_numbers(ours[axis.noun], axis, axis_words(is_transposed(given)))
        numbers = {noun: found[noun] or range(axis.count) for noun, axis in theirs.items()}
        if all(isinstance(each, range) for each in numbers.values()):
            if (digest := input_digest(given)) != input_digest(held):
                raise self._other(digest)
            return given
        if not _is_same(held, given, numbers, self.limits):
            raise self._other("another one on the same names")
        self.notes.append(f"The {self.noun} is in another order than in the certificate, and is matched by name.")
        return replace(held, meta=given.meta, **{axis.field: axis.labels or UNSET for axis in unmatched})

    def _allow_numbers(self, ours: Axis, theirs: Axis, words: Mapping[str, str]) -> None:
        """Two axes with different sets of names go by number, unless a name that they share speaks against that."""
        noun, plural = words.get(ours.noun, ours.noun), words.get(ours.plural, ours.plural)
        number = {name: i for i, name in enumerate(ours.names)}
        stranger = show_text(next(name for name in theirs.names if name not in number))
        moved = next((name for i, name in enumerate(theirs.names) if number.get(name, i) != i), None)
        if moved is not None and not (_is_counted(ours) and _is_counted(theirs)):
            raise self._other(f"named otherwise: it has the {noun} {stranger}, and {show_text(moved)} in another place")
        self._warn(
            f"the {self.noun} has the {noun} {stranger}, and the certificate has not",
            f"The {plural} of the {self.noun} have other names than in the certificate, so they are matched by number.",
        )

    def ignoring_colours(self, given: Document) -> Document:
        self._warn(
            f"the {self.noun} has colours, and the certificate ignores them",
            f"The certificate ignores the colours of the {self.noun}, and holds only without them.",
        )
        ignored = section(given, "ignored")
        ignored = ignored | {"vertex_attributes": ["colour", *left_out_names(given, "vertex_attributes")]}
        meta = {key: value for key, value in (given.meta or {}).items() if key != "colours"}
        return replace(given, colours=UNSET, meta=meta | {"ignored": ignored})

    def _warn(self, refusal: str, note: str) -> None:
        if self.strict:
            raise MalformedError(
                "file.strict", Message("{} refuses this: {}", Mention("strict", True), refusal), pointer=self.pointer
            )
        self.notes.append(caveat(note))

    def _other(self, description: str) -> Refuted:
        message = Message("the certificate is not about the supplied {}, which is {}", self.noun, description)
        return Refuted("answer.other-input", self.pointer, message)


def _has_file_colours(document: Document) -> bool:
    """Version 1.0 read no colours from graph files, and what it certified of them still holds without."""
    is_coloured = getattr(document, "colours", UNSET) is not UNSET
    return is_coloured and "origin" in section(document, "colours") and not has_loops_as_colours(document)


def _has_no_colours(held: Document | Reference, given: Document) -> bool:
    """Of an input that the certificate names by its digest, only the supplied one can tell."""
    if not isinstance(held, Reference):
        return getattr(held, "colours", UNSET) is UNSET and not held.kind.startswith("multi")
    if getattr(given, "colours", UNSET) is UNSET:
        return not given.kind.startswith("multi")
    return not given.kind.startswith("multi") and input_digest(replace(given, colours=UNSET)) == held.digest


def _is_counted(axis: Axis) -> bool:
    """Whether its names are the numbers from 0, or from 1, in any order."""
    return any(set(axis.names) == set(map(str, range(first, first + axis.count))) for first in (0, 1))


def _advice_on_kinds(held: Document, given: Document) -> str:
    if held.kind == f"multi{given.kind}":
        return Message(
            "; read it as the certificate's was, with {} or {}", Flag("multigraph", True), Flag("edge_colour_attribute")
        )
    return "; the certificate leaves out its edge colours, loops or repeats" * (given.kind == f"multi{held.kind}")


def _is_same(held: Document, given: Document, numbers: _Numbers, limits: Limits) -> bool:
    """Whether the two define the same graph, matrix or sandwich, once the supplied one is renumbered."""
    if "column" in numbers:
        rows, others = (_rows_of(document, limits) for document in (held, given))
        column = numbers["column"].__getitem__
        return all(sorted(map(column, row)) == rows[i] for row, i in zip(others, numbers["row"], strict=True))
    number = numbers["vertex"]
    colours, given_colours = (getattr(document, "colours", None) or None for document in (held, given))
    if given_colours != (colours and [colours[vertex] for vertex in number]):
        return False
    if isinstance(held, AnyMultigraph) and isinstance(given, AnyMultigraph):
        return given.edges.relabelled(array("i", number)).differing_pair(held.edges) is None
    if isinstance(held, ArcModel) and isinstance(given, ArcModel):  # The same model spares building its edges.
        endpoints = [2 * number[end // 2] + end % 2 for end in given.endpoints]
        if endpoints == held.endpoints:
            return True
    for graph, other in zip(_graphs_of(held, limits), _graphs_of(given, limits), strict=True):
        renumbered = array("i", map(number.__getitem__, other.pairs))
        if canonical_pairs(graph.n, renumbered, isinstance(graph, Digraph))[0] != graph.pairs:
            return False
    return True


def _rows_of(document: Document, limits: Limits) -> list[list[int]]:
    matrix = document if document.kind == "matrix" else document.to_kind("matrix", limits)
    assert isinstance(matrix, Matrix)
    return matrix.rows


def _graphs_of(document: Document, limits: Limits) -> Sequence[Graph | Digraph]:
    if isinstance(document, Sandwich):
        return document.bounds
    defined = (
        document
        if isinstance(document, Graph | Digraph)
        else document.to_kind(find_kind(document.kind).defines[0], limits)
    )
    assert isinstance(defined, Graph | Digraph)
    return [defined]
