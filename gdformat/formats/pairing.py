"""What only shows when two inputs meet: an attribute that tells them apart, and colours that are nearly equal."""

from gdformat.formats.cautions import left_out, note_on_colours, warning_or_refusal
from gdformat.formats.colours import typed
from gdformat.formats.options import ReadOptions
from gdformat.model.document import Document
from gdformat.model.errors import MalformedError
from gdformat.model.messages import Flag, Message
from gdformat.model.provenance import are_read_unevenly, colour_names, section


def admit_pair(first: Document, second: Document, options: ReadOptions) -> str | None:
    """The warning about two inputs that are to be compared."""
    if are_read_unevenly(first, second):
        message = Message(
            "one input keeps its loops or repeated edges, and the other has not; read or convert both files with {}",
            Flag("multigraph", True),
        )
        raise MalformedError("usage", message)
    ours, theirs = (section(section(each, "ignored"), "shared_values") for each in (first, second))
    differing = [name for name in ours if theirs.get(name, ours[name]) != ours[name]]
    cautions: list[str] = [left_out(name, name, "between the two inputs") for name in differing[:1]]
    for member in ("colours", "edge_colours"):
        if texts := _alike_texts(first, second, member):
            cautions.append(f"{texts[0]!r:.60} and {texts[1]!r:.60} look alike, and are two colours")
    is_said = cautions or note_on_colours(first) or note_on_colours(second)
    return warning_or_refusal({}, cautions, options) if is_said else note_on_colours(first, second)


def _alike_texts(first: Document, second: Document, member: str) -> tuple[str, str] | None:
    """Two spellings of one number or truth value, one of which only one input has."""
    if colour_names(first, member) == colour_names(second, member):
        return None
    ours, theirs = (
        {str(colour_names(each, member).get(str(colour), colour)) for colour in set(getattr(each, member, None) or ())}
        for each in (first, second)
    )
    by_value = {_value(text): text for text in sorted(theirs - ours)}
    return next(((text, by_value[_value(text)]) for text in sorted(ours - theirs) if _value(text) in by_value), None)


def _value(text: str) -> object:
    value = typed(text, "boolean")
    return typed(value, "double") if isinstance(value, str) else value
