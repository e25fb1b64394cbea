"""What can be put into an archive and asked of it. Rows are added, and never removed."""

import os
from collections.abc import Iterator, Sequence
from hashlib import sha256

import msgspec

from gdformat.archive import layout
from gdformat.archive.database import Database, SqlRow
from gdformat.archive.rows import DamagedError, Row, Stored, as_document, checksum_of, digest_name
from gdformat.archive.selection import Listing, Selection, digest_range
from gdformat.model.answer import UNDECIDED
from gdformat.model.errors import MalformedError

# A row that is there is left alone, unless it is damaged or was undecided and is now valid.
_ADD_INPUT = """INSERT INTO inputs (digest, kind, size, body) VALUES (?, ?, ?, ?)
  ON CONFLICT (digest) DO UPDATE SET (kind, size, body) = (excluded.kind, excluded.size, excluded.body)
  WHERE (kind, size, body) != (excluded.kind, excluded.size, excluded.body)"""
_CONTENT = "problem, parameters, answer, body, first_input, second_input"
_NEW_CONTENT = ", ".join(f"excluded.{column}" for column in _CONTENT.split(", "))
_ADD_CERTIFICATE = f"""INSERT INTO certificates
  (digest, problem, parameters, answer, body, verdict, checker, checksum, first_input, second_input)
  VALUES (?, ?, ?, ?, ?, ?, ?, ?, (SELECT id FROM inputs WHERE digest = ?), (SELECT id FROM inputs WHERE digest = ?))
  ON CONFLICT (digest) DO UPDATE
  SET ({_CONTENT}, verdict, checker, checksum) = ({_NEW_CONTENT}, excluded.verdict, excluded.checker, excluded.checksum)
  WHERE ({_CONTENT}) IS NOT ({_NEW_CONTENT}) OR (verdict != 'valid' AND excluded.verdict = 'valid')"""


def _bytes(column: str) -> str:
    """Whatever damage has made of it."""
    return f"CAST(coalesce({column}, '') AS BLOB)"


_STORED = f"""{_bytes("c.digest")}, c.problem, c.parameters, c.answer, {_bytes("c.body")}, c.verdict, c.checker,
  c.checksum, a.digest, a.kind, a.size, {_bytes("a.body")}, b.digest, b.kind, b.size, {_bytes("b.body")},
  c.second_input"""
_LISTED = "c.digest, c.problem, c.parameters, c.answer, a.size, a.digest, b.digest, c.verdict, c.checker"
_DECIDED = f"""SELECT {_STORED} FROM {layout.JOINED}
  WHERE c.first_input = (SELECT id FROM inputs WHERE digest = ?) AND b.digest IS ?
  AND c.problem = ? AND c.verdict = 'valid' AND c.answer != '{UNDECIDED}' ORDER BY c.id"""


class Store:
    def __init__(self, path: str | os.PathLike[str], create: bool = False) -> None:
        self._database = Database(path, create)
        self.name = self._database.name

    def close(self) -> None:
        self._database.close()

    def add(self, rows: Sequence[tuple[Row, str]], checker: str) -> int:
        """Store rows with their verdicts, all or none, on the disk before this returns. Returns how many are new."""
        checksums = {verdict: checksum_of(verdict, checker) for verdict in ("valid", "undecided")}
        inputs = [part for row, _ in rows for part in row.inputs]
        certificates = [
            (
                *(row.digest, row.problem, row.parameters, row.answer, row.body, verdict, checker, checksums[verdict]),
                *(row.inputs[0][0], row.inputs[1][0] if len(row.inputs) > 1 else None),
            )
            for row, verdict in rows
        ]
        connection = self._database.connection

        def insert() -> int:
            before = self._last_id()
            connection.executemany(_ADD_INPUT, inputs)
            connection.executemany(_ADD_CERTIFICATE, certificates)
            return self._last_id() - before

        return self._database.transaction(insert, write=True) if rows else 0

    def count(self) -> int:
        return int(self._database.rows("SELECT count(*) FROM certificates")[0][0])

    def listings(self, selection: Selection) -> Iterator[Listing]:
        """In the order of their digests."""
        return map(self._listing, self._selected(_LISTED, selection))

    def certificates(self, selection: Selection) -> Iterator[Stored]:
        """In the order of their digests, which does not depend on how the archive came about."""
        return map(_stored, self._selected(_STORED, selection))

    def scan(self) -> Iterator[Stored]:
        """Every certificate, without the help of an index."""
        query = f"SELECT c.id, {_STORED} FROM {layout.JOINED} WHERE c.id > :after ORDER BY c.id"
        return (_stored(row[1:]) for row in self._database.paged(query, {}, -(2**63)))

    def get(self, digest: str) -> bytes | None:
        """The canonical bytes of the one certificate or input whose digest begins so."""
        ends = digest_range(digest)
        found = self._database.rows(
            f"SELECT {_STORED} FROM {layout.JOINED} WHERE c.digest BETWEEN ? AND ? LIMIT 2", ends
        )
        query = f"SELECT digest, {_bytes('body')} FROM inputs WHERE digest BETWEEN ? AND ? LIMIT 2"
        inputs = self._database.rows(query, ends)
        if len(found) + len(inputs) > 1:
            raise MalformedError("usage", f"several digests begin with {digest}; give more digits", place=self.name)
        if found:
            return self.text_of(_stored(found[0]))
        if inputs and sha256(inputs[0][1]).digest() != inputs[0][0]:
            raise DamagedError("it does not match its digest", f"{self.name}, {digest}")
        return as_document(inputs[0][1]) if inputs else None

    def text_of(self, stored: Stored) -> bytes:
        try:
            return stored.text()
        except DamagedError as error:
            raise error.at(f"{self.name}, {stored.row.name}") from None

    def decided(self, problem: str, questions: Sequence[Sequence[bytes]]) -> list[list[Stored]]:
        """For each list of input digests, the valid certificates that settle the problem, with any parameters."""
        execute = self._database.connection.execute

        def look_up(digests: Sequence[bytes]) -> list[Stored]:
            rows = execute(_DECIDED, (digests[0], digests[1] if len(digests) > 1 else None, problem))
            return list(map(_stored, rows))

        return self._database.transaction(lambda: [look_up(digests) if digests else [] for digests in questions])

    def faults(self) -> list[str]:
        """What is wrong with the file as a whole, apart from what each certificate shows."""
        rows = self._database.rows
        faults = [" ".join(text.split()) for (text,) in rows("PRAGMA integrity_check(10)") if text != "ok"]
        if not set(layout.STATEMENTS) <= {text for (text,) in rows("SELECT sql FROM sqlite_master")}:
            faults.append(f"its tables are not those of layout {layout.VERSION}")
        if faults:
            return faults
        unused = """SELECT count(*) FROM inputs AS i
          WHERE NOT EXISTS (SELECT 1 FROM certificates WHERE first_input = i.id)
          AND NOT EXISTS (SELECT 1 FROM certificates WHERE second_input = i.id)"""
        if rows("SELECT coalesce(max(id), 0) - count(*) FROM certificates")[0][0] or rows(unused)[0][0]:
            faults.append("certificates are missing from it")
        return faults

    def _last_id(self) -> int:
        return int(self._database.connection.execute("SELECT coalesce(max(id), 0) FROM certificates").fetchone()[0])

    def _selected(self, columns: str, selection: Selection) -> Iterator[SqlRow]:
        condition, values = selection.as_sql()
        key = "c.digest" if selection.input is None else "+c.digest"  # Then the inputs' indexes serve better.
        query = f"SELECT {columns} FROM {layout.JOINED} WHERE {key} > :after AND {condition} ORDER BY {key}"
        return self._database.paged(query, values, b"")

    def _listing(self, row: SqlRow) -> Listing:
        digest, problem, parameters, answer, size, first, second, verdict, checker = row
        try:
            inputs = tuple(map(digest_name, [first] if second is None else [first, second]))
            fields = (
                digest_name(digest),
                problem,
                msgspec.json.decode(parameters),
                answer,
                size,
                inputs,
                verdict,
                checker,
            )
            return msgspec.convert(dict(zip(Listing.__struct_fields__, fields, strict=True)), Listing)
        except (msgspec.DecodeError, TypeError, AttributeError):
            raise DamagedError("its row is damaged", f"{self.name}, {digest_name(digest)}") from None


def _stored(values: SqlRow) -> Stored:
    inputs = (values[8:12],) if values[16] is None else (values[8:12], values[12:16])
    return Stored(Row(values[0], values[1], values[2], values[3], values[4], inputs), *values[5:8])
