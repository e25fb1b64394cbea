"""Putting one question to a solver: a program on the line protocol, or a Python function."""

import re
import traceback
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from copy import deepcopy
from itertools import chain

import msgspec

from gdformat.conform.instances import Subject
from gdformat.conform.judge import finding_of_error
from gdformat.conform.program import LONGEST_LINE, Program, TimedOut
from gdformat.conform.report import Finding
from gdformat.conform.trials import document_of
from gdformat.engine.certified import CertificateHolder
from gdformat.formats import WRITE_FORMATS, holds_many, serialize
from gdformat.formats.answers import Lines, Outline, outline_of_object, read_outline, tool_of_object
from gdformat.formats.answers.rank_dot import CLOSING_LOG
from gdformat.model.errors import GdformatError, MalformedError
from gdformat.model.limits import Limits
from gdformat.model.messages import Flag, Mention, Message

Reply = tuple[bytes | Outline | Finding, str]  # JSON, an imported tree, or why there is neither; and the text.
SENT_FORMATS = (*WRITE_FORMATS, "tww")  # The last is PACE's format, under its header for twin-width.
PACE_TOOLS = ("td", "td-exact")  # They read one graph to its end, and their answer ends with their output.
_LIMITS = Limits(size=LONGEST_LINE - 1)
_SKIPPED = re.compile(rb"\s*skipped\b:?(.*)", re.DOTALL)


class ProgramSolver:
    def __init__(self, command: Sequence[str], tool: str | None, to: str, fresh: bool, timeout: float) -> None:
        self.history: list[Subject] = []  # All that the last process was sent.
        self._command = command
        self._tool = tool
        self._to = to
        self._fresh = fresh
        self._timeout = timeout
        self._program: Program | None = None

    def ask(self, inputs: Sequence[Subject]) -> Reply:
        text = b"".join(_text_of(item, self._to) for item in inputs)
        if self._program is None:
            self._program, self.history = Program(self._command, prompted=self._tool == "td"), []
        program = self._program
        self.history += inputs
        program.send(text, self._timeout, last=self._fresh)
        heard = bytearray()
        try:
            answer = _read_answer(_recorded(program.lines(), heard), self._tool)
        except TimedOut:
            hint = (
                ""
                if self._fresh
                else Message("; a program must flush each answer, or be run with {}", Flag("fresh", True))
            )
            answer = Finding("timed-out", f"no whole answer in {self._timeout:g} s{hint}")
            program.stop(patient=False)
        except KeyboardInterrupt:
            program.stop(patient=False)
            raise
        is_whole = self._tool in PACE_TOOLS and heard.strip() and program.ended and not program.stop()
        if program.ended and isinstance(answer, Finding) and answer.outcome != "skipped" and not is_whole:
            hint = (
                Message("; {} starts it for each input", Flag("fresh", True))
                if not program.stop() and self.history != list(inputs)
                else ""
            )
            answer = Finding("crashed", f"before a whole answer, it {program.last_words()}{hint}")
        if self._fresh or (isinstance(answer, Finding) and answer.outcome != "skipped"):
            self.restart()
        return answer, heard.decode(errors="replace").strip()

    def restart(self) -> None:
        program, self._program = self._program, None
        if program is not None:
            program.stop()


class FunctionSolver:
    def __init__(self, function: Callable[..., object], tool: str | None) -> None:
        self.history: list[Subject] = []
        self._function = function
        self._tool = tool

    def ask(self, inputs: Sequence[Subject]) -> Reply:
        self.history = list(inputs)
        try:
            answer = self._function(*deepcopy(inputs))
        except NotImplementedError as error:
            return Finding("skipped", str(error)), ""
        except Exception as error:  # noqa: BLE001
            where = traceback.extract_tb(error.__traceback__)[-1]
            return Finding("crashed", f"it raised {error!r} at {where.filename}, line {where.lineno}"), ""
        answer = answer._certified.to_bytes() if isinstance(answer, CertificateHolder) else answer
        if getattr(answer, "shape", None) == () and hasattr(answer, "item"):  # numpy's True and False.
            answer = answer.item()
        text = ""
        with suppress(RecursionError):  # Nested lists may be too deep to print.
            text = answer.decode(errors="replace") if isinstance(answer, bytes) else str(answer)
        tool = self._tool or tool_of_object(answer)
        try:
            if isinstance(answer, str | bytes):
                whole = answer if isinstance(answer, bytes) else answer.encode(errors="replace")
                return _read_answer(iter(whole.splitlines() if tool else [whole]), tool), text
            return (outline_of_object(answer, tool, _LIMITS) if tool else msgspec.json.encode(answer)), text
        except GdformatError as error:
            return finding_of_error(error), text
        except (TypeError, ValueError, RecursionError) as error:
            return Finding("malformed", str(error)), text

    def restart(self) -> None:
        pass


def has_end_mark(format: str) -> bool:
    return format != "tww" and holds_many(format)


def _text_of(item: Subject, format: str) -> bytes:
    text, lost = serialize(document_of(item), "pace" if format == "tww" else format)
    if lost:
        raise MalformedError("usage", Message("{}: {}", Mention("to"), lost))
    return text.replace(b"p tw ", b"p tww ", 1) if format == "tww" else text


def _recorded(lines: Iterator[bytes], heard: bytearray) -> Iterator[bytes]:
    for line in lines:
        heard += line[: max(10_000 - len(heard), 0)]
        yield line


def _read_answer(lines: Iterator[bytes], tool: str | None) -> bytes | Outline | Finding:
    def is_log(line: bytes) -> bool:
        return tool == "rank-dot" and CLOSING_LOG.fullmatch(line.decode(errors="replace").rstrip()) is not None

    first = next((line for line in lines if line.strip() and not is_log(line)), None)
    if first is not None and (skipped := _SKIPPED.match(first)):
        return Finding("skipped", skipped[1].decode(errors="replace").strip()[:200])
    try:
        answer = first if first is None or tool is None else read_outline(Lines(chain([first], lines), _LIMITS), tool)
    except GdformatError as error:
        return Finding("malformed", f"{error} [{error.code}]")
    return Finding("malformed", "the answer is empty") if answer is None else answer
