"""decompose, recognize and solve: a certificate for each input."""

import sys
from argparse import Namespace
from collections.abc import Callable, Sequence
from functools import partial

from gdformat.cli.command import Command
from gdformat.cli.console import Console
from gdformat.cli.facts import types_of_facts
from gdformat.cli.files import add_file_argument
from gdformat.cli.output import Transcript
from gdformat.cli.parser import Parser
from gdformat.cli.problem_flags import add_problem_flags, add_rank_flags, add_search_flags, settings_of
from gdformat.cli.question_stream import answer_all
from gdformat.cli.questions import Inquiry, QuestionJob, add_certificate_flags
from gdformat.cli.reading_flags import add_reading_flags, limits_of, read_options_of
from gdformat.cli.streams import each_input, require_one_standard_input, with_partners
from gdformat.engine.certified import Certified
from gdformat.engine.question import Question, find_by_word
from gdformat.model.answer import FactTypes
from gdformat.model.catalogue import PROBLEMS
from gdformat.model.certificate import Certificate
from gdformat.model.input import Input

_ASIDES = {
    "decompose": " (split is the split decomposition; for split graphs, see recognize)",
    "recognize": " (split means split graphs; for the split decomposition, see decompose)",
}


class _SolveJob(QuestionJob):
    def __init__(self, options: Namespace) -> None:
        super().__init__(options)
        problem = find_by_word(options.verb, options.word, options.class_)
        self.question = Question(problem, settings_of(options), limits_of(options), options.verify)
        self.problem = self.question.problem.name
        self._owes_a_hint = options.verb == "recognize" and not (self.summary or self.filters) and sys.stdout.isatty()

    def types_of_facts(self) -> FactTypes:
        return types_of_facts(self.question.problem)

    def inputs_from(self, given: Sequence[Input]) -> Sequence[Input]:
        return self.question.inputs_from(given)

    def begin(self, given: Sequence[Input], known: Sequence[Certificate]) -> Callable[[], Certified]:
        return self.question.begin(given, known)

    def handle(self, item: Inquiry, output: Transcript) -> str:
        """A reader's first "no" is followed by the way to the nearest member."""
        word = super().handle(item, output)
        if self._owes_a_hint and output.readable and item.result is not None and item.result.outcome == "no":
            self._owes_a_hint = False
            problem = self.question.problem
            items = "rows" if "matrix" in problem.form.kinds else "vertices"
            flags = f"--class {problem.word}"
            if items == "rows" and self.options.transpose:
                items, flags = "columns", f"{flags} --transpose"
            output.write_text(f"hint: `gdformat solve fewest-deletions {flags}` finds the fewest {items} to remove")
        return word


def _add_arguments(verb: str, noun: str, parser: Parser) -> None:
    words = list(dict.fromkeys(problem.word for problem in PROBLEMS if problem.verb == verb))
    parser.add_argument("word", metavar=noun, choices=words, help=f"one of {', '.join(words)}{_ASIDES.get(verb, '')}")
    add_file_argument(parser)
    if verb == "solve":
        parser.add_argument("second", metavar="ALLOWED", nargs="?", help="for a sandwich of two graphs, the larger")
        parser.add_argument(
            "--class", dest="class_", metavar="CLASS", help="for fewest-deletions, a class of recognize"
        )
        add_problem_flags(parser)
    if verb == "decompose":
        add_rank_flags(parser)
    parser.set_defaults(verb=verb, second=None, class_=None)
    add_certificate_flags(parser, filters=verb == "recognize")
    add_search_flags(parser)
    add_reading_flags(parser)


def _run(options: Namespace, console: Console) -> None:
    job = _SolveJob(options)
    paths = [options.file] if options.second is None else [options.file, options.second]
    require_one_standard_input(paths)
    reading = read_options_of(options, job.question.kinds_for(len(paths)), job.keeps_text)
    answer_all(job, with_partners(each_input(paths[:1], reading), paths[1:], reading), console)


def _command(verb: str, noun: str, examples: str) -> Command:
    return Command(partial(_add_arguments, verb, noun), _run, examples)


DECOMPOSE = _command(
    "decompose",
    "DECOMPOSITION",
    "  gdformat decompose modular friends.csv\n"
    "  gdformat decompose modular roads.gr.gz -o roads.cert.json\n"
    "  geng 6 | gdformat decompose modular - | gdformat verify -",
)
RECOGNIZE = _command(
    "recognize",
    "CLASS",
    "  gdformat recognize cograph graph.graphml\n"
    "  geng 9 | gdformat recognize interval - --summary --jobs 4\n"
    "  geng 7 | gdformat recognize distance-hereditary - --filter\n"
    "  gdformat recognize cograph graphs.g6 --archive results.db",
)
SOLVE = _command(
    "solve",
    "PROBLEM",
    "  gdformat solve chromatic-number graph.col\n"
    "  gdformat solve min-leaf-outbranching --leaves 3 --directed arcs.txt\n"
    "  gdformat solve mso-check --formula 'exists x forall y (x = y or edge(x, y))' graph.txt\n"
    "  gdformat solve mso-partition --formula forest --count graph.txt\n"
    "  gdformat solve fewest-deletions --class consecutive-ones graves.csv\n"
    "  gdformat solve homogeneous-set required.txt allowed.txt",
)
