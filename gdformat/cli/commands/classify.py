"""classify: for each input, which classes it is in."""

import os
from argparse import Namespace
from collections import Counter
from collections.abc import Sequence
from contextlib import nullcontext
from typing import Any

import msgspec

from gdformat.cli.command import Command, add_output_flags
from gdformat.cli.console import Console
from gdformat.cli.facts import SIZES
from gdformat.cli.files import add_file_argument
from gdformat.cli.output import Output, Transcript
from gdformat.cli.parser import Parser
from gdformat.cli.question_stream import count_answers
from gdformat.cli.questions import Inquiry, QuestionJob, add_where_flags, read_inquiry
from gdformat.cli.reading_flags import add_reading_flags, limits_of, read_options_of
from gdformat.cli.result_file import ResultFile
from gdformat.cli.streams import add_stream_flags, each_input
from gdformat.cli.streams.job import Stage
from gdformat.engine.certified import Certified
from gdformat.engine.classification import Classified, Classifier
from gdformat.engine.inclusions import CLASSES
from gdformat.engine.question import DEFAULT_SECONDS
from gdformat.formats import Entry
from gdformat.model.answer import Fact
from gdformat.model.errors import GdformatError, MalformedError
from gdformat.model.input import Input
from gdformat.model.spelling import respelled
from gdformat.results.classification import WORDS, refusals_of, table_of


class _ClassInquiry(Inquiry):
    found: Classified | None = None


class _ClassifyJob(QuestionJob):
    """An input is counted under all its answers, as in "chordal=yes split=no"."""

    problem = "recognition"
    certificates: ResultFile  # In the first process alone.

    def __init__(self, options: Namespace) -> None:
        super().__init__(options)
        self.asked = classes = options.classes and [
            word.strip() for words in options.classes for word in words.split(",")
        ]
        keeps = options.certificates is not None or options.archive is not None
        if options.where is not None and not classes and not keeps:
            classes = [name for name in self.condition.names if name in CLASSES] or None
        answers_only = not keeps and not options.shows_reasons
        self.classifier = Classifier(classes, options.time_limit, limits_of(options), keeps, answers_only)

    def types_of_facts(self) -> dict[str, type]:
        return SIZES | dict.fromkeys(map(respelled, self.asked or CLASSES), bool)

    def stages(self) -> Sequence[Stage]:
        return read_inquiry, self.solve

    def solve(self, inquiry: Inquiry) -> Inquiry:
        if (document := inquiry.entries[0].document) is None:
            return inquiry
        try:
            return _ClassInquiry(inquiry.entries, found=self.classifier.classify(Input(document), inquiry.known))
        except GdformatError as error:
            return Inquiry(inquiry.entries, error=error)

    def results_in(self, inquiry: Inquiry) -> Sequence[Certified]:
        return list(inquiry.found.certified.values()) if isinstance(inquiry, _ClassInquiry) and inquiry.found else ()

    def handle(self, item: Inquiry, output: Transcript) -> str:
        place = item.entries[0].place
        try:
            output.accept(item.entries[0])
            if item.error is not None:
                raise item.error
            assert isinstance(item, _ClassInquiry)
            assert item.found is not None
            self._write(item.found, item.entries, output)
        except GdformatError as error:
            output.error(error.at(place))
            return "error"
        if self.options.certificates is not None:
            output.kept += [result.to_bytes(self.options.by_digest) + b"\n" for result in self.results_in(item)]
        if not self.summary:
            return "answered"
        return " ".join(f"{class_}={WORDS[member]}" for class_, member in item.found.classes.items())

    def _write(self, found: Classified, entries: list[Entry], output: Output) -> None:
        place, facts = entries[0].place, {"n": found.n, "m": found.m, **found.classes}

        def fact(name: str) -> Fact:
            return facts.get(name, frozenset())

        if found.obstacles:
            output.note_status(3)
        if self.filters:
            self.pass_on(entries, fact, output)
        elif self.to:
            from gdformat.cli.renderings import facts_as_csv

            output.write(facts_as_csv(entries[0], self.types_of_facts(), fact, self.options.many))
        elif output.readable and not self.summary:
            output.write_text(f"{place}: {table_of(found, refusals_of(found) | found.obstacles)}")
            return
        elif not self.summary:
            output.write(found.to_bytes(), b"\n")
        for class_, obstacle in found.obstacles.items():
            output.warn(place, f"{class_} is undecided: {obstacle}")

    def commit(self, kept: list[Any]) -> None:
        if kept:
            self.certificates.opened.write(b"".join(kept))


def _write_summary(counts: Counter[str], output: Output) -> None:
    by_class: dict[str, dict[str, int]] = {}
    for answers, count in counts.items():
        for answer in answers.split() if answers != "error" else ():
            class_, word = answer.split("=")
            by_class.setdefault(class_, dict.fromkeys(WORDS.values(), 0))[word] += count
    by_class = {class_: by_class[class_] for class_ in CLASSES if class_ in by_class}
    total, errors = counts.total(), counts["error"]
    if not output.readable:
        output.write(msgspec.json.encode({"inputs": total, "errors": errors, "counts": by_class}), b"\n")
        return
    words = [word for word in WORDS.values() if word != WORDS[None] or any(row[word] for row in by_class.values())]
    rows = [["", *words], *([class_, *(f"{row[word]:,}" for word in words)] for class_, row in by_class.items())]
    left, *widths = (max(map(len, column)) for column in zip(*rows, strict=True))
    lines = ["  ".join([name.ljust(left), *map(str.rjust, cells, widths)]) for name, *cells in rows]
    output.write_text("\n".join([*lines, f"{total:,} in all" + f", {errors:,} with an error" * bool(errors)]))


def _add_arguments(parser: Parser) -> None:
    add_file_argument(parser)
    meaning = f"only these classes; may be repeated. Of {', '.join(CLASSES)}"
    parser.add_argument("--class", "--classes", dest="classes", action="append", metavar="CLASS,...", help=meaning)
    meaning = f"for each class, which is then left undecided ({DEFAULT_SECONDS:.0f})"
    parser.add_argument("--time-limit", type=float, metavar="SECONDS", help=meaning)
    parser.set_defaults(verify=True)
    add_output_flags(parser, renderings=("json", "csv"))
    flag = parser.add_argument_group("certificates").add_argument
    flag("--certificates", metavar="FILE", help="write a certificate for each class to FILE")
    flag("--by-digest", action="store_true", help="there, name the input by digest instead of holding it")
    flag("--archive", metavar="DB", help="store a certificate for each class there, and skip what it has decided")
    add_where_flags(add_stream_flags(parser, "answers for each class"))
    add_reading_flags(parser)


def _require_own_file(options: Namespace) -> None:
    path = options.certificates
    if path is None and options.by_digest:
        raise MalformedError("usage", "--by-digest goes only with --certificates")
    if path in ("-", ""):
        raise MalformedError("usage", "--certificates takes a file's name; standard output has the answers")
    for noun, other in (("input", options.file), ("output", options.output), ("archive", options.archive)):
        if path and other and os.path.realpath(path) == os.path.realpath(other):
            raise MalformedError("usage", f"the certificates would replace the {noun}", place=path)


def _run(options: Namespace, console: Console) -> None:
    _require_own_file(options)
    if options.where is not None and options.summary:
        raise MalformedError("usage", "--where passes inputs on; pipe them into a second classify for a --summary")
    options.shows_reasons = console.readable and not (options.summary or options.where or options.to)
    job = _ClassifyJob(options)
    items = each_input([options.file], read_options_of(options, job.classifier.kinds, job.keeps_text))
    job.certificates = ResultFile(options, "certificates", console)
    with job.certificates if options.certificates else nullcontext():
        counts = count_answers(job, items, console, summary=False)
    if job.summary:
        _write_summary(counts, console)


CLASSIFY = Command(
    _add_arguments,
    _run,
    "  gdformat classify friends.csv\n"
    "  gdformat classify graph.graphml --class chordal,interval --certificates graph.cert.jsonl\n"
    "  geng 8 | gdformat classify - --summary --jobs 4",
)
