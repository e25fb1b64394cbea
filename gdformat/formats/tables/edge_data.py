"""The further columns of an edge list, and the dictionaries that networkx writes there, as the edges' attributes."""

import re
from collections.abc import Callable, Collection, Sequence
from functools import partial

from gdformat.formats.colours import typed, untyped
from gdformat.formats.contents import Attribute, is_weight
from gdformat.formats.patterns import pattern
from gdformat.formats.tables.cells import Row, cell_at, is_number

_STRING = r"""'(?:[^'\\]|\\.)*+'|"(?:[^"\\]|\\.)*+\""""
_ENTRY = pattern(rf"""\s*+({_STRING})\s*+:\s*+({_STRING}|[\w.]*+\([^()]*+\)|\[[^][]*+\]|[^][(){{}},'"]++)\s*+,?""")
_NUMPY_SCALAR = pattern(r"np\.\w+\((.*)\)")


def attributes_in(
    names: dict[int, str],
    seen: Sequence[Row],
    rows: Callable[[], Sequence[Row]],
    counts: Callable[[int], int],
    waived: Collection[int],
) -> dict[str, Attribute]:
    """`names` are the columns' by place, and `rows` gives a row for each edge. A column is known by the rows `seen`.

    `counts` gives the number of edges that have data in a column. Those are weights if the column is numbers.
    """

    def values(place: int, key: str | None = None) -> list[object]:
        cells = [cell_at(row, place) for row in rows()]
        distinct = dict.fromkeys(cells)
        value_of = {cell: _value(cell) if key is None else (dictionary_in(cell) or {}).get(key) for cell in distinct}
        return list(map(value_of.__getitem__, cells))

    attributes: dict[str, Attribute] = {}
    for place, name in names.items():
        cells = {row[place] for row in seen if place < len(row)} - {b"", b"{}"}
        dictionaries = [dictionary_in(cell) for cell in cells if cell.startswith(b"{")]
        count = counts(place) * bool(cells)
        if cells and len(dictionaries) == len(cells) and None not in dictionaries:
            found = [dictionary or {} for dictionary in dictionaries]
            for key in sorted({key for dictionary in found for key in dictionary}):
                is_numeric = is_weight(key) or any(isinstance(each.get(key), int | float) for each in found)
                attributes[key] = Attribute(partial(values, place, key), count * is_numeric, 0, count, place in waived)
        elif cells or name:
            name = f"column {place + 1}" if not name or name in attributes else name
            weights = count * any(map(is_number, cells))
            if is_weight(name) and cells:
                weights = count or len(rows())
            attributes[name] = Attribute(partial(values, place), weights, place + 1, count, place in waived)
    return attributes


def dictionary_in(cell: bytes) -> dict[str, object] | None:
    """What Python prints for a dict with strings as its keys, if it is not nested."""
    text = cell.decode(errors="backslashreplace")
    if not text.startswith("{") or not text.endswith("}"):
        return None
    entries, at = {}, 1
    while entry := _ENTRY.match(text, at, len(text) - 1):
        entries[str(_literal(entry[1]))], at = _literal(entry[2].rstrip()), entry.end()
    return entries if at == len(text) - 1 else None


def _literal(text: str) -> object:
    if scalar := _NUMPY_SCALAR.fullmatch(text):
        text = scalar[1]
    if text.startswith(("'", '"')):
        return re.sub(r"\\(['\"\\])", r"\1", text[1:-1])
    return {"True": 1, "False": 0, "None": None}.get(text, typed(text, "double"))


def _value(cell: bytes) -> str | None:
    return None if cell in (b"", b"{}") else untyped(cell.decode(errors="backslashreplace"))
