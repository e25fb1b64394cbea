"""Edge lists: SNAP, KONECT, CSV, TSV and networkx's. An id is a name, so no vertex is invented."""

import re
from array import array
from functools import cache
from itertools import compress, count, islice

import msgspec
from msgspec.structs import replace

from gdformat.formats.admission import admit
from gdformat.formats.contents import Attribute, Contents, Listing
from gdformat.formats.faults import FileFault, excerpt, fault_at, require_count
from gdformat.formats.names import lookalike_names, ordered_labels
from gdformat.formats.options import Reading, ReadOptions, warned
from gdformat.formats.tables.cells import GUARD, ONES, ZEROS, Row, column_of, counts_up, value_of
from gdformat.formats.tables.dialect import BLANKS, Table, is_number
from gdformat.formats.tables.edge_columns import Columns, columns_of, starts_with_header, title_rows
from gdformat.formats.tables.edge_data import attributes_in
from gdformat.formats.tables.fields import Rows
from gdformat.formats.tables.lookalikes import refuse_lookalikes
from gdformat.formats.tables.plain_rows import ranked
from gdformat.model.arrays import Ints, zeros

_MISSING = (b"NA", b"NaN", b"nan", b"NULL", b"None", b"#N/A", b"<NA>")


class _Declared(msgspec.Struct, frozen=True):
    """What the comments above a SNAP or KONECT file say."""

    edges: int | None
    directed: bool
    two_sided: bool

    @property
    def is_stated(self) -> bool:
        return self.edges is not None or self.directed or self.two_sided


def read(table: Table, options: ReadOptions, has_arrows: bool = False) -> Reading:
    sample = table.sample()
    rows = table.rows()
    rows.next_row()
    declared = _declared(table.text[: rows.row_begin if sample else None])
    directed = declared.directed or has_arrows or bool(options.directed)
    if not sample:
        if declared.edges is None:
            raise FileFault("file.empty", "the file has no edges, and does not say that it has none")
        require_count(0, declared.edges, "edges")
        return admit(Contents(0, zeros(0), "arcs" if directed else "list"), options)

    notes = []
    if options.header is not False and (titles := title_rows(sample)):
        notes.append(f"passed over {excerpt(table.text, rows.row_begin)} as a title")
        for _ in range(titles):
            rows.next_row()
        table, sample = replace(table, begin=rows.row_begin), sample[titles:]
    if table.is_ours and options.header is None:
        options = replace(options, header=True)
    after_first = rows.at
    columns = columns_of(sample, options)
    directed = directed or _is_typed_as_directed(table, sample, columns, options)
    presence = _presence_column(sample, columns, options)
    listing: Listing = "arcs" if directed else "list"
    picked = str(options.edge_colour_attribute or "").lower().encode(errors="replace")
    is_picked_by_name = bool(picked) and not picked.isdigit() and picked in map(bytes.lower, sample[0][2:])
    if options.header is None and (is_picked_by_name or (options.edge_if is not None and presence[1])):
        columns = replace(columns, header=True)
    is_told = options.format == "edgelist" or options.columns is not None or options.edge_if is not None
    is_told = is_told or is_picked_by_name or picked.isdigit()
    is_guessed = not is_told and not declared.is_stated
    if is_guessed:
        refuse_lookalikes(table, sample, columns, options)
    begin = after_first if columns.header else table.begin
    may_be_numbered = _may_be_numbered(sample, columns)
    is_simple = presence[0] < 0 and not declared.two_sided and not table.is_ours and not may_be_numbered
    if is_simple and (numbered := _plain_numbers(table, begin, sample, columns, declared, listing, options)):
        return warned(admit(numbered, options), *notes)
    rows, pairs = _pairs(table, begin, columns, presence[0], options)
    if columns.header is None and declared.edges != len(pairs) // 2:
        if starts_with_header(table, list(rows.number), pairs):
            begin, columns = after_first, replace(columns, header=True)
            rows, pairs = _pairs(table, begin, columns, presence[0], options)
        elif _may_be_pandas_header(table, sample, pairs, options):
            notes.append("the first row is read as an edge; pass --header if pandas wrote it, or else --no-header")
    if is_guessed and may_be_numbered:
        notes.append("the first column counts the rows; if the ends follow it, pass --columns 2,3")
    if declared.edges is not None and len(pairs) // 2 < declared.edges:
        require_count(len(pairs) // 2, declared.edges, "edges")
    if missing := [name.decode() for name in _MISSING if name in rows.number]:
        notes.append(f"{missing[0]!r} is read as a vertex, and may stand for a missing value")

    options.limits.admit_vertices(len(rows.number))
    names = [name.removeprefix(GUARD) for name in rows.number] if table.is_ours else list(rows.number)
    if table.is_ours and len(set(names) - {b""}) < len(names):
        names = list(rows.number)
    labels, numeric = ordered_labels(table.text, names, pairs)
    if not numeric and options.comments is None:
        _refuse_doubtful_comments(table, rows.glued_comments, len(sample[-1]))
    weights = rows.weights
    exists = None
    if options.edge_if is not None:
        exists = _present(rows.watched)
        pairs = array("i", [end for i in compress(count(), exists) for end in pairs[2 * i : 2 * i + 2]])
        has_more = any(
            cell
            for row in sample[1:]
            for i, cell in enumerate(row)
            if i > max(columns.tail, columns.head) and i != presence[0]
        )
        weights = len(pairs) // 2 * has_more
    elif not ZEROS.isdisjoint(rows.watched) and set(rows.watched) <= ZEROS | ONES:
        number = presence[0] + 1
        notes.append(
            f"column {number} is only 0 or 1, and every row is read as an edge; --edge-if {number} keeps the ones"
        )
    del rows, names
    if declared.two_sided:
        labels = _separate_sides(labels, pairs)
    used = presence[0] if options.edge_if is not None else -1
    attributes = _attributes(table, begin, sample, columns, weights, options, used, exists)
    reading = admit(Contents(len(labels), pairs, listing, labels, attributes), options)
    return warned(reading, lookalike_names(labels, numeric), *notes)


def _is_typed_as_directed(table: Table, sample: list[Row], columns: Columns, options: ReadOptions) -> bool:
    """Gephi's column `Type` says of each edge whether it is directed."""
    headings = [cell.lower() for cell in sample[0]]
    if not columns.header or b"type" not in headings or options.directed is not None:
        return False
    place = headings.index(b"type") - len(headings) + columns.width
    if not all(len(row) > place and row[place].lower() in (b"directed", b"undirected") for row in sample[1:]):
        return False
    rows = islice(iter(table.rows().next_row, None), 1, None)
    types = {row[place].lower() for row in rows if len(row) > place}
    if b"directed" in types and len(types) > 1 and not options.drops_directions:
        raise FileFault("file.ambiguous", "only some edges have the type Directed; pass --directed or --undirected")
    return types == {b"directed"}


def _may_be_numbered(sample: list[Row], columns: Columns) -> bool:
    """A path with whole weights looks the same."""
    if columns.header or len(sample) < 2 or not all(len(row) > 2 and row[2].isdigit() for row in sample):
        return False
    return counts_up([row[0] for row in sample]) and any(row[2] not in (b"0", b"1") for row in sample)


def _plain_numbers(
    table: Table,
    begin: int,
    sample: list[Row],
    columns: Columns,
    declared: _Declared,
    listing: Listing,
    options: ReadOptions,
) -> Contents | None:
    """The graph of a long file of integers, if it leaves no doubt: its first row is no count and no pandas header."""
    plain = table.rows(begin).plain(columns.tail, columns.head, columns.width)
    if plain is None or (found := plain.numbers()) is None:
        return None
    pairs, greatest = found
    m = len(pairs) // 2
    is_doubtful = m < 3 or pairs[1] == m - 1 or (table.delimiter != BLANKS and (pairs[0], pairs[1]) == (0, 1))
    is_doubtful = is_doubtful or _may_be_pandas_header(table, sample, pairs, options)
    if (is_doubtful and columns.header is None) or m < (declared.edges or 0):
        return None
    labels = ranked(pairs, greatest)
    n = greatest + 1 if labels is None else len(labels)
    return Contents(n, pairs, listing, labels, _attributes(table, begin, sample, columns, plain.weights, options))


def _attributes(
    table: Table,
    begin: int,
    sample: list[Row],
    columns: Columns,
    weights: int,
    options: ReadOptions,
    used: int = -1,
    exists: list[bool] | None = None,
) -> dict[str, Attribute]:
    """All columns but the ends and the one `used`. `weights` counts the rows with a cell in those after an end."""

    @cache
    def rows() -> list[Row]:
        found = list(iter(table.rows(begin).next_row, None))
        if table.is_ours:
            found = [[cell.removeprefix(GUARD) for cell in row] for row in found]
        return found if exists is None else list(compress(found, exists))

    if columns.width <= 2 and not weights:
        return {}
    first_end = min(columns.tail, columns.head)
    seen = sample[bool(columns.header) :]
    if "colours" in options.depends_on or not any(cell != b"{}" and cell for row in seen for cell in row[2:]):
        seen = rows() if weights or first_end else seen
    headings = [b""] * (columns.width - len(sample[0])) + sample[0] if columns.header else []
    if headings[:1] == [b""] and first_end:  # R and pandas give their row numbers no heading.
        headings[0] = b"index"
    names = dict.fromkeys(range(max([columns.width, *map(len, seen)])), "")
    names |= {place: heading.decode(errors="replace") for place, heading in enumerate(headings)}
    names = {place: name for place, name in names.items() if place not in (columns.tail, columns.head, used)}
    return attributes_in(names, seen, rows, lambda place: weights * (place > first_end))


def _may_be_pandas_header(table: Table, sample: list[Row], pairs: Ints, options: ReadOptions) -> bool:
    """pandas numbers the columns of a frame that has no names for them. It does no harm if 0,1 is an edge too."""
    if len(sample) < 2 or not counts_up(sample[0], (0,)):
        return False
    is_likely = table.delimiter in b",;" or options.delimiter == "tab"  # Plain lists with blanks often begin so.
    is_likely = is_likely or not any(cell in (b"0", b"1", b"2") for row in sample[1:] for cell in row[:2])
    if table.delimiter == ord("\t") and table.text.startswith(b"0"):  # pandas writes no comment above.
        # A plain list that begins with this edge goes on at one of its ends, and has the vertex 0 again.
        is_likely = is_likely or {b"0", b"1"}.isdisjoint(sample[1][:2]) or pairs.count(0) == 1
    return is_likely and (0, 1) not in zip(pairs[2::2], pairs[3::2], strict=True)


def _presence_column(sample: list[Row], columns: Columns, options: ReadOptions) -> tuple[int, bool]:
    """The column that says, or may say, whether an edge exists, or -1; and whether it was given by name."""
    if options.edge_if is not None:
        found = column_of(options.edge_if, sample[0], columns.width, "--edge-if")
        if found[0] in (columns.tail, columns.head):
            raise FileFault("usage", "--edge-if takes another column than those of the ends")
        return found
    third = max(columns.tail, columns.head) + 1
    is_binary = all(len(row) > third and (row[third] in ONES or row[third] in ZEROS) for row in sample[1:] or sample)
    return third if is_binary else -1, False


def _present(cells: Row) -> list[bool]:
    exists = dict.fromkeys(ONES, True) | dict.fromkeys([*ZEROS, b""], False)
    for cell in dict.fromkeys(cells):
        if cell not in exists:
            if not is_number(cell) or value_of(cell) != value_of(cell):
                shown = cell[:40].decode(errors="replace")
                raise FileFault("file.syntax", f"--edge-if: the column holds {shown!r}, which is not a number")
            exists[cell] = value_of(cell) != 0
    return list(map(exists.__getitem__, cells))


def _pairs(table: Table, begin: int, columns: Columns, watched: int, options: ReadOptions) -> tuple[Rows, Ints]:
    rows = table.rows(begin)
    rows.watched_column = watched
    forced = (options.format == "edgelist" or options.columns is not None) and table.delimiter == BLANKS
    try:
        exact = table.delimiter == BLANKS and not forced
        return rows, rows.read_pairs(columns.tail, columns.head, 2**30 if forced else columns.width, exact)
    except FileFault as fault:
        if fault.code == "file.ragged":
            fault.message += "; quote names that hold the delimiter, or pass --delimiter"
        if fault.code == "file.ragged" or fault.message.endswith("two ends"):
            fault.message += "; if each row is a vertex and its neighbours, pass --from adjlist"
        if fault.code == "file.ragged" and table.delimiter == BLANKS:
            fault.message += "; if it is an edge and its data, --from edgelist"
        raise


def _declared(comments: bytes) -> _Declared:
    konect = re.search(rb"(?m)^%[ \t]*(sym|asym|bip)\b.*+(?:\s*+^%[ \t]*(\d{1,30})\b)?", comments)
    if konect:
        return _Declared(int(konect[2]) if konect[2] else None, konect[1] == b"asym", konect[1] == b"bip")
    snap = re.search(rb"(?m)^#\s*Nodes:\s*\d+\s+Edges:\s*(\d{1,30})\b", comments)
    return _Declared(int(snap[1]) if snap else None, bool(re.search(rb"(?m)^#\s*Directed graph", comments)), False)


def _refuse_doubtful_comments(table: Table, offsets: list[int], width: int) -> None:
    """Among names, `#tag,other` may be an edge or a comment."""
    for offset in offsets:
        line = table.text[offset : offset + 4096].split(b"\n")[0].replace(b'"', b"")
        if len(Rows(line, 0, table.delimiter, b"").next_row() or ()) == width:
            message = (
                f"{excerpt(table.text, offset)} may be an edge or a comment; pass --comments '' or --comments '#%'"
            )
            raise fault_at(table.text, offset, message, "file.ambiguous")


def _separate_sides(labels: list[str], pairs: Ints) -> list[str]:
    """In a bipartite KONECT file, each column numbers its own vertices."""
    separate: list[str] = []
    for column, side in enumerate(("left", "right")):
        number = {old: len(separate) + i for i, old in enumerate(sorted(set(pairs[column::2])))}
        pairs[column::2] = array("i", map(number.__getitem__, pairs[column::2]))
        separate += [f"{side} {labels[old]}" for old in number]
    return separate
