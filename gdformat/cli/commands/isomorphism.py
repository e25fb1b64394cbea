"""iso and canon: a certificate for each pair of inputs, or for each input."""

from argparse import Namespace
from collections.abc import Callable, Sequence
from functools import partial

from msgspec.structs import replace

from gdformat.cli.command import Command
from gdformat.cli.console import Console
from gdformat.cli.facts import types_of_facts
from gdformat.cli.files import add_file_argument
from gdformat.cli.parser import Parser
from gdformat.cli.problem_flags import add_search_flags, settings_of
from gdformat.cli.question_stream import answer_all
from gdformat.cli.questions import Inquiry, QuestionJob, add_certificate_flags
from gdformat.cli.reading_flags import add_reading_flags, limits_of, read_options_of
from gdformat.cli.streams import each_input, in_turn, with_partners
from gdformat.engine.certified import Certified
from gdformat.engine.class_trial import CLASS_ORDER, ClassTrial
from gdformat.formats.pairing import admit_pair
from gdformat.model.answer import FactTypes
from gdformat.model.catalogue import PROBLEMS
from gdformat.model.certificate import Certificate
from gdformat.model.errors import GdformatError
from gdformat.model.input import Input
from gdformat.model.messages import joined


class _IsomorphismJob(QuestionJob):
    def __init__(self, options: Namespace) -> None:
        super().__init__(options)
        self.trial = ClassTrial(options.verb, options.class_, settings_of(options), limits_of(options), options.verify)
        self.problem = self.trial.questions[0].problem.name
        reading = read_options_of(options, self.trial.kinds, self.keeps_text)
        self.reading = replace(reading, depends_on=self.trial.depends_on)

    def solve(self, inquiry: Inquiry) -> Inquiry:
        first, last = inquiry.entries[0], inquiry.entries[-1]
        try:
            if first is not last and first.document and last.document:
                warnings = last.warning, admit_pair(first.document, last.document, self.reading)
                inquiry.entries[-1] = replace(last, warning=joined(warnings) or None)
        except GdformatError as error:
            return replace(inquiry, error=error)
        return super().solve(inquiry)

    def types_of_facts(self) -> FactTypes:
        return types_of_facts(self.trial.questions[0].problem)

    def begin(self, given: Sequence[Input], known: Sequence[Certificate]) -> Callable[[], Certified]:
        result = self.trial.ask(given, known)
        return lambda: result


def _add_arguments(verb: str, parser: Parser) -> None:
    classes = [problem.word for problem in PROBLEMS if problem.verb == verb]
    meaning = f"one of {', '.join(classes)} (default: the first of {', '.join(CLASS_ORDER)} that holds an input)"
    parser.add_argument("--class", dest="class_", metavar="CLASS", choices=classes, help=meaning)
    add_file_argument(parser, metavar="A" if verb == "iso" else "FILE")
    if verb == "iso":
        add_file_argument(parser, "as many inputs, paired in order, or in turn if A is - too", "second", "B")
    parser.set_defaults(verb=verb)
    add_certificate_flags(parser)
    add_search_flags(parser)
    add_reading_flags(parser)


def _run(options: Namespace, console: Console) -> None:
    job = _IsomorphismJob(options)
    reading = job.reading
    second = [options.second] if options.verb == "iso" else []
    if [options.file, *second] == ["-", "-"]:
        answer_all(job, in_turn("-", reading), console)
    else:
        answer_all(
            job, with_partners(each_input([options.file], reading), second, reading, one_serves_all=False), console
        )


ISO = Command(
    partial(_add_arguments, "iso"),
    _run,
    "  gdformat iso one.graphml other.txt\n"
    "  gdformat iso --class circular-ones graves.csv shuffled.csv\n"
    "  gdformat iso --class cograph graphs.g6 partners.g6 | gdformat verify -",
)
CANON = Command(
    partial(_add_arguments, "canon"),
    _run,
    "  gdformat canon graph.txt\n"
    "  gdformat canon --directed arcs.txt\n"
    "  geng 8 | gdformat canon --class graph - -o codes.jsonl",
)
