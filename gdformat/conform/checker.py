"""A checker's conformance run: its verdict, code and exit status on each fixture."""

import os
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from fnmatch import fnmatchcase
from functools import partial
from pathlib import Path
from threading import Event
from time import monotonic
from typing import Literal

import msgspec

from gdformat.conform.program import LONGEST_LINE, Program, TimedOut, checked_command
from gdformat.conform.report import Case, Finding, Report
from gdformat.engine.schemas import data_folder
from gdformat.model.errors import MalformedError
from gdformat.model.messages import Mention, Message
from gdformat.model.progress import report_progress
from gdformat.model.spelling import respelled
from gdformat.model.verdict import Verdict

DEFAULT_TIMEOUT = 20.0


class _Fixture(msgspec.Struct):
    file: str
    verdict: str
    code: str | None = None
    inputs: tuple[str, ...] = ()
    replayed: bool = False
    input_digests: tuple[str, ...] = ()


class _Manifest(msgspec.Struct):
    fixtures: list[_Fixture]


class _Cause(msgspec.Struct):
    status: str | None = None
    code: str | None = None


class _Said(msgspec.Struct):
    """What is read of a verdict. A checker may give its `code` outright."""

    verdict: Literal["valid", "invalid", "malformed", "undecided"]
    claims: tuple[_Cause, ...] = ()
    error: _Cause | None = None
    code: str | None = None
    inputs: tuple[str, ...] = ()

    def cause(self) -> str | None:
        status = "refuted" if self.verdict == "invalid" else "unchecked"
        cause = self.error or next((claim for claim in self.claims if claim.status == status), _Cause())
        return self.code or cause.code


def conform_checker(
    checker: Sequence[str] | Callable[..., object],
    /,
    *,
    only: Sequence[str] = (),
    codes: bool = True,
    timeout: float = DEFAULT_TIMEOUT,
    jobs: int | None = None,
) -> Report:
    """Test a checker on the fixtures: its verdict, its code and its exit status on each.

    Parameters
    ----------
    checker
        A command, as a list of words, or a function from the paths of a certificate and its inputs to a verdict.
    only
        Patterns, one of which a fixture's path must hold. By default, all fixtures are used.
    codes
        False compares the verdicts alone.
    timeout, jobs
        For a command: its seconds for one fixture, and how many run at once; by default, one a processor.

    Returns
    -------
    A Report, which is true if something was checked and nothing failed. In a test, call its `require()`.

    Examples
    --------
    >>> conform_checker(lambda path, *inputs: {"verdict": "valid"}, only=["modular/"]).counts["wrong-verdict"] > 0
    True

    References
    ----------
    docs/conformance.md gives the protocol and the outcomes.
    """
    folder = data_folder("fixtures")
    fixtures = msgspec.json.decode((folder / "manifest.json").read_bytes(), type=_Manifest).fixtures
    if patterns := [only] if isinstance(only, str) else only:
        patterns = [*patterns, *map(respelled, patterns)]
        fixtures = [each for each in fixtures if any(fnmatchcase(each.file, f"*{pattern}*") for pattern in patterns)]
    if jobs is not None and not 1 <= jobs <= 1024:
        raise MalformedError("usage", Message("{} is from 1 to 1024, not {}", Mention("jobs"), jobs))
    ended = Event()
    command = [] if callable(checker) else checked_command(checker, timeout)
    ask = partial(_call, checker) if callable(checker) else partial(_run, command, float(timeout), ended)

    def case_of(fixture: _Fixture) -> Case:
        began = monotonic()
        said = ask([folder / name for name in (fixture.file, *fixture.inputs)])
        finding = said if isinstance(said, Finding) else _compare(fixture, said, codes)
        group, _, name = fixture.file.rpartition("/")
        return Case(finding.outcome, finding.reason, group=group, name=name, seconds=monotonic() - began)

    report = Report("checker")
    report_progress("testing", 0, len(fixtures))
    pool = ThreadPoolExecutor(int(jobs) if jobs else os.cpu_count())
    try:
        for fixture, case in zip(fixtures, (map if callable(checker) else pool.map)(case_of, fixtures), strict=True):
            report.cases.append(case)
            report.checked |= case.outcome == "passed" and fixture.verdict != "undecided"
            report_progress("testing", len(report.cases), len(fixtures))
    finally:
        ended.set()  # After Ctrl-C, the programs under way are not waited for.
        pool.shutdown(cancel_futures=True)
    return report


def _run(command: list[str], timeout: float, ended: Event, paths: list[Path]) -> _Said | Finding:
    program = Program([*command, *(word for path in paths[1:] for word in ("--input", str(path))), str(paths[0])])
    try:
        program.send(b"", timeout, last=True)
        text = bytearray()
        for line in program.lines(ended):
            text += line[: max(LONGEST_LINE - len(text), 0)]
        status = program.stop()
    except TimedOut:
        return Finding("timed-out", f"it did not end in {timeout:g} s")
    finally:
        program.stop(patient=False)
    if not text.strip() or not 0 <= status <= 3:
        return Finding("crashed", f"{'' if text.strip() else 'with no verdict, '}it {program.last_words()}")
    said = _parse(bytes(text))
    if isinstance(said, _Said) and status != Verdict(said.verdict, ()).exit_status:
        return Finding("wrong-verdict", f"it says {said.verdict}, but {program.last_words()}")
    return said


def _call(function: Callable[..., object], paths: list[Path]) -> _Said | Finding:
    try:
        verdict = function(*paths)
    except NotImplementedError as error:
        return Finding("skipped", str(error))
    except Exception as error:  # noqa: BLE001
        return Finding("crashed", f"it raised {error!r}")
    return _parse(verdict if isinstance(verdict, str | bytes) else msgspec.json.encode(verdict, enc_hook=repr))


def _parse(text: str | bytes) -> _Said | Finding:
    try:
        return msgspec.json.decode(text, type=_Said)
    except (msgspec.DecodeError, UnicodeError, RecursionError) as error:
        return Finding("malformed", f"expected one verdict in JSON, and found {text[:60]!r}: {error}")


def _compare(fixture: _Fixture, said: _Said, codes: bool) -> Finding:
    code = said.cause()
    expected, found = (f"{v} [{c}]" if c else v for v, c in ((fixture.verdict, fixture.code), (said.verdict, code)))
    reason = f"expected {expected}, and found {found}"
    if said.verdict == fixture.verdict and (code == fixture.code or not codes):
        if said.inputs and fixture.input_digests and said.inputs != fixture.input_digests:
            return Finding("wrong-code", f"the input digests are {', '.join(fixture.input_digests)}")
        return Finding("passed")
    if said.verdict == "undecided" and (code or "").startswith("unsupported.") and code != fixture.code:
        return Finding("skipped", reason)
    if (fixture.code or "").startswith("limit.") or (said.verdict == "undecided" and fixture.replayed):
        return Finding("undecided", reason)  # Each checker has its own limits, and need not replay.
    return Finding("wrong-code" if said.verdict == fixture.verdict else "wrong-verdict", reason)
