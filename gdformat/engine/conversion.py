"""From one kind of document to another."""

from msgspec import UNSET
from msgspec.structs import astuple, replace

from gdformat.engine.catalogue import converter_of
from gdformat.formats import serialize
from gdformat.model.catalogue import find_kind
from gdformat.model.certificate import Certificate
from gdformat.model.document import Document
from gdformat.model.errors import MalformedError
from gdformat.model.limits import Limits
from gdformat.model.provenance import TRANSPOSED, is_transposed
from gdformat.model.renumbering import numbered_as, with_names_of
from gdformat.model.tree_document import TreeDocument


def convert_document(
    document: Document, kind: str, about: Document | None, limits: Limits, strict: bool = False
) -> Document:
    """A certificate stands for its first answer or input of that kind, or else the first that can be converted.

    `about` is the input of a tree, or of a certificate, which is then refused unless it is about that.
    """
    candidates = [document]
    if isinstance(document, Certificate):
        inputs = [part for part in document.inputs if isinstance(part, Document)]
        if about is not None and len(document.inputs) == 1:
            from gdformat.engine.matching import matched_inputs

            inputs = list(matched_inputs(document, [about], limits, strict).inputs)
        parts = [part for part in astuple(document.answer) if isinstance(part, Document)]
        candidates = [with_names_of(part, inputs[0]) if len(inputs) == 1 else part for part in parts] + inputs
        about = about or next(iter(inputs), None)
    elif about is not None and (isinstance(document, TreeDocument) or document.kind == "tree-decomposition"):
        candidates = [with_names_of(numbered_as(document, about), about)]
    for candidate in sorted(candidates, key=lambda part: part.kind != kind):
        if is_transposed(candidate):  # What is written has rows of its own.
            meta = {key: value for key, value in (candidate.meta or {}).items() if key not in TRANSPOSED}
            candidate = replace(candidate, meta=meta or UNSET)
        if candidate.kind == kind:
            return candidate
        if kind in find_kind(candidate.kind).defines:
            return candidate.to_kind(kind, limits)
        if (converter := converter_of(candidate.kind, kind)) is not None:
            return converter(candidate, about, limits)
    raise MalformedError("usage", f"this {document.kind} cannot be converted to a {kind}")


def text_of(document: Document, format: str, limits: Limits) -> tuple[bytes, str | None]:
    """In any format but JSON, a document that defines a graph or a matrix is written as that."""
    if format == "td" and isinstance(document, Certificate):
        document = convert_document(document, "tree-decomposition", None, limits)
    if format != "json" and not isinstance(document, Certificate):
        defined = [kind for kind in find_kind(document.kind).defines if kind in ("graph", "digraph", "matrix")]
        if defined and document.kind != "matrix":
            document = convert_document(document, defined[0], None, limits)
    return serialize(document, format)
