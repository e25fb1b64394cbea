"""Which columns of a table hold the intervals' starts, ends, names and groups."""

import re
from itertools import islice, product

from gdformat.formats.deciding.matrices import comment_or_row, ignored_columns, with_rows
from gdformat.formats.deciding.rules import applied, doubt, passed_over, rule, way
from gdformat.formats.faults import FileFault, line_fault
from gdformat.formats.tables.cells import (
    BOUNDS_OF_ANY_KIND,
    CHROMOSOME,
    GROUPS,
    TIME_BOUNDS,
    cell_at,
    counts_up,
    filled,
    is_number,
    names_rows,
    value_of,
    word_of,
)
from gdformat.formats.tables.layout import Layout
from gdformat.model.messages import Flag, Mention, Message

_NAMES = (b"name", b"label", b"id")


def _headed(layout: Layout, words: tuple[bytes, ...]) -> list[int]:
    headings = layout.headings[: layout.width]
    return [i for i, cell in enumerate(headings) if word_of(cell) in words and i not in layout.ends]


@rule("Shifts\n1,3\n2,5\n", "1,3\n2,5\n", format="intervals")
def title_of_intervals(layout: Layout) -> Layout | None:
    """Lone texts above the rows are a title."""
    count = next((i for i, row in enumerate(layout.rows) if filled(row) > 1 or is_number(row[0])), 0)
    if not count:
        return None
    titled = layout.having(passed_over(layout, layout.offsets[0], "a title"))
    skip = layout.table.text.count(b"\n", 0, layout.offsets[count])
    return with_rows(titled, layout.rows[count:], layout.offsets[count:]).having(skip=skip)


@rule("from,to\n1,3\n2,5\n", "a,1,3\nb,2,5\n", format="intervals")
def words_above_bounds(layout: Layout) -> Layout | None:
    """The first row is a header if it has no number where a start and an end would be."""
    first = layout.having(header=True).headings
    if layout.ends:
        telling = [first[end] for end in layout.ends]
    else:
        telling = first[-2:] + layout.rows[0][:3] * (len(layout.rows) > 1)
    return layout.having(header=True) if layout.header is None and not any(map(is_number, telling)) else None


@rule("end_hour,begin_hour,pay\n5,2,40\n", "name,born,died\na,2,5\n", format="intervals")
def headings_of_bounds(layout: Layout) -> Layout | None:
    """The headings `start` and `end`, or the like, name the bounds; failing those, `min` and `max`, or the like;
    failing those, headings with the word `start` or `end` in them. If several fit, ask."""
    headings = layout.headings[: layout.width]
    words = list(map(word_of, headings))
    parts = [set(map(bytes.lower, re.findall(rb"[A-Z]?[a-z]+|[A-Z]+", cell[:100]))) for cell in headings]
    choices = (
        [[i for i, word in enumerate(words) if word in names] for names in TIME_BOUNDS],
        [[i for i, word in enumerate(words) if word in names] for names in BOUNDS_OF_ANY_KIND],
        [[i for i, own in enumerate(parts) if not own.isdisjoint(names)] for names in TIME_BOUNDS],
    )
    for starts, ends in () if layout.ends else choices:
        if starts and ends and len(starts + ends) > 2:
            pairs = zip(starts, ends, strict=False) if len(starts) == len(ends) else product(starts[:3], ends[:3])
            ways = [Flag("columns", (layout.number(start), layout.number(end))) for start, end in islice(pairs, 4)]
            raise doubt("several columns may hold the starts and the ends", *ways)
        if starts and ends and starts != ends:
            found = layout.having(ends=(starts[0], ends[0]))
            return _naming_the_bounds(found) if [starts, ends] not in choices[:2] else found
    return None


def _naming_the_bounds(layout: Layout) -> Layout:
    start, end = (layout.heading(place)[:60] for place in layout.ends)
    return layout.having(Message("the starts and ends are {} and {}", start, end, code="guessed-ends"))


@rule("a,1,3\nb,2,5\n", "end,start\n3,1\n", format="intervals")
def last_two_columns(layout: Layout) -> Layout | None:
    """Otherwise the bounds are the last two of at most three columns. If the first two could be them as well, or
    the last is a duration, ask."""
    rows, width = layout.rows[bool(layout.header) :], layout.width
    if layout.ends:
        return None
    if width not in (2, 3):
        template = "expected a start and an end, maybe after a name; or a header with 'start' and 'end'; {} picks them"
        raise line_fault(layout.table.text, layout.offsets[-1], Message(template, Flag("columns")))
    is_first_told = layout.row_names is not None or layout.options.group is not None
    is_first_told = is_first_told or (bool(layout.header) and names_rows(layout.headings[0]))
    rise = all(len(row) == 3 and all(map(is_number, row)) and value_of(row[0]) <= value_of(row[1]) for row in rows)
    if rise and len(rows) > 1 and not is_first_told and not counts_up([row[0] for row in rows]):
        ways = [Flag("columns", (layout.number(i), layout.number(i + 1))) for i in (0, 1)]
        raise doubt("the start and the end may be the first two numbers or the last two", *ways)
    if word_of(layout.headings[-1]) in (b"duration", b"length"):
        template = "the column {!r} holds no ends; add one that does, or pass {}"
        raise FileFault("file.ambiguous", Message(template, layout.heading(width - 1), Flag("columns")))
    found = layout.having(ends=(width - 2, width - 1))
    return _naming_the_bounds(found) if layout.header and width == 3 else found


@rule("chrom,start,end\nA,0,5\nB,1,6\n", "start,end\n0,5\n1,6\n", format="intervals")
def names_and_groups(layout: Layout) -> Layout | None:
    """A column headed `group` or `chrom` holds groups. One headed `name` or `id`, or else the first, holds names."""
    headed = [i for i in _headed(layout, GROUPS) if i or not layout.row_names]
    group = next(iter(headed), None) if layout.group is None else layout.group
    name = next((i for i in [*_headed(layout, _NAMES), 0] if i not in (*layout.ends, group)), None)
    is_like_bed = group is not None and CHROMOSOME.fullmatch(cell_at(layout.rows[-1], group))
    note = Message("the intervals are read as closed, and BED's ends are open", code="closed") if is_like_bed else None
    return None if group is None and name is None else layout.having(note, name=name, group=group)


@rule("a,1,3\nb,2,5\nTotal,3,8\n", "a,1,3\nb,2,5\n", format="intervals")
def row_of_totals(layout: Layout) -> Layout | None:
    """A last row named `Total` or `Sum` is passed over."""
    if layout.name is None or len(layout.rows) < 2 + bool(layout.header):
        return None
    if layout.rows[-1][layout.name].lower() not in (b"total", b"totals", b"sum"):
        return None
    return layout.having(passed_over(layout, layout.offsets[-1], "totals"), rows=layout.rows[:-1])


@rule("A,0,5\nB,1,6\nA,5,9\n", "A,0,5\nB,1,6\nC,5,9\n", format="intervals")
def unused_groups(layout: Layout) -> Layout | None:
    """A column whose words repeat may be groups, and gets a warning. If it would be the names, ask."""
    rows = [row for row in layout.rows[bool(layout.header) :] if len(row) == layout.width]
    for i in range(layout.width) if layout.group is None else ():
        cells = [row[i] for row in rows if row[i]]
        if i in layout.ends or i in _headed(layout, _NAMES) or not 1 < len(set(cells)) < len(cells):
            continue
        as_groups = Flag("group", layout.number(i))
        if i == layout.name and not layout.row_names:
            what = "the first column repeats, so it may be groups, such as chromosomes, whose rows never meet"
            raise doubt(what, as_groups, way("row_names", True, "if it is names"))
        if i != layout.name and not all(map(is_number, cells)):
            template = "column {} is not used; {} keeps its groups from meeting"
            return layout.having(Message(template, layout.number(i), as_groups, code="unused-groups"))
    return None


BOUNDS = (words_above_bounds, headings_of_bounds, last_two_columns, names_and_groups, row_of_totals, unused_groups)


def interval_layout(layout: Layout) -> Layout:
    options = layout.options
    layout = applied((comment_or_row, title_of_intervals, ignored_columns), with_rows(layout, *layout.table.grid[:2]))
    if options.columns is not None:
        layout = layout.having(ends=layout.columns("columns", options.columns))
        if len(set(layout.ends)) != 2 or max(layout.ends) >= layout.width:
            raise FileFault("usage", Message("{} takes two different columns, for start and end", Mention("columns")))
    if options.group is not None:
        layout = layout.having(group=layout.columns("group", [options.group])[0])
    layout = applied(BOUNDS, layout)
    if layout.group is not None and (layout.group in layout.ends or layout.group >= layout.width):
        raise FileFault("usage", Message("{} takes another column than those of start and end", Mention("group")))
    return layout
