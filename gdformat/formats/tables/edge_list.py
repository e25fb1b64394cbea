"""Edge lists: SNAP, KONECT, CSV, TSV and networkx's. An id is a name, so no vertex is invented. O(length)."""

from array import array
from functools import cache
from itertools import compress, count

from gdformat.formats.admission import admit
from gdformat.formats.contents import Attribute, Contents, GuessedEnds
from gdformat.formats.faults import FileFault, require_count
from gdformat.formats.names import lookalike_names, ordered_labels
from gdformat.formats.options import Reading, warned
from gdformat.formats.tables.cells import GUARD, ONES, ZEROS, Row, is_number, name_vertices, value_of
from gdformat.formats.tables.dialect import Edges
from gdformat.formats.tables.edge_data import attributes_in
from gdformat.formats.tables.layout import Layout
from gdformat.formats.tables.plain_rows import ranked
from gdformat.model.arrays import Ints, zeros
from gdformat.model.messages import Mention, Message

_MISSING = (b"NA", b"NaN", b"nan", b"NULL", b"None", b"#N/A", b"<NA>", b"-")


def parse(layout: Layout) -> Reading:
    options = layout.options
    found = Contents(0, zeros(0), "arcs" if layout.directed else "list")
    if not layout.sample and layout.stated_edges is None:
        raise FileFault("file.empty", "the file has no edges, and does not say that it has none")
    edges = layout.edges(by_name=layout.two_sided) if layout.sample else Edges(found.pairs, [], 0, 0, [], [])
    layout.table.edges.clear()  # The pairs are renumbered in place.
    found.pairs = edges.pairs
    if len(found.pairs) // 2 < (layout.stated_edges or 0):
        require_count(len(found.pairs) // 2, layout.stated_edges or 0, "edges")
    notes: list[str | None] = []
    if edges.names is None:
        found.labels = ranked(found.pairs, edges.greatest)
    else:
        found.labels, notes = _labels(layout, edges.names, found.pairs)
    exists = None if options.edge_if is None else _present(edges.watched)
    if exists is not None:
        found.pairs = array("i", [end for i in compress(count(), exists) for end in found.pairs[2 * i : 2 * i + 2]])
    if layout.two_sided:
        found.labels = _separate_sides(found.labels or [], found.pairs)
    found.n = edges.greatest + 1 if found.labels is None else len(found.labels)
    if layout.sample:
        found.edge_attributes = _attributes(layout, min(edges.with_data, len(found.pairs) // 2), exists)
        found.guessed_ends = _guessed_ends(layout)
    del edges
    return warned(admit(found, options), *notes)


def _labels(layout: Layout, names: Row, pairs: Ints) -> tuple[list[str], list[str | None]]:
    """And the warnings about them."""
    layout.options.limits.admit_vertices(len(names))
    missing = sorted(set(_MISSING).intersection(names), key=_MISSING.index)
    if layout.table.is_ours and len({name.removeprefix(GUARD) for name in names} - {b""}) == len(names):
        names = [name.removeprefix(GUARD) for name in names]
    labels, numeric = ordered_labels(layout.table.text, names, pairs)
    template = "{!r} is read as a vertex, and may stand for a missing value"
    note = Message(template, missing[0].decode(), code="missing-value") if missing else None
    return labels, [lookalike_names(labels, numeric), note]


def _guessed_ends(layout: Layout) -> GuessedEnds | None:
    """Unless a heading or a flag has named them."""
    headings = list(layout.ends_of(layout.headings))
    if layout.are_ends_named or layout.notation or name_vertices(headings):
        return None
    tail, head = (
        layout.having(header=layout.header and not is_number(headings[0])).heading(end) for end in layout.ends
    )
    return GuessedEnds(tail, head, bool(layout.header))


def _attributes(layout: Layout, with_data: int, exists: list[bool] | None) -> dict[str, Attribute]:
    """All columns but the ends, and the one that says whether an edge exists."""

    @cache
    def rows() -> list[Row]:
        found = layout.table.grid.rows[bool(layout.header) :]
        if layout.table.is_ours:
            found = [[cell.removeprefix(GUARD) for cell in row] for row in found]
        return found if exists is None else list(compress(found, exists))

    if layout.width <= 2 and not with_data:
        return {}
    ends = layout.ends
    seen = layout.sample[bool(layout.header) :]
    is_sample_bare = not any(cell not in (b"", b"{}") for row in seen for cell in row[2:])
    if ("colours" in layout.options.depends_on or is_sample_bare) and (with_data or min(ends)):
        seen = rows()
    names = dict.fromkeys(range(max([layout.width, *map(len, seen)])), "")
    names |= {place: heading.decode(errors="replace") for place, heading in enumerate(layout.headings)}
    if layout.header and min(ends) and not names[0]:  # R and pandas give their row numbers no heading.
        names[0] = "index"
    used = (*ends, -1 if exists is None else layout.presence)
    names = {place: name for place, name in names.items() if place not in used}
    return attributes_in(names, seen, rows, lambda place: with_data * (place > min(ends)), layout.ignored)


def _present(cells: Row) -> list[bool]:
    exists = dict.fromkeys(ONES, True) | dict.fromkeys([*ZEROS, b""], False)
    for cell in dict.fromkeys(cells):
        if cell not in exists:
            if not is_number(cell) or value_of(cell) != value_of(cell):
                shown = cell[:40].decode(errors="replace")
                raise FileFault(
                    "file.syntax",
                    Message("{}: the column holds {!r}, which is not a number", Mention("edge_if"), shown),
                )
            exists[cell] = value_of(cell) != 0
    return list(map(exists.__getitem__, cells))


def _separate_sides(labels: list[str], pairs: Ints) -> list[str]:
    """In a bipartite KONECT file, each column numbers its own vertices."""
    separate: list[str] = []
    for column, side in enumerate(("left", "right")):
        number = {old: len(separate) + i for i, old in enumerate(sorted(set(pairs[column::2])))}
        pairs[column::2] = array("i", map(number.__getitem__, pairs[column::2]))
        separate += [f"{side} {labels[old]}" for old in number]
    return separate
