"""Reading any file into entries. Bad input becomes an entry with an error; it is never raised."""

from collections.abc import Iterator
from io import BytesIO
from typing import TYPE_CHECKING, Any

from msgspec.structs import replace

from gdformat.formats.catalogue import FORMATS, READ_FORMATS, ending_of, format_for_name, reader_of, splitter_of
from gdformat.formats.code_page import read_as_text
from gdformat.formats.detect import detect, refuse_by_ending
from gdformat.formats.faults import FileFault
from gdformat.formats.options import Entry, Reading, ReadOptions, warned
from gdformat.formats.pieces import Pause, Piece, entry_of, finished
from gdformat.formats.source import PathOrFile, Source, name_of, opened
from gdformat.model.errors import GdformatError
from gdformat.model.messages import Flag, Mention, Message
from gdformat.model.printable import printable

if TYPE_CHECKING:
    from gdformat.formats.zipped import Zipped


def read_entries(source: Any, options: ReadOptions) -> Iterator[Entry]:
    """At least one entry for a path, "-" (standard input) or a binary file."""
    return (entry_of(piece) for piece in read_pieces(source, options) if not isinstance(piece, Pause))


def read_pieces(source: PathOrFile, options: ReadOptions) -> Iterator[Piece | Pause]:
    """The same, with the parsing left to `entry_of` wherever that can wait."""
    if (name := name_of(source)) is None:
        name = getattr(source, "name", None)
    name = printable(name) if isinstance(name, str) else "the input"
    empty = True
    try:
        _require_sensible(options)
        with opened(source) as file:
            for piece in _pieces(Source(file, options), name, ending_of(name), options):
                empty = empty and isinstance(piece, Pause)
                yield piece
        if empty:
            raise FileFault("file.empty", "the file is empty")
    except OSError as error:
        yield Entry(name, error=FileFault("file.unreadable", f"cannot read it: {error.strerror or error}").at(name))
    except GdformatError as error:
        line = getattr(error, "line", 0)
        yield Entry(name, error=error.at(f"{name}, line {line}" if line else name))


def _pieces(source: Source, name: str, ending: str, options: ReadOptions) -> Iterator[Piece | Pause]:
    yield source.pause()
    if source.binary_format() == "zip":
        from gdformat.formats.zipped import Zipped

        zipped = Zipped(source.rest(), options.limits)
        if zipped.is_workbook:
            yield from _sheet_entries(zipped, name, options)
            return
        inner_name, content = zipped.only_file()
        source, ending = Source(BytesIO(content), options), ending_of(inner_name)
        if source.binary_format() == "zip":
            raise FileFault("file.format", "the file is a zip archive inside another; unpack it first")
    if options.format == "xlsx" or options.sheet is not None:
        raise FileFault(
            "file.format",
            Message("{} and {} are for an .xlsx workbook, which this is not", Flag("sheet"), Flag("format", "xlsx")),
        )
    if source.binary_format() == "dimacs":
        from gdformat.formats.graphs.dimacs import read_binary

        yield from _entries([read_binary(source.rest(), options)], name, "dimacs", None, options)
        return
    format = options.format or detect(source.peek_lines(), format_for_name(f"file{ending}"))
    if options.format is None and format == "edgelist":
        refuse_by_ending(ending)
    if options.bare and format == "json" and ending == ".td":  # It is a bare tree too.
        format = "td"
    _refuse_missing_column(format, options)
    if FORMATS[format].streams:
        yield from splitter_of(format)(source, name, options)
        return
    text: bytes | None = source.rest()
    assert text is not None
    told = replace(options, encoding="utf-8" if source.transcoded else options.encoding)
    is_found_by_name = format in ("edgelist", "csv", "tsv")  # The rules for tables may yet find otherwise.
    readings = read_as_text(reader_of(format, ending), text, told if is_found_by_name else replace(told, format=format))
    if not options.keeps_text or len(readings) > 1:
        text = None
    yield from _entries(readings, name, format, text, options)
    yield source.pause()


def _sheet_entries(zipped: "Zipped", name: str, options: ReadOptions) -> Iterator[Entry]:
    from gdformat.formats.tables.workbook import sheet_text

    format = options.format or "xlsx"
    if not FORMATS[format].is_table:
        raise FileFault("file.format", f"the file is a spreadsheet, which cannot be read as {format}")
    text, note = sheet_text(zipped, options)
    readings = read_as_text(reader_of(format, ""), text, replace(options, delimiter="tab", encoding="utf-8"))
    return _entries([warned(reading, note) for reading in readings], name, format, None, options)


def _entries(
    readings: list[Reading], name: str, format: str, text: bytes | None, options: ReadOptions
) -> Iterator[Entry]:
    _refuse_missing_column(format, options)
    for number, (document, warning) in enumerate(readings, 1):
        place = f"{name}, graph {number}" if len(readings) > 1 else name
        yield finished(Entry(place, document, None, warning, format, text), options)


def _require_sensible(options: ReadOptions) -> None:
    if options.format is not None and options.format not in READ_FORMATS:
        raise FileFault("usage", f"gdformat reads {', '.join(READ_FORMATS)}; not {options.format}")
    if not isinstance(options.skip, int) or options.skip < 0:
        raise FileFault("usage", Message("{} takes a whole number from 0 up, not {!r}", Mention("skip"), options.skip))
    if isinstance(options.ignore_columns, str | int):
        raise FileFault("usage", Message("{} takes a list of names or numbers", Mention("ignore_columns")))


def _refuse_missing_column(format: str, options: ReadOptions) -> None:
    """With all of its edges or columns, it would be another input than was asked for."""
    for keyword in ("edge_if", "ignore_columns"):
        if getattr(options, keyword) is not None and not FORMATS[format].is_table and not FORMATS[format].streams:
            raise FileFault(
                "usage", Message("{} takes a column of a table, and {} files have none", Mention(keyword), format)
            )
