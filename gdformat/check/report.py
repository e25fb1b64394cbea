"""How a problem's checker records the status of each claim.

    with report.claim("proper"):
        ...  # Raise Refuted or Unchecked; reaching the end proves the claim.

A claim that is never entered stays unchecked, so a checker that returns early cannot make a certificate valid.

A step of a replay is about a microsecond, and holds at most about 32 bytes. Counting steps also reports progress, and
is where Ctrl-C takes effect in a compiled loop.
"""

from collections.abc import Iterable, Sequence
from types import TracebackType
from typing import TYPE_CHECKING, Self

from gdformat.model.document import Document
from gdformat.model.form import Parameters
from gdformat.model.limits import Limits
from gdformat.model.messages import Flag, Mention, Message
from gdformat.model.names import show_vertex, show_vertices
from gdformat.model.progress import report_progress
from gdformat.model.provenance import axis_words, is_transposed
from gdformat.model.verdict import Claim

if TYPE_CHECKING:
    from gdformat.model.proofs.cnf import Cnf

_STEPS_BETWEEN_REPORTS = 1 << 15
_DEPENDS = "it rests on a claim that is not established"


class Refuted(Exception):
    """The claim is false (`answer.*`) or its hint fails (`witness.*`).

    In the message, {0} to {3} stand for the names of the first vertices, which belong to input number `about`, and
    {all} for all of them. So users' text never goes into the message itself. {row}, {rows}, {column} and {columns}
    stand for the user's own words, which are swapped if the matrix was transposed.
    """

    def __init__(self, code: str, pointer: str, message: str, vertices: Iterable[int] = (), about: int = 0) -> None:
        self.code = code
        self.pointer = pointer
        self.message = message
        self.vertices = tuple(vertices)
        self.about = about


class Unchecked(Exception):
    """The certificate gives no means to decide the claim."""

    def __init__(self, message: str, code: str = "unchecked.no-witness") -> None:
        self.code = code
        self.message = message


class Report:
    def __init__(
        self,
        claims: Sequence[str],
        inputs: Sequence[Document],
        parameters: Parameters,
        limits: Limits,
        proofs_only: bool = False,
    ) -> None:
        self.proofs_only = proofs_only
        self.formula: Cnf | None = None  # The last that a proof was checked against.
        self.parameters = parameters
        self.limits = limits
        self._names = claims
        self._inputs = inputs
        self._claims: dict[str, Claim] = {}
        self._current = ""
        self._steps = 0
        self._is_replayed = False
        self._quiet_until = -1  # The count of steps beyond which the budget is next tested, and progress shown.
        self._first_stock = min(_STEPS_BETWEEN_REPORTS, limits.steps)  # That count when a claim is entered.

    def claim(self, name: str) -> Self:
        self._current = name
        self._steps = 0
        self._is_replayed = False
        self._quiet_until = self._first_stock
        report_progress("checking")
        return self

    def spend(self, steps: int) -> None:
        """Count steps of a replay, before taking them. The claim can then be `replayed` at best."""
        if not self._is_replayed:
            if self.proofs_only:
                raise Unchecked(Message("only a replay could confirm it, and {} asks for more", Mention("proof", True)))
            self._is_replayed = True
        self._steps += steps
        if self._steps > self._quiet_until:
            self._take_stock("replaying")

    def charge(self, steps: int) -> None:
        """Count steps that search for nothing, such as building a formula. The claim can still be `proved`."""
        self._steps += steps
        if self._steps > self._quiet_until:
            self._take_stock("checking")

    def _take_stock(self, doing: str) -> None:
        if self._steps > self.limits.steps:
            message = Message(
                "{} it takes over {:,} steps; {} raises the budget", doing, self.limits.steps, Flag("max_steps")
            )
            raise Unchecked(message, "unchecked.budget")
        self._quiet_until = min(self._steps + _STEPS_BETWEEN_REPORTS, self.limits.steps)
        report_progress(f"{doing} `{self._current}`, within --max-steps", self._steps, self.limits.steps)

    def advance(self, done: int, total: int) -> None:
        """Say how far long work is, whose steps are counted already or not at all."""
        report_progress(f"checking `{self._current}`", done, total)

    def holds(self, name: str) -> bool:
        return name in self._claims and self._claims[name].status in ("proved", "replayed")

    def claims(self) -> tuple[Claim, ...]:
        claims = []
        for name in self._names:
            claims.append(self._claims.get(name) or Claim(name, "unchecked", "unchecked.depends", None, _DEPENDS))
        return tuple(claims)

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, trace: TracebackType | None) -> bool:
        name = self._current
        if error is None:
            self._claims[name] = Claim(name, "replayed" if self._is_replayed else "proved")
        elif isinstance(error, Unchecked):
            self._claims[name] = Claim(name, "unchecked", error.code, None, error.message)
        elif isinstance(error, Refuted):
            subject = self._inputs[error.about]
            names = [show_vertex(subject, vertex) for vertex in error.vertices[:4]]
            words = axis_words(is_transposed(subject))
            message = error.message.format(*names, all=show_vertices(subject, error.vertices), **words)
            self._claims[name] = Claim(name, "refuted", error.code, error.pointer, message, error.vertices)
        else:
            return False
        return True
