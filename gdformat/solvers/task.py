"""What a solver is given, what it gives back, and what it declares of itself."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, Generic, TypeVar

import msgspec

from gdformat.algorithms.budget import Budget
from gdformat.model.answer import Answer
from gdformat.model.document import Document, Record
from gdformat.model.form import Parameters
from gdformat.model.input import Input
from gdformat.model.limits import Limits

D_co = TypeVar("D_co", bound=Document, covariant=True)
D = TypeVar("D", bound=Document)
A = TypeVar("A", bound=Answer)
SEARCH = ("time_limit", "effort", "seed")


class Options(msgspec.Struct, frozen=True, kw_only=True):
    """How to solve. Each is a flag and a keyword, for the solvers that list it."""

    time_limit: float | None = None
    effort: int | None = None
    seed: int = 0
    memory_limit: int = 4096  # In MiB.
    method: str | None = None
    tree: Document | None = None
    count: bool = False
    unweighted: bool = False
    proof: bool = False  # No claim may rest on a replay. Every problem takes it.


class Task(msgspec.Struct, Generic[D_co], frozen=True):
    """One question. The `inputs` are of the kinds that the problem's Form names, and are made from those `given`."""

    inputs: Sequence[D_co]
    given: Sequence[Document]
    parameters: Parameters
    limits: Limits
    budget: Budget
    options: Options
    members_only: bool = False  # Whether the solver may raise OutsideClass, since its caller has other classes to try.


class OutsideClass(Exception):
    """No input is in the class. Nothing will rest on that, so it needs no evidence."""


class Solution(msgspec.Struct, frozen=True):
    answer: Answer
    witness: Record
    decided: bool = True  # False when a search gave up.
    advice: str | None = None  # What would let it go on, unless that is more time.


class Solver(msgspec.Struct, Generic[D, A], frozen=True):
    """For inputs of the type D, and answers of the type A."""

    solve: Callable[[Task[D]], Solution]
    # For `certify`: a witness for someone else's answer, or one that refutes it. None leaves it to `solve`, whose
    # answer is then compared with the given one and fills in what that lacks.
    complete: Callable[[Task[D], A], Solution | None] | None = None
    # The answer that a bare tree stands for, where the tree is not all of it.
    answer_of_tree: Callable[[Task[D], Any], A] | None = None
    # Makes one input of two files.
    combine: Callable[[Input, Input, Limits], Input] | None = None
    # Raises if the question should not be put to this input at all. `certify` does not ask.
    admit: Callable[[Task[D]], None] | None = None
    # Whether an earlier answer will do, for a solver with options that change what is asked.
    accepts: Callable[[Options, A], bool] | None = None
    options: tuple[str, ...] = ()
    # The word of the problem that some flags make of this one. It takes this one's word, and those flags.
    variant: Callable[[str, Mapping[str, object]], str] | None = None
    # For a recogniser whose evidence of a "no" is dear: vertices that are no member, without it. A member has none.
    core: Callable[[D], list[int]] | None = None


AnySolver = Solver[Any, Any]
Solvers = dict[str, AnySolver]  # A subject's, by `Problem.key`.
