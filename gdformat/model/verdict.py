"""What the checker says of a certificate."""

from typing import Literal

import msgspec

from gdformat.model.errors import GdformatError, UnsupportedError
from gdformat.model.form import Parameters

Status = Literal["proved", "replayed", "unchecked", "refuted"]
_EXIT_STATUS = {"valid": 0, "invalid": 1, "malformed": 2, "undecided": 3}


class Claim(msgspec.Struct, frozen=True, omit_defaults=True):
    """One named claim. Unless it holds, `code` and `message` say why; `vertices` are numbers in the input."""

    name: str
    status: Status
    code: str | None = None
    pointer: str | None = None
    message: str | None = None
    vertices: tuple[int, ...] = ()


class Fault(msgspec.Struct, frozen=True):
    """Why no claim could be looked at."""

    code: str
    pointer: str
    message: str


class Verdict(msgspec.Struct, frozen=True, omit_defaults=True):
    """True only when the certificate is valid. `inputs` are digests.

    `statement` says in one sentence what was claimed, and `notes` what a reader must also know.
    """

    verdict: Literal["valid", "invalid", "malformed", "undecided"]
    claims: tuple[Claim, ...]
    problem: str | None = None
    parameters: Parameters | None = None
    inputs: tuple[str, ...] = ()
    error: Fault | None = None
    # A factory's value is written even when it is the default.
    statement: str = msgspec.field(default_factory=lambda: "No claim could be looked at.")
    notes: tuple[str, ...] = msgspec.field(default_factory=lambda: ())

    @classmethod
    def of_error(cls, error: GdformatError) -> "Verdict":
        fault = Fault(error.code, error.pointer, error.message)
        return cls("undecided" if isinstance(error, UnsupportedError) else "malformed", (), error=fault)

    @property
    def exit_status(self) -> int:
        return _EXIT_STATUS[self.verdict]

    @property
    def code(self) -> str | None:
        """The code of the error, else of the first refuted claim, else of the first unchecked one."""
        return None if self._cause is None else self._cause.code

    @property
    def reason(self) -> str | None:
        """The message that goes with `code`."""
        return None if self._cause is None else self._cause.message

    @property
    def _cause(self) -> Fault | Claim | None:
        status = "refuted" if self.verdict == "invalid" else "unchecked"
        return self.error or next((claim for claim in self.claims if claim.status == status), None)

    def __bool__(self) -> bool:
        return self.verdict == "valid"

    def __str__(self) -> str:
        given = msgspec.to_builtins(self.parameters) or {}
        subject = ", ".join([self.problem or "", *(f"{key} {value!r}" for key, value in given.items())])
        is_plain = self.verdict == "valid" or not self.claims or isinstance(self, OpenVerdict)
        said = self.statement if is_plain else f"It is claimed that {self.statement[0].lower()}{self.statement[1:]}"
        lines = [f"{self.verdict}: {said}", *(f"  note: {note}" for note in self.notes)]
        lines += [f"  problem {subject}"] * bool(subject)
        lines += [f"  input {digest}" for digest in self.inputs]
        for claim in self.claims:
            lines.append(f"  {claim.name}: {claim.status}")
            if claim.code:
                lines.append(_explain(claim.code, claim.pointer, claim.message))
        if self.error:
            lines.append(_explain(self.error.code, self.error.pointer, self.error.message))
        return "\n".join(line if line.isprintable() else "".join(map(_printable, line)) for line in lines)


class OpenVerdict(Verdict, frozen=True):
    """That on a certificate which leaves its question open, so that its statement is no claim."""


class RefutedError(GdformatError):
    """An answer that was to be certified is wrong; `verdict` says why."""

    exit_status = 1

    def __init__(self, verdict: Verdict) -> None:
        claim = next(claim for claim in verdict.claims if claim.status == "refuted")
        super().__init__(claim.code or "", claim.message or "", pointer=claim.pointer or "")
        self.verdict = verdict


def _explain(code: str, pointer: str | None, message: str | None) -> str:
    return f"    {message} [{code}{f' at {pointer}' if pointer else ''}]"


def _printable(character: str) -> str:
    return character if character.isprintable() else repr(character)[1:-1]
