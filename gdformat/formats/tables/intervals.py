"""Tables of intervals or arcs: a start and an end, maybe with a name and a group. Decimals are compared exactly."""

import re
from collections.abc import Sequence
from decimal import Decimal

import msgspec

from gdformat.formats.admission import admit_other
from gdformat.formats.build import distinct_labels, numbered_from_one
from gdformat.formats.faults import FileFault, decoded, excerpt, fault_at, filled_lines, line_fault, whole_number
from gdformat.formats.options import Reading, ReadOptions, warned
from gdformat.formats.tables.cells import Row, column_of, counts_up, filled, value_of, word_of
from gdformat.formats.tables.dialect import BLANKS, Table, is_number, table_of
from gdformat.formats.tables.lookalikes import CHROMOSOME
from gdformat.model.arcs.model import ArcModel

_STARTS = (b"start", b"begin", b"left", b"from", b"low", b"lo", b"lower", b"min", b"chromstart")
_NAMES = (b"name", b"label", b"id")
_ENDS = (b"end", b"stop", b"finish", b"right", b"to", b"high", b"hi", b"upper", b"max", b"chromend")
_GROUPS = (b"group", b"chrom", b"chr", b"chromosome", b"seqname", b"seqnames", b"seqid", b"contig", b"scaffold")


class _Columns(msgspec.Struct):
    start: int
    end: int
    name: int | None
    group: int | None
    headings: Row  # Empty if there is no header.


def read(text: bytes, options: ReadOptions) -> Reading:
    """Intervals are closed, unless the file is BED."""
    if re.match(rb"\s*+(track\s+\w+=|browser\s)", text):
        return read_bed(text, options)
    table = table_of(text, options)
    sample = table.sample()[:3]
    is_bed = table.delimiter in (BLANKS, 9) and all(len(row) > 2 and CHROMOSOME.fullmatch(row[0]) for row in sample)
    if sample and is_bed and options.columns is None and options.row_names is None:
        return read_bed(text, options)
    return _read(table, options, False)


def read_arcs(text: bytes, options: ReadOptions) -> Reading:
    """An arc whose end is less than its start wraps round, so the circle's length need not be known."""
    return _read(table_of(text, options), options, True)


def read_bed(text: bytes, options: ReadOptions) -> Reading:
    """A chromosome, a start, an end that is no part of the interval, and maybe a name."""
    groups: dict[bytes, int] = {}
    places: list[tuple[int, int, int]] = []
    names: list[str | None] = []
    further: set[int] = set()  # The places of the columns that are not used.
    for line in filled_lines(text):
        if re.match(rb"#|(track|browser)\s", line[0]):
            continue
        fields = [field.strip() for field in line[0].split(b"\t" if b"\t" in line[0].rstrip() else None)]
        start, end = map(whole_number, [*fields, b"", b""][1:3])
        if start is None or end is None or end < start:
            if not groups and word_of(fields[0]) in _GROUPS:
                continue
            raise line_fault(text, line.start(), "a BED line has a chromosome, a start, and an end that is no less")
        group = groups.setdefault(fields[0], len(groups))
        # At one position, ends come first, then empty intervals, then starts.
        places += [(group, start, 2 if start < end else 1), (group, end, 0 if start < end else 1)]
        is_named = len(fields) > 3 and fields[3] not in (b"", b".") and not is_number(fields[3])
        names.append(decoded(fields[3], text) if is_named else None)
        further.update(range(3 + (is_named or fields[3:4] in ([b""], [b"."])), len(fields)))
        options.limits.admit_vertices(len(names))
    if not names:
        raise FileFault("file.empty", "the file has no intervals")
    model = ArcModel(kind="arc-model", n=len(names), endpoints=sorted(range(len(places)), key=places.__getitem__))
    model.labels = distinct_labels(names, [f"row {number}" for number in numbered_from_one(len(names))])
    return admit_other(model, options, ignored=[f"column {place + 1}" for place in sorted(further)])


def _read(table: Table, options: ReadOptions, circular: bool) -> Reading:
    rows, offsets = table.all_rows()
    width = len(rows[-1])
    notes = []
    titles = next((i for i, row in enumerate(rows) if filled(row) > 1 or is_number(row[0])), 0)
    if titles:
        notes.append(f"passed over {excerpt(table.text, offsets[0])} as a title")
    columns = _columns(table, rows[titles:], offsets[-1], options)
    rows, offsets = rows[titles + bool(columns.headings) :], offsets[titles + bool(columns.headings) :]
    if len(rows) > 1 and columns.name is not None and rows[-1][columns.name].lower() in (b"total", b"totals", b"sum"):
        notes.append(f"passed over {excerpt(table.text, offsets[-1])} as totals")
        rows, offsets = rows[:-1], offsets[:-1]
    options.limits.admit_vertices(len(rows))
    bounds = columns.start, columns.end
    _refuse_thousands([row[i] for row in rows for i in bounds if i < len(row) and not row[i].isdigit()])
    places: list[int | Decimal] = []
    for row, offset in zip(rows, offsets, strict=True):
        if len(row) != width:
            message = f"this row has {len(row)} fields, and the last {width}"
            raise fault_at(table.text, offset, message, "file.ragged")
        places += [_number(row[column], table, offset) for column in bounds]
        if places[-1] < places[-2] and (not circular or columns.group is not None):
            advice = "arcs in groups cannot wrap round" if circular else "--from arcs lets it wrap round"
            advice += ", and --columns picks the start and the end" * (len(row) > 2)
            raise fault_at(
                table.text, offset, f"{excerpt(table.text, offset)} ends before it starts; {advice}", "file.range"
            )
    # A stable sort with the starts first: intervals that touch meet.
    endpoints = sorted([*range(0, len(places), 2), *range(1, len(places), 2)], key=places.__getitem__)
    if columns.group is not None:
        number: dict[bytes, int] = {}
        groups = [number.setdefault(row[columns.group], len(number)) for row in rows]
        endpoints.sort(key=lambda endpoint: groups[endpoint // 2])
        if rows and CHROMOSOME.fullmatch(rows[0][columns.group]):
            notes.append("the intervals are read as closed, and BED's ends are open")
    elif note := _unused_groups(rows, columns, options):
        notes.append(note)
    model = ArcModel(kind="arc-model", n=len(rows), endpoints=endpoints)
    if columns.name is not None:
        names = [decoded(row[columns.name], table.text) or None for row in rows]
        model.labels = distinct_labels(names, numbered_from_one(len(rows)))
    headings = dict(zip(reversed(range(width)), reversed(columns.headings), strict=False))
    further = [
        i for i in range(width) if i not in (*bounds, columns.name, columns.group) and any(row[i] for row in rows)
    ]
    ignored = [headings.get(i, b"").decode(errors="replace") or f"column {i + 1}" for i in further]
    return warned(admit_other(model, options, ignored=ignored), *notes)


def _columns(table: Table, rows: list[Row], last_offset: int, options: ReadOptions) -> _Columns:
    first, width = rows[0], len(rows[-1])
    given = [column_of(name, first, width, "--columns")[0] for name in options.columns or ()]
    if options.columns is not None and (len(given) != 2 or given[0] == given[1] or max(given) >= width):
        raise FileFault("usage", "--columns takes two different columns, for the start and the end")
    padded = [b""] * (width - len(first)) + first
    telling = [padded[i] for i in given] or first[-2:]
    has_header = not any(map(is_number, telling)) if options.header is None else options.header
    if options.header is None and len(rows) > 1 and not given and any(map(is_number, first)):
        has_header = has_header and not any(map(is_number, first[:3]))
    words = list(map(word_of, padded[:width])) if has_header else []

    def headed(choices: Sequence[bytes]) -> list[int]:
        return [i for i, word in enumerate(words) if word in choices and i not in given]

    if not given and headed(_STARTS) and headed(_ENDS):
        given = [headed(_STARTS)[0], headed(_ENDS)[0]]
    if not given:
        if width not in (2, 3):
            message = "expected a start and an end, maybe after a name; or a header with 'start' and 'end'"
            raise line_fault(table.text, last_offset, f"{message}; --columns picks them")
        if width == 3 and not has_header and options.row_names is None and options.group is None:
            _refuse_three_numbers(rows)
        given = [width - 2, width - 1]
    group = next(iter(headed(_GROUPS)), None)
    if options.group is not None:
        group = column_of(options.group, first, width, "--group")[0]
        if group in given or group >= width:
            raise FileFault("usage", "--group takes another column than those of the start and the end")
    elif options.row_names and group == 0:
        group = None
    name = next((i for i in [*headed(_NAMES), 0] if i not in given and i != group), None)
    return _Columns(given[0], given[1], name, group, words)


def _refuse_three_numbers(rows: list[Row]) -> None:
    fits = all(len(row) == 3 and all(map(is_number, row)) and value_of(row[0]) <= value_of(row[1]) for row in rows)
    if fits and len(rows) > 1 and not counts_up([row[0] for row in rows]):
        message = "the start and the end may be the first two numbers or the last two"
        raise FileFault("file.ambiguous", f"{message}; pass --columns 1,2 or --columns 2,3")


def _unused_groups(rows: list[Row], columns: _Columns, options: ReadOptions) -> str | None:
    """A column whose values repeat may be groups. Where it would be taken for the names, that must be settled."""
    for i in range(len(rows[0])) if rows else ():
        values = {row[i] for row in rows} - {b""}
        is_named = i < len(columns.headings) and columns.headings[i] in _NAMES
        if i in (columns.start, columns.end) or is_named or not 1 < len(values) < sum(bool(row[i]) for row in rows):
            continue
        if i == columns.name and not options.row_names:
            message = "the first column repeats, so it may be groups, such as chromosomes, whose rows never meet"
            raise FileFault("file.ambiguous", f"{message}; pass --group 1, or --row-names if it is names")
        if i != columns.name and not all(map(is_number, values)):
            return f"column {i + 1} is not used; --group {i + 1} keeps its groups from meeting"
    return None


def _number(cell: bytes, table: Table, offset: int) -> int | Decimal:
    if cell.isdigit() and len(cell) < 19:
        return int(cell)
    if not re.fullmatch(rb"(?i)[-+]?((\d++([.,]\d*+)?|[.,]\d++)(e[-+]?\d{1,6})?|inf)", cell):
        raise fault_at(table.text, offset, f"expected a number, not {cell[:40].decode(errors='replace')!r}")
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
