"""A question put to a solver: its problem, parameters and options, and the run from inputs to a checked result."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial

from msgspec import UNSET, UnsetType
from msgspec.structs import replace

from gdformat.algorithms.budget import Budget
from gdformat.check.certificate import report_on
from gdformat.engine.catalogue import solver_of
from gdformat.engine.certified import Certified
from gdformat.engine.collector import collector_paused
from gdformat.engine.settings import settings_for, variant_of
from gdformat.model.catalogue import PROBLEMS, Problem
from gdformat.model.certificate import Certificate, working_input
from gdformat.model.document import Document
from gdformat.model.errors import InternalError, MalformedError
from gdformat.model.form import Parameters
from gdformat.model.input import Input
from gdformat.model.limits import Limits
from gdformat.model.messages import Flag, Message
from gdformat.model.progress import report_progress
from gdformat.model.spelling import respelled, suggestion
from gdformat.solvers.task import Solution, Task

DEFAULT_SECONDS = 60.0


def find_by_word(verb: str, word: str, class_: object = None) -> Problem:
    """`class_` is for a problem of `solve` that has a row for each class."""
    known = {problem.word: problem for problem in PROBLEMS if problem.verb == verb}
    if respelled(str(word)) not in known:
        message = f"{verb} knows {', '.join(known)}; not {word!r}{suggestion(str(word), known)}"
        raise MalformedError("usage", message)
    problem = known[respelled(word)]
    if verb == "solve" and problem.class_ is not None:
        return _of_class(problem.name, class_)
    if class_ is not None:
        raise MalformedError("usage", Message("{} {} does not take {}", verb, problem.word, Flag("class_")))
    return problem


def _of_class(name: str, class_: object) -> Problem:
    known = {str(problem.class_): problem for problem in PROBLEMS if problem.name == name}
    if respelled(str(class_)) not in known:
        ending = "" if class_ is None else f"; not {class_!r}{suggestion(str(class_), known)}"
        raise MalformedError(
            "usage", Message("{} needs {}, one of {}{}", name, Flag("class_"), ", ".join(known), ending)
        )
    return known[respelled(str(class_))]


class Question:
    """`settings` holds the problem's parameters and the solver's options; None counts as not given."""

    def __init__(self, problem: Problem, settings: Mapping[str, object], limits: Limits, verify: bool = True) -> None:
        self.problem = problem = variant_of(problem, settings)
        self.form = problem.form
        self.solver = solver_of(problem)
        self.limits = limits
        self.verify = verify
        self.parameters, self.options = settings_for(problem, settings, limits)
        self._stated: Parameters | UnsetType = self.parameters if self.parameters != Parameters() else UNSET
        self._seconds = self.options.time_limit
        if self._seconds is None and self.options.effort is None:
            self._seconds = DEFAULT_SECONDS

    def kinds_for(self, files: int) -> tuple[str, ...]:
        """What to read each of so many files as. Two that make one input are graphs."""
        return ("graph",) if files > self.form.inputs and self.solver.combine else self.form.kinds

    def inputs_from(self, given: Sequence[Input]) -> Sequence[Input]:
        """What a certificate for these files will be about."""
        if self.solver.combine is not None and len(given) == 2:
            given = [self.solver.combine(given[0], given[1], self.limits)]
        if len(given) != self.form.inputs:
            raise MalformedError("usage", f"{self.problem.word} takes {self.form.inputs} input(s), not {len(given)}")
        return given

    def ask(self, inputs: Sequence[Input], known: Sequence[Certificate] = ()) -> Certified:
        """`known` are decided certificates about these inputs. One that answers this question spares the solver."""
        with collector_paused():
            return self.begin(inputs, known)()

    def begin(
        self, inputs: Sequence[Input], known: Sequence[Certificate], members_only: bool = False
    ) -> Callable[[], Certified]:
        """The first half of `ask`, which solves. It returns the second, which checks."""
        inputs = self.inputs_from(inputs)
        task = self.task_for(inputs, members_only)
        if self.solver.admit is not None:
            self.solver.admit(task)
        if known and (recalled := self._recall(inputs, task, known)) is not None:
            return lambda: recalled
        report_progress("solving")
        return partial(self._finish, inputs, task, self.solver.solve(task))

    def _finish(self, inputs: Sequence[Input], task: Task[Document], solution: Solution) -> Certified:
        result = self.result_of(inputs, task, solution)
        for claim in result.claims or ():
            if claim.status == "refuted":
                message = f"gdformat's own answer failed its check, which is a bug: {claim.message} [{claim.code}]"
                raise InternalError("internal", message, pointer=claim.pointer or "")
        return result

    def _recall(self, inputs: Sequence[Input], task: Task[Document], known: Sequence[Certificate]) -> Certified | None:
        """The known answer and witness on the inputs as they are named now, checked like a solver's."""
        for earlier in known:
            if self._is_answered_by(earlier):
                result = self.result_of(inputs, task, Solution(earlier.answer, earlier.witness))
                if all(claim.status in ("proved", "replayed") for claim in result.claims or ()):
                    result.certificate.meta = earlier.meta
                    result.recalled = True
                    return result
        return None

    def _is_answered_by(self, earlier: Certificate) -> bool:
        if (earlier.problem, earlier.parameters or Parameters()) != (self.problem.name, self.parameters):
            return False
        return self.solver.accepts is None or self.solver.accepts(self.options, earlier.answer)

    def task_for(self, inputs: Sequence[Input], members_only: bool = False) -> Task[Document]:
        given = [each.document for each in inputs]
        working = given
        if given[0].kind not in self.form.kinds or given[-1].kind not in self.form.kinds:
            working = [working_input(self.form.kinds, document, self.limits) for document in given]
        options = self.options
        if options.tree is not None:
            from gdformat.engine.guiding_trees import tree_for

            options = replace(options, tree=tree_for(working[0], options.tree, self.limits))
        budget = Budget(self._seconds, options.effort)
        return Task(working, given, self.parameters, self.limits, budget, options, members_only)

    def result_of(self, inputs: Sequence[Input], task: Task[Document], solution: Solution) -> Certified:
        certificate = Certificate(
            kind="certificate",
            gdformat=1,
            problem=self.problem.name,
            parameters=self._stated,
            inputs=[named.document for named in inputs],
            answer=solution.answer,
            witness=solution.witness,
            meta={"cut_off_by_clock": True} if task.budget.cut_by_clock else UNSET,
        )
        claims = None
        if self.verify or self.options.proof:
            report_progress("checking")
            try:
                solution.answer.validate(self.limits)
                solution.witness.validate(self.limits)
            except MalformedError as error:
                message = f"gdformat's own answer is malformed, which is a bug: {error}"
                raise InternalError("internal", message) from None
            claims = report_on(self.problem, certificate, task.inputs, self.limits, self.options.proof).claims()
        working = inputs if task.inputs is task.given else list(map(Input.as_document, inputs, task.inputs))
        return Certified(certificate, self.limits, working, claims, solution.decided, solution.advice)
