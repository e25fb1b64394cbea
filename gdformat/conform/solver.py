"""A solver's conformance run: ask, judge, and shrink the first failure."""

import os
import shlex
from collections.abc import Callable, Iterator, Mapping, Sequence
from time import monotonic

import msgspec

from gdformat.conform.families import FAMILIES
from gdformat.conform.instances import describe, order_of
from gdformat.conform.judge import example_line, judge
from gdformat.conform.program import checked_command
from gdformat.conform.report import Case, Failure, Finding, Report
from gdformat.conform.respondents import PACE_TOOLS, SENT_FORMATS, FunctionSolver, ProgramSolver, has_end_mark
from gdformat.conform.shrinking import Inputs, shrink
from gdformat.conform.trials import Plan, Trial, document_of as document_of_subject, kinds_of, trials_for
from gdformat.engine.keywords import split_settings
from gdformat.engine.question import Question
from gdformat.engine.settings import SETTINGS, converted
from gdformat.engine.sources import document_of, entries_of
from gdformat.formats import ReadOptions
from gdformat.formats.answers import NUMBERINGS, TOOLS
from gdformat.formats.output import atomic_output
from gdformat.model.canonical import canonical_bytes, input_digest
from gdformat.model.catalogue import PROBLEMS, Problem
from gdformat.model.certificate import working_input
from gdformat.model.errors import MalformedError
from gdformat.model.limits import DEFAULT_LIMITS
from gdformat.model.messages import Flag, Mention, Message
from gdformat.model.progress import report_progress
from gdformat.model.spelling import respelled, suggestion

DEFAULT_TIMEOUT = 20.0
_MOST_FAILURES = 10
_SHRINKING_SECONDS = 120.0


def conform_solver(
    solver: Sequence[str] | Callable[..., object],
    problem: str,
    /,
    class_: str | None = None,
    *,
    tool: str | None = None,
    numbering: str | None = None,
    to: str = "json",
    fresh: bool = False,
    timeout: float = DEFAULT_TIMEOUT,
    keep_going: bool = False,
    inputs: object = None,
    save: str | os.PathLike[str] | None = None,
    **settings: object,
) -> Report:
    """Test a solver on generated inputs, and shrink its first failure to a minimal input.

    Parameters
    ----------
    solver
        A command, as a list of words, or a function from input documents (dicts) to an answer: a dict, a bool or text.
    problem, class_
        A certificate's problem and class, or the word that `decompose`, `recognize` or `solve` takes.
    tool, numbering
        The solver answers as that tool does; see `certify`.
    to, fresh, timeout
        For a command: the format of what it is sent, whether to start it anew for each input, and its seconds for one.
        The tools "td" and "td-exact" are always started anew, and are sent "pace" in place of "json".
    keep_going
        True does not stop at the tenth failure, or at a time-out.
    inputs
        A file, whose inputs take the place of generated ones.
    save
        A folder for the first failure.
    **settings
        The problem's parameters, and what to generate: all inputs of up to `exhaustive` vertices, and `samples` more
        of up to `largest`, none with fewer than `smallest`; their `kind`; whether some are `coloured`; and the `seed`.

    Returns
    -------
    A Report, which is true if something was checked and nothing failed. In a test, call its `require()`.

    Examples
    --------
    >>> report = conform_solver(lambda graph: graph["n"] < 5, "cograph")
    >>> bool(report), report.failure.outcome, report.failure.inputs[0]["n"]
    (False, 'wrong-answer', 4)

    References
    ----------
    docs/conformance.md gives the protocol and the outcomes.
    """
    plan, others = _plan_of(settings)
    question = Question(find_named(problem, class_), others, DEFAULT_LIMITS)
    tool, numbering, to = tool and respelled(tool), numbering and respelled(numbering), respelled(to)
    timeout = float(timeout)
    if tool in PACE_TOOLS:
        to, fresh = "pace" if to == "json" else to, True
    _check_protocol(question.problem, tool, numbering, to, fresh)
    command = None if callable(solver) else checked_command(solver, timeout)
    asked = FunctionSolver(solver, tool) if callable(solver) else ProgramSolver(command or (), tool, to, fresh, timeout)

    def attempt(given: Inputs) -> tuple[Finding, str]:
        answer, text = asked.ask(given)
        finding = answer if isinstance(answer, Finding) else judge(question, given, answer, numbering)
        if finding.outcome == "malformed":  # More of it may follow, and pass for the next answer.
            asked.restart()
            if tool is None:
                finding = Finding("malformed", f"{finding.reason}; expected a line such as {example_line(question)}")
        return finding, text

    report = Report(" ".join(filter(None, (question.problem.name, question.problem.class_))))
    trials = trials_for(question.problem, plan) if inputs is None else _trials_in(inputs, question)
    try:
        report.failure = _run(report, trials, attempt, asked, keep_going)
        if report.failure is not None:
            _shrink(report.failure, attempt, asked.restart, plan.smallest)
    finally:
        asked.restart()
    if report.failure is not None and save is not None:
        flags = {"problem": question.problem.name, **msgspec.to_builtins(question.parameters)}
        flags |= {"from": tool, "numbering": numbering, "to": to != "json" and to, "fresh": fresh}
        flags |= {"smallest": plan.smallest or None}
        _save(report.failure, save, flags | {"timeout": timeout != DEFAULT_TIMEOUT and timeout}, command)
    return report


def _plan_of(settings: Mapping[str, object]) -> tuple[Plan, dict[str, object]]:
    """The settings that choose the inputs, and the others."""
    reading, given = split_settings(settings, (*Plan.__struct_fields__, *SETTINGS))
    for name in sorted(reading):
        raise MalformedError("usage", f"there is no keyword {name!r}")
    chosen = {name: given.pop(name) for name in Plan.__struct_fields__ if given.get(name) is not None}
    if "kind" in chosen:
        chosen["kind"] = respelled(str(chosen["kind"]))
    if "coloured" in chosen:
        chosen["coloured"] = bool(chosen["coloured"])
    return converted(chosen, Plan), given


def find_named(name: str, class_: str | None) -> Problem:
    """By its name or its verb, with its class; or by the word that `decompose`, `recognize` or `solve` takes."""
    name, class_ = respelled(str(name)), class_ and respelled(class_)
    for problem in PROBLEMS:
        by_word = name == problem.word and class_ is None and (problem.verb == "recognize" or not problem.class_)
        by_verb = name == problem.verb and class_ is not None
        if by_word or ((name == problem.name or by_verb) and class_ == problem.class_):
            return problem
    if classes := [problem.class_ for problem in PROBLEMS if name in (problem.name, problem.verb) and problem.class_]:
        raise MalformedError("usage", Message("{} needs {}, one of {}", name, Flag("class_"), ", ".join(classes)))
    names = ", ".join(dict.fromkeys(problem.name for problem in PROBLEMS))
    ending = " with a class" if class_ else suggestion(name, {w for each in PROBLEMS for w in (each.name, each.word)})
    raise MalformedError("usage", Message("{} is one of {}; not {!r}{}", Mention("problem"), names, name, ending))


def _check_protocol(problem: Problem, tool: str | None, numbering: str | None, to: str, fresh: bool) -> None:
    tools = [name for name, row in TOOLS.items() if problem.verb == "decompose" and problem.word in row.decompositions]
    if tool is not None and tool not in tools:
        raise MalformedError("usage", Message("{} does not answer {}", Mention("format", tool), problem.name))
    if numbering is not None and (tool is None or numbering not in NUMBERINGS):
        raise MalformedError(
            "usage",
            Message("{} goes with {}, and is one of {}", Mention("numbering"), Flag("format"), ", ".join(NUMBERINGS)),
        )
    if to not in SENT_FORMATS:
        raise MalformedError("usage", Message("{} is one of {}; not {!r}", Mention("to"), ", ".join(SENT_FORMATS), to))
    if not has_end_mark(to) and not (fresh and problem.form.inputs == 1):
        raise MalformedError(
            "usage",
            Message("a {} file has no end mark, so it takes {} and a problem with one input", to, Flag("fresh", True)),
        )


def _trials_in(source: object, question: Question) -> Iterator[Trial]:
    pending = []
    for entry in entries_of(source, ReadOptions(kinds=question.form.kinds, depends_on=question.form.depends_on)):
        try:
            document = working_input(question.form.kinds, document_of(entry), DEFAULT_LIMITS)
        except MalformedError as error:
            raise error.at(entry.place) from None
        if document.kind not in FAMILIES:
            document = document.to_kind(kinds_of(question.problem)[0], DEFAULT_LIMITS)
        item = msgspec.json.decode(canonical_bytes(document))
        item.pop("meta", None)
        pending.append(item)
        if len(pending) == question.form.inputs:
            yield Trial("given", tuple(pending))
            pending = []
    if pending:
        raise MalformedError("usage", "this input has no partner: the problem takes them in pairs", place=entry.place)


Attempt = Callable[[Inputs], tuple[Finding, str]]


def _run(
    report: Report, trials: Iterator[Trial], attempt: Attempt, asked: ProgramSolver | FunctionSolver, keep_going: bool
) -> Failure | None:
    first, failures = None, 0
    for number, trial in enumerate(trials, 1):
        if not keep_going and (failures == _MOST_FAILURES or (failures and report.cases[-1].outcome == "timed-out")):
            report.stopped_early = True
            break
        report_progress("testing")
        began = monotonic()
        finding, text = attempt(trial.inputs)
        name, seconds = f"{number}: {describe(trial.inputs[0])}", monotonic() - began
        report.cases.append(Case(finding.outcome, finding.reason, group=trial.family, name=name, seconds=seconds))
        report.checked |= finding.outcome == "passed"
        failures += finding.failed
        if finding.failed and first is None:
            earlier = tuple(asked.history[: -len(trial.inputs)])
            found = {"outcome": finding.outcome, "reason": finding.reason, "answer": text, "earlier": earlier}
            first = Failure(inputs=trial.inputs, minimal=False, **found)  # type: ignore[arg-type]
    return first


def _shrink(failure: Failure, attempt: Attempt, restart: Callable[[], None], least_size: int) -> None:
    """Only what also fails in a new process is kept, so that the saved input repeats the failure by itself."""
    deadline = monotonic() + _SHRINKING_SECONDS

    def fails(inputs: Inputs) -> bool | None:
        report_progress("shrinking")
        if min(map(order_of, inputs)) < least_size:
            return False
        return None if monotonic() > deadline else attempt(inputs)[0].outcome == failure.outcome

    def keep_if_it_fails_alone(inputs: Inputs) -> bool:
        restart()
        finding, text = attempt(inputs)
        if finding.outcome == failure.outcome:
            failure.inputs, failure.reason, failure.answer, failure.earlier = inputs, finding.reason, text, ()
        return finding.outcome == failure.outcome

    if not failure.earlier or keep_if_it_fails_alone(failure.inputs):
        smallest, minimal = shrink(failure.inputs, fails)
        failure.minimal = (smallest == failure.inputs or keep_if_it_fails_alone(smallest)) and minimal


def _save(
    failure: Failure, folder: str | os.PathLike[str], flags: dict[str, object], command: list[str] | None
) -> None:
    digest = input_digest(document_of_subject(failure.inputs[0]))
    failure.file = os.path.normpath(os.path.join(folder, f"failure-{digest[7:15]}.json"))
    meta = {"outcome": failure.outcome, "reason": failure.reason, "answer": failure.answer}
    if command is not None:
        words = ["gdformat", "conform", "solver"]
        for name, value in (flags | {"input": failure.file}).items():
            if value is not None and value is not False:
                words += [f"--{name}"] if value is True else [f"--{name}", str(value)]
        meta["repeat"] = failure.command = shlex.join([*words, "--", *command])
    *others, last = *failure.earlier, *failure.inputs
    try:
        os.makedirs(folder, exist_ok=True)
        with atomic_output(failure.file) as file:
            file.writelines(msgspec.json.encode(item) + b"\n" for item in (*others, last | {"meta": meta}))
    except (OSError, MalformedError) as error:  # The report still holds the input.
        failure.file, failure.command, failure.unsaved = None, None, str(error)
