"""A sheet of an .xlsx workbook, read by openpyxl, as a table with tabs."""

import datetime
import re
import warnings
from collections.abc import Iterator
from io import BytesIO
from typing import Any

from gdformat.formats.cautions import listed, warning_or_refusal
from gdformat.formats.faults import FileFault
from gdformat.formats.options import ReadOptions
from gdformat.formats.xml_walk import XmlWalk
from gdformat.formats.zipped import Zipped
from gdformat.model.errors import GdformatError, LimitError
from gdformat.model.messages import Flag, Mention, Message

_CELLS_PER_BYTE = 20  # A far cell costs the file a few bytes, and a table every cell before it.
_ROW_DIGITS = 7  # A spreadsheet has 1,048,576 rows.


def sheet_text(zipped: Zipped, options: ReadOptions) -> tuple[bytes, str | None]:
    """And a warning about merged cells."""
    parts = _inspect(zipped, options)
    try:
        with warnings.catch_warnings(action="ignore"):  # They are about styles and extensions.
            from openpyxl import load_workbook

            book = load_workbook(BytesIO(zipped.data), read_only=True, data_only=True, keep_links=False)
            budget = [2_000_000 + _CELLS_PER_BYTE * zipped.size]
            sheet = _chosen(book.worksheets, options.sheet, budget)
            options.note("sheet", sheet.title)
            part = parts[sheet._worksheet_path]
            if place := part.unsaved:
                message = f"cell {place!r} has a formula and no value; open the workbook in a spreadsheet and save it"
                raise FileFault("file.syntax", message)
            rows = []
            size = 0
            for number, row in enumerate(_rows(sheet, budget)):
                rows.append([_cell_text(cell) for cell in row] if number >= options.skip else [])
                size += sum(map(len, rows[-1]))
                options.limits.admit_size(size)
    except GdformatError:
        raise
    except Exception as error:  # noqa: BLE001  (openpyxl has no error of its own for a damaged part.)
        raise FileFault("file.syntax", f"the workbook is damaged: {str(error)[:200]!r}") from None
    width = max(map(len, rows), default=0)
    _spend(budget, width * sum(map(any, rows)))
    margin = min((next(i for i, cell in enumerate(row) if cell) for row in rows if any(row)), default=0)
    lines = ["\t".join(row[margin:] + [""] * (width - len(row))) if any(row) else "" for row in rows]
    return "\n".join([*lines, ""]).encode(errors="replace"), _note_on_merges(part.merged, rows, options)


def _note_on_merges(ranges: list[str], rows: list[list[str]], options: ReadOptions) -> str | None:
    """A title or a note, which is alone in its row, loses nothing."""
    filled = [sum(map(bool, row)) for row in rows]
    first = next((i for i, count in enumerate(filled) if count > 1), 0)

    def may_lose(merged: str) -> bool:
        found = re.fullmatch(r"[A-Z]{1,3}(\d{1,7}):[A-Z]{1,3}(\d{1,7})", merged)
        top, bottom = map(int, found.groups()) if found else (0, 0)
        return bottom > first and sum(filled[top - 1 : top]) > (top == bottom)

    if not (lossy := list(filter(may_lose, ranges))):
        return None
    note = Message("the cells {} are merged, and all but the first are read as empty", listed(lossy), code="merged")
    return warning_or_refusal({}, [note], options)


def _chosen(sheets: list[Any], wanted: str | int | None, budget: list[int]) -> Any:
    if wanted is None:
        sheets = [sheet for sheet in sheets if any(cell is not None for row in _rows(sheet, budget) for cell in row)]
        if len(sheets) == 1:
            return sheets[0]
        if not sheets:
            raise FileFault("file.empty", "the workbook has no cells")
    titles = [sheet.title for sheet in sheets]
    for names in (titles, [title.lower() for title in titles], [str(i + 1) for i in range(len(titles))]):
        if wanted is not None and (key := str(wanted) if names is titles else str(wanted).lower()) in names:
            return sheets[names.index(key)]
    listed = ", ".join(map(repr, titles[:20]))
    if wanted is None:
        raise FileFault(
            "file.ambiguous", Message("the workbook has the sheets {}; {} picks one", listed, Flag("sheet"))
        )
    raise FileFault("usage", Message("{}: the workbook has no sheet {!r}, only {}", Mention("sheet"), wanted, listed))


def _rows(sheet: Any, budget: list[int]) -> Iterator[tuple[object, ...]]:
    sheet.reset_dimensions()  # Those that a file states are often wrong.
    for row in sheet.iter_rows(values_only=True):
        _spend(budget, len(row) + 1)
        yield row


def _spend(budget: list[int], cells: int) -> None:
    budget[0] -= cells
    if budget[0] < 0:
        raise LimitError("limit.size", "the sheet's cells lie too far apart to be read as a table")


def _cell_text(value: object) -> str:
    if value is None:
        return ""
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e16:
        return str(int(value))
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        return value.date().isoformat()
    text = str(value).strip()
    return '"' + text.replace('"', '""') + '"' if re.search(r'["\t\n]|^sep=', text) else text


class _Part(XmlWalk):
    """Finds what would read as empty cells: the first formula that has no saved value, and the merged ranges."""

    unsaved: str | None = None
    _cell = ""
    _is_pending = _is_text = False

    def __init__(self, options: ReadOptions) -> None:
        super().__init__(options)
        self.merged: list[str] = []

    def opened(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "c":
            self._cell, self._is_text = attributes.get("r", "?"), attributes.get("t") == "str"
        elif tag == "row" and len(number := attributes.get("r", "")) > _ROW_DIGITS:
            raise LimitError("limit.size", f"the sheet's cells lie too far apart: one is in row {number[:20]!r}")
        elif tag == "mergeCell":
            self.merged.append(attributes.get("ref", ""))
        elif tag == "f" and self.path[-1:] == ["c"]:
            self._is_pending = not self._is_text

    def characters(self, text: str) -> None:
        self._is_pending = self._is_pending and self.path[-1] != "v"

    def closed(self, tag: str) -> None:
        if tag == "c" and self._is_pending:
            self.unsaved, self._is_pending = self.unsaved or self._cell, False


def _inspect(zipped: Zipped, options: ReadOptions) -> dict[str, _Part]:
    """Hold every part that is XML to our limits before openpyxl sees it."""
    parts = {}
    for name in dict.fromkeys(zipped.names):
        content = zipped.content(name)
        is_xml = content.lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n").startswith(b"<")
        if is_xml and not name.endswith((".vml", ".svg")):
            parts[name] = _Part(ReadOptions(limits=options.limits))
            try:
                parts[name].walk(content)
            except FileFault as fault:
                raise FileFault(fault.code, f"in the workbook's part {name!r}: {fault.message}") from None
        elif is_xml and b"<!ENTITY" in content.replace(b"\0", b""):
            raise FileFault("file.syntax", f"the workbook's part {name!r} declares an entity; those are not expanded")
    return parts
