"""From the flags or keywords of a question to the problem's parameters and the solver's options."""

from collections.abc import Mapping
from numbers import Integral, Real
from typing import Any, TypeVar

import msgspec
from msgspec.structs import fields

from gdformat.engine.catalogue import solver_of
from gdformat.model.catalogue import PROBLEMS, Problem
from gdformat.model.errors import MalformedError
from gdformat.model.form import Parameters
from gdformat.model.limits import Limits
from gdformat.model.messages import Mention, Message
from gdformat.solvers.task import Options

Settings = TypeVar("Settings", bound=msgspec.Struct)

_VARIANTS = ("linear", "objective")
SETTINGS = (
    *(name for name in Parameters.__struct_fields__ if name != "class_"),
    *Options.__struct_fields__,
    *_VARIANTS,
)
_AMOUNTS = ("time_limit", "effort", "seed", "memory_limit")


def variant_of(problem: Problem, settings: Mapping[str, object]) -> Problem:
    """Some flags make it another problem of its subject, with other claims."""
    flags = {"linear": settings.get("linear") or None, "objective": settings.get("objective")}
    given = {name: value for name, value in flags.items() if value is not None}
    if not given:
        return problem
    if (variant := solver_of(problem).variant) is None:
        raise _not_taken(problem, next(iter(given)))
    word = variant(problem.word, given)
    return next(each for each in PROBLEMS if each.word == word)


def _not_taken(problem: Problem, name: str) -> MalformedError:
    return MalformedError("usage", Message("{} {} does not take {}", problem.verb, problem.word, Mention(name)))


def settings_for(problem: Problem, settings: Mapping[str, object], limits: Limits) -> tuple[Parameters, Options]:
    """A setting that is None counts as not given."""
    given: dict[str, Any] = {
        name: value for name, value in settings.items() if value is not None and name not in _VARIANTS
    }
    for name in given:
        if name not in problem.form.parameters and name not in (*solver_of(problem).options, "proof"):
            raise _not_taken(problem, name)
    parameters = _parameters(problem, {name: given.pop(name) for name in problem.form.parameters if name in given})
    for name in given.keys() & _AMOUNTS:
        if not isinstance(given[name], Real) or not 0 <= float(given[name]) < 2**63:
            raise MalformedError(
                "usage", Message("{} must be a number from 0 up, not {!r}", Mention(name), given[name])
            )
        given[name] = int(given[name]) if isinstance(given[name], Integral) or name != "time_limit" else given[name]
    if "tree" in given:
        from gdformat.engine.guiding_trees import guiding_tree

        given["tree"] = guiding_tree(given["tree"], limits)
    return parameters, Options(**given)


def _parameters(problem: Problem, given: dict[str, object]) -> Parameters:
    for name in problem.form.parameters:
        if name not in given:
            raise MalformedError("usage", Message("{} needs {}", problem.word, Mention(name)))
    if isinstance(formula := given.get("formula"), str):
        from gdformat.engine.formulas import formula_text

        given["formula"] = formula_text(formula)
    parameters = converted(given | ({} if problem.class_ is None else {"class": problem.class_}), Parameters)
    if problem.form.validate is not None:
        problem.form.validate(parameters)
    return parameters


def converted(given: Mapping[str, object], kind: type[Settings]) -> Settings:
    """Each value is tried alone, so that the error names its flag."""
    for name, value in given.items():
        try:
            msgspec.convert(value, next(field.type for field in fields(kind) if field.encode_name == name))
        except msgspec.ValidationError as error:
            raise MalformedError("usage", Message("{} for {}", str(error), Mention(name))) from None
    return msgspec.convert(given, kind)
