"""Reading a text that has no mark of its format, or a table: decide, then parse."""

from gdformat.formats.deciding.decide import decide
from gdformat.formats.faults import FileFault
from gdformat.formats.graphs import neighbour_lists
from gdformat.formats.graphs.unmarked import unmarked_reader
from gdformat.formats.options import Reading, ReadOptions, warned
from gdformat.formats.tables import edge_list
from gdformat.formats.tables.layout import INTERVALS, MATRICES, Layout
from gdformat.model.messages import Mention, Message


def read(text: bytes, options: ReadOptions) -> list[Reading]:
    readings = []
    for layout in decide(text, options):
        for reading in _parse(layout):
            readings.append(warned(reading, *layout.notes))
            if options.seen is not None:
                vars(reading[0])["layout"] = layout
    return readings


def _parse(layout: Layout) -> list[Reading]:
    table, options = layout.table, layout.options
    if layout.format == "edgelist":
        return [edge_list.parse(layout)]
    if layout.format in MATRICES:
        from gdformat.formats.tables import matrices

        return [matrices.parse(layout)]
    if layout.format in INTERVALS:
        from gdformat.formats.tables import intervals

        return [intervals.parse(layout)]
    if options.ignore_columns:
        template = "{} is for a list of edges, a matrix or intervals, and this is read as {}"
        raise FileFault("usage", Message(template, Mention("ignore_columns"), layout.format))
    if layout.format != "adjlist":
        return [unmarked_reader(str(layout.format))(table.text, options)]
    if layout.notation in neighbour_lists.NOTATIONS:
        return neighbour_lists.read(table.text, options, layout.notation, table.comment_marks)
    rows, offsets = (table.grid.rows, table.grid.offsets) if table.sample else ([], [])
    return [neighbour_lists.of_rows(table.text, rows[bool(layout.header) :], offsets[bool(layout.header) :], options)]
