"""Tables of closed intervals, or of arcs, which may wrap round. Decimals are compared exactly. O(n log n)."""

import re
from decimal import Decimal

from gdformat.formats.admission import admit_other
from gdformat.formats.build import distinct_labels, numbered_from_one
from gdformat.formats.faults import FileFault, decoded, excerpt, fault_at
from gdformat.formats.options import Reading
from gdformat.formats.tables.layout import Layout
from gdformat.model.arcs.model import ArcModel
from gdformat.model.messages import Flag, Message


def parse(layout: Layout) -> Reading:
    text, width, group = layout.table.text, layout.width, layout.group
    rows, offsets = layout.rows[bool(layout.header) :], layout.offsets[bool(layout.header) :]
    layout.options.limits.admit_vertices(len(rows))
    _refuse_thousands([row[i] for row in rows for i in layout.ends if i < len(row) and not row[i].isdigit()])
    places: list[int | Decimal] = []
    for row, offset in zip(rows, offsets, strict=False):
        if len(row) != width:
            raise fault_at(text, offset, f"this row has {len(row)} fields, and the last {width}", "file.ragged")
        places += [_number(row[column], text, offset) for column in layout.ends]
        if places[-1] < places[-2] and (layout.format != "arcs" or group is not None):
            advice = Message("{} lets it wrap round", Flag("format", "arcs"))
            advice = Message("arcs in groups cannot wrap round") if layout.format == "arcs" else advice
            advice += Message(", and {} picks the start and the end", Flag("columns")) if width > 2 else ""
            raise fault_at(text, offset, f"{excerpt(text, offset)} ends before it starts; " + advice, "file.range")
    # A stable sort with the starts first: intervals that touch meet.
    endpoints = sorted([*range(0, len(places), 2), *range(1, len(places), 2)], key=places.__getitem__)
    if group is not None:
        number: dict[bytes, int] = {}
        groups = [number.setdefault(row[group], len(number)) for row in rows]
        endpoints.sort(key=lambda endpoint: groups[endpoint // 2])
    model = ArcModel(kind="arc-model", n=len(rows), endpoints=endpoints)
    if layout.name is not None:
        names = [decoded(row[layout.name], text) or None for row in rows]
        model.labels = distinct_labels(names, numbered_from_one(len(rows)))
    further = [i for i in range(width) if i not in (*layout.ends, layout.name, group) and any(row[i] for row in rows)]
    return admit_other(model, layout.options, ignored=[*layout.ignored_names, *map(layout.heading, further)])


def _number(cell: bytes, text: bytes, offset: int) -> int | Decimal:
    if cell.isdigit() and len(cell) < 19:
        return int(cell)
    if not re.fullmatch(rb"(?i)[-+]?((\d++([.,]\d*+)?|[.,]\d++)(e[-+]?\d{1,6})?|inf)", cell):
        raise fault_at(text, offset, f"expected a number, not {cell[:40].decode(errors='replace')!r}")
    return Decimal(cell.replace(b",", b".").decode())


def _refuse_thousands(cells: list[bytes]) -> None:
    with_commas = [cell for cell in cells if b"," in cell]
    if with_commas and all(re.fullmatch(rb"-?[1-9]\d{0,2},\d{3}", cell) for cell in with_commas):
        message = f"the comma in {with_commas[0].decode()} may mark decimals or thousands; write a point, or nothing"
        raise FileFault("file.ambiguous", message)
    for cell in cells if with_commas else ():
        if re.fullmatch(rb"-?[1-9]\d{0,2}\.\d{3}", cell):
            message = f"other numbers have a comma, so the point in {cell.decode()} may mark thousands; leave it out"
            raise FileFault("file.ambiguous", message)
