"""Pairs of a start and an end as an arc model. They may be anything that compares, such as numbers or times."""

from collections.abc import Hashable, Sequence
from typing import Any

from msgspec import UNSET

from gdformat.formats import ReadOptions
from gdformat.formats.admission import admit_other
from gdformat.formats.objects.named_pairs import Taken
from gdformat.model.arcs.model import ArcModel
from gdformat.model.errors import MalformedError
from gdformat.model.input import Input, labels_for
from gdformat.model.messages import Flag, Message

FORMATS = ("intervals", "arcs")


def from_intervals(
    names: Sequence[Hashable],
    bounds: Sequence[Any],
    options: ReadOptions,
    groups: Sequence[Hashable] = (),
    further: Sequence[str] = (),
) -> Taken:
    """As in a file, intervals are closed, and those of different groups never meet. `further` names other data."""
    options.limits.admit_vertices(len(names))
    for name, (start, end) in zip(names, bounds, strict=True):
        if any(bound is None or bound != bound or isinstance(bound, str | bytes) for bound in (start, end)):
            raise MalformedError("usage", f"row {name!r} has no number for its start or its end")
        if end < start and (options.format != "arcs" or groups):
            advice = (
                "arcs in groups cannot wrap round"
                if groups
                else Message("{} lets it wrap round", Flag("format", "arcs"))
            )
            raise MalformedError("usage", Message("row {!r} ends before it starts; {}", name, advice))
    places = [bound for pair in bounds for bound in pair]
    endpoints = sorted([*range(0, len(places), 2), *range(1, len(places), 2)], key=places.__getitem__)
    if groups:
        number = {group: i for i, group in enumerate(dict.fromkeys(groups))}
        endpoints.sort(key=lambda endpoint: number[groups[endpoint // 2]])
    model = ArcModel(kind="arc-model", n=len(names), endpoints=endpoints, labels=labels_for(names) or UNSET)
    return Input(admit_other(model, options, ignored=further)[0], names), None
