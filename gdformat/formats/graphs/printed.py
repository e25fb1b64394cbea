"""Edges as people and programs print them: `a -- b`, `[(0, 1), (1, 2)]`, and names such as `(0, 1)`.

Each is rewritten as a table, line for line where it has a line an edge.
"""

import re
from collections.abc import Callable

import msgspec

from gdformat.formats.faults import FileFault, line_fault
from gdformat.formats.patterns import pattern
from gdformat.formats.tables.cells import ONES, ZEROS, Row, is_number
from gdformat.model.messages import Flag, Message

_LINK = pattern(rb"<->|<-->|-->|->|<--|<-|---?|(?<=\s)-(?=\s)|(?<=\s)\xe2\x80[\x93\x94](?=\s)|\xe2\x86[\x92\x94]")
_FORWARD, _BACKWARD = (b"->", b"-->", "→".encode()), (b"<-", b"<--")
_TUPLE = rb"\((?:[^()\n]|\([^()\n]*+\))*+\)"
_NAME = rb"(?:" + _TUPLE + rb"""|'[^'\n]*+'|"[^"\n]*+"|[^\s,;()\[\]{}'"]++)"""
_PAIR = pattern(
    rb"[(\[{]\s*+(" + _NAME + rb")\s*+,\s*+(" + _NAME + rb")\s*+(,\s*+(?:\{[^{}]*+\}|[-+.\w]++)\s*+)?[)\]}]"
)
_ROW = pattern(rb"(" + _NAME + rb")[\s,;]++(" + _NAME + rb")(?:[\s,;]++(\{.*|[-+.\de]++))?[\s,;]*+")
_RUN_OF_EDGES = rb"\w++-\w++(?:[,; ]++\w++-\w++){2,}+|\d++ \d++(?:[,;] ?\d++ \d++){2,}+"
_NESTED = rb"\s*+\[(?:\s*+\[[^]\[]*+\]\s*+,?)++\s*+\]\s*+"
_KEY = rb"(?:" + _TUPLE + rb"""|'[^'\n]*+'|"[^"\n]*+"|[-\w.]++)"""
_LISTED = rb"\s*+" + _KEY + rb"\s*+:\s*+[\[{](?:\s*+" + _KEY + rb"\s*+,?)*+\s*+[\]}]\s*+,?\s*+"


class Rewritten(msgspec.Struct, frozen=True):
    text: bytes
    is_directed: bool = False
    may_have_header: bool = False


def as_table(text: bytes, sample: list[bytes], marks: bytes) -> Rewritten | None:
    """None if the text is in no such notation. `sample` has its first lines that are no comments."""
    lines = [line.strip() for line in sample]
    if not lines:
        return None
    if all(map(_is_linked, lines)):
        is_directed = any(
            link in _FORWARD or link in _BACKWARD for link in set(_LINK.findall(_uncommented(text, marks)))
        )
        are_weighted = _are_weighted(lines)
        linked = _rewritten(text, marks, lambda line: _linked(line, is_directed, are_weighted), "'a -- b'")
        return Rewritten(linked, is_directed)
    if len(lines) == 1 and re.fullmatch(_RUN_OF_EDGES, run := _uncommented(text, marks).strip()):
        return Rewritten(b"".join(_line(list(pair)) for pair in re.findall(rb"(\w++)[- ](\w++)", run)))
    if all(re.fullmatch(rb"\(\d++, \d++\)\t[-+.\de]++", line) for line in lines):
        message = "the rows may be a sparse matrix as scipy prints it; save that with mmwrite"
        raise FileFault(
            "file.ambiguous", Message("{}, or pass {} if each is an edge from a pair", message, Flag("columns", (1, 2)))
        )
    if all(re.fullmatch(rb"\w++-\w++", line) for line in lines):
        return Rewritten(_rewritten(text, marks, _hyphenated, "'a-b'"))
    rows = [row for line in lines if (row := _ROW.fullmatch(line))] if any(b"(" in line for line in lines) else []
    has_tuples = any(name.startswith(b"(") and b"," in name for row in rows for name in row.group(1, 2))
    if len(rows) == len(lines) and has_tuples and not lines[0].endswith(b"),"):
        return Rewritten(_rewritten(text, marks, _with_tuples, "two names"), may_have_header=b"(" not in lines[0])
    if lines[0][:1] in b"([{" and (table := _pairs(_uncommented(text, marks))) is not None:
        return Rewritten(table)
    return None


def without_brackets(text: bytes) -> bytes | None:
    """Rows of numbers as Python, numpy and JSON print them, `[[0, 1], [1, 0]]`, as a table with blanks."""
    if not re.match(rb"\s*+\[\s*+\[", text) or not re.fullmatch(_NESTED, text):
        return None
    rows = [row.replace(b",", b" ").split() for row in re.findall(rb"\[([^]\[]*+)\]", text)]
    is_numeric = all(is_number(cell) or cell in ONES or cell in ZEROS for row in rows for cell in row)
    return b"".join(b" ".join(row) + b"\n" for row in rows) if is_numeric and all(rows) else None


def without_braces(text: bytes) -> bytes | None:
    """A dict of lists as Python prints it, `{0: [1, 2], 1: [0]}`, as a table of a vertex and its neighbours a row."""
    if b"{" not in text or not re.match(rb"\s*+\{\s*+" + _KEY + rb"\s*+:", text):
        return None
    if not re.fullmatch(rb"\s*+\{(?:" + _LISTED + rb")++\}\s*+", text):
        raise FileFault("file.format", "the file looks like a dict, and is read only if it has a list for each vertex")
    rows = [re.findall(_KEY, listed[0]) for listed in re.finditer(_LISTED, text[text.index(b"{") + 1 :])]
    return b"".join(b"\t".join(_quoted(name.strip(b"'\"")) for name in row) + b"\n" for row in rows)


def _is_linked(line: bytes) -> bool:
    """Whether a link stands between two names, and not inside one cell of a table."""
    link = _LINK.search(line)
    sides = (line[: link.start()].strip(), line[link.end() :].strip(b" \t;,")) if link else (b"",)
    return all(side and (re.fullmatch(_NAME, side) or not re.search(rb'[,;\t"|]', side)) for side in sides)


def _are_weighted(lines: list[bytes]) -> bool:
    """Whether each line ends in a number that is no part of a name, as in `a -- b 5` and `b -- c 6`."""
    tails = {_LINK.split(line)[0].strip() for line in lines}
    heads = [_LINK.split(line.rstrip(b";, "))[-1].strip().rsplit(None, 1) for line in lines]
    return all(len(head) == 2 and is_number(head[1]) for head in heads) and any(head[0] in tails for head in heads)


def _linked(line: bytes, is_directed: bool, is_weighted: bool) -> list[Row] | None:
    """A chain `a -- b -- c` is a path. `a--b c--d` is two edges, as igraph prints them."""
    line = line.rstrip(b";, ")
    words = re.sub(rb"^\[\d++\]\s", b"", line).split()
    if words not in ([], [line]) and all(re.fullmatch(rb"[^-<>]++-[->][^-<>]++", word) for word in words):
        return [row for word in words for row in _linked(word, is_directed, False) or ()]
    names, links = [name.strip().strip(b'"') for name in _LINK.split(line)], _LINK.findall(line)
    has_weight = bool(re.fullmatch(rb"\d++\s++[-+.\d]++", names[-1])) and names[0].isdigit()
    has_weight = has_weight or (is_weighted and b" " in names[-1] and is_number(names[-1].split()[-1]))
    if not links or not all(names) or re.search(rb"[\[{=:]\s*+[\w']|\t", names[-1]):
        return None
    weight = [names[-1].split()[-1]] if has_weight else []
    names[-1] = names[-1].rsplit(None, 1)[0] if has_weight else names[-1]
    rows = []
    for tail, link, head in zip(names, links, names[1:], strict=False):
        if link not in _BACKWARD:
            rows.append([tail, head, *weight])
        if link in _BACKWARD or (is_directed and link not in _FORWARD):
            rows.append([head, tail, *weight])
    return rows


def _hyphenated(line: bytes) -> list[Row] | None:
    return [line.split(b"-")] if line.count(b"-") == 1 else None


def _with_tuples(line: bytes) -> list[Row] | None:
    row = _ROW.fullmatch(line)
    return row and [[row[1].strip(b'"'), row[2].strip(b'"'), row[3] or b""]]


def _pairs(text: bytes) -> bytes | None:
    """Pairs between brackets and commas, as Python, JSON and Mathematica print them."""
    text = text.strip()
    if re.match(rb"[(\[{]\s*+[(\[{]", text) and not (text.startswith(b"(") and _PAIR.match(text)):
        if text[-1:] not in (b"]", b"}", b")"):
            return None
        text = text[1:-1]
    rows, at = [], 0
    gap = re.compile(rb"[\s,;]*+")
    while (space := gap.match(text, at)) and space.end() < len(text):
        if (pair := _PAIR.match(text, space.end())) is None:
            return None
        rows.append([pair[1].strip(b"'\""), pair[2].strip(b"'\""), (pair[3] or b"").strip(b", \t\n")])
        at = pair.end()
    return b"".join(map(_line, rows))


def _uncommented(text: bytes, marks: bytes) -> bytes:
    return re.sub(rb"(?m)^[ \t]*+[" + re.escape(marks) + rb"].*", b"", text) if marks else text


def _rewritten(text: bytes, marks: bytes, parse: Callable[[bytes], list[Row] | None], form: str) -> bytes:
    def rewrite(line: re.Match[bytes]) -> bytes:
        if line[0][0] in marks:
            return line[0]
        if (rows := parse(line[0].rstrip())) is None:
            raise line_fault(text, line.start(), f"expected an edge as {form}, and nothing more")
        return b"".join(map(_line, rows))[:-1]

    return re.sub(rb"\S.*", rewrite, text)


def _line(row: Row) -> bytes:
    return b"\t".join(map(_quoted, [*row, b""][:3])) + b"\n"


def _quoted(cell: bytes) -> bytes:
    return b'"' + cell.replace(b'"', b'""') + b'"'
