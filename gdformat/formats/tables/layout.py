"""How a text is to be read: all that was decided, so that its parser has nothing to guess."""

import re
from collections.abc import Iterable
from typing import Any, Self

import msgspec
from msgspec.structs import replace

from gdformat.formats.faults import FileFault, fault_at
from gdformat.formats.options import ReadOptions
from gdformat.formats.tables.cells import Row, cell_at
from gdformat.formats.tables.dialect import BLANKS, TAB, Edges, Table
from gdformat.model.messages import Flag, Mention, Message

MATRICES = ("matrix", "adjacency", "incidence")
INTERVALS = ("intervals", "arcs")
_DELIMITERS = {"tab": TAB, "space": BLANKS, "\\t": TAB}


class Layout(msgspec.Struct, frozen=True, kw_only=True):
    """Columns count from 0. None is what no flag and no rule has said yet."""

    table: Table
    options: ReadOptions
    format: str | None
    notation: str | None = None  # Of a text that is no table as it stands.
    header: bool | None = None
    row_names: bool | None = None
    width: int = 0
    ends: tuple[int, ...] = ()  # The two columns of an edge's ends, or of an interval's.
    are_ends_named: bool = False  # By a heading or by a flag.
    presence: int = -1  # The column that says, or may say, whether an edge exists.
    name: int | None = None  # The columns of the intervals' names and groups.
    group: int | None = None
    ignored: tuple[int, ...] = ()  # The columns of the file that are left out, and their headings.
    ignored_names: tuple[str, ...] = ()
    directed: bool = False
    two_sided: bool = False  # Whether each end's column numbers its own vertices.
    stated_edges: int | None = None
    skip: int = 0
    # A matrix or intervals: the rows that count, where they begin, and the file's column for each of their cells.
    rows: list[Row] = []
    offsets: list[int] = []
    places: list[int] = []
    parts: tuple["Layout", ...] = ()  # If there are several matrices.
    rules: tuple[str, ...] = ()  # Those that applied.
    notes: tuple[str, ...] = ()  # What the user must be told.

    @classmethod
    def of(cls, text: bytes, options: ReadOptions, format: str | None) -> Self:
        """What the flags say, and Excel's line `sep=;`."""
        if (zero := text.find(0)) >= 0:
            message = Message("this is binary data, or text that needs {}", Flag("encoding"))
            raise fault_at(text, zero, message, "file.format")
        stated = re.match(rb'\n*+"?sep=([ -~\t])"?[,; \t]*+\n', text)
        if stated and options.delimiter is None:
            options = replace(options, delimiter=stated[1].decode())
        marks = b"#%" if options.comments is None else options.comments.encode(errors="replace")
        table = Table(text, stated.end() if stated else 0, _delimiter(options.delimiter), marks)
        return cls(
            table=table,
            options=options,
            format=format,
            header=options.header,
            row_names=options.row_names,
            directed=bool(options.directed),
            skip=options.skip,
        )

    def having(self, note: str | None = None, **decided: Any) -> Self:
        return replace(self, notes=(*self.notes, note) if note else self.notes, **decided)

    @property
    def sample(self) -> list[Row]:
        return self.table.sample

    @property
    def headings(self) -> Row:
        """One for each column. R gives its row names none."""
        first = (self.rows or self.sample)[0]
        return [b""] * (self.width - len(first)) + first if self.header else [b""] * self.width

    def heading(self, place: int) -> str:
        heading = cell_at(self.headings, place).decode(errors="replace")
        return heading or f"column {self.number(place)}"

    def ends_of(self, row: Row) -> tuple[bytes, ...]:
        return tuple(cell_at(row, end) for end in self.ends)

    def _numbers(self, given: list[str]) -> dict[str, int]:
        """The columns' places by their numbers. Beside a 0, numbers are pandas's names."""
        return {} if "0" in given else {str(place + 1): i for i, place in enumerate(self.places or range(self.width))}

    def names_any(self, columns: Iterable[object]) -> bool:
        """Whether a flag gives one of them by its heading."""
        given = [str(each).strip() for each in columns]
        return not self._numbers(given).keys() >= set(given)

    def columns(self, keyword: str, columns: Iterable[object]) -> tuple[int, ...]:
        """The places of those that a flag gives by name or by number."""
        given = [str(each).strip() for each in columns]
        first, numbers = (self.rows or self.sample)[0], self._numbers(given)
        places = []
        for text in given:
            name = text.encode(errors="replace")
            found = [i for i, cell in enumerate(first) if cell == name]
            found = found or [i for i, cell in enumerate(first) if cell.lower() == name.lower()]
            if text not in numbers and len(found) != 1:
                listed = ", ".join(repr(cell[:40].decode(errors="replace")) for cell in first[:12])
                count = "several columns are" if found else "no column is"
                message = f": {count} {text!r}; they count from 1 to {self.width}, and begin {listed}"
                raise FileFault("usage", Message("{}{}", Mention(keyword), message))
            places.append(numbers[text] if text in numbers else found[0] + max(self.width - len(first), 0))
        return tuple(places)

    def edges(self, by_name: bool = False) -> Edges:
        """The ends in all rows. Unless `by_name`, a long list of integers keeps those."""
        table, (tail, head) = self.table, self.ends
        is_forced = table.delimiter == BLANKS and (self.options.format == "edgelist" or bool(self.options.columns))
        key = bool(self.header), self.ends, self.presence
        found = table.edges.get(key)
        if found is None or (by_name and found.names is None):
            rows = table.rows()
            if self.header:
                rows.next_row()
            rows.watched_column = self.presence
            plain = rows.plain(tail, head, self.width)
            if plain and not by_name and (numbers := plain.numbers()):
                found = Edges(numbers[0], None, numbers[1], plain.weights, [], [])
            else:
                is_exact = table.delimiter == BLANKS and not is_forced
                pairs = rows.read_pairs(tail, head, 2**30 if is_forced else self.width, is_exact, plain)
                is_plain = rows.at < len(table.text)
                found = Edges(
                    pairs, rows.names, 0, rows.weights, rows.watched, rows.comments, rows.ends_in_words, is_plain
                )
            table.edges[key] = found
        return found

    def flags(self) -> list[Flag]:
        """Those that say what the rules decided."""
        options = self.options
        said: dict[str, object] = {"format": self.format, "skip": self.skip or None}
        if self.format in ("edgelist", "adjlist", *MATRICES, *INTERVALS) and not self.notation:
            names = {code: name for name, code in reversed(_DELIMITERS.items())}
            said |= {"delimiter": names.get(self.table.delimiter, chr(self.table.delimiter))}
            said |= {"comments": self.table.comment_marks.decode(errors="replace"), "header": bool(self.header)}
            said |= {"columns": tuple(map(self.number, self.ends)) or None}
            said |= {"row_names": self.row_names, "group": None if self.group is None else self.number(self.group)}
            said |= {"ignore_columns": tuple(place + 1 for place in self.ignored) or None}
        for keyword in ("header", "row_names", "ignore_columns") if self.parts else ():
            said[keyword] = None  # A flag would hold for the file's other matrices too.
        said |= {"directed": True} if self.directed and options.directed is None else {}
        return [Flag(keyword, value) for keyword, value in said.items() if value is not None]

    def number(self, place: int) -> int:
        """A column's in the file, from 1."""
        return (self.places[place] if place < len(self.places) else place) + 1


def _delimiter(given: str | None) -> int:
    if given is None or given in _DELIMITERS:
        return _DELIMITERS[given or "space"]
    if len(given) != 1 or not given.isascii() or given in '"\n':
        message = Message("{} takes one ASCII character, 'tab' or 'space'; not {!r}", Mention("delimiter"), given)
        raise FileFault("usage", message)
    return ord(given)
