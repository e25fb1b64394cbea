"""What reading left out of the inputs, in words: as a clause of the statement, and as notes."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from gdformat.model.certificate import Certificate, Reference
from gdformat.model.document import Document
from gdformat.model.form import Form
from gdformat.model.messages import Message, codes_in, joined
from gdformat.model.provenance import section

_MOST_COUNTS = 12
_MOST_NAMES = 100
_LONGEST_NAME = 60
_NAMED = ("vertex_attributes", "edge_attributes", "ids_and_positions")
_FROM_READING = {"dropped", "ignored", "colours", "edge_colours", "transposed"}


def qualification(form: Form, inputs: Sequence[Document | Reference]) -> str:
    """The clause about what was left out and could change the answer, or nothing."""
    if not any(getattr(part, "meta", None) for part in inputs):
        return ""
    gone = {name for part in inputs for name, _ in _counts(part)}
    gone |= {name for part in inputs for name, _ in _names(part)}
    ignored = ["directions"] + ["weights"] * ("weights" in form.depends_on)
    ignored += ["vertex_attributes", "edge_attributes"] * ("colours" in form.depends_on)
    words = [name.replace("_", " ") for name in ignored if name in gone]
    return _as_simple(form, inputs, gone) + (f", with {joined(words, ', ', ' and ')} ignored" if words else "")


def _as_simple(form: Form, inputs: Sequence[Document | Reference], gone: set[str]) -> str:
    if gone.isdisjoint(("loops", "repeated_edges")):
        return ""
    noun = "digraph" if inputs[0].kind.endswith("digraph") else "graph"
    clause = f", as simple {noun}s"
    if len(inputs) == 1 and inputs[0].kind != "sandwich":
        clause = f", as a simple {noun}"
    if any(getattr(part, "edge_colours", None) for part in inputs):
        clause += " in each edge colour"
    keeps_loops = noun == "digraph" and "loops" in form.depends_on and "loops" not in gone
    return clause + " but for loops" * keeps_loops


def notes_on(certificate: Certificate, inputs: Sequence[Document | Reference]) -> Iterator[str]:
    """What was left out of the inputs when they were read, and where there is data that nothing checks."""
    unchecked = ["the certificate"] if certificate.meta else []
    for i, part in enumerate(inputs):
        if meta := getattr(part, "meta", None):
            noun = "the input" if len(inputs) == 1 else ("the first input", "the second input")[i]
            items = [*_counts(part)[:_MOST_COUNTS], *_names(part)]
            if items:
                listed = ", ".join(f"{name.replace('_', ' ')} ({what})" for name, what in items)
                yield f"When {noun} was read, this was dropped: {listed}."
            if meta.keys() - _FROM_READING:
                unchecked.append(noun)
    held = getattr(certificate.answer, "rest", None) or certificate.answer
    if any(getattr(getattr(held, name), "meta", None) for name in held.__struct_fields__):
        unchecked.append("the answer")
    if unchecked:
        yield f"Nothing in `meta` of {' or '.join(unchecked)} is checked."


def caveat(note: str) -> Message:
    """A note that the answer may not hold of the input as its user names or colours it."""
    return Message("{}", note, code="caveat")


def is_caveat(note: str) -> bool:
    return "caveat" in codes_in(note)


def _sections(part: Document | Reference, name: str) -> list[dict[str, Any]]:
    """A sandwich made of two files has those of each."""
    return [section(holder, name) for holder in (part, section(part, "required"), section(part, "allowed"))]


def _counts(part: Document | Reference) -> list[tuple[str, object]]:
    items = [item for each in _sections(part, "dropped") for item in sorted(each.items())]
    return [(name, count) for name, count in items if type(count) is int and re.fullmatch("[a-z_]{1,30}", name)]


def _names(part: Document | Reference) -> list[tuple[str, object]]:
    items = [(key, each.get(key)) for each in _sections(part, "ignored") for key in _NAMED]
    return [(key, _listed(names)) for key, names in items if isinstance(names, list) and names]


def _listed(names: list[object]) -> str:
    """Anyone may have written them, so they keep only what cannot pass for more than a name."""
    texts = [name if isinstance(name, str) else "?" for name in names[:_MOST_NAMES]]
    shown = [re.sub(r"[^\w .:'/+-]", "?", text[:_LONGEST_NAME]) for text in texts]
    return ", ".join(shown + ["…"] * (len(names) > _MOST_NAMES))
