"""The words for what an input has lost: a warning, or under `strict` a refusal."""

from collections.abc import Collection, Mapping
from itertools import islice

from gdformat.formats.options import ReadOptions
from gdformat.model.errors import MalformedError
from gdformat.model.messages import Flag, Mention, Message, joined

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
