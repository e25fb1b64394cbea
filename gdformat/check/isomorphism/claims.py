"""The claims of isomorphism and of a canonical form, for any class.

A mapping or a labelling is checked against the inputs alone. That a code is the canonical one, and that two inputs are
not isomorphic, rest on the class's `code_of`, which derives an input's code from evidence that it checks.
"""

from array import array
from collections.abc import Callable, Sequence
from typing import Any

from msgspec import UNSET

from gdformat.check.mappings import bad_code, check_bijection, differing_pair
from gdformat.check.report import Refuted, Report, Unchecked
from gdformat.check.subproblem import Checker, Checkers
from gdformat.model.isomorphism.answers import by_verb
from gdformat.model.isomorphism.codes import VERSION, parse_code


def colours_of(subject: Any) -> Sequence[int]:
    """An input without colours has the colour 0 throughout."""
    return subject.colours or [0] * subject.n


def not_isomorphism(pair: Sequence[int]) -> Refuted:
    message = "the mapping changes whether {0} and {1} are adjacent"
    return Refuted("answer.not-isomorphism", "/answer/mapping", message, pair)


class Scheme:
    """How one class is checked.

    `code_of(report, input, evidence)` is the canonical code, or None for an input shown to be outside the class.
    `check_encodes(report, input, sections, labelling)` raises unless a code's sections define the relabelled input.
    """

    def __init__(
        self,
        code_of: Callable[[Report, Any, Any], str | None],
        check_encodes: Callable[[Report, Any, list[list[int]], Any], None],
    ) -> None:
        self.code_of = code_of
        self.check_encodes = check_encodes

    def checkers(self, *classes: str) -> Checkers:
        pair: list[Checker] = [self.check_iso, self.check_canon]
        return by_verb(pair, *classes)

    def check_iso(self, report: Report, first: Any, second: Any, answer: Any, witness: Any) -> None:
        with report.claim("isomorphism"):
            if answer.isomorphic is UNSET:
                raise Unchecked("the answer is left open, as it is when both inputs are outside the class")
            if answer.isomorphic:
                if answer.mapping is UNSET:
                    raise Unchecked("the answer has no mapping; `certify` adds one")
                self.check_mapping(first, second, answer.mapping)
                return
            if answer.mapping is not UNSET:
                raise Refuted(
                    "answer.inconsistent", "/answer/mapping", "inputs that are not isomorphic have no mapping"
                )
            self.check_differ(report, first, second, witness)

    def check_differ(self, report: Report, first: Any, second: Any, witness: Any) -> None:
        if witness.first is UNSET or witness.second is UNSET:
            raise Unchecked("the witness lacks the evidence about an input; `certify` adds it")
        one = self._code(report, first, witness.first, "/witness/first", 0)
        other = self._code(report, second, witness.second, "/witness/second", 1)
        if one is None and other is None:
            raise Unchecked("both inputs are outside the class, which does not tell them apart")
        if one == other:
            raise Refuted("answer.isomorphic", "/answer/isomorphic", "the inputs have the same canonical code")

    def check_canon(self, report: Report, subject: Any, answer: Any, witness: Any) -> None:
        class_ = str(report.parameters.class_)
        with report.claim("encodes"):
            if answer.code is UNSET:
                raise Unchecked("the answer has no code, as when the input is outside the class")
            parsed = parse_code(class_, answer.code)
            if parsed is None:
                raise bad_code(f"it must be {class_}:{VERSION}: and lists of integers, in their shortest form")
            if answer.labelling is UNSET:
                raise Unchecked("the answer has no labelling; `certify` adds one")
            self.check_labelling(report, subject, *parsed, answer.labelling)
        if answer.code is UNSET:
            return
        with report.claim("canonical"):
            code = self._code(report, subject, witness, "/witness", 0)
            if code is None:
                raise Refuted("answer.not-member", "/answer/code", "the input is outside the class, so it has no code")
            if code != answer.code:
                shown = code if len(code) <= 200 else code[:200] + "…"
                raise Refuted("answer.not-canonical", "/answer/code", f"the canonical code is {shown}")

    def check_mapping(self, first: Any, second: Any, mapping: Any) -> None:
        check_bijection(mapping, first.n, second.n, "answer.mapping", "/answer/mapping")
        if first.colours or second.colours:
            _check_colours(colours_of(first), colours_of(second), mapping, "/answer/mapping")
        self.check_edges(first, second, mapping)

    def check_edges(self, first: Any, second: Any, mapping: list[int]) -> None:
        if pair := differing_pair(first, second, array("i", mapping)):
            raise not_isomorphism(pair)

    def check_labelling(
        self, report: Report, subject: Any, sections: list[list[int]], colours: list[int], labelling: Any
    ) -> None:
        check_bijection(labelling, subject.n, subject.n, "answer.labelling", "/answer/labelling")
        if colours and len(colours) != subject.n:
            raise Refuted("answer.not-encoded", "/answer/code", f"{len(colours)} colours for {subject.n} vertices")
        if colours or subject.colours:
            _check_colours(colours_of(subject), colours or [0] * subject.n, labelling, "/answer/labelling")
        self.check_encodes(report, subject, sections, labelling)

    def _code(self, report: Report, subject: Any, evidence: Any, pointer: str, about: int) -> str | None:
        try:
            return self.code_of(report, subject, evidence)
        except Refuted as error:
            raise Refuted(error.code, pointer + error.pointer, error.message, error.vertices, about) from None


def _check_colours(colours: Sequence[int], other: Sequence[int], images: Sequence[int], pointer: str) -> None:
    for vertex, image in enumerate(images):
        if colours[vertex] != other[image]:
            message = f"{{0}} has the colour {colours[vertex]}, and its image has {other[image]}"
            raise Refuted("answer.colour", f"{pointer}/{vertex}", message, [vertex])
