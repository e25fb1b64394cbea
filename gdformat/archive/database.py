"""The SQLite connection: opening only what is an archive, short transactions, and errors in plain words.

The journal is SQLite's default one, so an archive at rest is one file, and can be read from a read-only medium.
"""

import os
import sqlite3
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from time import monotonic
from typing import Any, TypeVar

from gdformat.archive import layout
from gdformat.archive.rows import DamagedError
from gdformat.model.errors import GdformatError, LimitError, MalformedError, UnsupportedError

T = TypeVar("T")
_Key = TypeVar("_Key", int, bytes)
SqlRow = tuple[Any, ...]  # In a damaged archive, a column may hold a value of any type.

_BUSY_SECONDS = 0.2  # SQLite cannot be interrupted while it waits.
_PATIENCE_SECONDS = 600
_CACHE_KIB = 16_000
_PAGE_ROWS = 1000
_PAGE_BYTES = 1 << 22


class Database:
    def __init__(self, path: str | os.PathLike[str], create: bool) -> None:
        self.name = os.fspath(path)
        if self.name in ("", "-") or os.path.isdir(self.name):
            raise MalformedError("usage", f"an archive is a file, and {self.name!r} names none")
        if not create and not os.path.exists(self.name):
            raise MalformedError("file.unreadable", "there is no such archive", place=self.name)
        with self._plain_errors():
            # Even a reader opens it for writing if it can, to undo the half of a transaction that a crash has left.
            self._connect(f"{_uri_of(self.name)}?mode={'rwc' if create else 'rw'}")
        try:
            if self.transaction(self._is_blank):
                if not create:
                    self.close()
                    self._connect(":memory:")
                self.transaction(self._lay_out, write=True)
            self.patiently(lambda: self.connection.executescript(f"PRAGMA cache_size = -{_CACHE_KIB}; {_SETTINGS}"))
        except BaseException:
            self.close()
            raise

    def close(self) -> None:
        self.connection.close()

    def transaction(self, work: Callable[[], T], write: bool = False) -> T:
        """All of the work or none of it. It is begun again if another process was in the way."""

        def attempt() -> T:
            self.connection.execute("BEGIN EXCLUSIVE" if write else "BEGIN")
            try:
                result = work()
                self.connection.execute("COMMIT")
            except BaseException:
                with suppress(sqlite3.Error):  # What is left undone, the next to open the file undoes.
                    self.connection.rollback()
                raise
            return result

        return self.patiently(attempt)

    def patiently(self, work: Callable[[], T]) -> T:
        deadline = monotonic() + _PATIENCE_SECONDS
        with self._plain_errors():
            while True:
                try:
                    return work()
                except sqlite3.OperationalError as error:
                    if _primary_code(error) != sqlite3.SQLITE_BUSY or monotonic() > deadline:
                        raise

    def rows(self, query: str, values: Sequence[object] = ()) -> list[SqlRow]:
        return self.patiently(lambda: self.connection.execute(query, values).fetchall())

    def paged(self, query: str, values: Mapping[str, object], after: _Key) -> Iterator[SqlRow]:
        """The rows of a query that is ordered by its first column and begins `:after`. No lock is held between rows."""
        while page := self.patiently(lambda: self._page(query, {**values, "after": after})):  # noqa: B023
            for row in page:
                if type(row[0]) is not type(after) or row[0] <= after:
                    raise DamagedError("the archive is damaged: an index is out of order", self.name)
                after = row[0]
                yield row

    def _page(self, query: str, values: Mapping[str, object]) -> list[SqlRow]:
        page, size = [], 0
        cursor = self.connection.execute(f"{query} LIMIT {_PAGE_ROWS}", values)
        try:
            for row in cursor:
                page.append(row)
                size += sum(len(value) for value in row if type(value) is bytes)
                if size > _PAGE_BYTES:
                    break
        finally:
            cursor.close()
        return page

    def _connect(self, uri: str) -> None:
        self.connection = sqlite3.connect(uri, timeout=_BUSY_SECONDS, isolation_level=None, uri=True)
        self.connection.text_factory = lambda text: text.decode(errors="replace")

    def _is_blank(self) -> bool:
        """Refuses all but an archive of this layout, and a database in which nothing was ever stored."""
        application, version, changes = (
            self.connection.execute(f"PRAGMA {name}").fetchone()[0]
            for name in ("application_id", "user_version", "schema_version")
        )
        if application == version == changes == 0 and os.path.getsize(self.name) != 1:  # SQLite takes 1 byte for 0.
            return True
        if application != layout.APPLICATION_ID or version < 1:
            raise MalformedError("archive.foreign", "it is not a gdformat archive", place=self.name)
        if version > layout.VERSION:
            message = f"the archive has layout {version}, and this gdformat knows only {layout.VERSION}; upgrade it"
            raise UnsupportedError("unsupported.layout", message, place=self.name)
        return False

    def _lay_out(self) -> None:
        if self._is_blank():  # Another writer may have been quicker.
            for statement in layout.STATEMENTS:
                self.connection.execute(statement)
            self.connection.execute(f"PRAGMA application_id = {layout.APPLICATION_ID}")
            self.connection.execute(f"PRAGMA user_version = {layout.VERSION}")

    @contextmanager
    def _plain_errors(self) -> Iterator[None]:
        try:
            yield
        except sqlite3.ProgrammingError as error:
            raise MalformedError("usage", str(error), place=self.name) from None
        except (sqlite3.Error, UnicodeDecodeError, OverflowError) as error:
            raise _translated(error).at(self.name) from None


# Only `fullfsync` reaches the disk on macOS.
_SETTINGS = """PRAGMA synchronous = EXTRA; PRAGMA fullfsync = ON;
  PRAGMA trusted_schema = OFF; PRAGMA cell_size_check = ON"""


def _uri_of(name: str) -> str:
    """SQLite takes no host in a URI, so that of a Windows share becomes part of the path."""
    uri = Path(name).absolute().as_uri()
    return uri if uri.startswith("file:///") else uri.replace("file://", "file:////", 1)


def _primary_code(error: Exception) -> int:
    return getattr(error, "sqlite_errorcode", 0) & 0xFF


def _translated(error: Exception) -> GdformatError:
    code = _primary_code(error)
    if code == sqlite3.SQLITE_NOTADB:
        return MalformedError("archive.foreign", "it is not a gdformat archive")
    if code == sqlite3.SQLITE_BUSY:
        return MalformedError("archive.locked", f"another program has kept it locked for {_PATIENCE_SECONDS} s")
    if code == sqlite3.SQLITE_TOOBIG or isinstance(error, OverflowError):
        return LimitError("limit.size", "a certificate or an input is larger than SQLite can store")
    if code in (sqlite3.SQLITE_FULL, sqlite3.SQLITE_IOERR):
        message = f"the disk is full or failing ({error}); the archive keeps all that was acknowledged"
        return MalformedError("file.unwritable", message)
    if code in (sqlite3.SQLITE_CANTOPEN, sqlite3.SQLITE_READONLY, sqlite3.SQLITE_PERM):
        return MalformedError("file.unwritable", f"cannot open or write it: {error}")
    return DamagedError(f"the archive is damaged: {error}")
