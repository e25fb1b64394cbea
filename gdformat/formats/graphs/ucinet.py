"""UCINET's DL: one-mode or two-mode data, as full or half matrices, edge lists or node lists. Ties are arcs."""

import re
from array import array
from collections.abc import Iterator
from contextlib import suppress

from gdformat.formats.admission import admit, admit_matrix
from gdformat.formats.build import labels_from_one, require_room, spelled
from gdformat.formats.contents import Attributes, Contents, bipartite, note_on_negatives, weighted
from gdformat.formats.faults import FileFault, decoded, fault_at, filled_lines, is_decimal, line_fault, whole_number
from gdformat.formats.options import Reading, ReadOptions, warned
from gdformat.model.arrays import Ints
from gdformat.model.messages import Message

_WORD = re.compile(rb'"[^"\n]*"|[^\s,]+')
_SECTION = re.compile(
    rb"(?i)\b(?:(row|col|column|matrix|level)[ \t]++)?(labels|data)(?:[ \t]++(embedded)[ \t]*+:?|[ \t]*+:)"
)
_SETTING = re.compile(rb"(?i)[\s,]*+(?:(n[rcm]?|format|diagonal)\b[\s=]*+(\w+)|(dl)\b)")
_LAYOUTS = {b"fm": b"fullmatrix", b"uh": b"upperhalf", b"lh": b"lowerhalf", b"el1": b"edgelist1", b"el2": b"edgelist2"}
_LAYOUTS |= {b"nl1": b"nodelist1", b"nl2": b"nodelist2"}
_FOLDED = Message("labels that differ only in case are read as one, as in UCINET", code="folded-case")


class _Mode:
    """The vertices that are rows, or columns."""

    def __init__(self, size: int, labels: list[bytes], is_embedded: bool, folds_case: bool) -> None:
        if len(labels) not in (0, size):
            raise FileFault("file.count", f"the file declares {size:,} vertices and has {len(labels):,} labels")
        self.size = size
        self.labels = labels
        self.is_embedded = is_embedded
        self._key = bytes.upper if folds_case else bytes
        self._number = {self._key(label): i for i, label in enumerate(labels)}

    def vertex(self, word: bytes) -> int | None:
        if not self.is_embedded:
            number = whole_number(word)
            return number - 1 if number and number <= self.size else None
        word = word.strip(b'"')
        key = self._key(word)
        if key not in self._number and len(self.labels) < self.size:
            self._number[key] = len(self.labels)
            self.labels.append(word)
        return self._number.get(key)

    @property
    def has_spare_spellings(self) -> bool:
        """Whether labels that differ only in case are not needed to make up its size."""
        return len(set(map(bytes.upper, self.labels))) < len(self.labels) < self.size

    def names(self, text: bytes) -> list[str] | range:
        named = {i: decoded(label, text) for i, label in enumerate(self.labels) if label}
        return labels_from_one(named, 0, self.size, len(text))


def _relations(text: bytes, options: ReadOptions) -> tuple["_Data", list[tuple[Ints, Attributes]]]:
    """UCINET takes labels in any case. Other programs tell `a` from `A`, so they stay apart if that fills the size."""
    with suppress(FileFault):
        data = _Data(text, options, False)
        found = data.relations()
        if not data.rows.has_spare_spellings and not data.columns.has_spare_spellings:
            return data, found
    data = _Data(text, options, True)
    return data, data.relations()


def read(text: bytes, options: ReadOptions) -> list[Reading]:
    data, found = _relations(text, options)
    rows, columns = data.rows, data.columns
    labels = rows.names(text), columns.names(text)
    readings = []
    for pairs, attributes in found:
        if options.wants_matrix:
            weights = sum(each.weights for each in attributes.values())
            reading = admit_matrix(rows.size, columns.size, pairs, labels=labels, weights=weights, options=options)
        elif rows is columns:
            reading = admit(Contents(rows.size, pairs, "adjacency", labels[0], attributes), options)
        else:
            reading = admit(
                bipartite(
                    pairs,
                    spelled(labels[0], len(text)),
                    spelled(labels[1], len(text)),
                    bool(options.directed),
                    attributes,
                ),
                options,
            )
        notes = [note_on_negatives(each.values()) for each in attributes.values() if b"list" not in data.layout]
        readings.append(warned(reading, *notes, _FOLDED if data.folds_case else None))
    return readings


class _Data:
    def __init__(self, text: bytes, options: ReadOptions, folds_case: bool) -> None:
        self._text = text
        self.folds_case = folds_case
        settings, labels, embedded = self._header()
        layout = settings.get(b"format", b"fm")
        self.layout = _LAYOUTS.get(layout, layout + b"1" if layout.endswith(b"list") else layout)
        if self.layout not in _LAYOUTS.values():
            raise FileFault("file.format", f"UCINET DL's format {layout.decode()!r} is not read")
        self._has_diagonal = settings.get(b"diagonal") != b"absent"
        rows, columns = (whole_number(settings.get(key, settings.get(b"n", b""))) for key in (b"nr", b"nc"))
        self._count = whole_number(settings.get(b"nm", b"1")) or 1
        if rows is None or columns is None:
            raise FileFault("file.syntax", "a UCINET DL file gives N, or NR and NC")
        if self._count > len(text):
            raise FileFault("file.cut-short", f"the file declares {self._count:,} relations, and is too short for them")
        require_room(max(rows, columns) * (self._count - 1), len(text))
        options.limits.admit_vertices(max(rows, columns, 1) * self._count)
        own = [labels.get(side) or labels.get(b"", []) for side in (b"row", b"col")]
        self.rows = _Mode(
            rows, list(own[0] or (own[1] if b"n" in settings else [])), bool(embedded & {b"", b"row"}), folds_case
        )
        self.columns = self.rows
        self._has_heading = bool(embedded & {b"", b"col"})
        self._has_row_labels = self.rows.is_embedded
        if b"n" not in settings or rows != columns or self.layout.endswith(b"2") or (all(own) and own[0] != own[1]):
            self.columns = _Mode(columns, list(own[1]), self._has_heading, folds_case)
        self.columns.is_embedded |= self._has_heading
        if self.layout.endswith(b"half") and self.columns is not self.rows:
            raise FileFault("file.syntax", "half a matrix has one set of vertices, whose number is N")

    def _header(self) -> tuple[dict[bytes, bytes], dict[bytes, list[bytes]], set[bytes]]:
        """The settings, the labels of each side, and the sides whose labels are among the data."""
        text = self._text
        settings: dict[bytes, bytes] = {}
        labels: dict[bytes, list[bytes]] = {}
        embedded: set[bytes] = set()
        at, listed = 0, None
        for section in _SECTION.finditer(text):
            if listed is not None:
                setting = re.compile(rb"(?im)^[ \t]*+(format|diagonal)[ \t]*+=").search(text, at, section.start())
                end = setting.start() if setting else section.start()
                labels[listed], at = [word.strip(b'"') for word in _WORD.findall(text, at, end)], end
            while setting := _SETTING.match(text, at, section.start()):
                settings[(setting[1] or setting[3]).lower()], at = (setting[2] or b"").lower(), setting.end()
            if unknown := _WORD.search(text, at, section.start()):
                raise line_fault(text, unknown.start(), "this is no setting of UCINET DL that is read")
            at, side = section.end(), (section[1] or b"")[:3].lower()
            if section[2].lower() == b"data":
                self._begin = at
                return settings, labels, embedded
            listed = None if section[3] else side
            embedded |= {side} if section[3] else set()
        raise FileFault("file.cut-short", "the UCINET DL file ends before 'DATA:'")

    def relations(self) -> list[tuple[Ints, Attributes]]:
        return list(self._lists() if b"list" in self.layout else self._matrices())

    def _lists(self) -> Iterator[tuple[Ints, Attributes]]:
        """The pairs and the weights of each relation. A line `!` ends one."""
        pairs, values, count = array("i"), list[float](), 0
        for line in filled_lines(self._text, self._begin):
            words = _WORD.findall(line[0])
            if words == [b"!"]:
                yield pairs, weighted(values, len(values) - values.count(1))
                pairs, values, count = array("i"), [], count + 1
            elif words:
                tail, heads, value = self._vertex(self.rows, words[0], line.start()), words[1:], 1.0
                if self.layout.startswith(b"edge") and len(words) > 2:
                    if len(words) > 3:
                        raise line_fault(self._text, line.start(), "expected two vertices and a value")
                    heads, value = words[1:2], self._value(words[2], line.start())
                for word in heads:
                    head = self._vertex(self.columns, word, line.start())
                    if value:
                        pairs.extend((tail, head))
                        values.append(value)
            if count > self._count:
                break
        if pairs or count < self._count:
            count += 1
            yield pairs, weighted(values, len(values) - values.count(1))
        if count != self._count:
            raise FileFault("file.count", f"the file declares {self._count:,} relations, and holds another number")

    def _matrices(self) -> Iterator[tuple[Ints, Attributes]]:
        words = _WORD.finditer(self._text, self._begin)

        def take() -> tuple[bytes, int]:
            if (word := next(words, None)) is None:
                raise FileFault("file.cut-short", "the file ends before its matrix is full")
            return word[0], word.start()

        for _ in range(self._count):
            pairs, values = array("i"), list[float]()
            size = self.columns.size
            heads = [self._vertex(self.columns, *take()) for _ in range(size)] if self._has_heading else range(size)
            for i in range(self.rows.size):
                tail = self._vertex(self.rows, *take()) if self._has_row_labels else i
                for j in range(i if self.layout == b"upperhalf" else 0, i + 1 if self.layout == b"lowerhalf" else size):
                    if (i != j or self._has_diagonal) and (value := self._value(*take())):
                        pairs.extend((tail, heads[j]))
                        pairs.extend((heads[j], tail) if self.layout.endswith(b"half") and i != j else ())
                        values += [value] * (len(pairs) // 2 - len(values))
            yield pairs, weighted(values)
        if extra := next(words, None):
            raise fault_at(self._text, extra.start(), "the file has more entries than it declares", "file.count")

    def _vertex(self, mode: _Mode, word: bytes, offset: int) -> int:
        if (vertex := mode.vertex(word)) is None:
            raise line_fault(self._text, offset, f"expected one of the {mode.size:,} vertices declared", "file.range")
        return vertex

    def _value(self, word: bytes, offset: int) -> float:
        if not is_decimal(word):
            raise line_fault(self._text, offset, f"expected a number, not {word[:40].decode(errors='replace')!r}")
        return float(word)
