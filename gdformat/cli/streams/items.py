"""The items of a stream: each is an input, with its partners from further files."""

import os
from collections.abc import Callable, Generator, Hashable, Iterator, Sequence
from typing import Any

import msgspec
from msgspec.structs import replace

from gdformat.formats import Entry, Pause, Piece, ReadOptions, entry_of, read_pieces
from gdformat.model.document import Document
from gdformat.model.errors import MalformedError

Items = Iterator[tuple[Piece, ...] | Pause]


def each_input(paths: Sequence[str], reading: ReadOptions) -> Items:
    """The inputs of several files, one after another."""
    require_one_standard_input(paths)
    return (piece if type(piece) is Pause else (piece,) for path in paths for piece in read_pieces(path, reading))


def unless_empty_pipe(items: Items) -> Items:
    """A filter before this command may have passed nothing on, which is no fault."""
    for item in items:
        if not isinstance(item, Pause) and _is_empty_pipe(item[0]):
            return
        yield item
        if not isinstance(item, Pause):
            break
    yield from items


def _is_empty_pipe(piece: Piece) -> bool:
    if not isinstance(piece, Entry) or piece.error is None or piece.error.code != "file.empty":
        return False
    return piece.place == "standard input" or (os.path.exists(piece.place) and not os.path.isfile(piece.place))


def in_turn(path: str, reading: ReadOptions) -> Items:
    """The inputs of one file, two at a time."""
    first = None
    for piece in read_pieces(path, reading):
        if isinstance(piece, Pause):
            yield piece
        elif first is None:
            first = piece
        else:
            yield first, piece
            first = None
    if first is not None:
        yield first, _no_partner("the file ends after it")


def with_partners(
    items: Iterator[Any],
    paths: Sequence[str],
    reading: ReadOptions | Callable[[Document], ReadOptions],
    one_serves_all: bool = True,
) -> Items:
    """Pair the items in order with the inputs of further files. A partner that is missing is an entry with an error.

    The way to read these may depend on each item's document. The items before the first readable one then come alone.
    """
    return _paired(items, paths, reading, one_serves_all) if paths else items


def partner_of(number: int, path: str, reading: ReadOptions) -> Entry:
    """What `with_partners` would give the item of this number, from 1."""
    search = _PartnerFile(path, reading, one_serves_all=True).partner(number)
    try:
        while True:
            next(search)
    except StopIteration as found:
        return entry_of(found.value)


def require_one_standard_input(paths: Sequence[str]) -> None:
    if list(paths).count("-") > 1:
        raise MalformedError("usage", "standard input can stand for only one file")


def _paired(
    items: Items, paths: Sequence[str], reading: ReadOptions | Callable[[Document], ReadOptions], one_serves_all: bool
) -> Items:
    partners = _Partners(paths, reading, one_serves_all)
    wanted = 0
    for item in items:
        if isinstance(item, Pause):
            yield item
            continue
        wanted += 1
        item = partners.turn_to(item)
        for file in partners.files:
            item += ((yield from file.partner(wanted)),)
        yield item
        if not one_serves_all and any(file.taken < wanted for file in partners.files):
            return
    for file in partners.files:
        if file.taken == wanted and (extra := (yield from file.take())) is not None:
            yield (_no_partner("the other file ends before it", entry_of(extra).place),)


def _no_partner(reason: str, place: str = "") -> Entry:
    error = MalformedError("usage", f"this input has no partner: {reason}", place=place)
    return Entry(place, error=error)


class _Class(msgspec.Struct, frozen=True):
    name: str = msgspec.field(name="class", default="")


class _Question(msgspec.Struct, frozen=True):
    """What of a certificate or a bare tree decides how its inputs are read."""

    kind: str = ""
    problem: str = ""
    parameters: _Class = _Class()


class _Partners:
    """The further files, which are read anew for a problem that keeps something else of them."""

    def __init__(
        self, paths: Sequence[str], reading: ReadOptions | Callable[[Document], ReadOptions], one_serves_all: bool
    ) -> None:
        self.paths = paths
        self.reading = reading
        self.one_serves_all = one_serves_all
        self.files: list[_PartnerFile] = []  # Those for the present item.
        self._by_purpose: dict[Hashable, list[_PartnerFile]] = {}
        self._by_question: dict[_Question | None, list[_PartnerFile]] = {}

    def turn_to(self, item: tuple[Piece, ...]) -> tuple[Piece, ...]:
        """Gives the item back, parsed if its question is new."""
        if isinstance(self.reading, ReadOptions):
            self.files = self.files or self._opened(self.reading)
        elif (question := _question_of(item[0])) is not None and question in self._by_question:
            self.files = self._by_question[question]
        else:
            item = (entry := entry_of(item[0]),)
            if entry.document is not None:
                self.files = self._by_question[question] = self._opened(self.reading(entry.document))
        return item

    def _opened(self, reading: ReadOptions) -> list["_PartnerFile"]:
        if reading.purpose not in self._by_purpose:
            files = [file.for_another(reading) for file in self.files]
            self._by_purpose[reading.purpose] = files or [
                _PartnerFile(path, reading, self.one_serves_all) for path in self.paths
            ]
        return self._by_purpose[reading.purpose]


def _question_of(piece: Piece) -> _Question | None:
    try:
        return msgspec.json.decode(piece[2], type=_Question) if isinstance(piece, tuple) else None
    except (msgspec.DecodeError, UnicodeError, RecursionError):
        return None


class _PartnerFile:
    def __init__(self, path: str, reading: ReadOptions, one_serves_all: bool) -> None:
        self.path = path
        self.reading = reading
        self.pieces = read_pieces(path, reading)
        self.one_serves_all = one_serves_all
        self.taken = 0
        self.first: Entry | None = None

    def for_another(self, reading: ReadOptions) -> "_PartnerFile":
        """A pipe can be read only once, so it does not serve a problem that counts more than the first."""
        if self.path != "-" and os.path.isfile(self.path):
            return _PartnerFile(self.path, reading, self.one_serves_all)
        if "colours" in reading.depends_on and "colours" not in self.reading.depends_on:
            message = "iso and canon read an input otherwise than the problems before them; supply a file, and no pipe"
            raise MalformedError("usage", message, place=self.path)
        return self

    def take(self) -> Generator[Pause, None, Piece | None]:
        for piece in self.pieces:
            if not isinstance(piece, Pause):
                self.taken += 1
                return piece
            yield piece
        return None

    def partner(self, number: int) -> Generator[Pause, None, Piece]:
        piece = None
        while self.taken < number and (piece := (yield from self.take())) is not None:
            if self.taken == 1:
                piece = entry_of(piece)  # It may serve all, and is then parsed and warned of just once.
                self.first = replace(piece, warning=None)
        if piece is None and self.taken == 1 and self.one_serves_all:
            piece = self.first
        return piece or _no_partner(f"{self.path} holds only {self.taken:,} input{'s' * (self.taken > 1)}")
