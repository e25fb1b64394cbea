"""Python's side of the flags: the keywords that the functions take, and messages that name them."""

from collections.abc import Callable, Collection, Hashable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import wraps
from numbers import Integral
from typing import Any, ParamSpec, SupportsFloat, SupportsIndex, TypedDict, TypeVar

from msgspec.structs import replace

from gdformat.formats import ReadOptions
from gdformat.formats.colours import PythonColours
from gdformat.model.errors import GdformatError, MalformedError
from gdformat.model.form import Dependence
from gdformat.model.limits import Limits
from gdformat.model.messages import in_python
from gdformat.model.spelling import respelled, suggestion
from gdformat.model.verdict import RefutedError, Verdict

P = ParamSpec("P")
T = TypeVar("T")
_NOT_KEYWORDS = {
    "limits",
    "kinds",
    "depends_on",
    "python_colours",
    "keeps_contents",
    "seen",
    "bare",
    "keeps_text",
}
READING_KEYWORDS = frozenset(ReadOptions.__struct_fields__) - _NOT_KEYWORDS


class Keywords(TypedDict, total=False):
    """What the solving functions take, for type checkers and editors."""

    verify: bool
    limits: Limits
    format: str | None
    directed: bool | None
    strict: bool
    encoding: str | None
    delimiter: str | None
    header: bool | None
    row_names: bool | None
    transpose: bool
    comments: str | None
    columns: Sequence[Hashable] | None
    ignore_columns: Sequence[Hashable] | None
    edge_if: Hashable | None
    group: Hashable | None
    skip: SupportsIndex
    sheet: str | int | None
    colour_attribute: str | None
    color_attribute: str | None
    edge_colour_attribute: str | SupportsIndex | None
    edge_color_attribute: str | SupportsIndex | None
    multigraph: bool
    colours: SupportsIndex | None
    colors: SupportsIndex | None
    leaves: SupportsIndex | None
    formula: str | None
    time_limit: SupportsFloat | None
    effort: SupportsIndex | None
    seed: SupportsIndex | None
    memory_limit: SupportsIndex | None
    method: str | None
    tree: object
    count: bool | None
    unweighted: bool | None
    linear: bool | None
    proof: bool | None


def read_options(
    keywords: Mapping[str, object], limits: Limits, kinds: tuple[str, ...] = (), depends_on: tuple[Dependence, ...] = ()
) -> ReadOptions:
    given = _normalised(keywords)
    for name in sorted(given.keys() - READING_KEYWORDS):
        raise TypeError(f"unexpected keyword argument {name!r}{suggestion(name, READING_KEYWORDS)}")
    return ReadOptions(limits=limits, kinds=kinds, depends_on=depends_on, python_colours=PythonColours(), **given)


def split_settings(keywords: Mapping[str, object], known: Collection[str]) -> tuple[dict[str, Any], dict[str, Any]]:
    """The reading keywords, and the others, which must be among those `known`."""
    given = _normalised(keywords)
    reading = {name: given.pop(name) for name in given.keys() & READING_KEYWORDS}
    for name, value in given.items():
        if name not in known and value is not None:
            near = suggestion(name, [*known, *READING_KEYWORDS, "verify", "limits"])
            raise MalformedError("usage", f"there is no keyword {name!r}{near}")
    return reading, given


def _normalised(keywords: Mapping[str, object]) -> dict[str, Any]:
    """With British spellings, and Python's integers for numpy's."""
    given: dict[str, Any] = {}
    for name, value in keywords.items():
        if (own := respelled(name, "_")) in given:
            raise TypeError(f"the keyword {own!r} is given twice, once as {name!r}")
        given[own] = int(value) if isinstance(value, Integral) and not isinstance(value, int) else value
    return given


def in_python_terms(verdict: Verdict) -> Verdict:
    """With plain strings, which name keywords."""
    if verdict and not verdict.notes:
        return verdict
    claims = tuple(replace(claim, message=claim.message and in_python(claim.message)) for claim in verdict.claims)
    error = verdict.error and replace(verdict.error, message=in_python(verdict.error.message))
    return replace(verdict, claims=claims, error=error, notes=tuple(map(in_python, verdict.notes)))


@contextmanager
def python_errors() -> Iterator[None]:
    try:
        yield
    except GdformatError as error:
        error.message = in_python(error.message)
        error.args = (error.code, error.message)
        if isinstance(error, RefutedError):
            error.verdict = in_python_terms(error.verdict)
        raise


def speaks_python(function: Callable[P, T]) -> Callable[P, T]:
    """For a public function, whose errors are to name keywords and not flags."""

    @wraps(function)
    def public(*arguments: P.args, **keywords: P.kwargs) -> T:
        with python_errors():
            return function(*arguments, **keywords)

    return public
