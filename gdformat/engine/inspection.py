"""How a file was read: what was decided, what came of it, and the flags that say the same."""

from collections.abc import Iterator
from itertools import islice
from shlex import join
from typing import Any

import msgspec
from msgspec.structs import replace

from gdformat.engine.keywords import READING_KEYWORDS
from gdformat.engine.sources import entries_of
from gdformat.formats import Entry, ReadOptions
from gdformat.formats.tables.layout import MATRICES, Layout
from gdformat.model.document import Document
from gdformat.model.errors import GdformatError
from gdformat.model.messages import Flag
from gdformat.model.printable import printable
from gdformat.model.provenance import left_out_names, section

_SHOWN = 5
_MOST_ARCS_EXPANDED = 5000


class Inspection(msgspec.Struct, frozen=True, kw_only=True):
    """How one input was read. What only a table has is None for other files.

    A matrix has `n` columns, `rows` rows and `m` ones. `first` has the first edges, or the first rows each with the
    columns of its ones, or the first intervals' names. `flags` are the shell's arguments, and `keywords` Python's, that
    give this reading with no guess. `rules` are those of docs/reading.md that applied.
    """

    place: str
    format: str
    kind: str
    n: int | None
    m: int | None
    rows: int | None = None
    encoding: str | None
    delimiter: str | None = None
    header: bool | None = None
    used: list[str] | None = None
    ignored: list[str]
    first: list[list[str]]
    rules: list[str] = []
    warning: str | None
    flags: list[str]
    keywords: dict[str, Any]

    def to_json(self) -> str:
        return msgspec.json.encode(self, enc_hook=str).decode()

    def __str__(self) -> str:
        shown = msgspec.structs.asdict(self) | {"flags": join(self.flags), "keywords": None, "place": None}
        shown |= {"delimiter": self.delimiter and repr(self.delimiter), "first": "; ".join(map(" · ".join, self.first))}
        shown = {name: ", ".join(value) if isinstance(value, list) else value for name, value in shown.items()}
        lines = [f"  {name:<9} {value}" for name, value in shown.items() if value not in (None, "")]
        return "\n".join(map(printable, [self.place, *lines]))


def inspections(source: object, options: ReadOptions) -> Iterator[Inspection | GdformatError]:
    seen: dict[str, str] = {}
    for entry in entries_of(source, replace(options, seen=seen, keeps_contents=True)):
        yield entry.error or _inspection(entry, options, seen)


def _inspection(entry: Entry, options: ReadOptions, seen: dict[str, str]) -> Inspection:
    document: Any = entry.document
    layout: Layout | None = vars(document).get("layout")
    said = {name: getattr(options, name) for name in options.__struct_fields__ if name in READING_KEYWORDS}
    said = {name: value for name, value in said.items() if value != getattr(ReadOptions(), name)}
    said |= {flag.keyword: flag.value for flag in layout.flags()} if layout else {"format": entry.format}
    said |= {name: value for name, value in seen.items() if value != "utf-8"}
    if "sheet" in seen:
        said.pop("delimiter", None)
    is_table = layout is not None and "header" in said
    return Inspection(
        place=entry.place,
        format=entry.format if said["format"] == "edgelist" else said["format"],
        kind=document.kind,
        encoding=seen.get("encoding"),
        delimiter=chr(layout.table.delimiter) if layout and is_table and "sheet" not in seen else None,
        header=said["header"] if is_table else None,
        used=_used(layout) if layout and is_table else None,
        ignored=_ignored(document),
        rules=list(layout.rules) if layout else [],
        warning=entry.warning,
        flags=[word for name, value in said.items() for word in Flag(name, value).shell_words()],
        keywords=said,
        **_contents(document, options),
    )


def _used(layout: Layout) -> list[str] | None:
    if layout.format in MATRICES:
        return list(map(layout.heading, range(layout.width)))
    presence = None if layout.options.edge_if is None else layout.presence
    places = (*layout.ends, presence, layout.name, layout.group)
    return [layout.heading(place) for place in places if place is not None] or None


def _ignored(document: Document) -> list[str]:
    members = "edge_attributes", "vertex_attributes", "ids_and_positions"
    names = [name for member in members for name in left_out_names(document, member)]
    met = vars(document).get("as_met")
    is_weighted = met is not None and "weight" in met.edge_attributes and "weights" in section(document, "dropped")
    return ["weight"] * is_weighted + names


def _contents(document: Any, options: ReadOptions) -> dict[str, Any]:
    def names(member: str, numbers: Any) -> list[str]:
        labels = getattr(document, member, None)
        return [labels[i] if labels else str(i) for i in numbers]

    if document.kind == "matrix":
        rows = document.rows
        first = [
            names("labels", [i]) + names("column_labels", row[: 4 * _SHOWN]) for i, row in enumerate(rows[:_SHOWN])
        ]
        return {"n": document.columns, "m": sum(map(len, rows)), "rows": len(rows), "first": first}
    if document.kind == "arc-model":
        m = document.to_kind("graph", options.limits).m if document.n <= _MOST_ARCS_EXPANDED else None
        return {"n": document.n, "m": m, "first": [names("labels", [i]) for i in range(min(document.n, _SHOWN))]}
    is_graph = document.kind.endswith("graph")
    pairs = vars(document).get("as_met", document).pairs if is_graph else []  # In the file's order, if that is known.
    first = [names("labels", pair) for pair in islice(zip(pairs[::2], pairs[1::2], strict=True), _SHOWN)]
    return {"n": getattr(document, "n", None), "m": document.m if is_graph else None, "first": first}
