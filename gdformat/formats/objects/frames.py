"""pandas frames: an edge list, intervals, an adjacency matrix, or a matrix with the names of its rows and columns."""

from collections.abc import Hashable, Iterable, Sequence
from functools import partial
from itertools import compress
from numbers import Real
from typing import Any

from msgspec.structs import replace

from gdformat.formats import ReadOptions
from gdformat.formats.contents import Attribute, is_weight
from gdformat.formats.objects import intervals
from gdformat.formats.objects.arrays import from_array
from gdformat.formats.objects.containers import HEADINGS_OF_ENDS, edges_input
from gdformat.formats.objects.named_pairs import Taken, in_numbering_order
from gdformat.model.errors import MalformedError
from gdformat.model.messages import Flag, Mention, Message, joined

_BOUNDS = (("start", "end"), ("start", "stop"), ("start", "finish"), ("begin", "end"))
_PRESENCES = ({"0", "1"}, {"0.0", "1.0"}, {"False", "True"})
_FORMATS = ("edgelist", "adjacency", "matrix", "incidence", *intervals.FORMATS)


def from_frame(frame: Any, options: ReadOptions) -> Taken:
    if options.ignore_columns is not None:
        for name in options.ignore_columns:
            _place(frame, name, Mention("ignore_columns"))
        return from_frame(frame.drop(columns=list(options.ignore_columns)), replace(options, ignore_columns=None))
    format = options.format or _format_of(frame, options)
    if format not in _FORMATS:
        raise MalformedError(
            "usage", Message("for a frame, {} is {}; not {!r}", Flag("format"), ", ".join(_FORMATS), format)
        )
    for flag, value, formats in (
        (Flag("columns"), options.columns, ("edgelist", *intervals.FORMATS)),
        (Flag("edge_if"), options.edge_if, ("edgelist",)),
        (Flag("group"), options.group, intervals.FORMATS),
    ):
        if value is not None and format not in formats:
            raise MalformedError("usage", Message("{} does not go with {}", Mention("format", format), flag))
    if format == "edgelist":
        if options.wants_matrix:
            raise MalformedError("usage", "a matrix is asked for, and the frame is read as edges")
        return _edge_list(frame, options)
    if format in intervals.FORMATS:
        return _intervals(frame, options)
    if not _is_numeric(frame):
        text = next(name for name, dtype in frame.dtypes.items() if dtype.kind not in "biuf")
        message = f"the column {text!r} holds no numbers; if it names the rows, pass frame.set_index({text!r})"
        raise MalformedError("usage", message)
    _require_distinct("row", frame.index)
    _require_distinct("column", frame.columns)
    if frame.isna().any(axis=None):
        column = frame.isna().any().idxmax()
        raise MalformedError("usage", f"row {frame[column].isna().idxmax()!r} has no value in the column {column!r}")
    rows, columns = frame.index.tolist(), frame.columns.tolist()
    if format == "adjacency":
        frame, rows = _square(frame, rows, columns)
    taken, warning = from_array(frame.to_numpy(dtype=float), replace(options, format=format), rows, columns)
    taken.original = frame
    return taken, warning


def _format_of(frame: Any, options: ReadOptions) -> str:
    """The one reading that fits."""
    if options.group is not None:
        return "intervals"
    if options.columns is not None or options.edge_if is not None:
        return "edgelist"
    if options.wants_matrix:
        _refuse_column_of_names(frame)
        return "matrix"
    is_numeric = _is_numeric(frame)
    is_binary = is_numeric and bool(frame.isin((0, 1)).all(axis=None))
    is_square = is_numeric and _same_names(frame.index.tolist(), frame.columns.tolist())
    is_unnamed = frame.columns.tolist() == list(range(frame.shape[1]))
    readings = {}
    if is_square:
        readings["adjacency"] = Message("{} as an adjacency matrix", Flag("format", "adjacency"))
    if _headed_ends(frame) or (frame.shape[1] == 2 and (is_unnamed or not is_square)):
        readings["edgelist"] = Message("{} as a list of edges", Flag("format", "edgelist"))
    if _headed_ends(frame, _BOUNDS) and not is_square:
        readings["intervals"] = Message("{} as intervals", Flag("format", "intervals"))
    is_table = is_numeric and not is_square and not _headed_ends(frame)
    if is_table and is_binary and (not options.kinds or "matrix" in options.kinds):
        readings["matrix"] = Message("{} as a matrix", Flag("format", "matrix"))
    has_row_names = frame.index.dtype.kind not in "iu"
    may_be_two_mode = is_table and "edgelist" in readings and (has_row_names or (is_binary and len(frame) > 1))
    needs_saying = may_be_two_mode or "intervals" in readings
    is_weighted_list = is_square and is_unnamed and len(frame) == 3 and not is_binary
    if len(readings) == 1 and not is_weighted_list and not needs_saying:
        return next(iter(readings))
    ways = list(readings.values())
    if "edgelist" not in readings:
        ways.append(Message("{} as edges between those columns", Flag("columns", tuple(frame.columns.tolist()[:2]))))
    if is_numeric and not is_square:
        ways.append(Message("{} as a bipartite graph of its rows and columns", Flag("format", "incidence")))
    raise MalformedError("usage", Message("say how to read the frame: {}", joined(ways)))


def _refuse_column_of_names(frame: Any) -> None:
    """Such as years or ids, before columns of zeros and ones."""
    if min(frame.shape) < 2 or not _is_numeric(frame) or frame.index.tolist() != list(range(len(frame))):
        return
    first, is_binary = frame.iloc[:, 0], frame.isin((0, 1)).all().tolist()
    if first.is_unique and not is_binary[0] and all(is_binary[1:]):
        name = frame.columns.tolist()[0]
        message = Message(
            "the column {!r} may name the rows; pass frame.set_index({!r}), or else {}",
            name,
            name,
            Flag("format", "matrix"),
        )
        raise MalformedError("usage", message)


def _is_numeric(frame: Any) -> bool:
    return all(dtype.kind in "biuf" for dtype in frame.dtypes)


def _same_names(rows: Sequence[Hashable], columns: Sequence[Hashable]) -> bool:
    """By their text, as `read_csv` makes numbers of the rows' names and not of the columns'."""
    return sorted(map(str, rows)) == sorted(map(str, columns))


def _headed_ends(frame: Any, choices: Iterable[tuple[str, ...]] = HEADINGS_OF_ENDS) -> list[int]:
    headings = [str(name).strip().lower() for name in frame.columns]
    return next(([headings.index(end) for end in ends] for ends in choices if set(ends) <= set(headings)), [])


def _place(frame: Any, name: Hashable, flag: Flag) -> int:
    headings = frame.columns.tolist()
    if headings.count(name) != 1:
        raise MalformedError(
            "usage", Message("{} takes a name among the frame's columns, which are {!r:.200}", flag, headings)
        )
    return int(headings.index(name))


def _column(frame: Any, name: Hashable, flag: Flag) -> Any:
    column = frame.iloc[:, _place(frame, name, flag)]
    if column.isna().any():
        raise MalformedError("usage", f"row {column.isna().idxmax()!r} has no value in the column {name!r}")
    return column


def _pairs(frame: Any, headed: list[int], options: ReadOptions) -> list[tuple[Hashable, ...]]:
    """The two ends in each row."""
    headings = frame.columns.tolist()
    ends = ([headings[place] for place in headed] or headings) if options.columns is None else options.columns
    if isinstance(ends, str) or len(ends) != 2 or ends[0] == ends[1]:
        raise MalformedError(
            "usage", Message("{} names the two that hold the ends, of {!r:.200}", Mention("columns"), headings)
        )
    return list(zip(*(_column(frame, name, Flag("columns")).tolist() for name in ends), strict=True))


def _edge_list(frame: Any, options: ReadOptions) -> Taken:
    rows = edges = _pairs(frame, _headed_ends(frame), options)
    kept = frame
    if options.edge_if is not None:
        exists = _column(frame, options.edge_if, Flag("edge_if"))
        if exists.dtype.kind not in "biuf":
            raise MalformedError(
                "usage", Message("{} takes a column of numbers, or of True and False", Mention("edge_if"))
            )
        edges = list(compress(rows, exists.tolist()))
        kept = frame[exists.astype(bool).to_numpy()]
    headings = frame.columns.tolist()
    used = [*(options.columns or [headings[place] for place in _headed_ends(frame)] or headings), options.edge_if]
    attributes = {
        str(name): _attribute(str(name), kept.iloc[:, place]) for place, name in enumerate(headings) if name not in used
    }
    for level, name in enumerate(frame.index.names):
        if name is not None and name not in headings:
            values = partial(_cells, kept.index.get_level_values(level))
            attributes[str(name)] = Attribute(values, len(edges) * is_weight(str(name)))
    types = {str(cell).lower() for name in attributes if name.lower() == "type" for cell in attributes[name].values()}
    if types == {"directed"} and options.directed is None:  # As Gephi writes it.
        options = replace(options, directed=True)
    taken, warning = edges_input(rows, edges, attributes, options)
    if options.edge_if is None and warning and frame.shape[1] == 3 and set(map(str, frame.iloc[:, 2])) in _PRESENCES:
        advice = Flag("edge_if", frame.columns.tolist()[2])
        warning = Message(
            "{}; the third column is only 0 or 1, and every row is read as an edge; {} keeps the ones", warning, advice
        )
    return taken, warning


def _attribute(name: str, column: Any) -> Attribute:
    are_weights = is_weight(name) or column.dtype.kind in "iuf" or any(isinstance(cell, Real) for cell in column[:100])
    return Attribute(partial(_cells, column), len(column) * are_weights, 0, len(column))


def _cells(column: Any) -> list[object]:
    return [None if is_missing else cell for cell, is_missing in zip(column.tolist(), column.isna(), strict=True)]


def _intervals(frame: Any, options: ReadOptions) -> Taken:
    """They go by the frame's index."""
    _require_distinct("row", frame.index)
    headed = [frame.columns[place] for place in _headed_ends(frame, (("group",), ("chrom",)))]
    group = next(iter(headed), None) if options.group is None else options.group
    groups = [] if group is None else _column(frame, group, Flag("group")).tolist()
    bounds = _pairs(frame, _headed_ends(frame, _BOUNDS), options)
    used = [*(options.columns or frame.columns[_headed_ends(frame, _BOUNDS)].tolist() or frame.columns), group]
    further = [str(name) for name in frame.columns if name not in used]
    taken, _ = intervals.from_intervals(frame.index.tolist(), bounds, options, groups, further)
    is_like_bed = str(group).lower().startswith("chrom")
    return taken, "the intervals are read as closed, and BED's ends are open" if is_like_bed else None


def _require_distinct(noun: str, names: Any) -> None:
    if not names.is_unique:
        raise MalformedError("form.labels", f"the {noun} name {names[names.duplicated()][0]!r} is repeated")


def _square(frame: Any, rows: list[Hashable], columns: list[Hashable]) -> tuple[Any, list[Hashable]]:
    """With its rows and columns in one order, and the names in that order."""
    if len(rows) != len(columns):
        return frame, rows
    if _same_names(rows, columns):
        names = in_numbering_order(rows)
        row_at, column_at = ({str(name): i for i, name in enumerate(axis)} for axis in (rows, columns))
        if len(row_at) == len(rows):
            return frame.iloc[[row_at[str(name)] for name in names], [column_at[str(name)] for name in names]], names
    for named, other in ((rows, columns), (columns, rows)):
        if other == list(range(len(other))):
            return frame, named
    raise MalformedError("usage", "an adjacency matrix has the same names for its rows and its columns")
