"""What the solving functions return. Each subject adds a class for each kind of answer."""

from collections.abc import Hashable, Sequence
from typing import TYPE_CHECKING, Any, TypeVar

from msgspec import UNSET, UnsetType

from gdformat.engine.certified import CertificateHolder
from gdformat.engine.keywords import in_python_terms
from gdformat.model.caching import cached_property
from gdformat.model.errors import MalformedError
from gdformat.model.input import Input
from gdformat.model.provenance import is_transposed
from gdformat.model.verdict import Verdict
from gdformat.results.tables import Rows
from gdformat.results.view import View

T = TypeVar("T")
_LONGEST_VALUE = 400
_LONGEST_REPR = 60


class Result(CertificateHolder):
    """A certificate. The fields of its answer are attributes, in the caller's names; an absent one is None.

    The result of a yes-or-no question is true or false, and raises ValueError if the question was left open.
    """

    @property
    def problem(self) -> str:
        """The problem's name in the format, such as "recognition"."""
        return self._certified.certificate.problem

    @cached_property
    def verdict(self) -> Verdict:
        """What the checker says. It runs now if it has not yet."""
        return in_python_terms(self._certified.verdict)

    @cached_property
    def answer(self) -> dict[str, Any]:
        """All the answer's fields."""
        return {name: getattr(self, name) for name in self._record.__struct_fields__}

    def to_json(self, *, by_digest: bool = False) -> str:
        """The certificate in canonical form; `by_digest` names the inputs instead of holding them."""
        return self._certified.to_bytes(by_digest).decode()

    @cached_property
    def _record(self) -> Any:
        """The answer as it is stored. A subclass narrows its type."""
        return self._certified.certificate.answer

    @property
    def _input(self) -> Input | None:
        """None in a certificate by digest, whose vertices then go by their numbers."""
        return next(iter(self._certified.inputs), None)

    @property
    def _is_transposed(self) -> bool:
        return self._input is not None and is_transposed(self._input.document)

    def _named(self, numbers: Sequence[int], which: int = 0, columns: bool = False) -> list[Hashable]:
        inputs = self._certified.inputs
        try:
            return (inputs[which].of_columns if columns else inputs[which].of)(numbers) if inputs else list(numbers)
        except IndexError:
            raise MalformedError("form.range", "the answer names a vertex that its input lacks") from None

    def _by_name(self, values: Sequence[T], columns: bool = False) -> dict[Hashable, T]:
        """From a list with an entry for each vertex."""
        return dict(zip(self._named(range(len(values)), 0, columns), values, strict=True))

    def __bool__(self) -> bool:
        decision = self._certified.answer.decision
        if decision is UNSET:
            raise ValueError("the question is undecided, so the result is neither true nor false")
        return decision is not False

    @property
    def _vertices(self) -> Sequence[Hashable]:
        return self._input.names if self._input else ()

    def _view(self) -> View | None:
        """The tree or the model that the answer gives, if any."""
        return next((value for value in self.answer.values() if isinstance(value, View)), None)

    def _table(self) -> Rows:
        """For `--to csv`; nothing if the answer is only facts."""
        return view._table() if (view := self._view()) else []

    def _csv(self) -> bytes | None:
        from gdformat.formats.tables.writers import csv_of

        return csv_of(self._table()) or None

    def __reduce__(self) -> tuple[object, ...]:
        return type(self), (self._certified,)

    def __repr__(self) -> str:
        parameters = self._certified.certificate.parameters
        subject = f"{self.problem} {parameters.class_}" if parameters and parameters.class_ else self.problem
        try:
            fields = [f"{name}={_brief(value)}" for name, value in self.answer.items() if value is not None]
        except MalformedError as error:
            fields = [error.message]
        return f"<gdformat {subject}: {', '.join(fields) or 'undecided'}>"

    def _repr_svg_(self) -> str:
        from gdformat.engine.pictures import WRITERS, picture_of_result

        return WRITERS["svg"](picture_of_result(self._certified))

    def __str__(self) -> str:
        return f"{self._summary()}\n{self.verdict}"

    def _summary(self) -> str:
        lines = []
        for name, value in self.answer.items():
            if value is None:
                continue
            text = ("yes" if value else "no") if isinstance(value, bool) else _text_of(value)
            if "\n" in text:
                lines += [f"{name}:", *(f"  {line}" for line in text.split("\n"))]
            else:
                lines.append(f"{name}: {text[:_LONGEST_VALUE]}{' …' if len(text) > _LONGEST_VALUE else ''}")
        return "\n".join(lines)


if TYPE_CHECKING:

    class SomeResult(Result):
        """A result whose class is known only at run time, so that a type checker accepts any field of it."""

        def __getattr__(self, name: str) -> Any: ...

else:
    SomeResult = Result


Results = dict[str, type[Result]]  # A subject's, by `Problem.key`.


def given(value: T | UnsetType) -> T | None:
    return None if value is UNSET else value


def _text_of(value: object) -> str:
    try:
        return value._summary() if isinstance(value, Result) else str(value)
    except ValueError:  # Python prints no integer of over 4,300 digits.
        return "(numbers too long to show)"


def _brief(value: object) -> str:
    text = repr(value) if isinstance(value, Input | Result) else _text_of(value)
    text = text if text.isprintable() else repr(text)
    return text if len(text) <= _LONGEST_REPR else text[: _LONGEST_REPR - 1] + "…"
