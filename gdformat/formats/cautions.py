"""The words for what an input has lost, which `strict` refuses; and for names that only look alike."""

import re
from collections.abc import Collection, Mapping
from itertools import islice

from gdformat.formats.options import ReadOptions
from gdformat.model.document import Document
from gdformat.model.errors import MalformedError
from gdformat.model.messages import Flag, Mention, Message, joined
from gdformat.model.provenance import colour_names

MOST_NAMED = 12
_NOUNS = {
    "loops": "loop",
    "repeated_edges": "repeated edge",
    "repeated_entries": "repeated one",
    "weights": "weight",
    "directions": "direction",
}


def listed(names: Collection[str]) -> str:
    return ", ".join(name[:60] for name in islice(names, MOST_NAMED)) + ", …" * (len(names) > MOST_NAMED)


def left_out(name: str, argument: str, where: str) -> Message:
    template = "the edge attribute {!r} differs {}, and is not used; {} makes it the edges' colours"
    return Message(template, name[:100], where, Flag("edge_colour_attribute", argument[:100]), code="unused-attribute")


def warning_or_refusal(dropped: Mapping[str, int], cautions: list[str], options: ReadOptions) -> str | None:
    """Or the refusal. What the caller asked to leave out gets neither."""
    if not dropped and not cautions:
        return None
    asked_for = {"directions": options.directed is False, "weights": options.edge_colour_attribute == ""}
    parts = [
        f"{dropped[name]:,} {noun}{'s' * (dropped[name] > 1)}"
        for name, noun in _NOUNS.items()
        if name in dropped and not asked_for.get(name)
    ]
    lost = joined(parts, ", ", " and ")
    if "loops" in dropped or "repeated_edges" in dropped:
        if "loops" in options.depends_on:
            lost += Message("; with {}, loops and repeated edges count", Flag("multigraph", True))
        elif options.multigraph:
            lost += "; they count only in iso and canon"
    strict = Mention("strict", True)
    if options.strict and lost:
        raise MalformedError("file.strict", joined([Message("{} refuses to drop {}", strict, lost), *cautions]))
    if options.strict and cautions and options.depends_on:
        raise MalformedError("file.strict", Message("{} refuses this: {}", strict, joined(cautions)))
    return joined([lost and Message("dropped {}", lost, code="dropped"), *cautions]) or None


def note_on_lookalikes(texts: list[str], plural: str) -> str | None:
    """About two that differ only in case, a last point or how they are spelt."""
    whole = "\n".join(texts)
    has_last_points = ".\n" in whole or whole.endswith(".")
    has_decimals = any(mark in whole for mark in ".eE") and re.search(r"\n[0-9]+[.eE]", "\n" + whole)
    if whole.isascii() and not has_last_points and not has_decimals:  # Then only case can make two alike.
        folded = whole.lower()
        if folded == whole or len(set(folded.split("\n"))) == whole.count("\n") + 1:
            return None
    import unicodedata

    seen: dict[str, str] = {}
    for text in texts:
        key = text if text.isascii() else " ".join(unicodedata.normalize("NFKC", text).split())
        key = key.lower().removesuffix(".") if len(key.rstrip("0123456789")) > 1 else key  # A1 and a1 are often two.
        if text[:1].isdigit() and re.fullmatch(r"[0-9]{1,15}(\.0*|(\.[0-9]*)?[eE][-+]?[0-9]{1,2})", text):
            key = f"{float(text):.17g}"
        other = seen.setdefault(key, text)
        if other != text:
            return f"{other!a} and {text!a} look alike, and are two {plural}"
    return None


def note_on_colours(*inputs: Document) -> str | None:
    for member in ("colours", "edge_colours"):
        texts = [str(text) for each in inputs for text in colour_names(each, member).values()]
        if note := note_on_lookalikes(list(dict.fromkeys(texts)), "colours"):
            return note
    return None
