"""What a table's cells and headings may mean."""

import re
from collections.abc import Sequence

from gdformat.formats.patterns import pattern

Row = list[bytes]


def spellings(*words: str) -> set[bytes]:
    return {spell(word).encode() for word in words for spell in (str.lower, str.upper, str.title)}


ONES = {b"1", b"1.0"} | spellings("true", "yes")
ZEROS = {b"0", b"0.0"} | spellings("false", "no")
PLUSES = spellings("+", "✓", "✔", "●", "•")
DASHES = spellings("-", "–", "—", "−", "--", ".", "·")
CROSSES = {b"x", b"X", "×".encode()}
MISSING = spellings("na", "nan", "n/a", "#n/a", "null", "none", "<na>") | {b"NaN"}
SYMBOLS = ONES | ZEROS | PLUSES | DASHES | CROSSES | {b""}

GUARD = b"'"  # Before a name that a spreadsheet would run, in a table that is marked as ours.

CHROMOSOME = pattern(rb"(?i)chr(\d\w*|[XYMWZ]|MT|[IVX]+|Un\w*|[XY]_\w+)")
TOTAL = pattern(r"(?i)((grand|row|col|column)[ _.]?)?(totals?|sums?)\W?|all|σ|∑|summe|gesamt|somme|totale|totaal|suma")
GROUPS = (b"group", b"chrom", b"chr", b"chromosome", b"seqname", b"seqnames", b"seqid", b"contig", b"scaffold")

_NUMBER = pattern(rb"(?i)[-+]?((\d++([.,]\d*+)?|[.,]\d++)(e[-+]?\d++)?|nan?|inf)")
_TAIL = pattern(rb"(source|src|from|tail|start|origin|sender|parent)(node|vertex|user)?(id|name)?")
_HEAD = pattern(rb"(target|tgt|dst|dest|destination|to|head|end|sink|receiver|child)(node|vertex|user)?(id|name)?")
_PAIRED = pattern(rb"u v|i j|(\w*)1(\w*) (?:\1)2\2|(\w*)a \3b")
TIME_BOUNDS = ({b"start", b"begin", b"chromstart"}, {b"end", b"stop", b"finish", b"chromend"})
BOUNDS_OF_ANY_KIND = (
    TIME_BOUNDS[0] | {b"left", b"from", b"low", b"lo", b"lower", b"min"},
    TIME_BOUNDS[1] | {b"right", b"to", b"high", b"hi", b"upper", b"max"},
)
_ROW_NAME = pattern(
    rb"(edge|link|row|rel|record|unnamed)?(id|index|idx|no|nr|num|number|key|0)?|name|label|site|room|year|code|.*id"
)
_WEIGHT = pattern(
    rb"w|wt|n|.*(weight|value|score|count|cost|length|dist|distance|capacity|rating|time|timestamp|strength|freq"
    rb"|frequency|sign|amount|year|date|type|label|kind)s?"
)


def is_number(cell: bytes) -> bool:
    return _NUMBER.fullmatch(cell) is not None


def is_fraction(cell: bytes) -> bool:
    return is_number(cell) and value_of(cell) % 1 > 0


def is_entry(cell: bytes) -> bool:
    return cell in SYMBOLS or is_number(cell)


def is_binary(cell: bytes) -> bool:
    return cell in SYMBOLS or (is_number(cell) and value_of(cell) in (0, 1))


def value_of(number: bytes) -> float:
    return float("nan") if number.lower().endswith(b"na") else float(number.replace(b",", b"."))


def word_of(heading: bytes) -> bytes:
    return re.sub(rb"[^a-z0-9]", b"", heading[:100].lower())


def names_rows(heading: bytes) -> bool:
    """Whether a column with this heading would tell its rows apart."""
    return (heading.isascii() or bool(word_of(heading))) and _ROW_NAME.fullmatch(word_of(heading)) is not None


def names_weights(heading: bytes) -> bool:
    return _WEIGHT.fullmatch(word_of(heading)) is not None


def counts_up(cells: Sequence[bytes], starts: tuple[int, ...] = (0, 1)) -> bool:
    return any(all(cell == b"%d" % number for number, cell in enumerate(cells, start)) for start in starts)


def cell_at(row: Row, place: int) -> bytes:
    return row[place] if place < len(row) else b""


def is_word(cell: bytes) -> bool:
    """Neither empty, nor a number, nor one of networkx's dictionaries."""
    return bool(cell) and not is_number(cell) and not cell.startswith(b"{")


def may_be_entry(cell: bytes) -> bool:
    return is_entry(cell) or cell in MISSING


def filled(row: Row) -> int:
    return len(row) - row.count(b"")


def named_ends(row: Row) -> tuple[int, int] | None:
    """The places of the headings that name an edge's ends. Two cells alone may be an edge between u and v."""
    words = list(map(word_of, row))
    tails, heads = ([i for i, word in enumerate(words) if end.fullmatch(word)] for end in (_TAIL, _HEAD))
    if tails and heads:
        return tails[0], heads[0]
    if len(row) < 3 or is_number(row[0]):
        return None
    if row[0] and names_rows(row[0]) and are_paired(row[1:3]) and not counts_on(row[1:]) and not row[1].isdigit():
        return 1, 2
    place = next((i for i in range(len(row) - 1) if name_vertices(row[i : i + 2])), None)
    return None if place is None or all(map(is_number, row[place + 2 :])) else (place, place + 1)


def name_vertices(headings: Row) -> bool:
    return re.fullmatch(rb"u|(node|vertex)[1a]", word_of(headings[0])) is not None and are_paired(headings)


def are_paired(headings: Row) -> bool:
    return _PAIRED.fullmatch(b" ".join(word_of(cell)[:40] for cell in headings)) is not None


def counts_on(headings: Row) -> bool:
    """Whether the headings only number three or more columns, as `V1 V2 V3` do."""
    return len(headings) > 2 and counts_up([re.sub(rb"\D", b"", cell) for cell in headings[:3]])
