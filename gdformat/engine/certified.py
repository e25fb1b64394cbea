"""A certificate with what a run knows of it."""

from collections.abc import Sequence

from msgspec.structs import replace

from gdformat.check.certificate import check_certificate, verdict_of
from gdformat.model.answer import Answer
from gdformat.model.caching import cached_property
from gdformat.model.canonical import canonical_bytes, input_digest
from gdformat.model.certificate import Certificate, Reference, is_by_digest, problem_of, working_input
from gdformat.model.input import Input
from gdformat.model.limits import WIDEST_LIMITS, Limits
from gdformat.model.verdict import Claim, Verdict


class Certified:
    recalled = False  # Whether it came from an archive instead of a solver.
    notes: Sequence[str] = ()  # On how an answer was matched to its input.

    def __init__(
        self,
        certificate: Certificate,
        limits: Limits,
        given: Sequence[Input] = (),
        claims: tuple[Claim, ...] | None = None,
        decided: bool = True,
        advice: str | None = None,
    ) -> None:
        self.certificate = certificate
        self.limits = limits
        self.claims = claims  # None if the checker has not run.
        self.decided = decided
        self.advice = advice  # Why the search gave up, unless it was for time.
        if given:
            self.inputs = given

    @cached_property
    def inputs(self) -> Sequence[Input]:
        """As the problem works on them; none if they are named by digest."""
        if is_by_digest(self.certificate):
            return []
        form = problem_of(self.certificate.problem, self.certificate.parameters).form
        return [Input(working_input(form.kinds, part, self.limits)) for part in self.certificate.inputs]

    @cached_property
    def verdict(self) -> Verdict:
        """The checker runs now if it has not yet."""
        if self.claims is None:
            return check_certificate(self.certificate, limits=self.limits)
        return verdict_of(self.certificate, self.claims, self.notes)

    @property
    def answer(self) -> Answer:
        answer: Answer = self.certificate.answer
        return answer

    @property
    def outcome(self) -> str:
        return self.answer.outcome

    def to_bytes(self, by_digest: bool = False) -> bytes:
        certificate = self.certificate
        if by_digest:
            inputs = [
                part if isinstance(part, Reference) else Reference("reference", input_digest(part))
                for part in certificate.inputs
            ]
            certificate = replace(certificate, inputs=inputs)
        return canonical_bytes(certificate)

    def __reduce__(self) -> tuple[object, ...]:
        """The certificate travels as its text: pickle does not know the classes of all witnesses."""
        state = {name: value for name, value in vars(self).items() if name != "certificate"}
        return _unpickled, (self.to_bytes(), self.limits), state


class CertificateHolder:
    """What the engine knows of a Result, which it takes wherever a certificate goes."""

    def __init__(self, certified: Certified) -> None:
        self._certified = certified


def _unpickled(text: bytes, limits: Limits) -> Certified:
    from gdformat.model.decode import decode

    certificate = decode(text, WIDEST_LIMITS)
    assert isinstance(certificate, Certificate)
    return Certified(certificate, limits)
