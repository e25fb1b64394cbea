"""An archive, from Python."""

import os
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from numbers import Integral
from typing import Any, Self

from msgspec.structs import replace

from gdformat import __version__
from gdformat.archive import DamagedError, Listing, Row, Selection, Store
from gdformat.archive.selection import is_digest
from gdformat.check.certificate import check_with_inputs
from gdformat.engine.admission import admit, recheck, require_other_file
from gdformat.engine.keywords import read_options, speaks_python
from gdformat.engine.lookup import selections_about
from gdformat.engine.sources import reading_for, take
from gdformat.formats import ReadOptions
from gdformat.formats.output import atomic_output
from gdformat.model.decode import decode
from gdformat.model.errors import GdformatError
from gdformat.model.limits import DEFAULT_LIMITS, Limits
from gdformat.model.verdict import Verdict
from gdformat.results.catalogue import hand_out

_BATCH = 2000


class Archive:
    """Verified certificates in one SQLite file, which is made if it is not there. `archive[digest]` reads one."""

    @speaks_python
    def __init__(self, path: str | os.PathLike[str], *, create: bool = True, limits: Limits = DEFAULT_LIMITS) -> None:
        self._store = Store(path, create)
        self._limits = limits

    @speaks_python
    def add(self, certificate: object, /, *inputs: object, **options: object) -> str:
        """Verify and store a certificate, and return its digest. Raises `RefutedError` for an invalid one."""
        row, verdict = self._admitted(certificate, inputs, options)
        self._write([(row, verdict)])
        return row.name

    @speaks_python
    def add_all(self, certificates: Iterable[object], /) -> int:
        """The same for many, far faster; returns how many were new. Those before an error are stored."""
        new = 0
        remaining = iter(certificates)
        while True:
            rows = []
            try:
                for certificate in islice(remaining, _BATCH):
                    rows.append(self._admitted(certificate, (), {}))
            finally:
                new += self._write(rows)
            if len(rows) < _BATCH:
                return new

    @speaks_python
    def list(
        self,
        *,
        problem: str | None = None,
        class_: str | None = None,
        answer: bool | int | str | None = None,
        size: int | range | None = None,
        input: object = None,
    ) -> Iterator[Listing]:
        """What is recorded of each certificate that fits, in the order of digests. `input` may be a digest."""
        return chain.from_iterable(map(self._store.listings, self._selections(problem, class_, answer, size, input)))

    @speaks_python
    def export(self, path: str | os.PathLike[str], /, **filters: Any) -> None:
        """Write the certificates that `list` would name as JSON Lines, whole or not at all."""
        require_other_file(path, self._store.name)
        with atomic_output(path) as file:
            for stored in chain.from_iterable(map(self._store.certificates, self._selections(**filters))):
                file.write(self._store.text_of(stored) + b"\n")

    @speaks_python
    def verify(self) -> dict[str, Verdict]:
        """Recheck everything. Returns the verdicts that are not valid, by digest; raises if the file is damaged."""
        for fault in self._store.faults():
            raise DamagedError(f"the archive is damaged: {fault}", self._store.name)
        failures = {}
        for stored in self._store.scan():
            try:
                verdict = recheck(stored, self._limits)
            except GdformatError as error:
                verdict = Verdict.of_error(error)
            if not verdict:
                failures[stored.row.name] = verdict
        return failures

    def __getitem__(self, digest: str) -> Any:
        """A certificate or an input, as `read` gives it. The beginning of its digest will do."""
        text = self._store.get(digest)
        if text is None:
            raise KeyError(digest)
        return hand_out(decode(text, self._limits), self._limits)

    def __contains__(self, digest: str) -> bool:
        return self._store.get(digest) is not None

    def __iter__(self) -> Iterator[str]:
        return (listing.digest for listing in self.list())

    def __len__(self) -> int:
        return self._store.count()

    def close(self) -> None:
        self._store.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def _write(self, rows: Sequence[tuple[Row, str]]) -> int:
        return self._store.add(rows, __version__)

    def _admitted(self, certificate: object, inputs: Iterable[object], options: dict[str, object]) -> tuple[Row, str]:
        document = take(certificate, ReadOptions(format="json", limits=self._limits)).document
        how = reading_for(document, read_options(options, self._limits))
        supplied = [take(source, how).document for source in inputs]
        verdict, matched = check_with_inputs(document, supplied, self._limits, how.strict)
        return admit(document, matched, verdict), verdict.verdict

    def _selections(
        self, problem: Any = None, class_: Any = None, answer: object = None, size: Any = None, input: object = None
    ) -> Sequence[Selection]:
        if answer is not None:
            answer = ("yes" if answer else "no") if isinstance(answer, bool) else str(answer)
        sizes = range(int(size), int(size) + 1) if isinstance(size, Integral) else size
        selection = Selection(problem=problem, class_=class_, answer=answer, size=sizes)
        if input is None or (isinstance(input, str) and is_digest(input)):
            return [replace(selection, input=input)]
        how = ReadOptions(limits=self._limits, keeps_contents=True)
        return tuple(selections_about(self._store, selection, take(input, how).document, how))
