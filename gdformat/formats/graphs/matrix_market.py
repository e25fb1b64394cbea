"""Matrix Market files. An entry that is zero is no edge, also when it is written out."""

import re
from array import array
from collections.abc import Sequence
from typing import TYPE_CHECKING

import msgspec

from gdformat.formats.admission import admit, admit_matrix
from gdformat.formats.build import numbered_from_one
from gdformat.formats.contents import Contents, Listing, note_on_negatives, weighted
from gdformat.formats.faults import FileFault, fault_at, filled_lines, require_count, whole_number
from gdformat.formats.options import Reading, ReadOptions, Written, warned
from gdformat.formats.scanning import NumberLines
from gdformat.model.arrays import Ints
from gdformat.model.messages import Flag, Message

if TYPE_CHECKING:
    from gdformat.model.graph import Digraph, Graph
    from gdformat.model.matrix import Matrix

_BANNER = (
    rb"(?i)\s*%%?MatrixMarket\s+matrix\s+(coordinate|array)\s+(pattern|integer|real|double|complex)"
    rb"\s+(general|symmetric|skew-symmetric|hermitian)\b"
)


class Entries(msgspec.Struct):
    rows: int
    columns: int
    pairs: Ints  # Of the entries that are not zero.
    values: Sequence[complex]
    weights: int
    symmetry: bytes

    @property
    def mirrored(self) -> bool:
        """Whether only one triangle is listed."""
        return self.symmetry != b"general"


def read(text: bytes, options: ReadOptions) -> Reading:
    entries = read_entries(text, options)
    n, pairs = entries.rows, entries.pairs
    if options.wants_matrix or (n != entries.columns and (not options.kinds or "matrix" in options.kinds)):
        if entries.mirrored:
            pairs += array("i", [end for u, v in zip(pairs[::2], pairs[1::2], strict=True) if u != v for end in (v, u)])
        labels = range(1, n + 1), range(1, entries.columns + 1)
        reading = admit_matrix(n, entries.columns, pairs, labels=labels, weights=entries.weights, options=options)
        return warned(reading, note_on_negatives(entries.values))
    if n != entries.columns:
        raise FileFault("file.format", f"the matrix is {n:,} × {entries.columns:,}; a graph's is square")
    listing: Listing = "edges" if entries.mirrored else "adjacency"
    values = entries.values
    if entries.symmetry in (b"skew-symmetric", b"hermitian") and options.edge_colour_attribute:
        listed = [(v, u, value) for u, v, value in zip(pairs[::2], pairs[1::2], values, strict=False) if u != v]
        pairs += array("i", [end for entry in listed for end in entry[:2]])
        mirrored = [value.conjugate() if entries.symmetry == b"hermitian" else -value for _, _, value in listed]
        listing, values = "adjacency", [*values, *mirrored]
    return admit(Contents(n, pairs, listing, range(1, n + 1), weighted(values, entries.weights)), options)


def read_entries(text: bytes, options: ReadOptions) -> Entries:
    banner = re.match(_BANNER, text)
    if banner is None:
        message = "expected '%%MatrixMarket matrix coordinate pattern symmetric' or its like"
        raise FileFault("file.syntax", message + Message("; {} reads bare pairs", Flag("format", "edgelist")), 1)
    layout, field, symmetry = (word.lower() for word in banner.groups())
    start = re.search(rb"(?m)^[ \t]*[^\s%].*", text)
    sizes = [whole_number(word) for word in start[0].split()] if start else []
    begin = start.end() if start else len(text)
    if start and layout == b"coordinate" and (commented := _sizes_in_comment(text, start.start(), sizes)):
        sizes, begin = list(commented), start.start()
    if not start or None in sizes or len(sizes) != (3 if layout == b"coordinate" else 2):
        message = Message(
            "expected the numbers of rows, columns and entries; {} reads bare pairs", Flag("format", "edgelist")
        )
        raise fault_at(text, start.start() if start else len(text), message)
    rows, columns, *declared = (size or 0 for size in sizes)
    options.limits.admit_vertices(max(rows, columns))
    options.limits.admit_edges(declared[0] if declared else rows * columns)
    if symmetry != b"general" and rows != columns:
        raise fault_at(text, start.start(), "a symmetric matrix is square")
    values = 0 if field == b"pattern" else 2 if field == b"complex" else 1
    if layout == b"array":
        return _read_array(text, start.end(), rows, columns, max(values, 1), symmetry)
    if values < 2 and (first := re.compile(rb"(?m)^[ \t]*[^\s%].*\n").search(text, begin)):
        values = int(len(first[0].split()) > 2)  # The Network Repository's banners do not always say so rightly.
    lines = NumberLines(text, begin)
    pairs = lines.read_entries(rows, columns, values)
    require_count(lines.rows, declared[0], "entries")
    numbers = list(map(complex, lines.values, lines.imaginary_parts)) or lines.values
    return Entries(rows, columns, pairs, numbers, lines.weights, symmetry)


def _sizes_in_comment(text: bytes, begin: int, first_line: list[int | None]) -> tuple[int, int, int] | None:
    """The Network Repository may put the sizes in the last comment, with the number of entries last or first."""
    comment = text[:begin].rstrip().rpartition(b"\n")[2]
    found = re.fullmatch(rb"%+\s*(\d{1,30})\s+(\d{1,30})\s+(\d{1,30})", comment)
    if not found:
        return None
    a, b, c = map(int, found.groups())
    count = sum(not line[0].startswith(b"%") for line in filled_lines(text, begin))
    if first_line[2:] == [count - 1] and (count not in (a, c) or first_line == [a, b, c]):
        return None
    if count == a and (count != c or b == c):
        return b, c, a
    return (a, b, c) if count == c or len(first_line) == 2 else None


def _read_array(text: bytes, at: int, rows: int, columns: int, values: int, symmetry: bytes) -> Entries:
    numbers = []
    for word in re.compile(rb"%.*|(\S+)").finditer(text, at):
        try:
            numbers += [float(word[1])] if word[1] else []
        except ValueError:
            raise fault_at(
                text, word.start(), f"expected a number, not {word[1][:40].decode(errors='replace')!r}"
            ) from None
    skipped = {b"general": None, b"skew-symmetric": 1}.get(symmetry, 0)  # Below the diagonal, by columns.
    count = rows * columns if skipped is None else (rows - skipped) * (rows - skipped + 1) // 2
    require_count(len(numbers), values * count, "numbers")
    places = ((i, j) for j in range(columns) for i in range(0 if skipped is None else j + skipped, rows))
    pairs = array("i")
    kept = []
    for k, place in enumerate(places):
        if value := complex(*numbers[values * k : values * (k + 1)]):
            pairs.extend(place)
            kept.append(value)
    return Entries(rows, columns, pairs, kept, len(kept) * (kept.count(1) < len(kept)), symmetry)


def write(document: "Graph | Digraph | Matrix") -> Written:
    if document.kind == "matrix":
        rows, columns = len(document.rows), document.columns
        entries = [(i, j) for i, row in enumerate(document.rows) for j in row]
    else:
        rows = columns = document.n
        entries = document.arcs if document.kind == "digraph" else [(v, u) for u, v in document.edges]
    symmetry = "symmetric" if document.kind == "graph" else "general"
    head = f"%%MatrixMarket matrix coordinate pattern {symmetry}\n{rows} {columns} {len(entries)}\n"
    names = [getattr(document, field) for field in document.names]
    named = any(labels and labels != numbered_from_one(len(labels)) for labels in names)
    text = head + "".join([f"{i + 1} {j + 1}\n" for i, j in entries])
    return Written(text.encode(), ["the names"] if named else [])
